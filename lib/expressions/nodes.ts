// Builders of typed nodes. Each folds at once if its operands are constant.
import { ProcessingFault, SchemaFault } from "../diagnostics/faults.js";
import * as fn from "../runtime/functions/index.js";
import { integerTypes, isIntegerType, type IntegerType, type PrimitiveType, type Value } from "../values/types.js";
import type { Form, Helper, InfixOperator, PrefixOperator, Range, StaticType, TypedNode } from "./model.js";
import { rangeOfType, unbounded } from "./ranges.js";

/** A node, or a constant that a helper takes as it is. */
export type Operand = TypedNode | string | number | bigint | boolean;

/** A type by name stands for any `Value` of it. */
export type Result = StaticType | PrimitiveType;

// The operands are typed as numbers, but each operator means for bigints and strings what it means in JavaScript.
const infixOperators: Record<InfixOperator, (a: number, b: number) => Value> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  ",": (_, b) => b,
};

const prefixOperators: Record<PrefixOperator, (a: number) => Value> = {
  negate: (a) => -a,
  "!": (a) => !a,
  "~": (a) => ~a,
  Number,
  BigInt,
  String,
  "Math.abs": Math.abs,
  "Math.ceil": Math.ceil,
  "Math.floor": Math.floor,
  "Math.fround": Math.fround,
  "Math.trunc": Math.trunc,
};

export function staticType(result: Result): StaticType {
  if (typeof result !== "string") return { type: result.type, range: result.range, big: result.big };
  if (!isIntegerType(result)) return { type: result };
  return { type: result, range: rangeOfType(result), big: integerTypes[result].big };
}

/** An integer of any type that is known to fit in a `number`. */
export function small(type: IntegerType, range: Range): StaticType {
  return { type, range, big: false };
}

export const rangeOf = (node: StaticType): Range => node.range ?? unbounded;

export function constant(value: Value, result: Result): TypedNode {
  const { type } = staticType(result);
  if (!isIntegerType(type)) return { kind: "constant", value, type };
  const exact = BigInt(value as number | bigint);
  return { kind: "constant", value, type, range: { min: exact, max: exact }, big: typeof value === "bigint" };
}

export function constantOf(node: TypedNode): Value | undefined {
  return node.kind === "constant" ? node.value : undefined;
}

export const isLiteral = (node: TypedNode): boolean => node.kind === "constant" && node.isLiteral === true;

/** The same computation under another type. */
export function retyped(node: TypedNode, result: Result): TypedNode {
  return node.kind === "constant" ? constant(node.value, result) : { ...node, ...blank, ...staticType(result) };
}

const blank = { range: undefined, big: undefined };

export function node(form: Form, result: Result): TypedNode {
  return { ...form, ...staticType(result) };
}

function asNode(operand: Operand): TypedNode {
  if (typeof operand === "object") return operand;
  if (typeof operand === "string") return constant(operand, "string");
  if (typeof operand === "boolean") return constant(operand, "boolean");
  return constant(operand, typeof operand === "bigint" ? "integer" : "double");
}

function folded(form: Form & { args: readonly TypedNode[] }, result: Result, evaluate: unknown): TypedNode {
  const unfolded = node(form, result);
  if (!form.args.every((arg) => arg.kind === "constant" || arg.fault !== undefined)) return unfolded;
  const fault = form.args.find((arg) => arg.fault !== undefined)?.fault;
  if (fault !== undefined) return { ...unfolded, fault };
  try {
    return constant((evaluate as (...args: unknown[]) => Value)(...form.args.map(constantOf)), result);
  } catch (error) {
    if (error instanceof ProcessingFault || error instanceof SchemaFault) return { ...unfolded, fault: error.message };
    throw error;
  }
}

export function infix(left: Operand, operator: InfixOperator, right: Operand, result: Result): TypedNode {
  return folded({ kind: "infix", operator, args: [asNode(left), asNode(right)] }, result, infixOperators[operator]);
}

export function prefix(operator: PrefixOperator, operand: TypedNode, result: Result): TypedNode {
  return folded({ kind: "prefix", operator, args: [operand] }, result, prefixOperators[operator]);
}

export function call(helper: Helper, args: readonly Operand[], result: Result): TypedNode {
  return folded({ kind: "call", helper, args: args.map(asNode) }, result, fn[helper]);
}

/** A call that is made for its effect, or whose result is no `Value`, and so is never folded. */
export function lazyCall(helper: Helper, args: readonly Operand[], result: Result): TypedNode {
  return node({ kind: "call", helper, args: args.map(asNode) }, result);
}

/** Evaluates one branch only. Both must already have the type of the result. */
export function conditional(test: TypedNode, then: Operand, otherwise: Operand, result: Result): TypedNode {
  if (test.kind === "constant") return retyped(asNode(test.value ? then : otherwise), result);
  return { ...node({ kind: "if", args: [test, asNode(then), asNode(otherwise)] }, result), fault: test.fault };
}

/** Refuses an expression that needs no data and fails. */
export function checkedNow(checked: TypedNode): TypedNode {
  if (checked.fault !== undefined) throw new SchemaFault(checked.fault);
  return checked;
}
