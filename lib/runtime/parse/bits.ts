// §11.4, §13.7.1.4: reads at any position, in either byte order and either bit order. The reader does not move.
import { checkDigitCount } from "../../values/decimal.js";
import { hexFromBytes } from "../../values/hex.js";
import { wholeToBigInt } from "../../values/plain-digits.js";
import type { Buffered } from "./buffered.js";

/** Up to 25 bits, as an unsigned number in the natural byte order of the bit order. */
export function smallBits(view: DataView, pos: number, bits: number, lsb: boolean): number {
  if (lsb) return (view.getUint32(pos >>> 3, true) >>> (pos & 7)) & ((1 << bits) - 1);
  return (view.getUint32(pos >>> 3) << (pos & 7)) >>> (32 - bits);
}

/** From 1 to 53 bits. */
export function unsigned({ view, pos, lsb }: Buffered, bits: number, littleEndian: boolean): number {
  const step = littleEndian && !lsb ? 8 : 24;
  let value = 0;
  for (let done = 0, scale = 1; done < bits; done += step) {
    const size = Math.min(step, bits - done);
    const piece = smallBits(view, pos + done, size, lsb);
    value = littleEndian ? value + piece * scale : value * (1 << size) + piece;
    scale *= 1 << size;
  }
  return value;
}

export function signed(reader: Buffered, bits: number, littleEndian: boolean): number {
  const value = unsigned(reader, bits, littleEndian);
  // A single bit has no room for a sign.
  return bits > 1 && value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
}

/** Up to this many bytes, V8 keeps an array on its heap, and a loop fills it faster than `slice` does. */
const LONGEST_LOOP = 64;

/** The bits in groups of eight, in order. A last, short group lies in the low bits of its byte. */
function groups({ bytes, view, pos, lsb }: Buffered, bits: number): Uint8Array {
  const start = pos >>> 3;
  const whole = ((pos | bits) & 7) === 0;
  if (whole && bits > LONGEST_LOOP * 8) return bytes.slice(start, start + bits / 8);
  const result = new Uint8Array(Math.ceil(bits / 8));
  if (whole) for (let i = 0; i < result.length; i++) result[i] = bytes[start + i];
  else for (let i = 0; i < result.length; i++) result[i] = smallBits(view, pos + i * 8, Math.min(8, bits - i * 8), lsb);
  return result;
}

/** The bits as an unsigned big-endian number. */
export function bigEndianBytes(reader: Buffered, bits: number, littleEndian: boolean): Uint8Array {
  if (littleEndian) return groups(reader, bits).reverse();
  const odd = bits % 8;
  if (odd === 0) return groups(reader, bits);
  const { view, pos, lsb } = reader;
  const result = new Uint8Array(Math.ceil(bits / 8));
  result[0] = smallBits(view, pos, odd, lsb);
  for (let i = 1; i < result.length; i++) result[i] = smallBits(view, pos + odd + (i - 1) * 8, 8, lsb);
  return result;
}

/** Views of one 64-bit word, through which generated code makes a bigint of the bits of a double. */
export const double64 = new Float64Array(1);
export const unsigned64 = new BigUint64Array(double64.buffer);
export const signed64 = new BigInt64Array(double64.buffer);

/** Up to this many bytes, shifting in six at a time is quicker than a numeral. Its time grows with their square. */
const LONGEST_SHIFTED = 64;

function unsignedOf(bytes: Uint8Array): bigint {
  if (bytes.length > LONGEST_SHIFTED) return BigInt(`0x${hexFromBytes(bytes)}`);
  let value = 0n;
  let group = 0;
  for (let at = 0; at < bytes.length; at++) {
    group = group * 256 + bytes[at];
    if ((bytes.length - 1 - at) % 6 !== 0) continue;
    value = (value << 48n) | wholeToBigInt(group);
    group = 0;
  }
  return value;
}

function wordAt(view: DataView, at: number, littleEndian: boolean, isSigned: boolean): bigint {
  double64[0] = view.getFloat64(at, littleEndian);
  // Only a NaN may lose bits on the way.
  if (Number.isNaN(double64[0])) unsigned64[0] = view.getBigUint64(at, littleEndian);
  return isSigned ? signed64[0] : unsigned64[0];
}

function fromWords(view: DataView, start: number, count: number, littleEndian: boolean, isSigned: boolean): bigint {
  const step = littleEndian ? -8 : 8;
  let at = littleEndian ? start + 8 * (count - 1) : start;
  let value = wordAt(view, at, littleEndian, isSigned);
  for (let left = count - 1; left > 0; left--) {
    value = (value << 64n) + wordAt(view, (at += step), littleEndian, false);
  }
  return value;
}

/** @param maxDigits bounds the decimal digits that so many bits can always hold */
export function big(
  reader: Buffered,
  bits: number,
  littleEndian: boolean,
  isSigned: boolean,
  maxDigits = Infinity,
): bigint {
  if (bits > 64) checkDigitCount(Math.floor(bits * Math.log10(2)), maxDigits);
  if (bits <= 48) return BigInt((isSigned ? signed : unsigned)(reader, bits, littleEndian));
  const isInWords = (reader.pos & 7) === 0 && bits % 64 === 0 && bits <= LONGEST_SHIFTED * 8;
  if (isInWords) return fromWords(reader.view, reader.pos >>> 3, bits / 64, littleEndian, isSigned);
  const value = unsignedOf(bigEndianBytes(reader, bits, littleEndian));
  return isSigned ? BigInt.asIntN(bits, value) : value;
}

export function float(reader: Buffered, bits: number, littleEndian: boolean): number {
  const view = new DataView(groups(reader, bits).buffer);
  return bits === 32 ? view.getFloat32(0, littleEndian) : view.getFloat64(0, littleEndian);
}

/** A copy. The bits of a last, short byte keep the side that the bit order starts from. */
export function hexBinary(reader: Buffered, bits: number): Uint8Array {
  const bytes = groups(reader, bits);
  if (bits % 8 !== 0 && !reader.lsb) bytes[bytes.length - 1] <<= 8 - (bits % 8);
  return bytes;
}

/** A shorter value is copied as quickly as a view of it is made. */
const SHORTEST_LENT = 16;

/** As `hexBinary`, for a value that nothing keeps. It may be a view of the reader's buffer. */
export function passingHexBinary(reader: Buffered, bits: number): Uint8Array {
  const isLent = reader.mayLend && ((reader.pos | bits) & 7) === 0 && bits >= SHORTEST_LENT * 8;
  return isLent ? reader.lend(bits / 8) : hexBinary(reader, bits);
}
