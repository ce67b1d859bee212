// How the unparser is cut into functions. V8 makes slow code of a generator, and needs much memory to do so. So a content
// has a plain function for when all of it is in the queue, and a generator only for an occurrence that the input cuts.
import type { ComplexElementRegion, TermRegion } from "../../regions/grammar.js";
import { elementsOf, isElement, weight } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { join, js, when, YIELD, type Code } from "../code.js";
import { typed } from "../references.js";
import { hasFewCopies } from "../sharing.js";
import type { Ancestor, UnparseContext } from "./context.js";
import { holdsBlobs } from "./facts.js";
import { emitGroup } from "./groups.js";
import { prologue, q, u } from "./state.js";

/** V8 does not optimise very large functions, and a call costs about as much as a few fields. */
export const FUNCTION_TERMS = 80;
const INLINE_TERMS = 40;
/** A model group with more terms than this is cut into several functions. */
export const PART_TERMS = 24;
/** Content of this weight takes about as much code as a call of it would. */
const CALL_TERMS = 4;

/** The contents of complex elements are not counted. */
export function ownWeight(term: TermRegion): number {
  return isElement(term) ? 1 : term.terms.reduce((sum, child) => sum + ownWeight(child), 1);
}

/** What a function takes inline, before the contents of its complex elements. */
const inlineWeight = (terms: readonly TermRegion[]): number =>
  terms.reduce((sum, term) => sum + Math.min(ownWeight(term), PART_TERMS), 0);

const localsOf = (ancestors: readonly Ancestor[]): Code[] =>
  ancestors.flatMap(({ item, children }) => [item ?? [], children ?? []].flat());

/** Defines a function for some terms. Its parameters are `u, out, base, scope, box` and the locals. */
function define(
  outer: Omit<UnparseContext, "scope" | "box" | "budget">,
  hint: string,
  terms: readonly TermRegion[],
  locals: readonly Code[],
  body: (c: UnparseContext) => Code,
): Code {
  const budget = { terms: FUNCTION_TERMS - inlineWeight(terms) };
  const inner = { ...outer, scope: typed<contract.Scope>(js`scope`), box: js`box`, budget };
  const parameters = join([js`u, out, base, scope, box`, ...locals]);
  const star = when(!outer.atHand, () => js`*`);
  return outer.unit.defineFunction(
    hint,
    (own) => js`function${star} ${own}(${parameters}) {\n${prologue}\n${body(inner)}\n}`,
  );
}

function invoke(c: UnparseContext, name: Code, base: Code, locals: readonly Code[]): Code {
  const callee = c.atHand ? name : js`${YIELD}* ${name}`;
  return js`${callee}(${join([js`u, out`, base, c.scope, c.box, ...locals])});`;
}

/**
 * Moves the code of a part of a large model group to a function, which is generated only if it is called.
 * @param named the variables that the code names, besides those of the context
 */
export function inOwnFunction(
  c: UnparseContext,
  terms: readonly TermRegion[],
  named: readonly Code[],
  emit: (c: UnparseContext) => Code,
): Code {
  const locals = [...localsOf(c.ancestors), ...named, ...(c.trailingIn ? [c.trailingIn] : [])];
  const hint = elementsOf(terms[0]).at(0)?.row.name ?? "group";
  return invoke(c, define(c, hint, terms, locals, emit), js`base`, locals);
}

function call(c: UnparseContext, { content, row }: ComplexElementRegion): Code {
  const { unit, atHand } = c;
  const ancestors = content.closed ? [{ ...c.ancestors.at(-1)!, item: undefined }] : c.ancestors;
  const locals = localsOf(ancestors);
  const functions = atHand ? unit.atHandFunctions : unit.waitingFunctions;
  if (!functions.has(content)) {
    const body = (inner: UnparseContext): Code => js`${u.base} = base;\n${emitGroup(inner, content.group)}`;
    functions.set(content, define({ unit, ancestors, offset: 0, atHand }, row.name, [content.group], locals, body));
  }
  return js`${invoke(c, functions.get(content)!, js`base + ${c.offset}`, locals)}\n${u.base} = base;`;
}

const isTiny = ({ content }: ComplexElementRegion): boolean => weight(content.group) <= CALL_TERMS;

/** For an element whose children may or may not be in the queue: statements that find out, before it is entered. */
export function askWhole(
  c: UnparseContext,
  element: ComplexElementRegion,
  present: Code,
): { name: Code; code: Code } | undefined {
  if (c.atHand || element.row.hidden || isTiny(element) || holdsBlobs(element)) return undefined;
  const name = c.unit.names.next("whole");
  const code = js`let ${name} = !${present} || ${q.isWhole()};
if (!${name} && ${q.wantsTurn()}) { ${YIELD}; ${name} = ${q.isWhole()}; }\n`;
  return { name, code };
}

/** @param whole from `askWhole` */
export function childrenOf(outer: UnparseContext, element: ComplexElementRegion, whole: Code | undefined): Code {
  if (whole) {
    // The root is resumed for each record that comes, so it is spared a generator of its own.
    const waiting = outer.ancestors.length === 1 ? emitGroup(outer, element.content.group) : call(outer, element);
    return js`if (${whole}) {\n${call({ ...outer, atHand: true }, element)}\n} else {\n${waiting}\n}`;
  }
  const c = element.row.hidden && !holdsBlobs(element) ? { ...outer, atHand: true } : outer;
  const { group } = element.content;
  const terms = weight(group);
  const fits = terms <= Math.min(INLINE_TERMS, c.budget.terms) && hasFewCopies(c.unit.uses, element.content);
  if (!fits) return call(c, element);
  c.budget.terms -= terms;
  return emitGroup({ ...c, budget: { terms } }, group);
}
