import { SchemaFault } from "../diagnostics/faults.js";
import type { BitOrder, Charset, Encoding } from "./charset.js";
import { encodeToArray } from "./encode.js";
import { asciiString, latin1String, mappedString, REPLACEMENT, SHORT } from "./strings.js";

const utf8Encoder = new TextEncoder();

function problemWith({ characters, unitBits = 8, substitute = 0 }: Encoding): string | undefined {
  if (!Number.isInteger(unitBits) || unitBits < 1 || unitBits > 8) return "unitBits must be from 1 to 8";
  const units = 1 << unitBits;
  if (characters.length === 0 || characters.length > units) return `it must have from 1 to ${units} characters`;
  if (/[\ud800-\udfff]/.test(characters)) return "its characters must be from the Basic Multilingual Plane";
  if (!Number.isInteger(substitute) || substitute < 0 || substitute >= units) return "substitute must be a code unit";
  return undefined;
}

/** Each character's unit, or -1. Of two units for one character, the lower is written. */
function invert(table: Uint16Array, written: ReadonlyMap<number, number>): Int16Array {
  const highest = Math.max(0, ...table.filter((code) => code !== REPLACEMENT), ...written.keys());
  const units = new Int16Array(highest + 1).fill(-1);
  for (let unit = table.length - 1; unit >= 0; unit--) if (table[unit] !== REPLACEMENT) units[table[unit]] = unit;
  for (const [code, unit] of written) units[code] = unit;
  return units;
}

/** An encoding of one unit per character. */
export class TableCharset implements Charset {
  readonly name: string;
  readonly unitBits: number;
  readonly alignment: number;
  readonly bitOrder: BitOrder | undefined;
  readonly asciiCompatible: boolean;
  readonly table = new Uint16Array(256).fill(REPLACEMENT);
  readonly fixedUnits = 1;
  readonly maxUnits = 1;
  readonly selfSynchronizing = true;
  private readonly unitOf: Int16Array;
  private readonly substitute: number;
  private readonly hasGaps: boolean;
  private readonly isLatin1: boolean;

  /** @param written the unit to write for a UTF-16 code, where the table does not tell */
  constructor(encoding: Encoding, written: ReadonlyMap<number, number> = new Map()) {
    const problem = problemWith(encoding);
    if (problem) throw new SchemaFault(`The encoding ${JSON.stringify(encoding.name)} is not valid: ${problem}`);
    const { characters, unitBits = 8, bitOrder } = encoding;
    for (let unit = 0; unit < characters.length; unit++) this.table[unit] = characters.charCodeAt(unit);
    this.name = encoding.name.toUpperCase();
    this.unitBits = unitBits;
    this.alignment = unitBits < 8 || bitOrder ? 1 : 8;
    this.bitOrder = bitOrder;
    this.asciiCompatible = this.table.every((code, unit) => unit >= 0x80 || code === unit);
    this.unitOf = invert(this.table, written);
    this.substitute = encoding.substitute ?? Math.max(characters.indexOf("?"), 0);
    this.hasGaps = this.table.subarray(0, 1 << unitBits).includes(REPLACEMENT);
    this.isLatin1 = this.table.every((code, unit) => code === unit);
  }

  unitsAt(_units: Uint8Array, at: number, end: number): number {
    return at < end ? 1 : 0;
  }

  decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined {
    if (end - start > SHORT && this.asciiCompatible) {
      const text = this.isLatin1 ? latin1String(units, start, end) : asciiString(units, start, end);
      if (text !== undefined) return text;
    }
    const { table } = this;
    if (strict && this.hasGaps) {
      for (let at = start; at < end; at++) if (table[units[at]] === REPLACEMENT) return undefined;
    }
    return mappedString(table, units, start, end);
  }

  encode(text: string, strict: boolean): Uint8Array | undefined {
    return encodeToArray(this, text, strict);
  }

  encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number {
    if (text.length > SHORT && this.asciiCompatible) {
      // All of it fits in a byte for each character only if it is ASCII.
      const { read } = utf8Encoder.encodeInto(text, target.subarray(at, at + text.length));
      if (read === text.length) return read;
    }
    const { unitOf } = this;
    let next = at;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      let unit = code < unitOf.length ? unitOf[code] : -1;
      if (unit < 0) {
        if (strict) return -1;
        if (text.codePointAt(i) !== code) i++; // A surrogate pair is one character.
        unit = this.substitute;
      }
      target[next++] = unit;
    }
    return next - at;
  }
}
