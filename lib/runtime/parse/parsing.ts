import { fatal } from "../errors.js";
import { NO_BYTES } from "../layers/bytes.js";
import { PAUSE, type EventBuffer } from "./events.js";
import { LayerReader } from "./layer-reader.js";
import { type ParserProgram } from "./program.js";
import type { Boundaries } from "./ranges/boundaries.js";
import { ParseState, type ParseSettings } from "./state.js";

/** A large chunk is copied into the reader this much at a time. */
const SLICE = 2 ** 18;

/**
 * Runs a generated parser over chunks, synchronously. After each `write`, and after `end`:
 *
 *     do { more = parsing.step(); consume(parsing.events, parsing.ready); } while (more);
 */
export class Parsing {
  readonly state: ParseState;
  readonly events: EventBuffer;
  /** The slot up to which events are final. */
  ready = 0;
  /** Why the parse stopped. It comes after the events that are ready. */
  error: unknown = undefined;
  finished = false;
  private readonly generator: ReturnType<ParserProgram["run"]>;
  private readonly rewrite: ((ready: number) => void) | undefined;
  private chunk: Uint8Array = NO_BYTES;
  /** Whether the data ends with `chunk`. */
  private isLast = false;
  private waiting = false;
  /** Whether the data has failed, and the error waits only for a few more bytes to show. `insist` ends the wait. */
  failing = false;
  private impatient = false;

  /** @param spent the state of an earlier run of the program, which nothing will use again */
  constructor(program: ParserProgram, settings: ParseSettings, spent?: ParseState) {
    this.state = new ParseState(program, settings, spent);
    this.events = this.state.events;
    this.generator = program.run(this.state);
    this.rewrite = program.rewriter?.(this.state);
  }

  /** Whether a costly match has been put off, and `insist` might get further. */
  get postponed(): boolean {
    return this.state.readers.some((reader) => reader.postponed);
  }

  /** `step` must have returned false. The chunk is not used once it has done so again. */
  write(chunk: Uint8Array): void {
    this.chunk = chunk;
  }

  /** `write` and `end` in one, which spares a short message two turns of waiting. */
  writeLast(chunk: Uint8Array): void {
    this.chunk = chunk;
    this.isLast = true;
    if (!this.appendSlice()) this.end();
  }

  end(): void {
    this.state.data.ended = true;
    this.waiting = false;
  }

  /** Makes the next steps try what has been put off. */
  insist(): void {
    for (const reader of this.state.readers) reader.impatient = reader.postponed;
    this.impatient = this.failing;
    this.waiting = false;
  }

  /** Parses a batch. False if it cannot go on without more data, or has finished. */
  step(): boolean {
    if (this.finished) return false;
    const { state } = this;
    this.events.compact();
    this.ready = this.events.head;
    try {
      if (this.failing) return this.conclude();
      if (this.waiting && !this.supply()) return false;
      if (state.boundaries?.isInHeader) state.data.impatient = true;
      for (const reader of state.readers) reader.postponed = false;
      const { done, value } = this.generator.next();
      for (const reader of state.readers) reader.impatient = false;
      this.waiting = value !== PAUSE;
      this.failing = value === false;
      this.finished = done === true && !this.failing;
      if (state.boundaries) this.heed(state.boundaries);
      this.ready = this.finished ? this.events.n : state.marks.settle(state.readers);
    } catch (error) {
      this.stop(error);
    }
    if (state.boundaries?.isInHeader) this.events.head = this.ready;
    this.rewrite?.(this.ready);
    return !this.finished;
  }

  private heed(boundaries: Boundaries): void {
    if (boundaries.hasStopped) this.finished = true;
    else if (this.finished) boundaries.finish();
  }

  /** Makes the error, once it can no longer depend on where a chunk ends. */
  private conclude(): false {
    const { diagnosis } = this.state;
    while (diagnosis.wantsData() && this.appendSlice());
    if (diagnosis.wantsData() && !this.impatient) return false;
    this.error = diagnosis.error();
    this.failing = false;
    this.finished = true;
    return false;
  }

  private stop(error: unknown): void {
    const { state } = this;
    this.error ??= fatal(error, { bitOffset: state.data.position });
    this.finished = true;
    try {
      this.ready = state.marks.settle(state.readers);
    } catch {
      // The same limit again: the events that it held stay held.
    }
  }

  private supply(): boolean {
    const innermost = this.state.readers.at(-1);
    return (innermost instanceof LayerReader && innermost.pump()) || this.appendSlice();
  }

  private appendSlice(): boolean {
    const { data, boundaries } = this.state;
    const { chunk } = this;
    // The chunks are those of a range, and do not follow on from the header.
    if (boundaries?.isInHeader) boundaries.finish();
    if (chunk.length === 0) return false;
    data.append(chunk.length > SLICE ? chunk.subarray(0, SLICE) : chunk);
    this.chunk = chunk.length > SLICE ? chunk.subarray(SLICE) : NO_BYTES;
    if (this.isLast && this.chunk === NO_BYTES) this.end();
    return true;
  }
}
