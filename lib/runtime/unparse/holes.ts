// The places in the output that wait for later data. Their positions are those of the tape.
import type { Awaited, Task } from "./scheduler.js";
import type { Fill } from "./tape.js";

/** Bits that are reserved on the tape. One of no bits only holds back what follows it. */
export class Hole implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  open = true;
  next: Hole | undefined = undefined;

  constructor(
    readonly at: number,
    readonly bits: number,
    readonly lsb: boolean,
  ) {}

  describe(): string {
    return "the representation of a computed element";
  }
}

/** Bits of unknown length, which take the place of the tape's from `at` to `resume` when the output leaves. */
export class Gap implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  /** Undefined while it is open. */
  length: number | undefined = undefined;
  bytes: Uint8Array | undefined = undefined;
  next: Gap | undefined = undefined;
  /** How far the data is ahead of the tape within a byte, before it and after it, once that is known. */
  driftBefore: number | undefined = undefined;
  drift: number | undefined = undefined;
  /** Whether its growth will be a multiple of 8. */
  wholeBytes = false;
  /** For an AlignmentFill. */
  alignment = 0;
  fill: Fill = 0;
  /** For a change of bit order, which must prove to lie at a byte boundary. */
  atByteBoundary = false;

  constructor(
    readonly kind: "content" | "framing",
    readonly at: number,
    public resume: number,
    readonly lsb: boolean,
  ) {}

  /** How much longer the output is for it than the tape. */
  get growth(): number {
    return this.length! - (this.resume - this.at);
  }

  describe(): string {
    return this.kind === "content" ? "a length that is computed" : "the length of framing";
  }
}

/** More output waits behind a hole than the limit allows. */
export class BufferFault extends Error {
  constructor(readonly waiting: Task | undefined) {
    super();
  }
}
