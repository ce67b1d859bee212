// §13.11.1: letters of a calendarPattern that mean something else in other notations for dates.
import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import { calendarPattern, isField, type Field } from "../../values/calendars/pattern.js";
import { isCalendarType, type CalendarType } from "../../values/types.js";
import type { Term } from "../components.js";
import type { Advice } from "./finding.js";
import { representedType, valueOf } from "./terms.js";

interface Confusion {
  readonly means: string;
  readonly intended: string;
  readonly intendedMeans: string;
  /** @param letters one for each field of the pattern, in order */
  isLikely(letters: string, field: Field, at: number): boolean;
}

const confusions: Readonly<Record<string, Confusion | undefined>> = {
  Y: {
    means: "the year that a week belongs to",
    intended: "y",
    intendedMeans: "the year",
    isLikely: (letters) => !letters.includes("w"),
  },
  D: {
    means: "the day of the year",
    intended: "d",
    intendedMeans: "the day of the month",
    isLikely: (letters, { count }) => !letters.includes("d") && (letters.includes("M") || count === 2),
  },
  m: {
    means: "the minute",
    intended: "M",
    intendedMeans: "the month",
    isLikely: (letters, _, at) => /[yYu]m[dD]|[dD]m[yYu]|^m[dD]/.test(letters.slice(Math.max(0, at - 1), at + 2)),
  },
  M: {
    means: "the month",
    intended: "m",
    intendedMeans: "the minute",
    isLikely: (letters, _, at) => /[Hh]/.test(letters.charAt(at - 1)) && letters[at + 1] !== "d",
  },
  h: {
    means: 'the hour from 1 to 12, with no "a" for AM or PM',
    intended: "H",
    intendedMeans: "the hour of the day",
    isLikely: (letters) => !letters.includes("a"),
  },
  S: {
    means: "a fraction of a second",
    intended: "s",
    intendedMeans: "the second",
    isLikely: (letters, { count }, at) => count === 2 && at > 0 && !letters.includes("s"),
  },
};

/** None if the pattern is not valid, which is reported where it is used. */
function fieldsOf(type: CalendarType, source: string): Field[] {
  try {
    return calendarPattern(type, source).filter(isField);
  } catch (error) {
    if (error instanceof SchemaFault) return [];
    throw error;
  }
}

function remedyFor({ letter, count }: Field): string {
  const { means, intended, intendedMeans } = confusions[letter]!;
  return `${letter.repeat(count)} is ${means}: write ${intended.repeat(count)} for ${intendedMeans}`;
}

export function calendarAdvice(term: Term): Advice[] {
  const type = representedType(term);
  if (!type || !isCalendarType(type) || valueOf(term, "calendarPatternKind") !== "explicit") return [];
  const property = term.properties.peek("calendarPattern");
  if (!property) return [];
  const fields = fieldsOf(type, property.value);
  const letters = fields.map(({ letter }) => letter).join("");
  const confused = fields.filter((field, at) => confusions[field.letter]?.isLikely(letters, field, at));
  if (confused.length === 0) return [];
  const message = `in the calendarPattern ${quote(property.value)}, ${confused.map(remedyFor).join("; ")}`;
  // Strict parsing refuses the first time in the afternoon, so that mistake shows by itself.
  const isMinor = confused.every(({ letter }) => letter === "h") && valueOf(term, "calendarCheckPolicy") === "strict";
  const weight = { isMinor, isAdvice: true };
  return [{ term, code: "calendarPatternLetter", message, location: property.location, weight }];
}
