// A buffer of its own takes far longer to allocate than a small layer takes to read or write, so they share slabs.

const SLAB = 2 ** 14;
const LARGEST_SHARED = SLAB / 16;
/** Up to here a loop beats a view and a native copy. */
export const SHORT_COPY = 32;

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
export function copyOf(bytes: Uint8Array, start = 0, length = bytes.length): Uint8Array {
  const copy = typeof Buffer === "undefined" ? new Uint8Array(length) : Buffer.allocUnsafeSlow(length);
  if (length > SHORT_COPY) copy.set(bytes.subarray(start, start + length));
  else for (let at = 0; at < length; at++) copy[at] = bytes[start + at];
  return copy;
}
