// §17: the usual computed element, a binary integer of fixed length, such as a length, a count or a presence flag.
// `writeWhenKnown` would do, but its closures cost more than the rest of a small record.
import type { Hole } from "./holes.js";
import type { Output } from "./output.js";
import type { Awaited, Scheduler, Work } from "./scheduler.js";
import type { Tape } from "./tape.js";

/** How many variables of the generated function can be passed on. */
export const MOST_ARGUMENTS = 3;

export interface IntegerField {
  readonly bits: number;
  /** Its result is dropped if it is blocked. */
  compute(scheduler: Scheduler, a: unknown, b: unknown, c: unknown): unknown;
  readonly write: (tape: Tape, value: unknown) => void;
}

class PendingInteger implements Work {
  value: unknown = undefined;
  hole: Hole | undefined = undefined;

  constructor(
    private readonly output: Output,
    private readonly field: IntegerField,
    private readonly a: unknown,
    private readonly b: unknown,
    private readonly c: unknown,
  ) {}

  run(): void {
    const { output, field, hole } = this;
    const value = field.compute(output.scheduler, this.a, this.b, this.c);
    if (hole === undefined) this.value = value;
    else if (output.scheduler.blocker === undefined) output.patch(hole, field.write, value);
  }
}

/** @param provides what computing it makes known */
export function writeComputedInteger(
  output: Output,
  field: IntegerField,
  provides: Awaited | undefined,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): void {
  const { scheduler } = output;
  const pending = new PendingInteger(output, field, a, b, c);
  const blocker = scheduler.attempt(pending);
  scheduler.settle();
  if (blocker === undefined) return field.write(output.tape, pending.value);
  const task = scheduler.suspend(blocker, pending);
  pending.hole = output.hole(field.bits);
  pending.hole.provider = task;
  if (provides !== undefined) provides.provider = task;
}
