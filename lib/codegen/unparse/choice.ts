// §15.1.3: the next element of the infoset picks the branch.
import { constantExpression } from "../../expressions/index.js";
import type { ChoiceRegion, ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement, mayBeMissing, mayTrail } from "../../regions/shape.js";
import { unsupplied } from "../../regions/terms.js";
import { join, js, literal, when, type Code } from "../code.js";
import { boxed } from "./content.js";
import { isNext, peek, site, type UnparseContext } from "./context.js";
import { emitTerm } from "./groups.js";
import { closeSlots } from "./retained.js";
import { u } from "./state.js";

/** The elements that a term's part of the infoset can start with. */
function firstElements(term: TermRegion): ElementRegion[] {
  if (isElement(term)) return term.row.hidden ? [] : [term];
  const stop = term.kind === "choice" ? -1 : term.terms.findIndex((child) => unsupplied(child));
  return term.terms.slice(0, stop < 0 ? undefined : stop + 1).flatMap(firstElements);
}

/** Whether a term adds nothing to the infoset but hidden and computed elements. */
function needsNoElement(term: TermRegion): boolean {
  if (isElement(term)) {
    if (term.kind === "calculated") return false;
    return term.row.hidden || mayBeMissing(term) || (term.kind === "simple" && term.outputValueCalc !== undefined);
  }
  return term.kind === "choice" ? term.terms.some(needsNoElement) : term.terms.every(needsNoElement);
}

/** §9.4.3.2: the branch for an infoset that names none. */
function defaultBranch({ terms }: ChoiceRegion): number {
  const supplied = terms.map((term) => !unsupplied(term));
  const empty = terms.findIndex((term, index) => supplied[index] && needsNoElement(term));
  return empty >= 0 ? empty : supplied.indexOf(true);
}

function branches(c: UnparseContext, choice: ChoiceRegion): Code {
  const { terms } = choice;
  const branch = (term: TermRegion): Code => {
    const required = when(c.trailingIn && !mayTrail(term), () => js`${c.trailingIn!.required} = true;`);
    return js`${required}${closeSlots(c, choice, term)}\n${emitTerm(c, term)}`;
  };
  const fallback = defaultBranch(choice);
  if (choice.hidden) return js`${branch(terms[Math.max(fallback, 0)])}\n${closeSlots(c, choice)}`;
  const firsts = terms.map(firstElements);
  const picked = c.unit.names.next("branch");
  const tests = firsts.flatMap((elements, index) =>
    elements.length === 0 ? [] : [js`if (${join(elements.map(isNext), " || ")}) ${picked} = ${index}; else`],
  );
  const names = [...new Set(firsts.flat().map(({ row }) => row.name))];
  return js`${peek(c)}
let ${picked};
${tests} ${fallback < 0 ? js`${u.noBranch(literal(names))};` : js`${picked} = ${fallback};`}
switch (${picked}) {
${terms.map((term, index) => js`case ${index}: {\n${branch(term)}\nbreak;\n}`)}
}
${closeSlots(c, choice)}`;
}

export function choiceContent(c: UnparseContext, choice: ChoiceRegion): Code {
  const { length, location, framing } = choice;
  if (length === undefined) return branches(c, choice);
  const explicit = {
    kind: "explicit",
    value: constantExpression(length / 8, "count", location),
    units: "bytes",
  } as const;
  return boxed(
    c,
    explicit,
    undefined,
    framing,
    undefined,
    (box) => js`${branches({ ...c, box }, choice)}\n${site(c, location)}`,
  );
}
