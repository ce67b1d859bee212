// §13.11.1: the pattern letter I, for the W3C's profile of ISO 8601.

import type { CalendarType } from "../types.js";
import { calendarPattern, implicitPatterns, isField, type Pattern } from "./pattern.js";
import { resolver } from "./resolve.js";
import { Reading } from "./scan.js";
import type { CalendarRules } from "./settings.js";
import { writer } from "./write.js";
import { type CalendarFields, offsetText, readCalendar } from "./xsd.js";
import { fixedZone } from "./zones.js";

const time = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?`;
const zone = String.raw`(?<zone>Z|[+-]\d\d:\d\d)?`;
const date = (rest: string): string => String.raw`(?<year>\d{4})(?:-(?<month>\d\d)(?:-(?<day>\d\d)${rest})?)?`;

const granularities: Record<CalendarType, RegExp> = {
  date: new RegExp(`^${date("")}$`),
  time: new RegExp(`^${time}${zone}$`),
  dateTime: new RegExp(`^${date(`(?:T${time}${zone})?`)}$`),
};

/** Up to the whole seconds. The fraction that follows keeps all its digits. */
const fullest: Record<CalendarType, string> = {
  date: "uuuu-MM-dd",
  time: "HH:mm:ss",
  dateTime: "uuuu-MM-dd'T'HH:mm:ss",
};

/** The literal text before and after the I. */
function affixes(pattern: Pattern): [string, string] {
  const index = pattern.findIndex(isField);
  return [pattern.slice(0, index).join(""), pattern.slice(index + 1).join("")];
}

export function isoScanner(pattern: Pattern, type: CalendarType): (text: string) => Reading | undefined {
  const [before, after] = affixes(pattern);
  return (text) => {
    if (!text.startsWith(before) || !text.endsWith(after)) return undefined;
    const parts = granularities[type].exec(text.slice(before.length, text.length - after.length))?.groups;
    if (!parts) return undefined;
    const reading = new Reading();
    reading.signedYear = Number(parts.year ?? 1970);
    reading.month = Number(parts.month ?? 1);
    reading.dayOfMonth = Number(parts.day ?? 1);
    reading.hourOfDay = Number(parts.hour ?? 0);
    reading.minute = Number(parts.minute ?? 0);
    reading.second = Number(parts.second ?? 0);
    reading.fraction = parts.fraction ?? "";
    if (parts.zone === undefined) return reading;
    const offset = readCalendar("time", `00:00:00${parts.zone}`)?.offset;
    if (offset === undefined) return undefined;
    reading.zone = fixedZone(offset);
    return reading;
  };
}

export function isoResolver(rules: CalendarRules): (reading: Reading) => CalendarFields | string {
  return resolver(calendarPattern("dateTime", implicitPatterns.dateTime), rules);
}

export function isoWriter(pattern: Pattern, rules: CalendarRules): (value: CalendarFields) => string {
  const [before, after] = affixes(pattern);
  const write = writer(calendarPattern(rules.type, fullest[rules.type]), { ...rules, language: "en" });
  const ending = ({ fraction, offset }: CalendarFields): string =>
    rules.type === "date" ? "" : `.${fraction.padEnd(3, "0")}${offsetText(offset)}`;
  return (value) => before + write(value) + ending(value) + after;
}
