// How the parser is cut into functions. V8 does not optimise a very large one, and the memory that it takes to optimise
// one grows faster than its size; but a call costs as much as several fields.
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement } from "../../regions/shape.js";
import { Code, join, js } from "../code.js";
import type { Frame } from "./frame.js";
import type { Occurrence } from "./simple.js";

/** The weight of the terms that one function should hold. */
export const FUNCTION_TERMS = 80;

/** Content of this weight takes about as much code as a call of it would. */
export const CALL_TERMS = 4;

export const prologue = js`const { events: q, marks, variables, index } = p, { slots } = q;`;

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

/** The terms of a sequence, in as many stretches as they need functions. */
export function stretchesOf(terms: readonly TermRegion[]): TermRegion[][] {
  const stretches: TermRegion[][] = [[]];
  let weight = 0;
  for (const term of terms) {
    if (weight >= FUNCTION_TERMS) {
      stretches.push([]);
      weight = 0;
    }
    stretches.at(-1)!.push(term);
    weight += ownWeight(term);
  }
  return stretches;
}

/** Calls a function of its own for part of an element, which gives `value`. Variables keep their names in it. */
export function outlined(
  f: Frame,
  { row }: ElementRegion,
  { value, required }: Occurrence,
  emit: (f: Frame) => Code,
): Code {
  const used = js`${[
    f.r,
    ...(f.constantScope ? [] : [f.scope]),
    f.id.code(),
    f.depth.code(),
    f.initiated,
    js`${required}`,
    ...f.ancestors.flatMap(({ node, measure }) => [node ?? [], measure ?? []].flat()),
  ]}`;
  const variables = new Set(used.text.match(/\b(r|scope|id|depth|\w+_\d+)\b/g));
  const parameters = join([js`p`, ...[...variables].map((name) => new Code(name))]);
  const inner = { ...f, exit: js`return false;`, budget: { terms: FUNCTION_TERMS } };
  const name = f.unit.defineFunction(
    `parse_${row.name}`,
    (own) => js`function* ${own}(${parameters}) {\n${prologue}\nlet ${value};\n${emit(inner)}\nreturn ${value};\n}`,
  );
  return js`if ((${value} = yield* ${name}(${parameters})) === false) { ${value} = undefined; ${f.exit} }`;
}
