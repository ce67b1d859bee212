// Character sets as source for a RegExp with the v flag. Each result can stand alone or inside a class.
import type { CharacterSet, NodeOf } from "./tree.js";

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

const enum Membership {
  Unknown,
  In,
  Out,
}

/** Tells whether a set holds a character. */
export class CharacterTest {
  readonly source: string;
  private readonly regExp: RegExp;
  private readonly latin1 = new Uint8Array(256);

  constructor({ set, flags }: NodeOf<"set">, dialect: Dialect) {
    this.source = setSource(set, flags, dialect);
    this.regExp = new RegExp(this.source, "vy");
  }

  /** Where the character at `at` ends, or -1 if the set lacks it. */
  endAt(text: string, at: number): number {
    const code = text.charCodeAt(at);
    const known = code < 256 ? this.latin1[code] : Membership.Unknown;
    if (known !== Membership.Unknown) return known === Membership.In ? at + 1 : -1;
    const { regExp } = this;
    regExp.lastIndex = at;
    const holds = regExp.test(text);
    if (code < 256) this.latin1[code] = holds ? Membership.In : Membership.Out;
    return holds ? regExp.lastIndex : -1;
  }
}
