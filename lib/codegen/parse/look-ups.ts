// Passes over the alternatives that are sure to fail: those that would refuse the first field which an earlier one has
// just read, and those whose initiator is not there.
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { FEWEST, likeBranchesIn, type Lead } from "../../regions/like-branches.js";
import { isElement } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { join, js, nothing, when, type Code } from "../code.js";
import { dataOf, rt, typed } from "../references.js";
import type { ParseContext } from "./context.js";
import { expressionCode, make } from "./evaluate.js";
import { firstInitiator, type FirstInitiator } from "./first-initiator.js";
import { p } from "./state.js";
import { assertionSite } from "./statements.js";

export interface LookUp {
  readonly declaration: Code;
  /** Runs `otherwise` if this branch is passed over. */
  before(branch: number, otherwise: Code): Code;
  /** After the backtrack from this branch. */
  after(branch: number): Code;
}

export const occursOnce = (term: TermRegion): boolean => !isElement(term) || term.occurs.kind === "scalar";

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

/** Alternatives in a row, from the one at `first`. */
interface Row {
  readonly first: number;
  readonly count: number;
  /** The next that is worth trying after one of them. Both count from `first`. */
  after(tried: number): Code;
}

function likeRows(c: ParseContext, branches: readonly TermRegion[]): Row[] {
  return (c.unit.plan.positions ? [] : likeBranchesIn(branches)).map(({ first, leads }) => {
    const table = typed<contract.LikeBranches>(tableOf(c, leads));
    return { first, count: leads.length, after: (tried) => table.after(p, tried, c.id.code()) };
  });
}

function initiatorRow(c: ParseContext, first: number, leads: readonly FirstInitiator[], start: Code): Row {
  const failures = leads.map(
    ({ location, offset }) => [c.unit.site("DELIMITER_NOT_FOUND", "", location), offset] as const,
  );
  const initiators = js`[${join(leads.map(({ initiator }) => make(c, initiator).value))}]`;
  const made = new rt.Initiators(dataOf<contract.FailureSeries["failures"]>(failures), initiators);
  const table = typed<contract.Initiators>(c.unit.constant("initiators", made));
  return { first, count: leads.length, after: (tried) => table.after(p, c.r, start, tried, c.id.code()) };
}

function initiatorRows(c: ParseContext, leads: readonly (FirstInitiator | undefined)[], start: Code): Row[] {
  const rows: Row[] = [];
  for (let first = 0, end = 0; first < leads.length; first = ++end) {
    while (leads[end]?.initiator.product?.isBytewise) end++;
    if (end - first >= FEWEST) rows.push(initiatorRow(c, first, leads.slice(first, end) as FirstInitiator[], start));
  }
  return rows;
}

function lookUpOf(c: ParseContext, rows: readonly Row[]): LookUp {
  const next = c.unit.names.next("next");
  const rowOf = new Map(rows.flatMap((row) => Array.from({ length: row.count }, (_, at) => [row.first + at, row])));
  return {
    declaration: when(rows.length > 0, () => js`let ${next} = 0;`),
    before: (branch, otherwise) => when(rowOf.has(branch), () => js`if (${next} > ${branch}) ${otherwise}`),
    after(branch) {
      const row = rowOf.get(branch);
      return row ? js`${next} = ${row.first} + ${row.after(branch - row.first)};` : nothing;
    },
  };
}

/**
 * For the branches of a choice. The last is always tried, so that the choice ends in the usual way.
 * @param start the position at which they start
 */
export function branchLookUp(c: ParseContext, all: readonly TermRegion[], start: Code): LookUp {
  const branches = all.slice(0, -1);
  const alike = likeRows(c, branches);
  const isAlike = (branch: number): boolean =>
    alike.some(({ first, count }) => branch >= first && branch < first + count);
  const leads = branches.map((term, at) => (occursOnce(term) && !isAlike(at) ? firstInitiator(c, term) : undefined));
  return lookUpOf(c, [...alike, ...initiatorRows(c, leads, start)]);
}

/** The same for the members of an unordered sequence, given the context of each. */
export function memberLookUp(
  c: ParseContext,
  members: readonly ElementRegion[],
  contextOf: (member: ElementRegion) => ParseContext,
  start: Code,
): LookUp {
  const leadOf = (member: ElementRegion): FirstInitiator | undefined =>
    member.occurs.kind === "expression" ? undefined : firstInitiator(contextOf(member), member);
  return lookUpOf(c, initiatorRows(c, members.slice(0, -1).map(leadOf), start));
}
