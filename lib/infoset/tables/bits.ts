// Bitmaps in Arrow's order, from the lowest bit of each byte.

export const bitAt = (bits: Uint8Array, at: number): number => (bits[at >> 3] >> (at & 7)) & 1;

const bitCounts = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll("0", "").length);

export function countBits(bits: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bits.length; at++) count += bitCounts[bits[at]];
  return count;
}

const byteOf = (bit: number): number => Math.floor(bit / 8);
const bitsBelow = (bit: number): number => (1 << (bit % 8)) - 1;

/** The first bits, with zeros after them. It is a view if it can be. */
export function firstBits(bits: Uint8Array, count: number): Uint8Array {
  const first = bits.subarray(0, Math.ceil(count / 8));
  if (count % 8 === 0 || first[byteOf(count)] <= bitsBelow(count)) return first;
  const copy = first.slice();
  copy[byteOf(count)] &= bitsBelow(count);
  return copy;
}

/** @param used how many bits may be set */
export function clearBitsFrom(bits: Uint8Array, from: number, used: number): void {
  if (from >= used) return;
  bits[byteOf(from)] &= bitsBelow(from);
  bits.fill(0, byteOf(from) + 1, Math.ceil(used / 8));
}

/** Takes off the first bits, and moves the others down. */
export function dropBits(bits: Uint8Array, count: number, used: number): void {
  const [from, shift, left] = [byteOf(count), count % 8, Math.max(used - count, 0)];
  if (shift === 0) bits.copyWithin(0, from, Math.ceil(used / 8));
  else for (let at = 0; 8 * at < left; at++) bits[at] = (bits[from + at] | (bits[from + at + 1] << 8)) >> shift;
  clearBitsFrom(bits, left, used);
}
