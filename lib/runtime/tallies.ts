// Warnings that the data can give cause for any number of times. Each kind is given once, with its count.
import type { Warning } from "../diagnostics/errors.js";

/** The causes of one kind in one value. In a parser it travels with the events, so that it is taken back with them. */
export interface Tally {
  readonly event: "tally";
  readonly code: string;
  readonly count: number;
  /** The warning for this one as the first, where there are `total` in all. */
  describe(total: number): Omit<Warning, "code" | "count">;
}

export class Tallies {
  /** Most parses and unparses have none. */
  private byCode: Map<string, { readonly first: Tally; total: number }> | undefined = undefined;

  add(tally: Tally): void {
    const known = (this.byCode ??= new Map()).get(tally.code);
    if (known) known.total += tally.count;
    else this.byCode.set(tally.code, { first: tally, total: tally.count });
  }

  has(code: string): boolean {
    return this.byCode?.has(code) === true;
  }

  /** Gives the warnings, and forgets them. */
  take(): Warning[] {
    const { byCode } = this;
    if (!byCode) return [];
    this.byCode = undefined;
    return Array.from(byCode, ([code, { first, total }]) => ({ code, ...first.describe(total), count: total }));
  }
}
