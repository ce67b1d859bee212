// The data being written: a tape, with the holes and gaps in it. What lies before the first open one can leave.
import { SchemaFault } from "../../diagnostics/faults.js";
import { BufferFault, Gap, Hole } from "./holes.js";
import type { Awaited, Scheduler } from "./scheduler.js";
import { Splicer } from "./splicer.js";
import { Suppression } from "./suppression.js";
import { Tape, type Fill } from "./tape.js";
import type { WrittenLiteral } from "./written-literal.js";

export const UNKNOWN_PHASE = -1;

function misplacedBitOrder(): never {
  throw new SchemaFault("dfdl:bitOrder can change only at a byte boundary");
}

export class Output {
  readonly tape = new Tape();
  readonly suppression = new Suppression(this);
  /** Whether the tape's position within a byte is also that of the data. */
  private phaseKnown = true;
  private firstHole: Hole | undefined = undefined;
  private lastHole: Hole | undefined = undefined;
  lastGap = new Gap("framing", 0, 0, false);
  /** This gap and all before it are closed, and have added `growth` bits. */
  private closedGap = this.lastGap;
  private growth = 0;
  private splicedGap = this.lastGap;
  private readonly splicer = new Splicer(this.tape, 0);
  private readonly scratch = new Tape();

  constructor(
    readonly scheduler: Scheduler,
    private readonly mostHeldBits: number,
  ) {}

  get phase(): number {
    return this.phaseKnown ? this.tape.pos & 7 : UNKNOWN_PHASE;
  }

  /** The bits written, once every gap is closed. */
  get length(): number {
    return this.tape.position + this.growth;
  }

  get firstOpenGap(): Gap | undefined {
    return this.closedGap.next;
  }

  /** What keeps the output from being whole. */
  get firstOpen(): Hole | Gap | undefined {
    const { firstHole: hole, firstOpenGap: gap } = this;
    return hole === undefined || (gap !== undefined && gap.at < hole.at) ? gap : hole;
  }

  /** §12.1.2, where text or a term is aligned to a byte. */
  alignByte(fill: Fill): void {
    if ((this.tape.pos & 7) !== 0 || !this.phaseKnown) this.align(8, fill);
  }

  /** §12.1: AlignmentFill. */
  align(alignment: number, fill: Fill): void {
    if (alignment === 1) return;
    if (this.firstOpenGap === undefined || (this.phaseKnown && 8 % alignment === 0)) {
      const position = this.firstOpenGap === undefined ? this.length : this.tape.pos;
      this.tape.fill(fill, (alignment - (position % alignment)) % alignment);
      if (!this.phaseKnown) this.close(this.gap("framing", this.length % 8), 0);
      return;
    }
    const gap = this.gap("framing", alignment % 8 === 0 ? 0 : UNKNOWN_PHASE);
    gap.alignment = alignment;
    gap.fill = fill;
    this.advance();
  }

  /** §11.4 */
  bitOrder(lsb: boolean): void {
    if (lsb === this.tape.lsb) return;
    if (!this.phaseKnown) {
      const gap = this.gap("framing", 0);
      gap.atByteBoundary = true;
      this.close(gap, 0);
    } else if ((this.tape.pos & 7) !== 0) misplacedBitOrder();
    this.tape.lsb = lsb;
  }

  /** §12.2, §14.2 */
  delimiter({ coding, units }: WrittenLiteral, fill: Fill): void {
    if (units.length === 0) return;
    if (coding.alignment !== 1) this.alignByte(fill);
    if (coding.lsbFirst !== this.tape.lsb) this.bitOrder(coding.lsbFirst);
    this.tape.units(units, units.length, coding.unitBits);
  }

  hole(bits: number): Hole {
    const hole = new Hole(this.tape.position, bits, this.tape.lsb);
    this.tape.skip(bits);
    if (this.lastHole !== undefined) this.lastHole.next = hole;
    this.firstHole ??= hole;
    return (this.lastHole = hole);
  }

  /** @param phase that of the data after the gap */
  gap(kind: Gap["kind"], phase: number, mayBeEmpty = true): Gap {
    const { tape } = this;
    const at = tape.position;
    const undecided = this.suppression.beforeGap(mayBeEmpty);
    if (phase !== UNKNOWN_PHASE) tape.skip((phase - tape.pos) & 7);
    this.phaseKnown = phase !== UNKNOWN_PHASE;
    if (undecided) this.suppression.afterGap();
    return this.append(new Gap(kind, at, tape.position, tape.lsb));
  }

  /** A gap over bits of the tape that may yet be left out. */
  erasure(at: number, resume: number): Gap {
    if ((resume - at) % 8 !== 0) this.phaseKnown = false;
    return this.append(new Gap("framing", at, resume, this.tape.lsb));
  }

  /** An empty tape on which to write what goes in a hole or a gap. */
  draft({ lsb }: Hole | Gap): Tape {
    this.scratch.pos = 0;
    this.scratch.lsb = lsb;
    return this.scratch;
  }

  /** Closes a hole or a gap with what has been written on its draft. */
  fill(opening: Hole | Gap): void {
    const { tape, scratch } = this;
    if (opening instanceof Gap) {
      opening.bytes = scratch.bytes.slice(0, Math.ceil(scratch.pos / 8));
      return this.close(opening, scratch.pos);
    }
    const { pos, lsb } = tape;
    tape.pos = opening.at - tape.base;
    tape.lsb = opening.lsb;
    tape.copy(scratch.bytes, 0, opening.bits);
    tape.pos = pos;
    tape.lsb = lsb;
    this.release(opening);
  }

  release(hole: Hole): void {
    this.closed(hole);
    hole.open = false;
    while (this.firstHole?.open === false) this.firstHole = this.firstHole.next;
    if (this.firstHole === undefined) this.lastHole = undefined;
  }

  close(gap: Gap, length: number): void {
    this.closed(gap);
    gap.length = length;
    this.advance();
  }

  /** What to wait for, to learn the length of an open gap. */
  awaitedFor(gap: Gap): Awaited {
    return gap.alignment > 0 ? this.firstOpenGap! : gap;
  }

  /** The whole bytes that can leave. With `last`, nothing may be open, and a part of a byte is completed with zeros. */
  take(last = false): Uint8Array {
    const { tape, splicer } = this;
    const { target } = splicer;
    const open = this.firstOpen;
    if (open !== undefined) this.checkHeld(open);
    const limit = Math.min(this.suppression.firm(), open?.at ?? Infinity);
    for (let gap = this.splicedGap.next; gap?.length !== undefined && gap.at <= limit; gap = gap.next) {
      splicer.through((this.splicedGap = gap));
    }
    const end = last ? limit : limit - (limit % 8);
    if (target.position === target.released && splicer.cursor % 8 === 0 && end % 8 === 0) {
      tape.released = splicer.cursor;
      return tape.release((splicer.cursor = Math.max(end, splicer.cursor)));
    }
    splicer.upTo(end, tape.lsb);
    tape.released = splicer.cursor;
    if (last) target.fill(0, -target.pos & 7);
    return target.release(target.position - (target.pos & 7));
  }

  /** For an output of which nothing can leave yet. */
  checkAllHeld(): void {
    if (this.tape.position > this.mostHeldBits) throw new BufferFault(undefined);
  }

  private append(gap: Gap): Gap {
    return (this.lastGap = this.lastGap.next = gap);
  }

  private closed(opening: Hole | Gap): void {
    this.checkHeld(opening);
    this.scheduler.wake(opening);
  }

  private checkHeld(opening: Hole | Gap): void {
    if (this.tape.position - opening.at > this.mostHeldBits) throw new BufferFault(opening.provider);
  }

  /** Passes the gaps that are closed, and closes those that waited only for their position. */
  private advance(): void {
    for (let gap; (gap = this.closedGap.next) !== undefined; this.closedGap = gap) {
      const position = gap.at + this.growth;
      if (gap.atByteBoundary && position % 8 !== 0) misplacedBitOrder();
      if (gap.alignment > 0) {
        const draft = new Tape();
        const phase = position % 8;
        draft.lsb = gap.lsb;
        draft.skip(phase);
        gap.length = (gap.alignment - (position % gap.alignment)) % gap.alignment;
        draft.fill(gap.fill, gap.length);
        this.draft(gap).copy(draft.bytes, phase, draft.pos);
        gap.bytes = this.scratch.bytes.slice(0, Math.ceil(gap.length / 8));
      }
      if (gap.length === undefined) return;
      this.growth += gap.growth;
    }
  }
}
