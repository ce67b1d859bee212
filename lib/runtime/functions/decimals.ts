// Exact arithmetic on decimal strings, by way of scaled bigints.
import { ProcessingFault } from "../../diagnostics/faults.js";
import { toLexical } from "../../values/lexical.js";
import { divisor, integerAbs } from "./numbers.js";

/** The value is `digits` / 10^`scale`. */
type Scaled = readonly [digits: bigint, scale: number];

/** "halfUp" is towards positive infinity, as fn:round has it. */
type Rounding = "floor" | "ceiling" | "halfUp" | "halfEven";

/** The significant digits of a quotient that does not terminate: those of IEEE decimal128. */
const quotientDigits = 34;

const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent);
const digitCount = (value: bigint): number => String(integerAbs(value)).length;

function split(decimal: string): Scaled {
  const point = decimal.indexOf(".");
  if (point < 0) return [BigInt(decimal), 0];
  return [BigInt(decimal.slice(0, point) + decimal.slice(point + 1)), decimal.length - point - 1];
}

function joined(digits: bigint, scale: number): string {
  if (digits === 0n) return "0";
  if (scale <= 0) return digits + "0".repeat(-scale);
  const text = String(integerAbs(digits)).padStart(scale + 1, "0");
  const point = text.length - scale;
  let end = text.length;
  while (end > point && text.charCodeAt(end - 1) === 0x30) end--;
  return (digits < 0n ? "-" : "") + text.slice(0, point) + (end > point ? `.${text.slice(point, end)}` : "");
}

function aligned(a: string, b: string): readonly [a: bigint, b: bigint, scale: number] {
  const [x, xScale] = split(a);
  const [y, yScale] = split(b);
  return xScale < yScale ? [x * tenTo(yScale - xScale), y, yScale] : [x, y * tenTo(xScale - yScale), xScale];
}

/** The denominator is positive. */
function roundedRatio(numerator: bigint, denominator: bigint, rounding: Rounding): bigint {
  const rest = ((numerator % denominator) + denominator) % denominator;
  const floor = (numerator - rest) / denominator;
  if (rest === 0n || rounding === "floor") return floor;
  if (rounding === "ceiling" || rest * 2n > denominator) return floor + 1n;
  return rest * 2n === denominator && (rounding === "halfUp" || floor % 2n !== 0n) ? floor + 1n : floor;
}

export function addDecimals(a: string, b: string): string {
  const [x, y, scale] = aligned(a, b);
  return joined(x + y, scale);
}

export function subtractDecimals(a: string, b: string): string {
  const [x, y, scale] = aligned(a, b);
  return joined(x - y, scale);
}

export function multiplyDecimals(a: string, b: string): string {
  const [x, xScale] = split(a);
  const [y, yScale] = split(b);
  return joined(x * y, xScale + yScale);
}

/** Exact if the quotient terminates. If not, it keeps all of its whole part, and at least 34 digits. */
export function divideDecimals(a: string, b: string): string {
  const [x, y] = aligned(a, b);
  const numerator = y < 0n ? -x : x;
  const denominator = integerAbs(divisor(y));
  // A terminating quotient has no more places than its denominator has bits.
  const places = digitCount(denominator) * 4;
  const shifted = numerator * tenTo(places);
  if (shifted % denominator === 0n) return joined(shifted / denominator, places);
  const wholeDigits = digitCount(shifted / denominator) - places;
  const scale = Math.max(quotientDigits - wholeDigits, 0);
  return joined(roundedRatio(numerator * tenTo(scale), denominator, "halfEven"), scale);
}

export function integerDivideDecimals(a: string, b: string): bigint {
  const [x, y] = aligned(a, b);
  return x / divisor(y);
}

export function decimalRemainder(a: string, b: string): string {
  const [x, y, scale] = aligned(a, b);
  return joined(x % divisor(y), scale);
}

export function decimalAbs(decimal: string): string {
  return decimal[0] === "-" ? decimal.slice(1) : decimal;
}

export function decimalToInteger(decimal: string): bigint {
  const point = decimal.indexOf(".");
  return BigInt(point < 0 ? decimal : decimal.slice(0, point));
}

export function roundDecimal(decimal: string, places: number, rounding: Rounding): string {
  const [digits, scale] = split(decimal);
  if (places >= scale) return decimal;
  // Further to the left than this, the nearest multiple is 0 all the same.
  const kept = Math.max(places, -decimal.length - 1);
  return joined(roundedRatio(digits, tenTo(scale - kept), rounding), kept);
}

/** The shortest decimal that reads back as the same float or double. */
export function floatingToDecimal(type: "float" | "double", value: number): string {
  const text = toLexical(type, value);
  if (!Number.isFinite(value)) throw new ProcessingFault(`${text} cannot be converted to xs:decimal`);
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [digits, scale] = split(mantissa);
  return joined(digits, scale - Number(exponent));
}

export function roundFloatingHalfToEven(type: "float" | "double", value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const rounded = Number(roundDecimal(floatingToDecimal(type, value), places, "halfEven"));
  return type === "float" ? Math.fround(rounded) : rounded;
}
