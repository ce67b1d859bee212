// The text of elements. Most is ASCII, with line feeds and references to ASCII, and is read four bytes at a time.
import { latin1String } from "../encodings/strings.js";
import { HIGH_BITS, holdsUnusual, type ByteWindow } from "./byte-window.js";
import { content, readCharacters, referencedCode } from "./xml-characters.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
/** Up to this many characters are read again where something unusual follows, rather than joined to it. */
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

/** The window has at most a slice and the start of a tag or a reference, so this is seldom too small. */
const unescaped = new Uint8Array(2 ** 16);
const unescapedView = new DataView(unescaped.buffer);

/** Reads into `unescaped`, which must have room for the rest of the window, and gives the number of characters. */
function unescapeAscii(input: ByteWindow): number {
  const { bytes, view } = input;
  let { at } = input;
  let count = 0;
  for (;;) {
    const word = view.getInt32(at, true);
    if (word === 0x3b746c26 /* &lt; */ || word === 0x3b746726 /* &gt; */) {
      unescaped[count++] = word === 0x3b746c26 ? 0x3c : 0x3e;
      at += 4;
      continue;
    }
    if (word === 0x706d6126 /* &amp */ && bytes[at + 4] === SEMICOLON) {
      unescaped[count++] = AMPERSAND;
      at += 5;
      continue;
    }
    const mark = firstSpecial(word);
    const length = mark === 0 ? 4 : bytesBefore(mark);
    if (length > 0) {
      unescapedView.setInt32(count, word, true);
      count += length;
      at += length;
      continue;
    }
    const byte = word & 0xff;
    const code = byte === AMPERSAND ? referencedCode(bytes, at) : byte;
    if (byte === AMPERSAND && code >= 0 && code < 0x80) while (bytes[at] !== SEMICOLON) at++;
    else if (byte === LINE_FEED) input.line++;
    else if (byte !== TAB) break;
    unescaped[count++] = code;
    at++;
  }
  input.at = at;
  return count;
}

const endsText = ({ bytes, end }: ByteWindow, at: number): boolean => bytes[at] === LESS || at === end;

/**
 * As `readCharacters`, for content.
 * @param end from `plainEnd`
 */
export function readContent(input: ByteWindow, literal: boolean, end = plainEnd(input, input.at)): string {
  const { at: start, line } = input;
  if (endsText(input, end)) {
    input.at = end;
    return input.cut(start, end);
  }
  if (input.bytes[end] < 0x80 && input.end - start + 4 <= unescaped.length) {
    const count = unescapeAscii(input);
    if (endsText(input, input.at)) return latin1String(unescaped, 0, count);
    if (count > SHORT_START) return latin1String(unescaped, 0, count) + readCharacters(input, content, false);
    input.at = start;
    input.line = line;
  }
  return readCharacters(input, content, literal);
}
