import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import { charsetNamed, type Charset, type Encoding } from "../../encodings/index.js";
import { countShifted, separated } from "../../encodings/shifts.js";
import { markedEncoding } from "../byte-order-mark.js";

export interface CodingSettings {
  readonly encoding: string;
  /** Whether the name comes from the data. */
  readonly computed?: boolean;
  readonly utf16Width?: "fixed" | "variable";
  readonly encodingErrorPolicy: string;
  readonly bitOrder: string;
  /** False under dfdlx:alignmentKind="manual". */
  readonly aligned: boolean;
  /** Whether the document began with a little-endian byte order mark. */
  readonly littleEndianMark?: boolean;
}

/** §11: an encoding as one term uses it. */
export class Coding {
  readonly charset: Charset;
  /** Whether encodingErrorPolicy is "error". */
  readonly strict: boolean;
  /** §12.1.2: 8, or 1 for none. */
  readonly alignment: number;
  readonly unitBits: number;
  /** Undefined if the width varies. */
  readonly characterBits: number | undefined;
  readonly lsbFirst: boolean;
  /** Whether it has shift codes. Its units are then those of separated text: see `lib/encodings/shifts.ts`. */
  readonly shifts: boolean;

  constructor(settings: CodingSettings, encodings: readonly Encoding[]) {
    const { encoding, utf16Width, bitOrder } = settings;
    const marked = settings.littleEndianMark ? markedEncoding(encoding) : undefined;
    const strict = settings.encodingErrorPolicy === "error";
    const name = marked && marked !== "UTF-8" ? `${marked}LE` : encoding;
    const charset = charsetNamed(name, { utf16Width, strict }, encodings);
    if (settings.computed && charset.alignment !== 8) {
      throw new SchemaFault(`${charset.name} is not an encoding of whole bytes, so an expression cannot choose it`);
    }
    if (charset.bitOrder === "leastSignificantBitFirst" && charset.bitOrder !== bitOrder) {
      throw new SchemaFault(`the encoding ${charset.name} needs bitOrder="${charset.bitOrder}"`);
    }
    this.charset = charset;
    this.strict = strict;
    this.shifts = charset.singleByte !== undefined;
    this.alignment = settings.aligned ? charset.alignment : 1;
    this.unitBits = charset.unitBits;
    this.characterBits = charset.fixedUnits && charset.fixedUnits * charset.unitBits;
    this.lsbFirst = (charset.bitOrder ?? bitOrder) === "leastSignificantBitFirst";
  }

  /** The units of text that the schema gives. */
  literal(text: string, property: string): Uint8Array {
    const units = this.charset.encode(text, true);
    if (!units) throw new SchemaFault(`the ${property} ${quote(text)} cannot be written in ${this.charset.name}`);
    return this.shifts ? separated(units) : units;
  }

  /** Where the last whole character ends. */
  wholeCharacters(units: Uint8Array, start: number, end: number): number {
    const { charset } = this;
    if (charset.fixedUnits !== undefined) return end - ((end - start) % charset.fixedUnits);
    let at = start;
    if (charset.selfSynchronizing && charset.asciiCompatible) {
      at = end;
      while (at > start && units[at - 1] >= 0x80) at--;
    }
    for (let width; at < end && (width = charset.unitsAt(units, at, end)) > 0;) at += width;
    return at;
  }

  countCharacters(units: Uint8Array, start: number, end: number): number {
    const { charset } = this;
    if (charset.fixedUnits !== undefined) return Math.floor((end - start) / charset.fixedUnits);
    if (this.shifts) return countShifted(units, start, end);
    let count = 0;
    for (let at = start, width; at < end && (width = charset.unitsAt(units, at, end)) > 0; at += width) count++;
    return count;
  }
}
