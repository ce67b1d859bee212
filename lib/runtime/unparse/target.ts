import type { Gap, Hole } from "./holes.js";
import type { Scheduler } from "./scheduler.js";
import type { Fill, Tape } from "./tape.js";
import type { WrittenLiteral } from "./written-literal.js";

/** An `Output`, as the parts that it owns see it. `Output` explains each member. */
export interface Target {
  readonly tape: Tape;
  readonly scheduler: Scheduler;
  readonly lastGap: Gap;
  delimiter(literal: WrittenLiteral, fill: Fill): void;
  hole(bits: number): Hole;
  release(hole: Hole): void;
  erasure(at: number, resume: number): Gap;
  close(gap: Gap, length: number): void;
}
