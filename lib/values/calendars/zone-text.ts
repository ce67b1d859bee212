// §13.11.1: the time zone letters z, Z, O, v, V, x and X.

import { gmtPrefixOf, localeOf } from "./language.js";
import type { Field } from "./pattern.js";
import { maxOffset, offsetText, pairAt } from "./xsd.js";
import { zoneNames, zoneWithId } from "./zone-names.js";
import { fixedZone, type Zone } from "./zones.js";

export interface ZoneMatch {
  readonly meaning: Zone;
  readonly end: number;
}

/** Hours and minutes, with or without a colon. Seconds are left unread, which §13.11.1 makes an error. */
const offsetForm = /([+\-\u2212])(?:([01]?\d|2[0-3]):([0-5]\d)|([01]\d|2[0-3]|\d)([0-5]\d)|([01]\d|2[0-3]|\d))/y;

/** A short cut for the usual offsets, `+hhmm` and `+hh:mm`. */
function matchFullOffset(text: string, start: number): ZoneMatch | undefined {
  const sign = text[start];
  const minuteAt = start + (text[start + 3] === ":" ? 4 : 3);
  if ((sign !== "+" && sign !== "-") || minuteAt + 2 > text.length) return undefined;
  const minute = pairAt(text, minuteAt);
  const offset = pairAt(text, start + 1) * 60 + minute;
  if (minute > 59 || offset > maxOffset) return undefined;
  return { meaning: fixedZone(sign === "+" ? offset : 0 - offset), end: minuteAt + 2 };
}

function matchOffset(text: string, start: number): ZoneMatch | undefined {
  offsetForm.lastIndex = start;
  const match = offsetForm.exec(text);
  if (!match) return undefined;
  const offset = Number(match[2] ?? match[4] ?? match[6]) * 60 + Number(match[3] ?? match[5] ?? 0);
  if (offset > maxOffset) return undefined;
  return { meaning: fixedZone(match[1] === "+" ? offset : 0 - offset), end: offsetForm.lastIndex };
}

const utc = fixedZone(0);

/** `-08:00`, `-0800`, `-8`, any of those after GMT, UTC or UT, one of those three alone, or `Z`. */
function matchNumeric(text: string, start: number, prefixes: readonly string[]): ZoneMatch | undefined {
  const bare = matchFullOffset(text, start) ?? matchOffset(text, start);
  if (bare) return bare;
  if (text[start] === "Z" || text[start] === "z") return { meaning: utc, end: start + 1 };
  const prefix = prefixes.find((word) => text.slice(start, start + word.length).toUpperCase() === word);
  if (prefix === undefined) return undefined;
  return matchOffset(text, start + prefix.length) ?? { meaning: utc, end: start + prefix.length };
}

const idForm = /[A-Za-z][\w+-]{0,30}(?:\/[\w+-]{1,30}){0,2}/y;

function matchId(text: string, start: number): ZoneMatch | undefined {
  idForm.lastIndex = start;
  // Text that follows the name may look like more of it.
  for (let id = idForm.exec(text)?.[0] ?? ""; id !== ""; id = id.replace(/(^|[^A-Za-z])[A-Za-z]*$/, "")) {
    const meaning = zoneWithId(id);
    if (meaning) return { meaning, end: start + id.length };
  }
  return undefined;
}

function matchName({ letter, count }: Field, language: string, text: string, start: number): ZoneMatch | undefined {
  if (letter === "V" && count === 2) return matchId(text, start);
  if (letter === "V" && count < 4) return zoneNames(count === 1 ? "shortId" : "city", "en").match(text, start);
  return zoneNames(letter === "z" ? "specific" : "generic", localeOf(language)).match(text, start);
}

/** Every letter reads every form of offset. Only z, v and V read names. */
export function zoneReader(field: Field, language: string): (text: string, start: number) => ZoneMatch | undefined {
  const prefixes = [gmtPrefixOf(language).toUpperCase(), "GMT", "UTC", "UT"];
  if (!"zvV".includes(field.letter)) return (text, start) => matchNumeric(text, start, prefixes);
  return (text, start) => {
    const numeric = matchNumeric(text, start, prefixes);
    if (numeric && !/\p{L}/u.test(text.charAt(numeric.end))) return numeric;
    const name = matchName(field, language, text, start);
    return name && name.end > (numeric?.end ?? 0) ? name : numeric;
  };
}

/** x and X by count: `-08` or `+0530`, `-0800`, `-08:00`, and the last two again. */
function isoOffset(offset: number, count: number): string {
  const text = offsetText(offset);
  if (count === 1 && offset % 60 === 0) return text.slice(0, 3);
  return count === 3 || count > 4 ? text : text.slice(0, 3) + text.slice(4);
}

/** `GMT-08:00`, or in short `GMT-8`. */
function gmtOffset(offset: number, prefix: string, long: boolean): string {
  const text = offsetText(offset);
  return prefix + (long ? text : text.replace(/^(.)0/, "$1").replace(":00", ""));
}

function greenwichName(language: string, long: boolean): string {
  const options = { timeZone: "Africa/Abidjan", timeZoneName: long ? "long" : "short" } as const;
  const parts = new Intl.DateTimeFormat(localeOf(language), options).formatToParts(0);
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "GMT";
}

/**
 * A value has an offset and no place, so the letters for names write what ICU falls back on. As in Daffodil, a value
 * with no time zone is written as an unknown zone whose offset is 0.
 */
export function zoneWriter({ letter, count }: Field, language: string): (offset?: number) => string {
  if (letter === "x") return (offset = 0) => isoOffset(offset, count);
  if (letter === "X" || (letter === "Z" && count === 5)) {
    return (offset = 0) => (offset === 0 ? "Z" : isoOffset(offset, count));
  }
  if (letter === "Z" && count < 4) return (offset = 0) => isoOffset(offset, 2);
  if (letter === "V" && count === 1) return (offset) => (offset === 0 ? "gmt" : "unk");
  if (letter === "V" && count === 2) {
    return (offset) => (offset === undefined ? "Etc/Unknown" : offset === 0 ? "Etc/GMT" : offsetText(offset));
  }
  const prefix = gmtPrefixOf(language);
  const long = count > 3 || letter === "V";
  if (letter !== "z" && letter !== "v") return (offset = 0) => gmtOffset(offset, prefix, long);
  const greenwich = greenwichName(language, long);
  return (offset) => (offset === 0 ? greenwich : gmtOffset(offset ?? 0, prefix, long));
}
