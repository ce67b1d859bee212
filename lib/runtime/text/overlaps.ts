// §12.3.2: a value that ends with a part of a delimiter can be cut short too, as `x|` is if `||` follows it.
import { matchUnits, type Literal } from "./matching.js";

/** The beginnings of some delimiters that another delimiter, written next, would complete. */
export class Overlaps {
  private readonly beginnings: Uint8Array[] = [];

  /** Only literals that are one fixed sequence of units are considered. */
  constructor(literals: readonly Literal[], inScope: readonly Literal[]) {
    const following = inScope.flatMap(({ exact }) => (exact ? [exact] : []));
    for (const { exact } of literals) {
      for (let length = 1; exact && length < exact.length; length++) {
        const rest = exact.subarray(length);
        if (following.some((next) => matchUnits(rest, next, 0, next.length, true) > 0))
          this.beginnings.push(exact.subarray(0, length));
      }
    }
  }

  /** Whether the units from `at` to the end of a value are such a beginning. */
  isAt(units: Uint8Array, at: number, end: number): boolean {
    for (const beginning of this.beginnings)
      if (beginning.length === end - at && matchUnits(beginning, units, at, end, true) > 0) return true;
    return false;
  }
}
