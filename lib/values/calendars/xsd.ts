// The values of xs:date, xs:time and xs:dateTime: strings in one canonical XSD form.

import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault } from "../../diagnostics/faults.js";
import type { CalendarType } from "../types.js";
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

function offsetOf(zone: string | undefined): number | undefined {
  if (zone === undefined) return undefined;
  const minutes = zone === "Z" ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone[0] === "-" ? 0 - minutes : minutes;
}

/** The two digits at `at`, or a number out of every range. */
function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 0x30;
  const ones = text.charCodeAt(at + 1) - 0x30;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : 10_000;
}

const plainLength = (type: CalendarType): number => (type === "date" ? 10 : type === "time" ? 8 : 19);

/** A short cut for the usual value, with no fraction or time zone. It reads canonical forms only. */
function readPlain(type: CalendarType, text: string): CalendarFields | undefined {
  const dated = type !== "time";
  const timed = type !== "date";
  if (text.length !== plainLength(type)) return undefined;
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
  return { year, month, day, hour, minute, second, fraction: "", offset: undefined };
}

/** Undefined unless the text is a lexical form of the type. */
export function readCalendar(type: CalendarType, text: string): CalendarFields | undefined {
  return readPlain(type, text) ?? readAnyForm(type, text);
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
    offset: offsetOf(match[8]),
  };
  const { year, month, day, hour, minute, second } = fields;
  if (Math.abs(year) > maxYear || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month))
    return undefined;
  if (minute > 59 || second > 59 || Math.abs(fields.offset ?? 0) > maxOffset) return undefined;
  if (hour < 24) return fields;
  if (hour > 24 || minute > 0 || second > 0 || fields.fraction !== "") return undefined;
  return { ...fields, hour: 0, ...(dated ? civilDate(dayNumber(year, month, day + 1)) : {}) };
}

/** "00" to "99". */
export const twoDigits: readonly string[] = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, "0"));

/** `+hh:mm`, or nothing for no time zone. */
export function offsetText(offset: number | undefined): string {
  if (offset === undefined) return "";
  const minutes = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits[Math.floor(minutes / 60)]}:${twoDigits[minutes % 60]}`;
}

function dateText({ year, month, day }: CalendarFields): string {
  const digits = year >= 1000 ? year : (year < 0 ? "-" : "") + String(Math.abs(year)).padStart(4, "0");
  return `${digits}-${twoDigits[month]}-${twoDigits[day]}`;
}

function timeText({ hour, minute, second, fraction }: CalendarFields): string {
  const whole = `${twoDigits[hour]}:${twoDigits[minute]}:${twoDigits[second]}`;
  return fraction === "" ? whole : `${whole}.${fraction.padEnd(6, "0")}`;
}

/**
 * The value of the type that has these fields; those that the type lacks are left out. As in Daffodil's infosets, UTC
 * is `+00:00`, and a fraction other than zero has at least six digits.
 */
export function calendarFromFields(type: CalendarType, fields: CalendarFields): string {
  const zone = offsetText(fields.offset);
  if (type === "date") return dateText(fields) + zone;
  return type === "time" ? timeText(fields) + zone : `${dateText(fields)}T${timeText(fields)}${zone}`;
}

/** The value that an XSD lexical form stands for, or undefined if the text is not one. */
export function canonicalCalendar(type: CalendarType, text: string): string | undefined {
  if (readPlain(type, text) !== undefined) return text;
  const fields = readAnyForm(type, text);
  return fields && calendarFromFields(type, fields);
}

export function calendarFields(type: CalendarType, value: string): CalendarFields {
  const fields = readCalendar(type, value);
  if (!fields) throw new ProcessingFault(`${quote(value)} is not a valid xs:${type}`);
  return fields;
}

/** Whole seconds from 1970-01-01T00:00:00 on the value's own clock. */
export function localSeconds({ year, month, day, hour, minute, second }: CalendarFields): number {
  return dayNumber(year, month, day) * secondsPerDay + hour * 3600 + minute * 60 + second;
}

/** The inverse of `localSeconds`. */
export function fieldsAt(seconds: number, fraction: string, offset: number | undefined): CalendarFields {
  const days = Math.floor(seconds / secondsPerDay);
  const time = seconds - days * secondsPerDay;
  const { year, month, day } = civilDate(days);
  const hour = Math.floor(time / 3600);
  return { year, month, day, hour, minute: Math.floor(time / 60) % 60, second: time % 60, fraction, offset };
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
