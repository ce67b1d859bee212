// §13.6.1.1: a short cut of `NumberWriter`, from digits to ASCII bytes, for a numeral that needs no rounding.
import { Utf8Text } from "../utf8-text.js";
import type { Numeral } from "../numeral.js";
import type { NumberPattern } from "./pattern.js";
import type { Rounding } from "./rounding.js";
import type { Symbols } from "./symbols.js";

const ZERO = 0x30;
/** The most digits on either side of the point, and the most characters in an affix or in the width of a pad. */
const MOST = 64;

/** Padding goes before the text, so that starts at `MOST`. */
const bytes = new Uint8Array(8 * MOST);
const text = new Utf8Text({
  bytes,
  view: new DataView(bytes.buffer),
  stringOf: ({ start, end }) => String.fromCharCode(...bytes.subarray(start, end)),
});

const codesOf = (ascii: string): Uint8Array => Uint8Array.from(ascii, (character) => character.charCodeAt(0));

/** Gives the end. */
function put(codes: Uint8Array, start: number): number {
  for (let i = 0; i < codes.length; i++) bytes[start + i] = codes[i];
  return start + codes.length;
}

export class NumeralWriter {
  /** Each by whether the number is negative. */
  private readonly prefixes: readonly Uint8Array[];
  private readonly suffixes: readonly Uint8Array[];
  private readonly point: Uint8Array;
  private readonly separator: Uint8Array;
  private readonly exponentRep: Uint8Array;
  /** For each count of integer digits, whether a separator goes before that many. */
  private readonly endsGroup: readonly boolean[];

  private constructor(
    private readonly pattern: NumberPattern,
    private readonly symbols: Symbols,
  ) {
    const { positive, negative, grouping } = pattern;
    this.prefixes = [codesOf(positive.prefix), codesOf(negative.prefix)];
    this.suffixes = [codesOf(positive.suffix), codesOf(negative.suffix)];
    this.point = codesOf(symbols.decimal.at(0) ?? "");
    this.separator = codesOf(symbols.grouping ?? "");
    this.exponentRep = codesOf(symbols.exponent ?? "");
    this.endsGroup = Array.from({ length: MOST }, (_, count) => {
      return (
        grouping !== undefined && count >= grouping.primary && (count - grouping.primary) % grouping.secondary === 0
      );
    });
  }

  /** Undefined for a pattern that it does not suit. */
  static of(pattern: NumberPattern, symbols: Symbols, rounding: Rounding): NumeralWriter | undefined {
    const { positive, negative, pad, exponent, minInteger, integerSymbols, minFraction } = pattern;
    const marks = [symbols.decimal.at(0), symbols.grouping, exponent && symbols.exponent, pad?.character];
    const affixes = [positive.prefix, positive.suffix, negative.prefix, negative.suffix].join("");
    const isShort = Math.max(minInteger, minFraction, affixes.length, pad?.width ?? 0, exponent?.digits ?? 0) < MOST;
    const hasPlainText =
      /^[ -~]*$/.test(affixes) && marks.every((mark) => mark === undefined || /^[ -/:-~]$/.test(mark));
    const hasPlainMantissa = !exponent || (minInteger > 0 && integerSymbols === minInteger);
    const padsOutside = !pad || pad.position === "beforePrefix" || pad.position === "afterSuffix";
    const roundsPlainly = !pattern.significant && !rounding.increment;
    const suits = isShort && hasPlainText && hasPlainMantissa && padsOutside && roundsPlainly;
    return suits ? new NumeralWriter(pattern, symbols) : undefined;
  }

  /** The text lasts until the next call. Undefined for a numeral that it does not suit. */
  write(numeral: Numeral): Utf8Text | undefined {
    const { scale, exponent, minInteger, minFraction, maxFraction, hasPoint, pad } = this.pattern;
    const { count } = numeral;
    if (count > numeral.rule.exactDigits || (count === 0 && this.symbols.zero !== undefined)) return undefined;
    const scaledPlaces = count === 0 ? 0 : numeral.places + scale;
    const places = exponent !== undefined && count > 0 ? minInteger : scaledPlaces;
    if (count - places > maxFraction || count - places >= MOST || places >= MOST) return undefined;
    const fraction = Math.max(count - places, minFraction);
    const showsPoint = fraction > 0 || (hasPoint && maxFraction === 0);
    if (showsPoint && this.point.length === 0) return undefined;
    const sign = Number(numeral.negative);
    let at = put(this.prefixes[sign], MOST);
    at = this.putWhole(numeral, places, Math.max(places, minInteger, showsPoint ? 0 : 1), at);
    if (showsPoint) bytes[at++] = this.point[0];
    for (let i = 0; i < fraction; i++) bytes[at++] = ZERO + numeral.digitAt(places + i);
    if (exponent !== undefined) at = this.putExponent(scaledPlaces - places, at);
    text.start = MOST;
    text.end = put(this.suffixes[sign], at);
    if (pad !== undefined) this.pad(pad);
    return text;
  }

  /** The last `count` digits before the point, which comes after `places` of the numeral's. */
  private putWhole(numeral: Numeral, places: number, count: number, start: number): number {
    const isGrouped = this.pattern.grouping !== undefined;
    let at = start;
    for (let left = count; left > 0; left--) {
      if (isGrouped && left < count && this.endsGroup[left]) at = put(this.separator, at);
      bytes[at++] = ZERO + numeral.digitAt(places - left);
    }
    return at;
  }

  private putExponent(power: number, start: number): number {
    const { plus, digits } = this.pattern.exponent!;
    let at = put(this.exponentRep, start);
    if (power < 0 || plus) bytes[at++] = power < 0 ? 0x2d : 0x2b;
    let rest = Math.abs(power);
    let count = 1;
    for (let bound = 10; rest >= bound; bound *= 10) count++;
    const end = at + Math.max(count, digits);
    for (let place = end - 1; place >= at; place--, rest = (rest / 10) | 0) bytes[place] = ZERO + (rest % 10);
    return end;
  }

  private pad({ character, position, width }: NonNullable<NumberPattern["pad"]>): void {
    const code = character.charCodeAt(0);
    while (text.length < width) bytes[position === "beforePrefix" ? --text.start : text.end++] = code;
  }
}
