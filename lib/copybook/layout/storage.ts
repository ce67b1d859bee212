// How an elementary item is stored, from its PICTURE, USAGE and SIGN.
import { invalid, unsupported } from "../errors.js";
import type { Settings } from "../settings.js";
import type { Entry } from "../source/entries.js";
import type { Clauses } from "../source/syntax.js";
import { pictureOf, type Digits, type NumberPicture, type Picture } from "./picture.js";

interface Sized {
  /** In bytes. */
  readonly size: number;
  /** The boundary to which SYNC moves it. */
  readonly alignment?: number;
}

export interface TextStorage extends Sized {
  readonly kind: "text";
  /** Where it is not that of the data. */
  readonly encoding?: "UTF-16BE" | "UTF-8";
  readonly justified?: boolean;
}

/** A number in characters. */
export interface DisplayStorage extends Sized {
  readonly kind: "display";
  readonly encoding?: "UTF-16BE";
  readonly picture: NumberPicture;
  readonly sign: Clauses["sign"];
  readonly blankWhenZero?: boolean;
}

export interface PackedStorage extends Sized, Digits {
  readonly kind: "packed" | "bcd";
}

export interface BinaryStorage extends Sized, Digits {
  readonly kind: "binary";
  readonly byteOrder: Settings["byteOrder"];
  /** Whether its values may pass the digits of its picture. */
  readonly fillsBytes: boolean;
}

export interface FloatStorage extends Sized {
  readonly kind: "float";
  readonly byteOrder: Settings["byteOrder"];
}

export type Storage =
  TextStorage | DisplayStorage | PackedStorage | BinaryStorage | FloatStorage | (Sized & { readonly kind: "bytes" });

/** The clauses that a group hands down to its items. */
export type Inherited = Pick<Clauses, "usage" | "sign" | "synchronized">;

const floatSizes: Record<string, number> = { "COMP-1": 4, "COMP-2": 8, "FLOAT-SHORT": 4, "FLOAT-LONG": 8 };
const integerSizes: Record<string, number> = {
  "BINARY-CHAR": 1,
  "BINARY-SHORT": 2,
  "BINARY-LONG": 4,
  "BINARY-DOUBLE": 8,
  INDEX: 4,
};
const displayUsages = ["DISPLAY", "DISPLAY-1", "NATIONAL", "UTF-8"];

const nativeOrder = (settings: Settings): Settings["byteOrder"] => settings.nativeByteOrder ?? settings.byteOrder;

function fewestBytes(digits: number, signed: boolean): number {
  return Math.ceil(((10n ** BigInt(digits) - 1n).toString(2).length + (signed ? 1 : 0)) / 8);
}

/** A halfword, a fullword or a doubleword. COBOL has nothing larger, but some tools write as many bytes as it takes. */
function binarySize(digits: number): number {
  if (digits <= 4) return 2;
  if (digits <= 9) return 4;
  return digits <= 18 ? 8 : fewestBytes(digits, true);
}

function binary(size: number, { digits, scale, signed }: Digits, word: string, settings: Settings): BinaryStorage {
  const isNative = word === "COMP-5" || word === "COMP-N" || word in integerSizes;
  const usualOrder = isNative ? nativeOrder(settings) : settings.byteOrder;
  const isAligned = word !== "COMP-X" && [2, 4, 8].includes(size);
  return {
    kind: "binary",
    size,
    digits,
    scale,
    signed,
    alignment: isAligned ? Math.min(size, settings.compiler === "ibm" ? 4 : 8) : 1,
    byteOrder: word === "COMP-9" ? "little" : usualOrder,
    fillsBytes: isNative || word === "COMP-X",
  };
}

function pointerSize(word: string, { pointerSize }: Settings): number {
  if (word === "PROCEDURE-POINTER") return 8;
  return word === "POINTER-32" ? 4 : pointerSize;
}

/** The usages that fix the size by themselves. */
function withoutPicture({ word, unsigned }: NonNullable<Clauses["usage"]>, settings: Settings): Storage | undefined {
  if (word in floatSizes)
    return { kind: "float", size: floatSizes[word], alignment: floatSizes[word], byteOrder: nativeOrder(settings) };
  if (word in integerSizes)
    return binary(integerSizes[word], { digits: 0, scale: 0, signed: !unsigned }, word, settings);
  if (!word.includes("POINTER")) return undefined;
  return { kind: "bytes", size: pointerSize(word, settings), alignment: settings.pointerSize };
}

function computational(entry: Entry, word: string, picture: Picture, settings: Settings): Storage {
  if (picture.category === "alphanumeric" && /^COMP-[5XN]$/.test(word) && picture.positions <= 8)
    return binary(picture.positions, { digits: 0, scale: 0, signed: false }, word, settings);
  if (picture.category !== "numeric") throw invalid(entry, `${word} needs a picture of only S, 9, V and P`);
  const { digits, scale, signed } = picture;
  const hasNoSignNibble = word === "COMP-3U" || (word === "COMP-6" && !signed);
  if (hasNoSignNibble) return { kind: "bcd", size: Math.ceil(digits / 2), digits, scale, signed: false };
  if (/^(COMP-[36]|PACKED-DECIMAL)$/.test(word))
    return { kind: "packed", size: Math.floor(digits / 2) + 1, digits, scale, signed };
  if (/^COMP-[XN]$/.test(word)) return binary(fewestBytes(digits, signed), picture, word, settings);
  if (word === "COMP-5" && digits <= 2 && settings.compiler === "gnucobol") return binary(1, picture, word, settings);
  if (/^(BINARY|COMP(-[0459])?)$/.test(word)) return binary(binarySize(digits), picture, word, settings);
  throw unsupported(entry, `the usage ${word}`);
}

function displayNumber(entry: Entry, picture: NumberPicture, inherited: Inherited): DisplayStorage {
  const isNational = inherited.usage?.word === "NATIONAL";
  // The SIGN clause of a group is only for its signed items.
  const sign = picture.signed ? inherited.sign : entry.sign;
  const characters = picture.positions + (sign?.separate ? 1 : 0);
  if (isNational && (picture.signed || sign) && !sign?.separate)
    throw invalid(entry, "a signed NATIONAL number needs SIGN SEPARATE");
  return {
    kind: "display",
    size: isNational ? 2 * characters : characters,
    encoding: isNational ? "UTF-16BE" : undefined,
    picture: { ...picture, signed: picture.signed || sign !== undefined },
    sign,
    blankWhenZero: entry.blankWhenZero,
  };
}

function display(entry: Entry, picture: Picture, inherited: Inherited): Storage {
  const { positions } = picture;
  const { justified } = entry;
  if ("symbols" in picture) return displayNumber(entry, picture, inherited);
  if (picture.category === "dbcs" || inherited.usage?.word === "DISPLAY-1")
    return { kind: "bytes", size: 2 * positions };
  if (picture.category === "utf8") return { kind: "text", size: 4 * positions, encoding: "UTF-8", justified };
  if (picture.category === "national") return { kind: "text", size: 2 * positions, encoding: "UTF-16BE", justified };
  return { kind: "text", size: positions, justified };
}

/** @param inherited the entry's own clauses, or else those of the nearest group that has them */
export function storageOf(entry: Entry, inherited: Inherited, settings: Settings): Storage {
  const { usage } = inherited;
  const fixedByUsage = usage && withoutPicture(usage, settings);
  // Some tools give a float a picture, which changes nothing.
  if (fixedByUsage && fixedByUsage.kind !== "float" && entry.picture)
    throw invalid(entry, `an item with the usage ${usage.word} can have no PICTURE`);
  if (fixedByUsage) return fixedByUsage;
  const picture = pictureOf(entry, settings.decimalComma);
  if (!picture) throw invalid(entry, `${entry.name ?? "FILLER"} has neither a PICTURE nor items under it`);
  const isTextInNumericGroup = !entry.usage && picture.category !== "numeric";
  if (!usage || displayUsages.includes(usage.word) || isTextInNumericGroup) return display(entry, picture, inherited);
  return computational(entry, usage.word, picture, settings);
}
