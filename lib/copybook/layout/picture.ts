// What a PICTURE clause says of an item.
import { invalid, unsupported } from "../errors.js";
import type { Entry } from "../source/entries.js";

export interface Digits {
  readonly digits: number;
  /** The value is the digits over 10 to this power. P makes it negative, or more than `digits`. */
  readonly scale: number;
  readonly signed: boolean;
}

export interface TextPicture {
  readonly category: "alphanumeric" | "national" | "dbcs" | "utf8";
  readonly positions: number;
}

export interface NumberPicture extends Digits {
  readonly category: "numeric" | "edited";
  readonly positions: number;
  /** With repetitions written out, and with "." for the decimal point under any convention. */
  readonly symbols: string;
}

export type Picture = TextPicture | NumberPicture;

const MOST_NUMBER_SYMBOLS = 255;

const textCategories = [
  { category: "alphanumeric", marks: /[AX]/, allowed: /^[AX9B0/,.-]+$/ },
  { category: "national", marks: /N/, allowed: /^[NB0/]+$/ },
  { category: "dbcs", marks: /G/, allowed: /^[GB]+$/ },
  { category: "utf8", marks: /U/, allowed: /^U+$/ },
] as const;

export const countOf = (text: string, symbols: RegExp): number => text.match(symbols)?.length ?? 0;

function scaleOf(symbols: string): number {
  const trailing = /9(P+)V?$/.exec(symbols);
  if (trailing) return -trailing[1].length;
  return countOf(/[V.P].*/.exec(symbols)?.[0] ?? "", /[9P]/g);
}

function numberPicture(entry: Entry, symbols: string): NumberPicture {
  const positions = symbols.replace(/[SVP]/g, "").length;
  const isNumeric = /^[S9VP]+$/.test(symbols);
  const isWellFormed = isNumeric ? /^S?(9*V?9*|V?P+9+|9+P+V?)$/ : /^S?[^SV]*V?[^SV]*$/;
  if (!isWellFormed.test(symbols) || positions === 0) throw invalid(entry, `the picture ${symbols} is not valid`);
  return {
    category: isNumeric ? "numeric" : "edited",
    positions,
    symbols,
    digits: countOf(symbols, /9/g),
    scale: scaleOf(symbols),
    signed: symbols.startsWith("S"),
  };
}

export function pictureOf(entry: Entry, decimalComma = false): Picture | undefined {
  const { picture } = entry;
  if (!picture) return undefined;
  if (picture.some(({ count }) => count === 0)) throw invalid(entry, "a picture repeats a symbol 0 times");
  const used = picture.map(({ symbol }) => symbol).join("");
  if (used.includes("1")) throw unsupported(entry, "the picture symbol 1");
  const positions = picture.reduce((sum, { count }) => sum + count, 0);
  const text = textCategories.find(({ marks }) => marks.test(used));
  if (text) {
    if (!text.allowed.test(used)) throw invalid(entry, "the picture mixes symbols that do not go together");
    return { category: text.category, positions };
  }
  if (positions > MOST_NUMBER_SYMBOLS) throw unsupported(entry, `a number of over ${MOST_NUMBER_SYMBOLS} places`);
  const symbols = picture.map(({ symbol, count }) => symbol.repeat(count)).join("");
  return numberPicture(entry, decimalComma ? symbols.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : symbols);
}
