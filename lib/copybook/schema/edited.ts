// §13.6.1: the textNumberPattern for a numeric-edited picture.
import { countOf, type Digits, type NumberPicture } from "../layout/picture.js";
import type { Attributes } from "./xml.js";

export interface NumberText extends Digits {
  readonly pattern: string;
  /** The textStandardZeroRep of a picture that suppresses every digit of a zero. */
  readonly zeroRep?: string;
  /** For padding and trimming that the pattern cannot do. */
  readonly properties?: Attributes;
}

/** An edited picture from left to right, such as `+`, `$`, `ZZ,ZZ9`, `.`, `99` and no suffix. */
interface Parts {
  readonly sign: string;
  readonly currency: string;
  readonly whole: string;
  readonly point: string;
  readonly fraction: string;
  /** Any B before the suffix. */
  readonly gap: string;
  readonly suffix: string;
  /** What stands for leading zeros: Z, *, or a sign or currency symbol that floats. */
  readonly suppressor: string;
}

/** What a sign symbol shows for a positive and for a negative number, as pattern text. */
const signs: Record<string, readonly [positive: string, negative: string]> = {
  "": ["", ""],
  "+": ["+", "-"],
  "-": ["' '", "-"],
  CR: ["'  '", "'CR'"],
  DB: ["'  '", "'DB'"],
};

const beforeSuffix = /^([+-]?)([$£€¥]?)([Z*+$£€¥,-]*[9,]*)(?:([.V])(9*|[Z*+$£€¥-]+))?(B*)$/;
const inThousands = /^[^,]*(,[^,]{3})*$/;

function partsOf(symbols: string): Parts | undefined {
  const suffix = /^[^+-]*([+-]|CR|DB)$/.exec(symbols)?.[1] ?? "";
  const found = beforeSuffix.exec(symbols.slice(0, symbols.length - suffix.length));
  if (!found) return undefined;
  const [, sign, currency, whole, point = "", fraction = "", gap] = found;
  const [suppressor = "", other] = new Set((whole + fraction).replace(/[9,]/g, ""));
  const isSuppressorKnown = ["", "Z", "*", currency || sign].includes(suppressor);
  const isRegular = isSuppressorKnown && other === undefined && inThousands.test(whole);
  return isRegular ? { sign, currency, whole, point, fraction, gap, suffix, suppressor } : undefined;
}

/** A trailing minus shows a space for a positive number. Some tools write a plus there, so that is trimmed. */
const trimsPlus = { textTrimKind: "padChar", textNumberJustification: "left", textNumberPadCharacter: "+" };

export const spacesOf = ({ positions }: NumberPicture): string => "%SP;".repeat(positions);

/** With no 9 in its picture, zero is all spaces, or all asterisks but for the decimal point. */
function zeroRepOf(picture: NumberPicture, decimalPoint: string): string | undefined {
  const { symbols } = picture;
  if (symbols.includes("9")) return undefined;
  return symbols.includes("*") ? symbols.replace(/[^.]/g, "*").replace(".", decimalPoint) : spacesOf(picture);
}

/** Undefined for a picture that lays out digits rather than a quantity, such as 99/99/99, or that DFDL cannot write. */
export function editedText(picture: NumberPicture, decimalPoint: string): NumberText | undefined {
  const parts = partsOf(picture.symbols);
  if (!parts) return undefined;
  const { sign, currency, whole, point, fraction, gap, suffix, suppressor } = parts;
  const digits = countOf(whole + fraction, /[^,]/g);
  const floats = !["", "Z", "*"].includes(suppressor);
  // A pattern with V can neither pad nor group.
  const isVirtual = point === "V";
  const needsPattern = whole.includes(",") || floats || suppressor === "*" || (suppressor && sign + currency);
  if (digits === 0 || (floats && sign && currency) || (isVirtual && needsPattern)) return undefined;

  const isPaddedByElement = isVirtual && suppressor !== "" && suffix !== "-";
  const pad = suppressor === "" || isVirtual ? "" : `*${suppressor === "*" ? "*" : " "}`;
  const optional = pad || isPaddedByElement ? "#" : "0";
  const number =
    whole.replace(/[^,]/g, (symbol) => (symbol === "9" ? "0" : optional)) + point + "0".repeat(fraction.length);
  const subpattern = (side: 0 | 1): string => {
    const prefix = signs[sign][side] + currency;
    return (floats ? pad + prefix : prefix + pad) + number + " ".repeat(gap.length) + signs[suffix][side];
  };
  const signed = sign + suffix !== "";
  return {
    pattern: signed ? `${subpattern(0)};${subpattern(1)}` : subpattern(0),
    digits,
    scale: fraction.length,
    signed,
    zeroRep: zeroRepOf(picture, decimalPoint),
    properties: { ...(isPaddedByElement && { textPadKind: "padChar" }), ...(suffix === "-" && trimsPlus) },
  };
}
