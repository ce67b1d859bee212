// §13.2, §12.3.7.1: LeftPadding, the text of simple content, and RightPadOrFill.
import { quote } from "../../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { joined, separated } from "../../encodings/shifts.js";
import type { Utf8Text } from "../../values/utf8-text.js";
import type { Coding } from "../text/coding.js";
import type { DelimiterSearch } from "../text/delimiter-search.js";
import type { Scope } from "../text/scope.js";
import { padUnits } from "../text/text.js";
import { NATURAL } from "./binary.js";
import type { Escaper } from "./escaper.js";
import { DoubleBytePadding, isDoubleByte, truncateShifted } from "./shifted-text.js";
import { SHORT_TEXT, ShortTextWriter } from "./short-text.js";
import type { Span } from "./span.js";
import type { Fill, Tape } from "./tape.js";
import { lengthOf, Transcoder } from "./transcoder.js";
import { faultOr } from "./written-literal.js";

type Justification = "left" | "right" | "center";

export interface TextWriterSettings {
  readonly coding: Coding;
  /** Of lengths, and of `minLength`. */
  readonly units: "bits" | "bytes" | "characters";
  readonly padding?: { readonly character: string; readonly justification: Justification; readonly minLength: number };
  readonly truncation?: Justification;
}

const scratch = new Uint8Array(16 * 1024);
const scratchView = new DataView(scratch.buffer);

const encoder = new TextEncoder();

/** Copies long ASCII text natively, which is far quicker than by a charset's table. False for any other text. */
function copiesAsAscii(text: string, units: Uint8Array): boolean {
  if (text.length <= SHORT_TEXT) return false;
  const { read, written } = encoder.encodeInto(text, units);
  return read === text.length && written === read;
}

export class TextWriter {
  private readonly coding: Coding;
  private readonly transcoder: Transcoder;
  /** A pad character that cannot be written is a fault only where one is needed. */
  private readonly pad: Uint8Array | SchemaFault | undefined;
  private readonly justification: Justification;
  private readonly minLength: number;
  /** The bits in one unit of length; 0 for characters whose width varies. */
  private readonly lengthBits: number;
  private readonly short: ShortTextWriter;
  /** The text in hand is the first `count` of these. */
  private units: Uint8Array = scratch;
  private count = 0;

  constructor(private readonly settings: TextWriterSettings) {
    const { coding, units, padding } = settings;
    this.coding = coding;
    this.transcoder = Transcoder.to(coding.charset);
    this.pad = padding && faultOr(() => padUnits(padding.character, coding));
    this.justification = padding?.justification ?? "left";
    this.minLength = padding?.minLength ?? 0;
    this.lengthBits = units === "characters" ? (coding.characterBits ?? 0) : units === "bytes" ? 8 : 1;
    const { pad, justification, minLength } = this;
    const byte = pad instanceof Uint8Array && pad.length === 1 && justification !== "center" ? pad[0] : -1;
    this.short = new ShortTextWriter(coding, this.lengthBits, { byte, isOnLeft: justification === "right", minLength });
  }

  /** @param scope for delimited text with no escaper: the delimiters that it should not hold */
  write(tape: Tape, text: string | Utf8Text, length: number, fill: Fill, escaper?: Escaper, scope?: Scope): void {
    const search = scope === undefined ? undefined : scope.search(this.coding.charset);
    const suspects = search === undefined ? escaper?.suspects : search.suspects;
    if (escaper?.always || !this.short.write(tape, text, length, suspects))
      this.writeAny(tape, text, length, fill, escaper, search);
  }

  private writeAny(
    tape: Tape,
    text: string | Utf8Text,
    length: number,
    fill: Fill,
    escaper?: Escaper,
    search?: DelimiterSearch,
  ): void {
    if (!this.encode(text, escaper)) tape.warnings?.substituted(text.toString(), this.coding.charset);
    const delimiters = search?.find(this.units, this.count, true);
    if (delimiters !== undefined) tape.warnings?.holdsDelimiter(delimiters, true);
    this.place(tape, length, fill);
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

  private take(units: Uint8Array, count = units.length): void {
    this.units = units;
    this.count = count;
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
  private encode(text: string | Utf8Text, escaper: Escaper | undefined): boolean {
    const { shifts } = this.coding;
    let isExact = true;
    if (typeof text === "string" || !this.transcoder.keeps(text)) isExact = this.encodeAny(text);
    else this.take(text.source.bytes.subarray(text.start, text.end));
    if (shifts) this.take(separated(this.inHand()));
    const escaped = escaper?.escape(this.units, this.count);
    if (escaped !== undefined) this.take(escaped.bytes, escaped.pos >>> 3);
    return isExact;
  }

  private encodeAny(text: string | Utf8Text): boolean {
    const { charset, strict } = this.coding;
    const room = lengthOf(text) * charset.maxUnits + 3;
    const units = (this.units = room > scratch.length ? new Uint8Array(room) : scratch);
    const view = units === scratch ? scratchView : new DataView(units.buffer);
    const isCopied = typeof text === "string" && charset.asciiCompatible && copiesAsAscii(text, units);
    this.count = isCopied ? text.length : this.transcoder.encodeInto(text, units, view, 0, this.transcoder.noSuspects);
    if (this.count >= 0) return true;
    if (strict) throw new ProcessingFault(`the text ${quote(text.toString())} cannot be written in ${charset.name}`);
    this.count = charset.encodeInto(text.toString(), units, 0, false);
    return false;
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
