// The text of elements. Most is ASCII, with line feeds and references to ASCII, and is read four bytes at a time.
import { latin1String } from "../encodings/strings.js";
import { HIGH_BITS, holdsUnusual, type ByteWindow } from "./byte-window.js";
import { content, readCharacters, referencedCode } from "./xml-characters.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
/** Up to this many characters are copied where something unusual follows, rather than joined to it. */
const SHORT_START = 64;
const LONG_RUN = 256;

/** Has the high bit of the word's first byte that is a control, is not ASCII, or is "<", "&" or "]"; or is 0. */
function firstSpecial(word: number): number {
  const less = (word ^ 0x3c3c3c3c) - 0x01010101;
  const ampersand = (word ^ 0x26262626) - 0x01010101;
  const bracket = (word ^ 0x5d5d5d5d) - 0x01010101;
  const marks = (word | (word - 0x20202020) | less | ampersand | bracket) & 0x80808080;
  return marks & (0 - marks);
}

const bytesBefore = (mark: number): number => (31 - Math.clz32(mark)) >> 3;

function before(character: string, text: string): string {
  const at = text.indexOf(character);
  return at < 0 ? text : text.slice(0, at);
}

/** Goes most of the way through a long plain run. The platform finds a character far faster than a loop does. */
function skipLongRun(input: ByteWindow, start: number): number {
  const { view } = input;
  const last = start + before("]", before("&", before("<", input.cut(start, input.end)))).length - 16;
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
    const mark = firstSpecial(view.getInt32(at, true));
    if (mark !== 0) return at + bytesBefore(mark);
  }
}

/**
 * Reads ASCII with references and line feeds in it. The characters take the place of the bytes, which are no fewer.
 * @param start from `plainEnd`
 * @returns where the characters end
 */
export function unescapeAscii(input: ByteWindow, start: number): number {
  const { bytes, view } = input;
  let at = start;
  let end = start;
  for (;;) {
    const word = view.getInt32(at, true);
    if (word === 0x3b746c26 /* &lt; */ || word === 0x3b746726 /* &gt; */) {
      bytes[end++] = word === 0x3b746c26 ? 0x3c : 0x3e;
      at += 4;
      continue;
    }
    if (word === 0x706d6126 /* &amp */ && bytes[at + 4] === SEMICOLON) {
      bytes[end++] = AMPERSAND;
      at += 5;
      continue;
    }
    const mark = firstSpecial(word);
    const length = mark === 0 ? 4 : bytesBefore(mark);
    if (length > 0) {
      // A reference leaves room for three bytes too many. Before the first, these are the bytes that were there.
      view.setInt32(end, word, true);
      end += length;
      at += length;
      continue;
    }
    const byte = word & 0xff;
    const code = byte === AMPERSAND ? referencedCode(bytes, at) : byte;
    if (byte === AMPERSAND && code >= 0 && code < 0x80) while (bytes[at] !== SEMICOLON) at++;
    else if (byte === LINE_FEED) input.line++;
    else if (byte !== TAB) break;
    bytes[end++] = code;
    at++;
  }
  input.at = at;
  if (end < at) input.noteChange(end);
  return end;
}

const endsText = ({ bytes, end }: ByteWindow, at: number): boolean => bytes[at] === LESS || at === end;

/** As `readCharacters`, for content. */
export function readContent(input: ByteWindow, literal: boolean): string {
  const start = input.at;
  return restOfContent(input, start, unescapeAscii(input, plainEnd(input, start)), literal);
}

/** The text of the ASCII that has been read, from `start` up to `end`, and of any other characters that follow it. */
export function restOfContent(input: ByteWindow, start: number, end: number, literal: boolean): string {
  if (!endsText(input, input.at)) {
    if (end - start <= SHORT_START) return readCharacters(input, content, literal, start, end);
    return latin1String(input.bytes, start, end) + readCharacters(input, content, false);
  }
  return end === input.at ? input.cut(start, end) : latin1String(input.bytes, start, end);
}
