// §15.1.1: branches of a choice that read the same first field in the same way, and differ first in their test of it.
import type { Expression } from "../expressions/model.js";
import { isObservable } from "./effects.js";
import { FactoryCall } from "./factory-calls.js";
import type { AssertionRegion, SimpleElementRegion, TermRegion } from "./grammar.js";
import { isElement, isFloating } from "./shape.js";

/** How a branch begins. */
export interface Lead {
  /** From the branch down to the field. */
  readonly route: readonly TermRegion[];
  readonly field: SimpleElementRegion;
  readonly assertion: AssertionRegion;
  /** It depends on the field's value alone. */
  readonly test: Expression;
}

/** Branches in a row, from the one at `first`. */
export interface LikeBranches {
  readonly first: number;
  readonly leads: readonly Lead[];
}

/** With fewer, a look-up saves nothing. */
export const FEWEST = 3;

function testsValueAlone(test: Expression): boolean {
  const { paths, variables, usesOccursIndex, usesData } = test;
  if (paths.length === 0 || variables.length > 0 || usesOccursIndex || usesData || isObservable(test)) return false;
  return paths.every(({ up, steps, asks }) => up + steps.length === 0 && /^(value|checkConstraints)$/.test(asks));
}

function leadAt(field: SimpleElementRegion, route: readonly TermRegion[]): Lead | undefined {
  const { assertions, setVariables } = field.statements;
  const assertion = assertions.at(0);
  if (assertion?.test.kind !== "expression" || assertion.recoverable || setVariables.length > 0) return undefined;
  if (assertion.message && assertion.message.constant === undefined) return undefined;
  // A look-up cannot tell 0 from -0.
  if (field.type === "float" || field.type === "double") return undefined;
  const test = assertion.test.expression;
  return testsValueAlone(test) ? { route, field, assertion, test } : undefined;
}

function leadOf(term: TermRegion | undefined, above: readonly TermRegion[] = []): Lead | undefined {
  if (!term || term.kind === "calculated" || term.kind === "choice") return undefined;
  const route = [...above, term];
  const { assertions, setVariables, newVariableInstances } = term.statements;
  if (!isElement(term)) {
    const hasStatements = assertions.length + setVariables.length + newVariableInstances.length > 0;
    const isInOrder = term.ordered && !term.terms.some(isFloating);
    return isInOrder && !term.layer && !hasStatements ? leadOf(term.terms[0], route) : undefined;
  }
  if (term.occurs.kind !== "scalar" || assertions.some(({ test }) => test.kind === "pattern")) return undefined;
  return term.kind === "simple" ? leadAt(term, route) : leadOf(term.content.group, route);
}

/** The members of regions that have no say in how a branch is read up to its test: they name, hold or unparse. */
const immaterial = new Set([
  ...["location", "declaration", "row", "offset", "hidden", "characters"],
  ...["statements", "terms", "group", "elements", "closed", "index"],
  ...["fillByte", "outputNewLine", "outputValueCalc", "padding", "truncation"],
]);

const isPlainData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

/** False where it cannot tell. */
function isAlike(one: unknown, other: unknown, ignored = immaterial): boolean {
  if (Object.is(one, other)) return true;
  if (one instanceof FactoryCall && other instanceof FactoryCall)
    return one.factory === other.factory && isAlike(one.settings, other.settings, new Set());
  if (!isPlainData(one) || !isPlainData(other)) return false;
  if ("tree" in one) return one.constant !== undefined && one.constant === other.constant;
  if (one.prefixType !== other.prefixType) return false;
  return Object.keys({ ...one, ...other }).every((key) => ignored.has(key) || isAlike(one[key], other[key], ignored));
}

export function likeBranchesIn(branches: readonly TermRegion[]): LikeBranches[] {
  const rows: { first: number; leads: Lead[] }[] = [];
  for (const [index, branch] of branches.entries()) {
    const lead = leadOf(branch);
    if (!lead) continue;
    const row = rows.at(-1);
    const follows = row && row.first + row.leads.length === index && isAlike(row.leads[0].route, lead.route);
    if (follows) row.leads.push(lead);
    else rows.push({ first: index, leads: [lead] });
  }
  return rows.filter(({ leads }) => leads.length >= FEWEST);
}
