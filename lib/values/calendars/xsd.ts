// The values of xs:date, xs:time and xs:dateTime: strings in one canonical XSD form.

import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault } from "../../diagnostics/faults.js";
import { digitsEnd } from "../decimal.js";
import type { CalendarType, Converter, Value } from "../types.js";
import { civilDate, dayNumber, daysInMonth, maxYear, secondsPerDay } from "./civil.js";

/** The parts of a calendar value. A date is at 00:00:00, and a time is on 1970-01-01. */
export interface CalendarFields {
  /** Year 0 is 1 BC, as in XSD 1.1. */
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  /** Whole seconds. */
  readonly second: number;
  /** The digits after the point, with no trailing zeros. */
  readonly fraction: string;
  /** Minutes east of UTC, or undefined if the value has no time zone. */
  readonly offset: number | undefined;
}

/** XSD allows no time zone further from UTC than this many minutes. */
export const maxOffset = 14 * 60;

const datePart = String.raw`(-?(?:[1-9]\d{4,}|\d{4}))-(\d\d)-(\d\d)`;
const timePart = String.raw`(\d\d):(\d\d):(\d\d)(?:\.(\d+))?`;
const zonePart = String.raw`(Z|[+-]\d\d:[0-5]\d)?`;
const form = (parts: string): RegExp => new RegExp(String.raw`^[ \t\r\n]*${parts}${zonePart}[ \t\r\n]*$`);

/** Empty groups keep each part at one index in all three forms. */
const forms: Record<CalendarType, RegExp> = {
  date: form(`${datePart}()()()()`),
  time: form(`()()()${timePart}`),
  dateTime: form(`${datePart}T${timePart}`),
};

export function trimFraction(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === 0x30) end--;
  return digits.slice(0, end);
}

/** The two digits at `at`, or a number out of every range. */
export function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 0x30;
  const ones = text.charCodeAt(at + 1) - 0x30;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : 10_000;
}

/** The length of a value with a year of four digits, and no fraction or time zone. */
const plainLength = (type: CalendarType): number => (type === "date" ? 10 : type === "time" ? 8 : 19);

/** The time zone that is the rest of the text: undefined if there is no rest, and NaN if it is no time zone. */
function offsetFrom(text: string, start: number): number | undefined {
  if (start === text.length) return undefined;
  const sign = text.charCodeAt(start);
  if (sign === 0x5a && start + 1 === text.length) return 0;
  if ((sign !== 0x2b && sign !== 0x2d) || start + 6 !== text.length || text.charCodeAt(start + 3) !== 0x3a) return NaN;
  const minute = pairAt(text, start + 4);
  const size = pairAt(text, start + 1) * 60 + minute;
  if (minute > 59 || size > maxOffset) return NaN;
  return sign === 0x2d ? 0 - size : size;
}

/** A short cut for the usual value: with a year of four digits, an hour below 24 and no white space. */
export function readUsual(type: CalendarType, text: string): CalendarFields | undefined {
  const dated = type !== "time";
  const timed = type !== "date";
  const plainEnd = plainLength(type);
  if (text.length < plainEnd) return undefined;
  const at = dated ? 11 : 0;
  if (dated && (text.charCodeAt(4) !== 0x2d || text.charCodeAt(7) !== 0x2d)) return undefined;
  if (timed && (text.charCodeAt(at + 2) !== 0x3a || text.charCodeAt(at + 5) !== 0x3a)) return undefined;
  if (dated && timed && text.charCodeAt(10) !== 0x54) return undefined;
  const year = dated ? pairAt(text, 0) * 100 + pairAt(text, 2) : 1970;
  const month = dated ? pairAt(text, 5) : 1;
  const day = dated ? pairAt(text, 8) : 1;
  const hour = timed ? pairAt(text, at) : 0;
  const minute = timed ? pairAt(text, at + 3) : 0;
  const second = timed ? pairAt(text, at + 6) : 0;
  if (year > 9999 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const hasFraction = timed && text.length > plainEnd && text.charCodeAt(plainEnd) === 0x2e;
  const end = hasFraction ? digitsEnd(text, plainEnd + 1) : plainEnd;
  const offset = offsetFrom(text, end);
  if (end === plainEnd + 1 || Number.isNaN(offset)) return undefined;
  const fraction = hasFraction ? trimFraction(text.slice(plainEnd + 1, end)) : "";
  return { year, month, day, hour, minute, second, fraction, offset };
}

/** Undefined unless the text is a lexical form of the type. */
export function readCalendar(type: CalendarType, text: string): CalendarFields | undefined {
  return readUsual(type, text) ?? readAnyForm(type, text);
}

function readAnyForm(type: CalendarType, text: string): CalendarFields | undefined {
  const match = forms[type].exec(text);
  if (!match) return undefined;
  const dated = type !== "time";
  const fields = {
    year: dated ? Number(match[1]) + 0 : 1970,
    month: dated ? Number(match[2]) : 1,
    day: dated ? Number(match[3]) : 1,
    hour: Number(match[4]),
    minute: Number(match[5]),
    second: Number(match[6]),
    fraction: trimFraction(match[7] ?? ""),
    offset: offsetFrom(match[8] ?? "", 0),
  };
  const { year, month, day, hour, minute, second } = fields;
  if (Math.abs(year) > maxYear || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month))
    return undefined;
  if (minute > 59 || second > 59 || Number.isNaN(fields.offset)) return undefined;
  if (hour < 24) return fields;
  if (hour > 24 || minute > 0 || second > 0 || fields.fraction !== "") return undefined;
  return { ...fields, hour: 0, ...(dated ? civilDate(dayNumber(year, month, day + 1)) : {}) };
}

/** "00" to "99". */
export const twoDigits: readonly string[] = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, "0"));

const tens = (n: number): number => 0x30 + ((n / 10) | 0);
const ones = (n: number): number => 0x30 + (n % 10);

// Each of these texts takes one allocation, where joining its parts would take several.

/** `+hh:mm`, or nothing for no time zone. */
export function offsetText(offset: number | undefined): string {
  if (offset === undefined) return "";
  const hour = (Math.abs(offset) / 60) | 0;
  const minute = Math.abs(offset) % 60;
  return String.fromCharCode(offset < 0 ? 0x2d : 0x2b, tens(hour), ones(hour), 0x3a, tens(minute), ones(minute));
}

export function dateText(year: number, month: number, day: number): string {
  if (year < 0) return `-${dateText(-year, month, day)}`;
  if (year > 9999) return Math.floor(year / 1e4) + dateText(year % 1e4, month, day);
  const high = (year / 100) | 0;
  const low = (year | 0) - high * 100;
  // prettier-ignore
  return String.fromCharCode(
    tens(high), ones(high), tens(low), ones(low), 0x2d, tens(month), ones(month), 0x2d, tens(day), ones(day),
  );
}

export function timeText(hour: number, minute: number, second: number): string {
  // prettier-ignore
  return String.fromCharCode(
    tens(hour), ones(hour), 0x3a, tens(minute), ones(minute), 0x3a, tens(second), ones(second),
  );
}

function dateTimeText({ year, month, day, hour, minute, second }: CalendarFields): string {
  if (year < 0 || year > 9999) return `${dateText(year, month, day)}T${timeText(hour, minute, second)}`;
  const high = (year / 100) | 0;
  const low = (year | 0) - high * 100;
  // prettier-ignore
  return String.fromCharCode(
    tens(high), ones(high), tens(low), ones(low), 0x2d, tens(month), ones(month), 0x2d, tens(day), ones(day), 0x54,
    tens(hour), ones(hour), 0x3a, tens(minute), ones(minute), 0x3a, tens(second), ones(second),
  );
}

/** The character codes of each shape that `longDateTimeText` gives. Its digits are written over these. */
const [withZone, withFraction, withBoth] = ["+00:00", ".000000", ".000000+00:00"].map((ending) =>
  Array.from(`0000-00-00T00:00:00${ending}`, (character) => character.charCodeAt(0)),
);

function putPair(codes: number[], at: number, value: number): void {
  codes[at] = tens(value);
  codes[at + 1] = ones(value);
}

/** With a year of four digits, and a fraction of up to six or a time zone. */
function longDateTimeText({ year, month, day, hour, minute, second, fraction, offset }: CalendarFields): string {
  const codes = fraction === "" ? withZone : offset === undefined ? withFraction : withBoth;
  putPair(codes, 0, (year / 100) | 0);
  putPair(codes, 2, (year | 0) % 100);
  putPair(codes, 5, month);
  putPair(codes, 8, day);
  putPair(codes, 11, hour);
  putPair(codes, 14, minute);
  putPair(codes, 17, second);
  if (fraction !== "")
    for (let at = 0; at < 6; at++) codes[20 + at] = at < fraction.length ? fraction.charCodeAt(at) : 0x30;
  if (offset !== undefined) {
    codes[codes.length - 6] = offset < 0 ? 0x2d : 0x2b;
    putPair(codes, codes.length - 5, (Math.abs(offset) / 60) | 0);
    putPair(codes, codes.length - 2, Math.abs(offset) % 60);
  }
  return String.fromCharCode.apply(undefined, codes);
}

/** By the length of a fraction: what fills it to six digits. */
const fractionFills = ["", "00000", "0000", "000", "00", "0"];

/**
 * The value of the type that has these fields; those that the type lacks are left out. As in Daffodil's infosets, UTC
 * is `+00:00`, and a fraction other than zero has at least six digits.
 */
export function calendarFromFields(type: CalendarType, fields: CalendarFields): string {
  const { year, month, day, hour, minute, second, fraction } = fields;
  const isUsual = type === "dateTime" && year >= 0 && year <= 9999 && fraction.length <= 6;
  if (isUsual && (fraction !== "" || fields.offset !== undefined)) return longDateTimeText(fields);
  const zone = offsetText(fields.offset);
  if (type === "date") return dateText(year, month, day) + zone;
  const ending = fraction === "" ? zone : "." + fraction + (fractionFills[fraction.length] ?? "") + zone;
  return (type === "time" ? timeText(hour, minute, second) : dateTimeText(fields)) + ending;
}

/** For a text that `readUsual` gave these fields for. */
function isCanonical(type: CalendarType, text: string, { fraction, offset }: CalendarFields): boolean {
  const zoneStart = plainLength(type) + (fraction === "" ? 0 : 1 + Math.max(fraction.length, 6));
  if (offset === undefined) return text.length === zoneStart;
  return text.length === zoneStart + 6 && text.charCodeAt(zoneStart) === (offset < 0 ? 0x2d : 0x2b);
}

/** The value that an XSD lexical form stands for, or undefined if the text is not one. */
export function canonicalCalendar(type: CalendarType, text: string): string | undefined {
  const usual = readUsual(type, text);
  if (usual !== undefined && isCanonical(type, text, usual)) return text;
  const fields = usual ?? readAnyForm(type, text);
  return fields && calendarFromFields(type, fields);
}

export function calendarFields(type: CalendarType, value: string): CalendarFields {
  const fields = readCalendar(type, value);
  if (!fields) throw new ProcessingFault(`${quote(value)} is not a valid xs:${type}`);
  return fields;
}

/** A calendar's converter can be given the fields of a value, where they have been read already. */
export interface CalendarConverter<Representation> extends Converter<Representation> {
  unparse(value: Value | CalendarFields, length?: number): Representation;
}

export function fieldsOf(type: CalendarType, value: Value | CalendarFields): CalendarFields {
  return typeof value === "object" ? (value as CalendarFields) : calendarFields(type, String(value));
}

/** Whole seconds from 1970-01-01T00:00:00 on the value's own clock. */
export function localSeconds({ year, month, day, hour, minute, second }: CalendarFields): number {
  return dayNumber(year, month, day) * secondsPerDay + hour * 3600 + minute * 60 + second;
}

/** The inverse of `localSeconds`. */
export function fieldsAt(seconds: number, fraction: string, offset: number | undefined): CalendarFields {
  const days = Math.floor(seconds / secondsPerDay);
  const time = (seconds - days * secondsPerDay) | 0;
  const { year, month, day } = civilDate(days);
  const hour = (time / 3600) | 0;
  return { year, month, day, hour, minute: ((time / 60) | 0) % 60, second: time % 60, fraction, offset };
}

/** Whole seconds from 1970-01-01T00:00:00Z. A value with no time zone counts as UTC. */
export function utcSeconds(fields: CalendarFields): number {
  return localSeconds(fields) - (fields.offset ?? 0) * 60;
}

/** -1, 0 or 1 as `a` is before, at or after `b`. XPath's implicit time zone is UTC. */
export function compareCalendars(type: CalendarType, a: string, b: string): number {
  // Values of this length have four digits in their year and no time zone, so their text is in order.
  if (a.length === plainLength(type) && b.length === a.length) return a < b ? -1 : a === b ? 0 : 1;
  const left = calendarFields(type, a);
  const right = calendarFields(type, b);
  const order = Math.sign(utcSeconds(left) - utcSeconds(right));
  if (order !== 0 || left.fraction === right.fraction) return order;
  return left.fraction < right.fraction ? -1 : 1;
}

/** The value of a `Date` in UTC. */
export function calendarFromDate(type: CalendarType, date: Date): string {
  const milliseconds = date.getTime();
  if (Number.isNaN(milliseconds)) throw new ProcessingFault(`an invalid Date is not a valid xs:${type}`);
  const fraction = trimFraction(String(date.getUTCMilliseconds()).padStart(3, "0"));
  return calendarFromFields(type, fieldsAt(Math.floor(milliseconds / 1000), fraction, 0));
}
