import type { ElementInfo, Elements } from "../../runtime/elements.js";
import type { DirectEmitter, DirectListeners } from "../../runtime/parse/direct.js";
import type { EventBuffer } from "../../runtime/parse/events.js";
import type { Listeners } from "./sinks.js";

/** Lets generated code call a parser's listeners, for as long as its outlet would only do the same. */
export class DirectDelivery implements DirectListeners {
  readonly emitter: DirectEmitter;
  readonly elements: readonly (ElementInfo | undefined)[];
  private isOpen = false;
  private events: EventBuffer | undefined = undefined;
  private thrown: { readonly error: unknown } | undefined = undefined;

  constructor(
    private readonly listeners: Listeners,
    private readonly all: Elements,
  ) {
    this.emitter = listeners.emitter;
    this.elements = all.byId;
  }

  /** Runs a step of the parse with listeners that are ready for its events. It throws what one of them does. */
  during<Result>(events: EventBuffer, step: () => Result): Result {
    this.events = events;
    this.isOpen = true;
    const result = step();
    this.close();
    if (this.thrown) throw this.thrown.error;
    return result;
  }

  /** The events from now on are to wait. */
  close(): void {
    this.isOpen = false;
    if (this.events) this.events.directAt = -1;
  }

  element(id: number): ElementInfo {
    return this.all.get(id);
  }

  catchUp(events: EventBuffer): boolean {
    if (!this.isOpen) return false;
    try {
      events.head = this.listeners.deliver(events.slots, events.head, events.n, this.elements);
    } catch (error) {
      throw this.threw(error);
    }
    return events.head === events.n && this.isOpen;
  }

  threw(error: unknown): unknown {
    this.thrown = { error };
    return error;
  }
}
