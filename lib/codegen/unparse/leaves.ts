// The value at the head of the queue, as the code of a simple element takes it.
import type { SimpleContent } from "../../regions/grammar.js";
import { fixedBits } from "../../regions/shape.js";
import { integerBounds } from "../../values/lexical.js";
import {
  integerTypes,
  isCalendarType,
  isFloatType,
  isIntegerType,
  type NumberType,
  type PrimitiveType,
} from "../../values/types.js";
import { js, type Code } from "../code.js";
import type { UnparseContext } from "./context.js";
import { head, u } from "./state.js";

/** A longer number has its digits checked against the limit. */
const UNCHECKED_BITS = 64;

/** Whether `head.value` is already a value of the type. Only a LEAF has one. */
function isNatural(type: PrimitiveType): Code | undefined {
  if (type === "string" || type === "boolean") return js`typeof ${head.value} === ${type}`;
  if (type === "hexBinary") return js`${head.value} instanceof Uint8Array`;
  if (type === "double") return js`typeof ${head.value} === "number"`;
  if (!isIntegerType(type)) return undefined;
  const { min, max } = integerBounds[type];
  const { big, signed } = integerTypes[type];
  if (!big) return js`Number.isInteger(${head.value}) && ${head.value} >= ${min} && ${head.value} <= ${max}`;
  const narrow = signed ? js`BigInt.asIntN` : js`BigInt.asUintN`;
  return js`typeof ${head.value} === "bigint" && ${narrow}(${UNCHECKED_BITS}, ${head.value}) === ${head.value}`;
}

const ruleOf = ({ unit }: UnparseContext, type: PrimitiveType): Code =>
  unit.constant("numerals", new unit.helpers.NumeralRule(type as NumberType));

function converted(c: UnparseContext, type: PrimitiveType, isKept: boolean): Code {
  if (type === "string") return u.stringLeaf();
  if (type === "boolean") return u.booleanLeaf();
  if (type === "hexBinary") return u.hexLeaf(isKept);
  if (type === "decimal") return u.decimalLeaf();
  if (isFloatType(type)) return u.floatLeaf(ruleOf(c, type));
  if (!isIntegerType(type)) return u.leaf(type);
  if (integerTypes[type].big) return u.bigIntegerLeaf(type);
  return u.integerLeaf(type, integerBounds[type].max, integerBounds[type].min);
}

export function leafValue(c: UnparseContext, type: PrimitiveType, isKept = true): Code {
  const natural = isNatural(type);
  return natural ? js`${natural} ? ${head.value} : ${converted(c, type, isKept)}` : converted(c, type, isKept);
}

/** Whether its writer can take a `Numeral` in place of a value, and gains by that. */
export function takesNumeral({ type, representation: rep }: SimpleContent): boolean {
  if (rep.kind === "text")
    return rep.converter?.factory === "standardNumber" && rep.converter.settings.textStandardBase === "10";
  if (rep.kind === "bytes") return rep.converter.factory === "packedNumber";
  return rep.kind === "integer" && (type === "decimal" || (isIntegerType(type) && integerTypes[type].big));
}

/** For content that is written at once, and whose value is used for nothing else: that may stay in the reader's bytes. */
export function passingValue(c: UnparseContext, content: SimpleContent): Code {
  const { type, representation: rep } = content;
  const value = leafValue(c, type, false);
  if (takesNumeral(content)) return js`${u.numeralLeaf(ruleOf(c, type))} ?? (${value})`;
  // The error for too few nibbles shows the value as it is given.
  const hasOddNibble = rep.kind === "bytes" && (fixedBits(content) ?? 0) % 8 !== 0;
  if (isCalendarType(type) && !hasOddNibble) return js`${u.calendarLeaf(type)} ?? ${value}`;
  const isPlainText = rep.kind === "text" && rep.converter === undefined && type === "string";
  return isPlainText ? js`${head.value} === ${head.inPlace} ? ${head.value} : ${value}` : value;
}

export const orNull = (value: Code, nillable: boolean): Code =>
  nillable ? js`${head.value} === null ? null : ${value}` : value;
