// The value at the head of the queue, as a value of its element's type. `leaf` takes any; the rest are its short cuts.
import type { AsciiText } from "../../values/ascii-text.js";
import { checkDigitsOf } from "../../values/decimal.js";
import { decodeHex } from "../../values/hex.js";
import { isCanonicalDecimal, toValue } from "../../values/lexical.js";
import { LONGEST_NUMERAL, Numeral, type NumeralRule } from "../../values/numeral.js";
import { SAFE_DIGITS, safeToBigInt, signedDigits } from "../../values/plain-digits.js";
import { integerTypes, type IntegerType, type PrimitiveType, type Value } from "../../values/types.js";
import { LEAF } from "../event-kinds.js";
import type { InfosetQueue } from "../infoset-queue.js";
import { zeroedBytes } from "../pool.js";
import { Scheduler } from "./scheduler.js";

const MINUS = 0x2d;
const TRUE = 0x74727565;
const FALS = 0x66616c73;
/** Up to this many bytes, a hexBinary that is not kept goes in an array that is used again. */
const SHORT_HEX = 256;

/** For text of digits after an optional minus sign. Infinity for any other. */
function integerOf({ source: { bytes }, start, end }: AsciiText): number {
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
  /** By length. */
  private readonly shortHex: (Uint8Array | undefined)[] = [];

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
    const { value, ascii } = this.infoset.head;
    return value === ascii ? ascii.toString() : this.leaf("string");
  }

  /** For an integer type whose values are numbers. */
  integerLeaf(type: IntegerType, max: number, min = integerTypes[type].signed ? -max : 0): Value {
    const { value, ascii } = this.infoset.head;
    const integer = value === ascii ? integerOf(ascii) : signedDigits(value, SAFE_DIGITS);
    return integer >= min && integer <= max ? integer : this.leaf(type);
  }

  /** For an integer type whose values are bigints. */
  bigIntegerLeaf(type: IntegerType): Value {
    const { value, ascii } = this.infoset.head;
    const most = Math.min(SAFE_DIGITS, this.limits.numberDigits);
    const integer = value === ascii && ascii.length <= most ? integerOf(ascii) : signedDigits(value, most);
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
    const { value, ascii } = this.infoset.head;
    if (value !== ascii) return this.leaf("boolean");
    const { view, bytes } = ascii.source;
    const word = view.getInt32(ascii.start);
    if (ascii.length === 4 && word === TRUE) return true;
    return ascii.length === 5 && word === FALS && bytes[ascii.end - 1] === 0x65 ? false : this.leaf("boolean");
  }

  /** @param isKept false if the bytes are written at once, and used for nothing else */
  hexLeaf(isKept: boolean): Value {
    const { value, ascii } = this.infoset.head;
    if (value !== ascii || ascii.length % 2 !== 0) return this.leaf("hexBinary");
    const count = ascii.length >> 1;
    const bytes = isKept ? new Uint8Array(count) : this.spareBytes(count);
    return decodeHex(ascii.source.view, ascii.start, count, bytes, 0) ? bytes : this.leaf("hexBinary");
  }

  /** For a number that is written at once, and used for nothing else. Undefined unless it is a usual numeral. */
  numeralLeaf(rule: NumeralRule): Numeral | undefined {
    const { value, ascii } = this.infoset.head;
    if (value !== ascii || ascii.length > LONGEST_NUMERAL || ascii.length > this.limits.numberDigits) return undefined;
    const numeral = (this.numeral ??= new Numeral());
    return numeral.read(ascii, rule) ? numeral : undefined;
  }

  private spareBytes(count: number): Uint8Array {
    return count > SHORT_HEX ? zeroedBytes(count) : (this.shortHex[count] ??= zeroedBytes(count));
  }
}
