// §13.6.1: the textNumberPattern for a numeric-edited picture.
import { countOf, type Digits, type NumberPicture } from "../layout/picture.js";

export interface NumberText extends Digits {
  readonly pattern: string;
  /** Whether zero is written as spaces alone. */
  readonly blankWhenZero: boolean;
}

/** What a sign symbol shows for a positive and for a negative number, as pattern text. */
const signs: Record<string, readonly [positive: string, negative: string]> = {
  "": ["", ""],
  "+": ["+", "-"],
  "-": ["' '", "-"],
  CR: ["'  '", "'CR'"],
  DB: ["'  '", "'DB'"],
};

const parts =
  /^(?<prefix>[+-]?[$£€¥]?)(?<whole>[Z*+$£€¥,-]*[9,]*)(?:(?<point>[.V])(?<fraction>9*|[Z*+$£€¥-]+))?(?<gap>B*)(?<suffix>[+-]|CR|DB|)$/;
const inThousands = /^[^,]*(,[^,]{3})*$/;

/** Undefined for a picture that lays out digits rather than a quantity, such as 99/99/99, or that DFDL cannot write. */
export function editedText({ symbols }: NumberPicture): NumberText | undefined {
  const found = parts.exec(symbols)?.groups;
  if (!found) return undefined;
  const { prefix, whole, point = "", fraction = "", gap, suffix } = found;
  const sign = /^[+-]?/.exec(prefix)![0];
  const currency = prefix.slice(sign.length);
  const suppressors = new Set((whole + fraction).replace(/[9,]/g, ""));
  const [suppressor] = suppressors;
  const floats = suppressor !== undefined && !"Z*".includes(suppressor);
  const isRegular = suppressors.size <= 1 && inThousands.test(whole) && !(sign && suffix);
  const digits = countOf(whole + fraction, /[^,]/g);
  if (!isRegular || digits === 0 || (floats && !prefix.endsWith(suppressor))) return undefined;

  // Spaces before everything else are the element's padding. Those after a prefix are the pattern's.
  const padsInside = suppressor === "*" || (suppressor === "Z" && prefix !== "");
  const floatsAfterSign = floats && sign !== "" && currency !== "";
  if (floatsAfterSign || (point === "V" && (padsInside || whole.includes(",")))) return undefined;
  const pad = padsInside ? `*${suppressor === "*" ? "*" : " "}` : "";
  const integer = whole.replace(/[^9,]/g, "#").replaceAll("9", "0").replace(/^,/, "#,");
  const number = integer + point + "0".repeat(fraction.length);
  const subpattern = (side: 0 | 1): string => {
    const shownSign = floats && sign === "-" && side === 0 ? "" : signs[sign][side];
    return shownSign + currency + pad + number + " ".repeat(gap.length) + signs[suffix][side];
  };
  const signed = sign !== "" || suffix !== "";
  return {
    pattern: signed ? `${subpattern(0)};${subpattern(1)}` : subpattern(0),
    digits,
    scale: fraction.length,
    signed,
    blankWhenZero: suppressor !== "*" && !symbols.includes("9"),
  };
}
