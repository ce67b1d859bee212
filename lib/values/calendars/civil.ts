// Arithmetic on the proleptic Gregorian calendar, which is XSD's. Year 0 is 1 BC. A day number counts from 1970-01-01.

export const secondsPerDay = 86_400;

/** Years beyond this are refused, so that every count of seconds is an exact double. */
export const maxYear = 99_999_999;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

const monthLengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  return month === 2 && isLeapYear(year) ? 29 : monthLengths[month - 1];
}

const daysPerCycle = 146_097;
/** The day number of 0000-03-01. Years are counted from March here, which puts the leap day last. */
const firstMarch = -719_468;

function daysBeforeYear(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** A month or day out of its range carries into the next field. */
export function dayNumber(year: number, month: number, day: number): number {
  const months = year * 12 + month - 3;
  const marchYear = Math.floor(months / 12);
  const daysBeforeMonth = Math.floor((153 * (months - marchYear * 12) + 2) / 5);
  return firstMarch + daysBeforeYear(marchYear) + daysBeforeMonth + day - 1;
}

export function civilDate(days: number): CivilDate {
  const sinceMarch = days - firstMarch;
  let year = Math.floor(((sinceMarch + 2) * 400) / daysPerCycle);
  if (daysBeforeYear(year) > sinceMarch) year--;
  const dayOfYear = sinceMarch - daysBeforeYear(year);
  const months = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - Math.floor((153 * months + 2) / 5) + 1;
  return months < 10 ? { year, month: months + 3, day } : { year: year + 1, month: months - 9, day };
}

/** 0 for Sunday to 6 for Saturday. */
export function weekday(days: number): number {
  return modulo(days + 4, 7);
}
