// Compares a parser's events with an expected infoset: local names, order, nils, and values by their types.
import { readFileSync } from "node:fs";
import { quote } from "../diagnostics/errors.js";
import type { ParserEvent } from "../index.js";
import { restoreText, xsiNamespace } from "../infoset/xml-text.js";
import { calendarFields } from "../values/calendars/xsd.js";
import { fromLexical, toLexical, valuesEqual } from "../values/lexical.js";
import { isCalendarType, type PrimitiveType, type Value } from "../values/types.js";
import { attributeValue, type XmlElement } from "../xml/index.js";
import { compareData } from "./document.js";
import type { Suite } from "./suite.js";

interface Node {
  readonly name: string;
  readonly type: PrimitiveType | "complex";
  readonly children: Node[];
  value?: Value | null;
}

function treesOf(events: readonly ParserEvent[]): Node[] {
  const open: Node[] = [{ name: "", type: "complex", children: [] }];
  for (const event of events) {
    const { type, element } = event;
    const current = open[open.length - 1];
    if (type === "value") current.value = event.value;
    else if (type === "endElement") open.pop();
    else {
      const node = { name: element.name, type: element.type, children: [] };
      current.children.push(node);
      open.push(node);
    }
  }
  return open[0].children;
}

function sameValue(type: PrimitiveType, lexical: string, actual: Value): boolean {
  const expected = fromLexical(type, lexical);
  if (expected === undefined || !valuesEqual(type, expected, actual)) return false;
  if (!isCalendarType(type)) return true;
  // In XSD, a value with a time zone never equals one without.
  const zoned = (value: Value): boolean => calendarFields(type, value as string).offset !== undefined;
  return zoned(expected) === zoned(actual);
}

function compareText(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined;
  let at = 0;
  while (expected[at] === actual[at]) at++;
  const from = at < 60 ? 0 : at - 20;
  const place = from === 0 ? "" : `from character ${from}, `;
  return `${place}expected ${quote(expected.slice(from))} but got ${quote(actual.slice(from))}`;
}

/** Daffodil's mapping of a string to XML also turns CR and CRLF into LF, so an expected string may have them so. */
function compareString(expected: string, actual: string): string | undefined {
  return expected === actual.replace(/\r\n?/g, "\n") ? undefined : compareText(expected, actual);
}

function compareBlob(name: string, url: string, suite: Suite): string | undefined {
  const expected = name.startsWith("file:") ? readFileSync(new URL(name)) : suite.read(name, "blob");
  const actual = readFileSync(new URL(url));
  const document = { bytes: expected, bitLength: 8 * expected.length, lsbFirst: false };
  return compareData(document, { bytes: actual, bitLength: 8 * actual.length });
}

/** Compares all but the children of a complex element. */
function compareContent(expected: XmlElement, { type, value }: Node, suite: Suite): string | undefined {
  const { text, children } = expected;
  const nilled = /^\s*(true|1)\s*$/.test(attributeValue(expected, "nil", xsiNamespace) ?? "");
  if (value === null)
    return nilled ? undefined : `expected ${children.length > 0 ? "children" : quote(text)} but got nil`;
  if (type === "complex") {
    if (!nilled && text.trim() === "") return undefined;
    return `expected ${nilled ? "nil" : quote(text)} but got a complex element`;
  }
  if (value === undefined) return "the element has no value";
  const actual = toLexical(type, value);
  if (nilled || children.length > 0) return `expected ${nilled ? "nil" : "children"} but got ${quote(actual)}`;
  if (type === "string") return compareString(restoreText(text), restoreText(actual));
  if (type === "anyURI" && actual.startsWith("file:")) return compareBlob(text.trim(), actual, suite);
  if (sameValue(type, text, value)) return undefined;
  return `${compareText(text.trim(), actual) ?? `${quote(actual)} is not valid`} (xs:${type})`;
}

function compareChildren(
  expected: readonly XmlElement[],
  actual: readonly Node[],
  path: string,
  suite: Suite,
): string | undefined {
  let occurrence = 0;
  for (let at = 0; at < Math.max(expected.length, actual.length); at++) {
    const [wanted, found] = [expected[at]?.name, actual[at]?.name];
    if (wanted !== found) {
      const describe = (name: string | undefined): string => (name === undefined ? "no more" : `the element ${name}`);
      const after = at === 0 ? "" : `after ${expected[at - 1].name}${occurrence > 1 ? `[${occurrence}]` : ""}, `;
      return `${path || "/"}: ${after}expected ${describe(wanted)} but got ${describe(found)}`;
    }
    occurrence = expected[at - 1]?.name === wanted ? occurrence + 1 : 1;
    const here = `${path}/${wanted}${occurrence > 1 || expected[at + 1]?.name === wanted ? `[${occurrence}]` : ""}`;
    const difference = compareContent(expected[at], actual[at], suite);
    if (difference !== undefined) return `${here}: ${difference}`;
    const below = compareChildren(expected[at].children, actual[at].children, here, suite);
    if (below !== undefined) return below;
  }
  return undefined;
}

/** The first difference with its path, or undefined if there is none. */
export function compareInfoset(expected: XmlElement, events: readonly ParserEvent[], suite: Suite): string | undefined {
  return compareChildren([expected], treesOf(events), "", suite);
}
