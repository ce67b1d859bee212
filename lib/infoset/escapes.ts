// Strings as escaped UTF-8, on the stage. Each function gives where it ended, or -1 at a character that the table of
// the escapes does not cover.
import { stageBytes, stageView } from "./stage.js";

const bytes = stageBytes;
const view = stageView;

/** The longest that an ASCII character may become. Eight bytes are written for each. */
export const LONGEST_ESCAPE = 6;
/** The most bytes of UTF-8 that `writeEscapedBlock` takes. */
export const TEXT_BLOCK = 2 ** 13;

const EACH_BYTE = 0x01010101;
const encoder = new TextEncoder();
const block = new Uint8Array(TEXT_BLOCK);
const blockView = new DataView(block.buffer);

/** 1 for each ASCII character that stands for itself under all `Escapes`. */
const isPlain = new Uint8Array(0x80).fill(1);

/** How a form of the infoset writes the characters of a string: the rule itself, and a table of it for the usual ones. */
export class Escapes {
  /**
   * By byte of UTF-8: how many bytes stand for it. It is 0 for the first bytes of U+0080 to U+00BF and of U+E000 to
   * U+FFFF, which `escape` must see. A lone surrogate is encoded as one of the latter.
   */
  readonly lengths = new Uint8Array(256).fill(1);
  /** By byte of UTF-8: the bytes that stand for it, as a little-endian double. */
  readonly words = new Float64Array(256);
  /** The printable ASCII characters that are escaped, each in all four bytes of a word. */
  readonly marks: Int32Array;

  /** @param escape changes at most three of printable ASCII, nothing from U+00A0 to U+D7FF, and no surrogate pair */
  constructor(readonly escape: (text: string) => string) {
    const word = new Uint8Array(8);
    const wordView = new DataView(word.buffer);
    for (let byte = 0; byte < 256; byte++) {
      word.fill(0)[0] = byte;
      if (byte < 0x80) this.lengths[byte] = encoder.encodeInto(escape(String.fromCharCode(byte)), word).written;
      if (this.lengths[byte] > 1) isPlain[byte] = 0;
      this.words[byte] = wordView.getFloat64(0, true);
    }
    for (const first of [0xc2, 0xee, 0xef]) this.lengths[first] = 0;
    const marks = [...this.lengths.keys()].filter((byte) => byte >= 0x20 && byte < 0x7f && this.lengths[byte] > 1);
    this.marks = Int32Array.from({ length: 3 }, (_, index) => (marks[index] ?? 0) * EACH_BYTE);
  }
}

/** For a short string. */
export function writeEscaped(start: number, text: string, escapes: Escapes): number {
  const { length } = text;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f || isPlain[code] === 0) return writeEscapedFrom(start + i, text, i, escapes);
    bytes[start + i] = code;
  }
  return start + length;
}

function writeEscapedFrom(start: number, text: string, from: number, { lengths, words }: Escapes): number {
  let at = start;
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80 && isPlain[code] === 1) bytes[at++] = code;
    else if (code < 0x80) {
      view.setFloat64(at, words[code], true);
      at += lengths[code];
    } else if (code < 0xa0 || code >= 0xd800) return -1;
    else {
      if (code >= 0x800) bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = code < 0x800 ? 0xc0 | (code >> 6) : 0x80 | ((code >> 6) & 0x3f);
      bytes[at++] = 0x80 | (code & 0x3f);
    }
  }
  return at;
}

/** Puts the text's UTF-8 in the block, and gives its length. */
export const fillBlock = (text: string): number => encoder.encodeInto(text, block).written;

/** Copies the block's leading bytes that are printable ASCII and stand for themselves, four at a time. Gives how many. */
function copyPlain(start: number, count: number, marks: Int32Array): number {
  const [first, second, third] = [marks[0], marks[1], marks[2]];
  let at = 0;
  for (; at + 4 <= count; at += 4) {
    const word = blockView.getInt32(at, true);
    // A byte's top bit ends up set if it is from 0x7F up, or below 0x20, or a mark, which the XOR makes zero.
    const unprintable = word | (word + EACH_BYTE) | (word - 0x20 * EACH_BYTE);
    const marked = ((word ^ first) - EACH_BYTE) | ((word ^ second) - EACH_BYTE) | ((word ^ third) - EACH_BYTE);
    if (((unprintable | marked) & 0x80808080) !== 0) break;
    view.setInt32(start + at, word, true);
  }
  return at;
}

/** For the first `count` bytes that `fillBlock` wrote. */
export function writeEscapedBlock(start: number, count: number, { lengths, words, marks }: Escapes): number {
  const plain = copyPlain(start, count, marks);
  let at = start + plain;
  for (let i = plain; i < count; i++) {
    const byte = block[i];
    const length = lengths[byte];
    if (length === 0) return -1;
    view.setFloat64(at, words[byte], true);
    at += length;
  }
  return at;
}
