// UTF-8 text, built straight into bytes. Joining strings and then encoding them takes several times as long.
import { utf8 } from "../encodings/utf8.js";
import { copyOf } from "../runtime/pool.js";
import { writeHex } from "../values/hex.js";
import type { FloatType } from "../values/types.js";
import { writeFloat, writeInteger, writeLong, type FloatStyle } from "./digits.js";
import { LONGEST_ESCAPE, type Escapes } from "./escapes.js";
import { writeFragment, type Fragment } from "./fragment.js";

/** A buffer that has grown beyond this, for a long value, is not kept. */
const LARGEST_KEPT = 2 ** 18;
/** What a stream comes to need. The buffer starts small, for a short message, and soon grows to this. */
const USUAL_SIZE = 2 ** 16;
/** There is room for this many bytes beyond the limit: for a number, or for the last words of a fragment. */
const OVERRUN = 32;

/** Beyond this many characters, the platform encodes a string faster than a loop reads it. */
export const SHORT_TEXT = 48;
const encoder = new TextEncoder();
const block = new Uint8Array(2 ** 13);
const blockView = new DataView(block.buffer);

/** Gives where it ended, or -1 at a character that the table does not cover. */
export function writeEscaped(view: DataView, start: number, text: string, { lengths, words }: Escapes): number {
  let at = start;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) {
      view.setFloat64(at, words[code], true);
      at += lengths[code];
    } else if (code < 0xa0 || code >= 0xd800) return -1;
    else {
      if (code >= 0x800) view.setUint8(at++, 0xe0 | (code >> 12));
      view.setUint8(at++, code < 0x800 ? 0xc0 | (code >> 6) : 0x80 | ((code >> 6) & 0x3f));
      view.setUint8(at++, 0x80 | (code & 0x3f));
    }
  }
  return at;
}

export class ByteOutput {
  private bytes = new Uint8Array(1024);
  /** A writer's own loop may write at `at`, and move it, up to `limit`. Any method may change all three. */
  view = new DataView(this.bytes.buffer);
  at = 0;
  limit = this.bytes.length - OVERRUN;

  get length(): number {
    return this.at;
  }

  /** A copy, which dies young. Views of a slab would keep it until it was old, and only a major collection freed it. */
  take(length = this.at): Uint8Array {
    const taken = copyOf(this.bytes.subarray(0, length));
    if (length > 0) this.bytes.copyWithin(0, length, this.at);
    this.at -= length;
    if (this.bytes.length > LARGEST_KEPT && this.at < LARGEST_KEPT / 2) this.resize(LARGEST_KEPT);
    return taken;
  }

  fragment(fragment: Fragment): void {
    if (this.at + fragment.length > this.limit) this.makeRoom(fragment.length);
    this.at = writeFragment(this.view, this.at, fragment);
  }

  text(text: string): void {
    const room = text.length * utf8.maxUnits;
    if (this.at + room > this.limit) this.makeRoom(room);
    this.at += utf8.encodeInto(text, this.bytes, this.at, false);
  }

  byte(byte: number): void {
    if (this.at > this.limit) this.makeRoom(1);
    this.bytes[this.at++] = byte;
  }

  /** Puts a byte before those from `position` on. */
  insert(position: number, byte: number): void {
    this.byte(0);
    this.bytes.copyWithin(position + 1, position, this.at - 1)[position] = byte;
  }

  escaped(text: string, escapes: Escapes): void {
    if (text.length > SHORT_TEXT || !this.plainText(text, escapes.lengths)) this.anyText(text, escapes);
  }

  /** Writes the text only if it is ASCII that stands for itself. */
  private plainText(text: string, lengths: Uint8Array): boolean {
    const { length } = text;
    if (this.at + length > this.limit) this.makeRoom(length);
    const { bytes, at } = this;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0x7f || lengths[code] !== 1) return false;
      bytes[at + i] = code;
    }
    this.at = at + length;
    return true;
  }

  private anyText(text: string, escapes: Escapes): void {
    const start = this.at;
    if (text.length > SHORT_TEXT ? this.longText(text, escapes) : this.shortText(text, escapes)) return;
    this.at = start;
    this.text(escapes.escape(text));
  }

  /** Gives false at a character that the table does not cover. */
  private shortText(text: string, escapes: Escapes): boolean {
    if (this.at + text.length * LONGEST_ESCAPE > this.limit) this.makeRoom(text.length * LONGEST_ESCAPE);
    this.at = writeEscaped(this.view, this.at, text, escapes);
    return this.at >= 0;
  }

  /** As `shortText`, a block of UTF-8 at a time. */
  private longText(text: string, escapes: Escapes): boolean {
    for (let done = 0; done < text.length;) {
      const { read, written } = encoder.encodeInto(text.slice(done, done + block.length + 1), block);
      if (!this.escapeBlock(written, escapes)) return false;
      done += read;
    }
    return true;
  }

  private escapeBlock(count: number, escapes: Escapes): boolean {
    if (this.at + count * LONGEST_ESCAPE > this.limit) this.makeRoom(count * LONGEST_ESCAPE);
    const { view } = this;
    const { lengths, words } = escapes;
    const plain = escapes.plainLength(blockView, count);
    this.bytes.set(block.subarray(0, plain), this.at);
    let at = this.at + plain;
    for (let i = plain; i < count; i++) {
      const byte = block[i];
      const length = lengths[byte];
      if (length === 0) return false;
      view.setFloat64(at, words[byte], true);
      at += length;
    }
    this.at = at;
    return true;
  }

  /** A safe integer. */
  integer(value: number): void {
    if (this.at > this.limit) this.makeRoom(0);
    if (value >= 0 && value < 10) this.bytes[this.at++] = 0x30 + value;
    else this.at = writeInteger(this.view, this.at, value);
  }

  bigInteger(value: bigint): void {
    if (this.at > this.limit) this.makeRoom(0);
    const end = writeLong(this.view, this.at, value);
    if (end < 0) this.text(String(value));
    else this.at = end;
  }

  /** Gives false, and writes nothing, for the few values that must be written as text. */
  float(type: FloatType, value: number, style: FloatStyle): boolean {
    if (this.at > this.limit) this.makeRoom(0);
    const end = writeFloat(this.view, this.at, type, value, style);
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  hex(value: Uint8Array): void {
    if (this.at + value.length * 2 > this.limit) this.makeRoom(value.length * 2);
    writeHex(value, this.view, this.at);
    this.at += 2 * value.length;
  }

  makeRoom(length: number): void {
    const size = this.bytes.length;
    this.resize(Math.max(size * (size < USUAL_SIZE ? 8 : 2), this.at + length + OVERRUN));
  }

  private resize(size: number): void {
    const pending = this.bytes.subarray(0, this.at);
    this.bytes = new Uint8Array(size);
    this.bytes.set(pending);
    this.view = new DataView(this.bytes.buffer);
    this.limit = size - OVERRUN;
  }
}
