// From the fields that a text gave to one date and time. Where fields compete, the later in the pattern counts.

import { dayNumber, daysInMonth, isLeapYear, modulo, secondsPerDay } from "./civil.js";
import { isField, type Pattern } from "./pattern.js";
import type { Reading } from "./scan.js";
import type { CalendarRules } from "./settings.js";
import { daysIntoWeek, firstWeekStart, weekYear } from "./weeks.js";
import { type CalendarFields, fieldsAt, maxOffset, trimFraction } from "./xsd.js";

/** The position of the last field with one of the letters, or -1. */
function placeOf(pattern: Pattern, letters: string): number {
  return pattern.findLastIndex((item) => isField(item) && letters.includes(item.letter));
}

/**
 * The letter that picks the day. A day of the month or year, or a week with a day of the week, wins over a week alone.
 * A day of the week alone is the first such day of its month.
 */
function dayLetter(pattern: Pattern): string {
  const place = (letters: string): number => placeOf(pattern, letters);
  const withDay = (letter: string): number =>
    place(letter) < 0 || place("Ee") < 0 ? -1 : Math.max(place(letter), place("Ee"));
  const latest = (letters: string[], rank: (letter: string) => number): string | undefined =>
    letters.filter((letter) => rank(letter) >= 0).sort((a, b) => rank(b) - rank(a))[0];
  const complete = (letter: string): number => {
    if (letter === "D") return place("D");
    if (letter !== "d") return withDay(letter);
    return place("d") > place("W") ? place("dy") : place("d");
  };
  if (place("Y") >= 0 && place("w") >= 0 && place("Y") > place("dDWF")) return "w";
  const named = latest(["d", "w", "W", "F", "D"], complete) ?? latest(["w", "W", "F"], place);
  if (named) return named;
  if (place("Ee") >= 0) return "F";
  const hasOnlyWeekYear = place("Y") >= 0 && place("Myu") < 0;
  return hasOnlyWeekYear ? "w" : "d";
}

function dayReader(pattern: Pattern, { weeks }: CalendarRules): (reading: Reading, year: number) => number {
  const inWeek = (start: number, week: number, { dayOfWeek }: Reading): number =>
    firstWeekStart(start, weeks) + (week - 1) * 7 + modulo(dayOfWeek, 7);
  switch (dayLetter(pattern)) {
    case "D":
      return (reading, year) => dayNumber(year, 1, reading.dayOfYear);
    case "w":
      return (reading, year) => inWeek(dayNumber(year, 1, 1), reading.weekOfYear, reading);
    case "W":
      return (reading, year) => inWeek(dayNumber(year, reading.month, 1), reading.weekOfMonth, reading);
    case "F":
      return ({ month, dayOfWeek, weekdayInMonth: nth }, year) => {
        // A negative count goes back from the end of the month.
        const start = dayNumber(year, nth < 0 ? month + 1 : month, 1);
        return start + modulo(dayOfWeek - daysIntoWeek(start, weeks), 7) + (nth < 0 ? nth : nth - 1) * 7;
      };
    default:
      return (reading, year) => dayNumber(year, reading.month, reading.dayOfMonth);
  }
}

function yearReader(pattern: Pattern, { weeks }: CalendarRules): (reading: Reading) => number {
  const [ofEra, signed, ofWeek] = [..."yuY"].map((letter) => placeOf(pattern, letter));
  if (ofWeek > ofEra && dayLetter(pattern) === "w") return (reading) => reading.weekYear;
  if (signed > ofEra) return (reading) => reading.signedYear;
  if (ofEra >= 0 || ofWeek < 0) return ({ era, yearOfEra }) => (era === 0 ? 1 - yearOfEra : yearOfEra);
  // Only the year of the week is given. Around New Year, the day may lie in the year next to it.
  return ({ weekYear: year, month, dayOfMonth }) =>
    [year, year - 1, year + 1].find((near) => weekYear(dayNumber(near, month, dayOfMonth), weeks) === year) ?? year;
}

function hourReader(pattern: Pattern): (reading: Reading) => number {
  if (placeOf(pattern, "hK") >= placeOf(pattern, "Hk")) return (at) => at.hourOfHalfDay + at.halfDay * 12;
  if (placeOf(pattern, "a") < placeOf(pattern, "Hk")) return (at) => at.hourOfDay;
  return ({ hourOfDay, halfDay }) => (hourOfDay > 12 ? hourOfDay : (hourOfDay % 12) + halfDay * 12);
}

/** §13.11.2: the first field that `strict` refuses. */
function fieldOutOfRange(at: Reading, year: number, { weeks: { minimalDays } }: CalendarRules): string | undefined {
  const outside = (value: number, min: number, max: number): boolean => value < min || value > max;
  if (at.yearOfEra < 1) return "year";
  if (outside(at.month, 1, 12)) return "month";
  if (outside(at.dayOfMonth, 1, daysInMonth(year, at.month))) return "day of the month";
  if (outside(at.dayOfYear, 1, isLeapYear(year) ? 366 : 365)) return "day of the year";
  if (outside(at.dayOfWeek, 0, 6)) return "day of the week";
  if (outside(at.weekdayInMonth, -1, 5) || at.weekdayInMonth === 0) return "day of the week in the month";
  if (outside(at.weekOfYear, 1, 53)) return "week of the year";
  if (outside(at.weekOfMonth, minimalDays === 1 ? 1 : 0, minimalDays < 3 ? 6 : 5)) return "week of the month";
  if (outside(at.hourOfDay, 0, 23) || outside(at.hourOfHalfDay, 0, 11)) return "hour";
  if (outside(at.minute, 0, 59)) return "minute";
  return outside(at.second, 0, 59) ? "second" : undefined;
}

/** Gives the value of a reading, or why it has none. Under `lax`, a field out of range carries into the next. */
export function resolver(pattern: Pattern, rules: CalendarRules): (reading: Reading) => CalendarFields | string {
  const yearOf = yearReader(pattern, rules);
  const dayOf = dayReader(pattern, rules);
  const hourOf = hourReader(pattern);
  return (reading) => {
    const year = yearOf(reading);
    const field = rules.lax ? undefined : fieldOutOfRange(reading, year, rules);
    if (field !== undefined) return `the ${field} is not in its valid range`;
    const seconds =
      dayOf(reading, year) * secondsPerDay + hourOf(reading) * 3600 + reading.minute * 60 + reading.second;
    const offset = (reading.zone ?? rules.zone)?.offsetAt(seconds);
    if (Math.abs(offset ?? 0) > maxOffset) return "the time zone is more than 14 hours from UTC";
    const fields = fieldsAt(seconds, trimFraction(reading.fraction), offset);
    return rules.type === "time" || rules.years.includes(fields.year) ? fields : rules.years.problem;
  };
}
