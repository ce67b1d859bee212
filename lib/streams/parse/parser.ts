import { Transform } from "readable-stream";
import { JsonWriter } from "../../infoset/json-writer.js";
import { ObjectBuilder } from "../../infoset/object-builder.js";
import { XmlWriter } from "../../infoset/xml-writer.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { Elements } from "../../runtime/elements.js";
import { BLOB, EMPTY_ARRAY, END, KINDS, LEAF, NOTICE, RECORD, START } from "../../runtime/parse/events.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import type { ParserPlan } from "../../runtime/parse/plan.js";
import type { RejectNotice } from "../../runtime/parse/recovery.js";
import { Replacements, type Replacement } from "../../runtime/parse/replacements.js";
import type { BlobPiece, Notice, ParseSettings } from "../../runtime/parse/state.js";
import type { InfosetSink } from "../../runtime/sink.js";
import type { Value } from "../../values/types.js";
import { BlobOutput } from "./blob-output.js";
import type { FormatDefinition } from "../definition.js";
import { nilRecord } from "../nil-record.js";
import { planOf, settingsOf, type ParserOptions } from "./options.js";
import { argumentsOf, Locator, type PositionedEvent } from "./positions.js";
import { EventObjects, Listeners, Tee } from "./sinks.js";

const elementEvents = ["startElement", "value", "endElement"] as const;
const ownEvents = [...elementEvents, "framing", "reject", "validationError", "recoverableError"];

/** The slots of events that are handed over at a time, and the text that gathers while there are more to come. */
const PIECE = 1024;
const TEXT_PIECE = 2 ** 15;
/** The batches after which a long chunk lets timers and I/O have a turn. */
const TURN = 512;
/** How long, in milliseconds, an error waits on a silent source for the bytes that it would show. */
const GRACE = 100;

/** Bytes in; events, records or text out. */
export class Parser extends Transform {
  readonly #definition: FormatDefinition;
  readonly #elements: Elements;
  readonly #plan: ParserPlan;
  readonly #settings: ParseSettings;
  readonly #blobs: BlobOutput;
  readonly #writer: XmlWriter | JsonWriter | undefined;
  readonly #output: InfosetSink;
  readonly #listeners = new Listeners(this);
  readonly #replacements = new Replacements();
  #tee: Tee | undefined;
  readonly #locator: Locator | undefined;
  #direct: ((item: unknown) => void) | undefined;
  #parsing: Parsing | undefined;
  /** The callback of the write, or of the end, that is in hand. */
  #done: (() => void) | undefined;
  #ending = false;
  #pumping = false;
  /** Whether the readable side is full, and whether a blob's stream or a timer is being waited for. */
  #full = false;
  #waiting = false;
  #listenersChanged = true;
  #wasRead = false;
  /** Whether there are listeners and no reader, so that the readable side is left empty. */
  #listenedOnly = false;
  #failed = false;
  #explained = false;
  #roots = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(definition: FormatDefinition, elements: Elements, options: ParserOptions) {
    const { infoset, records, signal, highWaterMark = infoset ? 2 ** 16 : 64 } = options;
    super({ readableObjectMode: !infoset, readableHighWaterMark: highWaterMark, ...{ signal } });
    this.#definition = definition;
    this.#elements = elements;
    this.#plan = planOf(elements, options);
    this.#blobs = new BlobOutput(options.blobs, (error) => this.destroy(error));
    this.#settings = settingsOf(definition, elements, options, this.#blobs);
    if (infoset) this.#writer = infoset === "xml" ? new XmlWriter() : new JsonWriter({ lines: infoset === "ndjson" });
    const give = (item: unknown): void => this.#give(item ?? nilRecord);
    this.#output =
      this.#writer ?? (records ? new ObjectBuilder(give) : new EventObjects(give, () => this.byteOrderMark));
    if (options.positions) this.#locator = new Locator(elements, (event) => this.#located(event));
    // Only the generator can tell whether these can be had, as whether a bad record can be skipped.
    if (this.#plan.recover || options.positions) definition.parser(this.#plan, this.#settings.external);
    const changed = (): void => {
      this.#listenersChanged = this.#listeners.interrupted = true;
      this.#direct = undefined;
    };
    this.on("newListener", changed).on("removeListener", changed).on("pause", changed);
    this.on("resume", () => this.#pump());
  }

  /** The mark that the data began with, once parsing has begun. */
  get byteOrderMark(): ByteOrderMark | undefined {
    return this.#parsing?.state.byteOrderMark;
  }

  override _transform(chunk: Uint8Array, _encoding: unknown, done: () => void): void {
    this.#accept(done, (parsing) => parsing.write(chunk));
  }

  override _flush(done: () => void): void {
    this.#ending = true;
    this.#accept(done, (parsing) => parsing.end());
  }

  override _read(size: number): void {
    this.#full = false;
    this.#pump();
    super._read(size);
  }

  override read(size?: number): unknown {
    if (!this.#wasRead && size !== 0 && !this.readableFlowing) this.#wasRead = this.#listenersChanged = true;
    const item: unknown = super.read(size);
    if (this.#failed) this.#reportFailure();
    return item;
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#listeners.interrupted = true;
    this.#direct = undefined;
    clearTimeout(this.#timer);
    this.#blobs.abandon();
    done(error);
  }

  #accept(done: () => void, feed: (parsing: Parsing) => void): void {
    const proceed = (): void => {
      try {
        feed((this.#parsing ??= this.#start()));
      } catch (error) {
        return void this.destroy(error as Error);
      }
      this.#done = done;
      this.#pump();
    };
    // Listeners and readers may still be attached in the tick of the first write.
    if (this.#parsing) proceed();
    else queueMicrotask(proceed);
  }

  /** Listeners see the whole infoset, so with them records are built from events. */
  #start(): Parsing {
    let plan = this.#plan;
    const listened = elementEvents.some((name) => this.listenerCount(name) > 0);
    if (listened || plan.positions || (!plan.objects && plan.records[0] === 0)) {
      this.#tee = new Tee(this.#listeners, this.#output, plan.records);
      plan = { ...plan, records: [0], objects: false };
    }
    const parsing = new Parsing(this.#definition.parser(plan, this.#settings.external), this.#settings);
    parsing.state.trace = (message) => void this.emit("trace", message);
    return parsing;
  }

  #sink(): InfosetSink {
    if (this.#listenersChanged) {
      this.#listenersChanged = false;
      for (const name of this.#locator ? [] : elementEvents) {
        const [first, second] = this.rawListeners(name) as Listeners["value"][];
        this.#listeners[name] = second ? (...args) => void this.emit(name, ...args) : first;
      }
      const hasReader = this.#wasRead || this.listenerCount("data") + this.listenerCount("readable") > 0;
      this.#listenedOnly = !hasReader && ownEvents.some((name) => this.listenerCount(name) > 0);
    }
    const flows = !this.#writer && this.readableFlowing && this.readableLength === 0 && this.readableDidRead;
    const [reader, another] = this.rawListeners("data") as ((item: unknown) => void)[];
    this.#direct = flows && !another ? reader : undefined;
    const { startElement, value, endElement } = this.#listeners;
    if (this.#listenedOnly || (this.#locator && this.#output instanceof EventObjects)) return this.#listeners;
    return this.#tee && (startElement ?? value ?? endElement ?? this.#plan.records[0]) ? this.#tee : this.#output;
  }

  /** With positions, the locator takes the place of the sinks that call listeners and make event objects. */
  #located(event: PositionedEvent): void {
    this.emit(event.type, ...argumentsOf(event));
    if (this.#listenedOnly || !(this.#output instanceof EventObjects)) return;
    const isFirst = event.type === "startElement" && event.element === this.#elements.root;
    const byteOrderMark = isFirst && this.#roots++ === 0 ? this.byteOrderMark : undefined;
    this.#give(byteOrderMark ? { ...event, byteOrderMark } : event);
  }

  #give(item: unknown): void {
    // While the stream flows and has nothing buffered, `push` would only call the listener, and at thrice the cost.
    if (this.#direct !== undefined) return this.#direct.call(this, item);
    if (!this.push(item)) this.#full = this.#listeners.interrupted = true;
  }

  #pump(): void {
    const parsing = this.#parsing;
    if (this.#pumping || !parsing) return;
    this.#pumping = true;
    let starved = false;
    try {
      starved = this.#run(parsing);
      if (starved) this.#giveText();
    } catch (error) {
      this.destroy(error as Error);
    }
    this.#pumping = false;
    if (starved) this.#rest(parsing);
  }

  /** True if all that could be parsed has been handed over. */
  #run(parsing: Parsing): boolean {
    for (let batches = 0, more = true; ;) {
      const sink = this.#sink();
      if (this.destroyed || this.#waiting || (this.#listenedOnly ? this.isPaused() : this.#full)) return false;
      if (parsing.events.head < parsing.ready) this.#deliver(parsing, sink);
      else if (!more) return true;
      else if (++batches > TURN) this.#waitFor((resume) => void (this.#timer = setTimeout(resume, 0)));
      else more = parsing.step();
    }
  }

  #waitFor(start: (resume: () => void) => boolean | void): void {
    const resume = (): void => {
      this.#waiting = false;
      this.#pump();
    };
    if (!start(resume)) this.#waiting = this.#listeners.interrupted = true;
  }

  #deliver({ events, ready }: Parsing, sink: InfosetSink): void {
    const { slots } = events;
    const elements = this.#elements;
    const locator = this.#locator;
    const end = Math.min(ready, events.head + PIECE);
    let at = events.head;
    const listeners = this.#listeners;
    const listenersAlone = sink === listeners && !locator && elements.root.row.size < 2 ** 27;
    for (listeners.interrupted = false; at < end && !listeners.interrupted; at += 2) {
      if (listenersAlone) {
        at = listeners.deliver(slots, at, end, elements.byId);
        if (at === end || listeners.interrupted) break;
      }
      const code = slots[at] as number;
      const value = slots[at + 1];
      const kind = code & (KINDS - 1);
      locator?.take(code, value);
      if (kind === RECORD) {
        if (!this.#listenedOnly) this.#give(value ?? nilRecord);
        continue;
      }
      const element = elements.get((code - kind) / KINDS);
      if (kind === LEAF) sink.leaf(element, value as Value | null);
      else if (kind === START) sink.start(element);
      else if (kind === END) sink.end(element);
      else if (kind === EMPTY_ARRAY) sink.emptyArray(element);
      else if (kind === BLOB) this.#waitFor((resume) => this.#blobs.write(value as BlobPiece, element, resume));
      else if (kind === NOTICE) this.#notify(value as Notice | RejectNotice | Replacement);
    }
    events.head = at;
    if (this.#writer && this.#writer.length >= TEXT_PIECE) this.#giveText();
  }

  #giveText(): void {
    const text = this.#writer?.take();
    if (text?.length) this.#give(text);
  }

  #notify(notice: Notice | RejectNotice | Replacement): void {
    if (notice.event === "replacement") this.#replacements.add(notice);
    else if (notice.event === "reject") this.emit("reject", notice.reject);
    else this.emit(notice.event, notice.error);
  }

  #rest(parsing: Parsing): void {
    clearTimeout(this.#timer);
    const warning = parsing.finished ? this.#replacements.take() : undefined;
    if (warning) this.emit("warning", warning);
    if (parsing.error !== undefined) {
      if (!this.#explained) this.#explain(parsing);
      this.#failed = true;
      return this.#reportFailure();
    }
    if (parsing.postponed || parsing.failing) {
      this.#timer = setTimeout(
        () => {
          parsing.insist();
          this.#pump();
        },
        parsing.failing ? GRACE : 1,
      );
    }
    const done = this.#done;
    this.#done = undefined;
    if (done && this.#ending && this.#listenedOnly) this.resume();
    done?.();
  }

  #explain(parsing: Parsing): void {
    this.#explained = true;
    parsing.state.recovery.annotate(parsing.error);
    if (this.#locator) this.emit("attempt", this.#locator.attempt(parsing));
  }

  /** Destroying the stream would discard what is buffered, so the error waits until that has been read. */
  #reportFailure(): void {
    const hasReader = this.#wasRead || this.readableFlowing !== null;
    if (this.readableLength > 0 && hasReader) return;
    this.#failed = false;
    queueMicrotask(() => this.destroy(this.#parsing!.error as Error));
  }
}
