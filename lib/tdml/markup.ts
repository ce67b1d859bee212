// Lifts a part of a TDML file out, as a document of its own.
import { escapeAttribute } from "../infoset/xml-text.js";
import type { Namespaces, XmlElement } from "../xml/index.js";

/** Replaces the text from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function attribute(name: string, value: string): string {
  return ` ${name}="${escapeAttribute(value)}"`;
}

export function declarations(namespaces: Namespaces): string {
  const bindings = [...namespaces].filter(([prefix]) => prefix !== "xml");
  return bindings.map(([prefix, uri]) => attribute(prefix === "" ? "xmlns" : `xmlns:${prefix}`, uri)).join("");
}

/**
 * The element's content as written, after edits given in document order, between new tags. It keeps its line numbers,
 * so that messages point into the file that the user wrote.
 */
export function rewrap(element: XmlElement, startTag: string, edits: readonly Edit[], endTag: string): string {
  const { text } = element.document;
  const contentLine = element.line + text.slice(element.start, element.contentStart).split("\n").length - 1;
  let result = "\n".repeat(contentLine - 1) + startTag;
  let at = element.contentStart;
  for (const edit of edits) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, element.contentEnd) + endTag;
}
