// §9.2: Sequence and Choice, with their framing and statements.
import type { GroupRegion, TermRegion } from "../../regions/grammar.js";
import { isElement } from "../../regions/shape.js";
import { js, when, type Code } from "../code.js";
import { choiceContent } from "./choice.js";
import { site, type UnparseContext } from "./context.js";
import { Preamble, setVariables, withNewInstances } from "./evaluate.js";
import { delimiter, inScope, leadingAlignment, skip } from "./framing.js";
import { emitElement, unseparated } from "./occurrences.js";
import { sequenceContent } from "./sequence.js";

export function emitGroup(outer: UnparseContext, group: GroupRegion): Code {
  const { framing, statements, location } = group;
  const preamble = new Preamble(outer);
  const c = inScope(outer, framing.terminator, preamble);
  const here = site(c, location);
  const body = js`${setVariables(c, statements.setVariables)}
${leadingAlignment(c, framing)}${delimiter(c, framing.initiator, framing)}${preamble.statements}
${group.kind === "choice" ? choiceContent(c, group) : sequenceContent(c, group)}
${when(framing.terminator || framing.trailingSkip, () => here)}
${delimiter(c, framing.terminator, framing)}${skip(c, framing.trailingSkip, framing)}`;
  return js`{\n${here}\n${withNewInstances(c, statements.newVariableInstances, body)}\n}`;
}

export function emitTerm(c: UnparseContext, term: TermRegion, separating = unseparated): Code {
  return isElement(term)
    ? emitElement(c, term, separating)
    : separating.around(emitGroup({ ...c, trailingIn: separating.trailingIn ?? c.trailingIn }, term));
}
