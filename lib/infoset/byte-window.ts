// What the tokenizers of XML and JSON scan. Bytes are several times as quick to scan as a string.
import { codeList, latin1String, SHORT, stringOfCodes } from "../encodings/strings.js";
import { utf8 } from "../encodings/utf8.js";
import type { TextSource, Utf8Text } from "../values/utf8-text.js";

/** Room after the bytes, so that a few can be read there without a test of the bounds. */
const SLACK = 16;
/** So few strings cost less to make one by one. */
const FEW_CUTS = 8;
const NO_BYTES = new Uint8Array(SLACK);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** The UTF-8 that has come and has not been read. A zero byte follows it, at which every scan stops. */
export class ByteWindow implements TextSource {
  bytes = NO_BYTES;
  view = NO_VIEW;
  /** The first byte that has not been read, and its line. */
  at = 0;
  line = 1;
  end = 0;
  /** Whether no more will come. */
  final = false;
  /** The bytes as Latin-1. Cutting a string from it costs far less than making one. */
  private text: string | undefined = undefined;
  /** Before this, the bytes may have changed since `text` was made. */
  private changedUpTo = 0;
  private cuts = 0;

  append(chunk: Uint8Array): void {
    const { bytes, at } = this;
    const kept = this.end - at;
    const end = kept + chunk.length;
    if (end + SLACK > bytes.length) {
      const size = end + Math.max(kept, end >> 2) + SLACK;
      this.bytes = typeof Buffer === "undefined" ? new Uint8Array(size) : pooled(size);
      this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
      if (kept > 0) this.bytes.set(bytes.subarray(at, at + kept));
    } else if (at > 0) bytes.copyWithin(0, at, at + kept);
    this.bytes.set(chunk, kept);
    this.bytes[end] = 0;
    this.at = 0;
    this.end = end;
    this.text = undefined;
    this.cuts = 0;
  }

  /** The string of some ASCII bytes. */
  cut(start: number, end: number): string {
    if (this.text === undefined || start < this.changedUpTo) {
      if (this.cuts++ < FEW_CUTS) return latin1String(this.bytes, start, end);
      this.text = latin1String(this.bytes, 0, this.end);
      this.changedUpTo = 0;
    }
    return this.text.substring(start, end);
  }

  stringOf(text: Utf8Text): string {
    return text.isAscii ? this.cut(text.start, text.end) : this.copyOf(text);
  }

  /** As `stringOf`, for a reader that may yet write over other bytes. */
  copyOf({ start, end, isAscii }: Utf8Text): string {
    return isAscii ? latin1String(this.bytes, start, end) : utf8.decode(this.bytes, start, end, false)!;
  }

  /** For a reader that has written over bytes that it has read, up to `end`. */
  noteChange(end: number): void {
    this.changedUpTo = end;
  }

  /** Whether the ASCII text stands at a place; undefined if that takes more bytes to tell. */
  has(text: string, at: number): boolean | undefined {
    for (let i = 0; i < text.length; i++) {
      if (this.bytes[at + i] !== text.charCodeAt(i)) return at + i < this.end || this.final ? false : undefined;
    }
    return true;
  }
}

/** A small buffer costs far less from Node's pool, which counts where each message has a reader of its own. */
function pooled(length: number): Uint8Array<ArrayBuffer> {
  const { buffer, byteOffset } = Buffer.allocUnsafe(length);
  return new Uint8Array(buffer, byteOffset, length);
}

/** The high bit of some byte is set if, and only if, one of the word's four ASCII bytes is `byte`. */
export const holds = (word: number, byte: number): number => ((word ^ Math.imul(byte, 0x01010101)) - 0x01010101) | 0;

/** The same, for a byte that is a control character or not ASCII. */
export const holdsUnusual = (word: number): number => word | (word - 0x20202020);

export const HIGH_BITS = 0x80808080 | 0;

/** Each byte's value as a hexadecimal digit, or -1. */
export const digitValues = Int8Array.from({ length: 256 }, (_, code) => {
  const value = parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(value) ? -1 : value;
});

let units = new Uint16Array(0);
let unitBytes: Buffer | undefined;

/** Room for `count` UTF-16 code units, to fill in and pass at once to `stringOfUnits`. */
export function unitsFor(count: number): Uint16Array {
  if (units.length < count) {
    units = new Uint16Array(2 * count);
    const littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
    if (typeof Buffer !== "undefined" && littleEndian) unitBytes = Buffer.from(units.buffer);
  }
  return units;
}

/** The first `count` units. TextDecoder will not do, since it replaces unpaired surrogates. */
export function stringOfUnits(count: number): string {
  if (unitBytes !== undefined && count > SHORT) return unitBytes.toString("utf16le", 0, 2 * count);
  const codes = codeList(count);
  for (let at = 0; at < count; at++) codes[at] = units[at];
  return stringOfCodes(codes);
}
