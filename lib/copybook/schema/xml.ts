// XML for people to read: indented, with long lines folded.
import { printable } from "../../diagnostics/errors.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly Xml[];
}

export type Xml = Tag | { readonly comment: string };

const WIDTH = 120;
const INDENT = "  ";

export function tag(name: string, attributes: Attributes = {}, children: readonly Xml[] = []): Xml {
  return { name, attributes, children };
}

export const comment = (text: string): Xml => ({ comment: text });

/** The properties as attributes of a schema component. */
export function dfdl(properties: Attributes): Attributes {
  return Object.fromEntries(Object.entries(properties).map(([name, value]) => [`dfdl:${name}`, value]));
}

export function annotation(...statements: Xml[]): Xml {
  return tag("xs:annotation", {}, [tag("xs:appinfo", { source: "http://www.ogf.org/dfdl/" }, statements)]);
}

export const sequence = (content: readonly Xml[], properties: Attributes = {}): Xml =>
  tag("xs:sequence", dfdl(properties), content);

/** §7.2, §7.3: a statement that is evaluated at one place among the children of a sequence. */
export const checkpoint = (statement: Xml, properties?: Attributes): Xml =>
  sequence([annotation(statement)], properties);

export function complexElement(attributes: Attributes, content: readonly Xml[], statements: Xml[] = []): Xml {
  const type = tag("xs:complexType", {}, [sequence(content)]);
  const children = statements.length > 0 ? [annotation(...statements), type] : [type];
  return tag("xs:element", { ...attributes, "dfdl:lengthKind": attributes["dfdl:lengthKind"] ?? "implicit" }, children);
}

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", '"': "&quot;" };

const escaped = (value: string): string =>
  value.replace(/[&<"\t\n\r]/g, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`);

/** A comment can hold neither two hyphens in a row nor every character. */
const commentText = (text: string): string =>
  printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/-(?=-)/g, "\u2011");

function folded(start: string, words: readonly string[], margin: string): string {
  const lines = [start];
  for (const [at, word] of words.entries()) {
    if (at > 0 && lines.at(-1)!.length + word.length + 3 > WIDTH) lines.push(margin);
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}

export function render(xml: Xml, indent = ""): string {
  if ("comment" in xml) return `${folded(`${indent}<!--`, commentText(xml.comment).split(" "), `${indent}    `)} -->`;
  const { name, attributes, children } = xml;
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}="${escaped(String(value))}"`,
  );
  const start = folded(`${indent}<${name}`, written, indent + " ".repeat(name.length + 1));
  if (children.length === 0) return `${start}/>`;
  return [`${start}>`, ...children.map((child) => render(child, indent + INDENT)), `${indent}</${name}>`].join("\n");
}
