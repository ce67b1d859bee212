// §13.7 to §13.10: binary content. A length of NATURAL leaves it to the value.
import { LimitFault, ProcessingFault } from "../../diagnostics/faults.js";
import type { PackedConverter } from "../../values/numbers/packed.js";
import { bytesFromHex } from "../../values/hex.js";
import { numberOf, type Numeral } from "../../values/numeral.js";
import { safeFromBigInt } from "../../values/plain-digits.js";
import type { Converter, Value } from "../../values/types.js";
import { lengthProblem, type BinaryLengthRule } from "../binary-length.js";
import type { Coding } from "../text/coding.js";
import type { Scope } from "../text/scope.js";
import type { Fill, Tape } from "./tape.js";

export const NATURAL = -1;

const scratch = new DataView(new ArrayBuffer(8));
/** V8 compiles a store to this array inline, but not `setBigInt64`. */
const whole = BigInt64Array.of(1n);
const halves = new Int32Array(whole.buffer);
const LOW = halves.indexOf(1);
/** Cutting an integer up by shifts is quick, but takes quadratic time. */
const MOST_SHIFTED_BITS = 512;
const powersOfTwo = Array.from({ length: 65 }, (_, exponent) => 2 ** exponent);

/** For a length that comes from an expression. */
export function checkedLength(rule: BinaryLengthRule, bits: number): number {
  const problem = lengthProblem(rule, bits);
  if (problem) throw new ProcessingFault(problem);
  return bits;
}

/** A number takes all of its length, which can come from the infoset. */
function checkLimit({ valueBytes }: Tape, bits: number): void {
  if (bits <= valueBytes * 8) return;
  throw new LimitFault(`a number of ${Math.ceil(bits / 8)} bytes passes the limit valueBytes (${valueBytes})`);
}

function doesNotFit(value: number | bigint, bits: number, signed: boolean): never {
  throw new ProcessingFault(`the value ${value} does not fit in ${bits} bit(s), ${signed ? "signed" : "unsigned"}`);
}

/** A single signed bit is parsed as 0 or 1, and is also the two's complement of -1. */
function checkFit(value: number | bigint, bits: number, signed: boolean): void {
  const half = powersOfTwo[bits - 1];
  if (value < (signed ? -half : 0) || value >= (signed && bits > 1 ? half : 2 * half)) doesNotFit(value, bits, signed);
}

/** At most 32 bits. */
export function integer(tape: Tape, value: number, bits: number, signed: boolean, littleEndian: boolean): void {
  const spare = 32 - bits;
  const kept = signed ? (value << spare) >> spare : (value << spare) >>> spare;
  if (kept !== value) checkFit(value, bits, signed);
  tape.int(value, bits, littleEndian);
}

function scratch64(tape: Tape, littleEndian: boolean): void {
  tape.int32(scratch.getInt32(littleEndian ? 4 : 0), littleEndian);
  tape.int32(scratch.getInt32(littleEndian ? 0 : 4), littleEndian);
}

/** For a value that is known to fit. */
export function int64(tape: Tape, value: bigint, littleEndian: boolean): void {
  whole[0] = value;
  tape.int32(halves[littleEndian ? LOW : 1 - LOW], littleEndian);
  tape.int32(halves[littleEndian ? 1 - LOW : LOW], littleEndian);
}

function fewestBits(value: bigint, signed: boolean): number {
  const magnitude = (value < 0n ? ~value : value).toString(2).length;
  return Math.ceil((magnitude + (signed ? 1 : 0)) / 8) * 8;
}

export function bigInteger(tape: Tape, value: bigint, length: number, signed: boolean, littleEndian: boolean): void {
  const bits = length === NATURAL ? fewestBits(value, signed) : length;
  if (bits <= 64) {
    const rough = safeFromBigInt(value);
    if (rough < 0 || rough >= powersOfTwo[signed ? bits - 1 : bits])
      checkFit(Math.abs(rough) < 2 ** 53 ? rough : value, bits, signed);
    whole[0] = value;
    if (bits > 32 && !littleEndian) tape.int(halves[1 - LOW], bits - 32, false);
    tape.int(halves[LOW], Math.min(bits, 32), littleEndian);
    if (bits > 32 && littleEndian) tape.int(halves[1 - LOW], bits - 32, true);
    return;
  }
  checkLimit(tape, bits);
  // The bytes beyond these only repeat the sign.
  const used = bits <= MOST_SHIFTED_BITS ? bits : Math.min(bits, fewestBits(value, true));
  if ((signed ? BigInt.asIntN(used, value) : BigInt.asUintN(used, value)) !== value) doesNotFit(value, bits, signed);
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  if (bits <= MOST_SHIFTED_BITS) fillByShifts(bytes, value);
  else fillByDigits(bytes, value, used);
  bigEndianBytes(tape, bytes, bits, littleEndian);
}

function fillByShifts(bytes: Uint8Array, value: bigint): void {
  for (let rest = value, at = bytes.length - 1; at >= 0; rest >>= 64n) {
    whole[0] = rest;
    for (let i = 0; i < 8 && at >= 0; i++) bytes[at--] = halves[i < 4 ? LOW : 1 - LOW] >> (8 * (i & 3));
  }
}

function fillByDigits(bytes: Uint8Array, value: bigint, bits: number): void {
  const digits = BigInt.asUintN(bits, value)
    .toString(16)
    .padStart(Math.ceil(bits / 8) * 2, "0");
  bytes.fill(value < 0n ? 0xff : 0).set(bytesFromHex(digits)!, bytes.length - digits.length / 2);
}

/** The low `bits` bits of a big-endian number of as many bytes as they need. */
function bigEndianBytes(tape: Tape, bytes: Uint8Array, bits: number, littleEndian: boolean): void {
  const odd = bits % 8;
  const first = odd > 0 ? 1 : 0;
  if (littleEndian) for (let at = bytes.length - 1; at >= first; at--) tape.byte(bytes[at]);
  if (odd > 0) tape.small(bytes[0], odd);
  if (!littleEndian) tape.units(odd > 0 ? bytes.subarray(1) : bytes, bytes.length - first);
}

export function float(tape: Tape, value: number, bits: number, littleEndian: boolean): void {
  if (bits === 64) {
    scratch.setFloat64(0, value);
    return scratch64(tape, littleEndian);
  }
  scratch.setFloat32(0, value);
  tape.int32(scratch.getInt32(0), littleEndian);
}

/** Packed decimals, packed calendars and floats that are not IEEE. */
export function converted(
  tape: Tape,
  converter: Converter<Uint8Array>,
  value: Value,
  bits: number,
  littleEndian: boolean,
): void {
  if (bits > 64) checkLimit(tape, bits);
  const bytes = converter.unparse(value, bits === NATURAL ? undefined : Math.ceil(bits / 8));
  if (bits % 8 > 0 && bytes[0] >> (bits % 8) !== 0) {
    throw new ProcessingFault(`the value ${value} does not fit in ${bits / 4} nibble(s)`);
  }
  bigEndianBytes(tape, bytes, bits === NATURAL ? bytes.length * 8 : bits, littleEndian);
}

/** As `converted`, but straight onto the tape where that can be done. */
export function packed(
  tape: Tape,
  converter: PackedConverter,
  value: Value | Numeral,
  bits: number,
  littleEndian: boolean,
): void {
  const { pos } = tape;
  const size = bits === NATURAL ? converter.usualLength(value) * 8 : bits;
  const isPlain = !littleEndian && ((pos | size) & 7) === 0 && pos + size <= tape.end && size <= tape.valueBytes * 8;
  if (isPlain && converter.unparseAt(value, tape.bytes, pos >>> 3, (pos + size) >>> 3)) tape.pos = pos + size;
  else converted(tape, converter, numberOf(value), bits, littleEndian);
}

/** §12.3.7.2.7. Of a last, short byte, the bits on the side that the bit order starts from are written. */
export function hexBinary(
  tape: Tape,
  bytes: Uint8Array,
  length: number,
  minLength: number,
  fill: Fill,
  scope?: Scope,
  coding?: Coding,
): void {
  const delimiters = scope?.search(coding!.charset).find(bytes, bytes.length, false);
  if (delimiters !== undefined) tape.warnings?.holdsDelimiter(delimiters, false);
  const bits = length === NATURAL ? Math.max(bytes.length, minLength) * 8 : length;
  if (bytes.length > Math.ceil(bits / 8)) {
    throw new ProcessingFault(`the value has ${bytes.length * 8} bits, but the length is ${bits} bits`);
  }
  const written = Math.min(bits, bytes.length * 8);
  if (written === bytes.length * 8) tape.units(bytes, bytes.length);
  else tape.copy(bytes, 0, written);
  tape.fill(fill, bits - written);
}
