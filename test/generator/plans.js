// Random plans. A plan is a tree of plain data that says which features each term of a schema should have. Every plan
// gives a valid schema, since terms.js leaves out a feature where it is not allowed. So a plan can be edited freely.
import { Random } from "../../bench/support/random.js";

const ENCODINGS = ["UTF-8", "UTF-8", "ISO-8859-1", "UTF-16BE", "UTF-16LE", "UTF-32BE", "IBM037"];
const TEXT_TYPES = ["string", "string", "string", "string", "int", "int", "decimal", "boolean", "date", "zoned"];
const BINARY_TYPES = [
  "bits",
  "bits",
  "bits",
  "short",
  "long",
  "double",
  "hexBinary",
  "packed",
  "bcd",
  "flag",
  "ascii7",
];
const POLICIES = ["never", "trailingEmpty", "trailingEmpty", "trailingEmptyStrict"];

// Each feature has its chance in percent, and then its values if it is more than true or absent.
const FORMAT = { encoding: [40, ...ENCODINGS], littleEndian: [30] };
const BINARY_FORMAT = { leastSignificantBitFirst: [25] };
const FRAMING = {
  initiator: [15],
  terminator: [15, "plain", "plain", "list", "newline"],
  alignment: [2, 2, 4],
  leadingSkip: [3, 1, 2],
  trailingSkip: [3, 1, 2],
  encoding: [2, ...ENCODINGS],
  shared: [15],
};
const ELEMENT = {
  ...FRAMING,
  occurs: [45, "optional", "optional", "optional", "bounded", "unbounded", "fixed", "parsed", "counted"],
  required: [40],
  computedCount: [50],
  nilDelimiters: [30, "none", "initiator", "terminator"],
};
const FEATURES = {
  simple: {
    ...ELEMENT,
    length: [40, "explicit", "explicit", "explicit", "computed", "prefixed", "prefixed", "pattern", "implicit"],
    endOfParent: [3],
    stopValue: [3],
    prefix: [60, "text", "includesItself"],
    nil: [15, "literal", "literal", "literal", "empty", "empty", "character", "logical"],
    default: [2],
    escape: [20, "character", "block"],
    empty: [15],
    copied: [6],
    otherBitOrder: [4],
    endsWithinByte: [12],
    bitLength: [90, 1, 2, 3, 5, 7, 9, 12, 17, 31],
  },
  complex: {
    ...ELEMENT,
    length: [30, "delimited", "delimited", "explicit", "computed", "prefixed"],
    prefix: [60, "text", "includesItself"],
    nil: [4, "empty"],
    twin: [8],
  },
  sequence: {
    ...FRAMING,
    separator: [65],
    position: [35, "prefix", "postfix"],
    policy: [60, ...POLICIES],
    initiatedContent: [6],
    unordered: [6],
    variable: [8, "copied", "terminator"],
  },
  choice: { ...FRAMING, by: [60, "initiatedContent", "dispatch", "discriminator"], choiceLength: [3] },
};

/** Mostly binary formats have fewer delimiters, so that fields of a few bits meet. */
const FEWER_DELIMITERS = { separator: [15], terminator: [5, "plain"], initiator: [5] };

/** More features, which can make data ambiguous. A `bare` term lacks the initiator that would tell it apart. */
const AMBIGUOUS = {
  simple: { bare: [60], empty: [25], emptyAnywhere: [80], emptyDelimiters: [10, "none", "initiator", "terminator"] },
  complex: { bare: [60], emptyAnywhere: [80] },
  sequence: { bare: [30] },
  choice: { bare: [30] },
};

class Planner {
  #random;
  #ambiguous;
  #binaryChance;
  #terms = 0;

  constructor(seed, ambiguous) {
    this.#random = new Random(seed);
    this.#ambiguous = ambiguous;
    this.#binaryChance = this.#random.pick(ambiguous ? [0, 0, 0, 20] : [0, 0, 30, 80]);
  }

  #happens(percent) {
    return this.#random.below(100) < percent;
  }

  get #isMostlyBinary() {
    return this.#binaryChance > 50;
  }

  format() {
    return this.#features({ ...FORMAT, ...(this.#isMostlyBinary && BINARY_FORMAT) });
  }

  #features(table) {
    const chosen = Object.entries(table).filter(([, [chance]]) => this.#happens(chance));
    return Object.fromEntries(chosen.map(([name, [, ...values]]) => [name, this.#random.pick(values) ?? true]));
  }

  #term(kind) {
    const more = this.#ambiguous ? AMBIGUOUS[kind] : {};
    const fewer = Object.entries(FEWER_DELIMITERS).filter(([name]) => this.#isMostlyBinary && name in FEATURES[kind]);
    return { kind, id: ++this.#terms, ...this.#features({ ...FEATURES[kind], ...more, ...Object.fromEntries(fewer) }) };
  }

  #simple() {
    const types = this.#happens(this.#binaryChance) ? BINARY_TYPES : TEXT_TYPES;
    return { ...this.#term("simple"), type: this.#random.pick(types) };
  }

  /** A complex element with `levels` levels of elements below it. */
  complex(levels) {
    return { ...this.#term("complex"), children: [this.#group(levels)] };
  }

  /** One child reaches the full depth. The others are mostly simple, which keeps a schema small. */
  #group(levels) {
    const term = this.#term(this.#happens(20) ? "choice" : "sequence");
    const count = this.#random.between(term.kind === "choice" ? 2 : 1, 3);
    const deepest = this.#random.below(count);
    const children = Array.from({ length: count }, (_, index) => this.#child(levels, index === deepest));
    return { ...term, children };
  }

  #child(levels, isDeepest) {
    if (this.#terms < 16 && this.#happens(12)) return this.#group(isDeepest ? levels : 1);
    if (levels > 1 && (isDeepest || this.#happens(15))) return this.complex(isDeepest ? levels - 1 : 1);
    return this.#simple();
  }
}

/** The plan of a seed. With `ambiguous`, it may describe data that can be read in more than one way. */
export function planOf(seed, { ambiguous = false } = {}) {
  const planner = new Planner(seed, ambiguous);
  const format = planner.format();
  return { kind: "format", seed, ...format, children: [planner.complex(seed % 3 === 0 ? 3 : 2)] };
}
