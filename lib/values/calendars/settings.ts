import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import { defined, oneOf } from "../settings.js";
import type { CalendarType } from "../types.js";
import { maxYear, modulo } from "./civil.js";
import { hasLetter, isField, isNumeric, type Pattern, zoneLetters } from "./pattern.js";
import type { WeekRules } from "./weeks.js";
import { maxOffset } from "./xsd.js";
import { fixedZone, namedZone, type Zone } from "./zones.js";

/** Daffodil's tunables that bound the year of a parsed value, counted within its era. They default to 0 and 9999. */
export interface YearLimits {
  readonly minValidYear?: string;
  readonly maxValidYear?: string;
}

/** §13.11: the properties as the schema has them. One that the pattern has no use for may be left out. */
export interface CalendarSettings extends YearLimits {
  readonly type: CalendarType;
  readonly calendarPatternKind?: string;
  readonly calendarPattern?: string;
  readonly calendarCheckPolicy?: string;
  readonly calendarTimeZone?: string;
  readonly calendarObserveDST?: string;
  readonly calendarFirstDayOfWeek?: string;
  readonly calendarDaysInFirstWeek?: string;
  readonly calendarCenturyStart?: string;
  readonly calendarLanguage?: string;
}

/** The settings, checked. */
export interface CalendarRules {
  readonly type: CalendarType;
  readonly lax: boolean;
  /** The zone of data that names none. */
  readonly zone: Zone | undefined;
  readonly weeks: WeekRules;
  /** The first of the hundred years that two digits can stand for. */
  readonly firstYear: number;
  readonly language: string;
  readonly years: YearRange;
}

export interface YearRange {
  includes(year: number): boolean;
  /** Why a year outside the range is refused. */
  readonly problem: string;
}

function integer(name: string, value: string | undefined, min: number, max: number): number {
  const text = defined(name, value);
  const number = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
  if (number >= min && number <= max) return number;
  throw new SchemaFault(`${name} must be an integer from ${min} to ${max}, not ${quote(text)}`);
}

export function yearRange({ minValidYear = "0", maxValidYear = "9999" }: YearLimits): YearRange {
  const min = integer("minValidYear", minValidYear, -(2 ** 31), 2 ** 31 - 1);
  const max = Math.min(integer("maxValidYear", maxValidYear, -(2 ** 31), 2 ** 31 - 1), maxYear);
  return {
    includes(year) {
      const yearOfEra = year > 0 ? year : 1 - year;
      return yearOfEra >= min && yearOfEra <= max;
    },
    problem: `the year is not within the limits minValidYear (${min}) and maxValidYear (${max})`,
  };
}

function assumedZone(settings: CalendarSettings, pattern: Pattern): Zone | undefined {
  const { calendarTimeZone = hasLetter(pattern, zoneLetters) ? "" : undefined, calendarObserveDST = "yes" } = settings;
  const name = defined("calendarTimeZone", calendarTimeZone).trim();
  const observesDst = oneOf("calendarObserveDST", calendarObserveDST, ["yes", "no"]) === "yes";
  if (name === "") return undefined;
  const match = /^UTC(?:([+-])([01]?\d)(?::([0-5]\d)(?::([0-5]\d))?)?)?$/.exec(name);
  if (match) {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
    const offset = Number(hours) * 60 + Number(minutes);
    if (offset <= maxOffset && Number(seconds) === 0) return fixedZone(sign === "-" ? 0 - offset : offset);
    throw new SchemaFault(`calendarTimeZone ${quote(name)} must be whole minutes, and at most 14 hours from UTC`);
  }
  const zone = namedZone(name, observesDst);
  if (zone) return zone;
  throw new SchemaFault(`calendarTimeZone ${quote(name)} is neither an offset such as UTC-05:00 nor an IANA time zone`);
}

const dayNames = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

function weekRules(settings: CalendarSettings, pattern: Pattern): WeekRules {
  const countsWeeks = hasLetter(pattern, "YwW");
  const countsDays = countsWeeks || hasLetter(pattern, "e") || (hasLetter(pattern, "F") && !hasLetter(pattern, "E"));
  const firstDay = settings.calendarFirstDayOfWeek ?? (countsDays ? undefined : "Monday");
  const minimalDays = settings.calendarDaysInFirstWeek ?? (countsWeeks ? undefined : "4");
  return {
    firstDay: dayNames.indexOf(oneOf("calendarFirstDayOfWeek", firstDay, dayNames)),
    minimalDays: integer("calendarDaysInFirstWeek", minimalDays, 1, 7),
  };
}

/** §13.11: the hundred years hold the current one. Daffodil needs no calendarCenturyStart, and starts 80 years ago. */
function firstYear(centuryStart: string | undefined): number {
  const now = new Date().getUTCFullYear();
  if (centuryStart === undefined) return now - 80;
  return now - modulo(now - integer("calendarCenturyStart", centuryStart, 0, 99), 100);
}

function language({ calendarLanguage }: CalendarSettings, pattern: Pattern): string {
  const hasWords = pattern.some((item) => isField(item) && !isNumeric(item) && "GMEeazv".includes(item.letter));
  const tag = defined("calendarLanguage", calendarLanguage ?? (hasWords ? undefined : "en"));
  if (/^[A-Za-z]{1,8}([-_][A-Za-z0-9]{1,8})*$/.test(tag)) return tag;
  throw new SchemaFault(`calendarLanguage ${quote(tag)} is not a language identifier such as "en" or "de-CH"`);
}

export function calendarRules(settings: CalendarSettings, pattern: Pattern): CalendarRules {
  return {
    type: settings.type,
    lax: oneOf("calendarCheckPolicy", settings.calendarCheckPolicy, ["strict", "lax"]) === "lax",
    zone: assumedZone(settings, pattern),
    weeks: weekRules(settings, pattern),
    firstYear: firstYear(settings.calendarCenturyStart),
    language: language(settings, pattern),
    years: yearRange(settings),
  };
}
