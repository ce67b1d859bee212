import type { ValidationError } from "../../diagnostics/errors.js";
import type { InfosetForm, InfosetReader } from "../../infoset/reader.js";
import { createReader } from "../../infoset/readers.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import type { Elements } from "../../runtime/elements.js";
import { InfosetQueue } from "../../runtime/infoset-queue.js";
import { NO_BYTES } from "../../runtime/layers/bytes.js";
import type { Pause } from "../../runtime/unparse/blobs.js";
import type { UnparserProgram } from "../../runtime/unparse/program.js";
import { UnparseState, type UnparseSettings } from "../../runtime/unparse/state.js";
import type { FormatDefinition } from "../definition.js";
import { externalValues, resolveLimits } from "../options.js";
import { blobReader, type UnparserOptions } from "./options.js";

/** Few, since each may hold a large value. */
const WAITING_EVENTS = 32;

export type SetUpOptions = Pick<UnparserOptions, "variables" | "validate" | "limits">;

/** What those options come to. Any number of unparsings can share it. */
export interface UnparserSetUp extends Pick<UnparseSettings, "elements" | "variables" | "limits"> {
  readonly program: UnparserProgram;
}

export function setUpUnparser(definition: FormatDefinition, elements: Elements, options: SetUpOptions): UnparserSetUp {
  const variables = externalValues(definition.variables, options.variables);
  const program = definition.unparser({ validate: options.validate ?? false }, variables);
  return { program, elements, variables, limits: resolveLimits(options.limits) };
}

/**
 * Runs a generated unparser over pieces of an infoset, synchronously. After `open`, and each `write` and the `end`:
 *
 *     do { more = unparsing.step(); consume(unparsing.take()); } while (more);
 */
export class Unparsing {
  readonly state: UnparseState;
  /** What the unparser waits for, to read a blob. Its result goes to the next `step`. */
  awaited: Promise<unknown> | undefined = undefined;
  private readonly queue: InfosetQueue;
  private readonly generator: Generator<Pause, void, unknown>;
  private reader: InfosetReader | undefined = undefined;
  /** Whether the unparser has used up the queue, and whether the reader has more for it. */
  private starved = true;
  private unread = false;
  /** A fault in the input. What came before it is unparsed first, so that errors do not depend on where chunks end. */
  private malformed: { error: unknown } | undefined = undefined;
  private finished = false;

  constructor(
    private readonly setUp: UnparserSetUp,
    private readonly options: UnparserOptions,
    onInvalid: (error: ValidationError) => void,
  ) {
    const { program, elements, variables, limits } = setUp;
    this.queue = new InfosetQueue(limits.infosetDepth);
    const settings = { elements, variables, limits, readBlob: blobReader(options.blobs), onInvalid };
    this.state = new UnparseState(program, settings, this.queue);
    this.generator = program.run(this.state);
  }

  open(form: InfosetForm, byteOrderMark?: ByteOrderMark): void {
    this.reader = createReader(form, this.setUp.elements, this.queue, this.options);
    this.state.byteOrderMark = this.options.byteOrderMark ?? byteOrderMark;
  }

  get isFull(): boolean {
    return this.queue.length >= WAITING_EVENTS;
  }

  /** False if the input is malformed, which the next `step` reports. Events, alone, need no `step` between them. */
  write(input: unknown): boolean {
    this.unread = true;
    try {
      this.reader!.write(input);
    } catch (error) {
      this.malformed = { error };
    }
    return this.malformed === undefined;
  }

  end(): void {
    this.unread = true;
    try {
      this.reader!.end();
    } catch (error) {
      this.malformed = { error };
    }
  }

  /** Unparses a batch. False if it cannot go on without more input, or has finished. */
  step(result?: unknown): boolean {
    if (this.starved) {
      if (this.unread && this.malformed === undefined) this.fill();
      this.starved = this.queue.length === 0;
    }
    if (!this.starved) this.resume(result);
    if (this.starved && this.malformed !== undefined) throw this.malformed.error;
    return !this.starved || this.unread;
  }

  /** The output that is ready. The bytes never change afterwards. */
  take(): Uint8Array {
    try {
      return this.state.take(this.finished);
    } catch (error) {
      throw this.state.placed(error);
    }
  }

  /** After an error: the output before it that has not been taken. What a layer or a hole holds back is lost. */
  takeRest(): Uint8Array {
    try {
      return this.state.data.take();
    } catch {
      // The error was that too much is held back.
      return NO_BYTES;
    }
  }

  /** Closes a blob that is being read. */
  abandon(): void {
    try {
      this.generator.return();
    } catch {
      // It is running, and a listener has destroyed the stream. It is abandoned again when it pauses.
    }
  }

  private fill(): void {
    try {
      this.unread = this.reader!.fill();
    } catch (error) {
      this.malformed = { error };
    }
  }

  private resume(result: unknown): void {
    this.queue.hasMore = this.unread && this.malformed === undefined;
    try {
      const { done, value } = this.generator.next(result);
      this.finished = done === true;
      this.starved = value === undefined;
      this.awaited = typeof value === "object" ? value : undefined;
    } catch (error) {
      throw this.state.placed(error);
    }
  }
}
