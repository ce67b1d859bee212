// Calls the functions for the content of a complex element: a plain one, which gives up where it would have to wait,
// and a generator, which takes over if it does. See lib/runtime/parse/restart.ts.
import type { ComplexContent, ComplexElementRegion } from "../../regions/grammar.js";
import { join, js, when, YIELD, type Code } from "../code.js";
import { rt } from "../references.js";
import { Relative, starved, type Ancestor, type Callee, type ParseContext } from "./context.js";
import { FUNCTION_TERMS, plainCall } from "./functions.js";
import { checkpoint } from "./retained.js";
import { p, parameters, prologue } from "./state.js";

/** Sets `result` to the plain object, or else to `true`. */
type EmitContent = (c: ParseContext, content: ComplexContent, result: Code) => Code;

/** Code that knows its delimiters is quicker, so a content has a function for each of the first few scopes. */
const MOST_SCOPES = 3;

function knowsScope({ unit, scope, constantScope }: ParseContext, content: ComplexContent): boolean {
  if (!constantScope) return false;
  const known = unit.scopes.get(content) ?? new Set<string>();
  unit.scopes.set(content, known);
  if (known.size < MOST_SCOPES) known.add(scope.text);
  return known.has(scope.text);
}

const reachedBy = (c: ParseContext, { closed }: ComplexContent): readonly Ancestor[] =>
  closed ? c.ancestors.slice(-1) : c.ancestors;

function nodesFor(c: ParseContext, content: ComplexContent): Code[] {
  return reachedBy(c, content).flatMap(({ node, measure }) =>
    [node ?? [], content.closed ? [] : (measure ?? [])].flat(),
  );
}

/** Calls with the same key can share a function. */
function keyOf(c: ParseContext, content: ComplexContent, scope: string | undefined): string {
  const { view } = c;
  const skipping = c.unit.plan.select && [c.speculative, c.last, c.mayEnd, c.separatorBytes];
  const ancestors = content.closed
    ? []
    : c.ancestors.map(({ element, node, measure }) => [element.row.name, element.offset, !node, !measure]);
  const place = [c.bitInByte, Boolean(c.runsOn), Boolean(c.atHand), Boolean(c.isPlain), scope, ancestors];
  return JSON.stringify([content.index, view.form, view.inRecord, view.selected, view.id, skipping, place]);
}

/** The function gives the result of the content, `false` after a failure, or `starved` if it gives up. */
function calleeFor(c: ParseContext, { content, row }: ComplexElementRegion, emitContent: EmitContent): Callee {
  const { unit, isPlain } = c;
  const constantScope = knowsScope(c, content);
  const key = keyOf(c, content, constantScope ? c.scope.text : undefined);
  const known = unit.callees.get(key);
  if (known) return known;
  const inner: ParseContext = {
    ...c,
    r: parameters.r,
    exit: js`return false;`,
    scope: constantScope ? c.scope : parameters.scope,
    constantScope,
    id: new Relative(parameters.id, 0),
    depth: new Relative(parameters.depth, 0),
    ancestors: reachedBy(c, content),
    atHand: c.atHand || undefined,
    callsListeners: false,
    budget: { terms: FUNCTION_TERMS },
  };
  const emit = (): Code => emitContent(inner, content, js`result`);
  // With its data at hand it may have nothing to wait for. Otherwise it is generated when it is first called.
  const body = isPlain && c.atHand ? emit() : undefined;
  const list = join([p, parameters.r, parameters.scope, parameters.id, parameters.depth, ...nodesFor(c, content)]);
  const name = unit.defineFunction(
    `parse_${row.name}`,
    (own) => js`function${when(!isPlain, () => js`*`)} ${own}(${list}) {
${prologue}
let result;
${body ?? emit()}
return result;
}`,
  );
  const callee = { name, mayGiveUp: body?.mentions(starved(c)) ?? true };
  unit.callees.set(key, callee);
  return callee;
}

/**
 * Whether all that parsing an element's content does can be undone, and so done twice.
 * @param c the context within the element
 */
export function mayRestart({ unit, view }: ParseContext): boolean {
  const { positions, recover, split } = unit.plan;
  const holdsPlanned = view.id !== undefined && (recover !== undefined || split !== undefined);
  return !positions && !holdsPlanned && !unit.grammar.isObservable;
}

/** Sets `result` as `emitContent` does. */
export function callContent(
  c: ParseContext,
  element: ComplexElementRegion,
  result: Code,
  emitContent: EmitContent,
): Code {
  const { r, unit } = c;
  const list = join([p, r, c.scope, c.id.code(), c.depth.code(), ...nodesFor(c, element.content)]);
  const restarts = mayRestart(c);
  const plain = restarts || c.atHand ? calleeFor({ ...c, isPlain: true }, element, emitContent) : undefined;
  if (plain && (c.isPlain || !plain.mayGiveUp))
    return plainCall(c, js`${plain.name}(${list})`, result, plain.mayGiveUp);

  let code = js`${result} = ${YIELD}* ${calleeFor(c, element, emitContent).name}(${list});`;
  if (plain && restarts) {
    const backoff = unit.constant("backoff", new rt.Backoff(plain.name.text));
    const { save, restore } = checkpoint(c, element.content.group);
    const isDone = p.restart.isDone(r, backoff, js`${result} = ${plain.name}(${list})`);
    code = js`${save}\nif (!(${p.restart.begin(r, backoff)} && ${isDone})) {\n${restore}\n${code}\n}`;
  }
  return js`${code}\nif (${result} === false) { ${result} = undefined; ${c.exit} }`;
}
