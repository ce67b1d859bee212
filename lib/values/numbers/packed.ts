// §13.7.1.5: binaryNumberRep "packed", "bcd" and "ibm4690Packed".
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { defaultLimits } from "../../diagnostics/limits.js";
import { checkDigitCount, scaled } from "../decimal.js";
import { isNumeral, type Numeral } from "../numeral.js";
import { safeFromBigInt } from "../plain-digits.js";
import { defined } from "../settings.js";
import { isFloatType, type Value } from "../types.js";
import { powersOfTen, quickDigits, SMALL_SCALE, smallDecimalText, unitDigits, UNITS_BOUND, unitsOf } from "../units.js";
import { decimalFromDigits, LISTED_DIGITS } from "../units.js";
import { LogicalNumber } from "./logical.js";
import { layoutOf, readNibbles, Sign, writeNibbles, type Layout, type SignCodes } from "./nibbles.js";
import { isSigned, type NumberConverter, type NumberSettings } from "./settings.js";

export interface PackedConverter extends NumberConverter<Uint8Array> {
  /** As `parse`, for the bytes from `start` up to `end`. */
  parseAt(bytes: Uint8Array, start: number, end: number, maxDigits?: number): Value | undefined;
  /** Whether `unitsAt` takes a field of that many bytes. */
  hasUnits(length: number): boolean;
  /** As `parseAt`, but in units of the last place. It gives undefined for whatever might be an error. */
  unitsAt(bytes: Uint8Array, start: number, end: number, maxDigits: number): number | undefined;
  /** As `unparse`, into those bytes, for a usual value that fits. For any other it gives false, and writes nothing. */
  unparseAt(value: Value | Numeral, bytes: Uint8Array, start: number, end: number): boolean;
  /** The fewest bytes that a usual value takes; 0 for any other. */
  usualLength(value: Value | Numeral): number;
}

/** The two digits of each byte as a number, or -1. */
const digitPairs = Int8Array.from({ length: 256 }, (_, byte) =>
  byte >> 4 > 9 || (byte & 15) > 9 ? -1 : (byte >> 4) * 10 + (byte & 15),
);

/** The number whose digits are those of `first` and then those of the bytes. NaN if a nibble is no digit. */
function withPairs(first: number, bytes: Uint8Array, start: number, end: number): number {
  let units = first;
  for (let at = start; at < end; at++) {
    const pair = digitPairs[bytes[at]];
    if (pair < 0) return NaN;
    units = units * 100 + pair;
  }
  return units;
}

const longDigits = new Uint8Array(LISTED_DIGITS);

const packedPairs = Uint8Array.from({ length: 100 }, (_, pair) => (Math.floor(pair / 10) << 4) | (pair % 10));

/** Writes a whole number that fits, two digits to a byte, with leading zeros. */
function writePairs(units: number, bytes: Uint8Array, start: number, end: number): void {
  let rest = units;
  let at = end - 1;
  while (rest >= 1e9) {
    const next = Math.floor(rest / 100);
    bytes[at--] = packedPairs[rest - next * 100];
    rest = next;
  }
  // What is left takes 32-bit arithmetic, which is quicker.
  for (let small = rest | 0; at >= start; at--) {
    const next = (small / 100) | 0;
    bytes[at] = packedPairs[small - next * 100];
    small = next;
  }
}

function digitCount(units: number): number {
  let count = 1;
  while (units >= powersOfTen[count]) count++;
  return count;
}

/** Turns the leading zeros into F, and the last of them into D if the number is negative. */
function markIbm4690(bytes: Uint8Array, start: number, zeros: number, negative: boolean): void {
  for (let index = 0; index < zeros; index++) {
    const nibble = negative && index === zeros - 1 ? 0xd : 0xf;
    bytes[start + (index >> 1)] |= index % 2 === 0 ? nibble << 4 : nibble;
  }
}

function virtualPointOf(settings: NumberSettings): number {
  if (settings.type !== "decimal") return 0;
  const text = defined("binaryDecimalVirtualPoint", settings.binaryDecimalVirtualPoint);
  const limit = defaultLimits.numberDigits;
  if (/^\s*[+-]?\d+\s*$/.test(text) && Math.abs(Number(text)) <= limit) return Number(text) + 0;
  throw new SchemaFault(`binaryDecimalVirtualPoint is ${JSON.stringify(text)}, not an integer within ±${limit}`);
}

class PackedNumber implements PackedConverter {
  private readonly layout: Layout;
  private readonly logical: LogicalNumber;
  private readonly scale: number;
  /** The meaning of each sign nibble, for the usual amount of money: a signed decimal with a small scale. */
  private readonly usualSigns: ArrayLike<number> | undefined;

  constructor(settings: NumberSettings) {
    const { type } = settings;
    this.layout = layoutOf(settings);
    const bcd = this.layout.rep === "bcd";
    if (isFloatType(type) || (bcd && ["long", "int", "short", "byte"].includes(type))) {
      throw new SchemaFault(`xs:${type} is not an allowed type for binaryNumberRep "${this.layout.rep}"`);
    }
    this.logical = new LogicalNumber(type, bcd || isSigned(settings));
    this.scale = virtualPointOf(settings);
    const isUsual = type === "decimal" && this.logical.signed && this.scale >= 0 && this.scale <= SMALL_SCALE;
    this.usualSigns = isUsual ? this.layout.signs?.meanings : undefined;
  }

  parse(bytes: Uint8Array, maxDigits?: number): Value | undefined {
    return this.parseAt(bytes, 0, bytes.length, maxDigits);
  }

  parseAt(bytes: Uint8Array, start: number, end: number, maxDigits = defaultLimits.numberDigits): Value | undefined {
    const { usualSigns } = this;
    if (usualSigns === undefined || end <= start || 2 * (end - start) > maxDigits)
      return this.parseAny(bytes, start, end, maxDigits);
    let units = 0;
    for (let at = start; at < end - 1; at++) {
      const pair = digitPairs[bytes[at]];
      if (pair < 0 || units >= 1e6) return this.parseAny(bytes, start, end, maxDigits);
      units = (units * 100 + pair) | 0;
    }
    const last = bytes[end - 1];
    const sign = usualSigns[last & 15];
    units = (units * 10 + (last >> 4)) | 0;
    if (last >= 0xa0 || units === 0 || sign === Sign.invalid || sign === Sign.zero)
      return this.parseAny(bytes, start, end, maxDigits);
    return smallDecimalText(sign === Sign.negative, units, this.scale);
  }

  hasUnits(length: number): boolean {
    const { layout, scale } = this;
    const fits = Number.isInteger(length) && length > 0 && 2 * length - 1 <= quickDigits;
    return fits && layout.rep === "packed" && scale >= 0 && scale <= quickDigits;
  }

  unitsAt(bytes: Uint8Array, start: number, end: number, maxDigits: number): number | undefined {
    const last = bytes[end - 1];
    const sign = this.layout.signs!.meanings[last & 15];
    const units = withPairs(0, bytes, start, end - 1) * 10 + (last >> 4);
    const isNegative = sign === Sign.negative;
    if (Number.isNaN(units) || last >= 0xa0 || maxDigits <= quickDigits) return undefined;
    if (sign === Sign.invalid || sign === Sign.zero || (!this.logical.signed && isNegative)) return undefined;
    // No branch on the sign, which is seldom predictable.
    return units - 2 * units * Number(isNegative);
  }

  private parseAny(bytes: Uint8Array, start: number, end: number, maxDigits: number): Value | undefined {
    const { signs } = this.layout;
    const count = 2 * (end - start) - (signs === undefined ? 0 : 1);
    if (count <= 0 || count > maxDigits) return this.parseFully(bytes, start, end, maxDigits);
    if (this.layout.rep === "ibm4690Packed") return this.parse4690(bytes, start, end, maxDigits);
    const pairsEnd = signs === undefined ? end : end - 1;
    let units = withPairs(0, bytes, start, pairsEnd);
    if (Number.isNaN(units)) return undefined;
    if (units >= UNITS_BOUND / 10) return this.parseLong(bytes, start, end, maxDigits);
    if (signs === undefined) return this.logical.fromUnits(false, units, this.scale, maxDigits);
    const digit = bytes[pairsEnd] >> 4;
    const sign = signs.meanings[bytes[pairsEnd] & 15];
    units = units * 10 + digit;
    if (digit > 9 || sign === Sign.invalid || (sign === Sign.zero && units !== 0)) return undefined;
    return this.logical.fromUnits(sign === Sign.negative, units, this.scale, maxDigits);
  }

  /** More digits than a double holds, of which all but the one beside the sign are known to be valid. */
  private parseLong(bytes: Uint8Array, start: number, end: number, maxDigits: number): Value | undefined {
    const { logical, scale } = this;
    const last = bytes[end - 1];
    const sign = last < 0xa0 ? this.layout.signs?.meanings[last & 15] : undefined;
    const isValid = sign === Sign.positive || (sign === Sign.negative && logical.signed);
    let count = 2 * (end - start) - 1;
    const isUsual = isValid && logical.type === "decimal" && count <= LISTED_DIGITS && scale >= 0 && scale < count;
    if (!isUsual) return this.parseFully(bytes, start, end, maxDigits);
    longDigits[0] = last >> 4;
    for (let at = end - 2, place = 1; at >= start; at--) {
      longDigits[place++] = bytes[at] & 15;
      longDigits[place++] = bytes[at] >> 4;
    }
    while (count > scale + 1 && longDigits[count - 1] === 0) count--;
    return decimalFromDigits(sign === Sign.negative, longDigits, count, scale);
  }

  /** The digits come after any F nibbles, which fill, and a D if the number is negative. */
  private parse4690(bytes: Uint8Array, start: number, end: number, maxDigits: number): Value | undefined {
    let at = start;
    while (at < end - 1 && bytes[at] === 0xff) at++;
    let negative = bytes[at] === 0xfd && at < end - 1;
    let first = 0;
    const lead = bytes[at] >> 4;
    if (negative) at++;
    else if ((lead === 0xf || lead === 0xd) && (bytes[at] & 15) <= 9) {
      negative = lead === 0xd;
      first = bytes[at++] & 15;
    }
    const units = withPairs(first, bytes, at, end);
    if (!(units < UNITS_BOUND)) return this.parseFully(bytes, start, end, maxDigits);
    return this.logical.fromUnits(negative, units, this.scale, maxDigits);
  }

  private parseFully(bytes: Uint8Array, start: number, end: number, maxDigits: number): Value | undefined {
    // A sign and a fill nibble aside, every nibble counts: the field is not walked if it is too long.
    checkDigitCount(2 * (end - start) - 2, maxDigits);
    const read = readNibbles(this.layout, bytes, start, end);
    if (typeof read === "string") return undefined;
    return this.logical.fromScaled(scaled(read.negative, read.digits, -this.scale), maxDigits);
  }

  explain(bytes: Uint8Array): string {
    const read = readNibbles(this.layout, bytes, 0, bytes.length);
    return typeof read === "string" ? read : this.logical.explain(scaled(read.negative, read.digits, -this.scale));
  }

  usualLength(value: Value | Numeral): number {
    if (isNumeral(value)) return (this.digitsIn(value) + this.signNibbles(value.negative) + 1) >> 1;
    const signed = this.unitsOf(value);
    const units = Math.abs(signed);
    if (!(units < powersOfTen[quickDigits])) return 0;
    return (digitCount(units) + this.signNibbles(signed < 0) + 1) >> 1;
  }

  unparseAt(value: Value | Numeral, bytes: Uint8Array, start: number, end: number): boolean {
    if (end <= start) return false;
    if (isNumeral(value)) return this.unparseNumeral(value, bytes, start, end);
    const { rep, signs } = this.layout;
    const signed = this.unitsOf(value);
    const units = Math.abs(signed);
    const room = 2 * (end - start);
    const fits = units < powersOfTen[Math.min(room - this.signNibbles(signed < 0), quickDigits)];
    if (!fits || (signed < 0 && (!this.logical.signed || rep === "bcd"))) return false;
    if (signs !== undefined) {
      const rest = Math.floor(units / 10);
      bytes[end - 1] = ((units - rest * 10) << 4) | this.signNibble(signs, signed < 0, units === 0);
      writePairs(rest, bytes, start, end - 1);
      return true;
    }
    writePairs(units, bytes, start, end);
    if (rep === "ibm4690Packed") markIbm4690(bytes, start, room - digitCount(units), signed < 0);
    return true;
  }

  private unparseNumeral(numeral: Numeral, bytes: Uint8Array, start: number, end: number): boolean {
    const { rep, signs } = this.layout;
    const { negative } = numeral;
    const count = this.digitsIn(numeral);
    const room = 2 * (end - start);
    const fits = count >= numeral.count && count + this.signNibbles(negative) <= room;
    if (!fits || (negative && (!this.logical.signed || rep === "bcd"))) return false;
    // The index of the digit for the next nibble. The sign's nibble is past the last digit, so at first it is 0.
    let next = count - room + (signs === undefined ? 0 : 1);
    for (let at = start; at < end; at++, next += 2)
      bytes[at] = (numeral.digitAt(next) << 4) | numeral.digitAt(next + 1);
    if (signs !== undefined) bytes[end - 1] |= this.signNibble(signs, negative, numeral.count === 0);
    else if (rep === "ibm4690Packed") markIbm4690(bytes, start, room - count, negative);
    return true;
  }

  /** Once it is scaled. That is fewer than its own if it has more precision than the scale allows. */
  private digitsIn({ count, places }: Numeral): number {
    return count === 0 ? 1 : Math.max(places + this.scale, 0);
  }

  /** NaN, or something too large, for a value that is not usual. */
  private unitsOf(value: Value): number {
    if (typeof value === "string") return unitsOf(value, this.scale);
    return typeof value === "bigint" ? safeFromBigInt(value) : Number(value);
  }

  private signNibbles(negative: boolean): number {
    return this.layout.signs !== undefined || negative ? 1 : 0;
  }

  unparse(value: Value, length?: number): Uint8Array {
    const { rep, signs } = this.layout;
    const plain = String(value);
    const negative = plain.charCodeAt(0) === 0x2d;
    this.logical.checkSign(negative, value);
    if (negative && rep === "bcd") throw new ProcessingFault(`${plain} is negative, but bcd has no sign`);
    const digits = unitDigits(plain, this.scale);
    if (digits === undefined) {
      throw new ProcessingFault(`${plain} has more precision than binaryDecimalVirtualPoint ${this.scale} allows`);
    }
    if (signs === undefined) return writeNibbles(rep, digits, negative ? 0xd : -1, length);
    return writeNibbles(rep, digits, this.signNibble(signs, negative, digits === "0"), length);
  }

  private signNibble(signs: SignCodes, negative: boolean, isZero: boolean): number {
    if (!this.logical.signed) return signs.unsigned;
    if (negative) return signs.negative;
    return isZero ? signs.zero : signs.positive;
  }
}

export function packedNumber(settings: NumberSettings): PackedConverter {
  return new PackedNumber(settings);
}
