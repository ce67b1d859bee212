// Hands a parser's events to whoever takes them: its listeners, its readable side, or both.
import type { Transform } from "readable-stream";
import type { Warning } from "../../diagnostics/errors.js";
import { ObjectBuilder } from "../../infoset/object-builder.js";
import { TableWriter } from "../../infoset/tables/table-writer.js";
import type { InfosetWriter } from "../../infoset/writers.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { ElementInfo, Elements } from "../../runtime/elements.js";
import type { DirectColumns } from "../../runtime/parse/columns.js";
import {
  BLOB,
  EMPTY_ARRAY,
  END,
  KINDS,
  LEAF,
  NOTICE,
  RECORD,
  START,
  type BlobPiece,
  type CatchAllNotice,
  type Notice,
  type WarningNotice,
} from "../../runtime/parse/events.js";
import type { Parsing } from "../../runtime/parse/parsing.js";
import type { ParserPlan } from "../../runtime/parse/plan.js";
import type { RejectNotice } from "../../runtime/parse/recovery.js";
import type { Tally } from "../../runtime/tallies.js";
import type { InfosetSink } from "../../runtime/sink.js";
import type { Value } from "../../values/types.js";
import { nilRecord } from "../nil-record.js";
import { DirectDelivery } from "./direct-delivery.js";
import type { ParserOptions } from "./options.js";
import { argumentsOf, Locator, type PositionedEvent } from "./positions.js";
import { placeInSeries } from "./series.js";
import { EventObjects, Listeners, Tee } from "./sinks.js";

const elementEvents = ["startElement", "value", "endElement"] as const;
const infosetEvents = [...elementEvents, "framing"];
const checkEvents = ["reject", "validationError", "recoverableError"];

/** The slots of events that are handed over at a time, and the text that gathers while there are more to come. */
const PIECE = 1024;
const TEXT_PIECE = 2 ** 16;

export type AnyNotice = Notice | WarningNotice | RejectNotice | Tally | CatchAllNotice;

/** Takes the events that are no part of the infoset. */
interface Handlers {
  blob(piece: BlobPiece, element: ElementInfo): void;
  notice(notice: AnyNotice): void;
}

type Stream = Transform & { readonly byteOrderMark: ByteOrderMark | undefined };

/** Gives each hexBinary value of these events a buffer of its own. */
function copyViews(slots: unknown[], from: number, to: number): void {
  for (let at = from + 1; at < to; at += 2) {
    const value = slots[at];
    if (value instanceof Uint8Array && value.length < value.buffer.byteLength) slots[at] = value.slice();
  }
}

export class Outlet {
  readonly locator: Locator | undefined = undefined;
  readonly direct: DirectDelivery;
  /** Whether there are listeners and no reader, so that the readable side is left empty. */
  listenedOnly = false;
  /** Whether that has cost some output, after which the rest is of no use to a reader. */
  hasDiscarded = false;
  hasReader = false;
  readonly #stream: Stream;
  readonly #elements: Elements;
  readonly #plan: ParserPlan;
  readonly #handlers: Handlers;
  readonly #writer: InfosetWriter | undefined;
  /** Whether the writer's output ends with this parser's. */
  readonly #isLast: boolean;
  /** Whether that output goes round the readable side. */
  readonly #isRouted: boolean;
  readonly #output: InfosetSink;
  readonly #listeners: Listeners;
  /** Whether the options ask for output, which then waits for its reader unless elements have listeners. */
  readonly #isAsked: boolean;
  readonly #columnTypes: ParserPlan["columns"];
  #tee: Tee | undefined;
  #full = false;
  #wasRead = false;
  /** Whether `sink` must look at the stream's listeners again. */
  #stale = true;
  #roots = 0;
  /** Whether events may hold views of the reader's buffer, which a listener that comes later must not get. */
  #hasLent = false;

  constructor(
    stream: Stream,
    elements: Elements,
    plan: ParserPlan,
    options: ParserOptions,
    writer: InfosetWriter | undefined,
    handlers: Handlers,
  ) {
    const { infoset, records } = options;
    this.#stream = stream;
    this.#elements = elements;
    this.#plan = plan;
    this.#handlers = handlers;
    this.#isAsked = (infoset ?? records) !== undefined;
    this.#columnTypes = options.columnTypes ?? "exact";
    this.#listeners = new Listeners(stream);
    this.direct = new DirectDelivery(this.#listeners, elements);
    this.#writer = writer;
    const { series, isLast } = placeInSeries(options);
    this.#isLast = isLast;
    this.#isRouted = writer !== undefined && (series.takeText ?? series.takeBatch) !== undefined;
    const give = (item: unknown): void => this.#give(item ?? nilRecord);
    this.#output =
      this.#writer ?? (records ? new ObjectBuilder(give) : new EventObjects(give, () => stream.byteOrderMark));
    if (options.positions) this.locator = new Locator(elements, (event) => this.#located(event));
  }

  /** Undefined unless the writer has something to load before it can take events. */
  load(): Promise<void> | undefined {
    return this.#writer?.load?.();
  }

  /** What generated code may write a table's rows through. */
  get columns(): DirectColumns | undefined {
    return this.#writer instanceof TableWriter && this.#hasSmallCodes ? this.#writer.columns : undefined;
  }

  /** Gives the plan to parse by. Listeners see the whole infoset, so with them records are built from events. */
  open(): ParserPlan {
    const plan = this.#plan;
    const listened = this.#isListened(elementEvents);
    if (!listened && !plan.positions && this.columns) return { ...plan, columns: this.#columnTypes };
    if (!listened && !plan.positions && (plan.objects || plan.records[0] !== 0)) return plan;
    this.#tee = new Tee(this.#listeners, this.#output, plan.records);
    return { ...plan, records: [0], objects: false, listeners: listened && !this.#isAsked };
  }

  /** Whether a listener that is added once the parser is open would never be called. */
  cannotGive(event: unknown): boolean {
    return this.#tee === undefined && elementEvents.some((name) => name === event);
  }

  /** Whether the output has an end of its own, by which its readers tell that it is whole. */
  get needsFinish(): boolean {
    return this.#writer?.finish !== undefined;
  }

  get isFull(): boolean {
    return this.listenedOnly || this.#isRouted ? this.#stream.isPaused() : this.#full;
  }

  drained(): void {
    this.#full = false;
  }

  noteRead(): void {
    if (!this.#wasRead) this.#wasRead = this.#stale = true;
  }

  /** Makes `deliver` stop after the event in hand. */
  interrupt(): void {
    this.#listeners.interrupted = true;
    this.direct.close();
  }

  listenersChanged(): void {
    this.#stale = true;
    this.interrupt();
    this.#listeners.set("data", undefined);
  }

  /** What takes the next events, given who listens and reads now. */
  sink(): InfosetSink {
    if (this.#stale) {
      this.#stale = false;
      for (const name of this.locator ? [] : elementEvents) {
        const [first, second] = this.#stream.rawListeners(name) as ((() => void) | undefined)[];
        this.#listeners.set(name, second ? (...args) => void this.#stream.emit(name, ...args) : first);
      }
      this.hasReader = this.#wasRead || this.#isListened(["data", "readable"]);
      this.listenedOnly = this.hasDiscarded || (!this.hasReader && this.#runsByItself());
    }
    const flows =
      !this.#writer &&
      this.#stream.readableFlowing &&
      this.#stream.readableLength === 0 &&
      this.#stream.readableDidRead;
    const [reader, another] = this.#stream.rawListeners("data") as ((item: unknown) => void)[];
    this.#listeners.set("data", flows && !another ? reader : undefined);
    if (this.listenedOnly || (this.locator && this.#output instanceof EventObjects)) return this.#listeners;
    return this.#tee && (this.#listeners.wantElements || this.#plan.records[0]) ? this.#tee : this.#output;
  }

  #isListened(events: readonly string[]): boolean {
    return events.some((name) => this.#stream.listenerCount(name) > 0);
  }

  #runsByItself(): boolean {
    const givesElements = this.#tee !== undefined && this.#isListened(infosetEvents);
    return givesElements || (!this.#isAsked && this.#isListened(checkEvents));
  }

  /** Whether any of these events is of an element that the output carries. */
  #holdsOutput(slots: readonly unknown[], from: number, to: number): boolean {
    for (let at = from; at < to; at += 2) {
      const code = slots[at] as number;
      const kind = code & (KINDS - 1);
      if (kind <= LEAF && this.#plan.records.includes((code - kind) / KINDS)) return true;
    }
    return false;
  }

  /** With positions, the locator takes the place of the sinks that call listeners and make event objects. */
  #located(event: PositionedEvent): void {
    this.#stream.emit(event.type, ...argumentsOf(event));
    if (this.listenedOnly || !(this.#output instanceof EventObjects)) return;
    const isFirst = event.type === "startElement" && event.element === this.#elements.root;
    const byteOrderMark = isFirst && this.#roots++ === 0 ? this.#stream.byteOrderMark : undefined;
    this.#give(byteOrderMark ? { ...event, byteOrderMark } : event);
  }

  #give(item: unknown): void {
    // While the stream flows and has nothing buffered, `push` would only call the listener, and at thrice the cost.
    if (this.#listeners.data(item)) return;
    if (!this.#stream.push(item)) this.#full = this.#listeners.interrupted = true;
  }

  /** Parses a batch. Once output has been discarded, the listeners are all that can ever take events. */
  step(parsing: Parsing, sink: InfosetSink): boolean {
    const mayLend = (parsing.state.data.mayLend = sink === this.#writer);
    this.#hasLent ||= mayLend;
    const isDirect = this.hasDiscarded && this.#hasSmallCodes;
    return isDirect ? this.direct.during(parsing.events, () => parsing.step()) : parsing.step();
  }

  /** The loops of some sinks take codes apart as 31-bit integers. */
  get #hasSmallCodes(): boolean {
    return this.#elements.root.row.size < 2 ** 27;
  }

  /** The sink, if it has a loop of its own for the usual events. */
  #withLoop(sink: InfosetSink): Listeners | InfosetWriter | undefined {
    if (sink === this.#listeners) return this.#listeners;
    return sink === this.#writer ? this.#writer : undefined;
  }

  deliver({ events, ready }: Parsing, sink: InfosetSink): void {
    const { slots } = events;
    const elements = this.#elements;
    const { locator } = this;
    const end = Math.min(ready, events.head + PIECE);
    let at = events.head;
    if (this.#hasLent && sink !== this.#writer) copyViews(slots, at, end);
    const listeners = this.#listeners;
    const isPlain = !locator && this.#hasSmallCodes;
    const bulk = isPlain ? this.#withLoop(sink) : undefined;
    const givesObjects = isPlain && this.#plan.objects && this.#tee === undefined;
    for (listeners.interrupted = false; at < end && !listeners.interrupted; at += 2) {
      if (bulk !== undefined || givesObjects) {
        at = bulk ? bulk.deliver(slots, at, end, elements.byId) : listeners.deliverRecords(slots, at, end);
        if (at === end || listeners.interrupted) break;
      }
      const code = slots[at] as number;
      const value = slots[at + 1];
      const kind = code & (KINDS - 1);
      locator?.take(code, value);
      if (kind === RECORD) {
        this.#give(value ?? nilRecord);
        continue;
      }
      const element = elements.get((code - kind) / KINDS);
      if (kind === LEAF) sink.leaf(element, value as Value | null);
      else if (kind === START) sink.start(element);
      else if (kind === END) sink.end(element);
      else if (kind === EMPTY_ARRAY) sink.emptyArray(element);
      else if (kind === BLOB) this.#handlers.blob(value as BlobPiece, element);
      else if (kind === NOTICE) this.#handlers.notice(value as AnyNotice);
    }
    if (this.listenedOnly) this.hasDiscarded ||= this.#holdsOutput(slots, events.head, at);
    events.head = at;
    if (this.#writer && this.#writer.length >= TEXT_PIECE) this.giveText();
  }

  giveText(): void {
    // A table has a head and a tail even without records. They would fill a readable side that no one reads.
    if (this.listenedOnly && this.needsFinish) return void (this.hasDiscarded = true);
    for (let text; (text = this.#writer?.take())?.length;) this.#give(text);
  }

  /** Gives the end of the output, unless the parse succeeded and another parser is to go on with it. */
  finish(isWhole: boolean): Warning | void {
    if (isWhole && !this.#isLast) return this.#writer?.endInput?.();
    const warning = this.#writer?.finish?.(isWhole);
    this.giveText();
    return warning;
  }
}
