/** A buffer that has grown beyond this, for a long value, is not kept. */
const LARGEST_KEPT = 2 ** 20;
const NO_BYTES = new Uint8Array(0);

/** A queue of bytes. */
export class HeldBytes {
  length = 0;
  /** They start at its start. */
  bytes = NO_BYTES;

  append(more: Uint8Array): void {
    const length = this.length + more.length;
    if (length > this.bytes.length) this.resize(Math.max(length, 2 * this.bytes.length));
    this.bytes.set(more, this.length);
    this.length = length;
  }

  insert(position: number, byte: number): void {
    this.append(Uint8Array.of(0));
    this.bytes.copyWithin(position + 1, position, this.length - 1)[position] = byte;
  }

  /** Drops the first `count` bytes. */
  drop(count: number): void {
    if (count > 0) this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
    if (this.bytes.length > LARGEST_KEPT && this.length < LARGEST_KEPT / 2) this.resize(LARGEST_KEPT);
  }

  private resize(size: number): void {
    const pending = this.bytes.subarray(0, this.length);
    this.bytes = new Uint8Array(size);
    this.bytes.set(pending);
  }
}
