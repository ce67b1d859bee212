// What parsers and unparsers share: the parts of a Node.js stream's contract that `Transform` leaves to its subclass.
import * as streams from "readable-stream";
import { bytesOf } from "../values/bytes.js";
import { reportKinds, Unheard, type ListenerOptions, type Reports } from "./reports.js";

type Callback = (error?: Error | null) => void;

/** The event for a failure, at once. The event `error` waits until the output before it has been read. */
export const FAILED = Symbol("failed");

/** In turn with the callbacks that `Writable` has put off. */
const later = globalThis.process?.nextTick ?? queueMicrotask;

/** The package has it, but its types do not. */
const { addAbortSignal } = streams as unknown as { addAbortSignal(signal: AbortSignal, stream: object): void };

/** To a stream, a falsy error is none. */
const asError = (thrown: unknown): Error => (thrown as Error) || new Error(`${String(thrown)} was thrown`);

const destroyedError = (): Error =>
  Object.assign(new Error("The stream was destroyed before it had taken all that was written"), {
    code: "ERR_STREAM_DESTROYED",
  });

export abstract class Conversion extends streams.Transform {
  /** Whether `read` has been called other than by the flow of the stream. */
  protected wasRead = false;
  /** The callbacks of `write` and `end` that have not been called. `Writable` forgets them if it is destroyed. */
  readonly #callbacks = new Set<Callback>();
  readonly #unheard = new Unheard();
  /** The callback of the write, or of the end, that is in hand. */
  #done: (() => void) | undefined;
  /** The bytes of that write, and how many they were. */
  #chunk: Uint8Array | undefined;
  #chunkLength = 0;
  #failure: Error | undefined;

  /** Takes what was written. It calls `finishInput` once that has been used up. */
  protected abstract takeInput(input: unknown, encoding: BufferEncoding): void;
  /** Likewise, for the end of the input. */
  protected abstract takeEnd(): void;
  /** Gives up the work, and whatever it has open. */
  protected abstract abandon(): void;

  /** The last step of a constructor, since a signal that is already aborted destroys the stream at once. */
  protected attach(options: ListenerOptions & { readonly signal?: AbortSignal }): void {
    for (const [event, { option }] of Object.entries(reportKinds)) {
      const listener = options[option];
      if (typeof listener === "function") this.on(event, listener);
    }
    if (options.signal) addAbortSignal(options.signal, this);
  }

  protected get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  protected report<Event extends keyof Reports>(event: Event, report: Reports[Event]): void {
    if (!this.emit(event, report)) this.#unheard.add(event, report);
  }

  override write(input: unknown, encoding?: unknown, done?: unknown): boolean {
    if (typeof encoding === "function") return this.write(input, undefined, encoding);
    const chunk = !this.writableObjectMode && ArrayBuffer.isView(input) ? bytesOf(input) : input;
    const callback = this.#calledOnce(done);
    const hasRoom = super.write(chunk, encoding as BufferEncoding, callback);
    if (callback) this.#owe(callback);
    return hasRoom && !this.hasFailed;
  }

  override end(input?: unknown, encoding?: unknown, done?: unknown): this {
    if (typeof input === "function") return this.end(undefined, undefined, input);
    if (typeof encoding === "function") return this.end(input, undefined, encoding);
    const chunk = !this.writableObjectMode && ArrayBuffer.isView(input) ? bytesOf(input) : input;
    const callback = this.#calledOnce(done);
    super.end(chunk, encoding as BufferEncoding, callback);
    if (callback) this.#owe(callback);
    return this;
  }

  override _write(input: unknown, encoding: BufferEncoding, done: () => void): void {
    this.#done = done;
    try {
      if (input instanceof Uint8Array) this.#chunkLength = (this.#chunk = bytesOf(input)!).length;
      this.takeInput(input, encoding);
    } catch (error) {
      this.fail(error);
    }
  }

  override _flush(done: () => void): void {
    // V8 puts a function in the old generation if it is written in an assignment to a property. The stream would follow.
    const tellAndFinish = (): void => {
      this.#unheard.tell();
      done();
    };
    this.#done = tellAndFinish;
    this.takeEnd();
  }

  /** After a failure no more will come, so a reader that wants more than is left gets the rest, as at the end. */
  override read(size?: number): unknown {
    if (size !== 0 && !this.readableFlowing) this.wasRead = true;
    const item: unknown = super.read(size) ?? (size && this.hasFailed ? super.read() : null);
    if (this.hasFailed && this.readableLength === 0) this.#raise();
    return item;
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (this.#callbacks.size > 0) this.#refuseWrites(error ?? this.#failure ?? destroyedError());
    this.abandon();
    this.#unheard.tell();
    done(error);
  }

  protected finishInput(): void {
    const done = this.#done;
    const hasShrunk = this.#chunk !== undefined && this.#chunk.length < this.#chunkLength;
    this.#done = this.#chunk = undefined;
    if (hasShrunk) this.fail(new TypeError("A buffer was detached or shrunk before the callback of its write"));
    else if (!this.destroyed) done?.();
  }

  /** Ends the stream at once, with what a listener threw. */
  protected abort(thrown: unknown): void {
    this.destroy(asError(thrown));
  }

  /** Destroying the stream would discard what is buffered, so if it has a reader the error waits for that. */
  protected fail(thrown: unknown): void {
    if (this.hasFailed || this.destroyed) return;
    const error = (this.#failure = asError(thrown));
    this.#done = undefined;
    this.#refuseWrites(error);
    this.emit(FAILED, error);
    const hasReader = this.wasRead || this.readableFlowing !== null;
    if (this.readableLength === 0 || !hasReader) this.#raise();
    else later(() => this.destroyed || this.emit("readable"));
  }

  #raise(): void {
    queueMicrotask(() => this.destroy(this.#failure));
  }

  #calledOnce(done: unknown): Callback | undefined {
    if (typeof done !== "function") return undefined;
    const callback: Callback = (error) => void (this.#callbacks.delete(callback) && done(error));
    return callback;
  }

  #owe(callback: Callback): void {
    this.#callbacks.add(callback);
    const error = this.#failure ?? (this.destroyed ? destroyedError() : undefined);
    if (error) later(() => callback(error));
  }

  #refuseWrites(error: Error): void {
    later(() => this.#callbacks.forEach((callback) => callback(error)));
  }
}
