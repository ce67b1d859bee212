// Daffodil's functions, in the dfdlx: and daf: namespaces.
import { integerTypes, isIntegerType, type IntegerType } from "../../values/types.js";
import { cast, castToCount, castToValue, represented, typeName } from "../casts.js";
import type { TypedNode } from "../model.js";
import { call, constant, infix, isLiteral, lazyCall, node, prefix, rangeOf, small, staticType } from "../nodes.js";
import { sizeType, targetsOf } from "../paths.js";
import { isWithin, mayBeNegative, narrowed, rangeOfType, safeRange, sizeRange, unbounded } from "../ranges.js";
import type { Selection } from "../scope.js";
import { builtin, helper, type Builtin, type Call, type FunctionTable } from "./builtin.js";
import { xpathFunctions } from "./xpath.js";

interface Word {
  readonly type: IntegerType;
  readonly bits: number;
  readonly signed: boolean;
}

function wordOf(value: TypedNode, use: Call): Word {
  const { type } = value;
  const bits = isIntegerType(type) ? integerTypes[type].bits : undefined;
  if (!isIntegerType(type) || bits === undefined) {
    return use.refuse(`needs xs:long, xs:unsignedLong or a subtype of one, not ${typeName(value)}`);
  }
  return { type, bits, signed: integerTypes[type].signed };
}

/** Keeps the bits of the word. JavaScript's operators give a signed 32-bit number, or a bigint of any size. */
function wrapped(value: TypedNode, { type, bits, signed }: Word): TypedNode {
  if (bits === 64) return call(signed ? "wrapLong" : "wrapUnsignedLong", [value], type);
  if (bits === 32) return signed ? value : infix(value, ">>>", 0, type);
  if (!signed) return infix(value, "&", 2 ** bits - 1, type);
  return infix(infix(value, "<<", 32 - bits, "int"), ">>", 32 - bits, type);
}

/** The wider of two words. A literal has no width or sign of its own, so it takes the other's if it fits. */
function commonWord(a: TypedNode, b: TypedNode, use: Call): Word {
  const adopts = (literal: TypedNode, other: TypedNode): boolean =>
    isLiteral(literal) &&
    !wordOf(other, use).signed &&
    isWithin(rangeOf(literal), rangeOfType(wordOf(other, use).type));
  if (!isLiteral(b) && adopts(a, b)) return wordOf(b, use);
  if (!isLiteral(a) && adopts(b, a)) return wordOf(a, use);
  const [x, y] = [wordOf(a, use), wordOf(b, use)];
  if (x.signed !== y.signed) use.refuse(`needs two signed or two unsigned types, not xs:${x.type} and xs:${y.type}`);
  return x.bits >= y.bits ? x : y;
}

function bitwise(operator: "&" | "|" | "^"): Builtin {
  return builtin(2, (use) => {
    const operands = use.values();
    const word = commonWord(operands[0], operands[1], use);
    // A long whose range fits in 32 bits needs no bigint.
    const narrow = operands.every((operand) => isWithin(rangeOf(operand), rangeOfType("int")));
    const big = word.bits === 64 && !narrow;
    const [a, b] = operands.map((operand) => represented(cast(operand, word.type), big));
    const masks = operator === "&" ? [a, b].map(rangeOf).filter((range) => !mayBeNegative(range)) : [];
    const widest = narrowed(rangeOfType(word.type), narrow ? rangeOfType("int") : unbounded);
    const range = masks.reduce((all, { max }) => narrowed(all, { min: 0n, max }), widest);
    const result = { type: word.type, range, big };
    if (narrow || word.type !== "unsignedInt") return infix(a, operator, b, result);
    return infix(infix(a, operator, b, "int"), ">>>", 0, result);
  });
}

function bitNot(use: Call): TypedNode {
  const value = use.value(0);
  const word = wordOf(value, use);
  const inverted = prefix("~", castToValue(value, word.type), word.type);
  return word.signed ? inverted : wrapped(inverted, word);
}

function shift(direction: "left" | "right"): Builtin {
  return builtin(2, (use) => {
    const operand = use.value(0);
    const word = wordOf(operand, use);
    const value = castToValue(operand, word.type);
    const range = { min: 0n, max: BigInt(word.bits - 1) };
    const checked = call("shiftCount", [castToCount(use.integer(1), safeRange), word.bits], small("int", range));
    const count = represented(checked, word.bits === 64);
    if (direction === "left") return wrapped(infix(value, "<<", count, word.type), word);
    return infix(value, word.type === "unsignedInt" ? ">>>" : ">>", count, word.type);
  });
}

function lookAhead(use: Call): TypedNode {
  const [offset, size] = [0, 1].map((i) => castToCount(use.value(i), safeRange));
  const limit = use.scope.context.tunables.maxLookaheadFunctionBits;
  const bits = use.warnIfFailing(call("lookAheadBits", [offset, size, limit], sizeType));
  const max = bits.kind === "constant" ? (1n << BigInt(bits.value as number)) - 1n : undefined;
  const result = { ...staticType("nonNegativeInteger"), range: { min: 0n, max } };
  const lsbFirst = use.scope.context.property?.("bitOrder")?.value === "leastSignificantBitFirst";
  const byteOrder = use.scope.property("byteOrder") ?? constant("bigEndian", "string");
  const form = { kind: "lookAhead", args: [offset, bits, cast(byteOrder, "string")], lsbFirst } as const;
  return { ...node(form, result), fault: bits.fault };
}

function currentPosition(use: Call): TypedNode {
  const unit = use.warnIfFailing(call("positionUnit", [use.as(0, "string")], sizeType));
  return call("position", [node({ kind: "currentPosition" }, sizeType), unit], small("long", sizeRange));
}

function traceValue(use: Call): TypedNode {
  const value = use.value(0);
  return value.type === "never" ? value : lazyCall("trace", [value.type, value, use.as(1, "string")], value);
}

/** An element that is wanted as such is traced by its name. */
function traceSelection(use: Call): Selection | undefined {
  const selection = use.scope.selection(use.args[0]);
  if (!selection) return undefined;
  const name = constant(targetsOf(selection, use.scope)[0].name, "string");
  const effect = lazyCall("trace", ["string", name, use.as(1, "string")], "string");
  return { ...selection, effect: selection.effect ? infix(selection.effect, ",", effect, "string") : effect };
}

export const extensionFunctions: FunctionTable = {
  bitAnd: bitwise("&"),
  bitOr: bitwise("|"),
  bitXor: bitwise("^"),
  bitNot: builtin(1, bitNot),
  leftShift: shift("left"),
  rightShift: shift("right"),
  doubleFromRawLong: helper("doubleFromRawLong", ["long"], "double"),
  doubleToRawLong: helper("doubleToRawLong", ["double"], "long"),
  lookAhead: builtin(2, lookAhead),
  currentPosition: builtin(1, currentPosition),
  trace: { arity: [2, 2], value: traceValue, selection: traceSelection },
  error: xpathFunctions.error,
};
