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
  const cycles = Math.floor((days - firstMarch) / daysPerCycle);
  // Within a cycle of 400 years, all of it takes 32-bit arithmetic.
  const day = (days - firstMarch - cycles * daysPerCycle) | 0;
  const leapDays = ((day / 1460) | 0) - ((day / 36_524) | 0) + ((day / (daysPerCycle - 1)) | 0);
  const years = ((day - leapDays) / 365) | 0;
  const dayOfYear = day - (years * 365 + (years >> 2) - ((years / 100) | 0));
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  const isNextYear = Number(months >= 10);
  return {
    year: cycles * 400 + years + isNextYear,
    month: months + 3 - 12 * isNextYear,
    day: dayOfYear - (((153 * months + 2) / 5) | 0) + 1,
  };
}

/** 0 for Sunday to 6 for Saturday. */
export function weekday(days: number): number {
  return modulo(days + 4, 7);
}
