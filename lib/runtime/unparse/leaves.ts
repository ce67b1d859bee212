// The value at the head of the queue, as a value of its element's type. `leaf` takes any; the rest are its short cuts.
import { readUsual, type CalendarFields } from "../../values/calendars/xsd.js";
import { checkDigitsOf } from "../../values/decimal.js";
import { decodeHex } from "../../values/hex.js";
import { isCanonicalDecimal, toValue } from "../../values/lexical.js";
import { LONGEST_NUMERAL, Numeral, type NumeralRule } from "../../values/numeral.js";
import { SAFE_DIGITS, safeToBigInt, signedDigits } from "../../values/plain-digits.js";
import {
  integerTypes,
  type CalendarType,
  type IntegerType,
  type PrimitiveType,
  type Value,
} from "../../values/types.js";
import type { Utf8Text } from "../../values/utf8-text.js";
import { LEAF } from "../event-kinds.js";
import type { InfosetQueue } from "../infoset-queue.js";
import { NO_BYTES } from "../layers/bytes.js";
import { zeroedBytes } from "../pool.js";
import { Scheduler } from "./scheduler.js";

const MINUS = 0x2d;
/** The first four letters of each boolean. */
const TRUE = 0x74727565;
const FALS = 0x66616c73;
/** A hexBinary that is not kept goes in bytes that are used again. Up to this many, each length has its own. */
const SHORT_HEX = 256;

/** For text of digits after an optional minus sign. Infinity for any other. */
function integerOf({ source: { bytes }, start, end }: Utf8Text): number {
  const minus = Number(bytes[start] === MINUS);
  let size = 0;
  let at = start + minus;
  if (at >= end) return Infinity;
  for (; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >>> 0 > 9) return Infinity;
    size = size * 10 + digit;
  }
  // The sign is seldom predictable, so there is no branch on it.
  return size - 2 * minus * size;
}

export abstract class Leaves extends Scheduler {
  private numeral: Numeral | undefined = undefined;
  private readonly shortHex: (Uint8Array | undefined)[] = [];
  private longHex: Uint8Array = NO_BYTES;

  constructor(readonly infoset: InfosetQueue) {
    super();
  }

  abstract refuse(code: string, detail: string): never;

  leaf(type: PrimitiveType): Value {
    const { kind, givenValue: value } = this.infoset.head;
    if (kind !== LEAF) this.refuse("INFOSET_SHAPE", `expected a value of type xs:${type}, but found child elements`);
    if (value === null) this.refuse("INFOSET_SHAPE", "the element is nilled, but is not nillable");
    if (type === "decimal" || type === "integer" || type === "nonNegativeInteger")
      checkDigitsOf(value, this.limits.numberDigits);
    return toValue(type, value);
  }

  stringLeaf(): Value {
    const { value, inPlace: text } = this.infoset.head;
    return value === text ? text.toString() : this.leaf("string");
  }

  /** For an integer type whose values are numbers. */
  integerLeaf(type: IntegerType, max: number, min = integerTypes[type].signed ? -max : 0): Value {
    const { value, inPlace: text } = this.infoset.head;
    const integer = value === text ? integerOf(text) : signedDigits(value, SAFE_DIGITS);
    return integer >= min && integer <= max ? integer : this.leaf(type);
  }

  /** For an integer type whose values are bigints. */
  bigIntegerLeaf(type: IntegerType): Value {
    const { value, inPlace: text } = this.infoset.head;
    const most = Math.min(SAFE_DIGITS, this.limits.numberDigits);
    const integer = value === text && text.length <= most ? integerOf(text) : signedDigits(value, most);
    if (integer === Infinity || (integer < 0 && !integerTypes[type].signed)) return this.leaf(type);
    return safeToBigInt(integer);
  }

  decimalLeaf(): Value {
    const value = this.infoset.head.givenValue;
    const isUsual = typeof value === "string" && value.length <= this.limits.numberDigits;
    return isUsual && isCanonicalDecimal(value) ? value : this.leaf("decimal");
  }

  floatLeaf(rule: NumeralRule): Value {
    const float = this.numeralLeaf(rule)?.float() ?? NaN;
    return Number.isNaN(float) ? this.leaf(rule.type) : float;
  }

  booleanLeaf(): Value {
    const { value, inPlace: text } = this.infoset.head;
    if (value !== text) return this.leaf("boolean");
    const { view, bytes } = text.source;
    const word = view.getInt32(text.start);
    if (text.length === 4 && word === TRUE) return true;
    return text.length === 5 && word === FALS && bytes[text.end - 1] === 0x65 ? false : this.leaf("boolean");
  }

  /** @param isKept false if the bytes are written at once, and used for nothing else */
  hexLeaf(isKept: boolean): Value {
    const { value, inPlace: text } = this.infoset.head;
    if (value !== text || text.length % 2 !== 0) return this.leaf("hexBinary");
    const count = text.length >> 1;
    const bytes = isKept ? new Uint8Array(count) : this.spareBytes(count);
    return decodeHex(text, bytes) ? bytes : this.leaf("hexBinary");
  }

  /** For a number that is written at once, and used for nothing else. Undefined unless it is a usual numeral. */
  numeralLeaf(rule: NumeralRule): Numeral | undefined {
    const { value, inPlace: text } = this.infoset.head;
    if (value !== text || text.length > LONGEST_NUMERAL || text.length > this.limits.numberDigits) return undefined;
    const numeral = (this.numeral ??= new Numeral());
    return numeral.read(text, rule) ? numeral : undefined;
  }

  /** Likewise, for a date, time or dateTime. */
  calendarLeaf(type: CalendarType): CalendarFields | undefined {
    const value = this.infoset.head.givenValue;
    return typeof value === "string" ? readUsual(type, value) : undefined;
  }

  private spareBytes(count: number): Uint8Array {
    if (count <= SHORT_HEX) return (this.shortHex[count] ??= zeroedBytes(count));
    if (count > this.longHex.length) this.longHex = zeroedBytes(2 * count);
    return this.longHex.subarray(0, count);
  }
}
