// §13.8: binaryFloatRep "ibm390Hex". A sign bit, a power of 16 in excess 64, and a fraction of 24 or 56 bits.
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import type { NumberConverter, NumberSettings } from "./settings.js";

function read(bytes: Uint8Array): number {
  const high = (bytes[1] << 16) | (bytes[2] << 8) | bytes[3];
  const low = bytes.length === 8 ? bytes[4] * 2 ** 24 + ((bytes[5] << 16) | (bytes[6] << 8) | bytes[7]) : 0;
  // The one addition rounds 56 bits to the nearest double.
  const size = (high * 2 ** 32 + low) * 2 ** (4 * ((bytes[0] & 0x7f) - 64) - 56);
  return bytes[0] & 0x80 ? -size : size;
}

function roundHalfEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 === 1 ? nearest - 1 : nearest;
}

/** A double always fits the fraction. A float may lose up to three bits to the leading hexadecimal digit. */
function write(value: number, length: number): Uint8Array {
  const size = Math.abs(value);
  const bits = 8 * (length - 1);
  // The logarithm may be a little off, so start below and step up.
  let power = Math.max(-64, Math.floor(Math.log2(size) / 4));
  const fractionAt = (of: number): number => roundHalfEven(size * 2 ** (bits - 4 * of));
  while (power < 64 && fractionAt(power) >= 2 ** bits) power++;
  let fraction = fractionAt(power);
  if (!(power < 64) || (fraction === 0 && size !== 0)) {
    throw new ProcessingFault(`${value} is out of range for binaryFloatRep "ibm390Hex"`);
  }
  const bytes = new Uint8Array(length);
  bytes[0] = (value < 0 || Object.is(value, -0) ? 0x80 : 0) | (power + 64);
  for (let at = length - 1; at > 0; at--, fraction = Math.floor(fraction / 256)) bytes[at] = fraction % 256;
  return bytes;
}

export function ibm390Float({ type }: NumberSettings): NumberConverter<Uint8Array> {
  if (type !== "float" && type !== "double") throw new SchemaFault(`binaryFloatRep cannot be used with xs:${type}`);
  const length = type === "float" ? 4 : 8;
  const wrongLength = (found: number): string => `an xs:${type} takes ${length} bytes, not ${found}`;
  return {
    parse(bytes) {
      if (bytes.length !== length) return undefined;
      const exact = read(bytes);
      const value = type === "float" ? Math.fround(exact) : exact;
      return Number.isFinite(value) && (value !== 0 || exact === 0) ? value : undefined;
    },
    explain: (bytes) =>
      bytes.length === length ? `${read(bytes)} is out of range for xs:${type}` : wrongLength(bytes.length),
    unparse(value, wanted = length) {
      if (wanted !== length) throw new ProcessingFault(`The length is wrong: ${wrongLength(wanted)}`);
      return write(value as number, length);
    },
  };
}
