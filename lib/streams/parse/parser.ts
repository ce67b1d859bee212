import type { Transform } from "readable-stream";
import { DfdlError } from "../../diagnostics/errors.js";
import { emitProcessWarning } from "../../diagnostics/process-warning.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { ElementInfo, Elements } from "../../runtime/elements.js";
import { Parsing } from "../../runtime/parse/parsing.js";
import type { ParserPlan } from "../../runtime/parse/plan.js";
import { RangeFollower, type RangeSettings } from "../../runtime/parse/ranges/follower.js";
import { Tallies } from "../../runtime/tallies.js";
import { charsetOf } from "../../runtime/parse/element-encodings.js";
import { catchAllEvent, charsetKey } from "../internals.js";
import type { Charset } from "../../encodings/index.js";
import type { ParseSettings } from "../../runtime/parse/state.js";
import { Conversion } from "../conversion.js";
import type { FormatDefinition } from "../definition.js";
import { rangeSettings } from "../split/range.js";
import { BlobOutput } from "./blob-output.js";
import { refuseLateReader } from "./late-reader.js";
import { planOf, settingsOf, type ParserOptions } from "./options.js";
import { Outlet, type AnyNotice } from "./outlet.js";
import { writerFor } from "./table-option.js";

type Writable = Parameters<Transform["pipe"]>[0];

/** The batches after which a long chunk lets timers and I/O have a turn. */
const TURN = 512;
/** How long, in milliseconds, an error waits on a silent source for the bytes that it would show. */
const GRACE = 100;

/** Bytes in; events, records or text out. It decides when to parse, and its outlet where the results go. */
export class Parser extends Conversion {
  readonly #definition: FormatDefinition;
  readonly #plan: ParserPlan;
  readonly #settings: ParseSettings;
  readonly #range: RangeSettings | undefined;
  readonly #blobs: BlobOutput;
  readonly #outlet: Outlet;
  readonly #tallies = new Tallies();
  readonly #watchers = {
    newListener: (event: unknown) => this.#listenerAdded(event),
    pause: () => this.#outlet.listenersChanged(),
    resume: () => this.#pump(),
  };
  #parsing: Parsing | undefined;
  #ending = false;
  #pumping = false;
  /** Whether a blob's stream or a timer is being waited for. */
  #waiting = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(definition: FormatDefinition, elements: Elements, options: ParserOptions) {
    const { infoset, highWaterMark = infoset ? 2 ** 16 : 64 } = options;
    super({ readableObjectMode: !infoset, readableHighWaterMark: highWaterMark });
    this.#definition = definition;
    this.#plan = planOf(elements, options);
    this.#range = options.range && rangeSettings(options.range, elements.get(this.#plan.split!.id));
    this.#blobs = new BlobOutput(options.blobs, (error) => this.destroy(error));
    this.#settings = settingsOf(definition, elements, options, this.#blobs);
    const writer = writerFor(definition, elements, options);
    this.#outlet = new Outlet(this, elements, this.#plan, options, writer, {
      blob: (piece, element) => this.#waitFor((resume) => this.#blobs.write(piece, element, resume)),
      notice: (notice) => this.#notify(notice),
    });
    // Only the generator can tell whether these can be had, as whether a bad record can be skipped.
    if (this.#plan.recover || options.positions || options.range)
      definition.parser(this.#plan, this.#settings.external);
    this.#watchListeners();
    this.attach(options);
  }

  /** The mark that the data began with, once parsing has begun. */
  get byteOrderMark(): ByteOrderMark | undefined {
    return this.#parsing?.state.byteOrderMark;
  }

  /** Whether it has come to the end of its range, and so makes no use of more input. */
  get isPastRange(): boolean {
    return this.#parsing?.state.boundaries?.hasStopped === true;
  }

  [charsetKey](element: ElementInfo): Charset | undefined {
    return charsetOf(element, this.#parsing?.state.program.encodings);
  }

  protected override takeInput(chunk: Uint8Array): void {
    this.#accept((parsing) => parsing.write(chunk));
  }

  protected override takeEnd(): void {
    this.#ending = true;
    this.#accept((parsing) => parsing.end());
  }

  protected override abandon(): void {
    this.#outlet.listenersChanged();
    clearTimeout(this.#timer);
    this.#blobs.abandon();
  }

  override _read(): void {
    this.#outlet.drained();
    this.#pump();
  }

  override read(size?: number): unknown {
    if (size !== 0 && !this.readableFlowing) {
      this.#outlet.noteRead();
      if (this.#outlet.hasDiscarded) throw refuseLateReader(this);
    }
    return super.read(size);
  }

  /** Left to itself, `pipe` would end the destination as if it had had everything. */
  override pipe<Destination extends Writable>(destination: Destination, options?: { end?: boolean }): Destination {
    if (!this.#outlet.hasDiscarded) return super.pipe(destination, options);
    (destination as { destroy?(error: Error): void }).destroy?.(refuseLateReader(this));
    return destination;
  }

  /** Some versions of Node.js give no "removeListener" event when a stream's only listener for an event goes. */
  override removeListener(event: string | symbol, listener: (...args: never[]) => void): this {
    super.removeListener(event, listener as () => void);
    this.#outlet.listenersChanged();
    return this;
  }

  override off(event: string | symbol, listener: (...args: never[]) => void): this {
    return this.removeListener(event, listener);
  }

  override removeAllListeners(...event: [(string | symbol)?]): this {
    super.removeAllListeners(...event);
    this.#outlet.listenersChanged();
    this.#watchListeners();
    return this;
  }

  #watchListeners(): void {
    for (const [event, listener] of Object.entries(this.#watchers))
      if (!this.listeners(event).includes(listener)) this.on(event, listener);
  }

  #listenerAdded(event: unknown): void {
    const outlet = this.#outlet;
    outlet.listenersChanged();
    if (!this.#parsing) return;
    if (outlet.hasDiscarded && (event === "data" || event === "readable")) refuseLateReader(this);
    else if (outlet.cannotGive(event)) {
      const problem = `a listener for "${String(event)}" will not be called: with records, add it before the data flows`;
      emitProcessWarning("DFDL_LATE_LISTENER", problem);
    } else if (outlet.isFull) queueMicrotask(() => this.#pump());
  }

  #accept(feed: (parsing: Parsing) => void): void {
    const proceed = (): void => {
      try {
        feed((this.#parsing ??= this.#start()));
      } catch (error) {
        return this.abort(error);
      }
      this.#pump();
    };
    // Listeners and readers may still be attached in the tick of the first write.
    if (this.#parsing) return proceed();
    const loading = this.#outlet.load();
    if (loading) loading.then(proceed, (error: unknown) => this.abort(error));
    else queueMicrotask(proceed);
  }

  #start(): Parsing {
    const plan = this.#outlet.open();
    const parsing = new Parsing(this.#definition.parser(plan, this.#settings.external), this.#settings);
    if (this.#range) parsing.state.boundaries = new RangeFollower(parsing.state, this.#range);
    parsing.state.listeners = this.#outlet.direct;
    parsing.state.columns = this.#outlet.columns;
    // V8 would make a function literal among the old objects here, where it would keep the finished parser alive.
    parsing.state.trace = this.emit.bind(this, "trace");
    return parsing;
  }

  #pump(): void {
    const parsing = this.#parsing;
    if (this.#pumping || !parsing || this.hasFailed) return;
    this.#pumping = true;
    let starved = false;
    try {
      starved = this.#run(parsing);
      if (starved) this.#conclude(parsing);
    } catch (error) {
      starved = false;
      this.#stop(error);
    }
    this.#pumping = false;
    if (starved && !this.destroyed) this.#rest(parsing);
  }

  /** A value that does not fit a table is a failure like any other, which comes after the rows before it. */
  #stop(error: unknown): void {
    if (!(error instanceof DfdlError && this.#outlet.needsFinish)) return this.abort(error);
    try {
      this.#finishOutput(false);
      this.fail(error);
    } catch (thrown) {
      this.abort(thrown);
    }
  }

  #finishOutput(isWhole: boolean): void {
    const warning = this.#outlet.finish(isWhole);
    if (warning) this.report("warning", warning);
  }

  /** True if all that could be parsed has been handed over. */
  #run(parsing: Parsing): boolean {
    const outlet = this.#outlet;
    for (let batches = 0, more = true; ;) {
      const sink = outlet.sink();
      if (outlet.hasDiscarded && outlet.hasReader) refuseLateReader(this);
      if (this.destroyed || this.#waiting || outlet.isFull) return false;
      if (parsing.events.head < parsing.ready) outlet.deliver(parsing, sink);
      else if (!more) return true;
      else if (++batches > TURN) this.#waitFor((resume) => void (this.#timer = setTimeout(resume, 0)));
      else more = outlet.step(parsing, sink);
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
    if (notice.event === "tally") this.#tallies.add(notice);
    else if (notice.event === "catchAll") this.emit(catchAllEvent, notice);
    else if (notice.event === "reject") this.report("reject", notice.reject);
    else if (notice.event === "warning") this.report("warning", notice.warning);
    else this.report(notice.event, notice.error);
  }

  /** Hands over what is left, once all that could be parsed has been. */
  #conclude(parsing: Parsing): void {
    this.#outlet.giveText();
    if (parsing.finished) for (const warning of this.#tallies.take()) this.report("warning", warning);
    const hasFailed = parsing.error !== undefined;
    if (hasFailed || (parsing.finished && this.#ending)) this.#finishOutput(!hasFailed);
    if (!hasFailed) return;
    parsing.state.recovery.annotate(parsing.error);
    const { locator } = this.#outlet;
    if (locator) this.emit("attempt", locator.attempt(parsing));
  }

  #rest(parsing: Parsing): void {
    clearTimeout(this.#timer);
    if (parsing.error !== undefined) return this.fail(parsing.error);
    if (parsing.postponed || parsing.failing) {
      this.#timer = setTimeout(
        () => {
          parsing.insist();
          this.#pump();
        },
        parsing.failing ? GRACE : 1,
      );
    }
    this.finishInput();
    if (this.#ending && this.#outlet.listenedOnly) this.#endUnread();
  }

  /** A readable side ends only when it is read. It holds output only if that came before the listeners did. */
  #endUnread(): void {
    if (this.readableLength === 0) return void this.read(0);
    this.#outlet.hasDiscarded = true;
    this.resume();
  }
}
