import type { SeparatedText } from "../../encodings/shifts.js";
import type { Coding } from "../text/coding.js";
import { WhitespaceRuns } from "../text/whitespace-runs.js";
import { smallBits } from "./bits.js";
import type { Buffered } from "./buffered.js";
import { ShiftedWindow } from "./shifted-window.js";

const NO_UNITS: Uint8Array = new Uint8Array(0);

/**
 * The data that comes next, as code units. As a rule these are the reader's own bytes; packed or unaligned units are
 * unpacked, and text with shift codes is separated, a growing number at a time. The fields are valid until the reader
 * moves or gets more data.
 */
export class UnitWindow {
  units = NO_UNITS;
  start = 0;
  end = 0;
  /** Whether nothing can follow `end`. */
  final = false;
  readonly runs = new WhitespaceRuns();
  /** Made when an encoding with shift codes is first read. */
  shifted: ShiftedWindow | undefined = undefined;
  /** Where the units are such text. */
  private separated: SeparatedText | undefined = undefined;
  /** The reader's position of the first unit, after any mandatory alignment. */
  private origin = 0;
  /** §11: a delimiter in a packed encoding can follow data of the other bit order, and then starts at the next byte. */
  private changesBitOrder = false;
  private unitBits = 8;
  private direct = true;
  private unpacked = NO_UNITS;
  private unpackedCount = 0;
  /** Where the unpacked units start in the data, and their width and bit order, so that they can be used again. */
  private unpackedFrom = -1;
  private unpackedForm = 0;

  constructor(private readonly reader: Buffered) {}

  /** @param isText false for binary content, in which no byte is a shift code */
  open(coding: Coding, isText = true): void {
    const { reader } = this;
    this.changesBitOrder = coding.unitBits < 8 && coding.lsbFirst !== reader.lsb;
    const origin =
      coding.alignment === 8 || this.changesBitOrder ? Math.min((reader.pos + 7) & -8, reader.end) : reader.pos;
    this.origin = origin;
    this.unitBits = coding.unitBits;
    if (coding.shifts && isText) return this.openShifted();
    this.separated = undefined;
    this.direct = coding.unitBits === 8 && (origin & 7) === 0;
    if (!this.direct) return this.openUnpacked(coding);
    this.units = reader.bytes;
    this.start = origin >>> 3;
    this.end = reader.end >>> 3;
    this.final = !reader.mayGrow();
  }

  /** Opens the window on exactly the whole units in the next `bits` bits, which must be at hand. */
  over(coding: Coding, bits: number): this {
    this.open(coding, false);
    if (coding.shifts) return this.overShifted(this.origin, bits);
    const count = Math.floor(bits / coding.unitBits);
    this.extend(count);
    this.end = this.start + count;
    return this;
  }

  /** As `over`, for an encoding with shift codes, from the reader's position `origin`. */
  overShifted(origin: number, bits: number): this {
    this.shifted ??= new ShiftedWindow(this.reader);
    this.show(this.shifted.over(origin, bits));
    return this;
  }

  mayExtend(): boolean {
    if (this.separated) return !this.shifted!.exhausted;
    return !this.direct && this.end < this.available();
  }

  /** Brings more of the data at hand into the window. False if there is none. */
  extend(wanted = Math.max(16, this.end * 2)): boolean {
    if (wanted <= this.end || !this.mayExtend()) return false;
    if (this.separated) this.separate(wanted);
    else this.unpack(wanted);
    return true;
  }

  /** The bits of data that the first `count` units came from. */
  bitsIn(count: number): number {
    return this.separated ? this.separated.bytesIn(count) * 8 : count * this.unitBits;
  }

  /** As `bitsIn`, where some text ends after those units. */
  endText(count: number): number {
    if (this.separated) this.shifted!.noteEnd(count);
    return this.bitsIn(count);
  }

  /** Moves the reader past the first `count` units. */
  consume(count: number): void {
    if (this.changesBitOrder) {
      if (count === 0) return;
      this.reader.lsb = !this.reader.lsb;
      this.changesBitOrder = false;
    }
    this.reader.pos = this.origin + this.endText(count);
  }

  private available(): number {
    return Math.floor((this.reader.end - this.origin) / this.unitBits);
  }

  private openShifted(): void {
    this.shifted ??= new ShiftedWindow(this.reader);
    if (this.shifted.restart(this.origin)) this.runs.clear();
    this.separate(Math.max(8, this.shifted.next.count));
  }

  private separate(wanted: number): void {
    const shifted = this.shifted!;
    shifted.extend(this.origin, wanted);
    this.show(shifted.next);
    this.final = shifted.exhausted && !this.reader.mayGrow();
  }

  private show(text: SeparatedText): void {
    this.separated = text;
    this.units = text.units;
    this.start = 0;
    this.end = text.count;
  }

  private openUnpacked({ unitBits, lsbFirst }: Coding): void {
    const from = this.reader.base + this.origin;
    const form = lsbFirst ? -unitBits : unitBits;
    if (from !== this.unpackedFrom || form !== this.unpackedForm) {
      this.unpackedCount = 0;
      this.runs.clear();
    }
    this.unpackedFrom = from;
    this.unpackedForm = form;
    this.unpack(Math.max(8, this.unpackedCount));
  }

  private unpack(wanted: number): void {
    const { reader, origin, unitBits } = this;
    const count = Math.min(wanted, this.available());
    if (count + 2 > this.unpacked.length) {
      const larger = new Uint8Array(count * 2 + 2);
      larger.set(this.unpacked);
      this.unpacked = larger;
    }
    const lsb = this.unpackedForm < 0;
    const { unpacked } = this;
    const { view } = reader;
    const mask = (1 << unitBits) - 1;
    // One read gives three units. The array has room for those beyond the count.
    for (let i = this.unpackedCount, pos = origin + i * unitBits; i < count; i += 3, pos += 3 * unitBits) {
      const three = smallBits(view, pos, 3 * unitBits, lsb);
      unpacked[i] = (lsb ? three : three >> (2 * unitBits)) & mask;
      unpacked[i + 1] = (three >> unitBits) & mask;
      unpacked[i + 2] = (lsb ? three >> (2 * unitBits) : three) & mask;
    }
    this.unpackedCount = Math.max(count, this.unpackedCount);
    this.units = this.unpacked;
    this.start = 0;
    this.end = count;
    this.final = count === this.available() && !reader.mayGrow();
  }
}
