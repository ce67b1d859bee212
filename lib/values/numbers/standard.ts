// §13.6: textNumberRep "standard".
import { SchemaFault } from "../../diagnostics/faults.js";
import { defaultLimits } from "../../diagnostics/limits.js";
import type { Utf8Text } from "../utf8-text.js";
import { isNumeral, type Numeral } from "../numeral.js";
import { defined, oneOf } from "../settings.js";
import { integerBounds } from "../lexical.js";
import { integerTypes, isIntegerType, type Value } from "../types.js";
import { quickDigits, unitDigits, wholeText } from "../units.js";
import { basedNumber } from "./based.js";
import { LogicalNumber } from "./logical.js";
import { NumeralWriter } from "./numeral-writer.js";
import { numberPattern, type NumberPattern } from "./pattern.js";
import { NumberReader } from "./reader.js";
import { roundingOf, type Rounding } from "./rounding.js";
import { isLax, type NumberConverter, type NumberSettings } from "./settings.js";
import { symbolsOf, type Symbols } from "./symbols.js";
import { NumberWriter } from "./writer.js";

/** The textNumberPattern, checked against the type. */
export function patternOf(settings: NumberSettings): NumberPattern {
  const pattern = numberPattern(defined("textNumberPattern", settings.textNumberPattern));
  if (pattern.virtualPoint !== 0 && isIntegerType(settings.type)) {
    throw new SchemaFault(
      `V and P in textNumberPattern need xs:decimal, xs:float or xs:double, not xs:${settings.type}`,
    );
  }
  return pattern;
}

export class StandardNumber implements NumberConverter<string> {
  readonly mostPlain: number | undefined;
  private readonly logical: LogicalNumber;
  private readonly pattern: NumberPattern;
  private readonly symbols: Symbols;
  private readonly reader: NumberReader;
  private readonly writer: NumberWriter;
  /** Made on first use; `null` where the pattern has none. */
  private numeralWriter: NumeralWriter | null | undefined = undefined;
  private readonly rounding: Rounding;
  /** Whether digits with no decimal separator are a positive number. */
  private readonly quickWhole: boolean;
  /** Whether they are an integer as they stand, however many they are. */
  private readonly quickLong: boolean;
  /** Whether a leading "-" is all that makes a number negative. */
  private readonly quickMinus: boolean;
  /** The code of the decimal separator, or -1 if the quick path leaves it alone. */
  private readonly point: number;
  /** Whether text such as "1.5" is already the value. */
  private readonly verbatim: boolean;
  /** Whether a value with few enough fraction digits is written without rounding. */
  private readonly quickWrite: boolean;
  /** Whether such a value is written as it stands, but for zeros at either end. */
  private readonly bare: boolean;

  constructor(settings: NumberSettings) {
    const { type } = settings;
    const pattern = (this.pattern = patternOf(settings));
    const rounding = (this.rounding = roundingOf(settings, pattern));
    const symbols = (this.symbols = symbolsOf(settings, pattern, rounding));
    this.logical = new LogicalNumber(type, type !== "decimal" || settings.decimalSigned !== "no");
    this.reader = new NumberReader(pattern, symbols, isLax(settings, "textNumberCheckPolicy"), isIntegerType(type));
    this.writer = new NumberWriter(pattern, symbols, rounding);

    const { positive, negative, pad } = pattern;
    const words = [positive.prefix, positive.suffix, negative.prefix, negative.suffix, pad?.character];
    const numeric = /\d/.test([...words, symbols.exponent, symbols.infinity, symbols.nan].join(""));
    // The quick path takes a shape of text only if the full reader gives that shape its everyday meaning.
    const reads = (text: string, negative: boolean): boolean => {
      const number = this.reader.read(text);
      return !numeric && typeof number === "object" && number.negative === negative && number.digits === "123456789";
    };
    const point = symbols.decimal.at(0) ?? "";
    this.quickWhole = reads("123456789", false);
    this.quickLong = this.quickWhole && isIntegerType(type) && pattern.scale === 0;
    this.quickMinus = this.logical.signed && reads(`-${this.quickWhole ? "" : point}123456789`, true);
    this.point = point.length === 1 && reads(point + "123456789", false) ? point.charCodeAt(0) : -1;
    this.verbatim = type === "decimal" && point === "." && pattern.scale === 0;
    this.quickWrite = type !== "float" && !pattern.exponent && !pattern.significant && !rounding.increment;
    const isUnscaled = pattern.scale === 0 && symbols.zero === undefined;
    const isFramed =
      [positive.prefix, positive.suffix, negative.suffix].join("") !== "" || negative.prefix !== "-" || pad;
    this.bare =
      this.quickWrite &&
      isUnscaled &&
      !isFramed &&
      !pattern.grouping &&
      pattern.minInteger > 0 &&
      (pattern.hasPoint ? point === "." && pattern.maxFraction > 0 : pattern.minFraction === 0);
    const isSmall = isIntegerType(type) && !integerTypes[type].big;
    this.mostPlain = isSmall && isUnscaled && this.quickWhole ? Number(integerBounds[type].max) : undefined;
  }

  parse(text: string, maxDigits?: number): Value | undefined {
    if (this.symbols.zero?.matcher.test(text)) return this.logical.fromUnits(false, 0, 0);
    const { length } = text;
    const negative = length > 1 && text.charCodeAt(0) === 0x2d && this.quickMinus;
    const start = negative ? 1 : 0;
    if (length > quickDigits + 2) return this.parseLong(text, maxDigits);
    let units = 0;
    let point = -1;
    for (let at = start; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x30 && code <= 0x39) units = units * 10 + (code - 0x30);
      else if (code === this.point && point < 0) point = at;
      else return this.parseFully(text, maxDigits);
    }
    const count = length - start - (point < 0 ? 0 : 1);
    const short = count > 0 && count <= quickDigits && (maxDigits === undefined || count <= maxDigits);
    if (!short || (point < 0 && !this.quickWhole)) return this.parseFully(text, maxDigits);
    if (this.verbatim && units !== 0 && point !== start && (text.charCodeAt(start) !== 0x30 || point === start + 1)) {
      if (point < 0) return text;
      let end = length;
      while (text.charCodeAt(end - 1) === 0x30) end--;
      return text.slice(0, end === point + 1 ? point : end);
    }
    const scale = this.pattern.scale + (point < 0 ? 0 : length - point - 1);
    return this.logical.fromUnits(negative, units, scale, maxDigits);
  }

  private parseLong(text: string, maxDigits = defaultLimits.numberDigits): Value | undefined {
    const isWhole = this.quickLong && text.length <= maxDigits && text.charCodeAt(0) >= 0x30;
    return (isWhole ? this.logical.fromWhole(false, text) : undefined) ?? this.parseFully(text, maxDigits);
  }

  private parseFully(text: string, maxDigits: number | undefined): Value | undefined {
    return this.reader.value(text, this.logical, maxDigits);
  }

  explain(text: string): string {
    if (text === "") return "it is empty";
    const number = this.reader.read(text);
    return typeof number === "object" ? this.logical.explain(number) : "it does not match the textNumberPattern";
  }

  unparse(value: Value): string {
    return (this.bare && this.withZeros(value)) || this.write(value);
  }

  /** As `unparse`. Text that is not a string lasts until the next call. */
  unparseNumeral(given: Value | Numeral): string | Utf8Text {
    if (!isNumeral(given)) return this.unparse(given);
    if (this.numeralWriter === undefined)
      this.numeralWriter = NumeralWriter.of(this.pattern, this.symbols, this.rounding) ?? null;
    const text = this.logical.signed || !given.negative ? this.numeralWriter?.write(given) : undefined;
    return text ?? this.unparse(given.value());
  }

  /** The usual value under a bare pattern; undefined for any other. */
  private withZeros(value: Value): string | undefined {
    const isSmall = typeof value === "number" && value > 0 && value === (value | 0);
    const plain = isSmall ? wholeText(value) : value;
    if (typeof plain !== "string" || plain.charCodeAt(0) === 0x2d) return undefined;
    const { minInteger, minFraction, maxFraction } = this.pattern;
    let whole = isSmall ? plain.length : 1;
    while (whole < plain.length && plain.charCodeAt(whole) !== 0x2e) whole++;
    const fraction = Math.max(plain.length - whole - 1, 0);
    if (fraction > maxFraction) return undefined;
    const text = whole < minInteger ? zeros(minInteger - whole) + plain : plain;
    return fraction < minFraction ? text + (fraction === 0 ? "." : "") + zeros(minFraction - fraction) : text;
  }

  private write(value: Value): string {
    const { symbols, writer } = this;
    if (typeof value === "number" && !Number.isFinite(value)) {
      const word = Number.isNaN(value) ? symbols.nan : symbols.infinity;
      if (word !== undefined) return writer.frame(Number.isNaN(value) ? undefined : value < 0, word);
    }
    const plain = String(value);
    if (!this.logical.signed) this.logical.checkSign(plain[0] === "-", value);
    if (symbols.zero !== undefined && plain === "0") return symbols.zero.text;
    const quick = this.quickWrite && (typeof value !== "number" || isPlain(value));
    const body = quick ? this.unrounded(plain) : undefined;
    return body === undefined ? writer.write(this.logical.toScaled(value)) : writer.frame(plain[0] === "-", body);
  }

  /** The digits for a value in plain notation, or undefined if it needs rounding. */
  private unrounded(plain: string): string | undefined {
    const { scale, minInteger, minFraction, maxFraction } = this.pattern;
    const point = scale === 0 ? plain.indexOf(".") : -1;
    if (point >= 0 && plain.length - point - 1 > maxFraction) return undefined;
    const whole = point < 0 ? unitDigits(plain, scale) : plain.slice(plain[0] === "-" ? 1 : 0, point);
    if (whole === undefined) return undefined;
    return this.writer.join(
      whole === "0" ? "" : whole,
      point < 0 ? "" : plain.slice(point + 1),
      minInteger,
      minFraction,
    );
  }
}

const fewZeros = Array.from({ length: 20 }, (_, count) => "0".repeat(count));
const zeros = (count: number): string => fewZeros[count] ?? "0".repeat(count);

/** Whether `String(value)` keeps the sign and has no exponent. */
function isPlain(value: number): boolean {
  const size = Math.abs(value);
  return (size >= 1e-6 && size < 1e21) || Object.is(value, 0);
}

export function standardNumber(settings: NumberSettings): NumberConverter<string> {
  const base = oneOf("textStandardBase", settings.textStandardBase, ["2", "8", "10", "16"]);
  return base === "10" ? new StandardNumber(settings) : basedNumber(settings.type, base);
}
