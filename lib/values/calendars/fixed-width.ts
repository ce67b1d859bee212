// A short cut for the usual data under patterns such as yyyyMMdd and HH:mm:ss: every field at its full width, in ASCII
// digits and in range. Any other text is left to the general rules, which give the same values.

import { daysInMonth, modulo } from "./civil.js";
import { isField, type Pattern } from "./pattern.js";
import type { CalendarRules } from "./settings.js";
import { dateText, offsetText, pairAt, timeText } from "./xsd.js";

/** The fields that qualify, and the part of the value that each gives. */
const parts: Record<string, string | undefined> = {
  yyyy: "year",
  uuuu: "year",
  yy: "year",
  MM: "month",
  dd: "day",
  HH: "hour",
  mm: "minute",
  ss: "second",
};

/** The two digits at `at`, `absent` if the pattern lacks the field, or a number out of every range. */
const pair = (text: string, at: number, absent: number): number => (at < 0 ? absent : pairAt(text, at));

/** Undefined if the pattern does not qualify. The function gives undefined for text that it does not know. */
export function fixedWidthParser(
  pattern: Pattern,
  { type, zone, firstYear, years }: CalendarRules,
): ((text: string) => string | undefined) | undefined {
  if (zone && zone.fixed === undefined) return undefined;
  const starts = new Map<string, number>();
  /** Position and character code, in turn. */
  const literals: number[] = [];
  let length = 0;
  let shortYear = false;
  for (const item of pattern) {
    if (isField(item)) {
      const part = parts[item.letter.repeat(item.count)];
      if (part === undefined || starts.has(part)) return undefined;
      shortYear ||= part === "year" && item.count === 2;
      starts.set(part, length);
      length += item.count;
    } else if (/\p{Nd}/u.test(item)) return undefined;
    else for (let index = 0; index < item.length; index++) literals.push(length++, item.charCodeAt(index));
  }
  const [yearAt, monthAt, dayAt, hourAt, minuteAt, secondAt] = ["year", "month", "day", "hour", "minute", "second"].map(
    (part) => starts.get(part) ?? -1,
  );
  const suffix = offsetText(zone?.fixed);

  const dateOf = (text: string): string | undefined => {
    const high = pair(text, yearAt, 19);
    const low = shortYear ? 0 : pair(text, yearAt < 0 ? -1 : yearAt + 2, 70);
    const year = shortYear ? firstYear + modulo(high - firstYear, 100) : high * 100 + low;
    const month = pair(text, monthAt, 1);
    const day = pair(text, dayAt, 1);
    if (high > 99 || low > 99 || year < 1000 || year > 9999 || !years.includes(year)) return undefined;
    if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
    return dateText(year, month, day);
  };
  const timeOf = (text: string): string | undefined => {
    const hour = pair(text, hourAt, 0);
    const minute = pair(text, minuteAt, 0);
    const second = pair(text, secondAt, 0);
    return hour > 23 || minute > 59 || second > 59 ? undefined : timeText(hour, minute, second);
  };
  return (text) => {
    if (text.length !== length) return undefined;
    for (let index = 0; index < literals.length; index += 2) {
      if (text.charCodeAt(literals[index]) !== literals[index + 1]) return undefined;
    }
    const first = type === "time" ? timeOf(text) : dateOf(text);
    if (type !== "dateTime" || first === undefined) return first && first + suffix;
    const time = timeOf(text);
    return time && `${first}T${time}${suffix}`;
  };
}
