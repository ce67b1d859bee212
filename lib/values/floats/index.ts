// xs:float and xs:double to and from decimal digits.
import { compareScaled, scaled, toScaled, type Scaled } from "../decimal.js";
import type { FloatType } from "../types.js";
import { readUsualFloat } from "./nearest.js";
import { Digits, findShortest } from "./shortest.js";

/** The nearest value of the type, infinite if the number is too large. */
export function floatFromScaled(type: FloatType, value: Scaled): number {
  const usual = readUsualFloat(type, value.digits, value.exponent);
  if (!Number.isNaN(usual)) return value.negative ? -usual : usual;
  const exponent = Math.max(-1e15, Math.min(1e15, value.exponent));
  const double = Number(`0${value.digits}e${exponent}`);
  const size = type === "float" ? nearestFloat(double, value) : double;
  return value.negative ? -size : size;
}

/** Rounding to a double first goes wrong only if that lands midway between two floats: then the digits decide. */
function nearestFloat(double: number, exact: Scaled): number {
  const float = Math.fround(double);
  if (float === double) return float;
  const other = 2 * double - Math.min(float, 2 ** 128);
  if (Math.fround(other) !== other || other === Infinity) return float;
  // Every such midpoint is a multiple of 2^-150.
  const midpoint = scaled(false, String(BigInt(double * 2 ** 150) * 5n ** 150n), -150);
  const side = compareScaled({ ...exact, negative: false }, midpoint);
  return side === 0 ? float : side > 0 ? Math.max(float, other) : Math.min(float, other);
}

const found = new Digits();

/** The fewest digits that identify a finite value among those of its type. */
export function floatToScaled(type: FloatType, value: number): Scaled {
  if (type === "double" || value === 0) return toScaled(value);
  const float = Math.fround(value);
  if (findShortest(type, Math.abs(float), found)) return scaled(float < 0, String(found.high), found.magnitude - 8);
  // A normal float that needs fewer than six digits gives the same digits at six, followed by zeros.
  for (let precision = Math.abs(float) < 2 ** -126 ? 2 : 6; precision < 9; precision++) {
    const text = float.toPrecision(precision);
    if (Math.fround(Number(text)) !== float) continue;
    const digits = toScaled(text);
    if (floatFromScaled(type, digits) === float) return digits;
  }
  return toScaled(float.toPrecision(9));
}
