// What an error can tell of the data: its first bytes, those around a failure, and the line and column.
import { charsetNamed, type Charset } from "../../../encodings/index.js";
import type { ElementInfo } from "../../elements.js";
import { charsetOf, charsetToShow, type ElementEncodings } from "../element-encodings.js";
import type { Reader } from "../reader.js";

/** The bytes shown on each side of a failure, and those looked at from the start of the data. */
export const CONTEXT = 32;
/** How many bytes before its own position a failed discriminator can rank. */
export const DISCRIMINATOR_REACH = 1024;
/** The bytes that a reader keeps before its oldest mark, so that those around any cause are still at hand. */
export const KEPT_FOR_ERRORS = DISCRIMINATOR_REACH + 2 * CONTEXT;

/** The bytes around a position. */
export interface Sample {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** Whether the data ends with `after`. */
  readonly ends: boolean;
}

export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** How many of the first `length` bytes are this one. All of a text passes through here, so it takes four at a time. */
function countOf(byte: number, view: DataView, length: number): number {
  const spread = Math.imul(byte, 0x01010101);
  let count = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const word = view.getInt32(at, true) ^ spread;
    const zeros = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
    count += Math.imul(zeros >>> 7, 0x01010101) >>> 24;
  }
  for (; at < length; at++) if (view.getUint8(at) === byte) count++;
  return count;
}

const textStart: TextPosition = { line: 1, column: 1 };

export class Surroundings {
  /** Of a format that is text. */
  charset: Charset | undefined;
  /** Whether the data began with a byte order mark that the parser consumed. */
  marked = false;
  private readonly first: number[] = [];
  /** Of the first byte that the reader still has. */
  private origin = textStart;
  private knowsLines = true;

  constructor(
    private readonly data: Reader,
    textEncoding: string | undefined,
    private readonly encodings: ElementEncodings | undefined,
  ) {
    this.charset = textEncoding === undefined ? undefined : charsetToShow(textEncoding);
    // V8 puts a function that is written straight into a property among the old objects, where it would keep all of a
    // finished parse alive.
    data.onDiscard = this.noteDiscarded.bind(this);
  }

  private noteDiscarded(count: number): void {
    if (this.first.length < CONTEXT) this.first.push(...this.data.bytes.subarray(0, Math.min(count, CONTEXT)));
    if (this.charset) this.origin = this.advance(count);
  }

  /** The mark names the encoding, and takes no column. */
  consumedMark(encoding: string): void {
    this.marked = true;
    this.charset &&= charsetNamed(encoding);
    this.origin = { line: 1, column: 0 };
  }

  /** Before the reader skips to a later range. Without its place in the text, errors give no lines. */
  skipTo(origin: TextPosition | undefined): void {
    this.noteDiscarded(this.data.filled);
    this.knowsLines = origin !== undefined;
    this.origin = origin ?? textStart;
  }

  /** The encoding of the element's data. A byte order mark has the last word. */
  charsetOf(element: ElementInfo): Charset | undefined {
    return this.marked && this.charset ? this.charset : charsetOf(element, this.encodings);
  }

  head(): Uint8Array {
    const { bytes, filled } = this.data;
    return Uint8Array.from([...this.first, ...bytes.subarray(0, Math.min(filled, CONTEXT))].slice(0, CONTEXT));
  }

  /** One byte more than is shown tells whether the data ends there. */
  wantsData(position: number): boolean {
    const { base, filled, ended } = this.data;
    return !ended && filled <= Math.floor((position - base) / 8) + CONTEXT;
  }

  /** How much a layer has decoded ahead depends on the chunks, so nothing after a position within one is given. */
  sample({ bytes, base, filled, ended, depth }: Reader, position: number, reach = CONTEXT): Sample {
    const at = Math.max(0, Math.floor((position - base) / 8));
    const end = depth > 0 ? at : Math.min(filled, at + reach);
    return {
      before: bytes.slice(Math.max(0, at - CONTEXT), at),
      after: bytes.slice(at, end),
      ends: depth === 0 && ended && end === filled && reach === CONTEXT,
    };
  }

  textPosition(position: number): TextPosition | undefined {
    const counted = this.countedPosition(position);
    return counted && { line: counted.line, column: Math.max(1, counted.column) };
  }

  /** A byte order mark lies in column 0. */
  countedPosition(position: number): TextPosition | undefined {
    const count = Math.floor((position - this.data.base) / 8);
    return this.charset && this.knowsLines && count >= 0 ? this.advance(count) : undefined;
  }

  /** The position after the reader's first `count` bytes. They start at a multiple of 4, and so at a code unit. */
  private advance(count: number): TextPosition {
    const charset = this.charset!;
    const bytes = this.data.bytes.subarray(0, count);
    const newline = charset.encode("\n", false)!;
    const width = newline.length;
    const key = Math.max(...newline);
    const keyAt = newline.indexOf(key);
    let { line, column } = this.origin;
    let start = 0;
    if (width === 1) {
      line += countOf(key, this.data.view, count);
      start = line === this.origin.line ? 0 : bytes.lastIndexOf(key) + 1;
    } else {
      for (let at = bytes.indexOf(key); at >= 0; at = bytes.indexOf(key, at + 1)) {
        const from = at - keyAt;
        if (from % width !== 0 || newline.some((byte, i) => bytes[from + i] !== byte)) continue;
        line++;
        start = from + width;
      }
    }
    if (start > 0) column = 1;
    column += Math.floor((count - start) / width);
    if (charset.name === "UTF-8") for (let at = start; at < count; at++) if (bytes[at] >> 6 === 2) column--;
    return { line, column };
  }
}
