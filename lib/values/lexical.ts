// Values to and from their XSD lexical forms, as infosets, facets and defaults hold them.
import { quote } from "../diagnostics/errors.js";
import { ProcessingFault } from "../diagnostics/faults.js";
import { calendarFromDate, canonicalCalendar, compareCalendars } from "./calendars/xsd.js";
import { canonicalDecimal, compareDecimals, decimalFromNumber, fromScaled, readScaled, toScaled } from "./decimal.js";
import { floatFromScaled, floatToScaled } from "./floats/index.js";
import { readUsualFloat } from "./floats/nearest.js";
import { bytesFromHex, hexFromBytes } from "./hex.js";
import { plainDigits, readBigInt, SAFE_DIGITS, safeToBigInt } from "./plain-digits.js";
import { integerTypes, isCalendarType, isIntegerType, type FloatType } from "./types.js";
import type { IntegerType, PrimitiveType, Value } from "./types.js";

export { hexFromBytes };

/** The least and greatest value of each integer type. They compare exactly with both numbers and bigints. */
export const integerBounds = Object.fromEntries(
  Object.entries(integerTypes).map(([type, { bits, signed, big }]) => {
    if (bits === undefined) return [type, { min: signed ? -Infinity : 0, max: Infinity }];
    const limit = 1n << BigInt(signed ? bits - 1 : bits);
    const cast = big ? BigInt : Number;
    return [type, { min: cast(signed ? -limit : 0n), max: cast(limit - 1n) }];
  }),
) as Record<IntegerType, { readonly min: number | bigint; readonly max: number | bigint }>;

/** For each integer type, its bounds as doubles: a number that is strictly between them is surely in range. */
const roughBounds = new Map(
  Object.entries(integerBounds).map(([type, { min, max }]) => {
    const { big } = integerTypes[type as IntegerType];
    return [type, { below: Number(min) - 1, above: Number(max) + 1, big }];
  }),
);

/** A whole number as a value of the type, or undefined if it is out of range. */
export function integerValue(type: IntegerType, value: number | bigint): number | bigint | undefined {
  const { below, above, big } = roughBounds.get(type)!;
  if (typeof value === "number" && value > below && value < above && Number.isSafeInteger(value)) {
    return big ? safeToBigInt(value) : value + 0;
  }
  const { min, max } = integerBounds[type];
  if (value < min || value > max) return undefined;
  if (!big) return Number(value) + 0;
  return typeof value === "bigint" ? value : BigInt(value);
}

const specialFloats = new Map([
  ["INF", Infinity],
  ["+INF", Infinity],
  ["-INF", -Infinity],
  ["NaN", NaN],
]);

const booleans = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

/** The usual xs:decimal, which needs no rewriting. */
export function isCanonicalDecimal(text: string): boolean {
  const { length } = text;
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (length === start || length > 40) return false;
  let point = length;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x2e && point === length) point = at;
    else if (code < 0x30 || code > 0x39) return false;
  }
  if (point < length && (point === start || text.charCodeAt(length - 1) <= 0x30)) return false;
  return text.charCodeAt(start) !== 0x30 || length === 1 || (point === start + 1 && point < length);
}

function trimXmlSpace(text: string): string {
  const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The value of a lexical form; undefined if the text is not one, or is out of the type's range. */
export function fromLexical(type: PrimitiveType, lexical: string): Value | undefined {
  if (type === "string") return lexical;
  if (type === "decimal" && isCanonicalDecimal(lexical)) return lexical;
  const text = trimXmlSpace(lexical);
  switch (type) {
    case "anyURI":
      return text;
    case "boolean":
      return booleans.get(text);
    case "hexBinary":
      return bytesFromHex(text);
    case "decimal":
      return canonicalDecimal(text);
    case "float":
    case "double": {
      const usual = readUsualFloat(type, text);
      if (!Number.isNaN(usual)) return usual;
      const digits = readScaled(text);
      if (digits === undefined) return specialFloats.get(text);
      const value = floatFromScaled(type, digits);
      return Number.isFinite(value) ? value : undefined;
    }
    case "date":
    case "time":
    case "dateTime":
      return canonicalCalendar(type, text);
    default:
      return readInteger(type, text);
  }
}

function readInteger(type: IntegerType, text: string): number | bigint | undefined {
  const negative = text.startsWith("-");
  const size = plainDigits(negative ? text.slice(1) : text, SAFE_DIGITS);
  const value = size < 0 ? readBigInt(text) : negative ? 0 - size : size;
  return value === undefined ? undefined : integerValue(type, value);
}

/** Plain from 0.001 up to ten million and scientific beyond, always with a fraction: the form of Daffodil's infosets. */
function floatText(type: FloatType, value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "INF" : value < 0 ? "-INF" : "NaN";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const number = floatToScaled(type, value);
  const { negative, digits, exponent } = number;
  const magnitude = digits.length + exponent - 1;
  if (magnitude >= -3 && magnitude < 7) return fromScaled(number) + (exponent >= 0 ? ".0" : "");
  return `${negative ? "-" : ""}${digits[0]}.${digits.slice(1) || "0"}E${magnitude}`;
}

export function toLexical(type: PrimitiveType, value: Value): string {
  if (type === "float" || type === "double") return floatText(type, value as number);
  return type === "hexBinary" ? hexFromBytes(value as Uint8Array) : String(value);
}

/** Equality as facets and infosets have it: NaN equals itself, and the two zeros are equal. */
export function valuesEqual(type: PrimitiveType, a: Value, b: Value): boolean {
  return Object.is(a, b) || compareValues(type, a, b) === 0;
}

/** -1, 0 or 1 as `a` is below, equal to or above `b`; NaN if either is NaN. Text is in code point order. */
export function compareValues(type: PrimitiveType, a: Value, b: Value): number {
  if (type === "decimal") return compareDecimals(a as string, b as string);
  if (isCalendarType(type)) return compareCalendars(type, a as string, b as string);
  if (typeof a === "string" || typeof a === "object") {
    const other = b as string | Uint8Array;
    let at = 0;
    while (at < a.length && a[at] === other[at]) at++;
    const unit = (of: string | Uint8Array): number => (typeof of === "string" ? of.codePointAt(at) : of[at]) ?? -1;
    return Math.sign(unit(a) - unit(other));
  }
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

function fromNumber(type: PrimitiveType, input: number | bigint): Value | undefined {
  if (type === "double" || type === "float") {
    if (typeof input === "number" && (type === "double" || !Number.isFinite(input))) return input;
    const value = typeof input === "number" ? Math.fround(input) : floatFromScaled(type, toScaled(input));
    return Number.isFinite(value) ? value : undefined;
  }
  if (typeof input === "number" && Number.isInteger(input) && !Number.isSafeInteger(input)) {
    throw new ProcessingFault(`The number ${input} may have been rounded: give the xs:${type} as a bigint or a string`);
  }
  if (type === "decimal") {
    if (typeof input === "bigint") return String(input);
    return Number.isFinite(input) ? decimalFromNumber(input) : undefined;
  }
  const whole = typeof input === "bigint" || Number.isInteger(input);
  return whole && isIntegerType(type) ? integerValue(type, input) : undefined;
}

function fromInput(type: PrimitiveType, input: unknown): Value | undefined {
  if (typeof input === "string") return fromLexical(type, input);
  if (typeof input === "number" || typeof input === "bigint") return fromNumber(type, input);
  if (type === "boolean") return typeof input === "boolean" ? input : undefined;
  if (type === "anyURI") return input instanceof URL ? input.href : undefined;
  if (type === "hexBinary") {
    if (input instanceof Uint8Array) return input;
    return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
  }
  const isDate = input instanceof Date && !Number.isNaN(input.getTime());
  return isDate && isCalendarType(type) ? calendarFromDate(type, input) : undefined;
}

function describe(input: unknown): string {
  if (typeof input === "string") return quote(input);
  if (input instanceof Object) return `A value of class ${Object.getPrototypeOf(input).constructor?.name}`;
  return typeof input === "object" && input !== null ? "An object" : String(input);
}

/** The value of a lexical form or of a natural JavaScript form. Throws a `ProcessingFault` if it has none. */
export function toValue(type: PrimitiveType, input: unknown): Value {
  const value = fromInput(type, input);
  if (value !== undefined) return value;
  const bounded = isIntegerType(type) && integerTypes[type].bits !== undefined;
  const range = bounded ? ` (${integerBounds[type].min} to ${integerBounds[type].max})` : "";
  throw new ProcessingFault(`${describe(input)} is not a valid xs:${type}${range}`);
}
