// A table's output is large beside all else that its parser allocates. If each piece has a new buffer, V8 frees them
// mostly by major collections. So a taker that knows when it is done with a piece can give it back.
import { unfilledBytes } from "../../runtime/pool.js";

/** Enough for the pieces of a row group of Parquet. */
const MOST_SPARES = 20;
/** Pieces differ a little in length, so each buffer has room to spare. */
const GRAIN = 2 ** 17;
const LARGEST_KEPT = 2 ** 23;

export class SpareBuffers {
  private spares: ArrayBufferLike[] = [];
  private readonly lent = new WeakSet<ArrayBufferLike>();
  /** Until a piece has come back, each may be one that a user keeps, and so its buffer holds nothing else. */
  private isRecycling = false;

  /** It is not filled with zeros. */
  take(length: number): Uint8Array {
    const at = this.spares.findIndex(({ byteLength }) => byteLength >= length);
    const size = this.isRecycling ? Math.ceil(length / GRAIN) * GRAIN : length;
    const buffer = at < 0 ? unfilledBytes(size).buffer : this.spares.splice(at, 1)[0];
    if (size <= LARGEST_KEPT) this.lent.add(buffer);
    return new Uint8Array(buffer, 0, length);
  }

  /** It ignores bytes that are not its own. */
  giveBack({ buffer }: Uint8Array): void {
    if (!this.lent.delete(buffer)) return;
    this.isRecycling = true;
    this.spares = [buffer, ...this.spares].slice(0, MOST_SPARES);
  }

  joined(parts: readonly Uint8Array[]): Uint8Array {
    const bytes = this.take(parts.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const part of parts) {
      bytes.set(part, at);
      at += part.length;
    }
    return bytes;
  }
}
