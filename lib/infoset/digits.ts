// Numbers as ASCII digits. Each function writes at `at`, where there must be room, and gives where it ended.
import { Digits, findShortest } from "../values/floats/shortest.js";
import type { FloatType } from "../values/types.js";

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;

/** "0000" to "9999", as big-endian words. */
const quads = new Int32Array(10_000);
for (let n = 0; n < quads.length; n++) quads[n] = n === 0 ? 0x30303030 : (quads[(n / 10) | 0] << 8) | (ZERO + (n % 10));

function writeEight(view: DataView, at: number, value: number): number {
  const high = (value / 1e4) | 0;
  view.setInt32(at, quads[high]);
  view.setInt32(at + 4, quads[value - high * 1e4]);
  return at + 8;
}

/** Below 10^4. It overwrites up to three bytes after its end. */
function writeUpToFour(view: DataView, at: number, value: number): number {
  const count = 1 + Number(value > 9) + Number(value > 99) + Number(value > 999);
  view.setInt32(at, quads[value] << (32 - 8 * count));
  return at + count;
}

function writeUpToEight(view: DataView, at: number, value: number): number {
  if (value < 1e4) return writeUpToFour(view, at, value);
  const high = (value / 1e4) | 0;
  const next = writeUpToFour(view, at, high);
  view.setInt32(next, quads[value - high * 1e4]);
  return next + 4;
}

function writeUpToSixteen(view: DataView, at: number, value: number): number {
  const high = Math.floor(value / 1e8) | 0;
  return writeEight(view, writeUpToEight(view, at, high), (value - high * 1e8) | 0);
}

/** A safe integer. */
export function writeInteger(view: DataView, at: number, value: number): number {
  view.setUint8(at, MINUS);
  const first = at + Number(value < 0);
  const size = Math.abs(value);
  return size < 1e8 ? writeUpToEight(view, first, size | 0) : writeUpToSixteen(view, first, size);
}

const word = new BigInt64Array([1n]);
const unsignedWord = new BigUint64Array(word.buffer);
const halves = new Int32Array(word.buffer);
const LOW = halves.indexOf(1);

/** Gives -1 for a value that is neither an xs:long nor an xs:unsignedLong. */
export function writeLong(view: DataView, at: number, value: bigint): number {
  word[0] = value;
  const isSigned = word[0] === value;
  if (!isSigned && unsignedWord[0] !== value) return -1;
  const negative = isSigned && halves[1 - LOW] < 0;
  const low = negative ? -halves[LOW] : halves[LOW];
  const high = negative ? ~halves[1 - LOW] + Number(low === 0) : halves[1 - LOW] >>> 0;
  const rounded = high * 2 ** 32 + (low >>> 0);
  if (high < 2 ** 20) return writeInteger(view, at, negative ? -rounded : rounded);
  // The quotient may be out by one. Its remainder is small, and so is exact in the low 32 bits.
  const quotient = Math.floor(rounded / 1e8);
  const rest = (low - Math.imul(quotient, 1e8)) | 0;
  const carry = Math.floor(rest / 1e8);
  const next = writeInteger(view, at, negative ? -(quotient + carry) : quotient + carry);
  return writeEight(view, next, rest - carry * 1e8);
}

/** How a form of the infoset writes a float or double. */
export interface FloatStyle {
  /** The least and greatest power of ten of a first digit that is written without an exponent. At most 15. */
  readonly least: number;
  readonly greatest: number;
  /** Whether a whole number ends in `.0`, and `E` shows an exponent. If not, no exponent is written. */
  readonly isLexical: boolean;
}

const digits = new Digits();

/** Gives -1 for the few values that it leaves to `toLexical` or `String`. It needs 28 bytes of room. */
export function writeFloat(view: DataView, at: number, type: FloatType, value: number, style: FloatStyle): number {
  if (!findShortest(type, Math.abs(type === "float" ? Math.fround(value) : value), digits)) return -1;
  const { magnitude } = digits;
  const isPlain = magnitude >= style.least && magnitude <= style.greatest;
  if (!isPlain && !style.isLexical) return -1;
  view.setUint8(at, MINUS);
  const start = at + Number(value < 0);
  if (isPlain && magnitude < 0) {
    writeEight(view, start, 0);
    view.setUint8(start + 1, POINT);
    return writeSignificant(view, start + 1 - magnitude);
  }
  // The digits are written one place on, and those before the point then move back.
  const point = start + 1 + (isPlain ? magnitude : 0);
  const last = writeSignificant(view, start + 1);
  for (let i = start; i < point; i++) view.setUint8(i, view.getUint8(i + 1));
  view.setUint8(point, POINT);
  const wholeEnd = style.isLexical ? point + 2 : point;
  const end = last > point + 1 ? last : wholeEnd;
  if (isPlain) return end;
  view.setUint8(end, 0x45);
  return writeInteger(view, end + 1, magnitude);
}

/** Writes all of `digits`, and gives the end of those before the trailing zeros. */
function writeSignificant(view: DataView, at: number): number {
  const { high, low } = digits;
  const first = (high / 1e8) | 0;
  view.setUint8(at, ZERO + first);
  let end = writeEight(view, writeEight(view, at + 1, high - first * 1e8), low);
  if (low === 0) end -= 8;
  while (view.getUint8(end - 1) === ZERO) end--;
  return end;
}
