import { open, stat } from "node:fs/promises";

const FIRST_CHUNK = 2 ** 12;
const LARGEST_CHUNK = 2 ** 18;

/** Each chunk is good only until the next is asked for. They start small, since the first may be all that is wanted. */
export async function* chunksOf(file: string | URL, start = 0): AsyncGenerator<Uint8Array> {
  const handle = await open(file);
  const buffer = new Uint8Array(LARGEST_CHUNK);
  try {
    for (let size = FIRST_CHUNK, at = start; ; size = Math.min(size * 4, LARGEST_CHUNK)) {
      // A pipe has no positions.
      const { bytesRead } = await handle.read(buffer, 0, size, start === 0 ? null : at);
      if (bytesRead === 0) return;
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}

/** Only a regular file has a size. */
export async function openDataFile(
  file: string | URL,
  start: number,
): Promise<{ chunks: AsyncIterable<Uint8Array>; size: number | undefined }> {
  const stats = await stat(file);
  return { chunks: chunksOf(file, start), size: stats.isFile() ? stats.size : undefined };
}
