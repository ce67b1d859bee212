// Writes decimals and calendars as the integers of a column. Each gives false for a value that it would have to change.
import { secondsPerDay } from "../../values/calendars/civil.js";
import { calendarFields, localSeconds, utcSeconds } from "../../values/calendars/xsd.js";
import { powersOfTen, quickDigits } from "../../values/units.js";
import type { DecimalType } from "./column-types.js";

export function writeInt64(view: DataView, at: number, value: bigint): boolean {
  view.setBigInt64(at, value, true);
  return BigInt.asIntN(64, value) === value;
}

/** A decimal of 128 bits, from a safe integer. */
export function writeUnits(view: DataView, at: number, units: number): void {
  const high = Math.floor(units / 2 ** 32) | 0;
  view.setInt32(at, units | 0, true);
  view.setInt32(at + 4, high, true);
  view.setInt32(at + 8, high >> 31, true);
  view.setInt32(at + 12, high >> 31, true);
}

function writeLongDecimal(view: DataView, at: number, text: string, { precision, scale }: DecimalType): boolean {
  const [whole, fraction = ""] = text.split(".");
  if (fraction.length > scale || whole.replace(/^-?0*/, "").length > precision - scale) return false;
  const units = BigInt(whole + fraction.padEnd(scale, "0"));
  view.setBigInt64(at, units, true);
  view.setBigInt64(at + 8, units >> 64n, true);
  return true;
}

/** 128 bits, in units of the last place. */
export function writeDecimal(view: DataView, at: number, text: string, type: DecimalType): boolean {
  const { length } = text;
  const { precision, scale } = type;
  const isNegative = text.charCodeAt(0) === 0x2d;
  let units = 0;
  let places = 0;
  for (let next = isNegative ? 1 : 0; next < length; next++) {
    const code = text.charCodeAt(next);
    if (code === 0x2e) places = length - next - 1;
    else units = units * 10 + (code - 0x30);
  }
  // The power is undefined, and so the product NaN, for too many places or a large scale.
  units *= powersOfTen[scale - places];
  if (!(units < powersOfTen[Math.min(precision, quickDigits)])) return writeLongDecimal(view, at, text, type);
  writeUnits(view, at, isNegative ? -units : units);
  return true;
}

/** Days from 1970-01-01. */
export function writeDate(view: DataView, at: number, text: string): boolean {
  const fields = calendarFields("date", text);
  const days = localSeconds(fields) / secondsPerDay;
  view.setInt32(at, days, true);
  return !fields.offset && (days | 0) === days;
}

/** Microseconds from midnight, or from that of 1970-01-01. */
export function writeTime(view: DataView, at: number, text: string, type: string): boolean {
  const fields = calendarFields(type === "time" ? "time" : "dateTime", text);
  const { fraction, offset } = fields;
  const zoneFits = type === "timestamp" ? offset !== undefined : !offset;
  if (!zoneFits || fraction.length > 6) return false;
  return writeInt64(view, at, BigInt(utcSeconds(fields)) * 1_000_000n + BigInt(fraction.padEnd(6, "0")));
}
