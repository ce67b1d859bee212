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
  /** How deep the elements of an infoset nest, when unparsing. */
  readonly infosetDepth: number;
  /** Output, in bytes, that the unparser keeps behind a forward reference. */
  readonly unparseBufferBytes: number;
  /** The bytes that one use of a layer may decompress to. */
  readonly decompressedBytes: number;
  /** One row of a table, in bytes. */
  readonly rowBytes: number;
}

export const defaultLimits: Limits = {
  backtrackBytes: 8 * 2 ** 20,
  heldElements: 1_000_000,
  valueBytes: 128 * 2 ** 20,
  patternCharacters: 2 ** 20,
  numberDigits: 10_000,
  emptyOccurrences: 1_000_000,
  infosetDepth: 1000,
  unparseBufferBytes: 256 * 2 ** 20,
  decompressedBytes: 2 ** 30,
  rowBytes: 128 * 2 ** 20,
};

/** Bounds on the stack, memory and time that a schema can claim. Passing one is a `LimitError`. */
export interface SchemaLimits {
  /** How deep model groups nest, through any elements and references; also a chain of types, or of formats. */
  readonly schemaDepth: number;
  /** The elements and groups under the root, or the members of a union, once every reference is expanded. */
  readonly schemaComponents: number;
  /** The elements and groups that code is generated for. Uses of a type that share their code count once. */
  readonly schemaTerms: number;
}

export const defaultSchemaLimits: SchemaLimits = {
  schemaDepth: 250,
  schemaComponents: 10_000_000,
  schemaTerms: 1_000_000,
};

/** The defaults, changed by what a user gives. */
export function withDefaults<Set extends object>(defaults: Set, limits: Partial<Set> = {}): Set {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(defaults, name))
      throw new TypeError(
        `There is no limit ${JSON.stringify(name)} here; there is ${Object.keys(defaults).join(", ")}`,
      );
    if (typeof value !== "number" || !(value >= 0))
      throw new RangeError(`The limit ${name} must be a number, not negative`);
  }
  return { ...defaults, ...Object.fromEntries(given) };
}
