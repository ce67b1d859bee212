// With the option `positions`: tells why the other branches of a choice failed, when its catch-all branch is taken.
import type { TermRegion } from "../../regions/grammar.js";
import { elementsOf, isElement } from "../../regions/shape.js";
import { js, when, type Code } from "../code.js";
import type { ParseContext } from "./context.js";
import { p } from "./state.js";

/** Whether a term starts with no initiator and no test. */
function isUnguarded(term: TermRegion): boolean {
  if (term.kind === "calculated") return true;
  if (term.framing.initiator || term.statements.assertions.length > 0) return false;
  if (isElement(term)) return term.kind === "simple" || isUnguarded(term.content.group);
  return term.kind === "choice" ? term.terms.some(isUnguarded) : term.terms.slice(0, 1).every(isUnguarded);
}

export interface CatchAllReport {
  /** If so, every branch must be tried, to give its reason. */
  readonly isWanted: boolean;
  readonly declaration: Code;
  /** After the backtrack from a branch. */
  failed(branch: TermRegion): Code;
  /** Before the last branch. */
  readonly report: Code;
}

export function catchAllReport(c: ParseContext, branches: readonly TermRegion[]): CatchAllReport {
  const isWanted = c.unit.plan.positions === true && branches.length > 1 && isUnguarded(branches.at(-1)!);
  const failures = isWanted ? c.unit.names.next("failures") : undefined;
  const nameOf = (branch: TermRegion): string => elementsOf(branch).at(0)?.row.name ?? branch.kind;
  return {
    isWanted,
    declaration: when(isWanted, () => js`const ${failures} = [];`),
    failed: (branch) => when(isWanted, () => js`${p.branchFailed(failures, nameOf(branch))};`),
    report: when(isWanted, () => js`${p.catchAll(c.r, c.id.code(), failures)};`),
  };
}
