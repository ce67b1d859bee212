// What the parser has found and not yet handed over. An event takes two slots: its code, and its value.
import type { DfdlError, Warning } from "../../diagnostics/errors.js";
import { sortRuns } from "./run-order.js";

export { END, LEAF, START } from "../event-kinds.js";
export const EMPTY_ARRAY = 3;
/** The value is the element as a plain object. */
export const RECORD = 4;
/** The value is a `Notice`. */
export const NOTICE = 5;
/** The value is a `BlobPiece`. */
export const BLOB = 6;
/** The value is a `Span`. */
export const SPAN = 7;

/** A code is `id * KINDS + kind`, where the id is the element's. */
export const KINDS = 8;

/** An error that does not stop the parse. */
export interface Notice {
  readonly event: "validationError" | "recoverableError";
  readonly error: DfdlError;
}

export interface WarningNotice {
  readonly event: "warning";
  readonly warning: Warning;
}

/** A branch of a choice that did not match. */
export interface FailedBranch {
  readonly name: string;
  /** The path of the element that failed. */
  readonly path: string;
  /** In bits. */
  readonly position: number;
  reason(): string;
}

/** With `positions`: the last branch of a choice, which has no initiator or test, is about to be taken. */
export interface CatchAllNotice {
  readonly event: "catchAll";
  readonly start: number;
  readonly layer: number;
  readonly failures: readonly FailedBranch[];
}

/** The last piece of a blob has no bytes. */
export interface BlobPiece {
  readonly uri: string;
  readonly bytes: Uint8Array | undefined;
}

/** The slots that the parser fills before it gives its consumer a turn. */
const BATCH = 2048;
/** Fewer where they hold whole records, which the garbage collector must copy while they wait. */
const RECORD_BATCH = 512;

export class EventBuffer {
  /** Those from `head` up to `n` are in use. */
  readonly slots: unknown[] = [undefined];
  head = 0;
  n = 0;
  /** The slots dropped from the front so far. `base + n` stays valid when the parser yields; `n` does not. */
  base = 0;
  /** Loops yield when `n` has passed this. */
  pauseAt = BATCH;
  /** While `n` is this, events go straight to the listeners. Adding one here ends that, and so does setting it to -1. */
  directAt = -1;
  /** How far the slots may hold stale values. */
  private used = 0;

  add(code: number, value: unknown): void {
    const { slots, n } = this;
    slots[n] = code;
    slots[n + 1] = value;
    this.n = n + 2;
  }

  /** Drops what has been handed over, and starts a new batch. */
  compact(): void {
    const { slots, head, n } = this;
    const mayBeRecords = head > 0 ? (slots[head - 2] as number) % KINDS === RECORD : this.base + n === 0;
    const batch = mayBeRecords ? RECORD_BATCH : BATCH;
    this.used = Math.max(this.used, n);
    this.directAt = -1;
    if (head >= n - head) {
      for (let at = head; at < n; at++) slots[at - head] = slots[at];
      this.base += head;
      this.n = n - head;
      this.head = 0;
      if (this.used > this.n + 8 * BATCH) this.used = slots.length = this.n + 1;
    }
    this.pauseAt = this.n + batch;
  }

  /**
   * §14.3.2.2: sorts runs of events by member, keeping the order of those of one member.
   * @param runs for each run in turn, its member and its start, counted as `base + n`; the last ends at `n`
   */
  sort(runs: readonly number[]): void {
    sortRuns(this.slots, runs, this.base, this.base + this.n);
  }
}

/** What a generated parser yields when it has enough events. Otherwise it yields nothing, to wait for data. */
export const PAUSE = 1;
