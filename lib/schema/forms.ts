// The lexical forms of attribute and property values (§6.3).
import { quote } from "../diagnostics/errors.js";
import { suggestion } from "../diagnostics/suggestion.js";
import type { SchemaText } from "./components.js";

/** Gives what is wrong with a value, as a clause that follows its name, or undefined. */
export type Form = (value: string) => string | undefined;

/** §6.3.2, §18.3: a leading { opens an expression, unless it is doubled. */
export function isExpression(text: string | SchemaText): boolean {
  return /^[ \t\r\n]*\{(?!\{)/.test(typeof text === "string" ? text : text.value);
}

/** §6.3.2: the text of a value that is not an expression. */
export function constantText(value: string): string {
  return value.startsWith("{{") ? value.slice(1) : value;
}

export function words(list: string): string[] {
  return list.match(/[^ \t\r\n]+/g) ?? [];
}

export function matching(pattern: RegExp, expected: string): Form {
  return (value) => (pattern.test(value.trim()) ? undefined : `must be ${expected}, not ${quote(value)}`);
}

export function oneOf(list: string): Form {
  const values = words(list);
  return (value) => {
    if (values.includes(value.trim())) return undefined;
    return `must be one of ${values.join(", ")}, not ${quote(value)}${suggestion(value, values)}`;
  };
}

export function integerIn(minimum: number, maximum: number): Form {
  return (value) => {
    if (/^\s*[+-]?\d+\s*$/.test(value) && Number(value) >= minimum && Number(value) <= maximum) return undefined;
    const range = maximum === Infinity ? `of at least ${minimum}` : `from ${minimum} to ${maximum}`;
    return `must be an integer ${range}, not ${quote(value)}`;
  };
}

export function orKeyword(form: Form, keyword: string): Form {
  return (value) =>
    value.trim() === keyword ? undefined : form(value)?.replace("must be", `must be ${quote(keyword)} or`);
}

const name = String.raw`[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}_.\u00b7-]*`;

/** A RegExp with Unicode properties is slow to compile, and most schemas never need it. */
function unlessAscii(form: Form, ascii: RegExp): Form {
  return (value) => (ascii.test(value) ? undefined : form(value));
}

export const anyText: Form = () => undefined;
export const nonEmpty: Form = (value) => (value === "" ? "must not be empty" : undefined);
export const ncName = unlessAscii(matching(new RegExp(`^${name}$`, "u"), "a name with no prefix"), /^[A-Z_][\w.-]*$/i);
export const qName = unlessAscii(
  matching(new RegExp(`^(${name}:)?${name}$`, "u"), "a qualified name"),
  /^([A-Z_][\w.-]*:)?[A-Z_][\w.-]*$/i,
);
export const xsdBoolean = oneOf("true false 1 0");
export const count = integerIn(0, Infinity);
export const expression = matching(/^\{(?!\{).*\}$/s, "an expression in braces");

export function isTrue(value: string | undefined): boolean {
  return value?.trim() === "true" || value?.trim() === "1";
}
