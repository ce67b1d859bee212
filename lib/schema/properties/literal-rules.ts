// §6.3.1: what each kind of property allows in its string literals. A rule throws a SchemaFault.
import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import { literalCharacter, literalText, newlines, parseLiteral } from "../../values/string-literal.js";
import { words } from "../forms.js";

export type LiteralRule = (value: string) => void;

function fault(message: string): never {
  throw new SchemaFault(message);
}

function single(rule: (value: string) => unknown): LiteralRule {
  return (value) => {
    if (/[ \t\r\n]/.test(value)) fault(`whitespace must be written as an entity, such as %SP;, in ${quote(value)}`);
    rule(value);
  };
}

function whitespaceEntity(whitespace: string): string {
  if (/[\r\n]/.test(whitespace)) return "%NL;";
  return whitespace.includes("\t") ? "%HT;" : "%SP;";
}

function listOf(rule: (value: string) => unknown, { mayBeEmpty = false } = {}): LiteralRule {
  return (value) => {
    if (value === "" && !mayBeEmpty) fault("it must not be empty");
    if (/^[ \t\r\n]+$/.test(value)) {
      fault(
        `${quote(value)} is only whitespace; to match whitespace, use an entity such as ${whitespaceEntity(value)}`,
      );
    }
    for (const word of words(value)) rule(word);
  };
}

/** @param banned names of character classes, and "byte" for byte value entities */
function without(...banned: string[]): LiteralRule {
  return (value) => {
    for (const part of parseLiteral(value)) {
      if (!banned.includes(part.kind === "class" ? part.name : part.kind)) continue;
      fault(`${part.kind === "class" ? `%${part.name};` : "a byte value entity"} is not allowed in ${quote(value)}`);
    }
  };
}

export const text = single(literalText);
export const nonEmptyText = single((value) => literalText(value) || fault("it must not be empty"));
export const texts = listOf(literalText);
export const optionalTexts = listOf(literalText, { mayBeEmpty: true });
export const character = single(literalCharacter);
export const optionalCharacter = single((value) => value === "" || literalCharacter(value));
export const characters = listOf(literalCharacter);
export const optionalCharacters = listOf(literalCharacter, { mayBeEmpty: true });
export const delimiters = listOf(parseLiteral, { mayBeEmpty: true });
export const separators = listOf(without("ES"), { mayBeEmpty: true });
export const zeroReps = listOf(without("byte", "NL", "ES"), { mayBeEmpty: true });

export const characterOrByte = single((value) => {
  const parts = parseLiteral(value);
  if (parts.length !== 1 || parts[0].kind !== "byte") literalCharacter(value);
});

export const newline = single((value) => {
  if (!newlines.includes(literalText(value))) fault(`${quote(value)} is not %CR;, %LF;, %CR;%LF;, %NEL; or %LS;`);
});

export function numberBase(value: string): void {
  if (![2, 8, 10, 16].includes(Number(value))) fault(`it must be 2, 8, 10 or 16, not ${quote(value)}`);
}

/** The rest depends on dfdl:nilKind. */
export const nilValues = listOf(() => undefined);
