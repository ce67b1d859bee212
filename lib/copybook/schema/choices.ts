// §15.1: the choice among the layouts of a REDEFINES, by the value of a field.
import { quote } from "../../diagnostics/errors.js";
import { nameOf, type Item } from "../layout/items.js";
import type { Condition } from "../layout/rules.js";
import { OptionError, type Settings } from "../settings.js";
import { pathTo, stringLiteral } from "./expressions.js";
import { nilValuesOf } from "./nil.js";
import { elementOf, type Branch, type ChoiceNode, type ElementNode } from "./nodes.js";
import { checkpoint, dfdl, sequence, tag, type Xml } from "./xml.js";
import { simpleTypeOf } from "./simple-types.js";

const conditionsOf = ({ alternative }: Branch): readonly Condition[] => alternative?.conditions ?? [];

const refusal = (field: Item, reason: string): OptionError =>
  new OptionError("redefines", `${nameOf(field)} ${reason}`);

/** A statement that tests the bytes ahead, which this encoding turns into characters one for one. */
export function lookAhead(statement: "assert" | "discriminator", pattern: string, message?: string): Xml {
  const test = tag(`dfdl:${statement}`, { testKind: "pattern", testPattern: `(?s)${pattern}`, message });
  return checkpoint(test, { encoding: "ISO-8859-1" });
}

function isText(field: Item, settings: Settings): boolean {
  return field.storage === undefined || simpleTypeOf(field.storage, settings).base === "string";
}

/** The values as the infoset would have them: text without its padding, and a number without leading zeros. */
function keysOf({ field, values }: Condition, settings: Settings): string[] {
  return values.map((value) => {
    const text = value.trimEnd();
    if (/\p{Cc}/u.test(text)) throw refusal(field, `cannot be tested for ${quote(value)}, which is not printable`);
    if (isText(field, settings) && text.length > field.size) throw refusal(field, `is too short for ${quote(value)}`);
    if (isText(field, settings)) return text;
    if (!/^\s*[+-]?\d+$/.test(text)) throw refusal(field, `is a number, and ${quote(value)} is not a whole one`);
    return String(BigInt(text));
  });
}

/** Low values pad text as often as spaces do, but they stay in the infoset. */
function paddedKeys(key: string, field: Item): string[] {
  const characters =
    field.storage?.kind === "text" && field.storage.encoding === "UTF-16BE" ? field.size / 2 : field.size;
  const literal = key.replaceAll("%", "%%").replace(/^\{|\s/g, (found) => `%#${found.charCodeAt(0)};`);
  return key.length < characters ? [literal, literal + "%NUL;".repeat(characters - key.length)] : [literal];
}

function bytesPattern(text: string, field: Item, { charset }: Settings): string {
  const bytes = charset.encode(text, true);
  if (!bytes) throw refusal(field, `cannot hold ${quote(text)} in ${charset.name}`);
  return Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
}

/** For a field that has not been parsed when the choice is made, since it lies in the layouts or after them. */
function patternTest(condition: Condition, choice: ChoiceNode, settings: Settings): string {
  const { field } = condition;
  const { storage, size } = field;
  const isDigits = storage?.kind === "display" && /^9+$/.test(storage.picture.symbols) && !storage.picture.signed;
  const isPlainText = storage === undefined || (storage.kind === "text" && !storage.justified);
  if (!(isDigits || isPlainText) || (storage && "encoding" in storage && storage.encoding))
    throw refusal(field, "does not come before the layouts, so it must be PIC X or PIC 9 with USAGE DISPLAY");
  const values = keysOf(condition, settings).map((key) => {
    const padding = key.length < size ? `[${bytesPattern(" \0", field, settings)}]{${size - key.length}}` : "";
    return isDigits
      ? bytesPattern(key.padStart(size, "0"), field, settings)
      : bytesPattern(key, field, settings) + padding;
  });
  const distance = field.offset - choice.offset;
  return `${distance > 0 ? `.{${distance}}` : ""}(?:${values.join("|")})`;
}

function keyElement({ field }: Condition, choice: ChoiceNode, settings: Settings): ElementNode {
  const element = elementOf(field, choice.parent);
  if (!element) throw refusal(field, "is a group, in another table, or in a layout that is not taken");
  if (/hexBinary|float|double/.test(simpleTypeOf(element.storage!, settings).base))
    throw refusal(field, "is neither text nor a whole number");
  return element;
}

function expressionTest(condition: Condition, choice: ChoiceNode, settings: Settings): string {
  const { field } = condition;
  const element = keyElement(condition, choice, settings);
  const path = pathTo(element, { element: choice.parent });
  const keys = keysOf(condition, settings);
  if (isText(field, settings)) {
    const padded = keys.flatMap((key) => paddedKeys(key, field).slice(1));
    const decoded = padded.map((literal) => `dfdl:decodeDFDLEntities(${stringLiteral(literal)})`);
    return [...keys.map(stringLiteral), ...decoded].map((value) => `${path} eq ${value}`).join(" or ");
  }
  const test = keys.map((key) => `${path} eq ${key}`).join(" or ");
  const present = element.branch ? `if (fn:not(fn:exists(${path}))) then fn:false() else ` : "";
  const notNil = nilValuesOf(element, settings) ? `if (fn:nilled(${path})) then fn:false() else ` : "";
  return present || notNil ? `(${present}${notNil}${test})` : test;
}

function discriminators(branch: Branch, choice: ChoiceNode, settings: Settings): Xml[] {
  const conditions = conditionsOf(branch);
  const ahead = conditions.filter(({ field }) => field.offset >= choice.offset);
  if (conditions.length === 0) return [];
  if (ahead.length === 0) {
    const test = conditions.map((condition) => expressionTest(condition, choice, settings)).join(" or ");
    return [checkpoint(tag("dfdl:discriminator", { test: `{ ${test} }` }))];
  }
  if (ahead.length < conditions.length)
    throw refusal(ahead[0].field, "does not come before its layout, so it must be the only field that chooses it");
  return [lookAhead("discriminator", ahead.map((condition) => patternTest(condition, choice, settings)).join("|"))];
}

function checkDistinct(conditions: readonly (readonly Condition[])[], settings: Settings): void {
  const seen = new Set<string>();
  for (const ofBranch of conditions) {
    const values = ofBranch.flatMap((each) => keysOf(each, settings).map((key) => `${nameOf(each.field)}=${key}`));
    const repeated = values.find((value) => seen.has(value));
    if (repeated) throw new OptionError("redefines", `${repeated} chooses two layouts of one area`);
    for (const value of values) seen.add(value);
  }
}

/** A branch key cannot be empty, and Daffodil fails on one with a percent sign. */
const isBranchKey = (key: string): boolean => /^[^%]+$/.test(key);

/** §15.1.2: a key takes the parser straight to its branch, but there can be no branch for all other values. */
function canDispatch(choice: ChoiceNode, settings: Settings): boolean {
  const conditions = choice.branches.map(conditionsOf);
  if (conditions.some((ofBranch) => ofBranch.length === 0)) return false;
  const { field } = conditions[0][0];
  const isKey = (each: Condition): boolean => each.field === field && keysOf(each, settings).every(isBranchKey);
  return field.offset < choice.offset && conditions.flat().every(isKey);
}

export function choiceOf(choice: ChoiceNode, contents: readonly Xml[][], settings: Settings): Xml {
  const conditions = choice.branches.map(conditionsOf);
  checkDistinct(conditions, settings);
  if (!canDispatch(choice, settings)) {
    const branches = choice.branches.map((branch, at) => [
      ...discriminators(branch, choice, settings),
      ...contents[at],
    ]);
    return tag(
      "xs:choice",
      {},
      branches.map((content) => sequence(content)),
    );
  }
  const { field } = conditions[0][0];
  const path = pathTo(keyElement(conditions[0][0], choice, settings), { element: choice.parent });
  const branches = conditions.map((ofBranch, at) => {
    const keys = ofBranch.flatMap((condition) => keysOf(condition, settings));
    const literals = isText(field, settings) ? keys.flatMap((key) => paddedKeys(key, field)) : keys;
    return sequence(contents[at], { choiceBranchKey: [...new Set(literals)].join(" ") });
  });
  return tag("xs:choice", dfdl({ choiceDispatchKey: `{ xs:string(${path}) }` }), branches);
}
