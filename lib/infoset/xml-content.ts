// The text of elements. Most is ASCII with no more than the three usual entities, and is read four bytes at a time.
import { latin1String } from "../encodings/strings.js";
import { HIGH_BITS, holdsUnusual, type ByteWindow } from "./byte-window.js";
import { content, readCharacters } from "./xml-characters.js";

const AMPERSAND = 0x26;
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

function plainEnd(input: ByteWindow, start: number): number {
  const { view } = input;
  for (let at = start; ; at += 4) {
    if (at === start + LONG_RUN) at = skipLongRun(input, at);
    const mark = firstSpecial(view.getInt32(at, true));
    if (mark !== 0) return at + bytesBefore(mark);
  }
}

let unescaped = new Uint8Array(0);
let unescapedView = new DataView(unescaped.buffer);

/** Reads into `unescaped`, and gives the number of characters. */
function unescapeAscii(input: ByteWindow): number {
  const { bytes, view } = input;
  let { at } = input;
  if (unescaped.length < input.end - at + 4) {
    unescaped = new Uint8Array(2 * (input.end - at) + 4);
    unescapedView = new DataView(unescaped.buffer);
  }
  const target = unescapedView;
  let count = 0;
  for (;;) {
    const word = view.getInt32(at, true);
    if (word === 0x3b746c26 /* &lt; */ || word === 0x3b746726 /* &gt; */) {
      target.setUint8(count++, word === 0x3b746c26 ? 0x3c : 0x3e);
      at += 4;
    } else if (word === 0x706d6126 /* &amp */ && bytes[at + 4] === 0x3b) {
      target.setUint8(count++, 0x26);
      at += 5;
    } else {
      const mark = firstSpecial(word);
      const length = mark === 0 ? 4 : bytesBefore(mark);
      if (length === 0) break;
      target.setInt32(count, word, true);
      count += length;
      at += length;
    }
  }
  input.at = at;
  return count;
}

const endsText = ({ bytes, end }: ByteWindow, at: number): boolean => bytes[at] === LESS || at === end;

/** As `readCharacters`, for content. */
export function readContent(input: ByteWindow, literal: boolean): string {
  const start = input.at;
  const end = plainEnd(input, start);
  if (endsText(input, end)) {
    input.at = end;
    return input.cut(start, end);
  }
  if (input.bytes[end] === AMPERSAND) {
    const count = unescapeAscii(input);
    if (endsText(input, input.at)) return latin1String(unescaped, 0, count);
    if (count > SHORT_START) return latin1String(unescaped, 0, count) + readCharacters(input, content, false);
    input.at = start;
  }
  return readCharacters(input, content, literal);
}
