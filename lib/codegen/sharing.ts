// Whether the code of a content is repeated at each of its uses, or is one function that they share.
import type { ComplexContent, ElementRegion } from "../regions/grammar.js";
import { weight } from "../regions/shape.js";

/** How many elements have each content. */
export type Uses = ReadonlyMap<ComplexContent, number>;

/** The terms that the copies of one content may add. It keeps the code of a big format, such as EDIFACT, in bounds. */
const MOST_COPIED_TERMS = 64;

export function countUses(element: ElementRegion, uses = new Map<ComplexContent, number>()): Uses {
  if (element.kind !== "complex") return uses;
  const count = uses.get(element.content) ?? 0;
  uses.set(element.content, count + 1);
  if (count === 0) for (const child of element.content.elements) countUses(child, uses);
  return uses;
}

export function hasFewCopies(uses: Uses, content: ComplexContent): boolean {
  return (uses.get(content)! - 1) * weight(content.group) <= MOST_COPIED_TERMS;
}
