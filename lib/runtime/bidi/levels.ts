// The Unicode Bidirectional Algorithm (UAX #9), on lists of characters. bidi-js resolves the levels.
import bidiJs, { type Bidi, type BidiCharTypeName } from "bidi-js";

export type Direction = "ltr" | "rtl";

/** Its declarations describe its ES module, while Node.js loads its CommonJS one, which is the function itself. */
const createBidi = bidiJs as unknown as () => Bidi;
let instance: Bidi | undefined;
const bidi = (): Bidi => (instance ??= createBidi());

export const typeOf = (character: string): BidiCharTypeName => bidi().getBidiCharTypeName(character);

export const mirrored = (character: string): string => bidi().getMirroredCharacter(character) ?? character;

/** A character of each type that has any beyond U+FFFF, since bidi-js takes a surrogate pair for two letters. */
const standIns: Partial<Record<BidiCharTypeName, string>> = {
  L: "a",
  R: "\u05d0",
  AL: "\u0627",
  EN: "0",
  AN: "\u0660",
  ET: "$",
  NSM: "\u0300",
  BN: "\u200b",
};

export function levelsOf(characters: readonly string[], direction: Direction): Uint8Array {
  const text = characters.map((each) => (each.length === 1 ? each : (standIns[typeOf(each)] ?? "!"))).join("");
  return bidi().getEmbeddingLevels(text, direction).levels;
}

/** Rules L2 and L4. With the levels in the order of the characters, it turns either order into the other. */
export function reordered(characters: readonly string[], levels: Uint8Array, mirrors: boolean): string[] {
  const order = Uint32Array.from(characters.keys());
  for (let level = levels.reduce((a, b) => Math.max(a, b), 0); level > 0; level--) {
    for (let start = 0, end; start < order.length; start = end + 1) {
      for (end = start; end < order.length && levels[order[end]] >= level;) end++;
      if (end > start + 1) order.subarray(start, end).reverse();
    }
  }
  return Array.from(order, (at) => (mirrors && levels[at] % 2 === 1 ? mirrored(characters[at]) : characters[at]));
}

/** That of a strong character; otherwise undefined. */
export function directionOf(character: string): Direction | undefined {
  const type = typeOf(character);
  if (type === "L") return "ltr";
  return type === "R" || type === "AL" ? "rtl" : undefined;
}
