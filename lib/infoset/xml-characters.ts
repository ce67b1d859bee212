// XML 1.0 §2.2, §2.11 and §4.1: runs of characters, with their references, line ends and stand-ins resolved.
import { isXmlCharacter } from "../xml/characters.js";
import { codePointAt, widthOf } from "../values/utf8-characters.js";
import { digitValues, stringOfUnits, unitsFor, type ByteWindow } from "./byte-window.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const GREATER = 0x3e;

/** With its leading zeros. */
export const LONGEST_REFERENCE = 64;

/** The character that a code from U+E000 up stands for (see `xml-text.ts`), which may be itself. */
function restoreCode(code: number): number {
  if (code < 0xe020) return code - 0xe000;
  if (code >= 0xe800 && code < 0xf000) return code - 0x1000;
  return code === 0xf0fe || code === 0xf0ff ? code + 0x0f00 : code;
}

/** Whether a code beyond ASCII is a character of XML, and stands for no other. */
export const isItself = (code: number): boolean =>
  isXmlCharacter(code) && (code < 0xe000 || restoreCode(code) === code);

function numberedCode(bytes: Uint8Array, start: number): number {
  const base = bytes[start + 2] === 0x78 ? 16 : 10;
  let at = start + (base === 16 ? 3 : 2);
  let code = 0;
  for (let digit; (digit = digitValues[bytes[at]]) >= 0 && digit < base && code <= 0x10ffff; at++) {
    code = code * base + digit;
  }
  return bytes[at] === SEMICOLON && at - start < LONGEST_REFERENCE && isXmlCharacter(code) ? code : -1;
}

const wordOf = (text: string): number => [...text].reduceRight((word, letter) => (word << 8) | letter.charCodeAt(0), 0);
const [LT, GT, AMP, QUOT, APOS] = ["lt;", "gt;", "amp;", "quot", "apos"].map(wordOf);

/** The character of the reference that starts with the "&" at a place, or -1 if there is none. */
export function referencedCode(bytes: Uint8Array, at: number): number {
  if (bytes[at + 1] === 0x23) return numberedCode(bytes, at);
  const three = bytes[at + 1] | (bytes[at + 2] << 8) | (bytes[at + 3] << 16);
  if (three === LT) return LESS;
  if (three === GT) return GREATER;
  const four = three | (bytes[at + 4] << 24);
  if (four === AMP) return AMPERSAND;
  if (bytes[at + 5] !== SEMICOLON) return -1;
  return four === QUOT ? 0x22 : four === APOS ? 0x27 : -1;
}

/** A kind of place that holds characters. */
export class Run {
  /** For each byte, 1 if it stands for itself. */
  readonly plain: Uint8Array;

  /** @param terminator what the run cannot hold */
  constructor(
    readonly name: string,
    readonly terminator: string,
    readonly hasMarkup = false,
  ) {
    const special = terminator[0] + (hasMarkup ? "<&" : "");
    this.plain = new Uint8Array(256).map((_, code) =>
      Number(code === TAB || (code >= 0x20 && code < 0x80 && !special.includes(String.fromCharCode(code)))),
    );
  }
}

export const content = new Run("text", "]]>", true);
export const cdata = new Run("a CDATA section", "]]>");
export const comment = new Run("a comment", "--");
export const instruction = new Run("a processing instruction", "?>");

/**
 * Reads characters up to markup, the run's terminator, or anything that is ill-formed or not all there.
 * @param literal whether the first is itself, though it may look like a stand-in
 */
export function readCharacters(input: ByteWindow, run: Run, literal: boolean): string {
  const { bytes } = input;
  const { plain } = run;
  const units = unitsFor(input.end - input.at);
  let { at } = input;
  let count = 0;
  for (;;) {
    let code = bytes[at];
    if (plain[code] === 1) {
      units[count++] = code;
      at++;
      continue;
    }
    if (code >= 0x80) {
      code = codePointAt(bytes, at);
      if (!isXmlCharacter(code)) break;
      at += widthOf(code);
    } else if (code === AMPERSAND) {
      code = referencedCode(bytes, at);
      if (code < 0) break;
      for (at += 3; bytes[at++] !== SEMICOLON;);
    } else if (code === LINE_FEED || code === RETURN) {
      if (code === RETURN && at + 1 === input.end && !input.final) break;
      at += code === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1;
      code = LINE_FEED;
      input.line++;
    } else if (code < 0x20 || code === LESS || input.has(run.terminator, at) !== false) break;
    else at++;
    if (code > 0xffff) {
      units[count++] = 0xd7c0 + (code >> 10);
      code = 0xdc00 | (code & 0x3ff);
    } else if (code >= 0xe000 && !(literal && count === 0)) code = restoreCode(code);
    units[count++] = code;
  }
  input.at = at;
  return stringOfUnits(count);
}
