// A buffer of its own takes far longer to allocate than a small layer takes to read or write, so they share slabs.

const SLAB = 2 ** 14;
const LARGEST_SHARED = SLAB / 16;

let slab = new ArrayBuffer(0);
let used = 0;

/** Its `buffer` may hold other data, so it is not for handing to the user. */
export function zeroedBytes(length: number): Uint8Array {
  if (length > LARGEST_SHARED) return new Uint8Array(length);
  if (used + length > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB), 0];
  used += length;
  return new Uint8Array(slab, used - length, length);
}

/** In a buffer of its own, which under Node.js is not first filled with zeros. */
export function copyOf(bytes: Uint8Array): Uint8Array {
  if (typeof Buffer === "undefined") return bytes.slice();
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy;
}

/** Under Node.js a Buffer, which a stream would otherwise make of it. */
export function viewOf(buffer: ArrayBufferLike, start: number, length: number): Uint8Array {
  return typeof Buffer === "undefined" ? new Uint8Array(buffer, start, length) : Buffer.from(buffer, start, length);
}
