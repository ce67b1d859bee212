import type { Charset } from "../../encodings/index.js";
import type { Delimiters } from "./delimiters.js";
import { matchLongest, type Literal } from "./matching.js";
import { Overlaps } from "./overlaps.js";
import { Suspects } from "./suspects.js";
import { WhitespaceRuns } from "./whitespace-runs.js";

export interface FoundDelimiter {
  readonly delimiters: Delimiters;
  /** False if the value only ends with a part of it. */
  readonly isWhole: boolean;
}

/** §12.3.2: finds a delimiter in a value that is about to be written, where it would end the value early. */
export class DelimiterSearch {
  readonly suspects: Suspects;
  private readonly overlaps: readonly (readonly [Delimiters, Overlaps])[];
  private readonly runs = new WhitespaceRuns();

  /** @param inScope each with its literals in the units of the charset */
  constructor(
    readonly charset: Charset,
    private readonly inScope: readonly (readonly [Delimiters, readonly Literal[]])[],
  ) {
    const all = inScope.flatMap(([, literals]) => literals);
    this.suspects = new Suspects(all);
    this.overlaps = inScope.map(([delimiters, literals]) => [delimiters, new Overlaps(literals, all)]);
  }

  /** @param isText whether a delimiter can start only where a character does */
  find(units: Uint8Array, end: number, isText: boolean): FoundDelimiter | undefined {
    const first = this.suspects.first(units, end);
    return first === end ? undefined : this.findFrom(first, units, end, isText);
  }

  private findFrom(first: number, units: Uint8Array, end: number, isText: boolean): FoundDelimiter | undefined {
    const { charset, runs } = this;
    const { starts } = this.suspects;
    const stepsByUnit = !isText || charset.selfSynchronizing;
    runs.clear();
    for (let at = stepsByUnit ? first : 0; at < end; at += stepsByUnit ? 1 : charset.unitsAt(units, at, end) || end) {
      if (starts[units[at]] === 0) continue;
      for (const [delimiters, literals] of this.inScope)
        if (matchLongest(literals, units, at, end, true, runs) > 0) return { delimiters, isWhole: true };
      for (const [delimiters, overlaps] of this.overlaps)
        if (overlaps.isAt(units, at, end)) return { delimiters, isWhole: false };
    }
    return undefined;
  }
}
