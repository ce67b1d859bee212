// §13.11: the numbering of weeks. Days are day numbers, as in civil.ts.

import { civilDate, dayNumber, modulo, weekday } from "./civil.js";

export interface WeekRules {
  /** calendarFirstDayOfWeek: 0 for Sunday to 6 for Saturday. */
  readonly firstDay: number;
  /** calendarDaysInFirstWeek. */
  readonly minimalDays: number;
}

/** How many days of its week come before the day. */
export function daysIntoWeek(day: number, { firstDay }: WeekRules): number {
  return modulo(weekday(day) - firstDay, 7);
}

/** The first day of week 1 of the year or month that starts on `start`. */
export function firstWeekStart(start: number, rules: WeekRules): number {
  const before = daysIntoWeek(start, rules);
  return start - before + (7 - before < rules.minimalDays ? 7 : 0);
}

/** The week of `day` in the year or month that starts on `start`; 0 before week 1. */
export function weekNumber(day: number, start: number, rules: WeekRules): number {
  return Math.floor((day - firstWeekStart(start, rules)) / 7) + 1;
}

/** The year that the day's week belongs to. */
export function weekYear(day: number, rules: WeekRules): number {
  const { year } = civilDate(day);
  if (day < firstWeekStart(dayNumber(year, 1, 1), rules)) return year - 1;
  return day < firstWeekStart(dayNumber(year + 1, 1, 1), rules) ? year : year + 1;
}
