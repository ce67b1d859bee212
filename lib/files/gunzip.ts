// Input that is compressed with gzip.
import { createGunzip, type Gunzip } from "node:zlib";
import { DataError } from "../diagnostics/file-errors.js";

const CHUNK_BYTES = 2 ** 16;

/** A stream that has met the end of its last member may close without calling back. */
function write(gunzip: Gunzip, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    gunzip.once("close", resolve).write(chunk, () => {
      gunzip.off("close", resolve);
      resolve();
    });
  });
}

/** zlib stops without a word at a zero byte after a member. That is right only if all that follows is padding. */
async function feed(gunzip: Gunzip, source: AsyncIterable<Uint8Array>): Promise<void> {
  let offset = 0;
  for await (const chunk of source) {
    if (gunzip.bytesWritten === offset && !gunzip.destroyed) await write(gunzip, chunk);
    const unread = chunk.subarray(Math.max(0, gunzip.bytesWritten - offset));
    if (unread.some((byte) => byte !== 0)) {
      throw new DataError(`other data follows the gzip data, which ends at byte ${gunzip.bytesWritten}`);
    }
    offset += chunk.length;
  }
  gunzip.end();
}

/** The content of all the gzip members of the source. */
export async function* gunzipped(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  const fed = feed(gunzip, source);
  fed.catch((error: Error) => gunzip.destroy(error));
  try {
    yield* gunzip;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_") ? new DataError(`the input is not whole gzip data: ${message}`) : error;
  }
  await fed;
}
