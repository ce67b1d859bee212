// The takers of a parser's events, other than the writers of XML and JSON.
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { Element, ElementInfo } from "../../runtime/elements.js";
import { onEnd, onLeaf, onStart, type DirectEmitter } from "../../runtime/parse/direct.js";
import { KINDS, LEAF, RECORD, START } from "../../runtime/parse/events.js";
import type { InfosetSink } from "../../runtime/sink.js";
import type { Value } from "../../values/types.js";
import { nilRecord } from "../nil-record.js";

/** With the option `positions`, each is a `PositionedEvent` instead. */
export type ParserEvent =
  | {
      readonly type: "startElement";
      readonly element: Element;
      /** On the first event, if the data began with one. */
      readonly byteOrderMark?: ByteOrderMark;
    }
  | { readonly type: "value"; readonly element: Element; readonly value: Value | null }
  | { readonly type: "endElement"; readonly element: Element };

export class EventObjects implements InfosetSink {
  private first = true;

  constructor(
    private readonly give: (event: ParserEvent) => void,
    private readonly byteOrderMark: () => ByteOrderMark | undefined,
  ) {}

  start(element: ElementInfo): void {
    const byteOrderMark = this.first ? this.byteOrderMark() : undefined;
    this.first = false;
    this.give(byteOrderMark ? { type: "startElement", element, byteOrderMark } : { type: "startElement", element });
  }

  end(element: ElementInfo): void {
    this.give({ type: "endElement", element });
  }

  leaf(element: ElementInfo, value: Value | null): void {
    this.start(element);
    this.give({ type: "value", element, value });
    this.end(element);
  }

  emptyArray(): void {}
}

type Listener = (element: Element, value?: Value | null) => void;

const onValue = Symbol("value");
const onData = Symbol("data");

interface Methods extends DirectEmitter {
  [onValue]: Listener | undefined;
  [onData]: ((item: unknown) => void) | undefined;
}

function callEach(this: Methods, element: Element, value: Value | null): void {
  this[onStart]?.(element);
  this[onValue]?.(element, value);
  this[onEnd]?.(element);
}

const methods = { startElement: onStart, value: onValue, endElement: onEnd, data: onData } as const;

/** Calls a parser's listeners directly, which is several times as fast as `emit`. */
export class Listeners implements InfosetSink {
  /** Set it to make `deliver` stop. */
  interrupted = false;
  readonly emitter: Methods;

  constructor(emitter: object) {
    for (const key of [...Object.values(methods), onLeaf]) Object.defineProperty(emitter, key, { writable: true });
    this.emitter = emitter as Methods;
    this.emitter[onLeaf] = callEach;
  }

  get wantElements(): boolean {
    return (this.emitter[onStart] ?? this.emitter[onValue] ?? this.emitter[onEnd]) !== undefined;
  }

  set(event: keyof typeof methods, listener: ((...args: never[]) => void) | undefined): void {
    const { emitter } = this;
    if (emitter[methods[event]] === listener) return;
    Reflect.set(emitter, methods[event], listener);
    emitter[onLeaf] = (emitter[onStart] ?? emitter[onEnd]) ? callEach : (emitter[onValue] ?? callEach);
  }

  /** False if no listener has been set for it. */
  data(item: unknown): boolean {
    if (this.emitter[onData] === undefined) return false;
    this.emitter[onData](item);
    return true;
  }

  /** As `deliver`, for whole records. It takes none unless a listener has been set for "data". */
  deliverRecords(slots: readonly unknown[], from: number, to: number): number {
    const { emitter } = this;
    let at = from;
    for (; at < to && this.interrupted === false && ((slots[at] as number) & (KINDS - 1)) === RECORD; at += 2) {
      if (emitter[onData] === undefined) break;
      emitter[onData](slots[at + 1] ?? nilRecord);
    }
    return at;
  }

  /** Takes events from `from`, and gives the slot at which it stopped: `to`, or an event of another kind. */
  deliver(slots: readonly unknown[], from: number, to: number, byId: readonly (ElementInfo | undefined)[]): number {
    const { emitter } = this;
    let at = from;
    for (this.interrupted = false; at < to && this.interrupted === false; at += 2) {
      const code = slots[at] as number;
      const kind = code & (KINDS - 1);
      const element = byId[code >> 3];
      if (kind > LEAF || element === undefined) break;
      if (kind === LEAF) emitter[onLeaf](element, slots[at + 1] as Value | null);
      else if (kind === START) emitter[onStart]?.(element);
      else emitter[onEnd]?.(element);
    }
    return at;
  }

  start(element: ElementInfo): void {
    this.emitter[onStart]?.(element);
  }

  end(element: ElementInfo): void {
    this.emitter[onEnd]?.(element);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    this.start(element);
    this.emitter[onValue]?.(element, value);
    this.end(element);
  }

  emptyArray(): void {}
}

/** Gives everything to the listeners, and what lies within the records to another sink too. */
export class Tee implements InfosetSink {
  /** Within the records. If the root is one then so is everything, and the tee may join in at any event. */
  private depth: number;

  constructor(
    private readonly listeners: Listeners,
    private readonly sink: InfosetSink,
    private readonly records: readonly number[],
  ) {
    this.depth = records.includes(0) ? Infinity : 0;
  }

  start(element: ElementInfo): void {
    this.listeners.start(element);
    if (this.depth === 0 && !this.records.includes(element.id)) return;
    this.depth++;
    this.sink.start(element);
  }

  end(element: ElementInfo): void {
    this.listeners.end(element);
    if (this.depth === 0) return;
    this.depth--;
    this.sink.end(element);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    this.listeners.leaf(element, value);
    if (this.depth > 0 || this.records.includes(element.id)) this.sink.leaf(element, value);
  }

  emptyArray(element: ElementInfo): void {
    if (this.depth > 0) this.sink.emptyArray(element);
  }
}
