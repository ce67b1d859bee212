// §13.6.1.1: reads text against a pattern. Like ICU, it matches letters in either case.
import { scaled, type Scaled } from "../decimal.js";
import type { Affixes, NumberPattern } from "./pattern.js";
import type { Symbols } from "./symbols.js";

/** One way the text around the digits may look. */
interface Form {
  readonly prefix: string;
  readonly suffix: string;
  readonly negative: boolean;
}

/** What lax parsing passes over. */
const blank = /[\t\p{Zs}\p{Bidi_Control}]/u;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** Under lax parsing, either affix may be left out, and blanks within them are optional. */
function formsOf({ positive, negative }: NumberPattern, lax: boolean): Form[] {
  const form = (affixes: Affixes, minus: boolean): Form => {
    const clean = (text: string): string => (lax ? text.split(blank).join("") : text);
    return { prefix: clean(affixes.prefix), suffix: clean(affixes.suffix), negative: minus };
  };
  const whole = [form(positive, positive.minus), form(negative, true)];
  if (!lax) return whole;
  const halves = whole.flatMap((each) => [
    { ...each, suffix: "" },
    { ...each, prefix: "" },
  ]);
  const bare = { prefix: "", suffix: "", negative: false };
  return [...whole, bare, ...halves].filter(
    (each, at, all) => at === all.findIndex((other) => other.prefix === each.prefix && other.suffix === each.suffix),
  );
}

export class NumberReader {
  private readonly forms: Form[];
  private text = "";
  private at = 0;

  constructor(
    private readonly pattern: NumberPattern,
    private readonly symbols: Symbols,
    private readonly lax: boolean,
    private readonly integral: boolean,
  ) {
    this.forms = formsOf(pattern, lax);
  }

  /** The number that the whole text stands for: a `number` for NaN and the infinities. */
  read(text: string): Scaled | number | undefined {
    this.text = this.lax ? text.trim() : text;
    for (const form of this.forms) {
      const number = this.readForm(form);
      if (number !== undefined) return number;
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

  private readForm(form: Form): Scaled | number | undefined {
    this.at = 0;
    const signAllowed = this.lax && !form.negative;
    let sign = signAllowed && form.prefix !== "" ? this.takeSign() : 0;
    while (!this.takeAffix(form.prefix)) if (!this.takeFiller()) return undefined;
    while (this.takeLeadingFiller());
    if (signAllowed && sign === 0) sign = this.takeSign();
    while (this.takeLeadingFiller());

    const negative = form.negative || sign < 0;
    const number = this.take(this.symbols.infinity) ? (negative ? -Infinity : Infinity) : this.takeNumber(negative);
    if (number === undefined) return undefined;

    while (!this.takeAffix(form.suffix)) if (!this.takeFiller()) return undefined;
    const { pad } = this.pattern;
    if (pad?.position === "afterSuffix" || (pad?.position === "beforeSuffix" && form.suffix === "")) {
      while (this.takeFiller());
    }
    return this.at === this.text.length ? number : undefined;
  }

  private takeNumber(negative: boolean): Scaled | undefined {
    const whole = this.takeGroups();
    if (whole === undefined) return undefined;
    const { virtualPoint, minFraction } = this.pattern;
    const hasPoint = virtualPoint === 0 && this.symbols.decimal.some((point) => this.take(point));
    if (!hasPoint && !this.lax && minFraction > 0) return undefined;
    if (hasPoint && !this.lax && this.integral && !this.pattern.hasPoint) return undefined;
    const fraction = hasPoint ? this.takeDigits() : "";
    if (whole === "" && fraction === "") return undefined;
    return scaled(negative, whole + fraction, this.takeExponent() - fraction.length - this.pattern.scale);
  }

  /** The integer digits. Grouping separators are optional, but strict parsing wants all of them in place or none. */
  private takeGroups(): string | undefined {
    const groups = [this.takeDigits()];
    const { grouping } = this.pattern;
    const separator = this.symbols.grouping;
    if (grouping === undefined || separator === undefined) return groups[0];
    while (this.takeSeparator(separator)) groups.push(this.takeDigits());
    const fits = ({ length }: string, index: number): boolean => {
      if (index === 0) return this.lax || groups.length === 1 || (length > 0 && length <= grouping.secondary);
      return (
        length === (index === groups.length - 1 ? grouping.primary : grouping.secondary) || (this.lax && length > 1)
      );
    };
    return groups.every(fits) ? groups.join("") : undefined;
  }

  /** Takes a grouping separator only if a digit follows. Lax parsing also knows the space and apostrophe as one. */
  private takeSeparator(separator: string): boolean {
    const start = this.at;
    const { decimal, exponent } = this.symbols;
    const next = this.text.charAt(start);
    const alternative = this.lax && next !== exponent && !decimal.includes(next);
    const taken = this.take(separator) || (alternative && (this.take("'") || this.takeBlank()));
    if (taken && isDigit(this.text.charCodeAt(this.at))) return true;
    this.at = start;
    return false;
  }

  private takeExponent(): number {
    const start = this.at;
    if (this.take(this.symbols.exponent)) {
      const sign = this.takeSign();
      const digits = this.takeDigits();
      if (digits !== "") return (sign || 1) * Math.min(Number(digits), 1e15);
    }
    this.at = start;
    return 0;
  }

  private takeDigits(): string {
    const start = this.at;
    while (isDigit(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(start, this.at);
  }

  private takeSign(): number {
    return this.take("-") || this.take("\u2212") ? -1 : this.take("+") ? 1 : 0;
  }

  private takeAffix(affix: string): boolean {
    if (!this.lax) return this.take(affix);
    const start = this.at;
    for (const character of affix) {
      if (this.at > start) while (this.takeBlank());
      if (this.take(character)) continue;
      this.at = start;
      return false;
    }
    return true;
  }

  /** Zeros belong to the number even if they are its padding, or nothing would be left of zero. */
  private takeLeadingFiller(): boolean {
    return this.text[this.at] !== "0" && this.takeFiller();
  }

  private takeFiller(): boolean {
    return this.take(this.pattern.pad?.character) || this.takeBlank();
  }

  private takeBlank(): boolean {
    const code = this.text.charCodeAt(this.at);
    if (!this.lax || (code > 0x20 && code < 0xa0) || !blank.test(this.text.charAt(this.at))) return false;
    this.at++;
    return true;
  }

  private take(word: string | undefined): boolean {
    if (word === undefined) return false;
    const found = this.text.slice(this.at, this.at + word.length);
    if (found !== word && found.toLowerCase() !== word.toLowerCase()) return false;
    this.at += word.length;
    return true;
  }
}
