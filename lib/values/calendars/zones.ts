// Time zones and their offsets, from the runtime's copy of the IANA database.

import { civilDate, dayNumber, secondsPerDay } from "./civil.js";

/** Gives the offset, in minutes east of UTC, at a time on the zone's own clocks, in seconds from 1970. */
export interface Zone {
  offsetAt(localSeconds: number): number;
  /** The offset, if it never changes. */
  readonly fixed?: number;
}

export function fixedZone(offset: number): Zone {
  return { offsetAt: () => offset, fixed: offset };
}

/** The range of a `Date`, in seconds. */
const maxInstant = 8.64e12;
const maxCachedDays = 4096;

/** Gives the offset at an instant. The local mean times of the 1800s are rounded to the minutes that XSD can hold. */
function offsetReader(timeZone: string): (instant: number) => number {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  const lookUp = (instant: number): number => {
    const text = format.format(Math.max(-maxInstant, Math.min(instant, maxInstant)) * 1000);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+\-\u2212])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
    const offset = Number(hours) * 60 + Number(minutes) + Math.round(Number(seconds) / 60);
    return sign === "+" ? offset : 0 - offset;
  };
  // Asking Intl takes microseconds, so it is asked about midnights, and about other times only on a day of change.
  const midnights = new Map<number, number>();
  const atMidnight = (day: number): number => {
    let offset = midnights.get(day);
    if (offset === undefined) {
      if (midnights.size === maxCachedDays) midnights.clear();
      midnights.set(day, (offset = lookUp(day * secondsPerDay)));
    }
    return offset;
  };
  return (instant) => {
    const day = Math.floor(instant / secondsPerDay);
    const offset = atMidnight(day);
    return offset === atMidnight(day + 1) ? offset : lookUp(instant);
  };
}

/**
 * The zone of an IANA name, or undefined if there is none. As in ICU, a time that the clocks skip has the offset from
 * before the change, and a time that they repeat has the offset from after it.
 */
export function namedZone(name: string, observesDst: boolean): Zone | undefined {
  // Newer runtimes take an offset for a name, and Node 20 does not.
  if (!/^[A-Za-z]/.test(name)) return undefined;
  let offsetOn: (instant: number) => number;
  try {
    offsetOn = offsetReader(name);
  } catch {
    return undefined;
  }
  const clockOffset = (local: number): number => {
    const after = offsetOn(local + secondsPerDay);
    return offsetOn(local - after * 60) === after ? after : offsetOn(local - secondsPerDay);
  };
  // Intl does not tell daylight time from standard time. The lower of the two halves of the year is the standard.
  const standardOffset = (local: number): number => {
    const { year } = civilDate(Math.floor(local / secondsPerDay));
    return Math.min(offsetOn(dayNumber(year, 1, 1) * secondsPerDay), offsetOn(dayNumber(year, 7, 1) * secondsPerDay));
  };
  return { offsetAt: observesDst ? clockOffset : standardOffset };
}
