// Cuts files into the pieces that workers parse.
import { open, stat } from "node:fs/promises";
import { DfdlError } from "../diagnostics/errors.js";
import { UsageError } from "../diagnostics/file-errors.js";
import type { Format } from "../streams/api.js";
import { internalsOf } from "../streams/internals.js";
import type { Range } from "../streams/split/range.js";
import { guessedFrom } from "./guessed.js";
import type { ParserSetUp } from "./messages.js";
import { USUAL_BYTES, type RangeSizes } from "./range-sizes.js";

/** Where a guess looks for a series of records. */
const GUESS_BYTES = 2 ** 16;
/** The least that there is room for. */
const GUESSES_IN_A_FILE = 8;

export interface PlannedPiece {
  /** Among the files. */
  readonly index: number;
  readonly file: string;
  /** Of the file. Undefined for one that cannot be read twice. */
  readonly size: number | undefined;
  /** Gives the size of the file's range that starts at an offset. */
  readonly sizeAt: (offset: number) => number;
  readonly range: Range | undefined;
  /** Whether the bounds of its range are guessed, and its index only assumed. */
  readonly isGuessed?: boolean;
  /** Why it is a whole file, where that keeps jobs idle. */
  readonly refusal?: string;
}

export interface Work {
  readonly format: Format;
  readonly setUp: ParserSetUp;
  readonly jobs: number;
  /** Whether there is only one file in all. */
  readonly isLone: boolean;
}

type IsOver = (index: number) => boolean;

/** A file that cannot be read has none. It is left to its worker, whose error then comes in its turn. */
async function sizeOf(file: string): Promise<number | undefined> {
  const stats = await stat(file).catch(() => undefined);
  return stats?.isFile() ? stats.size : undefined;
}

/** Gives none if the first guess fails. The last is the rest of the file after the last good guess. */
async function* guessedRanges(work: Work, whole: PlannedPiece, known: Range): AsyncGenerator<Range> {
  const { file, size, sizeAt } = whole;
  const guesser = internalsOf(work.format).guesser(work.setUp.parser, known);
  const bytes = new Uint8Array(Math.min(GUESS_BYTES, Math.ceil(size! / GUESSES_IN_A_FILE)));
  const handle = await open(file);
  let range = known;
  try {
    for (const last = size! - bytes.length; range.start < last;) {
      const offset = Math.min(range.start + sizeAt(range.start), last);
      const { bytesRead } = await handle.read(bytes, 0, bytes.length, offset);
      const boundary = guesser.boundaryIn(bytes.subarray(0, bytesRead), offset);
      if (!boundary || boundary.offset >= size!) break;
      yield { ...range, end: boundary.offset, isLast: false };
      range = guessedFrom(known, boundary);
    }
  } finally {
    await handle.close();
  }
  if (range !== known) yield { ...range, end: size!, isLast: true };
}

/** The first two ranges are found by stepping over their records, and the others too unless they can be guessed. */
async function* cut(work: Work, whole: PlannedPiece, from?: Range): AsyncGenerator<PlannedPiece> {
  if (work.setUp.decompress) throw new DfdlError("CANNOT_SPLIT", "the data cannot be split: it is compressed");
  internalsOf(work.format).expectData(whole.size!);
  let mayGuess = from === undefined;
  const job = { sizeAt: whole.sizeAt, from };
  for await (const range of internalsOf(work.format).ranges(whole.file, work.setUp.parser, job)) {
    if (mayGuess && range.start > 0 && !range.isLast) {
      mayGuess = false;
      for await (const guessed of guessedRanges(work, whole, range)) {
        yield { ...whole, range: guessed, isGuessed: true };
        if (guessed.isLast) return;
      }
    }
    yield { ...whole, range, isGuessed: false };
  }
}

/** @param from where to start, if not at the start of the file. Then nothing is guessed. */
export async function* piecesFrom(
  work: Work,
  whole: PlannedPiece,
  from: Range | undefined,
  isOver: IsOver,
): AsyncGenerator<PlannedPiece> {
  const { index, file, size } = whole;
  const changed = (): Error => new UsageError(`${file} changed while it was being split`);
  let hasBegun = from !== undefined;
  try {
    if (from && (await sizeOf(file)) !== size) throw changed();
    for await (const piece of cut(work, whole, from)) {
      if (isOver(index)) break;
      yield piece;
      hasBegun = true;
    }
  } catch (error) {
    if ((await sizeOf(file)) !== size) throw changed();
    if (hasBegun) throw error;
    yield { ...whole, refusal: (error as DfdlError).code === "CANNOT_SPLIT" ? (error as Error).message : undefined };
  }
}

/** @param isOver whether no more of a file is wanted */
export async function* piecesOf(
  work: Work,
  files: readonly string[],
  sizes: RangeSizes,
  isOver: IsOver,
): AsyncGenerator<PlannedPiece> {
  for (const [index, file] of files.entries()) {
    const size = await sizeOf(file);
    const whole = { index, file, size, sizeAt: sizes.forFile(size ?? 0, index === 0), range: undefined };
    if (size === undefined || (size <= USUAL_BYTES && !work.isLone)) yield whole;
    else yield* piecesFrom(work, whole, undefined, isOver);
  }
}
