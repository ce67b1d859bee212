// Passes over the branches of a choice that would refuse the first field which an earlier one has just read.
import type { TermRegion } from "../../regions/grammar.js";
import { likeBranchesIn, type Lead } from "../../regions/like-branches.js";
import { isElement } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { join, js, nothing, when, type Code } from "../code.js";
import { dataOf, rt, typed } from "../references.js";
import type { ParseContext } from "./context.js";
import { expressionCode } from "./evaluate.js";
import { p } from "./state.js";
import { assertionSite } from "./statements.js";

export interface LookUp {
  readonly declaration: Code;
  /** Runs `otherwise` if this branch is passed over. */
  before(branch: number, otherwise: Code): Code;
  /** After the backtrack from this branch. */
  after(branch: number): Code;
}

function tableOf(c: ParseContext, leads: readonly Lead[]): Code {
  const failures = leads.map(({ route, assertion }) => {
    const offset = route.filter(isElement).reduce((sum, element) => sum + element.offset, 0);
    return [assertionSite(c, assertion), offset, assertion.message?.constant as string | undefined] as const;
  });
  const tests = leads.map(({ field, test }) => {
    const ancestors = [{ element: field, value: js`value` }];
    return js`(value) => ${expressionCode({ ...c, ancestors }, test)}`;
  });
  const table = new rt.LikeBranches(dataOf<contract.FailureSeries["failures"]>(failures), js`[${join(tests)}]`);
  return c.unit.constant("likeBranches", table);
}

/** The last branch is always tried, so that the choice ends in the usual way. */
export function lookUpFor(c: ParseContext, branches: readonly TermRegion[]): LookUp {
  const rows = c.unit.plan.positions ? [] : likeBranchesIn(branches.slice(0, -1));
  const next = c.unit.names.next("next");
  const places = new Map<number, { readonly first: number; readonly table: Code }>();
  for (const { first, leads } of rows) {
    const table = tableOf(c, leads);
    leads.forEach((_, at) => places.set(first + at, { first, table }));
  }
  return {
    declaration: when(rows.length > 0, () => js`let ${next} = 0;`),
    before: (branch, otherwise) => when(places.has(branch), () => js`if (${next} > ${branch}) ${otherwise}`),
    after(branch) {
      const place = places.get(branch);
      if (!place) return nothing;
      const candidate = typed<contract.LikeBranches>(place.table).after(p, branch - place.first, c.id.code());
      return js`${next} = ${place.first} + ${candidate};`;
    },
  };
}
