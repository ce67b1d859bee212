// The text of elements. Most is ASCII, with line feeds and references to ASCII, and is read four bytes at a time.
import { searchable } from "../runtime/text/suspects.js";
import { codePointAt, widthOf } from "../values/utf8-characters.js";
import { Utf8Text } from "../values/utf8-text.js";
import { HIGH_BITS, holds, holdsUnusual, type ByteWindow } from "./byte-window.js";
import { content, isItself, readCharacters, referencedCode } from "./xml-characters.js";
import { readMarkupText } from "./xml-markup-text.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const GREATER = 0x3e;
const BRACKET = 0x5d;
/** From so many bytes on, plain text and text with references each have a quicker way. */
const LONG_RUN = 256;
const LONG_MARKUP = 192;

/** Its lowest bit is in the word's first byte that is a control, is not ASCII, or is "<", "&" or "]"; or it is 0. */
function specials(word: number): number {
  const less = ((word ^ 0x3c3c3c3c) - 0x01010101) | 0;
  const ampersand = ((word ^ 0x26262626) - 0x01010101) | 0;
  const bracket = ((word ^ 0x5d5d5d5d) - 0x01010101) | 0;
  return (word | (word - 0x20202020) | less | ampersand | bracket) & 0x80808080;
}

const bytesBefore = (marks: number): number => (31 - Math.clz32(marks & (0 - marks))) >> 3;

const restOf = ({ bytes, end }: ByteWindow, start: number): Uint8Array =>
  searchable(bytes.subarray(start), end - start);

function before(byte: number, bytes: Uint8Array): Uint8Array {
  const at = bytes.indexOf(byte);
  return at < 0 ? bytes : bytes.subarray(0, at);
}

/** Goes most of the way through a long plain run. The platform finds a byte far faster than a loop does. */
function skipLongRun(input: ByteWindow, start: number): number {
  const { view } = input;
  const last = start + before(BRACKET, before(AMPERSAND, before(LESS, restOf(input, start)))).length - 16;
  let at = start;
  for (; at <= last; at += 16) {
    const first = holdsUnusual(view.getInt32(at, true)) | holdsUnusual(view.getInt32(at + 4, true));
    const second = holdsUnusual(view.getInt32(at + 8, true)) | holdsUnusual(view.getInt32(at + 12, true));
    if ((first | second) & HIGH_BITS) break;
  }
  return at;
}

/** Where the ASCII characters that stand for themselves end. */
export function plainEnd(input: ByteWindow, start: number): number {
  const { view } = input;
  for (let at = start; ; at += 4) {
    if (at === start + LONG_RUN) at = skipLongRun(input, at);
    const marks = specials(view.getInt32(at, true));
    if (marks !== 0) return at + bytesBefore(marks);
  }
}

/** The bytes of the character at a place, if it is one of the `specials` and yet stands for itself; otherwise 0. */
function widthAt(input: ByteWindow, at: number): number {
  const { bytes } = input;
  const byte = bytes[at];
  if (byte >= 0x80) {
    const code = codePointAt(bytes, at);
    return isItself(code) ? widthOf(code) : 0;
  }
  return Number(byte === LINE_FEED || byte === TAB || (byte === BRACKET && input.has("]]>", at) === false));
}

/** 2 or 3 if the word starts with a character from U+0080 to U+07FF, or from U+1000 to U+CFFF; otherwise 0. */
function usualWidth(word: number): number {
  if ((word & 0xc0e0) === 0x80c0) return (word & 0x1e) === 0 ? 0 : 2;
  return (word & 0xc0c0f0) === 0x8080e0 && ((word & 0x0f) - 1) >>> 0 < 12 ? 3 : 0;
}

/**
 * The part of `readInPlace` for most characters and the three usual references. V8 makes a far tighter loop where it
 * has no call. A reference leaves room to write three bytes too many; before the first, those are the same bytes.
 */
function readUsualText(input: ByteWindow, text: Utf8Text): void {
  const { view } = input;
  let at = input.at | 0;
  let end = text.end | 0;
  for (;;) {
    let word = view.getInt32(at, true);
    if ((word & 0xff) !== AMPERSAND) {
      const marks = specials(word);
      let length = 4;
      if ((marks & 0x80) !== 0) {
        if ((length = usualWidth(word)) === 0) break;
        text.isAscii = false;
      } else if (marks !== 0) length = bytesBefore(marks);
      view.setInt32(end, word, true);
      end = (end + length) | 0;
      at = (at + length) | 0;
      if (marks === 0) continue;
      word = view.getInt32(at, true);
      if ((word & 0xff) !== AMPERSAND) continue;
    }
    if (word === 0x3b746c26 /* &lt; */) view.setUint8(end, LESS);
    else if (word === 0x3b746726 /* &gt; */) view.setUint8(end, GREATER);
    else if (word === 0x706d6126 /* &amp */ && view.getUint8(at + 4) === SEMICOLON) {
      view.setUint8(end, AMPERSAND);
      at = (at + 1) | 0;
    } else break;
    end = (end + 1) | 0;
    at = (at + 4) | 0;
  }
  input.at = at;
  text.end = end;
}

/** The same, for one character of any other kind. False if it is not one that can be read in place. */
function readOther(input: ByteWindow, text: Utf8Text): boolean {
  const { bytes } = input;
  const byte = bytes[input.at];
  if (byte === AMPERSAND) {
    const code = referencedCode(bytes, input.at);
    if (code < 0 || code >= 0x80) return false;
    while (bytes[input.at++] !== SEMICOLON);
    bytes[text.end++] = code;
    return true;
  }
  const width = widthAt(input, input.at);
  if (byte === LINE_FEED) input.line++;
  if (width > 1) text.isAscii = false;
  for (let i = 0; i < width; i++) bytes[text.end++] = bytes[input.at++];
  return width > 0;
}

/** True only if no "<" is among the next `LONG_MARKUP` bytes. */
function isLong({ view, at, end }: ByteWindow): boolean {
  let from = at;
  while (from < end && from < at + LONG_MARKUP && (holds(view.getInt32(from, true), LESS) & HIGH_BITS) === 0) from += 4;
  return from >= at + LONG_MARKUP;
}

/**
 * Reads on from the end of `text`, over characters that stand for themselves and references to ASCII, and adds them to
 * it. They take the place of the bytes that were read, which are no fewer.
 */
export function readInPlace(input: ByteWindow, text: Utf8Text): void {
  const { bytes } = input;
  input.at = text.end;
  text.isAscii = true;
  if (bytes[input.at] === AMPERSAND && isLong(input)) {
    readMarkupText(input, text, input.at + before(BRACKET, before(LESS, restOf(input, input.at))).length);
  }
  do readUsualText(input, text);
  while (bytes[input.at] !== LESS && readOther(input, text));
  if (text.end < input.at) input.noteChange(text.end);
}

/** The string of what `readInPlace` has just read, and of any other characters that follow it. */
export function withRest(input: ByteWindow, text: Utf8Text, literal: boolean): string {
  const first = input.copyOf(text);
  const isAll = input.bytes[input.at] === LESS || input.at === input.end;
  return isAll ? first : first + readCharacters(input, content, literal && first === "");
}

/** As `readCharacters`, for content. */
export function readContent(input: ByteWindow, literal: boolean): string {
  const text = new Utf8Text(input);
  text.start = input.at;
  text.end = plainEnd(input, input.at);
  readInPlace(input, text);
  return withRest(input, text, literal);
}
