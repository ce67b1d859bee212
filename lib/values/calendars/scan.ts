// §13.11.1 and §13.11.2: matching text against a pattern, by the rules of ICU's SimpleDateFormat.

import { digitsEnd as asciiDigitsEnd } from "../decimal.js";
import { modulo } from "./civil.js";
import { namesOf } from "./language.js";
import { type Field, isField, isNumeric, type Pattern, zoneLetters } from "./pattern.js";
import type { CalendarRules } from "./settings.js";
import { zoneReader } from "./zone-text.js";
import type { Zone } from "./zones.js";

/** What the text said, before any range is checked. A field that the pattern lacks keeps its value at the epoch. */
export class Reading {
  /** 0 for BC, 1 for AD. */
  era = 1;
  yearOfEra = 1970;
  signedYear = 1970;
  weekYear = 1970;
  month = 1;
  dayOfMonth = 1;
  dayOfYear = 1;
  /** 0 is the first day of the week by calendarFirstDayOfWeek. */
  dayOfWeek = 0;
  weekdayInMonth = 1;
  weekOfYear = 1;
  weekOfMonth = 1;
  /** 0 for AM, 1 for PM. */
  halfDay = 0;
  hourOfHalfDay = 0;
  hourOfDay = 0;
  minute = 0;
  second = 0;
  fraction = "";
  zone: Zone | undefined = undefined;
}

/**
 * Reads one item at `start`, and gives where it ends, or -1.
 * @param width in a run of abutting fields, the digits to take; otherwise 0
 */
type Step = (text: string, start: number, width: number, into: Reading) => number;

/** Unicode's Pattern_White_Space. */
function isSpace(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return code === 0x85 || code === 0x200e || code === 0x200f || code === 0x2028 || code === 0x2029;
}

function skipSpaces(text: string, start: number): number {
  while (start < text.length && isSpace(text.charCodeAt(start))) start++;
  return start;
}

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCharCode(code));

/** The value of a decimal digit of any script, or -1. Unicode keeps each script's ten together, from zero. */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code < 0x80) return code >= 0x30 && code <= 0x39 ? code - 0x30 : -1;
  let value = -1;
  while (isDigit(code - value - 1)) value++;
  return value % 10;
}

/** Where a field's digits end, or -1 if there are too few. */
function digitsEnd(text: string, start: number, width: number): number {
  const limit = width === 0 ? text.length : start + width;
  let end = start;
  while (end < limit && end < text.length && digitAt(text, end) >= 0) end++;
  return end === start || (width > 0 && end < limit) ? -1 : end;
}

/** @param short whether the number was exactly two digits, in a field of two */
type Store = (into: Reading, value: number, short: boolean) => void;

function storeFor(letter: string, { firstYear, weeks }: CalendarRules, named: boolean): Store {
  const year = (value: number, short: boolean): number => (short ? firstYear + modulo(value - firstYear, 100) : value);
  const dayName: Store = (into, value) => (into.dayOfWeek = modulo(value - weeks.firstDay, 7));
  const stores: Record<string, Store> = {
    G: (into, value) => (into.era = value),
    y: (into, value, short) => (into.yearOfEra = year(value, short)),
    Y: (into, value, short) => (into.weekYear = year(value, short)),
    u: (into, value) => (into.signedYear = value),
    M: (into, value) => (into.month = named ? value + 1 : value),
    d: (into, value) => (into.dayOfMonth = value),
    D: (into, value) => (into.dayOfYear = value),
    E: dayName,
    e: named ? dayName : (into, value) => (into.dayOfWeek = value - 1),
    F: (into, value) => (into.weekdayInMonth = value),
    w: (into, value) => (into.weekOfYear = value),
    W: (into, value) => (into.weekOfMonth = value),
    a: (into, value) => (into.halfDay = value),
    h: (into, value) => (into.hourOfHalfDay = value === 12 ? 0 : value),
    K: (into, value) => (into.hourOfHalfDay = value),
    H: (into, value) => (into.hourOfDay = value),
    k: (into, value) => (into.hourOfDay = value === 24 ? 0 : value),
    m: (into, value) => (into.minute = value),
    s: (into, value) => (into.second = value),
  };
  return stores[letter];
}

function numberStep({ letter, count }: Field, rules: CalendarRules): Step {
  const store = storeFor(letter, rules, false);
  return (text, start, width, into) => {
    const negative = width === 0 && start < text.length && text.charCodeAt(start) === 0x2d;
    const first = negative ? start + 1 : start;
    const limit = width === 0 ? text.length : Math.min(first + width, text.length);
    let value = 0;
    let end = first;
    for (let digit; end < limit && (digit = digitAt(text, end)) >= 0; end++) value = value * 10 + digit;
    if (end - first < Math.max(width, 1) || value >= 2 ** 31) return -1;
    store(into, negative ? 0 - value : value, !negative && end - start === 2 && (width || count) === 2);
    return end;
  };
}

const fractionStep: Step = (text, start, width, into) => {
  const end = digitsEnd(text, start, width);
  if (end < 0) return end;
  const digits = text.slice(start, end);
  into.fraction =
    asciiDigitsEnd(digits, 0) === digits.length ? digits : Array.from(digits, (digit) => digitAt(digit, 0)).join("");
  return end;
};

function nameStep({ letter }: Field, rules: CalendarRules): Step {
  const { read } = namesOf(rules.language, letter);
  const store = storeFor(letter, rules, true);
  return (text, start, _, into) => {
    const match = read.match(text, start);
    if (match) store(into, match.meaning, false);
    return match?.end ?? -1;
  };
}

function zoneStep(field: Field, rules: CalendarRules): Step {
  const read = zoneReader(field, rules.language);
  return (text, start, _, into) => {
    const match = read(text, start);
    into.zone = match?.meaning;
    return match?.end ?? -1;
  };
}

/**
 * Any run of white space matches any other, and once a literal has begun to match, its other characters may be
 * missing. Under `lax` so may its spaces and dots, and a name before it may end in a dot.
 */
function literalStep(literal: string, lax: boolean, afterName: boolean): Step {
  const mark = literal.charCodeAt(0);
  const isOneMark = literal.length === 1 && !isSpace(mark);
  return (text, start) => {
    if (isOneMark && start < text.length && text.charCodeAt(start) === mark) return start + 1;
    let at = start;
    let index = 0;
    while (index < literal.length && at < text.length) {
      const wanted = literal.charCodeAt(index);
      if (isSpace(wanted) && isSpace(text.charCodeAt(at))) {
        index = skipSpaces(literal, index);
        at = skipSpaces(text, at);
      } else if (wanted === text.charCodeAt(at)) {
        index++;
        at++;
      } else if (lax && at === start && start > 0 && text[at] === ".") {
        if (!afterName) return -1;
        at++;
      } else if (at > start || (lax && (literal[index] === " " || literal[index] === "."))) index++;
      else return -1;
    }
    return index === literal.length ? at : -1;
  };
}

function stepFor(pattern: Pattern, index: number, rules: CalendarRules): Step {
  const item = pattern[index];
  if (!isField(item)) return literalStep(item, rules.lax, index > 0 && !isNumeric(pattern[index - 1]));
  if (item.letter === "S") return fractionStep;
  if (isNumeric(item)) return numberStep(item, rules);
  return zoneLetters.includes(item.letter) ? zoneStep(item, rules) : nameStep(item, rules);
}

/**
 * For each item, the index where its run of abutting fields starts, or -1. A run starts at two numeric fields with
 * nothing between them, and goes on to the next literal.
 */
function runStarts(pattern: Pattern): number[] {
  let start = -1;
  return pattern.map((item, index) => {
    if (!isField(item)) start = -1;
    else if (start < 0 && isNumeric(item) && isNumeric(pattern[index + 1])) start = index;
    return start;
  });
}

/** Gives what the whole of a text says, or undefined if it does not match. */
export function scanner(pattern: Pattern, rules: CalendarRules): (text: string) => Reading | undefined {
  const steps = pattern.map((_, index) => stepFor(pattern, index, rules));
  const counts = pattern.map((item) => (isField(item) ? item.count : 0));
  const runs = runStarts(pattern);
  const last = pattern[pattern.length - 1];
  const mayEndInDot = rules.lax && isField(last) && !isNumeric(last);
  return (text) => {
    const reading = new Reading();
    let at = 0;
    // When a run fails, it is tried again with one digit fewer in its first field.
    let runAt = 0;
    let shortfall = 0;
    for (let index = 0; index < steps.length; index++) {
      const run = runs[index];
      if (run < 0) shortfall = 0;
      if (run === index) runAt = at;
      const width = run < 0 ? 0 : counts[index] - (run === index ? shortfall : 0);
      at = steps[index](text, counts[index] > 0 ? skipSpaces(text, at) : at, width, reading);
      if (at >= 0) continue;
      if (run < 0 || ++shortfall === counts[run]) return undefined;
      at = runAt;
      index = run - 1;
    }
    if (mayEndInDot && text[at] === ".") at++;
    return at === text.length ? reading : undefined;
  };
}
