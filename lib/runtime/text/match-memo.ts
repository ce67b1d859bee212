import { matchLongest, MORE, type Literal } from "./matching.js";

const ROW = 256;
/** Whitespace, and letters in either case, can make any number of sequences. */
const MOST_ROWS = 64;
const UNKNOWN = 0;

/** From a result to the entry that stands for it, which is negative, and back. */
const flip = (value: number): number => MORE - 1 - value;

/** Gives what matches at `start`, such as its length; NO_MATCH; or MORE if what follows `end` could change that. */
type Match = (units: Uint8Array, start: number, end: number) => number;

/** Remembers a matcher's answers for the short sequences that it has met, so that each unit then takes one look-up. */
export class MatchMemo {
  /** A row for each sequence that does not settle the match. For each next unit it has another row's start, or a result. */
  private entries = new Int16Array(ROW);
  private used = ROW;

  constructor(private readonly match: Match) {}

  static ofLongest(literals: readonly Literal[]): MatchMemo {
    return new MatchMemo((units, start, end) => matchLongest(literals, units, start, end, false));
  }

  /** As the matcher, but it may also give MORE for a sequence that it has no room for. */
  at(units: Uint8Array, start: number, end: number): number {
    let row = 0;
    for (let at = start; at < end; at++) {
      let entry = this.entries[row + units[at]];
      if (entry === UNKNOWN) entry = this.learn(row + units[at], this.match(units, start, at + 1));
      if (entry < 0) return flip(entry);
      row = entry;
    }
    return MORE;
  }

  private learn(index: number, result: number): number {
    const { entries, used } = this;
    if (result !== MORE || used === MOST_ROWS * ROW) return (entries[index] = flip(result));
    if (used === entries.length) (this.entries = new Int16Array(2 * used)).set(entries);
    this.used += ROW;
    return (this.entries[index] = used);
  }
}
