// The usual cases of `TextWriter`, which go straight onto the tape: short text with nothing to escape or to warn of.
import type { Utf8Text } from "../../values/utf8-text.js";
import type { Coding } from "../text/coding.js";
import type { Suspects } from "../text/suspects.js";
import { NATURAL } from "./binary.js";
import type { Tape } from "./tape.js";
import { lengthOf, Transcoder, UNSUITED } from "./transcoder.js";

/** Longer text is left to the charset, which may have native code for it. */
export const SHORT_TEXT = 128;

/** As against UNSUITED and SUSPECT. */
const WRITTEN = 0;

/** Stops at a character that has no byte in `table`, and gives the reason. */
function copyString(text: string, table: Int16Array, target: Uint8Array, to: number): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const byte = code < 256 ? table[code] : UNSUITED;
    if (byte < 0) return byte;
    target[to + i] = byte;
  }
  return WRITTEN;
}

function copyAscii(text: Utf8Text, table: Int16Array, target: Uint8Array, to: number): number {
  const { source, start, end } = text;
  const { bytes } = source;
  for (let from = start, at = to; from < end; from++) {
    const byte = table[bytes[from]];
    if (byte < 0) return byte;
    target[at++] = byte;
  }
  return WRITTEN;
}

export interface BytePadding {
  /** -1 unless the pad character is one byte, and goes on one side. */
  readonly byte: number;
  readonly isOnLeft: boolean;
  readonly minLength: number;
}

export class ShortTextWriter {
  private readonly transcoder: Transcoder;
  /** Whether a character of one byte is one unit of length. */
  private readonly isBytewise: boolean;
  private readonly takesOwnLength: boolean;
  private readonly maxUnits: number;

  /** @param lengthBits the bits in one unit of length; 0 for characters whose width varies */
  constructor(
    { charset, unitBits, shifts }: Coding,
    lengthBits: number,
    private readonly padding: BytePadding,
  ) {
    this.transcoder = Transcoder.to(charset);
    this.isBytewise = unitBits === 8 && this.transcoder.width === 1 && (lengthBits === 8 || lengthBits === 0);
    this.takesOwnLength = unitBits === 8 && !shifts && padding.minLength === 0;
    this.maxUnits = charset.maxUnits;
  }

  /** False if it has not written the text. */
  write(tape: Tape, text: string | Utf8Text, length: number, suspects = this.transcoder.noSuspects): boolean {
    if ((tape.pos & 7) !== 0) return false;
    const isLatin = this.isBytewise && (typeof text === "string" || text.isAscii);
    const outcome = isLatin ? this.writeBytewise(tape, text, length, suspects) : UNSUITED;
    if (outcome !== UNSUITED) return outcome === WRITTEN;
    return length === NATURAL && this.takesOwnLength && this.writeUnpadded(tape, text, suspects);
  }

  /** For text in Latin-1, with a byte for each character. */
  private writeBytewise(tape: Tape, text: string | Utf8Text, length: number, suspects: Suspects): number {
    const { bytes, pos } = tape;
    const { padding } = this;
    const latinUnits = this.transcoder.latinUnits(suspects);
    const count = lengthOf(text);
    const size = length === NATURAL ? Math.max(count, padding.minLength) : length;
    if (size > SHORT_TEXT || pos + size * 8 > tape.end) return UNSUITED;
    let to = pos >>> 3;
    if (size !== count) {
      const { byte, isOnLeft } = padding;
      if (size < count || byte < 0 || size > tape.valueBytes) return UNSUITED;
      for (let at = isOnLeft ? to : to + count, end = at + size - count; at < end; at++) bytes[at] = byte;
      if (isOnLeft) to += size - count;
    }
    const outcome =
      typeof text === "string" ? copyString(text, latinUnits, bytes, to) : copyAscii(text, latinUnits, bytes, to);
    if (outcome === WRITTEN) tape.pos = pos + size * 8;
    return outcome;
  }

  private writeUnpadded(tape: Tape, text: string | Utf8Text, suspects: Suspects): boolean {
    const { bytes, view, pos } = tape;
    const length = lengthOf(text);
    if (length > SHORT_TEXT || pos + length * this.maxUnits * 8 > tape.end) return false;
    const count = this.transcoder.encodeInto(text, bytes, view, pos >>> 3, suspects);
    if (count < 0) return false;
    tape.pos = pos + count * 8;
    return true;
  }
}
