import { buildChoice } from "./choices.js";
import { buildCalculated, buildComplex, buildSimple } from "./elements.js";
import { buildHidden, buildSequence } from "./sequences.js";

/**
 * Builds a term of a plan in a scope, which says what is around it:
 *
 * - `schema`: the definitions so far; `encoding`, `separators` and `variable`: those that are in force;
 * - `next`: see `isEnded`; `endsParent`: it is last in an element of specified length;
 * - `isSuppressible`: it is in a group that loses its separator if it has zero length (§14.2.3.2);
 * - `isRepeated`: it is within an array;
 * - `selectsBranch`: an unparser may need it in order to pick the branch of a choice.
 *
 * Gives the `term` with the features that it really has, its `xml`, the built terms that are its `parts`, an upper bound
 * `maxBytes` on its length, and `itemsAt(place)`, which draws its part of an infoset.
 */
export function buildTerm(term, scope) {
  const builders = {
    simple: buildSimple,
    complex: buildComplex,
    calculated: buildCalculated,
    sequence: buildSequence,
    hidden: buildHidden,
    choice: buildChoice,
  };
  return builders[term.kind](term, scope);
}
