// Numbers as ASCII digits, on the stage. Each function writes at `at`, and gives where it ended.
import { Digits, findShortest } from "../values/floats/shortest.js";
import type { FloatType } from "../values/types.js";
import { stageView } from "./stage.js";

const view = stageView;

const ZERO = 0x30;
const ZEROS = 0x30303030;
const MINUS = 0x2d;
const POINT = 0x2e;

/** "0000" to "9999", as big-endian words. */
const quads = new Int32Array(10_000);
/** How many of those four digits are trailing zeros. */
const zerosAtEnd = new Uint8Array(quads.length);

/** For a long loop outside a function, V8 would compile the whole top level of a bundle. */
function fillTables(): void {
  quads[0] = ZEROS;
  for (let n = 1; n < quads.length; n++) quads[n] = (quads[(n / 10) | 0] << 8) | (ZERO + (n % 10));
  for (let step = 10; step <= quads.length; step *= 10) for (let n = 0; n < quads.length; n += step) zerosAtEnd[n]++;
}
fillTables();

export function writeEight(at: number, value: number): number {
  const high = (value / 1e4) | 0;
  view.setInt32(at, quads[high]);
  view.setInt32(at + 4, quads[value - high * 1e4]);
  return at + 8;
}

/** Below 10^4. It overwrites up to three bytes after its end. */
function writeUpToFour(at: number, value: number): number {
  const quad = quads[value];
  const zeroBits = Math.clz32((quad ^ ZEROS) | 1) & 24;
  view.setInt32(at, quad << zeroBits);
  return at + 4 - (zeroBits >> 3);
}

export function writeUpToEight(at: number, value: number): number {
  if (value < 1e4) return writeUpToFour(at, value);
  const high = (value / 1e4) | 0;
  const next = writeUpToFour(at, high);
  view.setInt32(next, quads[value - high * 1e4]);
  return next + 4;
}

function writeUpToSixteen(at: number, value: number): number {
  const high = Math.floor(value / 1e8) | 0;
  return writeEight(writeUpToEight(at, high), (value - high * 1e8) | 0);
}

/** A safe integer. */
export function writeInteger(at: number, value: number): number {
  view.setUint8(at, MINUS);
  const first = at + Number(value < 0);
  const size = Math.abs(value);
  return size < 1e8 ? writeUpToEight(first, size | 0) : writeUpToSixteen(first, size);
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

/** Gives -1 for the few values that it leaves to `toLexical` or `String`. */
export function writeFloat(at: number, type: FloatType, value: number, style: FloatStyle): number {
  if (!findShortest(type, Math.abs(type === "float" ? Math.fround(value) : value), digits)) return -1;
  const { magnitude } = digits;
  const isPlain = magnitude >= style.least && magnitude <= style.greatest;
  if (!isPlain && !style.isLexical) return -1;
  view.setUint8(at, MINUS);
  const start = at + Number(value < 0);
  if (isPlain && magnitude < 0) {
    writeEight(start, 0);
    view.setUint8(start + 1, POINT);
    return writeSignificant(start + 1 - magnitude);
  }
  const point = start + 1 + (isPlain ? magnitude : 0);
  const last = writeSignificant(start) + 1;
  // The digits after the point move one place on. A double whose first byte is a digit is no NaN, so it keeps its bits.
  view.setFloat64(point + 9, view.getFloat64(point + 8));
  view.setFloat64(point + 1, view.getFloat64(point));
  view.setUint8(point, POINT);
  const wholeEnd = style.isLexical ? point + 2 : point;
  const end = last > point + 1 ? last : wholeEnd;
  if (isPlain) return end;
  view.setUint8(end, 0x45);
  return writeInteger(end + 1, magnitude);
}

/** Writes all of `digits`, and gives the end of those before the trailing zeros. */
function writeSignificant(at: number): number {
  const { high, low } = digits;
  const first = (high / 1e8) | 0;
  const middle = high - first * 1e8;
  view.setUint8(at, ZERO + first);
  const end = writeEight(writeEight(at + 1, middle), low);
  return low === 0 ? end - 8 - trailingZeros(middle) : end - trailingZeros(low);
}

/** Of eight digits. */
function trailingZeros(value: number): number {
  const high = (value / 1e4) | 0;
  const low = value - high * 1e4;
  return low === 0 ? 4 + zerosAtEnd[high] : zerosAtEnd[low];
}
