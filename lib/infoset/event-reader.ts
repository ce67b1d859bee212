import { quote } from "../diagnostics/errors.js";
import { ElementInfo } from "../runtime/elements.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import type { Envelope } from "./envelope.js";
import { ownCopy } from "./given-objects.js";
import { syntaxError, type InfosetReader } from "./reader.js";

/** An element of the format, or any object with its name. */
interface NamedElement {
  readonly name: string;
  readonly namespace?: string;
}

interface InfosetEvent {
  readonly type?: unknown;
  readonly element?: NamedElement;
  readonly value?: unknown;
}

/** Reads event objects. A start is held until the next event shows whether the element has children. */
export class EventReader implements InfosetReader {
  private readonly open: NamedElement[] = [];
  /** What the innermost open element has had so far. */
  private seen: "nothing" | "value" | "children" = "children";

  constructor(
    private readonly queue: InfosetQueue,
    private readonly envelope: Envelope,
  ) {}

  write(input: unknown): void {
    const { type, element, value } = (input ?? {}) as InfosetEvent;
    const current: NamedElement | undefined = this.open[this.open.length - 1];
    if (type === "startElement") return this.startElement(element, current);
    if ((type as string) === "framing") return;
    if (type !== "value" && type !== "endElement") {
      throw syntaxError('expected an event object whose type is "startElement", "value" or "endElement"');
    }
    if (current === undefined) throw syntaxError(`the event ${type} came with no element open`);
    if (element !== current && element !== undefined && element?.name !== current.name) {
      const name = typeof element?.name === "string" ? quote(element.name) : "an element with no name";
      throw syntaxError(`the event ${type} of ${name} came while ${quote(current.name)} was open`);
    }
    if (type === "value") {
      if (this.seen !== "nothing") throw syntaxError(`${quote(current.name)} has a value after its ${this.seen}`);
      this.queue.leaf(current.name, current.namespace, ownCopy(value));
      this.seen = "value";
      return;
    }
    if (this.seen === "children") this.queue.end();
    else if (this.seen === "nothing") this.queue.leaf(current.name, current.namespace, "");
    this.seen = "children";
    this.open.pop();
    if (this.open.length === 0) this.envelope.afterTop();
  }

  fill(): boolean {
    return false;
  }

  end(): void {
    const current = this.open.at(-1);
    if (current !== undefined) throw syntaxError(`the events ended while ${quote(current.name)} was open`);
  }

  private startElement(element: NamedElement | undefined, parent: NamedElement | undefined): void {
    if (typeof element?.name !== "string") throw syntaxError("the event startElement needs an element with a name");
    if (element.namespace !== undefined && typeof element.namespace !== "string")
      throw syntaxError(`the namespace of ${quote(element.name)} must be a string`);
    if (parent === undefined) this.envelope.beforeTop();
    else if (this.seen === "nothing") this.queue.start(parent.name, parent.namespace);
    else if (this.seen === "value") throw syntaxError(`${quote(parent.name)} has children after its value`);
    // A program may fill one object again for each event.
    this.open.push(element instanceof ElementInfo ? element : { name: element.name, namespace: element.namespace });
    this.seen = "nothing";
  }
}
