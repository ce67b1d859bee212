// Cuts files into the pieces that workers parse.
import { stat } from "node:fs/promises";
import { DfdlError } from "../diagnostics/errors.js";
import { UsageError } from "../diagnostics/file-errors.js";
import type { Format } from "../streams/api.js";
import { internalsOf } from "../streams/internals.js";
import type { Range } from "../streams/split/range.js";
import type { WorkerSetUp } from "./messages.js";

/** It takes some milliseconds to parse, and its results are a few megabytes. */
const RANGE_BYTES = 2 ** 20;
/** A lone file is cut into at least this many ranges for each job, so that the jobs end at about the same time. */
const RANGES_FOR_A_JOB = 4;

export interface PlannedPiece {
  /** Among the files. */
  readonly index: number;
  readonly file: string;
  /** Of the file. Undefined for one that cannot be read twice. */
  readonly size: number | undefined;
  readonly range: Range | undefined;
  /** Why it is a whole file, where that keeps jobs idle. */
  readonly refusal?: string;
}

export interface Work {
  readonly format: Format;
  readonly setUp: WorkerSetUp;
  readonly jobs: number;
  /** Whether there is only one file in all. */
  readonly isLone: boolean;
}

function rangesOf({ format, setUp, jobs, isLone }: Work, file: string, size: number): AsyncGenerator<Range> {
  if (setUp.decompress) throw new DfdlError("CANNOT_SPLIT", "the data cannot be split: it is compressed");
  const splitSize = isLone ? Math.ceil(Math.min(RANGE_BYTES, (size + 1) / (RANGES_FOR_A_JOB * jobs))) : RANGE_BYTES;
  return internalsOf(format).rangesWithLines(file, { ...setUp.parser, splitSize });
}

/** A file that cannot be read has none. It is left to its worker, whose error then comes in its turn. */
async function sizeOf(file: string): Promise<number | undefined> {
  const stats = await stat(file).catch(() => undefined);
  return stats?.isFile() ? stats.size : undefined;
}

/** @param isOver whether no more of a file is wanted */
export async function* piecesOf(
  work: Work,
  files: readonly string[],
  isOver: (index: number) => boolean,
): AsyncGenerator<PlannedPiece> {
  for (const [index, file] of files.entries()) {
    const size = await sizeOf(file);
    const whole = { index, file, size, range: undefined };
    if (size === undefined || (size <= RANGE_BYTES && !work.isLone)) {
      yield whole;
      continue;
    }
    let start = 0;
    try {
      for await (const range of rangesOf(work, file, size)) {
        if (isOver(index)) break;
        yield { ...whole, range };
        start = range.end;
      }
    } catch (error) {
      if ((await sizeOf(file)) !== size) throw new UsageError(`${file} changed while it was being split`);
      if (start > 0) throw error;
      yield { ...whole, refusal: (error as DfdlError).code === "CANNOT_SPLIT" ? (error as Error).message : undefined };
    }
  }
}
