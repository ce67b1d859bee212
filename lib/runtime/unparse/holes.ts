// The places in the output that wait for later data. Their positions are those of the tape.
import type { Awaited, Task } from "./scheduler.js";
import type { Fill } from "./tape.js";

/** Bits that are reserved on the tape. One of no bits only holds back what follows it. */
export class Hole implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  /** Its neighbours, while it is open. */
  previous: Hole | undefined = undefined;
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

/** The holes of one output that are open, in order. */
export class OpenHoles {
  first: Hole | undefined = undefined;
  private last: Hole | undefined = undefined;

  add(hole: Hole): Hole {
    if (this.last === undefined) this.first = hole;
    else this.last.next = hole;
    hole.previous = this.last;
    return (this.last = hole);
  }

  remove(hole: Hole): void {
    const { previous, next } = hole;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
    // A dead hole in the old generation would otherwise keep later ones from being collected young.
    hole.previous = hole.next = undefined;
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
  shiftBefore: number | undefined = undefined;
  shift: number | undefined = undefined;
  /** Whether its growth will be a multiple of 8. */
  wholeBytes = false;
  /** For an AlignmentFill. */
  alignment = 0;
  fill: Fill = 0;
  /** For a change of bit order, which must prove to lie at a byte boundary. */
  atByteBoundary = false;
  /** How many are still to read the gaps up to it, or those after it. Until they have, it is not merged with the next. */
  readers = 0;

  constructor(
    public kind: "content" | "framing",
    public at: number,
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
