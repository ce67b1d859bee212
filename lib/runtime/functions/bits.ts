// Bits, bytes, and the units that they are counted in.
import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";

/** §18.5.3. Position 1 is the least significant bit. */
export function testBit(data: number, position: number): boolean {
  if (position < 1 || position > 8) throw new SchemaFault(`dfdl:testBit needs a position from 1 to 8, not ${position}`);
  if (data < -128 || data > 255) throw new ProcessingFault(`dfdl:testBit needs a byte, not ${data}`);
  return ((data >> (position - 1)) & 1) === 1;
}

/** §18.5.3. The first argument is the least significant bit. */
export function setBits(...bits: number[]): number {
  return bits.reduce((byte, bit, position) => {
    if (bit !== 0 && bit !== 1) throw new SchemaFault(`each argument of dfdl:setBits must be 0 or 1, not ${bit}`);
    return byte | (bit << position);
  }, 0);
}

export function shiftCount(count: number, bits: number): number {
  if (count >= 0 && count < bits) return count;
  throw new ProcessingFault(`a value of ${bits} bits cannot be shifted by ${count}`);
}

export const wrapLong = (value: bigint): bigint => BigInt.asIntN(64, value);
export const wrapUnsignedLong = (value: bigint): bigint => BigInt.asUintN(64, value);

/** The bytes that an integer needs in binary. */
export function fewestBytes(value: number | bigint, signed: boolean): number {
  const magnitude = (value < 0 ? ~BigInt(value) : value).toString(2).length;
  return Math.ceil((magnitude + (signed ? 1 : 0)) / 8);
}

/** As in Daffodil: the size of the narrowest of byte, short, int and long that holds it, or else the fewest bytes. */
function naturalLength(value: bigint): number {
  const fewest = fewestBytes(value, true);
  return [1, 2, 4, 8].find((length) => length >= fewest) ?? fewest;
}

/** §18.5.4: big-endian two's complement. */
export function integerToBytes(value: bigint, length = naturalLength(value)): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let i = bytes.length - 1; i >= 0; i--, value >>= 8n) bytes[i] = Number(value & 0xffn);
  return bytes;
}

const scratch = new DataView(new ArrayBuffer(8));

export function doubleFromRawLong(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function doubleToRawLong(value: number): bigint {
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function lengthUnits(units: string): string {
  if (units === "bits" || units === "bytes" || units === "characters") return units;
  throw new SchemaFault(`the units of a length must be bits, bytes or characters, not ${quote(units)}`);
}

/** The bits in one unit. */
export function positionUnit(units: string): number {
  if (units === "bits" || units === "bytes") return units === "bits" ? 1 : 8;
  throw new SchemaFault(`the units of a position must be bits or bytes, not ${quote(units)}`);
}

/** The number, counting from 1, of the unit that holds a bit. */
export function position(bitOffset: number, unit: number): number {
  return Math.floor(bitOffset / unit) + 1;
}

/** Gives `bits`, if dfdlx:lookAhead may read that many at that offset. */
export function lookAheadBits(offset: number, bits: number, limit: number): number {
  if (offset < 0 || bits < 0) throw new SchemaFault("dfdlx:lookAhead cannot take a negative offset or size");
  if (offset + bits <= limit) return bits;
  throw new SchemaFault(`a look-ahead of ${offset + bits} bits passes the ${limit} of maxLookaheadFunctionBits`);
}
