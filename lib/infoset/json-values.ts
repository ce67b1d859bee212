// Simple values in JSON.
import type { ElementInfo } from "../runtime/elements.js";
import { toLexical } from "../values/lexical.js";
import type { FloatType, Value } from "../values/types.js";
import type { ByteOutput } from "./byte-output.js";
import type { FloatStyle } from "./digits.js";
import { Escapes } from "./escapes.js";
import { ValueForm, writeValue } from "./value-forms.js";
import { BIG_INTEGER, DECIMAL, HEX, lexicalStyle, STRING } from "./value-kinds.js";

export const QUOTE = 0x22;

/** Controls are escaped though JSON does not ask for it, to keep them off a terminal. */
const escapes = new Escapes((text) =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`),
);

/** That of `String`, as far as it has no exponent and no more digits than a double. */
const scriptStyle: FloatStyle = { least: -6, greatest: 15, isLexical: false };

/** JSON has no number for NaN and the infinities, so they are the strings "NaN", "INF" and "-INF". */
function floatText(type: FloatType, value: number): string {
  if (!Number.isFinite(value)) return `"${toLexical(type, value)}"`;
  return type === "double" && value !== 0 ? String(value) : toLexical(type, value);
}

/** How the values of a type are written. */
export interface JsonForm {
  readonly form: ValueForm;
  readonly isQuoted: boolean;
}

/** @param bigNumbersAsStrings whether to quote the types of which a double cannot hold every value */
export function jsonFormOf(type: ElementInfo["type"], bigNumbersAsStrings: boolean): JsonForm {
  const form = new ValueForm(type, escapes, type === "double" ? scriptStyle : lexicalStyle, floatText);
  const { kind } = form;
  const isBigNumber = kind === BIG_INTEGER || kind === DECIMAL;
  return { form, isQuoted: kind === STRING || kind === HEX || (bigNumbersAsStrings && isBigNumber) };
}

export function writeJsonValue(output: ByteOutput, { form, isQuoted }: JsonForm, value: Value): void {
  if (isQuoted) output.byte(QUOTE);
  writeValue(output, form, value);
  if (isQuoted) output.byte(QUOTE);
}
