// Checks and conversions of integers and doubles.
import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault, UnguardedFault } from "../../diagnostics/faults.js";
import { fromLexical, toLexical } from "../../values/lexical.js";
import { integerTypes, type IntegerType, type PrimitiveType, type Value } from "../../values/types.js";
import { castCalendar } from "./calendars.js";

const aCount = "a length or a count";

function outOfRange(value: number | bigint, description: string): never {
  const Fault = description === aCount && value < 0 ? UnguardedFault : ProcessingFault;
  throw new Fault(`${value} is out of range for ${description}`);
}

export function inRange(value: number, min: number, max: number, description: string): number {
  return value >= min && value <= max ? value : outOfRange(value, description);
}

/** Apart from `inRange`, whose comparisons stay fast only while they see nothing but numbers. */
export function bigintInRange(value: bigint, min: bigint | number, max: bigint | number, description: string): bigint {
  return value >= min && value <= max ? value : outOfRange(value, description);
}

export function divisor<Integer extends number | bigint>(value: Integer): Integer {
  if (value === 0 || value === 0n) throw new ProcessingFault("division by zero");
  return value;
}

export function integerAbs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function floorQuotient(a: bigint, b: bigint): bigint {
  return a < 0n !== b < 0n && a % b !== 0n ? a / b - 1n : a / b;
}

export function ceilingQuotient(a: bigint, b: bigint): bigint {
  return -floorQuotient(-a, b);
}

export function doubleToInteger(value: number): bigint {
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  throw new ProcessingFault(`${toLexical("double", value)} cannot be converted to an integer`);
}

export function integerDivideDoubles(a: number, b: number): bigint {
  return doubleToInteger(a / divisor(b));
}

/** §18.5.2.2. As in Daffodil, NaN is an error and the result is never -0. */
export function round(value: number): number {
  if (Number.isNaN(value)) throw new ProcessingFault("fn:round cannot round NaN");
  return Math.round(value) + 0;
}

/** IEEE 754 has 1 for these cases, where JavaScript has NaN. */
export function pow(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

/** §18.5.1: any constructor, given a string. As in Daffodil, a date alone is enough for an xs:dateTime. */
export function fromString(type: PrimitiveType, text: string): Value {
  const value = fromLexical(type, text);
  if (value !== undefined) return value;
  const date = type === "dateTime" && fromLexical("date", text);
  if (date) return castCalendar("date", type, date as string);
  throw new ProcessingFault(`${quote(text)} cannot be converted to xs:${type}`);
}

/** §18.5.4: as `fromString`, or else "x" and the hexadecimal digits of a two's complement. */
export function integerFromString(type: IntegerType, text: string): Value {
  const trimmed = text.trim();
  if (trimmed[0] !== "x") return fromString(type, text);
  const { bits = 0, signed, big } = integerTypes[type];
  if (!/^x[0-9a-fA-F]+$/.test(trimmed) || trimmed.length - 1 > bits / 4) {
    throw new SchemaFault(`dfdl:${type} takes 1 to ${bits / 4} hexadecimal digits after the x, not ${quote(text)}`);
  }
  const unsigned = BigInt(`0${trimmed}`);
  const value = signed ? BigInt.asIntN(bits, unsigned) : unsigned;
  return big ? value : Number(value);
}
