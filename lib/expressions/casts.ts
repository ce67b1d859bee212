// §18.5.1: conversions between types, both those that constructors ask for and those that are implied.
import { SchemaFault } from "../diagnostics/faults.js";
import {
  integerTypes,
  isCalendarType,
  isFloatType,
  isIntegerType,
  isNumberType,
  type IntegerType,
  type PrimitiveType,
} from "../values/types.js";
import type { Range, StaticType, TypedNode } from "./model.js";
import { call, conditional, constantOf, infix, prefix, rangeOf, retyped, small, staticType } from "./nodes.js";
import { countRange, isSafe, isWithin, mayBeNegative, narrowed, quotient, rangeOfType, safeRange } from "./ranges.js";

export const isText = (type: string): boolean => type === "string" || type === "anyURI";

export function typeName({ type }: StaticType): string {
  return type === "never" ? "an error" : `xs:${type}`;
}

/** An integer as a `bigint` or as a `number`. For a `number`, its range must be safe. */
export function represented(integer: TypedNode, big: boolean): TypedNode {
  if (integer.big === big) return integer;
  const result = { ...staticType(integer), big };
  const undoes = integer.kind === "prefix" && integer.operator === "BigInt";
  return undoes ? retyped(integer.args[0], result) : prefix(big ? "BigInt" : "Number", integer, result);
}

/** Turns -0, which no integer type has, into 0. */
export function withoutNegativeZero(integer: TypedNode): TypedNode {
  return integer.big ? integer : infix(integer, "+", 0, integer);
}

export function nonZero(divisor: TypedNode): TypedNode {
  return isWithin({ min: 0n, max: 0n }, rangeOf(divisor)) ? call("divisor", [divisor], divisor) : divisor;
}

/** The quotient of two integers as an integer. With safe operands, a double is never rounded across a whole number. */
export function roundedQuotient(
  rounding: "Math.trunc" | "Math.floor" | "Math.ceil",
  [dividend, divisor]: readonly [TypedNode, TypedNode],
  type: IntegerType,
): TypedNode {
  if (constantOf(divisor) === 1) return retyped(dividend, { ...staticType(dividend), type });
  const range = quotient(rangeOf(dividend), rangeOf(divisor));
  const big = !isSafe(rangeOf(dividend)) || !isSafe(rangeOf(divisor));
  const [a, b] = [represented(dividend, big), nonZero(represented(divisor, big))];
  if (big && rounding === "Math.trunc") return infix(a, "/", b, { type, range, big });
  if (big) return call(rounding === "Math.floor" ? "floorQuotient" : "ceilingQuotient", [a, b], { type, range, big });
  const rounded = prefix(rounding, infix(a, "/", b, "double"), small(type, range));
  return mayBeNegative(rangeOf(dividend)) || mayBeNegative(rangeOf(divisor)) ? withoutNegativeZero(rounded) : rounded;
}

function inRange(integer: TypedNode, range: Range, description: string): TypedNode {
  if (isWithin(rangeOf(integer), range)) return integer;
  const result = { ...staticType(integer), range: narrowed(rangeOf(integer), range) };
  const bound = (value: bigint): bigint | number => (integer.big ? value : Number(value));
  const { min, max } = integer.big ? range : narrowed(range, safeRange);
  const bounds = [min === undefined ? -Infinity : bound(min), max === undefined ? Infinity : bound(max)];
  return call(integer.big ? "bigintInRange" : "inRange", [integer, ...bounds, description], result);
}

/** Any number or boolean as an integer, with its fraction dropped. */
function truncated(value: TypedNode): TypedNode {
  if (isIntegerType(value.type)) return value;
  if (value.quotientOf) return roundedQuotient("Math.trunc", value.quotientOf, "integer");
  if (value.type === "boolean") return conditional(value, 1, 0, small("integer", { min: 0n, max: 1n }));
  return call(value.type === "decimal" ? "decimalToInteger" : "doubleToInteger", [value], "integer");
}

/** A float or a double as an integer within a safe range, without a bigint on the way. */
function truncatedToNumber(value: TypedNode, type: IntegerType, range: Range, description: string): TypedNode {
  const whole = withoutNegativeZero(prefix("Math.trunc", value, "double"));
  return call("inRange", [whole, Number(range.min), Number(range.max), description], small(type, range));
}

function toInteger(value: TypedNode, type: IntegerType): TypedNode {
  const range = rangeOfType(type);
  if (isFloatType(value.type) && !value.quotientOf && isSafe(range)) {
    return truncatedToNumber(value, type, range, `xs:${type}`);
  }
  const checked = inRange(truncated(value), range, `xs:${type}`);
  return retyped(checked, { ...staticType(checked), type });
}

function fromText(text: TypedNode, type: PrimitiveType): TypedNode {
  const value = call("fromString", [type, text], type);
  // As in Daffodil, calendar text that is wrong fails only when it is evaluated, even if it is constant.
  return isCalendarType(type) ? { ...value, fault: text.fault } : value;
}

function toText(value: TypedNode): TypedNode {
  if (isIntegerType(value.type) || value.type === "boolean") return prefix("String", value, "string");
  if (isFloatType(value.type) || value.type === "hexBinary") return call("toLexical", [value.type, value], "string");
  return value;
}

function toFloating(value: TypedNode, type: "float" | "double"): TypedNode {
  if (value.type === "float") return retyped(value, type);
  if (type === "float" && (value.type === "decimal" || value.big)) return cast(cast(value, "string"), type);
  if (value.type === "decimal" && value.quotientOf?.every((operand) => isSafe(rangeOf(operand)))) {
    const [dividend, divisor] = value.quotientOf.map((operand) => represented(operand, false));
    return withoutNegativeZero(infix(dividend, "/", nonZero(divisor), type));
  }
  const isNumber = value.type === "double" || value.big === false;
  const double = isNumber ? retyped(value, "double") : prefix("Number", value, "double");
  return type === "float" ? prefix("Math.fround", double, type) : double;
}

function fromNumber(value: TypedNode, type: PrimitiveType): TypedNode | undefined {
  if (isIntegerType(type)) return toInteger(value, type);
  if (isFloatType(type)) return toFloating(value, type);
  if (type === "boolean") return effectiveBoolean(value);
  if (type !== "decimal") return undefined;
  if (isFloatType(value.type)) return call("floatingToDecimal", [value.type, value], type);
  return prefix("String", truncated(value), type);
}

/** The casts of XPath 2.0 Functions and Operators, section 17.1. */
export function cast(value: TypedNode, type: PrimitiveType): TypedNode {
  const from = value.type;
  if (from === "never" || (from === type && !isIntegerType(type))) return retyped(value, type);
  if (isText(type) && (type === "string" || isText(from))) {
    return { ...retyped(toText(value), type), quotientOf: undefined };
  }
  if (from === "string") return fromText(value, type);
  const number = (isNumberType(from) || from === "boolean") && fromNumber(value, type);
  if (number) return number;
  if (isCalendarType(type) && (from === "dateTime" || (from === "date" && type === "dateTime"))) {
    return call("castCalendar", [from, type, value], type);
  }
  throw new SchemaFault(`${typeName(value)} cannot be converted to xs:${type}`);
}

/** A cast whose result is held as the `Value` of its type. */
export function castToValue(value: TypedNode, type: PrimitiveType): TypedNode {
  const result = cast(value, type);
  return isIntegerType(type) ? represented(result, integerTypes[type].big) : result;
}

/** A length, a count or an index, as a `number`. */
export function castToCount(value: TypedNode, range: Range = countRange): TypedNode {
  const description = mayBeNegative(range) ? "an index" : "a length or a count";
  if (isFloatType(value.type) && !value.quotientOf) return truncatedToNumber(value, "long", range, description);
  const integer = isIntegerType(value.type) ? value : cast(value, "integer");
  return represented(
    inRange(isSafe(rangeOf(integer)) ? represented(integer, false) : integer, range, description),
    false,
  );
}

/** XPath 2.0, section 2.4.3. */
export function effectiveBoolean(value: TypedNode): TypedNode {
  if (value.type === "boolean" || value.type === "never") return retyped(value, "boolean");
  if (isText(value.type)) return infix(value, "!==", "", "boolean");
  if (value.type === "decimal") return infix(value, "!==", "0", "boolean");
  if (isNumberType(value.type)) return prefix("!", prefix("!", value, "boolean"), "boolean");
  throw new SchemaFault(`${typeName(value)} is neither true nor false`);
}

/** Whether a result may stand for a type with no constructor: it keeps its value, or is checked to. */
export function isPromotable(from: StaticType["type"], to: PrimitiveType): boolean {
  if (from === to || from === "never" || (isText(from) && isText(to))) return true;
  if (isIntegerType(from)) return isNumberType(to);
  return isFloatType(from) && (to === "double" || to === "decimal");
}
