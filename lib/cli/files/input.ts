import { createReadStream, fstatSync, openSync, statSync, type Stats } from "node:fs";
import type { Readable } from "node:stream";
import { cannot, UsageError } from "../exit.js";
import { describeFile, followLinks, STDIN, type FileName } from "./names.js";

export interface Input {
  readonly stream: Readable;
  /** In bytes, where it is known. */
  readonly size?: number;
}

/** Refuses an input that is missing or is a folder. */
export function inspectInput(file: FileName): Stats {
  const stats = typeof file === "number" ? fstatSync(file) : statSync(file, { throwIfNoEntry: false });
  if (stats === undefined) throw new UsageError(`there is no file ${file}`);
  if (stats.isDirectory()) throw new UsageError(`${describeFile(file)} is a folder`);
  return stats;
}

function open(file: FileName): number {
  try {
    return typeof file === "number" ? file : openSync(file, "r");
  } catch (error) {
    throw cannot("read", describeFile(file), error);
  }
}

/** Each read passes to another thread and back, which with the usual 64 KiB takes a tenth of a quick parse. */
const highWaterMark = 2 ** 18;

/** How far past the end of its range a parser can look. */
const LOOK_AHEAD = 2 ** 20;

interface Bounds {
  readonly start: number;
  readonly end: number;
}

/** A file that reaches the range's end may be all the data, whose first records would pass for those of the range. */
function refuseDoubtfulStart(stats: Stats, { start, end }: Bounds): void {
  if (start === 0 || !stats.isFile() || stats.size < end) return;
  throw new UsageError(`--range does not seek in standard input: name the file, or pipe in its bytes from ${start} on`);
}

/** @param range of a file. A stream must start there by itself. */
export async function openInput(file: FileName, range?: Bounds): Promise<Input> {
  const stats = inspectInput(file);
  if (range && followLinks(file) === STDIN) refuseDoubtfulStart(stats, range);
  // Node.js gives an empty `process.stdin` for a block device.
  if (followLinks(file) === STDIN && !stats.isBlockDevice()) return { stream: process.stdin };
  const fd = open(file);
  if (range && stats.isFile())
    return { stream: createReadStream("", { fd, highWaterMark, start: range.start, end: range.end + LOOK_AHEAD }) };
  if (!stats.isFIFO())
    return { stream: createReadStream("", { fd, highWaterMark }), size: stats.isFile() ? stats.size : undefined };
  // A file stream cannot give up a read, so after an error the command would stay until the pipe's writer left.
  const { Socket } = await import("node:net");
  return { stream: new Socket({ fd, readable: true, writable: false }) };
}
