import type { Input } from "./files/input.js";

/** In milliseconds. A short job shows nothing. */
const FIRST_UPDATE = 1000;
const BETWEEN_UPDATES = 200;

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

export function progressLine(done: number, size: number | undefined, seconds: number): string {
  const rate = `${megabytes(done / seconds)}/s`;
  if (!size || done > size) return `${megabytes(done)}, ${rate}`;
  const left = Math.ceil(((size - done) * seconds) / done);
  return `${Math.floor((100 * done) / size)}% of ${megabytes(size)}, ${rate}, ${left} s left`;
}

/** Keeps a line on the terminal that tells how much of the input has been read. Gives the function that erases it. */
export function showProgress({ stream, size }: Input): () => void {
  const start = performance.now();
  let due = start + FIRST_UPDATE;
  let done = 0;
  let shown = false;
  stream.on("data", (chunk: Uint8Array) => {
    done += chunk.length;
    const now = performance.now();
    if (now < due) return;
    due = now + BETWEEN_UPDATES;
    shown = true;
    process.stderr.write(`\r${progressLine(done, size, (now - start) / 1000)}\x1b[K`);
  });
  return () => shown && process.stderr.write("\r\x1b[K");
}
