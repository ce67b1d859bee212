// Character sets as source for a RegExp with the v flag. Each result can stand alone or inside a class.
import type { CharacterSet } from "./tree.js";

export type Leaf = Extract<CharacterSet, { kind: "range" | "dot" | "escape" | "property" }>;

/** Gives a dialect's meaning of a leaf. */
export type Dialect = (leaf: Leaf, flags: string) => string;

export const anyCharacter = "[\\u{0}-\\u{10ffff}]";

/** Never `[^...]`: under the v flag, V8 in Node 20 loses its negation inside a repeated group. */
export function complement(set: string): string {
  return `[${anyCharacter}--${set}]`;
}

export function characterSource(code: number): string {
  const character = String.fromCodePoint(code);
  return /[A-Za-z]/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

export function rangeSource(from: number, to: number): string {
  return from === to ? characterSource(from) : `[${characterSource(from)}-${characterSource(to)}]`;
}

export function setSource(set: CharacterSet, flags: string, dialect: Dialect): string {
  if (set.kind === "not") return complement(setSource(set.set, flags, dialect));
  if (!("items" in set)) return dialect(set, flags);
  const items = set.items.map((item) => setSource(item, flags, dialect));
  return items.length === 1 ? items[0] : `[${items.join(set.kind === "union" ? "" : "&&")}]`;
}

/** `\p{property=value}`, if RegExp knows that value. */
export function propertySource(property: "gc" | "sc", value: string): string | undefined {
  if (!/^\w+$/.test(value)) return undefined;
  try {
    return new RegExp(`\\p{${property}=${value}}`, "v").source;
  } catch {
    return undefined;
  }
}
