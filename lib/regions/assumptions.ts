// A variable that nothing sets has one value for the whole of a run. IBM's schemas take every encoding and byte order
// from such variables, so a grammar made for their values is much simpler, and its code much faster.
import type { Schema, Term, Variable } from "../schema/components.js";
import { isExpression } from "../schema/forms.js";
import type { Value } from "../values/types.js";

export type Assumptions = ReadonlyMap<Variable, string>;

function collectAssigned(term: Term, assigned: Set<Variable>, seen: Set<Term>): void {
  if (seen.has(term)) return;
  seen.add(term);
  for (const { variable } of [...term.setVariables, ...term.newVariableInstances]) assigned.add(variable);
  const content = term.kind === "element" && term.type.kind === "complex" ? [term.type.group] : [];
  const children = term.kind === "element" ? content : term.terms;
  for (const child of children) collectAssigned(child, assigned, seen);
}

/** The string variables that no statement assigns. A layer still might: see `Grammar.mutableVariables`. */
export function steadyVariables({ root, variables }: Schema): Variable[] {
  const assigned = new Set<Variable>();
  collectAssigned(root, assigned, new Set());
  return variables.filter((each) => each.type === "string" && each.direction === "both" && !assigned.has(each));
}

/** @param external the user's values, by index */
export function assumptionsFor(steady: readonly Variable[], external: readonly (Value | undefined)[]): Assumptions {
  const plainDefault = ({ defaultValue: text }: Variable): string | undefined =>
    text && !isExpression(text) && !text.value.includes("{") ? text.value : undefined;
  const values = steady.map((variable) => [variable, external[variable.index] ?? plainDefault(variable)] as const);
  return new Map(values.filter((entry): entry is [Variable, string] => typeof entry[1] === "string"));
}
