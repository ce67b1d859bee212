// Parquet's PLAIN encoding of a column's values, from Arrow's layout: nulls are left out, and small integers widened.
import { bitAt } from "../bits.js";
import { viewOf, type ColumnData } from "../column-buffer.js";
import type { ScalarType } from "../column-types.js";
import { decimalBytes } from "./schema.js";

function booleans({ values }: ColumnData, slots: Int32Array): Uint8Array {
  const plain = new Uint8Array(Math.ceil(slots.length / 8));
  for (let at = 0; at < slots.length; at++) plain[at >> 3] |= bitAt(values, slots[at]) << (at & 7);
  return plain;
}

/** Each after its length. */
function byteArrays({ values, offsets }: ColumnData, slots: Int32Array): Uint8Array {
  const plain = new Uint8Array(values.length + 4 * slots.length);
  const [source, target] = [viewOf(offsets), viewOf(plain)];
  for (let at = 0, to = 0; at < slots.length; at++) {
    const start = source.getInt32(4 * slots[at], true);
    const length = source.getInt32(4 * slots[at] + 4, true) - start;
    target.setInt32(to, length, true);
    to += 4;
    if (length > 64) plain.set(values.subarray(start, start + length), to);
    else for (let byte = 0; byte < length; byte++) plain[to + byte] = values[start + byte];
    to += length;
  }
  return plain;
}

function smallIntegers({ values, length }: ColumnData, slots: Int32Array, isSigned: boolean): Uint8Array {
  const plain = new Uint8Array(4 * slots.length);
  const [source, target] = [viewOf(values), viewOf(plain)];
  const isByte = values.length === length;
  const signShift = isSigned ? 32 - (8 * values.length) / length : 0;
  for (let at = 0; at < slots.length; at++) {
    const bits = isByte ? values[slots[at]] : source.getUint16(2 * slots[at], true);
    target.setInt32(4 * at, (bits << signShift) >> signShift, true);
  }
  return plain;
}

/** The low `width` bytes of each value. */
function words({ values, length }: ColumnData, slots: Int32Array, width = values.length / length): Uint8Array {
  if (slots.length === length && width * length === values.length) return values;
  const plain = new Uint8Array(width * slots.length);
  const [source, target] = [viewOf(values), viewOf(plain)];
  const stride = values.length / length;
  for (let at = 0; at < slots.length; at++) {
    const [from, to] = [stride * slots[at], width * at];
    target.setInt32(to, source.getInt32(from, true), true);
    if (width === 8) target.setInt32(to + 4, source.getInt32(from + 4, true), true);
  }
  return plain;
}

/** Unlike all else, they are big-endian. */
function wideDecimals({ values }: ColumnData, slots: Int32Array): Uint8Array {
  const plain = new Uint8Array(16 * slots.length);
  const [source, target] = [viewOf(values), viewOf(plain)];
  for (let at = 0; at < slots.length; at++) {
    for (let byte = 0; byte < 16; byte += 4) {
      target.setInt32(16 * at + byte, source.getInt32(16 * slots[at] + 12 - byte, true));
    }
  }
  return plain;
}

/** @param slots those that are not null */
export function plainValues(scalar: ScalarType, data: ColumnData, slots: Int32Array): Uint8Array {
  if (slots.length === 0) return new Uint8Array(0);
  switch (scalar.type) {
    case "boolean":
      return booleans(data, slots);
    case "string":
    case "binary":
      return byteArrays(data, slots);
    case "int8":
    case "int16":
      return smallIntegers(data, slots, true);
    case "uint8":
    case "uint16":
      return smallIntegers(data, slots, false);
    case "decimal":
      return decimalBytes(scalar) === 16 ? wideDecimals(data, slots) : words(data, slots, decimalBytes(scalar));
    default:
      return words(data, slots);
  }
}
