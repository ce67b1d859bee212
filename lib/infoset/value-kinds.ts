// The ways in which the XML and JSON writers put a value into bytes.
import type { ElementInfo } from "../runtime/elements.js";
import { integerTypes, isFloatType, isIntegerType } from "../values/types.js";
import type { FloatStyle } from "./digits.js";
import { Fragment } from "./fragment.js";

/** Calendars and URIs too. */
export const STRING = 0;
export const INTEGER = 1;
export const BIG_INTEGER = 2;
export const DECIMAL = 3;
export const FLOAT = 4;
export const HEX = 5;
export const BOOLEAN = 6;

export function valueKindOf(type: ElementInfo["type"]): number {
  if (isIntegerType(type)) return integerTypes[type].big ? BIG_INTEGER : INTEGER;
  if (isFloatType(type)) return FLOAT;
  if (type === "decimal") return DECIMAL;
  if (type === "hexBinary") return HEX;
  return type === "boolean" ? BOOLEAN : STRING;
}

/** That of `toLexical`. */
export const lexicalStyle: FloatStyle = { least: -3, greatest: 6, isLexical: true };

/** By the value as a number. */
export const booleanTexts = [new Fragment("false"), new Fragment("true")];
