/** §5.1: the built-in simple types of the DFDL subset of XML Schema. */
export type PrimitiveType = NumberType | CalendarType | "string" | "boolean" | "hexBinary" | "anyURI";
export type NumberType = IntegerType | "decimal" | FloatType;
export type FloatType = "float" | "double";
export type CalendarType = "date" | "time" | "dateTime";
export type IntegerType = keyof typeof integerTypes;

/**
 * The value of a simple element.
 *
 * - byte to unsignedInt, float, double: `number`
 * - long, unsignedLong, integer, nonNegativeInteger: `bigint`
 * - decimal: `string` in plain notation, with no `+`, no trailing zeros after the point and no `-0`
 * - date, time, dateTime: `string` in XSD form
 * - string, anyURI: `string`; boolean: `boolean`; hexBinary: `Uint8Array`
 */
export type Value = number | bigint | string | boolean | Uint8Array;

export interface IntegerRange {
  /** The implicit length in binary; undefined where the type is unbounded. */
  readonly bits: number | undefined;
  readonly signed: boolean;
  /** Whether values are `bigint`. */
  readonly big: boolean;
}

export const integerTypes = {
  byte: { bits: 8, signed: true, big: false },
  short: { bits: 16, signed: true, big: false },
  int: { bits: 32, signed: true, big: false },
  long: { bits: 64, signed: true, big: true },
  integer: { bits: undefined, signed: true, big: true },
  unsignedByte: { bits: 8, signed: false, big: false },
  unsignedShort: { bits: 16, signed: false, big: false },
  unsignedInt: { bits: 32, signed: false, big: false },
  unsignedLong: { bits: 64, signed: false, big: true },
  nonNegativeInteger: { bits: undefined, signed: false, big: true },
} as const satisfies Record<string, IntegerRange>;

export function isIntegerType(type: string): type is IntegerType {
  return Object.hasOwn(integerTypes, type);
}

export function isFloatType(type: string): type is FloatType {
  return type === "float" || type === "double";
}

export function isNumberType(type: string): type is NumberType {
  return isIntegerType(type) || type === "decimal" || isFloatType(type);
}

export function isCalendarType(type: string): type is CalendarType {
  return type === "date" || type === "time" || type === "dateTime";
}

export function isPrimitiveType(type: string): type is PrimitiveType {
  return isNumberType(type) || isCalendarType(type) || ["string", "boolean", "hexBinary", "anyURI"].includes(type);
}

/**
 * Converts between a representation (text or bytes) and a value. A factory builds it from plain JSON settings named
 * after the DFDL properties, and throws a `SchemaFault` if they are illegal.
 */
export interface Converter<Representation> {
  /** Undefined if the representation is not valid. Never throws for that: failure is common under speculation. */
  parse(representation: Representation): Value | undefined;
  /** Why `parse` refused, as a clause for an error message. Called only when a failure is final. */
  explain(representation: Representation): string;
  /**
   * Throws a `ProcessingFault` if the value cannot be represented.
   * @param length for bytes, the exact count to fill; left out for the fewest that hold the value
   */
  unparse(value: Value, length?: number): Representation;
}
