// Cutting data into chunks, and catching what a stream or a promise ends with.
import { Readable } from "node:stream";

export function chunksOf(bytes, size) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  return chunks;
}

export const byteByByte = (data) => Readable.from(chunksOf(Buffer.from(data), 1));

/** Gives the error, or undefined. */
export const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
