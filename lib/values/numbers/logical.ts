// The logical side of every number representation: digits to a value of the type, and back.
import { ProcessingFault } from "../../diagnostics/faults.js";
import { defaultLimits } from "../../diagnostics/limits.js";
import { checkDigitCount, fromScaled, scaled, toScaled, type Scaled } from "../decimal.js";
import { floatFromScaled, floatToScaled } from "../floats/index.js";
import { narrowed } from "../floats/nearest.js";
import { integerBounds, integerValue } from "../lexical.js";
import { readBigInt, safeToBigInt } from "../plain-digits.js";
import { decimalFromUnits, powersOfTen } from "../units.js";
import {
  integerTypes,
  isIntegerType,
  type FloatType,
  type IntegerType,
  type NumberType,
  type Value,
} from "../types.js";

export class LogicalNumber {
  private readonly integer: boolean;
  private readonly big: boolean;
  private readonly min: number;
  private readonly max: number;
  private readonly mostDigits: number;

  constructor(
    readonly type: NumberType,
    readonly signed: boolean,
  ) {
    this.integer = isIntegerType(type);
    this.big = isIntegerType(type) && integerTypes[type].big;
    this.min = isIntegerType(type) ? Number(integerBounds[type].min) : -Infinity;
    this.max = isIntegerType(type) ? Number(integerBounds[type].max) : Infinity;
    this.mostDigits = Math.log10(this.max) + 1;
  }

  /** The value of ±units / 10^scale, where `units` has at most `quickDigits` digits. Undefined if the type has none. */
  fromUnits(negative: boolean, units: number, scale: number, maxDigits?: number): Value | undefined {
    if (this.integer) {
      if (scale === 0) {
        const value = negative ? 0 - units : units;
        if (value < this.min || value > this.max) return undefined;
        return this.big ? safeToBigInt(value) : value;
      }
    } else if (scale >= 0 && scale < powersOfTen.length) {
      if (this.type === "decimal") {
        return negative && units !== 0 && !this.signed ? undefined : decimalFromUnits(negative ? -units : units, scale);
      }
      // Both operands are exact, so the quotient is the nearest double.
      const value = narrowed(this.type as FloatType, (negative ? -units : units) / powersOfTen[scale]);
      if (!Number.isNaN(value)) return value;
    }
    return this.fromScaled(scaled(negative, String(units), -scale), maxDigits);
  }

  /** For an integer type. Undefined if it has no such value, or if the text is not all digits. */
  fromWhole(negative: boolean, digits: string): Value | undefined {
    const size = readBigInt(digits);
    if (size === undefined) return undefined;
    const value = negative ? -size : size;
    const isSurelyInRange = this.big && !negative && digits.length < this.mostDigits - 1;
    return isSurelyInRange ? value : integerValue(this.type as IntegerType, value);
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
    if (number.exponent < 0 || number.digits.length + number.exponent > this.mostDigits) return undefined;
    return integerValue(type, readBigInt(fromScaled(number, maxDigits))!);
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
