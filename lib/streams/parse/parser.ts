import { Transform } from "readable-stream";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { Elements } from "../../runtime/elements.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import type { ParserPlan } from "../../runtime/parse/plan.js";
import { Replacements } from "../../runtime/parse/replacements.js";
import type { ParseSettings } from "../../runtime/parse/state.js";
import type { FormatDefinition } from "../definition.js";
import { BlobOutput } from "./blob-output.js";
import { planOf, settingsOf, type ParserOptions } from "./options.js";
import { Outlet, type AnyNotice } from "./outlet.js";

/** The batches after which a long chunk lets timers and I/O have a turn. */
const TURN = 512;
/** How long, in milliseconds, an error waits on a silent source for the bytes that it would show. */
const GRACE = 100;

/** Bytes in; events, records or text out. It decides when to parse, and its outlet where the results go. */
export class Parser extends Transform {
  readonly #definition: FormatDefinition;
  readonly #plan: ParserPlan;
  readonly #settings: ParseSettings;
  readonly #blobs: BlobOutput;
  readonly #outlet: Outlet;
  readonly #replacements = new Replacements();
  #parsing: Parsing | undefined;
  /** The callback of the write, or of the end, that is in hand. */
  #done: (() => void) | undefined;
  #ending = false;
  #pumping = false;
  /** Whether a blob's stream or a timer is being waited for. */
  #waiting = false;
  #failed = false;
  #explained = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(definition: FormatDefinition, elements: Elements, options: ParserOptions) {
    const { infoset, signal, highWaterMark = infoset ? 2 ** 16 : 64 } = options;
    super({ readableObjectMode: !infoset, readableHighWaterMark: highWaterMark, ...{ signal } });
    this.#definition = definition;
    this.#plan = planOf(elements, options);
    this.#blobs = new BlobOutput(options.blobs, (error) => this.destroy(error));
    this.#settings = settingsOf(definition, elements, options, this.#blobs);
    this.#outlet = new Outlet(this, elements, this.#plan, options, {
      blob: (piece, element) => this.#waitFor((resume) => this.#blobs.write(piece, element, resume)),
      notice: (notice) => this.#notify(notice),
    });
    // Only the generator can tell whether these can be had, as whether a bad record can be skipped.
    if (this.#plan.recover || options.positions) definition.parser(this.#plan, this.#settings.external);
    const changed = (): void => this.#outlet.listenersChanged();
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
    this.#outlet.drained();
    this.#pump();
    super._read(size);
  }

  override read(size?: number): unknown {
    if (size !== 0) this.#outlet.noteRead();
    const item: unknown = super.read(size);
    if (this.#failed) this.#reportFailure();
    return item;
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#outlet.listenersChanged();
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

  #start(): Parsing {
    const plan = this.#outlet.open();
    const parsing = new Parsing(this.#definition.parser(plan, this.#settings.external), this.#settings);
    parsing.state.trace = (message) => void this.emit("trace", message);
    return parsing;
  }

  #pump(): void {
    const parsing = this.#parsing;
    if (this.#pumping || !parsing) return;
    this.#pumping = true;
    let starved = false;
    try {
      starved = this.#run(parsing);
      if (starved) this.#outlet.giveText();
    } catch (error) {
      this.destroy(error as Error);
    }
    this.#pumping = false;
    if (starved) this.#rest(parsing);
  }

  /** True if all that could be parsed has been handed over. */
  #run(parsing: Parsing): boolean {
    const outlet = this.#outlet;
    for (let batches = 0, more = true; ;) {
      const sink = outlet.sink();
      if (this.destroyed || this.#waiting || outlet.isFull) return false;
      if (parsing.events.head < parsing.ready) outlet.deliver(parsing, sink);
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
    if (start(resume)) return;
    this.#waiting = true;
    this.#outlet.interrupt();
  }

  #notify(notice: AnyNotice): void {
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
    if (done && this.#ending && this.#outlet.listenedOnly) this.resume();
    done?.();
  }

  #explain(parsing: Parsing): void {
    this.#explained = true;
    parsing.state.recovery.annotate(parsing.error);
    const { locator } = this.#outlet;
    if (locator) this.emit("attempt", locator.attempt(parsing));
  }

  /** Destroying the stream would discard what is buffered, so the error waits until that has been read. */
  #reportFailure(): void {
    const hasReader = this.#outlet.wasRead || this.readableFlowing !== null;
    if (this.readableLength > 0 && hasReader) return;
    this.#failed = false;
    queueMicrotask(() => this.destroy(this.#parsing!.error as Error));
  }
}
