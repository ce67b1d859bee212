// How the parser is cut into functions. V8 does not optimise a very large one, and the memory that it takes to optimise
// one grows faster than its size; but a call costs as much as several fields.
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement } from "../../regions/shape.js";
import { join, js, Local, when, YIELD, type Code } from "../code.js";
import { giveUp, starved, type ParseContext } from "./context.js";
import type { Occurrence } from "./simple.js";
import { p, prologue } from "./state.js";

/** The weight of the terms that one function should hold. */
export const FUNCTION_TERMS = 80;

/** Content of this weight takes about as much code as a call of it would. */
export const CALL_TERMS = 4;

/** In fields of fixed length, which take the least code. The contents of complex elements are not counted. */
export function ownWeight(term: TermRegion): number {
  if (!isElement(term)) {
    const separators = (term.kind === "sequence" ? term.separator : !term.dispatch) ? 2 * term.terms.length : 0;
    return term.terms.reduce((sum, child) => sum + ownWeight(child), 1 + separators);
  }
  const { assertions, setVariables } = term.statements;
  let own = 1 + 2 * (assertions.length + setVariables.length);
  if (term.kind !== "calculated") own += (term.empty ? 2 : 0) + (term.nil ? 2 : 0) + (term.framing.initiator ? 2 : 0);
  if (term.kind === "simple" && "converter" in term.content.representation)
    own += term.content.representation.converter ? 2 : 0;
  return term.occurs.kind === "scalar" ? own : own + 4;
}

/** Where each function's share of a sequence's terms starts, and then where the last ends. */
export function partsOf(terms: readonly TermRegion[]): number[] {
  const starts = [0];
  let weight = 0;
  for (const [at, term] of terms.entries()) {
    if (weight >= FUNCTION_TERMS) {
      starts.push(at);
      weight = 0;
    }
    weight += ownWeight(term);
  }
  return [...starts, terms.length];
}

/** Whether the children of the innermost element may be shared out among functions. */
export const maySplit = ({ atHand, unit, view }: ParseContext): boolean =>
  !atHand && !(unit.plan.recover && view.id !== undefined);

/** Whether a group is so long that sharing it out is worth keeping its variables in an object. */
export const isVeryLong = (group: TermRegion): boolean => ownWeight(group) > 2 * FUNCTION_TERMS;

/** Gives `result` what a plain function returns, and leaves if that failed or gave up. */
export function plainCall(c: ParseContext, call: Code, result: Code, mayGiveUp = true): Code {
  return js`if ((${result} = ${call}) === false) { ${result} = undefined; ${c.exit} }
${when(mayGiveUp, () => js`if (${result} === ${starved(c)}) ${giveUp(c)}`)}`;
}

/**
 * Calls a function of its own for part of an element, which gives `value`. Variables keep their names in it.
 * @param uses code that names what it needs besides the context's variables
 */
export function inOwnFunction(
  c: ParseContext,
  { row }: ElementRegion,
  { value, required }: Occurrence,
  emit: (c: ParseContext) => Code,
  uses: readonly Code[] = [],
): Code {
  const used = js`${[
    c.r,
    c.scope,
    c.id.code(),
    c.depth.code(),
    c.initiated,
    js`${required}${c.memberList}`,
    ...c.ancestors.flatMap(({ node, measure }) => [node ?? [], measure ?? []].flat()),
    ...uses,
  ]}`;
  const parameters = join([p, ...[...used.names].filter((name) => name instanceof Local)]);
  const inner = { ...c, exit: js`return false;`, callsListeners: false, budget: { terms: FUNCTION_TERMS } };
  const name = c.unit.defineFunction(
    `parse_${row.name}`,
    (own) => js`function${when(!c.isPlain, () => js`*`)} ${own}(${parameters}) {
${prologue}
let ${value};
${emit(inner)}
return ${value};
}`,
  );
  if (c.isPlain) return plainCall(c, js`${name}(${parameters})`, value);
  return js`if ((${value} = ${YIELD}* ${name}(${parameters})) === false) { ${value} = undefined; ${c.exit} }`;
}
