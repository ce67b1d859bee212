// §15.1.1, §14.3: alternatives that each start with an initiator.
import type { Delimiters } from "../text/delimiters.js";
import { MatchMemo } from "../text/match-memo.js";
import { matchLongest, MORE, NO_MATCH } from "../text/matching.js";
import type { Series } from "./diagnosis/candidates.js";
import type { Reader } from "./reader.js";
import type { ParseState } from "./state.js";

/** Once one of them has missed its initiator, a look-up tells which is the first that may not. */
export class Initiators {
  private readonly series: Series;
  /** It gives the index of that one, or else their number. */
  private readonly memo = new MatchMemo((bytes, start, end) => this.firstPossible(bytes, start, end));

  /** @param failures how each fails if its initiator is missing */
  constructor(
    failures: Series["failures"],
    private readonly initiators: readonly Delimiters[],
  ) {
    this.series = { areBranches: true, failures: failures.map(([site, offset], at) => [site, offset, initiators[at]]) };
  }

  /**
   * After the backtrack from one: the next that is worth trying. Those between are noted as having failed.
   * @param position where they start, on a byte boundary
   * @param id of the element around them
   */
  after(p: ParseState, reader: Reader, position: number, tried: number, id: number): number {
    const failure = this.series.failures[tried];
    if (!p.lastFailure.isOf(failure[0], id + failure[1]) || !p.lastFailure.isAt(reader, position)) return tried + 1;
    const first = this.memo.at(reader.bytes, (position - reader.base) >>> 3, reader.end >>> 3);
    if (first <= tried) return tried + 1;
    p.failAlike(this.series, tried + 1, first, id);
    return first;
  }

  /** MORE for as long as a further byte could rule that one out in favour of another. */
  private firstPossible(bytes: Uint8Array, start: number, end: number): number {
    const lengths = this.initiators.map(({ literals }) => matchLongest(literals, bytes, start, end, false));
    const first = lengths.findIndex((length) => length !== NO_MATCH);
    if (first < 0) return lengths.length;
    return lengths[first] === MORE && lengths.findLastIndex((length) => length !== NO_MATCH) > first ? MORE : first;
  }
}
