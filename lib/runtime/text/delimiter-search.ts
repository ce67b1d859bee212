import type { Charset } from "../../encodings/index.js";
import type { Delimiters } from "./delimiters.js";
import { matchLongest, type Literal } from "./matching.js";
import { WhitespaceRuns } from "./whitespace-runs.js";

/** §12.3.2: finds a delimiter in a value that is about to be written, where it would end the value early. */
export class DelimiterSearch {
  /** 1 for each unit that a delimiter can start with. */
  readonly suspects = new Uint8Array(256);
  private readonly runs = new WhitespaceRuns();

  /** @param inScope each with its literals in the units of the charset */
  constructor(
    readonly charset: Charset,
    private readonly inScope: readonly (readonly [Delimiters, readonly Literal[]])[],
  ) {
    for (const literal of inScope.flatMap(([, literals]) => literals))
      for (const [unit] of literal.starts()) this.suspects[unit] = 1;
  }

  /** @param isText whether a delimiter can start only where a character does */
  find(units: Uint8Array, end: number, isText: boolean): Delimiters | undefined {
    const { suspects, charset, runs } = this;
    const stepsByUnit = !isText || charset.selfSynchronizing;
    runs.clear();
    for (let at = 0; at < end; at += stepsByUnit ? 1 : charset.unitsAt(units, at, end) || end) {
      if (suspects[units[at]] === 0) continue;
      for (const [delimiters, literals] of this.inScope)
        if (matchLongest(literals, units, at, end, true, runs) > 0) return delimiters;
    }
    return undefined;
  }
}
