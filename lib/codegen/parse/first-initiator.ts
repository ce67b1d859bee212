// Most alternatives in a tagged format fail on their first initiator. Looking for it before anything else saves the
// mark, the call of a function and the backtrack.
import type { TermRegion } from "../../regions/grammar.js";
import { isElement, isFloating } from "../../regions/shape.js";
import { js, nothing, when, type Code } from "../code.js";
import { nilPolicy } from "./element-delimiters.js";
import { awaited, noteFailure, type ParseContext } from "./context.js";
import { alone } from "./framing.js";
import { marks } from "./state.js";

/** Whether nothing can happen, or fail in another way, between the start of the term and its initiator or content. */
function startsPlainly(term: TermRegion): term is Exclude<TermRegion, { kind: "calculated" }> {
  if (term.kind === "calculated" || term.framing.leadingSkip > 0 || 8 % term.framing.alignment !== 0) return false;
  const { assertions, setVariables, newVariableInstances } = term.statements;
  if (!isElement(term)) return assertions.length + setVariables.length + newVariableInstances.length === 0;
  const mayLackInitiator = term.empty?.delimiters.initiator === false || nilPolicy(term)?.initiator === false;
  return !mayLackInitiator && assertions.every(({ test }) => test.kind !== "pattern");
}

function firstPart(term: Exclude<TermRegion, { kind: "calculated" }>): TermRegion | undefined {
  if (term.framing.terminator && !term.framing.terminator.isConstant) return undefined;
  if (term.kind === "complex") return term.length.kind === "implicit" && !term.nil ? term.content.group : undefined;
  if (term.kind !== "sequence" || !term.ordered || term.layer || term.separator || term.terms.some(isFloating))
    return undefined;
  return term.terms[0];
}

function isRequired(term: TermRegion): boolean {
  return !isElement(term) || (/scalar|fixed|implicit/.test(term.occurs.kind) && term.declaration.minOccurs > 0);
}

/**
 * Runs `otherwise` if the data lacks the initiator that one occurrence of the term must start with.
 * @param outer the context of the term, with the index of its occurrence already set
 */
export function unlessInitiated(outer: ParseContext, term: TermRegion, otherwise: Code): Code {
  const { plan, grammar } = outer.unit;
  if (outer.bitInByte !== 0 || plan.positions || plan.recover || grammar.bitOrders.size > 1) return nothing;
  let c = outer;
  const indexes: Code[] = [];
  for (let part: TermRegion | undefined = term; part && startsPlainly(part); part = firstPart(part)) {
    if (part !== term && !isRequired(part)) break;
    if (isElement(part)) c = { ...c, id: c.id.plus(part.offset) };
    if (isElement(part) && part !== term && part.row.isArray) {
      c = { ...c, depth: c.depth.plus(1) };
      indexes.push(js`index[${c.depth.code()}] = 1;`);
    }
    const { initiator } = part.framing;
    if (!initiator) continue;
    return when(initiator.isConstant, () => {
      const { context, value } = alone(c, initiator);
      const found = awaited(c, "found", context.scope.peek(c.r));
      const failure = noteFailure(c, "DELIMITER_NOT_FOUND", "", part.location, value);
      return js`${found.code}\nif (${found.value} < 0) { ${indexes} ${failure} ${marks.backtracks}++; ${otherwise} }`;
    });
  }
  return nothing;
}
