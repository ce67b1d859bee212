// The float or double that is nearest to a numeral, found without a string. A case that is too close to call is left
// to the platform's own conversion.
import type { FloatType } from "../types.js";
import { productError, tenTo } from "./powers.js";

/** Nine digits times 10^9 are still exact, so a numeral is read as two parts of up to nine. */
const PART_DIGITS = 9;
const MAX_EXPONENT = 250;

/** The value of the type for the double that is nearest to a number. NaN where the number's own digits must decide. */
export function narrowed(type: FloatType, double: number): number {
  if (type === "double") return double;
  const float = Math.fround(double);
  const mirror = 2 * double - float;
  const isMidway = float !== double && Math.fround(mirror) === mirror;
  return isMidway ? NaN : float;
}

/** (upper + lower) × 10^exponent, or NaN. `upper` is the larger, and both are exact. */
export function nearestDouble(upper: number, lower: number, exponent: number): number {
  if (!(Math.abs(exponent) <= MAX_EXPONENT)) return NaN;
  const sum = upper + lower;
  // Where both operands are exact, one operation gives the nearest double.
  if (sum < 2 ** 53 && Math.abs(exponent) <= 22) return exponent < 0 ? sum / tenTo(-exponent) : sum * tenTo(exponent);
  const ten = tenTo(exponent);
  const product = sum * ten;
  const error = productError(sum, exponent) + (lower - (sum - upper)) * ten;
  const doubt = product * 2 ** -90;
  const double = product + (error + doubt);
  return double === product + (error - doubt) ? double : NaN;
}

/** The exponent that ends a numeral at `start`, or NaN. */
function exponentAt(text: string, start: number): number {
  if (start === text.length) return 0;
  const sign = text.charCodeAt(start + 1);
  const first = sign === 0x2d || sign === 0x2b ? start + 2 : start + 1;
  if ((text.charCodeAt(start) | 0x20) !== 0x65 || first >= text.length) return NaN;
  let size = 0;
  for (let at = first; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) return NaN;
    size = size * 10 + digit;
  }
  return sign === 0x2d ? 0 - size : size;
}

/** The finite value of a usual numeral, such as `-1.5E3`, times 10^shift. NaN for any other text. */
export function readUsualFloat(type: FloatType, text: string, shift = 0): number {
  const { length } = text;
  const start = length > 0 && text.charCodeAt(0) === 0x2d ? 1 : 0;
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  let point = -1;
  let at = start;
  for (; at < length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) {
      if (digit !== 0x2e - 0x30 || point >= 0) break;
      point = at;
    } else if (high < 1e8) high = high * 10 + digit;
    else if (++lowDigits <= PART_DIGITS) low = low * 10 + digit;
    else return NaN;
  }
  if (at - start === (point < 0 ? 0 : 1)) return NaN;
  const exponent = exponentAt(text, at) + shift - (point < 0 ? 0 : at - point - 1);
  const size = narrowed(type, nearestDouble(high * tenTo(lowDigits), low, exponent));
  return start === 0 ? size : -size;
}
