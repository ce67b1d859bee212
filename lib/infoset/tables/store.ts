// Writes one value into its column.
import { quote, type ParseError } from "../../diagnostics/errors.js";
import { toLexical } from "../../values/lexical.js";
import type { PrimitiveType, Value } from "../../values/types.js";
import { typeName } from "./column-types.js";
import { writeDate, writeDecimal, writeInt64, writeTime, writeUnits } from "./exact-values.js";
import { BITS_16, BITS_32, BITS_64, BITS_8, TEXT } from "./storage.js";
import { misfitError } from "./table-form.js";
import type { Target } from "./targets.js";

/** False if the target takes something else. It is small, so that V8 puts it into the loop over the events. */
export function storeInteger({ storage, buffer }: Target, slot: number, value: Value): boolean {
  if (storage === BITS_8) buffer!.values[slot] = value as number;
  else if (storage === BITS_32) buffer!.view.setInt32(4 * slot, value as number, true);
  else if (storage === BITS_64) buffer!.words[slot] = value as bigint;
  else if (storage === BITS_16) buffer!.view.setInt16(2 * slot, value as number, true);
  else return false;
  return true;
}

function storeOther(target: Target, slot: number, value: Value): boolean {
  const buffer = target.buffer!;
  const scalar = target.scalar!;
  const { view } = buffer;
  switch (scalar.type) {
    case "decimal":
      if (typeof value !== "number") return writeDecimal(view, 16 * slot, String(value), scalar);
      writeUnits(view, 16 * slot, value);
      return true;
    case "date":
      return writeDate(view, 4 * slot, value as string);
    case "uint64":
      view.setBigUint64(8 * slot, value as bigint, true);
      return true;
    case "int64":
      return writeInt64(view, 8 * slot, BigInt(value as bigint | number));
    case "float32":
      view.setFloat32(4 * slot, value as number, true);
      return true;
    case "float64":
      view.setFloat64(8 * slot, value as number, true);
      return true;
    case "boolean":
      buffer.values[slot >> 3] |= Number(value) << (slot & 7);
      return true;
    case "binary":
      buffer.addBytes(slot, value as Uint8Array);
      return true;
    default:
      return writeTime(view, 8 * slot, value as string, scalar.type);
  }
}

/** Into a slot that is open. False if the value does not fit. A decimal that is a number is in its column's units. */
export function store(target: Target, slot: number, value: Value): boolean {
  if (target.storage !== TEXT) return storeInteger(target, slot, value) || storeOther(target, slot, value);
  const text = typeof value === "string" ? value : toLexical(target.element.type as PrimitiveType, value);
  return target.buffer!.addString(slot, text);
}

/** @param row counts from 1 */
export function refusal({ element, scalar }: Target, value: unknown, row: number): ParseError {
  const type = scalar!.type === "string" ? "UTF-8 text" : typeName(scalar!);
  return misfitError(`the value ${quote(String(value))} does not fit a column of ${type}`, element, row);
}
