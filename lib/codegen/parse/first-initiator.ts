// Most alternatives in a tagged format fail on their first initiator. Looking for it before anything else saves the
// mark, the call of a function and the backtrack.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { FactoryCall } from "../../regions/factory-calls.js";
import type { TermRegion } from "../../regions/grammar.js";
import { isElement, isFloating } from "../../regions/shape.js";
import { js, nothing, type Code } from "../code.js";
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

/** The initiator that one occurrence of a term must start with. */
export interface FirstInitiator {
  readonly initiator: FactoryCall<"delimiters">;
  /** The term that has it, and that term's context. */
  readonly location: SourceLocation;
  readonly context: ParseContext;
  /** The id of that term's element, less that of the element around the term. */
  readonly offset: number;
  /** Sets the index of each array on the way. */
  readonly indexes: readonly Code[];
}

/** Undefined unless it is constant, and the term can do nothing before it looks for it. */
export function firstInitiator(outer: ParseContext, term: TermRegion): FirstInitiator | undefined {
  const { plan, grammar } = outer.unit;
  if (outer.bitInByte !== 0 || plan.positions || plan.recover || grammar.bitOrders.size > 1) return undefined;
  let { depth } = outer;
  let offset = 0;
  const indexes: Code[] = [];
  for (let part: TermRegion | undefined = term; part && startsPlainly(part); part = firstPart(part)) {
    if (part !== term && !isRequired(part)) break;
    if (isElement(part)) offset += part.offset;
    if (isElement(part) && part !== term && part.row.isArray) {
      depth = depth.plus(1);
      indexes.push(js`index[${depth.code()}] = 1;`);
    }
    const { initiator } = part.framing;
    if (!initiator) continue;
    const context = { ...outer, id: outer.id.plus(offset), depth };
    return initiator.isConstant ? { initiator, location: part.location, context, offset, indexes } : undefined;
  }
  return undefined;
}

/**
 * Runs `otherwise` if the data lacks the initiator that one occurrence of the term must start with.
 * @param outer the context of the term, with the index of its occurrence already set
 */
export function unlessInitiated(outer: ParseContext, term: TermRegion, otherwise: Code): Code {
  const first = firstInitiator(outer, term);
  if (!first) return nothing;
  const { initiator, location, context: c, indexes } = first;
  const { context, value } = alone(c, initiator);
  const found = awaited(c, "found", context.scope.peek(c.r));
  const failure = noteFailure(c, "DELIMITER_NOT_FOUND", "", location, value);
  return js`${found.code}\nif (${found.value} < 0) { ${indexes} ${failure} ${marks.backtracks}++; ${otherwise} }`;
}
