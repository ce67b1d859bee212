// The logical side of every number representation: digits to a value of the type, and back.
import { ProcessingFault } from "../../diagnostics/faults.js";
import { defaultLimits } from "../../diagnostics/limits.js";
import { checkDigitCount, fromScaled, scaled, toScaled, type Scaled } from "../decimal.js";
import { floatFromScaled, floatToScaled } from "../float.js";
import { integerBounds, integerValue } from "../lexical.js";
import { integerTypes, isIntegerType, type NumberType, type Value } from "../types.js";

/** Up to this many digits add up exactly in a double. */
export const quickDigits = 15;

export const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export class LogicalNumber {
  private readonly integer: boolean;
  private readonly big: boolean;
  private readonly min: number;
  private readonly max: number;

  constructor(
    readonly type: NumberType,
    readonly signed: boolean,
  ) {
    this.integer = isIntegerType(type);
    this.big = isIntegerType(type) && integerTypes[type].big;
    this.min = isIntegerType(type) ? Number(integerBounds[type].min) : -Infinity;
    this.max = isIntegerType(type) ? Number(integerBounds[type].max) : Infinity;
  }

  /** The value of ±units / 10^scale, where `units` has at most `quickDigits` digits. Undefined if the type has none. */
  fromUnits(negative: boolean, units: number, scale: number, maxDigits?: number): Value | undefined {
    if (this.integer) {
      if (scale === 0) {
        const value = negative ? 0 - units : units;
        if (value < this.min || value > this.max) return undefined;
        return this.big ? BigInt(value) : value;
      }
    } else if (scale >= 0 && scale < powersOfTen.length) {
      if (this.type === "decimal") {
        if (units === 0) return "0";
        if (negative && !this.signed) return undefined;
        if (units < 1e9 && scale <= SMALL_SCALE) return smallDecimalText(negative, units | 0, scale);
        return negative ? "-" + decimalText(units, scale) : decimalText(units, scale);
      }
      // Both operands are exact, so the quotient is the nearest double.
      const double = (negative ? -units : units) / powersOfTen[scale];
      if (this.type === "double") return double;
      const float = Math.fround(double);
      const mirror = 2 * double - float;
      // Only a double midway between two floats needs the digits to settle it.
      if (float === double || Math.fround(mirror) !== mirror) return float;
    }
    return this.fromScaled(scaled(negative, String(units), -scale), maxDigits);
  }

  /** Undefined if the type has no such value. */
  fromScaled(number: Scaled, maxDigits = defaultLimits.numberDigits): Value | undefined {
    const { type } = this;
    checkDigitCount(number.digits.length, maxDigits);
    if (type === "float" || type === "double") {
      const value = floatFromScaled(type, number);
      return Number.isFinite(value) ? value : undefined;
    }
    if (number.negative && number.digits !== "" && !this.signed) return undefined;
    if (type === "decimal") return fromScaled(number, maxDigits);
    if (number.exponent < 0 || number.digits.length + number.exponent > Math.log10(this.max) + 1) return undefined;
    return integerValue(type, BigInt(fromScaled(number, maxDigits)));
  }

  /** Why `fromScaled` refused. */
  explain(number: Scaled): string {
    const { type } = this;
    const { negative, digits, exponent } = number;
    const short = digits.length + Math.abs(exponent) <= 60;
    const shown = short ? fromScaled(number) : `a ${negative ? "negative " : ""}number of that size`;
    if (type === "decimal") return `${shown} is negative, but decimalSigned is "no"`;
    if (this.integer && exponent < 0) return `${shown} has a fraction, which an xs:${type} cannot hold`;
    const bounded = isIntegerType(type) && this.max !== Infinity;
    const range = bounded ? ` (${integerBounds[type].min} to ${integerBounds[type].max})` : "";
    return `${shown} is out of range for xs:${type}${range}`;
  }

  /** The digits of a finite value. */
  toScaled(value: Value): Scaled {
    return this.type === "float"
      ? floatToScaled("float", value as number)
      : toScaled(value as string | number | bigint);
  }

  /** Throws a `ProcessingFault` if the value is negative and the element is unsigned. */
  checkSign(negative: boolean, value: Value): void {
    if (!negative || this.signed) return;
    const reason = this.type === "decimal" ? 'decimalSigned is "no"' : `the type is xs:${this.type}`;
    throw new ProcessingFault(`${String(value)} is negative, but ${reason}`);
  }
}

/** The most that `smallDecimalText` takes. */
export const SMALL_SCALE = 3;

const plainGroups = Array.from({ length: 1000 }, (_, n) => String(n));
const signedGroups = [...plainGroups, ...plainGroups.map((digits) => `-${digits}`)];
const paddedGroups = plainGroups.map((digits) => digits.padStart(3, "0"));
/** For each scale up to 3, each fraction as it is written: with its point, and without trailing zeros. */
const fractions = [1, 10, 100, 1000].map((count, scale) =>
  Array.from({ length: count }, (_, n) => `.${String(n).padStart(scale, "0")}`.replace(/\.?0+$/, "")),
);

/** Joining groups from a table takes half as long as `String` does for a number that it has not seen lately. */
export function wholeText(whole: number): string {
  if (whole < 1000) return plainGroups[whole | 0];
  if (whole < 1e6) {
    const thousands = ((whole | 0) / 1000) | 0;
    return plainGroups[thousands] + paddedGroups[(whole | 0) - thousands * 1000];
  }
  const high = Math.floor(whole / 1000);
  return wholeText(high) + paddedGroups[whole - high * 1000];
}

/** As `decimalText`, in 32-bit arithmetic and with no branch on the sign, which is seldom predictable. */
export function smallDecimalText(negative: boolean, units: number, scale: number): string {
  const { length } = fractions[scale];
  const whole = (units / length) | 0;
  const fraction = fractions[scale][units - whole * length];
  const sign = -Number(negative) & 1000;
  if (whole < 1000) return signedGroups[sign + whole] + fraction;
  const thousands = (whole / 1000) | 0;
  const rest = paddedGroups[whole - thousands * 1000] + fraction;
  if (thousands < 1000) return signedGroups[sign + thousands] + rest;
  const millions = (thousands / 1000) | 0;
  return signedGroups[sign + millions] + paddedGroups[thousands - millions * 1000] + rest;
}

function decimalText(units: number, scale: number): string {
  if (scale < fractions.length) {
    const { length } = fractions[scale];
    const whole = Math.floor(units / length);
    return wholeText(whole) + fractions[scale][units - whole * length];
  }
  const digits = String(units);
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point && digits.charCodeAt(end - 1) === 0x30) end--;
  if (end === point) return digits.slice(0, point);
  if (point > 0) return digits.slice(0, point) + "." + digits.slice(point, end);
  return "0." + "0".repeat(-point) + digits.slice(0, end);
}

/** The digits of |plain| × 10^scale with no leading zeros, or undefined if that is not whole. */
export function unitDigits(plain: string, scale: number): string | undefined {
  const start = plain.charCodeAt(0) === 0x2d ? 1 : 0;
  const point = plain.indexOf(".");
  if (point < 0) {
    const whole = start === 0 ? plain : plain.slice(1);
    if (scale === 0 || whole === "0") return whole;
    if (scale > 0) return whole + "0".repeat(scale);
    return whole.endsWith("0".repeat(-scale)) ? whole.slice(0, scale) : undefined;
  }
  const missing = scale - (plain.length - point - 1);
  if (missing < 0) return undefined;
  let first = point + 1;
  let whole = "";
  if (plain.charCodeAt(start) !== 0x30) whole = plain.slice(start, point);
  else while (plain.charCodeAt(first) === 0x30) first++;
  return missing === 0 ? whole + plain.slice(first) : whole + plain.slice(first) + "0".repeat(missing);
}
