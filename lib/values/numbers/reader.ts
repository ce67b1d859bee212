// §13.6.1.1: reads text against a pattern. Like ICU, it matches letters in either case.
import { defaultLimits } from "../../diagnostics/limits.js";
import { scaled, type Scaled } from "../decimal.js";
import type { Value } from "../types.js";
import { quickDigits } from "../units.js";
import type { LogicalNumber } from "./logical.js";
import type { Affixes, NumberPattern } from "./pattern.js";
import type { Symbols } from "./symbols.js";

/** One way the text around the digits may look. */
interface Form {
  readonly prefix: string;
  readonly suffix: string;
  readonly symbols: string;
  readonly negative: boolean;
}

/** The number is in the reader's fields. */
const DIGITS = true;
/** A `number` is NaN or an infinity. */
type Found = typeof DIGITS | number | undefined;

/** What lax parsing passes over. */
const blank = /[\t\p{Zs}\p{Bidi_Control}]/u;

const minusSigns = "-\u2010\u2012\u2013\u207b\u208b\u2212\u2796\ufe63\uff0d";
const plusSigns = "+\u207a\u208a\u2795\ufb29\ufe62\uff0b";

/** As in ICU, what the data may have for each unquoted symbol of a pattern, under strict checking too. */
const alike = new Map([
  ["-", minusSigns],
  ["+", plusSigns],
  ["%", "%\u066a\ufe6a\uff05"],
  ["‰", "‰\u0609"],
]);

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

function hasDigit(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (isDigit(text.charCodeAt(at))) return true;
  return false;
}

/** Under lax parsing, either affix may be left out, and blanks within them are optional. */
function formsOf({ positive, negative }: NumberPattern, lax: boolean): Form[] {
  const form = (affixes: Affixes, minus: boolean): Form => {
    const clean = (text: string): string => (lax ? text.split(blank).join("") : text);
    return { prefix: clean(affixes.prefix), suffix: clean(affixes.suffix), symbols: affixes.symbols, negative: minus };
  };
  const whole = [form(positive, positive.symbols.includes("-")), form(negative, true)];
  if (!lax) return whole;
  const halves = whole.flatMap((each) => [
    { ...each, suffix: "" },
    { ...each, prefix: "" },
  ]);
  const bare = { prefix: "", suffix: "", symbols: "", negative: false };
  return [...whole, bare, ...halves].filter(
    (each, at, all) => at === all.findIndex((other) => other.prefix === each.prefix && other.suffix === each.suffix),
  );
}

export class NumberReader {
  private readonly forms: Form[];
  private text = "";
  private at = 0;
  private readonly needsDigits: boolean;
  // The number is ±digits × 10^exponent. Its `count` digits lie between these places, perhaps with separators.
  private negative = false;
  private digitsStart = 0;
  private digitsEnd = 0;
  private count = 0;
  private exponent = 0;
  /** The digits as a number, which is exact if they are few. */
  private units = 0;

  constructor(
    private readonly pattern: NumberPattern,
    private readonly symbols: Symbols,
    private readonly lax: boolean,
    private readonly integral: boolean,
  ) {
    this.forms = formsOf(pattern, lax);
    this.needsDigits = symbols.infinity === undefined && symbols.nan === undefined;
  }

  /** The number that the whole text stands for: a `number` for NaN and the infinities. */
  read(text: string): Scaled | number | undefined {
    const found = this.match(text);
    return found === DIGITS ? this.scaled() : found;
  }

  /** The same as a value of the type. Undefined if the text is no number, or the type has no such value. */
  value(text: string, logical: LogicalNumber, maxDigits = defaultLimits.numberDigits): Value | undefined {
    const found = this.match(text);
    if (found !== DIGITS) return found;
    const { negative, count, exponent } = this;
    if (count + Math.abs(exponent) > maxDigits) return logical.fromScaled(this.scaled(), maxDigits);
    if (count <= quickDigits) return logical.fromUnits(negative, this.units, 0 - exponent, maxDigits);
    if (this.integral && exponent === 0) return logical.fromWhole(negative, this.digits());
    return logical.fromScaled(this.scaled(), maxDigits);
  }

  private digits(): string {
    const written = this.text.slice(this.digitsStart, this.digitsEnd);
    return written.length === this.count ? written : written.replace(/\D/g, "");
  }

  private scaled(): Scaled {
    return scaled(this.negative, this.digits(), this.exponent);
  }

  private match(text: string): Found {
    if (this.needsDigits && !hasDigit(text)) return undefined;
    this.text = this.lax ? text.trim() : text;
    for (let index = 0; index < this.forms.length; index++) {
      const found = this.readForm(this.forms[index]);
      if (found !== undefined) return found;
    }
    return this.readNaN();
  }

  private readNaN(): number | undefined {
    this.at = 0;
    while (this.takeFiller());
    if (!this.take(this.symbols.nan)) return undefined;
    while (this.takeFiller());
    return this.at === this.text.length ? NaN : undefined;
  }

  private readForm(form: Form): Found {
    this.at = 0;
    const signAllowed = this.lax && !form.negative;
    let sign = signAllowed && form.prefix !== "" ? this.takeSign() : 0;
    while (!this.takeAffix(form.prefix, form)) if (!this.takeFiller()) return undefined;
    while (this.takeLeadingFiller());
    if (signAllowed && sign === 0) sign = this.takeSign();
    while (this.takeLeadingFiller());

    const negative = form.negative || sign < 0;
    const number = this.take(this.symbols.infinity) ? (negative ? -Infinity : Infinity) : this.takeNumber(negative);
    if (number === undefined) return undefined;

    while (!this.takeAffix(form.suffix, form)) if (!this.takeFiller()) return undefined;
    const { pad } = this.pattern;
    if (pad?.position === "afterSuffix" || (pad?.position === "beforeSuffix" && form.suffix === "")) {
      while (this.takeFiller());
    }
    return this.at === this.text.length ? number : undefined;
  }

  private takeNumber(negative: boolean): Found {
    this.negative = negative;
    this.digitsStart = this.at;
    this.units = this.count = 0;
    if (!this.takeGroups()) return undefined;
    const { virtualPoint, minFraction } = this.pattern;
    const hasPoint = virtualPoint === 0 && this.takePoint();
    if (!hasPoint && !this.lax && minFraction > 0 && !this.symbols.isDigit.decimal) return undefined;
    if (hasPoint && !this.lax && this.integral && !this.pattern.hasPoint) return undefined;
    const places = hasPoint ? this.takeDigits() : 0;
    if (this.count === 0) return undefined;
    this.digitsEnd = this.at;
    this.exponent = this.takeExponent() - places - this.pattern.scale;
    return DIGITS;
  }

  /** The integer digits. Grouping separators are optional, but strict parsing wants all of them in place or none. */
  private takeGroups(): boolean {
    const first = this.takeDigits();
    const { grouping } = this.pattern;
    const separator = this.symbols.grouping;
    if (grouping === undefined || separator === undefined || !this.takeSeparator(separator)) return true;
    if (!this.lax && (first === 0 || first > grouping.secondary)) return false;
    for (let isLast = false; !isLast;) {
      const size = this.takeDigits();
      isLast = !this.takeSeparator(separator);
      const fits = size === (isLast ? grouping.primary : grouping.secondary) || (this.lax && size > 1);
      if (!fits) return false;
    }
    return true;
  }

  /** Takes a grouping separator only if a digit follows. Lax parsing also knows the space and apostrophe as one. */
  private takeSeparator(separator: string): boolean {
    const start = this.at;
    const taken = this.take(separator) || (this.lax && this.takeOtherSeparator());
    if (taken && isDigit(this.nextCode())) return true;
    this.at = start;
    return false;
  }

  private takeOtherSeparator(): boolean {
    const { decimal, exponent } = this.symbols;
    const start = this.at;
    if (!this.take("'") && !this.takeBlank()) return false;
    return this.text[start] !== exponent && !decimal.includes(this.text[start]);
  }

  private takePoint(): boolean {
    const { decimal } = this.symbols;
    for (let index = 0; index < decimal.length; index++) if (this.take(decimal[index])) return true;
    return false;
  }

  private takeExponent(): number {
    const { text, at: start } = this;
    if (start < text.length && this.take(this.symbols.exponent)) {
      const sign = this.takeSign();
      const first = this.at;
      let size = 0;
      for (; isDigit(this.nextCode()); this.at++) size = Math.min(size * 10 + text.charCodeAt(this.at) - 0x30, 1e15);
      if (this.at > first) return (sign || 1) * size;
    }
    this.at = start;
    return 0;
  }

  /** Adds them to the number, and gives how many there are. */
  private takeDigits(): number {
    const { text, at: start } = this;
    let { units } = this;
    let at = start;
    for (let code; at < text.length && isDigit((code = text.charCodeAt(at))); at++) units = units * 10 + (code - 0x30);
    this.units = units;
    this.at = at;
    this.count += at - start;
    return at - start;
  }

  private takeSign(): number {
    const code = this.nextCode();
    if (code < 0x80 && code !== 0x2d && code !== 0x2b) return 0;
    if (this.takeOneOf(minusSigns)) return -1;
    return this.takeOneOf(plusSigns) ? 1 : 0;
  }

  private takeAffix(affix: string, { symbols }: Form): boolean {
    if (this.take(affix)) return true;
    if (affix.length === 1 && this.nextCode() < 0x80) return false;
    const start = this.at;
    for (const character of affix) {
      if (this.at > start) while (this.takeBlank());
      if (this.take(character) || this.takeAlike(character, symbols)) continue;
      this.at = start;
      return false;
    }
    return true;
  }

  private takeAlike(character: string, symbols: string): boolean {
    return this.nextCode() >= 0x80 && symbols.includes(character) && this.takeOneOf(alike.get(character) ?? "");
  }

  private takeOneOf(characters: string): boolean {
    if (!characters.includes(this.text[this.at])) return false;
    this.at++;
    return true;
  }

  /** Zeros belong to the number even if they are its padding, or nothing would be left of zero. */
  private takeLeadingFiller(): boolean {
    return this.nextCode() !== 0x30 && this.takeFiller();
  }

  private takeFiller(): boolean {
    return this.take(this.pattern.pad?.character) || this.takeBlank();
  }

  private takeBlank(): boolean {
    const code = this.nextCode();
    if (!this.lax || code < 0 || (code > 0x20 && code < 0xa0) || !blank.test(this.text[this.at])) return false;
    this.at++;
    return true;
  }

  private take(word: string | undefined): boolean {
    if (word === undefined) return false;
    if (word === "") return true;
    const code = this.nextCode();
    const first = word.charCodeAt(0);
    if (code === first && word.length === 1) {
      this.at++;
      return true;
    }
    const differInAscii = code < 0x80 && first < 0x80 && (code | 0x20) !== (first | 0x20);
    if (differInAscii) return false;
    const found = this.text.slice(this.at, this.at + word.length);
    if (found !== word && found.toLowerCase() !== word.toLowerCase()) return false;
    this.at += word.length;
    return true;
  }

  /** -1 at the end. */
  private nextCode(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : -1;
  }
}
