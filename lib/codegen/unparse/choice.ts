// §15.1.3: the next element of the infoset picks the branch.
import { constantExpression } from "../../expressions/index.js";
import type { ChoiceRegion, ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement, mayBeMissing, mayTrail } from "../../regions/shape.js";
import { unsupplied } from "../../regions/terms.js";
import type * as contract from "../../runtime/contract/index.js";
import type { BranchStart } from "../../runtime/unparse/branches.js";
import { js, literal, when, type Code } from "../code.js";
import { typed } from "../references.js";
import { boxed } from "./content.js";
import { isNext, peek, site, type UnparseContext } from "./context.js";
import { inOwnFunction, ownWeight, PART_TERMS } from "./functions.js";
import { emitTerm } from "./groups.js";
import { closeSlots } from "./retained.js";
import { q, u } from "./state.js";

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

/** Up to this many names are compared in turn. */
const MOST_COMPARED = 12;

/** An expression for the index of the branch that the head of the queue starts. */
function pick({ unit }: UnparseContext, choice: ChoiceRegion): Code {
  const starts = choice.terms.flatMap((term, index) => firstElements(term).map((element) => ({ element, index })));
  const names = [...new Set(starts.map(({ element }) => element.row.name))];
  const fallback = defaultBranch(choice);
  const otherwise = fallback < 0 ? u.noBranch(unit.constant("names", literal(names))) : literal(fallback);
  if (starts.length <= MOST_COMPARED)
    return starts.reduceRight((rest, { element, index }) => js`${isNext(element)} ? ${index} : ${rest}`, otherwise);
  const table = literal(starts.map(({ element: { row }, index }): BranchStart => [row.name, row.namespace, index]));
  const known = typed<contract.Branches>(unit.constant("branches", new unit.helpers.Branches(table)));
  return js`${known.find(q)} ?? ${otherwise}`;
}

function branches(c: UnparseContext, choice: ChoiceRegion): Code {
  const { terms } = choice;
  const branch = (at: UnparseContext, term: TermRegion): Code => {
    const required = when(at.trailingIn && !mayTrail(term), () => js`${at.trailingIn!.required} = true;`);
    return js`${required}${closeSlots(at, choice, term)}\n${emitTerm(at, term)}`;
  };
  if (choice.hidden) return js`${branch(c, terms[Math.max(defaultBranch(choice), 0)])}\n${closeSlots(c, choice)}`;
  const isLarge = ownWeight(choice) > PART_TERMS;
  const cases = terms.map((term, index) => {
    const code = isLarge ? inOwnFunction(c, [term], [], (inner) => branch(inner, term)) : branch(c, term);
    return js`case ${index}: {\n${code}\nbreak;\n}`;
  });
  return js`${peek(c)}\nswitch (${pick(c, choice)}) {\n${cases}\n}\n${closeSlots(c, choice)}`;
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
