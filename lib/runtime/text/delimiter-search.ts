import type { Charset } from "../../encodings/index.js";
import type { Delimiters } from "./delimiters.js";
import { matchLongest, type Literal } from "./matching.js";
import { Suspects } from "./suspects.js";
import { WhitespaceRuns } from "./whitespace-runs.js";

/** §12.3.2: finds a delimiter in a value that is about to be written, where it would end the value early. */
export class DelimiterSearch {
  readonly suspects: Suspects;
  private readonly runs = new WhitespaceRuns();

  /** @param inScope each with its literals in the units of the charset */
  constructor(
    readonly charset: Charset,
    private readonly inScope: readonly (readonly [Delimiters, readonly Literal[]])[],
  ) {
    this.suspects = new Suspects(inScope.flatMap(([, literals]) => literals));
  }

  /** @param isText whether a delimiter can start only where a character does */
  find(units: Uint8Array, end: number, isText: boolean): Delimiters | undefined {
    const first = this.suspects.first(units, end);
    return first === end ? undefined : this.findFrom(first, units, end, isText);
  }

  private findFrom(first: number, units: Uint8Array, end: number, isText: boolean): Delimiters | undefined {
    const { charset, runs } = this;
    const { starts } = this.suspects;
    const stepsByUnit = !isText || charset.selfSynchronizing;
    runs.clear();
    for (let at = stepsByUnit ? first : 0; at < end; at += stepsByUnit ? 1 : charset.unitsAt(units, at, end) || end) {
      if (starts[units[at]] === 0) continue;
      for (const [delimiters, literals] of this.inScope)
        if (matchLongest(literals, units, at, end, true, runs) > 0) return delimiters;
    }
    return undefined;
  }
}
