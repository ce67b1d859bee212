// What character classes mean in XML Schema part 2, appendix F.
import { SchemaFault } from "../../diagnostics/faults.js";
import { blockNamed } from "./blocks.js";
import { complement, type Leaf, propertySource, rangeSource } from "./sets.js";
import type { CharacterSet } from "./tree.js";

const r = String.raw;

/** NameStartChar of XML 1.0 */
const nameStart =
  r`[:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f` +
  r`\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]`;

const escapes: Record<string, string> = {
  d: r`\p{Nd}`,
  s: r`[ \t\n\r]`,
  w: complement(r`[\p{P}\p{Z}\p{C}]`),
  i: nameStart,
  c: r`[${nameStart}\-.0-9\xb7\u0300-\u036f\u203f\u2040]`,
};

/** Where Daffodil puts the characters that XML cannot hold: first, last, and the distance back to the original. */
const standIns = [
  [0xe000, 0xe01f, -0xe000],
  [0xe800, 0xefff, -0x1000],
  [0xf0fe, 0xf0ff, 0x0f00],
];

/** A schema is XML, so it names a character such as NUL by its private-use stand-in. That matches either. */
export function xsdRange(from: number, to: number): CharacterSet {
  const range: CharacterSet = { kind: "range", from, to };
  const shift = standIns.find(([first, last]) => from >= first && to <= last)?.[2];
  if (shift === undefined) return range;
  return { kind: "union", items: [range, { kind: "range", from: from + shift, to: to + shift }] };
}

function property(name: string): string {
  if (name === "IsPrivateUse") return r`\p{Co}`; // In XML Schema 1.0 it has planes 15 and 16 too.
  const block = name.startsWith("Is") ? blockNamed(name.slice(2)) : undefined;
  const source = block ? rangeSource(...block) : /^[A-Z][a-z]?$/.test(name) && propertySource("gc", name);
  if (!source) throw new SchemaFault(`Unknown character property {${name}}`);
  return source;
}

export function xsdDialect(leaf: Leaf): string {
  switch (leaf.kind) {
    case "range":
      return rangeSource(leaf.from, leaf.to);
    case "dot":
      return complement(r`[\n\r]`);
    case "escape":
      return escapes[leaf.letter];
    case "property":
      return property(leaf.name);
  }
}
