// Output goes to the main thread in shared memory, which is used again and again. Transferring buffers costs more: the
// main thread could free them only by major collections, and once a thread has given one away, V8 checks each of that
// thread's typed arrays at each access.

/** A slab starts with a word that tells whether it is in use. */
const HEAD = 8;
export const LEAST_SLAB = 2 ** 21;
/** A longer piece of output is rare, and is not worth keeping memory for. */
const LARGEST_SLAB = 2 ** 24;

const flagOf = (buffer: ArrayBufferLike): Int32Array => new Int32Array(buffer, 0, 1);

/** Those of one worker. */
const slabs: { readonly bytes: Buffer; readonly flag: Int32Array }[] = [];

/** Room for at least that many bytes, until they are given back. */
export function borrow(length: number): Buffer {
  if (length > LARGEST_SLAB) return Buffer.allocUnsafeSlow(length);
  let slab = slabs.find(({ bytes, flag }) => bytes.length >= length && Atomics.load(flag, 0) === 0);
  if (!slab) {
    const buffer = new SharedArrayBuffer(HEAD + 2 ** Math.ceil(Math.log2(Math.max(length, LEAST_SLAB))));
    slabs.push((slab = { bytes: Buffer.from(buffer, HEAD), flag: flagOf(buffer) }));
  }
  Atomics.store(slab.flag, 0, 1);
  return slab.bytes;
}

/** On any thread, and only once. @param bytes any part of what `borrow` gave */
export function giveBack({ buffer }: Uint8Array): void {
  if (buffer instanceof SharedArrayBuffer) Atomics.store(flagOf(buffer), 0, 0);
}
