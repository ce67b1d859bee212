// Where no event can be taken back and none waits, generated code calls the listeners itself.
import type { Value } from "../../values/types.js";
import type { Element, ElementInfo } from "../elements.js";
import type { EventBuffer } from "./events.js";

export const onStart = Symbol("startElement");
export const onLeaf = Symbol("leaf");
export const onEnd = Symbol("endElement");

/** V8 can inline a listener that is called as a method of its emitter, but not one that is given `this` by `call`. */
export interface DirectEmitter {
  [onStart]: ((element: Element) => void) | undefined;
  /** Calls all the listeners for a simple element. */
  [onLeaf]: (element: Element, value: Value | null) => void;
  [onEnd]: ((element: Element) => void) | undefined;
}

export interface DirectListeners {
  readonly emitter: DirectEmitter;
  /** By id. Those that are not there yet come from `element`. */
  readonly elements: readonly (ElementInfo | undefined)[];
  element(id: number): ElementInfo;
  /** Hands over the events that wait, as far as it can. True if all have gone, and the next may follow at once. */
  catchUp(events: EventBuffer): boolean;
  /** Notes what a listener has thrown, which is no error of the parse, and gives it back. */
  threw(error: unknown): unknown;
}
