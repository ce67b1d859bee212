// §18.5.2.4 Date and Time Functions, and the time zone functions of §18.5.3.
import { SchemaFault } from "../../diagnostics/faults.js";
import { calendarFields, calendarFromFields, offsetText } from "../../values/calendars/xsd.js";
import type { CalendarType } from "../../values/types.js";

export function calendarField(
  field: "year" | "month" | "day" | "hour" | "minute",
  type: CalendarType,
  value: string,
): number {
  return calendarFields(type, value)[field];
}

/** A decimal. */
export function calendarSeconds(type: CalendarType, value: string): string {
  const { second, fraction } = calendarFields(type, value);
  return fraction === "" ? String(second) : `${second}.${fraction}`;
}

export function timeZone(type: CalendarType, value: string): string {
  return offsetText(calendarFields(type, value).offset);
}

export function castCalendar(from: CalendarType, to: CalendarType, value: string): string {
  return calendarFromFields(to, calendarFields(from, value));
}

/** §18.5.1: fn:dateTime. */
export function dateTime(date: string, time: string): string {
  const { year, month, day, offset } = calendarFields("date", date);
  const clock = calendarFields("time", time);
  if (offset !== undefined && clock.offset !== undefined && offset !== clock.offset) {
    throw new SchemaFault(`the arguments of fn:dateTime are in different time zones: ${date} and ${time}`);
  }
  return calendarFromFields("dateTime", { ...clock, year, month, day, offset: offset ?? clock.offset });
}
