// The flags of V8 that keep the command's memory small.
import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

// Spent chunks are freed only when V8 collects its young generation. Left to grow, that lets 50 MB of them pile up.
// The old generation would likewise grow to four times what is live before its first collection.
const heapFlags = ["--semi-space-growth-factor=1", "--heap-growing-percent=25"];

/** In bytes. So little cannot pile up, and the flags would only slow the start. */
const SMALL_INPUT = 2 ** 18;

/** Infinity for any but a regular file. What is wrong with it is told later. */
function sizeOf(file: string): number {
  try {
    const stats = statSync(file);
    return stats.isFile() ? stats.size : Infinity;
  } catch {
    return Infinity;
  }
}

/** Threads have limits of their own, and frequent major collections would take time from them. */
export function keepHeapSmall(files: readonly string[], flags: { jobs?: number; decompress?: boolean }): void {
  const { jobs = 1, decompress } = flags;
  const isSmall = files.length > 0 && !decompress && files.reduce((sum, file) => sum + sizeOf(file), 0) <= SMALL_INPUT;
  if (jobs === 1 && !isSmall) for (const flag of heapFlags) setFlagsFromString(flag);
}
