import { SchemaFault } from "../../diagnostics/faults.js";
import { Gap } from "./holes.js";
import type { Scheduler } from "./scheduler.js";
import { Tape } from "./tape.js";

export function misplacedBitOrder(): never {
  throw new SchemaFault("dfdl:bitOrder can change only at a byte boundary");
}

/**
 * The gaps of one output, in order, and what they make known of positions. The position in the data needs every gap
 * before it, but the place within a byte, which is all that most alignment needs, often does not.
 */
export class GapChain {
  last = new Gap("framing", 0, 0, false);
  /** This gap and all before it are closed, and have added `growth` bits. */
  private closed = this.last;
  growth = 0;

  constructor(private readonly scheduler: Scheduler) {
    this.last.length = this.last.drift = 0;
  }

  get firstOpen(): Gap | undefined {
    return this.closed.next;
  }

  append(gap: Gap): Gap {
    gap.driftBefore = this.last.drift;
    this.last = this.last.next = gap;
    this.update(gap);
    return gap;
  }

  close(gap: Gap, length: number): void {
    gap.length = length;
    this.scheduler.wake(gap);
    this.update(gap);
  }

  private update(changed: Gap): void {
    this.passOnDrift(changed);
    for (let gap; (gap = this.closed.next) !== undefined; this.closed = gap) {
      if (gap.length === undefined) {
        if (gap.alignment === 0) return;
        this.align(gap, gap.at + this.growth);
        this.passOnDrift(gap);
      }
      this.growth += gap.growth;
    }
  }

  private passOnDrift(first: Gap): void {
    for (let gap: Gap | undefined = first; gap?.driftBefore !== undefined; gap = gap.next) {
      const position = gap.at + gap.driftBefore;
      if (gap.atByteBoundary && position % 8 !== 0) misplacedBitOrder();
      if (gap.length === undefined && gap.alignment > 0 && 8 % gap.alignment === 0) this.align(gap, position);
      if (gap.drift !== undefined || (gap.length === undefined && !gap.wholeBytes)) return;
      gap.drift = gap.wholeBytes ? gap.driftBefore : (gap.driftBefore + gap.growth) & 7;
      if (gap.next !== undefined) gap.next.driftBefore = gap.drift;
    }
  }

  /** §12.1: AlignmentFill. */
  private align(gap: Gap, position: number): void {
    gap.length = (gap.alignment - (position % gap.alignment)) % gap.alignment;
    this.scheduler.wake(gap);
    if (gap.length === 0) return;
    const tape = new Tape();
    tape.lsb = gap.lsb;
    tape.fill(gap.fill, gap.length);
    gap.bytes = tape.bytes;
  }
}
