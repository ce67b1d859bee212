import { SchemaFault } from "../../diagnostics/faults.js";
import type { Charset } from "../../encodings/index.js";
import { isAscii } from "../../encodings/strings.js";
import { literalCharacter, parseLiteral } from "../../values/string-literal.js";
import type { Reader } from "../parse/reader.js";
import { LONGEST_CUT } from "../parse/string-window.js";
import type { Coding } from "./coding.js";
import { matchUnits } from "./matching.js";

export interface TextSettings {
  readonly coding: Coding;
  /** Given only where padding is trimmed. */
  readonly padCharacter?: string;
  readonly justification?: "left" | "right" | "center";
  /** §13.6: a number that is all padding zeros keeps one. */
  readonly numeric?: boolean;
}

/** §13.4: the units of one pad character. A pad byte is repeated to the width of a character. */
export function padUnits(literal: string, coding: Coding): Uint8Array {
  const [part] = parseLiteral(literal);
  if (part.kind !== "byte") return coding.literal(literalCharacter(literal), "pad character");
  if (coding.unitBits !== 8) throw new SchemaFault(`a pad byte cannot be used with ${coding.charset.name}`);
  return new Uint8Array(coding.charset.fixedUnits ?? 1).fill(part.byte);
}

/** §13.2: reads the text of simple content, without its padding. */
export class Text {
  readonly coding: Coding;
  readonly pad: Uint8Array | undefined;
  readonly trimsLeft: boolean;
  readonly trimsRight: boolean;
  /** The units that trimming must leave. */
  readonly kept: number;
  /** Whether `digits` applies: they are ten bytes in a row, and trimming takes none but leading zeros. */
  readonly hasPlainDigits: boolean;
  private readonly zero: number;
  private readonly charset: Charset;
  private readonly asciiCompatible: boolean;
  /** For an encoding unlike ASCII, such as EBCDIC, whose every byte is a character below U+0100. */
  private readonly latin1Table: Uint16Array | undefined;
  private readonly isLatin1: boolean;

  constructor({ coding, padCharacter, justification, numeric }: TextSettings) {
    this.coding = coding;
    const { table, asciiCompatible } = (this.charset = coding.charset);
    this.asciiCompatible = asciiCompatible;
    this.latin1Table = !asciiCompatible && table?.every((code) => code < 0x100) ? table : undefined;
    this.isLatin1 = coding.unitBits === 8 && table?.every((code, unit) => code === unit) === true;
    this.pad = padCharacter === undefined ? undefined : padUnits(padCharacter, coding);
    this.trimsLeft = this.pad !== undefined && justification !== "left";
    this.trimsRight = this.pad !== undefined && justification !== "right";
    const [part] = parseLiteral(padCharacter ?? "");
    this.kept = numeric && part?.kind === "text" && /^[0\u0660]$/.test(part.text) ? this.pad!.length : 0;
    const digits = coding.unitBits === 8 && !coding.shifts ? coding.charset.encode("0123456789", true) : undefined;
    this.zero = digits?.[0] ?? 0;
    const trimsDigit = this.pad?.some((byte) => digits?.includes(byte)) && (this.kept === 0 || this.trimsRight);
    this.hasPlainDigits =
      digits?.length === 10 && digits.every((byte, digit) => byte === this.zero + digit) && !trimsDigit;
  }

  /** The number that `bits` bits from the byte `start` spell, if they are nothing but a few digits; otherwise -1. */
  digits(bytes: Uint8Array, start: number, bits: number, maxDigits: number): number {
    const count = bits >>> 3;
    if (count === 0 || count > 9 || count > maxDigits || count * 8 !== bits) return -1;
    const { zero } = this;
    let value = 0;
    for (let at = start; at < start + count; at++) {
      const digit = bytes[at] - zero;
      if (digit >>> 0 > 9) return -1;
      value = (value * 10 + digit) | 0;
    }
    return value;
  }

  trimStart(units: Uint8Array, start: number, end: number): number {
    if (!this.trimsLeft) return start;
    const pad = this.pad!;
    const stop = end - this.kept;
    let at = start;
    if (pad.length === 1) while (at < stop && units[at] === pad[0]) at++;
    else while (matchUnits(pad, units, at, stop, true) > 0) at += pad.length;
    return at;
  }

  trimEnd(units: Uint8Array, start: number, end: number): number {
    if (!this.trimsRight) return end;
    const pad = this.pad!;
    const stop = start + this.kept;
    let at = end;
    if (pad.length === 1) while (at > stop && units[at - 1] === pad[0]) at--;
    else while (at - pad.length >= stop && matchUnits(pad, units, at - pad.length, at, true) > 0) at -= pad.length;
    if (at === end || this.charset.selfSynchronizing) return at;
    // What looked like padding may have begun inside the last character.
    const whole = this.coding.wholeCharacters(units, start, at);
    return whole === at ? at : Math.min(end, at + pad.length);
  }

  /** The text of the reader's bytes from `start` to `end`. Undefined if it is malformed and cannot be replaced. */
  at(reader: Reader, start: number, end: number): string | undefined {
    if (this.coding.shifts) return this.separatedAt(reader, start, end);
    if (this.pad === undefined) return this.decode(reader, reader.bytes, start, end);
    const { bytes } = reader;
    const from = this.trimStart(bytes, start, end);
    return this.decode(reader, bytes, from, this.trimEnd(bytes, from, end));
  }

  private separatedAt(reader: Reader, start: number, end: number): string | undefined {
    const { units, end: count } = reader.window.overShifted(start * 8, (end - start) * 8);
    const from = this.trimStart(units, 0, count);
    return this.decode(reader, units, from, this.trimEnd(units, from, count));
  }

  /**
   * As `at`, for the next `bits` bits. The reader does not move.
   * @param filled §12.3.7.1.1: whether a fragment of a character at the end is RightFill, rather than an error.
   *   Where malformed text is replaced, so is the fragment.
   */
  read(reader: Reader, bits: number, filled: boolean): string | undefined {
    const { pos } = reader;
    const mayEndInFill = filled && this.coding.strict && this.coding.characterBits !== 8;
    if (((pos | bits) & 7) === 0 && this.coding.unitBits === 8 && !mayEndInFill) {
      return this.at(reader, pos >>> 3, (pos + bits) >>> 3);
    }
    const { units, start, end } = reader.window.over(this.coding, bits);
    const whole = mayEndInFill ? this.coding.wholeCharacters(units, start, end) : end;
    const from = this.trimStart(units, start, whole);
    return this.decode(reader, units, from, this.trimEnd(units, from, whole));
  }

  /** §13.6: the text that was read from `bits` bits, with one of the zeros that trimming took, if it took any. */
  withZero(text: string, bits: number): string {
    if (this.charset.encode(text, false)!.length * this.coding.unitBits >= bits) return text;
    return this.trimsLeft ? `0${text}` : `${text}0`;
  }

  /** Without trimming. */
  decode(reader: Reader, units: Uint8Array, start: number, end: number): string | undefined {
    if (end - start <= LONGEST_CUT && units === reader.bytes) {
      if (this.latin1Table !== undefined) return reader.strings.cut(start, end, this.latin1Table);
      if (this.isLatin1 || (this.asciiCompatible && isAscii(units, start, end)))
        return reader.strings.cut(start, end, undefined);
    }
    const text = this.charset.decode(units, start, end, this.coding.strict);
    if (text?.includes("\ufffd")) reader.hasReplaced = true;
    return text;
  }
}
