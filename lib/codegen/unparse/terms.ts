// The children of a sequence, one after another. Formats such as HL7 have many optional ones, of which few occur.
import type { TermRegion } from "../../regions/grammar.js";
import { isElement } from "../../regions/shape.js";
import { END } from "../../runtime/contract/index.js";
import { js, when, type Code } from "../code.js";
import { peek, type UnparseContext } from "./context.js";
import { inOwnFunction, ownWeight, PART_TERMS } from "./functions.js";
import { emitTerm } from "./groups.js";
import { unseparated, type Separating } from "./occurrences.js";
import { slotOf } from "./retained.js";
import { head } from "./state.js";

/** With fewer optional children at the end of a sequence, it is as quick to look for each. */
const LEAST_SKIPPED = 3;

interface Child {
  readonly term: TermRegion;
  readonly separating: Separating;
  /** Whether nothing is left to do if the parent ends before it. */
  readonly endsWithParent: boolean;
}

/** Whether nothing is written, checked or made known for a term that the infoset lacks. */
function leavesNoTrace(c: UnparseContext, term: TermRegion, { keepsPlace }: Separating): boolean {
  if (!isElement(term) || term.row.hidden || keepsPlace || slotOf(c, term)) return false;
  const { minOccurs, maxOccurs } = term.declaration;
  return minOccurs === 0 && maxOccurs > 0 && /implicit|parsed|expression/.test(term.occurs.kind);
}

function inline(c: UnparseContext, children: readonly Child[], emit: (child: Child, index: number) => Code): Code {
  if (!children.some(({ endsWithParent }) => endsWithParent)) return js`${children.map(emit)}`;
  const label = c.unit.names.next("children");
  const leave = js`${peek(c)}\nif (${head.kind} === ${END}) break ${label};\n`;
  const steps = children.map((child, index) => js`${when(child.endsWithParent, () => leave)}${emit(child, index)}`);
  return js`${label}: {\n${steps}\n}`;
}

/** Cuts the children into parts that are each small enough for a function. */
function partsOf(children: readonly Child[]): Child[][] {
  const parts: Child[][] = [];
  let room = 0;
  for (const child of children) {
    const weight = ownWeight(child.term);
    if (weight > room) {
      parts.push([]);
      room = PART_TERMS;
    }
    parts.at(-1)!.push(child);
    room -= weight;
  }
  return parts;
}

/**
 * @param separatings one for each term, in a sequence with a separator
 * @param locals the variables that those name
 */
export function emitTerms(
  c: UnparseContext,
  terms: readonly TermRegion[],
  separatings = terms.map(() => unseparated),
  locals: readonly Code[] = [],
): Code {
  const optionalFrom = terms.findLastIndex((term, index) => !leavesNoTrace(c, term, separatings[index])) + 1;
  const skips = terms.length - optionalFrom >= LEAST_SKIPPED;
  const children = terms.map((term, index) => ({
    term,
    separating: separatings[index],
    endsWithParent: skips && index >= optionalFrom,
  }));
  const each = (at: UnparseContext, part: readonly Child[]): Code =>
    inline(at, part, ({ term, separating }) => emitTerm(at, term, separating));
  const parts = partsOf(children);
  if (parts.length <= 1) return each(c, children);
  const call = (part: readonly Child[]): Code =>
    inOwnFunction(
      c,
      part.map(({ term }) => term),
      locals,
      (inner) => each(inner, part),
    );
  return inline(
    c,
    parts.map(([first]) => first),
    (_, index) => call(parts[index]),
  );
}
