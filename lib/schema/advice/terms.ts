// Questions about terms that leave their properties unused and unchecked.
import type { PrimitiveType } from "../../values/types.js";
import type { Term } from "../components.js";

export const valueOf = ({ properties }: Term, name: string): string | undefined => properties.peek(name)?.value;

export function childrenOf(term: Term): readonly Term[] {
  if (term.kind !== "element") return term.terms;
  return term.type.kind === "complex" ? [term.type.group] : [];
}

/** The term and all those in it, in schema order. One that is shared comes once. */
export function termsWithin(outermost: Term): Term[] {
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (seen.has(term)) return;
    seen.add(term);
    childrenOf(term).forEach(visit);
  };
  visit(outermost);
  return [...seen];
}

export const isCalculated = (term: Term): boolean => valueOf(term, "inputValueCalc") !== undefined;

/** The type of a simple element whose own properties give its representation. */
export function representedType(term: Term): PrimitiveType | undefined {
  if (term.kind !== "element" || term.type.kind !== "simple") return undefined;
  return isCalculated(term) || valueOf(term, "repType") ? undefined : term.type.primitive;
}
