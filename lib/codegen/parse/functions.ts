// How the parser is cut into functions. V8 does not optimise a very large one, and the memory that it takes to optimise
// one grows faster than its size; but a call costs as much as several fields.
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement } from "../../regions/shape.js";
import { join, js, Local, YIELD, type Code } from "../code.js";
import type { ParseContext } from "./context.js";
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

/** The terms of a sequence, in as many parts as they need functions. */
export function partsOf(terms: readonly TermRegion[]): TermRegion[][] {
  const parts: TermRegion[][] = [[]];
  let weight = 0;
  for (const term of terms) {
    if (weight >= FUNCTION_TERMS) {
      parts.push([]);
      weight = 0;
    }
    parts.at(-1)!.push(term);
    weight += ownWeight(term);
  }
  return parts;
}

/** Calls a function of its own for part of an element, which gives `value`. Variables keep their names in it. */
export function inOwnFunction(
  c: ParseContext,
  { row }: ElementRegion,
  { value, required }: Occurrence,
  emit: (c: ParseContext) => Code,
): Code {
  const used = js`${[
    c.r,
    ...(c.constantScope ? [] : [c.scope]),
    c.id.code(),
    c.depth.code(),
    c.initiated,
    js`${required}`,
    ...c.ancestors.flatMap(({ node, measure }) => [node ?? [], measure ?? []].flat()),
  ]}`;
  const parameters = join([p, ...[...used.names].filter((name) => name instanceof Local)]);
  const inner = { ...c, exit: js`return false;`, budget: { terms: FUNCTION_TERMS } };
  const name = c.unit.defineFunction(
    `parse_${row.name}`,
    (own) => js`function* ${own}(${parameters}) {\n${prologue}\nlet ${value};\n${emit(inner)}\nreturn ${value};\n}`,
  );
  return js`if ((${value} = ${YIELD}* ${name}(${parameters})) === false) { ${value} = undefined; ${c.exit} }`;
}
