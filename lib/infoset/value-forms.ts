// Puts a simple value into the bytes of XML, JSON or CSV.
import type { ElementInfo } from "../runtime/elements.js";
import { toLexical } from "../values/lexical.js";
import type { FloatType, Value } from "../values/types.js";
import { writeBigInteger } from "./big-digits.js";
import { SHORT_TEXT, type ByteOutput } from "./byte-output.js";
import { writeFloat, writeInteger, type FloatStyle } from "./digits.js";
import { LONGEST_ESCAPE, writeEscaped, type Escapes } from "./escapes.js";
import { writeFragment } from "./fragment.js";
import { writeHex } from "./hex-digits.js";
import { BIG_INTEGER, BOOLEAN, booleanTexts, FLOAT, HEX, INTEGER, lexicalStyle, valueKindOf } from "./value-kinds.js";

/** The most bytes that `writeShortValue` writes. */
export const SHORT_VALUE = SHORT_TEXT * LONGEST_ESCAPE;

/** How the values of one type are written. */
export class ValueForm {
  readonly kind: number;

  /** @param floatText gives the few floats that cannot be written in that style */
  constructor(
    readonly type: ElementInfo["type"],
    readonly escapes: Escapes,
    readonly floatStyle: FloatStyle = lexicalStyle,
    readonly floatText: (type: FloatType, value: number) => string = toLexical,
  ) {
    this.kind = valueKindOf(type);
  }
}

export function writeValue(output: ByteOutput, form: ValueForm, value: Value): void {
  const { kind, type } = form;
  if (kind === INTEGER) output.integer(value as number);
  else if (typeof value === "string") output.escaped(value, form.escapes);
  else if (kind === BIG_INTEGER) output.bigInteger(value as bigint);
  else if (kind === HEX) output.hex(value as Uint8Array);
  else if (kind === BOOLEAN) output.fragment(booleanTexts[Number(value)]);
  else if (!output.float(type as FloatType, value as number, form.floatStyle))
    output.text(form.floatText(type as FloatType, value as number));
}

/** Writes to the stage, and gives where it ended. Gives -1 for a value that is long, unusual or nil. */
export function writeShortValue(at: number, form: ValueForm, value: Value | null): number {
  if (value === null) return -1;
  if (form.kind === INTEGER) return writeInteger(at, value as number);
  if (typeof value !== "string") return writeOtherValue(at, form, value);
  return value.length <= SHORT_TEXT ? writeEscaped(at, value, form.escapes) : -1;
}

function writeOtherValue(at: number, form: ValueForm, value: Value): number {
  const { kind } = form;
  if (kind === FLOAT) return writeFloat(at, form.type as FloatType, value as number, form.floatStyle);
  if (kind === BIG_INTEGER) return writeBigInteger(at, value as bigint);
  if (kind === BOOLEAN) return writeFragment(at, booleanTexts[Number(value)]);
  return (value as Uint8Array).length <= SHORT_VALUE / 2 ? writeHex(at, value as Uint8Array) : -1;
}
