// The fewest digits that identify a float or double, found without a string. The arithmetic is not exact, so a case
// that is too close to call is left to the platform's own conversion.
import type { FloatType } from "../types.js";
import { productError, tenTo } from "./powers.js";

/** Seventeen digits, with zeros after those that count. */
export class Digits {
  /** The first nine. */
  high = 0;
  /** The other eight. */
  low = 0;
  /** The power of ten of the first. */
  magnitude = 0;
}

/** Far more than the error of any product here, in units of its last digit. */
const MARGIN = 1e-5;
const LOG10_OF_2 = Math.log10(2);
const bits = new DataView(new ArrayBuffer(8));
/** By the exponent bits of a double. */
const powersOfTwo = new Float64Array(2048).fill(Number.MIN_VALUE * 2 ** 51, 0, 1);
for (let exponent = 1; exponent < powersOfTwo.length; exponent++) powersOfTwo[exponent] = 2 * powersOfTwo[exponent - 1];

/**
 * The multiple of the largest power of ten, up to `firstStep`, that is nearest to `target` and within `reach` of it.
 * NaN if that is in doubt.
 */
function roundest(target: number, reach: number, firstStep: number, lastStep: number): number {
  for (let step = firstStep; step >= lastStep; step /= 10) {
    const multiple = Math.floor(target / step + 0.5) * step;
    const distance = Math.abs(multiple - target);
    if (distance > reach + MARGIN) continue;
    return distance < reach - MARGIN && distance < step / 2 - MARGIN ? multiple : NaN;
  }
  return NaN;
}

/**
 * As `roundest`, for the nine digits of a float, where both numbers are exact. Large floats often lie just midway.
 * @param isEven whether digits that are just within reach round to this float, rather than to its neighbour
 */
function roundestExactly(target: number, reach: number, isEven: boolean): number {
  const whole = target | 0;
  for (let step = 1000; step >= 1; step = (step / 10) | 0) {
    const below = whole - (whole % step);
    const multiple = 2 * (target - below) >= step ? below + step : below;
    const distance = Math.abs(multiple - target);
    if (distance < reach || (distance === reach && isEven)) return multiple;
  }
  return NaN;
}

/** From this magnitude up to 8, a float times the power of ten that gives it nine digits is an exact double. */
const LEAST_EXACT = -4;

/** @param size a value of the type, without its sign. Gives false if the digits were not found. */
export function findShortest(type: FloatType, size: number, into: Digits): boolean {
  const isFloat = type === "float";
  if (!(size > (isFloat ? 1e-37 : 1e-250) && size < 1e250)) return false;
  bits.setFloat64(0, size);
  const exponentBits = bits.getInt32(0) & 0x7ff00000;
  const powerOfTwo = powersOfTwo[exponentBits >> 20];
  let magnitude = Math.floor(((exponentBits >> 20) - 1023) * LOG10_OF_2);
  magnitude += Number(size >= tenTo(magnitude + 1));

  // With nine digits before the point. Digits identify the value if they are within half the gap to its neighbours.
  const ten = tenTo(8 - magnitude);
  const scaled = size * ten;
  // Below a power of two the gap is half as wide, and the nearest digits need not be the answer unless they are few.
  const isLopsided = size === powerOfTwo;
  const reach = powerOfTwo * ten * (isFloat ? 2 ** -24 : 2 ** -53) * (isLopsided ? 0.5 : 1);
  let high: number;
  let low = 0;
  if (isFloat) {
    const isExact = magnitude >= LEAST_EXACT && magnitude <= 8 && !isLopsided;
    const isEven = (bits.getInt32(4) & (1 << 29)) === 0;
    high = isExact ? roundestExactly(scaled, reach, isEven) : roundest(scaled, reach, 1000, isLopsided ? 1000 : 1);
  } else {
    high = Math.floor(scaled);
    low = roundest((scaled - high + productError(size, 8 - magnitude)) * 1e8, reach * 1e8, 100, isLopsided ? 100 : 1);
    const carry = Math.floor(low / 1e8);
    high += carry;
    low -= carry * 1e8;
  }
  if (high === 1e9 && low === 0) {
    high = 1e8;
    magnitude++;
  }
  if (!(high >= 1e8 && high < 1e9)) return false;
  into.high = high | 0;
  into.low = low | 0;
  into.magnitude = magnitude | 0;
  return true;
}
