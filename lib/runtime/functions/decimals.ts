// §18.5: XPath's arithmetic on xs:decimal, which is exact. It works on counts of units: doubles where those are exact,
// and bigints otherwise.
import { ProcessingFault } from "../../diagnostics/faults.js";
import { fromScaled, roundDecimal, scaleBinaryDecimal, unscaleBinaryDecimal } from "../../values/decimal.js";
import { floatToScaled } from "../../values/floats/index.js";
import { toLexical } from "../../values/lexical.js";
import { decimalFromUnits, placesOf, unitsOf } from "../../values/units.js";
import { divisor, integerAbs } from "./numbers.js";

export { roundDecimal };

/** The significant digits of a quotient that does not terminate: those of IEEE decimal128. */
const quotientDigits = 34;

const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent);
const digitCount = (value: bigint): number => String(integerAbs(value)).length;
const decimalOf = (units: bigint, scale: number): string => scaleBinaryDecimal(units, scale, Infinity);
const commonScale = (a: string, b: string): number => Math.max(placesOf(a), placesOf(b));

function aligned(a: string, b: string): readonly [a: bigint, b: bigint, scale: number] {
  const scale = commonScale(a, b);
  return [unscaleBinaryDecimal(a, scale), unscaleBinaryDecimal(b, scale), scale];
}

function sumOf(a: string, sign: 1 | -1, b: string): string {
  const scale = commonScale(a, b);
  return (
    decimalFromUnits(unitsOf(a, scale) + sign * unitsOf(b, scale), scale) ??
    decimalOf(unscaleBinaryDecimal(a, scale) + BigInt(sign) * unscaleBinaryDecimal(b, scale), scale)
  );
}

export function addDecimals(a: string, b: string): string {
  return sumOf(a, 1, b);
}

export function subtractDecimals(a: string, b: string): string {
  return sumOf(a, -1, b);
}

export function multiplyDecimals(a: string, b: string): string {
  const aScale = placesOf(a);
  const bScale = placesOf(b);
  return (
    decimalFromUnits(unitsOf(a, aScale) * unitsOf(b, bScale), aScale + bScale) ??
    decimalOf(unscaleBinaryDecimal(a, aScale) * unscaleBinaryDecimal(b, bScale), aScale + bScale)
  );
}

/** Exact if the quotient terminates. If not, it keeps all of its whole part, and at least 34 digits. */
export function divideDecimals(a: string, b: string): string {
  const [x, y] = aligned(a, b);
  const numerator = y < 0n ? -x : x;
  const denominator = integerAbs(divisor(y));
  // A terminating quotient has no more places than its denominator has bits.
  const places = digitCount(denominator) * 4;
  const shifted = numerator * tenTo(places);
  if (shifted % denominator === 0n) return decimalOf(shifted / denominator, places);
  const wholeDigits = digitCount(shifted / denominator) - places;
  const scale = Math.max(quotientDigits - wholeDigits, 0);
  // A quotient that does not terminate is never midway, so adding a half and cutting off gives the nearest.
  const half = numerator < 0n ? -denominator : denominator;
  return decimalOf((2n * numerator * tenTo(scale) + half) / (2n * denominator), scale);
}

export function integerDivideDecimals(a: string, b: string): bigint {
  const [x, y] = aligned(a, b);
  return x / divisor(y);
}

export function decimalRemainder(a: string, b: string): string {
  const [x, y, scale] = aligned(a, b);
  return decimalOf(x % divisor(y), scale);
}

export function decimalAbs(decimal: string): string {
  return decimal[0] === "-" ? decimal.slice(1) : decimal;
}

export function decimalToInteger(decimal: string): bigint {
  const point = decimal.indexOf(".");
  return unscaleBinaryDecimal(point < 0 ? decimal : decimal.slice(0, point), 0);
}

/** The shortest decimal that reads back as the same float or double. */
export function floatingToDecimal(type: "float" | "double", value: number): string {
  if (!Number.isFinite(value)) throw new ProcessingFault(`${toLexical(type, value)} cannot be converted to xs:decimal`);
  return fromScaled(floatToScaled(type, value), Infinity);
}

export function roundFloatingHalfToEven(type: "float" | "double", value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const rounded = Number(roundDecimal(floatingToDecimal(type, value), places, "halfEven"));
  return type === "float" ? Math.fround(rounded) : rounded;
}
