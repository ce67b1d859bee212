// Calls listeners from a record that is at hand, once nothing holds its events. See lib/runtime/parse/direct.ts.
import { END, LEAF, START } from "../../runtime/contract/index.js";
import { js, when, type Code } from "../code.js";
import { rt } from "../references.js";
import type { ParseContext } from "./context.js";
import { p, q } from "./state.js";

/** Whether the record that begins here can. What a plain function does may have to be undone. */
export function mayCallListeners({ unit: { plan, grammar }, isPlain }: ParseContext): boolean {
  return plan.listeners === true && !plan.split && !grammar.isObservable && !isPlain;
}

/** At the start of a record that is no point of uncertainty, and after a discriminator. */
export const goDirect = (c: ParseContext): Code => when(c.callsListeners, () => js`${p.goDirect()};`);

export const directPrologue = js`const emitter = ${p.listeners.emitter}, elements = ${p.listeners.elements};`;

/** @param buffered adds the event to the buffer */
export function directOr(c: ParseContext, kind: number, value: Code, buffered: Code): Code {
  if (!c.callsListeners || (kind !== START && kind !== LEAF && kind !== END)) return buffered;
  const name = ({ [START]: "onStart", [LEAF]: "onLeaf", [END]: "onEnd" } as const)[kind];
  const listener = js`emitter[${c.unit.constant(name, rt.direct[name])}]`;
  const element = js`elements[${c.id.code()}] ?? ${p.listeners.element(c.id.code())}`;
  const call = kind === LEAF ? js`${listener}(${element}, ${value})` : js`${listener}?.(${element})`;
  return js`{ if (${q.n} !== ${q.directAt}) ${buffered}
else try { ${call}; } catch (error) { throw ${p.listeners.threw(js`error`)}; } }`;
}
