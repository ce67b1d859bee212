// §13.7: how packed, bcd and ibm4690Packed lay out digits and a sign in big-endian bytes.
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { digitsEnd } from "../decimal.js";
import { hexPairs } from "../hex.js";
import { defined, oneOf } from "../settings.js";
import { isLax, type NumberProperties } from "./settings.js";

export const packedReps = ["packed", "bcd", "ibm4690Packed"] as const;

export type PackedRep = (typeof packedReps)[number];

/** What a sign nibble says. */
export const Sign = { invalid: 0, positive: 1, negative: 2, zero: 3 } as const;

export interface SignCodes {
  readonly positive: number;
  readonly negative: number;
  readonly unsigned: number;
  readonly zero: number;
  /** The `Sign` of each nibble. */
  readonly meanings: Uint8Array;
}

export interface Layout {
  readonly rep: PackedRep;
  /** Defined for "packed" alone. */
  readonly signs: SignCodes | undefined;
}

export interface SignedDigits {
  readonly negative: boolean;
  readonly digits: string;
}

function signCodesOf(settings: NumberProperties): SignCodes {
  const text = defined("binaryPackedSignCodes", settings.binaryPackedSignCodes);
  const match = /^\s*([ACEF])\s+([BD])\s+(F)\s+([ACEF0])\s*$/.exec(text);
  if (match === null) {
    throw new SchemaFault(
      `binaryPackedSignCodes is ${JSON.stringify(text)}, but needs four nibbles: positive (A, C, E or F), ` +
        "negative (B or D), unsigned (F) and zero (A, C, E, F or 0)",
    );
  }
  const [positive, negative, unsigned, zero] = match.slice(1).map((nibble) => parseInt(nibble, 16));
  const lax = isLax(settings, "binaryNumberCheckPolicy");
  const meanings = new Uint8Array(16);
  meanings[lax ? 0 : zero] = Sign.zero;
  for (const nibble of lax ? [0xa, 0xc, 0xe, 0xf] : [positive, unsigned]) meanings[nibble] = Sign.positive;
  for (const nibble of lax ? [0xb, 0xd] : [negative]) meanings[nibble] = Sign.negative;
  return { positive, negative, unsigned, zero, meanings };
}

export function layoutOf(settings: NumberProperties): Layout {
  const rep = oneOf("binaryNumberRep", settings.binaryNumberRep, packedReps);
  return { rep, signs: rep === "packed" ? signCodesOf(settings) : undefined };
}

/** Every digit, leading zeros included; or why the bytes are not valid. */
export function readNibbles(layout: Layout, bytes: Uint8Array, start: number, end: number): SignedDigits | string {
  let nibbles = "";
  for (let at = start; at < end; at++) nibbles += hexPairs[bytes[at]];
  const last = nibbles.length - (layout.signs ? 1 : 0);
  let first = 0;
  let negative = false;
  if (layout.rep === "ibm4690Packed") {
    while (nibbles.startsWith("F", first)) first++;
    negative = nibbles.startsWith("D", first);
    if (negative) first++;
  }
  if (first >= last) return "it has no digits";
  const stop = digitsEnd(nibbles, first);
  if (stop < last) return `the nibble ${nibbles[stop]} is not a decimal digit`;
  const digits = nibbles.slice(first, last);
  if (layout.signs === undefined) return { negative, digits };
  const sign = layout.signs.meanings[bytes[end - 1] & 15];
  if (sign === Sign.invalid) return `${nibbles[last]} is not a valid sign nibble`;
  if (sign === Sign.zero && /[^0]/.test(digits)) return `the sign nibble ${nibbles[last]} is valid only for zero`;
  return { negative: sign === Sign.negative, digits };
}

/**
 * @param sign the nibble that goes after the digits (packed) or before them (ibm4690Packed); -1 for none
 * @param length the bytes to fill; left out for the fewest
 */
export function writeNibbles(rep: PackedRep, digits: string, sign: number, length?: number): Uint8Array {
  const needed = (digits.length + (sign < 0 ? 1 : 2)) >> 1;
  if (length !== undefined && needed > length) {
    throw new ProcessingFault(`${digits.length} digits need ${needed} bytes as ${rep}, but the length is ${length}`);
  }
  const bytes = new Uint8Array(length ?? needed);
  const ibm4690 = rep === "ibm4690Packed";
  const fill = ibm4690 ? 0xf : 0;
  const lead = ibm4690 && sign >= 0 ? sign : fill;
  // `next` indexes the digit for the low nibble of a byte; a packed sign counts as one more digit.
  let next = digits.length - (rep === "packed" ? 0 : 1);
  for (let at = bytes.length - 1; at >= 0; at--, next -= 2) {
    const low = next === digits.length ? sign : next >= 0 ? digits.charCodeAt(next) & 15 : next === -1 ? lead : fill;
    const high = next > 0 ? digits.charCodeAt(next - 1) & 15 : next === 0 ? lead : fill;
    bytes[at] = (high << 4) | low;
  }
  return bytes;
}

/** §13.13: the digits of a packed calendar, leading zeros included. Undefined if they are invalid or negative. */
export function packedDigits(layout: Layout, bytes: Uint8Array): string | undefined {
  const read = readNibbles(layout, bytes, 0, bytes.length);
  return typeof read === "string" || read.negative ? undefined : read.digits;
}

/** The inverse of `packedDigits`. */
export function digitsToPacked(layout: Layout, digits: string, length?: number): Uint8Array {
  if (!/^\d+$/.test(digits)) throw new ProcessingFault(`Only digits can be packed, not ${JSON.stringify(digits)}`);
  return writeNibbles(layout.rep, digits, layout.signs?.positive ?? -1, length);
}
