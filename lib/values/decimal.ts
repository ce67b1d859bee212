// Exact work on xs:decimal values, which are strings in canonical plain notation: see `Value`.
import { LimitFault, ProcessingFault } from "../diagnostics/faults.js";
import { defaultLimits } from "../diagnostics/limits.js";
import { safeFromBigInt, safeToBigInt } from "./plain-digits.js";
import { decimalFromUnits, placesOf, powersOfTen, unitsOf } from "./units.js";

/** The number ±digits × 10^exponent, which stays small however large the exponent is. */
export interface Scaled {
  /** May be set for zero, as floats have a negative zero. */
  readonly negative: boolean;
  /** With no leading or trailing zeros, so empty for zero. */
  readonly digits: string;
  readonly exponent: number;
}

/** §13.6 textNumberRoundingMode */
export const roundingModes = [
  "roundCeiling",
  "roundFloor",
  "roundDown",
  "roundUp",
  "roundHalfEven",
  "roundHalfDown",
  "roundHalfUp",
  "roundUnnecessary",
] as const;

export type RoundingMode = (typeof roundingModes)[number];

const zero = 0x30;

/** Strips the zeros from both ends of `digits`. */
export function scaled(negative: boolean, digits: string, exponent: number): Scaled {
  let start = 0;
  let end = digits.length;
  while (start < end && digits.charCodeAt(start) === zero) start++;
  if (start === end) return { negative, digits: "", exponent: 0 };
  while (digits.charCodeAt(end - 1) === zero) end--;
  return { negative, digits: digits.slice(start, end), exponent: exponent + digits.length - end };
}

/** Where the ASCII digits from `start` end. */
export function digitsEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && (text.charCodeAt(end) - zero) >>> 0 <= 9) end++;
  return end;
}

/** Reads a numeral such as `-1.50` or `.2e+7`. */
export function readScaled(text: string): Scaled | undefined {
  const negative = text.startsWith("-");
  const start = negative || text.startsWith("+") ? 1 : 0;
  const point = digitsEnd(text, start);
  const end = text.startsWith(".", point) ? digitsEnd(text, point + 1) : point;
  const fraction = text.slice(point + 1, end);
  const digits = text.slice(start, point) + fraction;
  const hasExponent = end < text.length;
  if (digits === "" || (hasExponent && !/^[eE][+-]?\d+$/.test(text.slice(end)))) return undefined;
  return scaled(negative, digits, (hasExponent ? Number(text.slice(end + 1)) : 0) - fraction.length);
}

/** A decimal, an integer, or the shortest digits that identify a finite double. */
export function toScaled(value: string | number | bigint): Scaled {
  const result = readScaled(Object.is(value, -0) ? "-0" : String(value));
  if (result === undefined) throw new ProcessingFault(`${value} is not a decimal number`);
  return result;
}

export function checkDigitCount(count: number, maxDigits: number): void {
  if (count > maxDigits) throw new LimitFault(`A number has more than ${maxDigits} digits (the limit numberDigits)`);
}

/** For a number in an infoset, before it is converted. Leading zeros count, as they are written. */
export function checkDigitsOf(input: unknown, maxDigits: number): void {
  const text = typeof input === "bigint" ? String(input) : input;
  if (typeof text === "string" && text.length > maxDigits) checkDigitCount(text.replace(/\D+/g, "").length, maxDigits);
}

/** The xs:decimal value. Throws a `LimitFault` rather than write out more than `maxDigits` digits. */
export function fromScaled({ negative, digits, exponent }: Scaled, maxDigits = defaultLimits.numberDigits): string {
  if (digits === "") return "0";
  const whole = digits.length + exponent;
  checkDigitCount(Math.max(whole, digits.length, -exponent), maxDigits);
  const sign = negative ? "-" : "";
  if (exponent >= 0) return sign + digits + "0".repeat(exponent);
  if (whole > 0) return `${sign}${digits.slice(0, whole)}.${digits.slice(whole)}`;
  return `${sign}0.${"0".repeat(-whole)}${digits}`;
}

/** The value of an xs:decimal lexical form, or undefined if the text is not one. */
export function canonicalDecimal(text: string): string | undefined {
  const value = /[eE]/.test(text) ? undefined : readScaled(text);
  return value && fromScaled(value, Infinity);
}

/** The decimal with the shortest digits that identify a double. Throws a `ProcessingFault` unless it is finite. */
export function decimalFromNumber(value: number): string {
  return fromScaled(toScaled(value));
}

/** -1, 0 or 1 as `a` is below, equal to or above `b`. */
export function compareScaled(a: Scaled, b: Scaled): number {
  const signOf = (value: Scaled): number => (value.digits === "" ? 0 : value.negative ? -1 : 1);
  const sign = signOf(a);
  if (sign !== signOf(b)) return sign < signOf(b) ? -1 : 1;
  const longer = a.digits.length + a.exponent - (b.digits.length + b.exponent);
  if (longer !== 0) return longer > 0 ? sign : -sign;
  return a.digits === b.digits ? 0 : a.digits > b.digits ? sign : -sign;
}

export function compareDecimals(a: string, b: string): number {
  const scale = Math.max(placesOf(a), placesOf(b));
  const order = Math.sign(unitsOf(a, scale) - unitsOf(b, scale));
  return Number.isNaN(order) ? compareScaled(toScaled(a), toScaled(b)) : order;
}

/**
 * Whether an inexact quotient rounds away from zero.
 * @param half the sign of the remainder less one half
 */
function roundsAway(mode: RoundingMode, negative: boolean, odd: boolean, half: number): boolean {
  switch (mode) {
    case "roundCeiling":
      return !negative;
    case "roundFloor":
      return negative;
    case "roundDown":
      return false;
    case "roundUp":
      return true;
    case "roundHalfEven":
      return half > 0 || (half === 0 && odd);
    case "roundHalfDown":
      return half > 0;
    case "roundHalfUp":
      return half >= 0;
    case "roundUnnecessary":
      throw new ProcessingFault("The value needs rounding, but textNumberRoundingMode is roundUnnecessary");
  }
}

/** Rounds to a multiple of 10^exponent. */
export function roundScaled(value: Scaled, exponent: number, mode: RoundingMode): Scaled {
  const { negative, digits } = value;
  if (digits === "" || value.exponent >= exponent) return value;
  const keep = digits.length - (exponent - value.exponent);
  const kept = keep > 0 ? digits.slice(0, keep) : "0";
  const dropped = keep < 0 ? "0" : digits.slice(keep);
  const half = dropped === "5" ? 0 : dropped > "5" ? 1 : -1;
  const away = roundsAway(mode, negative, kept.charCodeAt(kept.length - 1) % 2 === 1, half);
  return scaled(negative, away ? String(BigInt(kept) + 1n) : kept, exponent);
}

/** Rounds to a multiple of a positive increment. */
export function roundToIncrement(value: Scaled, increment: Scaled, mode: RoundingMode): Scaled {
  if (increment.digits === "1" || value.digits === "") return roundScaled(value, increment.exponent, mode);
  const exponent = Math.min(value.exponent, increment.exponent);
  const units = BigInt(value.digits + "0".repeat(value.exponent - exponent));
  const step = BigInt(increment.digits + "0".repeat(increment.exponent - exponent));
  const rest = units % step;
  if (rest === 0n) return value;
  const half = rest * 2n === step ? 0 : rest * 2n > step ? 1 : -1;
  const away = roundsAway(mode, value.negative, (units / step) % 2n === 1n, half);
  return scaled(value.negative, String(units - rest + (away ? step : 0n)), exponent);
}

/** §18.5.2.2: how fn:floor, fn:ceiling, fn:round and fn:round-half-to-even round. */
export type Direction = "floor" | "ceiling" | "halfUp" | "halfEven";

function modeOf(direction: Direction | RoundingMode, negative: boolean): RoundingMode {
  if (direction === "floor") return "roundFloor";
  if (direction === "ceiling") return "roundCeiling";
  if (direction === "halfEven") return "roundHalfEven";
  // XPath's "up" is towards positive infinity, where DFDL's is away from zero.
  if (direction === "halfUp") return negative ? "roundHalfDown" : "roundHalfUp";
  return direction;
}

/** Rounds to a count of fraction digits, which may be negative. */
export function roundDecimal(value: string, places: number, direction: Direction | RoundingMode): string {
  if (places >= placesOf(value)) return value;
  const number = toScaled(value);
  return fromScaled(roundScaled(number, -places, modeOf(direction, number.negative)), Infinity);
}

/** unscaled / 10^scale. §13.7: what a binary integer stands for, where the scale is binaryDecimalVirtualPoint. */
export function scaleBinaryDecimal(
  unscaled: bigint | number,
  scale: number,
  maxDigits = defaultLimits.numberDigits,
): string {
  const units = typeof unscaled === "number" ? unscaled : safeFromBigInt(unscaled);
  const usual = maxDigits >= powersOfTen.length ? decimalFromUnits(units, scale) : undefined;
  if (usual !== undefined) return usual;
  const text = String(unscaled);
  const negative = unscaled < 0;
  return fromScaled(scaled(negative, negative ? text.slice(1) : text, -scale), maxDigits);
}

/** The inverse of `scaleBinaryDecimal`. §13.7.1: excess precision is a processing error, never rounded. */
export function unscaleBinaryDecimal(value: string, scale: number): bigint {
  const units = unitsOf(value, scale);
  if (!Number.isNaN(units)) return safeToBigInt(units);
  const { negative, digits, exponent } = toScaled(value);
  if (digits !== "" && exponent + scale < 0) {
    throw new ProcessingFault(`${value} has more precision than binaryDecimalVirtualPoint ${scale} allows`);
  }
  return BigInt(fromScaled({ negative, digits, exponent: exponent + scale }, Infinity));
}
