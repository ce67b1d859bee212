// A buffer of its own takes far longer to allocate than a small layer takes to read or write, so they share slabs.

const SLAB = 2 ** 16;
const LARGEST_SHARED = SLAB / 8;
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

/** As `zeroedBytes`, with a copy of a part of `bytes` in it. */
export function pooledCopy(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return copyInto(zeroedBytes(end - start), bytes, start);
}

/** In a buffer of its own, which under Node.js is not first filled with zeros. */
export function unfilledBytes(length: number): Uint8Array {
  return typeof Buffer === "undefined" ? new Uint8Array(length) : Buffer.allocUnsafeSlow(length);
}

/** In a buffer of its own. */
export function copyOf(bytes: Uint8Array, start = 0, length = bytes.length): Uint8Array {
  return copyInto(unfilledBytes(length), bytes, start);
}

function copyInto(copy: Uint8Array, bytes: Uint8Array, start: number): Uint8Array {
  const { length } = copy;
  // A view of the source costs as much again as the native copy.
  if (length > 2 * SHORT_COPY) copy.set(new Uint8Array(bytes.buffer, bytes.byteOffset + start, length));
  else for (let at = 0; at < length; at++) copy[at] = bytes[start + at];
  return copy;
}
