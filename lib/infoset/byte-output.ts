// UTF-8 text, built straight into bytes. Joining strings and then encoding them takes several times as long.
import { utf8 } from "../encodings/utf8.js";
import { copyOf } from "../runtime/pool.js";

/** A buffer that has grown beyond this, for a long value, is not kept. */
const LARGEST_KEPT = 2 ** 18;
/** A fragment is copied a word at a time, and so may overrun by up to this many bytes. */
const OVERRUN = 32;

/** Text that is written again and again. */
export class Fragment {
  readonly length: number;
  /** Well-formed UTF-8 is never the pattern of a NaN, so these doubles keep every bit. */
  readonly words: Float64Array;

  constructor(text: string) {
    const bytes = new TextEncoder().encode(text);
    const padded = new Uint8Array(Math.max(OVERRUN, Math.ceil(bytes.length / 8) * 8));
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    this.length = bytes.length;
    this.words = Float64Array.from({ length: padded.length / 8 }, (_, word) => view.getFloat64(word * 8, true));
  }
}

const digitPairs = Uint16Array.from({ length: 100 }, (_, n) => ((0x30 + Math.floor(n / 10)) << 8) | (0x30 + (n % 10)));
const hexDigit = (nibble: number): number => "0123456789ABCDEF".charCodeAt(nibble);
const hexPairs = Uint16Array.from({ length: 256 }, (_, byte) => hexDigit(byte >> 4) | (hexDigit(byte & 15) << 8));
const word = new BigInt64Array([1n]);
const halves = new Int32Array(word.buffer);
const LOW = halves.indexOf(1);

function digitCount(n: number): number {
  if (n < 1e4) return n < 100 ? (n < 10 ? 1 : 2) : n < 1000 ? 3 : 4;
  return n < 1e6 ? (n < 1e5 ? 5 : 6) : n < 1e7 ? 7 : 8;
}

export class ByteOutput {
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private at = 0;
  private limit = this.bytes.length - OVERRUN;

  get length(): number {
    return this.at;
  }

  /** A copy, which dies young. Views of a slab would keep it until it was old, and only a major collection freed it. */
  take(): Uint8Array {
    const taken = copyOf(this.bytes.subarray(0, this.at));
    this.at = 0;
    if (this.bytes.length > LARGEST_KEPT) this.resize(LARGEST_KEPT);
    return taken;
  }

  fragment({ words, length }: Fragment): void {
    if (this.at + length > this.limit) this.makeRoom(length);
    const { view, at } = this;
    view.setFloat64(at, words[0], true);
    view.setFloat64(at + 8, words[1], true);
    if (length > 16) {
      view.setFloat64(at + 16, words[2], true);
      view.setFloat64(at + 24, words[3], true);
      for (let i = 4; i < words.length; i++) view.setFloat64(at + i * 8, words[i], true);
    }
    this.at = at + length;
  }

  text(text: string): void {
    const room = text.length * utf8.maxUnits;
    if (this.at + room > this.limit) this.makeRoom(room);
    this.at += utf8.encodeInto(text, this.bytes, this.at, false);
  }

  /** Writes the text only if each of its characters is one that `plain` has a 1 for, all of which are ASCII. */
  plainText(text: string, plain: Uint8Array): boolean {
    const { length } = text;
    if (this.at + length > this.limit) this.makeRoom(length);
    const { bytes, at } = this;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0x7f || plain[code] === 0) return false;
      bytes[at + i] = code;
    }
    this.at = at + length;
    return true;
  }

  /** A safe integer. */
  integer(value: number): void {
    if (this.at + 17 > this.limit) this.makeRoom(17);
    if (value < 0) this.bytes[this.at++] = 0x2d;
    const size = Math.abs(value);
    if (size < 10) this.bytes[this.at++] = 0x30 + size;
    else this.severalDigits(size);
  }

  private severalDigits(size: number): void {
    if (size < 1e8) return this.digits(size | 0, digitCount(size));
    const high = Math.floor(size / 1e8) | 0;
    this.digits(high, digitCount(high));
    this.digits((size - high * 1e8) | 0, 8);
  }

  bigInteger(value: bigint): void {
    word[0] = value;
    const high = halves[1 - LOW];
    if (high < 2 ** 20 && high > -(2 ** 20) && word[0] === value) this.integer(high * 2 ** 32 + (halves[LOW] >>> 0));
    else this.text(String(value));
  }

  hex(value: Uint8Array): void {
    if (this.at + value.length * 2 > this.limit) this.makeRoom(value.length * 2);
    const { view, at } = this;
    for (let i = 0; i < value.length; i++) view.setUint16(at + 2 * i, hexPairs[value[i]], true);
    this.at = at + 2 * value.length;
  }

  private digits(value: number, count: number): void {
    const { view, at } = this;
    let rest = value;
    let end = at + count;
    for (; end - at > 1; end -= 2) {
      const next = (rest / 100) | 0;
      view.setUint16(end - 2, digitPairs[rest - next * 100]);
      rest = next;
    }
    if (end > at) view.setUint8(at, 0x30 + rest);
    this.at = at + count;
  }

  private makeRoom(length: number): void {
    this.resize(Math.max(this.bytes.length * 2, this.at + length + OVERRUN));
  }

  private resize(size: number): void {
    const pending = this.bytes.subarray(0, this.at);
    this.bytes = new Uint8Array(size);
    this.bytes.set(pending);
    this.view = new DataView(this.bytes.buffer);
    this.limit = size - OVERRUN;
  }
}
