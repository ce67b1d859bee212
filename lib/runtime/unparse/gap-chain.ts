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
    this.last.length = this.last.shift = 0;
  }

  get firstOpen(): Gap | undefined {
    return this.closed.next;
  }

  append(gap: Gap): Gap {
    gap.shiftBefore = this.last.shift;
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
    this.passOnShift(changed);
    for (let gap; (gap = this.closed.next) !== undefined; this.closed = gap) {
      if (gap.length === undefined) {
        if (gap.alignment === 0) return;
        this.align(gap, gap.at + this.growth);
        this.passOnShift(gap);
      }
      this.growth += gap.growth;
    }
  }

  private passOnShift(first: Gap): void {
    for (let gap: Gap | undefined = first; gap?.shiftBefore !== undefined; gap = gap.next) {
      const position = gap.at + gap.shiftBefore;
      if (gap.atByteBoundary && position % 8 !== 0) misplacedBitOrder();
      if (gap.length === undefined && gap.alignment > 0 && 8 % gap.alignment === 0) this.align(gap, position);
      if (gap.shift !== undefined || (gap.length === undefined && !gap.wholeBytes)) return;
      gap.shift = gap.wholeBytes ? gap.shiftBefore : (gap.shiftBefore + gap.growth) & 7;
      if (gap.next !== undefined) gap.next.shiftBefore = gap.shift;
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
