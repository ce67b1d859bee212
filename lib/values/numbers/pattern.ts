// §13.6.1: what a textNumberPattern means. Where the specification is silent, this follows ICU's DecimalFormat.
import { parse, SyntaxError } from "#grammar/number-pattern";
import { SchemaFault } from "../../diagnostics/faults.js";
import { scaled, type Scaled } from "../decimal.js";

interface Pad {
  readonly position: "beforePrefix" | "afterPrefix" | "beforeSuffix" | "afterSuffix";
  readonly character: string;
}

interface Exponent {
  readonly plus: boolean;
  readonly digits: number;
}

interface Subpattern {
  readonly source: string;
  readonly prefix: { text: string; symbols: string };
  readonly suffix: { text: string; symbols: string };
  readonly number: { width: number; integer: string; fraction: string | null; exponent: Exponent | null };
  readonly pad: Pad | undefined;
}

export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
  /** Their unquoted characters. A minus sign among them marks data as negative even in the positive subpattern. */
  readonly symbols: string;
}

export interface NumberPattern {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly pad: (Pad & { readonly width: number }) | undefined;
  readonly minInteger: number;
  /** The count of integer digit symbols, which groups the exponent in scientific notation. */
  readonly integerSymbols: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly hasPoint: boolean;
  readonly grouping: { readonly primary: number; readonly secondary: number } | undefined;
  readonly significant: { readonly min: number; readonly max: number } | undefined;
  readonly exponent: Exponent | undefined;
  /** From the digits 1 to 9, in the units of the data. */
  readonly increment: Scaled | undefined;
  /** From V and P: the data is the value × 10^virtualPoint. */
  readonly virtualPoint: number;
  /** `virtualPoint` together with the effect of a percent or per mille sign. */
  readonly scale: number;
}

function invalid(pattern: string, reason: string): SchemaFault {
  return new SchemaFault(`Invalid textNumberPattern ${JSON.stringify(pattern)}: ${reason}`);
}

function subpatterns(pattern: string): { positive: Subpattern; negative: Subpattern | null } {
  try {
    return parse(pattern) as ReturnType<typeof subpatterns>;
  } catch (error) {
    throw error instanceof SyntaxError ? invalid(pattern, error.message) : error;
  }
}

/** The rule that a subpattern's number breaks, if any. */
function brokenRule({ number: { integer, fraction, exponent }, pad }: Subpattern): string | undefined {
  const digits = integer.replaceAll(",", "");
  if (/[PV]/.test(integer)) {
    if (fraction !== null || pad !== undefined) return "P and V exclude the decimal separator and padding";
    if (integer.includes("V")) {
      if (!/^(?=.*\d)#*\d*V\d*$/.test(integer)) return "V needs any #, then digits 0-9, then V, then digits 0-9";
    } else if (!/^(P+\d+|#*\d+P+)$/.test(integer)) return "P must stand at one end of the digits 0-9";
    else if (exponent !== null) return "P excludes an exponent";
  } else if (digits.includes("@")) {
    if (!/^#*@+#*$/.test(digits) || fraction !== null) return "@ may be combined only with # on either side";
  } else if (!/^#*\d*$/.test(digits)) return "# cannot follow a digit before the decimal separator";
  if (fraction !== null && !/^\d*#*$/.test(fraction)) return "a digit cannot follow # after the decimal separator";
  if (/,(,|$)/.test(integer)) return "a grouping separator must be followed by a digit";
  if (exponent !== null && integer.includes(",")) return "an exponent excludes grouping separators";
  return undefined;
}

function virtualPointOf(integer: string): number {
  if (integer.includes("V")) return integer.length - integer.indexOf("V") - 1;
  if (integer.startsWith("P")) return integer.length;
  return integer.endsWith("P") ? integer.indexOf("P") - integer.length : 0;
}

function affixesOf({ prefix, suffix }: Subpattern): Affixes {
  return { prefix: prefix.text, suffix: suffix.text, symbols: prefix.symbols + suffix.symbols };
}

/** With no positive affix, a pad before it is also after it. The negative subpattern may then say which is meant. */
function placedPad(pad: Pad, { prefix, suffix }: Subpattern, negativePad: Pad | undefined): Pad {
  const leading = pad.position.endsWith("Prefix");
  const ambiguous = (leading ? prefix : suffix).text === "";
  const alike = negativePad?.character === pad.character && negativePad.position.endsWith("Prefix") === leading;
  return ambiguous && alike ? negativePad : pad;
}

export function numberPattern(pattern: string): NumberPattern {
  // Daffodil takes the empty pattern for plain numbers. It rounds them to six places, where we keep every digit.
  if (pattern === "") return { ...numberPattern("0.#"), maxFraction: Infinity };
  const { positive, negative } = subpatterns(pattern);
  if (positive.source === "") throw invalid(pattern, "the positive part is mandatory");
  const broken = brokenRule(positive) ?? (negative === null ? undefined : brokenRule(negative));
  if (broken !== undefined) throw invalid(pattern, broken);

  const { number, prefix, suffix, pad } = positive;
  const fraction = number.fraction ?? "";
  const integer = number.integer.replace(/[,PV]/g, "");
  const groups = number.integer.split(",").map((group) => group.length);
  const primary = groups[groups.length - 1];
  const significant = /(@+)#*/.exec(integer);
  const increment = scaled(false, (integer + fraction).replace(/\D/g, "0"), -fraction.length);
  const virtualPoint = virtualPointOf(number.integer);
  const affixes = affixesOf(positive);
  const { symbols } = affixes;
  let minInteger = integer.replace(/\D/g, "").length;
  let minFraction = fraction.replaceAll("#", "").length;
  // A pattern with no required digit still writes one: ".##" as ".0#" and "#.##" as "0.##".
  if (integer === "" && fraction !== "") minFraction ||= 1;
  else if (minFraction === 0 && number.exponent === null) minInteger ||= 1;
  return {
    positive: affixes,
    negative: negative?.source
      ? affixesOf(negative)
      : { ...affixes, prefix: "-" + affixes.prefix, symbols: "-" + symbols },
    pad: pad && {
      ...placedPad(pad, positive, negative?.pad),
      width: prefix.text.length + number.width + suffix.text.length,
    },
    minInteger,
    integerSymbols: integer.length,
    minFraction,
    maxFraction: fraction.length,
    hasPoint: number.fraction !== null,
    grouping:
      groups.length > 1 ? { primary, secondary: groups.length > 2 ? groups[groups.length - 2] : primary } : undefined,
    significant: significant ? { min: significant[1].length, max: significant[0].length } : undefined,
    exponent: number.exponent ?? undefined,
    increment: increment.digits === "" ? undefined : increment,
    virtualPoint,
    scale: virtualPoint + (symbols.includes("%") ? 2 : symbols.includes("‰") ? 3 : 0),
  };
}
