// The usual number of an XML infoset, taken apart from its bytes. Most representations can be written from its digits
// with no string or bigint between. Any other text is left to `lexical.ts`, which also says what is wrong with it.
import type { Utf8Text } from "./utf8-text.js";
import { narrowed, nearestDouble } from "./floats/nearest.js";
import { integerBounds, toValue } from "./lexical.js";
import { integerTypes, isFloatType, isIntegerType, type FloatType, type NumberType, type Value } from "./types.js";
import { powersOfTen, quickDigits } from "./units.js";

const ZERO = 0x30;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;

/** In characters. */
export const LONGEST_NUMERAL = 64;
/** `nearestDouble` takes two parts of up to this many digits. */
const PART_DIGITS = 9;

/** What the numerals of a type can be. */
export class NumeralRule {
  readonly signed: boolean;
  readonly isInteger: boolean;
  readonly isFloat: boolean;
  /** The digits of the greatest value of an integer type; none where it has no bound. */
  readonly greatest: Uint8Array;
  /** With no more digits than this before the point, or zeros after it, a value is far within the type's range. */
  readonly safePlaces: number;
  /** With no more significant digits than this, a numeral is the shortest that gives its value. */
  readonly exactDigits: number;

  constructor(readonly type: NumberType) {
    const isBounded = isIntegerType(type) && integerTypes[type].bits !== undefined;
    this.signed = !isIntegerType(type) || integerTypes[type].signed;
    this.isInteger = isIntegerType(type);
    this.isFloat = isFloatType(type);
    this.greatest = Uint8Array.from(isBounded ? String(integerBounds[type].max) : "", Number);
    this.safePlaces = isBounded ? this.greatest.length - 1 : type === "float" ? 30 : 200;
    this.exactDigits = type === "float" ? 6 : type === "double" ? quickDigits : LONGEST_NUMERAL;
  }
}

/** The exponent that is all of the bytes from `start`, after its letter; or NaN. */
function exponentOf(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start + 1] === MINUS || bytes[start + 1] === PLUS ? start + 2 : start + 1;
  if ((bytes[start] | 0x20) !== 0x65 || first >= end || end - first > 3) return NaN;
  let size = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NaN;
    size = size * 10 + digit;
  }
  return bytes[start + 1] === MINUS ? 0 - size : size;
}

/** The number 0.`digits` × 10^`places`, with its sign. Like the text that it reads, it must not be kept. */
export class Numeral {
  negative = false;
  /** The first `count` are its digits, from 0 to 9, with no zero at either end. So zero has none, and no `places`. */
  readonly digits = new Uint8Array(LONGEST_NUMERAL);
  private readonly view = new DataView(this.digits.buffer);
  count = 0;
  places = 0;
  rule!: NumeralRule;
  private text!: Utf8Text;

  /** True if the text, of at most `LONGEST_NUMERAL` characters, is a usual numeral and a value of the rule's type. */
  read(text: Utf8Text, rule: NumeralRule): boolean {
    const { digits } = this;
    const { bytes } = text.source;
    const { end } = text;
    const negative = bytes[text.start] === MINUS;
    const first = text.start + Number(negative);
    let at = first;
    this.count = 0;
    while (at < end && bytes[at] === ZERO) at++;
    at = this.addDigits(text, at);
    if (at === first) return false;
    let places = this.count;
    if (at < end) {
      if (rule.isInteger) return false;
      if (bytes[at] === POINT) {
        for (at++; this.count === 0 && at < end && bytes[at] === ZERO; at++) places--;
        at = this.addDigits(text, at);
      }
      if (at < end) {
        const exponent = rule.isFloat ? exponentOf(bytes, at, end) : NaN;
        if (Number.isNaN(exponent)) return false;
        places += exponent | 0;
      }
    }
    let { count } = this;
    while (count > 0 && digits[count - 1] === 0) count--;
    this.negative = negative;
    this.count = count;
    this.places = count === 0 ? 0 : places;
    this.rule = rule;
    this.text = text;
    if ((!rule.signed || count === 0) && negative) return false;
    return Math.abs(places) <= rule.safePlaces || this.isWithin(rule.greatest);
  }

  /** The digit at an index of `digits`, which are taken to have zeros on both sides. */
  digitAt(index: number): number {
    return index >>> 0 < this.count ? this.digits[index] : 0;
  }

  /** The whole number of up to nine digits, from one index up to another. */
  part(start: number, end: number): number {
    const { digits } = this;
    const last = Math.min(end, this.count);
    let whole = 0;
    let at = start;
    for (; at + 4 <= last; at += 4) {
      const four = this.view.getInt32(at, true);
      const pairs = (Math.imul(four, 10) + (four >>> 8)) & 0x00ff00ff;
      whole = (Math.imul(whole, 10_000) + Math.imul(pairs & 0xff, 100) + (pairs >>> 16)) | 0;
    }
    for (; at < last; at++) whole = (Math.imul(whole, 10) + digits[at]) | 0;
    for (; at < end; at++) whole = Math.imul(whole, 10);
    return whole;
  }

  value(): Value {
    const { rule } = this;
    const float = rule.isFloat ? this.float() : NaN;
    return Number.isNaN(float) ? toValue(rule.type, this.text.toString()) : float;
  }

  /** For a float or a double: its value, or NaN where that takes more work. */
  float(): number {
    const { count } = this;
    if (count > 2 * PART_DIGITS) return NaN;
    const split = Math.min(count, PART_DIGITS);
    const upper = this.part(0, split) * powersOfTen[count - split];
    const nearest = nearestDouble(upper, this.part(split, count), this.places - count);
    // A whole number of so few digits is exact as a double, so it is rounded only once.
    const isExact = this.places >= count && this.places <= quickDigits;
    const size =
      isExact && this.rule.type === "float" ? Math.fround(nearest) : narrowed(this.rule.type as FloatType, nearest);
    return size * (1 - 2 * Number(this.negative));
  }

  /** Takes the digits from a place on, four at a time while it can. Gives where they end. */
  private addDigits({ source: { bytes, view }, end }: Utf8Text, start: number): number {
    let { count } = this;
    let at = start;
    for (; at + 4 <= end; at += 4, count += 4) {
      const word = view.getInt32(at, true);
      const four = (word - 0x30303030) | 0;
      if (((four | (word + 0x46464646)) & 0x80808080) !== 0) break;
      this.view.setInt32(count, four, true);
    }
    for (let digit; at < end && (digit = bytes[at] - ZERO) >>> 0 <= 9; at++) this.digits[count++] = digit;
    this.count = count;
    return at;
  }

  private isWithin(greatest: Uint8Array): boolean {
    if (this.places !== greatest.length) return false;
    let at = 0;
    while (at < greatest.length && this.digitAt(at) === greatest[at]) at++;
    return at === greatest.length || this.digitAt(at) < greatest[at];
  }
}

/** No value of a number type is an object. */
export const isNumeral = (given: Value | Numeral): given is Numeral => typeof given === "object";

export const numberOf = (given: Value | Numeral): Value => (isNumeral(given) ? given.value() : given);
