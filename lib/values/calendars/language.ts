// §13.11 calendarLanguage: the words and digits of a language, from Intl.
import { Vocabulary } from "./vocabulary.js";

type Width = "short" | "long" | "narrow";
const widths: readonly Width[] = ["short", "long", "narrow"];

/** The names of one field's values, which count from 0: January, Sunday, BC, AM. */
export interface Names {
  /** What a field of `count` letters writes. */
  written(count: number): readonly string[];
  readonly read: Vocabulary<number>;
}

export function remembered<Result>(make: (key: string) => Result): (key: string) => Result {
  // Data can choose the language, so the cache has a bound.
  const maxEntries = 256;
  const cache = new Map<string, Result>();
  return (key) => {
    if (!cache.has(key)) {
      if (cache.size === maxEntries) cache.clear();
      cache.set(key, make(key));
    }
    return cache.get(key) as Result;
  };
}

/** The nearest locale that Intl has. English stands in for an unknown one, where Intl would take the machine's. */
export const localeOf = remembered((language) => {
  for (const subtags = language.split(/[-_]/); subtags.length > 0; subtags.pop()) {
    try {
      const [locale] = Intl.DateTimeFormat.supportedLocalesOf(subtags.join("-"));
      if (locale !== undefined) return locale;
    } catch {
      // §13.11 allows tags that BCP 47 does not. A shorter one may do.
    }
  }
  return "en";
});

function isEnglish(locale: string): boolean {
  return /^en(-|$)/.test(locale);
}

/** The digits 0 to 9 of a language, or undefined if they are ASCII. */
export const digitsOf = remembered((language): readonly string[] | undefined => {
  if (isEnglish(language)) return undefined;
  const format = new Intl.NumberFormat(localeOf(language));
  return format.format(0) === "0" ? undefined : Array.from({ length: 10 }, (_, digit) => format.format(digit));
});

/** One part of each of the instants, as formatted with the options. */
function parts(locale: string, type: string, options: Intl.DateTimeFormatOptions, instants: number[]): string[] {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
  return instants.map((instant) => format.formatToParts(instant).find((part) => part.type === type)?.value ?? "");
}

/** @param written by count of letters, from three up; the last stands for any more */
function names(written: string[][], read: string[][]): Names {
  const entries = read.flatMap((words) => words.map((word, value) => [word, value] as const));
  const undotted = entries.map(([word, value]) => [word.replace(/\.$/, ""), value] as const);
  return {
    written: (count) => written[Math.min(Math.max(count - 3, 0), written.length - 1)],
    read: new Vocabulary([...entries, ...undotted]),
  };
}

function monthNames(locale: string): Names {
  const instants = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15));
  const alone = widths.map((month) => {
    const format = new Intl.DateTimeFormat(locale, { month, timeZone: "UTC", calendar: "gregory" });
    return instants.map((instant) => format.format(instant));
  });
  // Many languages inflect a month inside a date. Others write a number there, with its unit in the date's own text.
  const inDate = widths.map((month, width) => {
    const words = parts(locale, "month", { month, day: "numeric" }, instants);
    return /^\p{Nd}*$/u.test(words[0]) ? alone[width] : words;
  });
  return names(inDate, [inDate[1], inDate[0], alone[1], alone[0]]);
}

function dayNames(locale: string): Names {
  const instants = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, 7 + day));
  const inDate = widths.map((weekday) =>
    parts(locale, "weekday", { weekday, month: "long", day: "numeric" }, instants),
  );
  const alone = widths.map((weekday) => parts(locale, "weekday", { weekday }, instants));
  // Intl lacks the form of six letters.
  const shorter = isEnglish(locale) ? inDate[0].map((word) => word.slice(0, 2)) : inDate[0];
  return names([...inDate, shorter], [...inDate, shorter, ...alone]);
}

function eraNames(locale: string): Names {
  const instants = [Date.UTC(-100, 0), Date.UTC(2001, 0)];
  const all = widths.map((era) => parts(locale, "era", { era, year: "numeric" }, instants));
  return names(all, all);
}

function halfDayNames(locale: string): Names {
  const instants = [Date.UTC(2001, 0, 1, 9), Date.UTC(2001, 0, 1, 15)];
  const usual = parts(locale, "dayPeriod", { hour: "numeric", hourCycle: "h12" }, instants);
  // CLDR has no-break spaces in some of these, which data seldom has.
  const spaced = usual.map((word) => word.replace(/\s/g, " "));
  const narrow = isEnglish(locale) ? ["a", "p"] : usual;
  return names([usual, usual, narrow], [usual, spaced, narrow]);
}

const namers: Record<string, (locale: string) => Names> = {
  M: remembered(monthNames),
  E: remembered(dayNames),
  G: remembered(eraNames),
  a: remembered(halfDayNames),
};

/** @param letter G, M, E, e or a */
export function namesOf(language: string, letter: string): Names {
  return namers[letter === "e" ? "E" : letter](localeOf(language));
}

/** What a language writes before the offset of a time zone: GMT in most, UTC in some. */
export const gmtPrefixOf = remembered((language) => {
  if (isEnglish(language)) return "GMT";
  const format = new Intl.DateTimeFormat(localeOf(language), { timeZone: "Etc/GMT-1", timeZoneName: "longOffset" });
  const name = format.formatToParts(0).find((part) => part.type === "timeZoneName")?.value ?? "";
  return /^([^+]+)\+01:00$/.exec(name)?.[1] ?? "GMT";
});
