import type { Charset } from "./charset.js";
import { encodeToArray } from "./encode.js";
import { codeList, isSurrogate, REPLACEMENT, SHORT, stringOfCodes, utf8String } from "./strings.js";

const encoder = new TextEncoder();

function announcedLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** A malformed sequence is the longest start of a good one (Unicode §3.9), which is how TextDecoder counts too. */
function unitsAt(units: Uint8Array, at: number, end: number): number {
  if (at >= end) return 0;
  const lead = units[at];
  if (lead < 0x80) return 1;
  const length = announcedLength(lead);
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < length; i++) {
    if (at + i >= end) return 0;
    if (units[at + i] < low || units[at + i] > high) return i;
    low = 0x80;
    high = 0xbf;
  }
  return length;
}

function isWellFormed(units: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end;) {
    const length = unitsAt(units, at, end);
    if (units[at] >= 0x80 && (length < 2 || length !== announcedLength(units[at]))) return false;
    at += length;
  }
  return true;
}

const isContinuation = (unit: number): boolean => (unit & 0xc0) === 0x80;

/** Undefined unless it is all well-formed characters of the first plane. */
function shortString(units: Uint8Array, start: number, end: number): string | undefined {
  // Each unit counts unless its top bits are 10, as those of a continuation are.
  let count = end - start;
  for (let at = start; at < end; at++) count -= (units[at] >> 7) & ~(units[at] >> 6);
  const codes = codeList(count);
  for (let at = start, index = 0; at < end; index++) {
    const lead = units[at++];
    if (lead < 0x80) codes[index] = lead;
    else if (lead >= 0xc2 && lead < 0xe0 && at < end && isContinuation(units[at]))
      codes[index] = ((lead & 0x1f) << 6) | (units[at++] & 0x3f);
    else if (lead >> 4 === 0xe && unitsAt(units, at - 1, end) === 3)
      codes[index] = ((lead & 0x0f) << 12) | ((units[at++] & 0x3f) << 6) | (units[at++] & 0x3f);
    else return undefined;
  }
  return stringOfCodes(codes);
}

function decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
  const short = end - start <= SHORT ? shortString(units, start, end) : undefined;
  if (short !== undefined) return short;
  const text = utf8String(units, start, end);
  return strict && text.includes("\ufffd") && !isWellFormed(units, start, end) ? undefined : text;
}

function encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number {
  if (text.length > SHORT) {
    return strict && /\p{Surrogate}/u.test(text) ? -1 : encoder.encodeInto(text, target.subarray(at)).written;
  }
  let next = at;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      target[next++] = code;
      continue;
    }
    code = text.codePointAt(i) as number;
    if (isSurrogate(code)) {
      if (strict) return -1;
      code = REPLACEMENT;
    }
    if (code < 0x800) {
      target[next++] = 0xc0 | (code >> 6);
    } else if (code < 0x10000) {
      target[next++] = 0xe0 | (code >> 12);
      target[next++] = 0x80 | ((code >> 6) & 0x3f);
    } else {
      target[next++] = 0xf0 | (code >> 18);
      target[next++] = 0x80 | ((code >> 12) & 0x3f);
      target[next++] = 0x80 | ((code >> 6) & 0x3f);
      i++;
    }
    target[next++] = 0x80 | (code & 0x3f);
  }
  return next - at;
}

export const utf8: Charset = {
  name: "UTF-8",
  unitBits: 8,
  alignment: 8,
  fixedUnits: undefined,
  bitOrder: undefined,
  selfSynchronizing: true,
  asciiCompatible: true,
  table: undefined,
  maxUnits: 3,
  unitsAt,
  decode,
  encode: (text, strict) => encodeToArray(utf8, text, strict),
  encodeInto,
};
