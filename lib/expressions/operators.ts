// §18.4: arithmetic, comparison and the conditional.
import { SchemaFault } from "../diagnostics/faults.js";
import {
  isCalendarType,
  isFloatType,
  isIntegerType,
  isNumberType,
  type IntegerType,
  type NumberType,
} from "../values/types.js";
import {
  cast,
  effectiveBoolean,
  isText,
  nonZero,
  represented,
  roundedQuotient,
  typeName,
  withoutNegativeZero,
} from "./casts.js";
import type { Helper, InfixOperator, Range, TypedNode } from "./model.js";
import { call, conditional, constant, constantOf, infix, prefix, rangeOf, retyped } from "./nodes.js";
import * as ranges from "./ranges.js";
import { warn, type Scope } from "./scope.js";
import type { ArithmeticOperator, ComparisonOperator } from "./syntax.js";

interface Arithmetic {
  readonly operator: InfixOperator;
  readonly decimal: Helper;
  range(a: Range, b: Range): Range;
}

const arithmeticOperators: Record<ArithmeticOperator, Arithmetic> = {
  "+": { operator: "+", decimal: "addDecimals", range: ranges.sum },
  "-": { operator: "-", decimal: "subtractDecimals", range: (a, b) => ranges.sum(a, ranges.negated(b)) },
  "*": { operator: "*", decimal: "multiplyDecimals", range: ranges.product },
  div: { operator: "/", decimal: "divideDecimals", range: ranges.quotient },
  idiv: { operator: "/", decimal: "integerDivideDecimals", range: ranges.quotient },
  mod: { operator: "%", decimal: "decimalRemainder", range: ranges.remainder },
};

const comparisons: Record<ComparisonOperator, InfixOperator> = {
  eq: "===",
  ne: "!==",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
};

export function isArithmetic(operator: string): operator is ArithmeticOperator {
  return Object.hasOwn(arithmeticOperators, operator);
}

/** Where XPath needs an integer, Daffodil also casts a string or a boolean to one. */
export function asInteger(operand: TypedNode, user: string, scope: Scope): TypedNode {
  if (operand.type !== "string" && operand.type !== "boolean") return numeric(operand, user);
  warn("implicitCast", `${user} needs an integer, so ${typeName(operand)} is cast to one`, scope);
  return cast(operand, "long");
}

export function numeric(operand: TypedNode, user: string): TypedNode {
  if (operand.type === "never") return retyped(operand, "int");
  if (!isNumberType(operand.type)) throw new SchemaFault(`${user} needs a number, not ${typeName(operand)}`);
  return operand;
}

function fitsIn({ type }: TypedNode, outer: IntegerType): boolean {
  return isIntegerType(type) && ranges.isWithin(ranges.rangeOfType(type), ranges.rangeOfType(outer));
}

/** The type in which two numbers meet. As in Daffodil, an integer and a float meet as doubles. */
function commonType(a: TypedNode, b: TypedNode): NumberType {
  const types = [a.type, b.type];
  if (types.includes("double")) return "double";
  if (types.includes("float")) return types.some(isIntegerType) ? "double" : "float";
  if (types.includes("decimal")) return "decimal";
  return fitsIn(a, "long") && fitsIn(b, "long") ? "long" : "integer";
}

/** As in Daffodil, the quotient of two ints is a double, and that of wider integers a decimal. */
function divideIntegers(a: TypedNode, b: TypedNode): TypedNode {
  const result =
    fitsIn(a, "int") && fitsIn(b, "int")
      ? withoutNegativeZero(infix(cast(a, "double"), "/", nonZero(represented(b, false)), "double"))
      : call("divideDecimals", [cast(a, "decimal"), cast(b, "decimal")], "decimal");
  return { ...result, quotientOf: [a, b] };
}

function integerArithmetic(name: ArithmeticOperator, a: TypedNode, b: TypedNode, type: IntegerType): TypedNode {
  if (name === "div") return divideIntegers(a, b);
  if (name === "idiv") return roundedQuotient("Math.trunc", [a, b], type);
  const { operator, range: rangeFrom } = arithmeticOperators[name];
  const range = rangeFrom(rangeOf(a), rangeOf(b));
  const big = ![rangeOf(a), rangeOf(b), range].every(ranges.isSafe);
  const right = represented(b, big);
  const result = infix(represented(a, big), operator, name === "mod" ? nonZero(right) : right, { type, range, big });
  const signed = ranges.mayBeNegative(rangeOf(a)) || ranges.mayBeNegative(rangeOf(b));
  return signed && (name === "*" || name === "mod") ? withoutNegativeZero(result) : result;
}

/**
 * Daffodil does not round an xs:decimal or xs:integer to meet a double. Nor do we, where the double is a constant
 * that a decimal can stand for: the result is then rounded once, at the end.
 */
function meetsExactly(exact: TypedNode, floating: TypedNode): boolean {
  const value = isFloatType(floating.type) && constantOf(floating);
  return (exact.type === "decimal" || exact.type === "integer") && Number.isFinite(value) && value !== 0;
}

/** p/q + n is (p + nq)/q, so a length such as `bytes div 4 + 5` is still rounded without decimals. */
function offsetQuotient(name: ArithmeticOperator, a: TypedNode, b: TypedNode): TypedNode["quotientOf"] {
  const [fraction, whole] = a.quotientOf ? [a, b] : [b, a];
  if ((name !== "+" && name !== "-") || !fraction.quotientOf || !isIntegerType(whole.type)) return undefined;
  const [p, q] = fraction.quotientOf;
  if (q.kind !== "constant" || ![p, q].every((operand) => ranges.isSafe(rangeOf(operand)))) return undefined;
  const nq = arithmetic("*", whole, q);
  return [fraction === a ? arithmetic(name, p, nq) : arithmetic(name, nq, p), q];
}

export function arithmetic(name: ArithmeticOperator, left: TypedNode, right: TypedNode): TypedNode {
  const [a, b] = [left, right].map((operand) => numeric(operand, `the operator ${name}`));
  const type = commonType(a, b);
  if (isIntegerType(type)) return integerArithmetic(name, a, b, type);
  const { operator, decimal } = arithmeticOperators[name];
  // A variable divisor may be 0, which gives a double an infinity.
  const exactly = meetsExactly(a, b) || (["+", "-", "*"].includes(name) && meetsExactly(b, a));
  if (exactly && type === "double" && name !== "idiv") {
    return cast(call(decimal, [cast(a, "decimal"), cast(b, "decimal")], "decimal"), type);
  }
  const [x, y] = [cast(a, type), cast(b, type)];
  if (type === "decimal") {
    return { ...call(decimal, [x, y], name === "idiv" ? "integer" : type), quotientOf: offsetQuotient(name, a, b) };
  }
  if (name === "idiv") return call("integerDivideDoubles", [x, y], "integer");
  return cast(infix(x, operator, y, "double"), type);
}

export function negate(operand: TypedNode): TypedNode {
  if (isFloatType(operand.type)) return prefix("negate", operand, operand);
  return arithmetic("-", constant(0, "int"), operand);
}

function compareNumbers(operator: InfixOperator, a: TypedNode, b: TypedNode): TypedNode {
  const type = commonType(a, b);
  if (isIntegerType(type)) {
    const big = !ranges.isSafe(rangeOf(a)) || !ranges.isSafe(rangeOf(b));
    return infix(represented(a, big), operator, represented(b, big), "boolean");
  }
  const [x, y] = [cast(a, type), cast(b, type)];
  if (type !== "decimal" || operator === "===" || operator === "!==") return infix(x, operator, y, "boolean");
  return infix(call("compareValues", [type, x, y], "double"), operator, 0, "boolean");
}

export function compare(name: ComparisonOperator, a: TypedNode, b: TypedNode): TypedNode {
  const operator = comparisons[name];
  const equality = name === "eq" || name === "ne";
  const byOrder = (order: TypedNode): TypedNode => infix(order, operator, 0, "boolean");
  if (a.type === "never" || b.type === "never") return infix(a, ",", b, "boolean");
  if (isNumberType(a.type) && isNumberType(b.type)) return compareNumbers(operator, a, b);
  if (a.type === "anyURI" && b.type === "anyURI") throw new SchemaFault("the data of blobs cannot be compared");
  if (isText(a.type) && isText(b.type)) {
    return equality ? infix(a, operator, b, "boolean") : byOrder(call("compareStrings", [a, b], "double"));
  }
  if (a.type !== b.type) throw new SchemaFault(`${typeName(a)} cannot be compared with ${typeName(b)}`);
  if (isCalendarType(a.type)) return byOrder(call("compareCalendars", [a.type, a, b], "double"));
  if (a.type === "boolean") return infix(a, operator, b, "boolean");
  if (!equality) throw new SchemaFault(`the operator ${name} is not defined for ${typeName(a)}`);
  const equal = call("valuesEqual", [a.type, a, b], "boolean");
  return name === "eq" ? equal : prefix("!", equal, "boolean");
}

/** §18: left to right, and lazy. */
export function logic(name: "and" | "or", left: TypedNode, right: TypedNode): TypedNode {
  const [a, b] = [effectiveBoolean(left), effectiveBoolean(right)];
  return name === "and" ? conditional(a, b, false, "boolean") : conditional(a, true, b, "boolean");
}

export function choose(condition: TypedNode, a: TypedNode, b: TypedNode): TypedNode {
  const test = effectiveBoolean(condition);
  if (a.type === "never" || b.type === "never") return conditional(test, a, b, a.type === "never" ? b : a);
  if (isIntegerType(a.type) && isIntegerType(b.type)) {
    const type = fitsIn(a, b.type) ? b.type : fitsIn(b, a.type) ? a.type : commonType(a, b);
    const range = ranges.union(rangeOf(a), rangeOf(b));
    const big = !ranges.isSafe(range);
    return conditional(test, represented(a, big), represented(b, big), { type, range, big });
  }
  if (isNumberType(a.type) && isNumberType(b.type)) {
    const type = commonType(a, b);
    return conditional(test, cast(a, type), cast(b, type), type);
  }
  if (a.type === b.type || (isText(a.type) && isText(b.type))) return conditional(test, a, b, a);
  throw new SchemaFault(`the branches of an if must have like types, not ${typeName(a)} and ${typeName(b)}`);
}
