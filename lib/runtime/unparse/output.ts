// The data being written: a tape, with the holes and gaps in it. What lies before the first open one can leave.
import type { Limits } from "../../diagnostics/limits.js";
import { GapChain, misplacedBitOrder } from "./gap-chain.js";
import { mergeGaps } from "./gap-merging.js";
import { BufferFault, Gap, Hole, OpenHoles } from "./holes.js";
import type { Scheduler } from "./scheduler.js";
import type { Span } from "./span.js";
import { Splicer } from "./splicer.js";
import { Suppression } from "./suppression.js";
import { Tape, type Fill } from "./tape.js";
import type { WrittenLiteral } from "./written-literal.js";

/** A `bitInByte` is a position within a byte, from 0 to 7, or one of these. */
export const UNKNOWN_BIT = -1;
export const SAME_BIT = -2;

/** Gaps are merged after as many new ones as were left the last time, within these bounds. */
const LEAST_NEW_GAPS = 256;
const MOST_NEW_GAPS = 2 ** 16;
/** About what a gap takes in memory. */
const GAP_BYTES = 350;

export class Output {
  readonly tape: Tape;
  readonly suppression: Suppression = new Suppression(this);
  /** Until there is one, positions on the tape are those of the data. */
  hasGaps = false;
  private readonly gaps: GapChain;
  private readonly holes = new OpenHoles();
  readonly openSpans: Span[] = [];
  private gapsUntilMerging = LEAST_NEW_GAPS;
  private splicedGap: Gap;
  private readonly splicer: Splicer;
  private readonly scratch: Tape;
  private readonly mostHeldBits: number;

  constructor(
    readonly scheduler: Scheduler,
    { unparseBufferBytes, valueBytes }: Limits,
    isLayer = false,
  ) {
    this.tape = new Tape(valueBytes, scheduler.warnings, isLayer);
    this.scratch = new Tape(valueBytes, scheduler.warnings);
    this.splicer = new Splicer(this.tape, 0);
    this.mostHeldBits = unparseBufferBytes * 8;
    this.gaps = new GapChain(scheduler);
    this.splicedGap = this.gaps.last;
  }

  get lastGap(): Gap {
    return this.gaps.last;
  }

  get bitInByte(): number {
    const { shift } = this.gaps.last;
    return shift === undefined ? UNKNOWN_BIT : (this.tape.pos + shift) & 7;
  }

  /** The bits written, once every gap is closed. */
  get length(): number {
    return this.tape.position + this.gaps.growth;
  }

  /** What keeps the output from being whole. */
  get firstOpen(): Hole | Gap | undefined {
    const hole = this.holes.first;
    const gap = this.gaps.firstOpen;
    return hole === undefined || (gap !== undefined && gap.at < hole.at) ? gap : hole;
  }

  /** §12.1.2, where text or a term is aligned to a byte. */
  alignByte(fill: Fill): void {
    if ((this.tape.pos & 7) !== 0 || this.gaps.last.shift !== 0) this.align(8, fill);
  }

  /** §12.1: AlignmentFill. */
  align(alignment: number, fill: Fill): void {
    const { bitInByte, gaps } = this;
    if (gaps.firstOpen === undefined || (bitInByte !== UNKNOWN_BIT && 8 % alignment === 0)) {
      const position = gaps.firstOpen === undefined ? this.length : bitInByte;
      // An empty gap brings the tape back to the same bit of a byte as the data.
      if (gaps.last.shift !== 0) gaps.close(this.gap("framing", bitInByte), 0);
      return this.tape.fill(fill, (alignment - (position % alignment)) % alignment);
    }
    const { provider } = 8 % alignment === 0 ? gaps.last : gaps.firstOpen;
    const gap = this.newGap("framing", alignment % 8 === 0 ? 0 : UNKNOWN_BIT, true);
    gap.alignment = alignment;
    gap.fill = fill;
    gap.provider = provider;
    gaps.append(gap);
  }

  /** §11.4 */
  bitOrder(lsb: boolean): void {
    if (lsb === this.tape.lsb) return;
    if (this.gaps.last.shift !== 0) {
      const gap = this.newGap("framing", 0, true);
      gap.atByteBoundary = true;
      gap.length = 0;
      this.gaps.append(gap);
    } else if ((this.tape.pos & 7) !== 0) misplacedBitOrder();
    this.tape.lsb = lsb;
  }

  /** An element is filled in its own bit order, unless its last child has left a byte unfinished in the other. */
  bitOrderOfFill(lsb: boolean): void {
    if (this.gaps.last.shift === 0 && (this.tape.pos & 7) === 0) this.tape.lsb = lsb;
  }

  /** §12.2, §14.2 */
  delimiter(literal: WrittenLiteral, fill: Fill): void {
    const { tape } = this;
    const { bits } = literal;
    const isPlain = bits > 0 && (tape.pos & 7) === 0 && !this.hasGaps && literal.coding.lsbFirst === tape.lsb;
    if (isPlain) tape.append(literal.word, bits);
    else this.anyDelimiter(literal, fill);
  }

  private anyDelimiter({ coding, units }: WrittenLiteral, fill: Fill): void {
    if (units.length === 0) return;
    const changesBitOrder = coding.lsbFirst !== this.tape.lsb;
    if (coding.alignment !== 1 || changesBitOrder) this.alignByte(fill);
    if (changesBitOrder) this.bitOrder(coding.lsbFirst);
    this.tape.units(units, units.length, coding.unitBits);
  }

  hole(bits: number): Hole {
    const hole = new Hole(this.tape.position, bits, this.tape.lsb);
    this.tape.skip(bits);
    return this.holes.add(hole);
  }

  /** @param bitInByte that of the data after the gap */
  gap(kind: Gap["kind"], bitInByte: number, mayBeEmpty = true): Gap {
    return this.gaps.append(this.newGap(kind, bitInByte, mayBeEmpty));
  }

  /** A gap over bits of the tape that may yet be left out. */
  erasure(at: number, resume: number): Gap {
    const gap = new Gap("framing", at, resume, this.tape.lsb);
    gap.wholeBytes = (resume - at) % 8 === 0;
    this.hasGaps = true;
    return this.gaps.append(gap);
  }

  /** An empty tape on which to write what goes in a gap. */
  draft({ lsb }: Gap): Tape {
    this.scratch.pos = 0;
    this.scratch.lsb = lsb;
    return this.scratch;
  }

  /** Closes a gap with what has been written on its draft. */
  fill(gap: Gap): void {
    const { bytes, pos } = this.scratch;
    gap.bytes = bytes.slice(0, Math.ceil(pos / 8));
    this.close(gap, pos);
  }

  /** Closes a hole, in place. `write` must write just its bits. */
  patch<Argument>(hole: Hole, write: (tape: Tape, argument: Argument) => void, argument: Argument): void {
    const { tape } = this;
    const { pos, lsb } = tape;
    tape.pos = (hole.at - tape.base) >>> 0;
    tape.lsb = hole.lsb;
    try {
      write(tape, argument);
    } finally {
      tape.pos = pos;
      tape.lsb = lsb;
    }
    this.release(hole);
  }

  release(hole: Hole): void {
    this.checkHeld(hole);
    this.scheduler.wake(hole);
    this.holes.remove(hole);
  }

  close(gap: Gap, length: number): void {
    this.checkHeld(gap);
    this.gaps.close(gap, length);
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

  /** Where the bit of a byte that follows it is known, the tape goes on from that bit. */
  private newGap(kind: Gap["kind"], bitInByte: number, mayBeEmpty: boolean): Gap {
    const { tape } = this;
    const at = tape.position;
    this.hasGaps = true;
    if (--this.gapsUntilMerging === 0) this.mergeHeldGaps();
    const undecided = this.suppression.beforeGap(mayBeEmpty);
    if (bitInByte >= 0) tape.skip((bitInByte - tape.pos) & 7);
    if (undecided) this.suppression.afterGap();
    const gap = new Gap(kind, at, tape.position, tape.lsb);
    if (bitInByte >= 0) gap.shift = 0;
    gap.wholeBytes = bitInByte === SAME_BIT;
    return gap;
  }

  /** Gaps that could leave are passed over, so that the limit does not depend on when output is taken. */
  private mergeHeldGaps(): void {
    for (const span of this.openSpans) span.countClosedGaps();
    const heldFrom = this.firstOpen?.at ?? Infinity;
    let before = this.splicedGap;
    while (before.next?.length !== undefined && before.next.at <= heldFrom) before = before.next;
    const count = mergeGaps(before, this.holes.first, this.tape);
    this.scheduler.checkMemory(count * GAP_BYTES);
    this.gapsUntilMerging = Math.min(Math.max(count, LEAST_NEW_GAPS), MOST_NEW_GAPS);
  }

  private checkHeld(opening: Hole | Gap): void {
    if (this.tape.position - opening.at > this.mostHeldBits) throw new BufferFault(opening.provider);
  }
}
