// §13.2, §12.3.7.1: LeftPadding, the text of simple content, and RightPadOrFill.
import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import type { Charset } from "../../encodings/index.js";
import { joined, separated } from "../../encodings/shifts.js";
import type { AsciiText } from "../../values/ascii-text.js";
import type { Coding } from "../text/coding.js";
import type { Scope } from "../text/scope.js";
import type { Suspects } from "../text/suspects.js";
import { padUnits } from "../text/text.js";
import { NATURAL } from "./binary.js";
import type { Escaper } from "./escaper.js";
import { DoubleBytePadding, isDoubleByte, truncateShifted } from "./shifted-text.js";
import type { Span } from "./span.js";
import type { Fill, Tape } from "./tape.js";
import { faultOr } from "./written-literal.js";

type Justification = "left" | "right" | "center";

export interface TextWriterSettings {
  readonly coding: Coding;
  /** Of lengths, and of `minLength`. */
  readonly units: "bits" | "bytes" | "characters";
  readonly padding?: { readonly character: string; readonly justification: Justification; readonly minLength: number };
  readonly truncation?: Justification;
}

// What comes of `writePlain`.
const WRITTEN = 0;
const UNSUITED = 1;
const SUSPECT = 2;

const scratch = new Uint8Array(16 * 1024);
const noSuspects = new Uint8Array(256);
/** Longer text is left to the charset, which may have native code for it. */
const SHORT_TEXT = 128;

const latinTables = new WeakMap<Charset, Int16Array>();

/** The code unit of each character of Latin-1, or -1 if it has not just one. */
function latinBytesOf(charset: Charset): Int16Array {
  let table = latinTables.get(charset);
  if (table !== undefined) return table;
  table = Int16Array.from({ length: 256 }, (_, code) => {
    const units = charset.encode(String.fromCharCode(code), true);
    return units?.length === 1 ? units[0] : -1;
  });
  latinTables.set(charset, table);
  return table;
}

const encoder = new TextEncoder();

/** Copies long ASCII text natively, which is far quicker than by a charset's table. False for any other text. */
function copiesAsAscii(text: string, units: Uint8Array): boolean {
  if (text.length <= SHORT_TEXT) return false;
  const { read, written } = encoder.encodeInto(text, units);
  return read === text.length && written === read;
}

/** Stops at a character that has no byte in `table`, or whose byte is one of `starts`. */
function copyString(text: string, table: Int16Array, starts: Uint8Array, target: Uint8Array, to: number): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const byte = code < 256 ? table[code] : -1;
    if (byte < 0 || starts[byte] !== 0) return byte < 0 ? UNSUITED : SUSPECT;
    target[to + i] = byte;
  }
  return WRITTEN;
}

function copyAscii(text: AsciiText, table: Int16Array, starts: Uint8Array, target: Uint8Array, to: number): number {
  const { source, start, end } = text;
  const { bytes } = source;
  for (let from = start, at = to; from < end; from++) {
    const byte = table[bytes[from]];
    if (byte < 0 || starts[byte] !== 0) return byte < 0 ? UNSUITED : SUSPECT;
    target[at++] = byte;
  }
  return WRITTEN;
}

export class TextWriter {
  private readonly coding: Coding;
  /** A pad character that cannot be written is a fault only where one is needed. */
  private readonly pad: Uint8Array | SchemaFault | undefined;
  private readonly justification: Justification;
  private readonly minLength: number;
  /** The bits in one unit of length; 0 for characters whose width varies. */
  private readonly lengthBits: number;
  /** For `writePlain`, where they apply; otherwise undefined and -1. */
  private readonly latinBytes: Int16Array | undefined;
  private readonly padByte: number;
  /** The text in hand is the first `count` of these. */
  private units: Uint8Array = scratch;
  private count = 0;

  constructor(private readonly settings: TextWriterSettings) {
    const { coding, units, padding } = settings;
    this.coding = coding;
    this.pad = padding && faultOr(() => padUnits(padding.character, coding));
    this.justification = padding?.justification ?? "left";
    this.minLength = padding?.minLength ?? 0;
    this.lengthBits = units === "characters" ? (coding.characterBits ?? 0) : units === "bytes" ? 8 : 1;
    const isBytewise = coding.unitBits === 8 && (this.lengthBits === 8 || this.lengthBits === 0);
    this.latinBytes = isBytewise ? latinBytesOf(coding.charset) : undefined;
    this.padByte =
      this.pad instanceof Uint8Array && this.pad.length === 1 && this.justification !== "center" ? this.pad[0] : -1;
  }

  /** @param scope for delimited text with no escaper: the delimiters that it should not hold */
  write(tape: Tape, text: string | AsciiText, length: number, fill: Fill, escaper?: Escaper, scope?: Scope): void {
    const search = scope === undefined ? undefined : scope.search(this.coding.charset);
    if (escaper === undefined || !escaper.always) {
      const suspects = (search ?? escaper)?.suspects;
      const outcome = this.writePlain(tape, text, length, suspects);
      if (outcome === WRITTEN) return;
      if (
        outcome === UNSUITED &&
        length === NATURAL &&
        text.length <= SHORT_TEXT &&
        this.writeUnpadded(tape, text.toString(), suspects)
      )
        return;
    }
    if (!this.encode(text, escaper)) tape.warnings?.substituted(text.toString(), this.coding.charset);
    const delimiters = search?.find(this.units, this.count, true);
    if (delimiters !== undefined) tape.warnings?.holdsDelimiter(delimiters, true);
    this.place(tape, length, fill);
  }

  /** The usual case, straight onto the tape: short text in Latin-1, a byte for each character, with nothing to escape. */
  private writePlain(tape: Tape, text: string | AsciiText, length: number, suspects: Suspects | undefined): number {
    const { latinBytes, padByte } = this;
    const { bytes, pos } = tape;
    const count = typeof text === "string" ? text.length : text.end - text.start;
    const size = length === NATURAL ? Math.max(count, this.minLength) : length;
    if (latinBytes === undefined || size > SHORT_TEXT || (pos & 7) !== 0 || pos + size * 8 > tape.end) return UNSUITED;
    if (size !== count && (size < count || padByte < 0 || size > tape.valueBytes)) return UNSUITED;
    const starts = suspects === undefined ? noSuspects : suspects.starts;
    const start = pos >>> 3;
    const left = size === count || this.justification === "left" ? 0 : size - count;
    const outcome =
      typeof text === "string"
        ? copyString(text, latinBytes, starts, bytes, start + left)
        : copyAscii(text, latinBytes, starts, bytes, start + left);
    if (outcome !== WRITTEN) return outcome;
    let at = start + left + count;
    for (let i = start; i < start + left; i++) bytes[i] = padByte;
    while (at < start + size) bytes[at++] = padByte;
    tape.pos = pos + size * 8;
    return WRITTEN;
  }

  /** Also straight onto the tape: other short text that takes just its own length, with nothing to escape. */
  private writeUnpadded(tape: Tape, text: string, suspects: Suspects | undefined): boolean {
    const { charset, unitBits, shifts } = this.coding;
    const { bytes, pos } = tape;
    if (this.minLength > 0 || unitBits !== 8 || shifts) return false;
    if ((pos & 7) !== 0 || pos + text.length * charset.maxUnits * 8 > tape.end) return false;
    const count = charset.encodeInto(text, bytes, pos >>> 3, true);
    const end = (pos >>> 3) + count;
    if (count < 0 || (suspects !== undefined && suspects.next(bytes, pos >>> 3, end) < end)) return false;
    tape.pos = pos + count * 8;
    return true;
  }

  /** For a nil value. */
  writeUnits(tape: Tape, units: Uint8Array, length: number, fill: Fill): void {
    this.take(this.coding.shifts ? separated(units) : units);
    this.place(tape, length, fill);
  }

  /** §13.16: NilLiteralCharacters. */
  writeRepeated(tape: Tape, character: Uint8Array, length: number, fill: Fill): void {
    const { unitBits, shifts } = this.coding;
    if (shifts && isDoubleByte(character)) {
      this.count = 0;
      return this.placeBetweenDoubleBytes(tape, character, this.spare(length), fill);
    }
    if (this.lengthBits === 0) return tape.repeat(character, length, unitBits);
    const [bits, width] = [length * this.lengthBits, character.length * unitBits];
    tape.repeat(character, Math.floor(bits / width), unitBits);
    tape.fill(fill, bits % width);
  }

  /** §18.5.3: gives a span the length of the value alone, before any truncation. */
  measure(span: Span, text: string | Uint8Array, escaper?: Escaper): void {
    if (typeof text === "string") this.encode(text, escaper);
    else this.take(text);
    const { coding, units, count } = this;
    span.fix(this.bits(), coding.countCharacters(units, 0, count));
  }

  private take(units: Uint8Array): void {
    this.units = units;
    this.count = units.length;
  }

  private inHand(): Uint8Array {
    return this.units.subarray(0, this.count);
  }

  /** What the text in hand takes when it is written. */
  private bits(): number {
    const { shifts, unitBits } = this.coding;
    return (shifts ? joined(this.inHand()).length : this.count) * unitBits;
  }

  /** False if some character has had to be substituted. */
  private encode(text: string | AsciiText, escaper: Escaper | undefined): boolean {
    const { charset, shifts } = this.coding;
    let isExact = true;
    if (typeof text === "string" || !charset.asciiCompatible) isExact = this.encodeString(text.toString());
    else this.take(text.source.bytes.subarray(text.start, text.end));
    if (shifts) this.take(separated(this.inHand()));
    const escaped = escaper?.escape(this.units, this.count);
    if (escaped !== undefined) this.take(escaped);
    return isExact;
  }

  private encodeString(text: string): boolean {
    const { charset, strict } = this.coding;
    const room = text.length * charset.maxUnits;
    const units = (this.units = room > scratch.length ? new Uint8Array(room) : scratch);
    const exact =
      charset.asciiCompatible && copiesAsAscii(text, units) ? text.length : charset.encodeInto(text, units, 0, true);
    if (exact < 0 && strict) throw new ProcessingFault(`the text ${quote(text)} cannot be written in ${charset.name}`);
    this.count = exact < 0 ? charset.encodeInto(text, units, 0, false) : exact;
    return exact >= 0;
  }

  /** What the text in hand leaves of a length: bits, or characters where their width varies. */
  private spare(length: number): number {
    const { coding, lengthBits, count } = this;
    if (lengthBits === 0) return length - coding.countCharacters(this.units, 0, count);
    return length * lengthBits - this.bits();
  }

  private place(tape: Tape, length: number, fill: Fill): void {
    const { pad, lengthBits } = this;
    const { unitBits, shifts } = this.coding;
    let spare = 0;
    if (length !== NATURAL) {
      spare = this.spare(length);
      if (spare < 0) spare = this.truncate(length);
    } else if (this.minLength > 0) spare = Math.max(0, this.spare(this.minLength));
    if (shifts && pad instanceof Uint8Array && isDoubleByte(pad))
      return this.placeBetweenDoubleBytes(tape, pad, spare, fill);
    if (shifts) this.take(joined(this.inHand()));
    if (spare === 0) tape.units(this.units, this.count, unitBits);
    else if (pad instanceof SchemaFault) throw pad;
    else if (pad === undefined) {
      tape.units(this.units, this.count, unitBits);
      tape.fill(fill, lengthBits === 0 ? spare * this.narrowest() : spare);
    } else {
      const width = lengthBits === 0 ? 1 : pad.length * unitBits;
      const pads = Math.floor(spare / width);
      const left = this.padsOnLeft(pads);
      if (left > 0) tape.repeat(pad, left, unitBits);
      tape.units(this.units, this.count, unitBits);
      if (pads > left) tape.repeat(pad, pads - left, unitBits);
      tape.fill(fill, spare - pads * width);
    }
    this.units = scratch;
  }

  private padsOnLeft(pads: number): number {
    if (this.justification === "center") return Math.ceil(pads / 2);
    return this.justification === "right" ? pads : 0;
  }

  /** With shift codes, where the pad characters share those of the text. */
  private placeBetweenDoubleBytes(tape: Tape, pad: Uint8Array, spare: number, fill: Fill): void {
    const padding = new DoubleBytePadding(this.inHand(), pad, (pads) => this.padsOnLeft(pads));
    const room = this.bits() + spare;
    this.units = scratch;
    if (this.lengthBits === 0) return padding.write(tape, spare);
    const pads = padding.mostPads(Math.floor(room / 8));
    padding.write(tape, pads);
    tape.fill(fill, room - padding.size(pads) * 8);
  }

  private narrowest(): number {
    return this.coding.literal(" ", "fill").length * this.coding.unitBits;
  }

  /** §13.4: truncateSpecifiedLengthString. Gives what is then spare. */
  private truncate(length: number): number {
    const { coding, units, count, lengthBits, settings } = this;
    if (settings.truncation !== "left" && settings.truncation !== "right") {
      const text = quote(coding.charset.decode(units, 0, count, false)!);
      const has = length - this.spare(length) / (lengthBits || 1);
      const why = settings.truncation ? ", and centered text cannot be truncated" : "";
      throw new ProcessingFault(`the text ${text} takes ${has} ${settings.units}, but the length is ${length}${why}`);
    }
    const starts = [];
    for (let at = 0; at < count; at += coding.charset.unitsAt(units, at, count) || count) starts.push(at);
    const most = Math.floor((length * lengthBits) / coding.unitBits);
    if (coding.shifts && lengthBits !== 0) this.take(truncateShifted(this.inHand(), starts, settings.truncation, most));
    else if (settings.truncation === "left") {
      this.count = lengthBits === 0 ? starts[length] : starts.findLast((start) => start <= most)!;
    } else {
      const from = lengthBits === 0 ? starts[starts.length - length] : starts.find((start) => count - start <= most);
      this.take(units.subarray(from ?? count, count));
    }
    return this.spare(length);
  }
}
