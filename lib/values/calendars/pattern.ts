import { parse } from "#grammar/calendar-pattern";
import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import type { CalendarType } from "../types.js";

/** A run of one pattern letter. */
export interface Field {
  readonly letter: string;
  readonly count: number;
}

/** §13.11.1: fields and literal text. Two literals are never next to each other. */
export type Pattern = readonly (Field | string)[];

export const zoneLetters = "zZOvVxX";
const dateLetters = "GyuYMdEeDFwW";
const timeLetters = "hHkKmsSa";

const allowedLetters: Record<CalendarType, string> = {
  date: `${dateLetters}${zoneLetters}I`,
  time: `${timeLetters}${zoneLetters}I`,
  dateTime: `${dateLetters}${timeLetters}${zoneLetters}I`,
};

const remedies: Readonly<Record<string, string | undefined>> = {
  m: "; m is the minute, and the month is MM",
  M: "; M is the month, and the minute is mm",
  T: "; write 'T' in quotes for the letter itself",
};

/** §13.11.1 leaves this to the implementation. Data may have more digits than the pattern has letters. */
const maxFractionLetters = 9;

/** §13.11. They have `u` where the specification has `y`, as in Daffodil, so that years before 1 can be written. */
export const implicitPatterns: Record<CalendarType, string> = {
  date: "uuuu-MM-dd",
  time: "HH:mm:ssZ",
  dateTime: "uuuu-MM-dd'T'HH:mm:ss",
};

export function isField(item: Field | string | undefined): item is Field {
  return typeof item === "object";
}

/** Whether the item is a field written in digits. */
export function isNumeric(item: Field | string | undefined): boolean {
  return isField(item) && ("Me".includes(item.letter) ? item.count < 3 : "yuYdDFwWhHkKmsS".includes(item.letter));
}

export function hasLetter(pattern: Pattern, letters: string): boolean {
  return pattern.some((item) => isField(item) && letters.includes(item.letter));
}

export function calendarPattern(type: CalendarType, source: string): Pattern {
  const fault = (problem: string): SchemaFault => new SchemaFault(`calendarPattern ${quote(source)} ${problem}`);
  let pattern: Pattern;
  try {
    pattern = parse(source) as Pattern;
  } catch {
    throw fault("has a quotation that is not closed");
  }
  const fields = pattern.filter(isField);
  if (fields.length === 0) throw fault("contains no pattern letters");
  for (const { letter, count } of fields) {
    if (!allowedLetters[type].includes(letter)) {
      throw fault(`has "${letter}", which is not allowed for xs:${type}${remedies[letter] ?? ""}`);
    }
    if (letter === "I" && (count > 1 || fields.length > 1)) throw fault(`has "I" together with other pattern letters`);
    if (letter === "S" && count > maxFractionLetters) {
      throw fault(`has more than ${maxFractionLetters} letters for fractional seconds`);
    }
  }
  return pattern;
}
