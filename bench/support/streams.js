import { finished } from "node:stream/promises";

/** The size in which a file stream delivers its data. */
export const CHUNK_SIZE = 64 * 1024;

export function chunksOf(bytes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) chunks.push(bytes.subarray(at, at + CHUNK_SIZE));
  return chunks;
}

/** Writes the items to a Transform, heeding backpressure, and waits for its end. */
export async function pump(items, transform, onData) {
  if (onData) transform.on("data", onData);
  const ended = finished(transform, { readable: Boolean(onData) });
  let next = 0;
  const write = () => {
    while (next < items.length) if (!transform.write(items[next++])) return void transform.once("drain", write);
    transform.end();
  };
  write();
  await ended;
}

/** All that a Transform gives for the items, as bytes. */
export async function bytesThrough(items, transform) {
  const output = [];
  await pump(items, transform, (chunk) => output.push(Buffer.from(chunk)));
  return Buffer.concat(output);
}
