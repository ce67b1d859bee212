// Guesses at a boundary in the midst of the data, with no look at what comes before: it is a place that a parser reaches
// after a series of good records. The guess is proven only when the parser of the range before it stops just there.
import type { Elements } from "../../runtime/elements.js";
import { CONTEXT } from "../../runtime/parse/diagnosis/surroundings.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import type { Boundary, Start } from "../../runtime/parse/ranges/boundaries.js";
import { BoundaryFinder } from "../../runtime/parse/ranges/finder.js";
import type { FormatDefinition } from "../definition.js";
import { rangeSettings, splitElement, type Range } from "./range.js";
import { isOver, searchIn, searchSetUp, type SearchOptions, type SearchSetUp } from "./search.js";

/** How many boundaries a parser must pass. It notes one for every two records. */
const SERIES = 8;
/** The bytes at which it is started, one after the other. */
const MOST_TRIES = 2 ** 12;
/** Each try reads the header again. */
const LONGEST_HEADER = 2 ** 12;
/** The bytes that it is given at a time. */
const PIECE = 2 ** 10;

const everyBoundary = { sizeAt: () => 1, dataSize: undefined, countsLines: false };

export class Guesser {
  private readonly setUp: SearchSetUp;
  private readonly known: Start;
  private spent: Parsing | undefined = undefined;

  /** @param known any range but the first. It has the header, and says how many occurrences there are at least. */
  constructor(definition: FormatDefinition, elements: Elements, options: SearchOptions, known: Range) {
    const array = splitElement(elements, options.records, options.repeat);
    this.setUp = searchSetUp(definition, elements, { ...options, recover: false }, { id: array.id, finds: false });
    this.known = rangeSettings(known, array).from!;
  }

  /**
   * Only the offset of the boundary, and the bytes before it, mean anything. Undefined if there is none, or if a
   * record cannot be parsed without its index.
   * @param offset of the bytes, within the data
   */
  boundaryIn(bytes: Uint8Array, offset: number): Boundary | undefined {
    const { boundary, header } = this.known;
    if (header.length > LONGEST_HEADER) return undefined;
    for (let at = 0; at < Math.min(bytes.length, MOST_TRIES); at++) {
      const start = { ...boundary, offset: offset + at, before: bytes.subarray(0, at).subarray(-CONTEXT) };
      const finder = this.tryFrom(start, bytes.subarray(at));
      if (finder.facts!.guessableAfter > boundary.count) return undefined;
      if (finder.found.length >= SERIES) return finder.found[SERIES - 1];
    }
    return undefined;
  }

  private tryFrom(boundary: Boundary, bytes: Uint8Array): BoundaryFinder {
    const parsing = new Parsing(this.setUp.program, this.setUp.settings, this.spent?.state);
    const finder = new BoundaryFinder(parsing.state, everyBoundary, { boundary, header: this.known.header });
    parsing.state.boundaries = finder;
    this.spent = parsing;
    for (let at = 0; at < bytes.length && finder.found.length < SERIES && !isOver(parsing); at += PIECE)
      searchIn(parsing, bytes.subarray(at, at + PIECE));
    return finder;
  }
}
