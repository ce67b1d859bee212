// §13.11.1: writing a value by a pattern. What the pattern has no letter for is left out.

import { ProcessingFault } from "../../diagnostics/faults.js";
import { wholeText } from "../units.js";
import { dayNumber, modulo, weekday } from "./civil.js";
import { digitsOf, namesOf } from "./language.js";
import { type Field, hasLetter, isField, isNumeric, type Pattern, zoneLetters } from "./pattern.js";
import type { CalendarRules } from "./settings.js";
import { daysIntoWeek, weekNumber, weekYear } from "./weeks.js";
import { type CalendarFields, twoDigits } from "./xsd.js";
import { zoneWriter } from "./zone-text.js";

type Writer = (value: CalendarFields) => string;
type Getter = (value: CalendarFields) => number;

const dayOf: Getter = ({ year, month, day }) => dayNumber(year, month, day);

function yearGetter(pattern: Pattern, lax: boolean): Getter {
  if (hasLetter(pattern, "G")) return ({ year }) => (year > 0 ? year : 1 - year);
  return ({ year }) => {
    if (year > 0 || lax) return year;
    throw new ProcessingFault(`the year ${year} needs "u" or "G" in the calendarPattern`);
  };
}

function numberGetter(letter: string, pattern: Pattern, { weeks, lax }: CalendarRules): Getter {
  const getters: Record<string, Getter> = {
    y: yearGetter(pattern, lax),
    u: ({ year }) => year,
    Y: (value) => weekYear(dayOf(value), weeks),
    M: ({ month }) => month,
    d: ({ day }) => day,
    D: (value) => dayOf(value) - dayNumber(value.year, 1, 0),
    e: (value) => daysIntoWeek(dayOf(value), weeks) + 1,
    F: ({ day }) => Math.ceil(day / 7),
    w: (value) => weekNumber(dayOf(value), dayNumber(weekYear(dayOf(value), weeks), 1, 1), weeks),
    W: (value) => weekNumber(dayOf(value), dayNumber(value.year, value.month, 1), weeks),
    h: ({ hour }) => hour % 12 || 12,
    K: ({ hour }) => hour % 12,
    H: ({ hour }) => hour,
    k: ({ hour }) => hour || 24,
    m: ({ minute }) => minute,
    s: ({ second }) => second,
  };
  return getters[letter];
}

function numberWriter({ letter, count }: Field, get: Getter): Writer {
  if (count === 2 && (letter === "y" || letter === "Y")) return (value) => twoDigits[modulo(get(value), 100)];
  return (value) => {
    const number = get(value);
    if (number < 0) return `-${String(-number).padStart(count, "0")}`;
    if (count === 2 && number < 100) return twoDigits[number];
    const digits = wholeText(number);
    return digits.length < count ? digits.padStart(count, "0") : digits;
  };
}

/** §13.11.1: the count of letters is the count of digits, cut or padded on the right. */
function fractionWriter(count: number): Writer {
  return ({ fraction }) => fraction.slice(0, count).padEnd(count, "0");
}

const nameGetters: Record<string, Getter> = {
  G: ({ year }) => (year > 0 ? 1 : 0),
  M: ({ month }) => month - 1,
  E: (value) => weekday(dayOf(value)),
  e: (value) => weekday(dayOf(value)),
  a: ({ hour }) => (hour < 12 ? 0 : 1),
};

function fieldWriter(field: Field, pattern: Pattern, rules: CalendarRules): Writer {
  const { letter, count } = field;
  if (zoneLetters.includes(letter)) {
    const write = zoneWriter(field, rules.language);
    return ({ offset }) => write(offset);
  }
  if (!isNumeric(field)) {
    const words = namesOf(rules.language, letter).written(count);
    const get = nameGetters[letter];
    return (value) => words[get(value)];
  }
  const write = letter === "S" ? fractionWriter(count) : numberWriter(field, numberGetter(letter, pattern, rules));
  const digits = digitsOf(rules.language);
  return digits ? (value) => write(value).replace(/\d/g, (digit) => digits[Number(digit)]) : write;
}

/** The commonest fields, which are written with no string between. */
const plainFields = ["yyyy", "uuuu", "MM", "dd", "HH", "mm", "ss"];

/** For an index of `plainFields`. It gives -1 for a year that needs the general rules. */
function plainNumber(index: number, value: CalendarFields): number {
  if (index <= 1) return value.year > 0 && value.year <= 9999 ? value.year : -1;
  if (index <= 3) return index === 2 ? value.month : value.day;
  if (index === 4) return value.hour;
  return index === 5 ? value.minute : value.second;
}

export function writer(pattern: Pattern, rules: CalendarRules): Writer {
  const hasPlainDigits = !digitsOf(rules.language);
  const steps = pattern.map((item) => ({
    plain: isField(item) && hasPlainDigits ? plainFields.indexOf(item.letter.repeat(item.count)) : -1,
    count: isField(item) ? item.count : 0,
    text: isField(item) ? fieldWriter(item, pattern, rules) : item,
  }));
  // A string that is made at one go costs far less than one that is joined from its parts, and then flattened.
  const codes: number[] = [];
  return (value) => {
    let at = 0;
    for (const { plain, count, text } of steps) {
      const number = plain < 0 ? -1 : plainNumber(plain, value) | 0;
      if (number < 0) {
        const part = typeof text === "string" ? text : text(value);
        for (let i = 0; i < part.length; i++) codes[at++] = part.charCodeAt(i);
        continue;
      }
      if (count === 4) {
        codes[at++] = 0x30 + ((number / 1000) | 0);
        codes[at++] = 0x30 + (((number / 100) | 0) % 10);
      }
      codes[at++] = 0x30 + (((number / 10) | 0) % 10);
      codes[at++] = 0x30 + (number % 10);
    }
    if (codes.length > at) codes.length = at;
    return stringOf(codes);
  };
}

/** A call takes only so many arguments. */
const stringOf = (codes: number[]): string =>
  codes.length <= 4096
    ? String.fromCharCode.apply(undefined, codes)
    : codes.map((code) => String.fromCharCode(code)).join("");
