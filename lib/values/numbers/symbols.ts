// §13.6: the textStandard... properties, which say what stands in the data for each symbol of the pattern.
import { SchemaFault } from "../../diagnostics/faults.js";
import { dataPattern, type ValuePattern } from "../patterns/index.js";
import { defined } from "../settings.js";
import { literalCharacter, literalText, parseLiteralList, whitespace, type LiteralPart } from "../string-literal.js";
import { isFloatType } from "../types.js";
import type { NumberPattern } from "./pattern.js";
import type { Rounding } from "./rounding.js";
import type { NumberProperty, NumberSettings } from "./settings.js";

export interface Symbols {
  /** Any is read; the first is written. */
  readonly decimal: readonly string[];
  readonly grouping: string | undefined;
  /** §13.6 allows no digit as a separator, and Daffodil does. Such a one is read as a digit, so it is never written. */
  readonly isDigit: { readonly decimal: boolean; readonly grouping: boolean };
  readonly exponent: string;
  readonly infinity: string | undefined;
  readonly nan: string | undefined;
  readonly zero: { readonly matcher: ValuePattern; readonly text: string } | undefined;
}

function decode<T>(settings: NumberSettings, name: NumberProperty, read: (text: string) => T): T {
  const text = defined(name, settings[name]);
  try {
    return read(text);
  } catch (error) {
    throw error instanceof SchemaFault ? new SchemaFault(`${name}: ${error.message}`) : error;
  }
}

function separators(text: string): string[] {
  const list = text.match(/[^ \t\r\n]+/g);
  if (list === null) throw new SchemaFault("The value cannot be empty");
  return list.map((each) => literalCharacter(each));
}

function word(text: string): string {
  if (text === "") throw new SchemaFault("The value cannot be empty");
  return literalText(text);
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** What each zero representation matches, and how it is written. */
function zeroReps(text: string): { source: string; text: string }[] {
  const part = (of: LiteralPart): { source: string; text: string } => {
    if (of.kind === "text") return { source: escaped(of.text), text: of.text };
    if (of.kind === "byte") throw new SchemaFault("A byte value entity is not allowed here");
    if (!of.name.startsWith("WSP")) throw new SchemaFault(`The character class %${of.name}; is not allowed here`);
    return { source: `[${whitespace.join("")}]${of.name.slice(3)}`, text: of.name === "WSP*" ? "" : " " };
  };
  return parseLiteralList(text).map((literal) => {
    const parts = literal.map(part);
    const written = parts.map((each) => each.text).join("");
    if (written === "") throw new SchemaFault("%WSP*; cannot stand alone");
    return { source: parts.map((each) => each.source).join(""), text: written };
  });
}

function zeroMatcher(zeros: { source: string }[], { ignoreCase }: NumberSettings): ValuePattern {
  const flags = ignoreCase === "yes" ? "i" : "";
  const pattern = dataPattern(`(?${flags}:${zeros.map((zero) => zero.source).join("|")})\\z`);
  return { test: (text) => pattern.match(text, true) >= 0 };
}

function checkDistinct(values: [NumberProperty, readonly (string | undefined)[]][]): void {
  const clashes = values.filter(([name, own]) =>
    values.some(([other, theirs]) => other !== name && own.some((text) => text && theirs.includes(text))),
  );
  if (clashes.length === 0) return;
  throw new SchemaFault(`These properties must have distinct values: ${clashes.map(([name]) => name).join(", ")}`);
}

export function symbolsOf(settings: NumberSettings, pattern: NumberPattern, { increment }: Rounding): Symbols {
  const float = isFloatType(settings.type);
  const pointNeeded =
    pattern.hasPoint || Boolean(pattern.exponent ?? pattern.significant) || (increment?.exponent ?? 0) < 0;
  // A decimal separator is recognized even where the pattern has none.
  const pointKnown = pointNeeded || Boolean(settings.textStandardDecimalSeparator);
  const decimal = pointKnown ? decode(settings, "textStandardDecimalSeparator", separators) : [];
  const grouping = pattern.grouping && decode(settings, "textStandardGroupingSeparator", literalCharacter);
  const exponent = decode(settings, "textStandardExponentRep", literalText);
  const infinity = float ? decode(settings, "textStandardInfinityRep", word) : undefined;
  const nan = float ? decode(settings, "textStandardNaNRep", word) : undefined;
  const zeros = decode(settings, "textStandardZeroRep", zeroReps);
  checkDistinct([
    ["textStandardDecimalSeparator", pointNeeded || float || settings.type === "decimal" ? decimal : []],
    ["textStandardGroupingSeparator", [grouping]],
    ["textStandardExponentRep", [exponent]],
    ["textStandardInfinityRep", [infinity]],
    ["textStandardNaNRep", [nan]],
    ["textStandardZeroRep", zeros.map((zero) => zero.text)],
  ]);
  return {
    decimal: decimal.filter((each) => each !== grouping && each !== exponent),
    grouping,
    isDigit: { decimal: /\d/.test(decimal.at(0) ?? ""), grouping: /\d/.test(grouping ?? "") },
    exponent,
    infinity,
    nan,
    zero: zeros.length > 0 ? { matcher: zeroMatcher(zeros, settings), text: zeros[0].text } : undefined,
  };
}
