import type { Coding } from "../text/coding.js";
import { WhitespaceRuns } from "../text/whitespace-runs.js";
import { smallBits } from "./bits.js";
import type { Reader } from "./reader.js";

const NO_UNITS: Uint8Array = new Uint8Array(0);

/**
 * The data that comes next, as code units. As a rule these are the reader's own bytes; packed or unaligned units are
 * unpacked, a growing number at a time. The fields are valid until the reader moves or gets more data.
 */
export class UnitWindow {
  units = NO_UNITS;
  start = 0;
  end = 0;
  /** Whether nothing can follow `end`. */
  final = false;
  readonly runs = new WhitespaceRuns();
  /** The reader's position of the first unit, after any mandatory alignment. */
  private origin = 0;
  private unitBits = 8;
  private direct = true;
  private unpacked = NO_UNITS;
  private unpackedCount = 0;
  /** Where the unpacked units start in the data, and their width and bit order, so that they can be used again. */
  private unpackedFrom = -1;
  private unpackedForm = 0;

  constructor(private readonly reader: Reader) {}

  open(coding: Coding): void {
    const { reader } = this;
    const origin = coding.alignment === 8 ? Math.min((reader.pos + 7) & -8, reader.end) : reader.pos;
    this.origin = origin;
    this.unitBits = coding.unitBits;
    this.direct = coding.unitBits === 8 && (origin & 7) === 0;
    if (!this.direct) return this.openUnpacked(coding);
    this.units = reader.bytes;
    this.start = origin >>> 3;
    this.end = reader.end >>> 3;
    this.final = !reader.mayGrow();
  }

  /** Opens the window on exactly the whole units in the next `bits` bits, which must be at hand. */
  over(coding: Coding, bits: number): this {
    this.open(coding);
    const count = Math.floor(bits / coding.unitBits);
    this.extend(count);
    this.end = this.start + count;
    return this;
  }

  mayExtend(): boolean {
    return !this.direct && this.end < this.available();
  }

  /** Brings more of the data at hand into the window. False if there is none. */
  extend(wanted = Math.max(16, this.end * 2)): boolean {
    if (wanted <= this.end || !this.mayExtend()) return false;
    this.unpack(wanted);
    return true;
  }

  /** Moves the reader past the first `count` units. */
  consume(count: number): void {
    this.reader.pos = this.origin + count * this.unitBits;
  }

  private available(): number {
    return Math.floor((this.reader.end - this.origin) / this.unitBits);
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
    if (count > this.unpacked.length) {
      const larger = new Uint8Array(count * 2);
      larger.set(this.unpacked);
      this.unpacked = larger;
    }
    const lsb = this.unpackedForm < 0;
    const { unpacked } = this;
    const { view } = reader;
    for (let i = this.unpackedCount, pos = origin + i * unitBits; i < count; i++, pos += unitBits) {
      unpacked[i] = smallBits(view, pos, unitBits, lsb);
    }
    this.unpackedCount = Math.max(count, this.unpackedCount);
    this.units = this.unpacked;
    this.start = 0;
    this.end = count;
    this.final = count === this.available() && !reader.mayGrow();
  }
}
