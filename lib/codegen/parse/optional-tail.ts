// §14.2: once the separator before an optional element is missing, so is that of each optional element after it.
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement, isSpeculated } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, when, type Code } from "../code.js";
import { dataOf } from "../references.js";
import type { ParseContext } from "./context.js";
import { endArray, startArray } from "./output.js";
import type { Separation } from "./separators.js";
import { p } from "./state.js";

/** With fewer, trying each costs no more. */
const FEWEST = 3;

/** The elements from `terms[first]` on that need only their separator to be missing to have no occurrence. */
export function optionalsAt(
  { unit, view }: ParseContext,
  terms: readonly TermRegion[],
  first: number,
  separation: Separation,
): ElementRegion[] {
  const elements: ElementRegion[] = [];
  if (separation.isPostfix || (unit.plan.split && view.id !== undefined)) return elements;
  for (let at = first; at < terms.length; at++) {
    const term = terms[at];
    if (!isElement(term) || !isSpeculated(term) || term.declaration.minOccurs > 0 || separation.demandsAll(term)) break;
    elements.push(term);
  }
  return elements.length < FEWEST ? [] : elements;
}

/** @param emit gives the code of one of them, which runs `ifUnseparated` where it finds no separator */
export function emitOptionals(
  c: ParseContext,
  elements: readonly ElementRegion[],
  separation: Separation,
  emit: (at: number, ifUnseparated: Code) => Code,
): Code {
  const { unit } = c;
  const [label, tried] = [unit.names.next("optionals"), unit.names.next("tried")];
  const attempts = elements.map(
    (_, at) => js`${emit(at, js`${tried} = ${at + 1};`)}\nif (${tried} !== 0) break ${label};`,
  );
  const site = separation.missingSite(c);
  const failures = elements.map(({ offset }) => [site, offset] as const);
  const series = unit.constant("series", dataOf<contract.FailureSeries>({ areBranches: false, failures }));
  const emptyArrays = elements.map((element, at) =>
    when(
      element.row.isArray,
      () => js`if (${tried} <= ${at}) {
index[${c.depth.plus(1).code()}] = 1;
${startArray(c, element)}
${endArray(c, element, js`0`)}
}`,
    ),
  );
  return js`let ${tried} = 0;
${label}: {
${attempts}
}
if (${tried} !== 0) {
${emptyArrays}
${p.failAlike(series, tried, elements.length, c.id.code())};
}`;
}
