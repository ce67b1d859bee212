export type BitOrder = "mostSignificantBitFirst" | "leastSignificantBitFirst";

/**
 * A character set encoding (§11, Appendix D).
 *
 * It works on units, one to an array entry. A unit is a byte, except in the packed X-DFDL encodings, where it is the
 * `unitBits` bits of one character; the bit reader and writer do the packing.
 */
export interface Charset {
  /** The canonical name, in upper case. */
  readonly name: string;
  /** 8, or less for a packed encoding. */
  readonly unitBits: number;
  /** §12.1.2: the mandatory alignment, in bits. */
  readonly alignment: number;
  /** The units in every character, or undefined if the width varies. */
  readonly fixedUnits: number | undefined;
  /** The bit order that a packed encoding requires, if it requires one. */
  readonly bitOrder: BitOrder | undefined;
  /** Whether a search may step by single units without mistaking the tail of one character for another. */
  readonly selfSynchronizing: boolean;
  /** Whether each unit below 0x80 at a character boundary is the ASCII character of that code. */
  readonly asciiCompatible: boolean;
  /** For an encoding of one unit per character, each unit's UTF-16 code, or U+FFFD where it has none. */
  readonly table: Uint16Array | undefined;
  /** The most units that `encodeInto` writes for one UTF-16 code unit. */
  readonly maxUnits: number;
  /** For an encoding with shift codes, that of its single-byte state. See `shifts.ts`. */
  readonly singleByte?: Charset;

  /**
   * The units taken by the character that starts at `at`, or by the malformed sequence there that decodes as one
   * U+FFFD. 0 if `end` comes before that can be told.
   */
  unitsAt(units: Uint8Array, at: number, end: number): number;
  /** §11.2.1: malformed input gives undefined if `strict`, and otherwise U+FFFD. A byte order mark is kept. */
  decode(units: Uint8Array, start: number, end: number, strict: boolean): string | undefined;
  /** §11.2.1: an unmappable character gives undefined if `strict`, and otherwise the substitution character. */
  encode(text: string, strict: boolean): Uint8Array | undefined;
  /**
   * As `encode`, into `target`, which has room for `text.length * maxUnits` units from `at` and may be overwritten
   * that far. Gives the number of units written, or -1 where `encode` gives undefined.
   */
  encodeInto(text: string, target: Uint8Array, at: number, strict: boolean): number;
}

/** An encoding of one code unit per character, as a table. Plug-ins and the built-in encodings are written this way. */
export interface Encoding {
  /** The value of dfdl:encoding, in any case. §11 asks that a name of your own begin with "X-". */
  readonly name: string;
  /** The character of each code unit, from 0 up, all from the Basic Multilingual Plane. U+FFFD marks an unused unit. */
  readonly characters: string;
  /** The width of a code unit, from 1 to 8 bits. The default is 8. */
  readonly unitBits?: number;
  /** The bit order that the encoding requires. With one, or with a unit under 8 bits, text may start at any bit. */
  readonly bitOrder?: BitOrder;
  /** §11.2.1.3: the code unit written for an unmappable character. The default is that of "?", or else 0. */
  readonly substitute?: number;
}
