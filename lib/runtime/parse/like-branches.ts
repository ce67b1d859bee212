// §15.1.1: branches of a choice that read the same first field, and then each test its value.
import type { Value } from "../../values/types.js";
import { ignoreFault } from "./assertions.js";
import type { Series } from "./diagnosis/candidates.js";
import type { ParseState } from "./state.js";

/** The values come from the data, so those that are remembered are bounded. */
const MOST_VALUES = 1024;
const LONGEST_VALUE = 64;

type Test = (value: Value) => boolean;

function isRefused(test: Test, value: Value): boolean {
  try {
    return !test(value);
  } catch (error) {
    ignoreFault(error);
    return false;
  }
}

/** Bytes are looked up as a string. */
function keyOf(value: Value): unknown {
  if (value instanceof Uint8Array) return value.length > LONGEST_VALUE ? undefined : value.join();
  return typeof value === "string" && value.length > LONGEST_VALUE ? undefined : value;
}

/** Once one of them has refused a value, a look-up tells which of the others would not. */
export class LikeBranches {
  private readonly series: Series;
  /** For each value, the branches that do not refuse it, and then the number of branches. */
  private readonly candidates = new Map<unknown, readonly number[]>();

  /** @param failures how each branch fails if its test refuses the value */
  constructor(
    failures: Series["failures"],
    private readonly tests: readonly Test[],
  ) {
    this.series = { areBranches: true, failures };
  }

  /**
   * After the backtrack from one branch: the next that is worth trying. Those between are noted as having failed.
   * @param id of the element around the choice
   */
  after(p: ParseState, branch: number, id: number): number {
    const [site, offset] = this.series.failures[branch];
    const { lastFailure } = p;
    if (!lastFailure.isOf(site, id + offset)) return branch + 1;
    const candidates = this.candidatesFor(lastFailure.subject as Value);
    let at = 0;
    while (candidates[at] <= branch) at++;
    p.failAlike(this.series, branch + 1, candidates[at], id);
    return candidates[at];
  }

  private candidatesFor(value: Value): readonly number[] {
    const { candidates, tests } = this;
    const key = keyOf(value);
    const known = candidates.get(key);
    if (known !== undefined) return known;
    const found = [...tests.keys()].filter((branch) => !isRefused(tests[branch], value)).concat(tests.length);
    if (candidates.size === MOST_VALUES) candidates.clear();
    if (key !== undefined) candidates.set(key, found);
    return found;
  }
}
