// dfdlx:objectKind="bytes": a value that is a URI, whose bytes pass in pieces.
import { ProcessingFault } from "../../diagnostics/faults.js";
import type { Box } from "./content.js";
import type { Output } from "./output.js";

export interface Blob {
  /** In bytes. With it, a length can be computed before the blob is read, so that it need not be held. */
  readonly size?: number;
  readonly pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** Throws a `ProcessingFault` for a URI that it cannot, or may not, read. */
export type BlobReader = (uri: string) => Blob;

/** What a generated unparser yields: nothing for want of input, FLUSH, or a promise whose result it needs. */
export type Pause = undefined | typeof FLUSH | Promise<unknown>;
/** There is output to pass on. */
const FLUSH = 1;

export function* copyBlob({ tape }: Output, { pieces, size }: Blob, box: Box): Generator<Pause, void, unknown> {
  const waits = Symbol.asyncIterator in pieces;
  const iterator = waits ? pieces[Symbol.asyncIterator]() : pieces[Symbol.iterator]();
  let copied = 0;
  let done;
  try {
    for (;;) {
      const next = iterator.next();
      const result = (waits ? yield Promise.resolve(next) : next) as IteratorResult<unknown>;
      if ((done = result.done)) break;
      if (!(result.value instanceof Uint8Array)) throw new ProcessingFault("the pieces of a blob must be bytes");
      const bits = result.value.length * 8;
      const excess = copied * 8 + bits - (box.bits ?? Infinity);
      // A length in bits can end within the last byte.
      tape.copy(result.value, 0, excess > 0 && excess < 8 ? bits - excess : bits);
      copied += result.value.length;
      yield FLUSH;
    }
  } finally {
    if (!done) Promise.resolve(iterator.return?.()).catch(() => {});
  }
  if (size !== undefined && size !== copied) throw new ProcessingFault(`the blob has ${copied} bytes, not ${size}`);
}
