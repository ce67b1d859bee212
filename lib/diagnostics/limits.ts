/** Bounds on the memory and time that one input can claim. Passing one is a `LimitError`. */
export interface Limits {
  /** How far back, in bytes, the parser can return to a point of uncertainty. */
  readonly backtrackBytes: number;
  /** How many elements the parser holds back while a point of uncertainty or an unordered sequence is open. */
  readonly heldElements: number;
  /** The length of one simple value, in bytes. */
  readonly valueBytes: number;
  /** How far a regular expression may look ahead, in characters. */
  readonly patternCharacters: number;
  /** The digits of one number. */
  readonly numberDigits: number;
  /** Occurrences in a row that consume no data. */
  readonly emptyOccurrences: number;
  /** Output, in bytes, that the unparser keeps behind a forward reference. */
  readonly unparseBufferBytes: number;
  /** The bytes that one use of a layer may decompress to. */
  readonly decompressedBytes: number;
}

export const defaultLimits: Limits = {
  backtrackBytes: 8 * 2 ** 20,
  heldElements: 1_000_000,
  valueBytes: 128 * 2 ** 20,
  patternCharacters: 2 ** 20,
  numberDigits: 10_000,
  emptyOccurrences: 1_000_000,
  unparseBufferBytes: 256 * 2 ** 20,
  decompressedBytes: 2 ** 30,
};
