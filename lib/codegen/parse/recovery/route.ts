// The way from the root to a record, and what it says of recovery there.
import type { ElementRegion, TermRegion } from "../../../regions/grammar.js";
import { elementsOf, isElement, isFloating, mayBeMissing, isSpeculated } from "../../../regions/shape.js";

/** Elements and model groups, from the root to the record. */
export type Route = readonly TermRegion[];

/** @param id of the record, less that of the element, or of the element that holds the group */
export function routeTo(term: TermRegion, id: number): Route {
  if (isElement(term)) return id === 0 || term.kind !== "complex" ? [term] : [term, ...routeTo(term.content.group, id)];
  const holds = ({ offset, row }: ElementRegion): boolean => id >= offset && id < offset + row.size;
  const child = term.terms.find((each) => elementsOf(each).some(holds))!;
  return [term, ...routeTo(child, isElement(child) ? id - child.offset : id)];
}

/** The terms that come before the next step of the route, within this one. */
export function termsBefore(route: Route, step: number): readonly TermRegion[] {
  const term = route[step];
  return term.kind === "sequence" ? term.terms.slice(0, term.terms.indexOf(route[step + 1])) : [];
}

function hasOwnMark(term: TermRegion): boolean {
  if (term.kind !== "calculated" && term.framing.initiator) return true;
  return term.statements.assertions.some(({ recoverable }) => !recoverable);
}

/** Whether an occurrence shows what it is, by an initiator or an assertion that it cannot be without. */
export function isMarked(term: TermRegion): boolean {
  if (hasOwnMark(term)) return true;
  if (isElement(term)) return term.kind === "complex" && isMarked(term.content.group);
  if (term.kind === "choice") return term.terms.every(isMarked);
  return term.terms.some((child) => !(isElement(child) && mayBeMissing(child)) && isMarked(child));
}

/** What it takes to trust the record's place, while a point of uncertainty around its array is open. */
export function evidenceNeeded(route: Route): "nothing" | "goodRecord" | "resolution" {
  const around = route.slice(0, -1);
  const hasOthers = (term: TermRegion, step: number): boolean =>
    term.kind === "choice" && !term.dispatch && term.terms.at(-1) !== route[step + 1];
  if (around.some(hasOthers)) return "resolution";
  const optional = around.findLastIndex((term) => isElement(term) && isSpeculated(term));
  const vouches = (term: TermRegion, step: number): boolean =>
    step >= optional &&
    ((term.kind !== "calculated" && term.framing.initiator !== undefined) || termsBefore(route, step).some(isMarked));
  return optional < 0 || around.some(vouches) ? "nothing" : "goodRecord";
}

/** Why no record on this route can be skipped, if that is so. */
export function obstacle(route: Route): string | undefined {
  for (const term of route) {
    if (term.kind !== "sequence") continue;
    if (term.layer) return "it lies in a layer, whose bytes are not those of the input";
    if (!term.ordered || term.terms.some(isFloating)) return "it lies in a sequence whose elements come in any order";
  }
  return undefined;
}
