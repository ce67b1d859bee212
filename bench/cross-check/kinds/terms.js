// Questions about a generated term, for telling whether it can cause a difference.
import { isSpeculative, minOccursOf } from "../../../test/generator/occurrences.js";

export const isGroup = ({ kind }) => kind === "sequence" || kind === "choice";
export const isScanned = ({ kind, length }) => kind === "simple" && length === "delimited";
export const mayBeEmpty = ({ empty, nil }) => empty || nil === "empty";
const mayBeMissing = (term) => term.occurs && minOccursOf(term) === 0;

export function mayHaveNoLength(term) {
  if (term.kind === "calculated") return true;
  if ((term.initiator || term.terminator) && !term.nilDelimiters && !term.emptyDelimiters) return false;
  if (term.kind === "simple") return mayBeEmpty(term);
  const mayVanish = (child) => mayBeMissing(child) || mayHaveNoLength(child);
  return term.kind === "choice" ? term.children.some(mayVanish) : term.children.every(mayVanish);
}

export const isWithinBranch = ({ parent }) => isGroup(parent) && (parent.kind === "choice" || isWithinBranch(parent));
export const isPositional = (term) => term?.kind === "sequence" && term.policy !== undefined;
export const hasRequiredOccurrences = (term) => term.occurs && (minOccursOf(term) > 0 || term.occurs === "counted");
export const isFirstUnder = (policy, term) => term.parent.policy === policy && term.parent.children[0] === term;
export const isOptionalInPosition = (term) => isSpeculative(term) && isPositional(term.parent);
