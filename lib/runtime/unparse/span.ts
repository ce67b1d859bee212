import { lengthIn } from "../retained.js";
import type { Coding } from "../text/coding.js";
import type { Gap, Hole } from "./holes.js";
import type { Awaited, Task } from "./scheduler.js";
import { Splicer } from "./splicer.js";
import type { Target } from "./target.js";

/** Moves a reader from one gap to another. */
function moved(from: Gap | undefined, to: Gap | undefined): Gap | undefined {
  if (from !== undefined) from.readers--;
  if (to !== undefined) to.readers++;
  return to;
}

/** §18.5.3: a stretch of the output whose length is asked for, perhaps before it is written. */
export class Span implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  private bits: number | undefined = undefined;
  private characters: number | undefined = undefined;
  private start = 0;
  private end: number | undefined = undefined;
  /** The gaps after `counted`, up to `lastGap`, are not yet in `growth`. */
  private counted: Gap | undefined = undefined;
  private lastGap: Gap | undefined = undefined;
  private growth = 0;
  /** Keeps the bytes until their characters have been counted. */
  private hold: Hole | undefined = undefined;
  /** Whether `hold` is that of the whole span. */
  private isPart = false;

  /** @param coding given where the length may be asked in characters */
  constructor(
    private readonly output: Target & { readonly openSpans: Span[] },
    private readonly name: string,
    private readonly coding?: Coding,
  ) {}

  describe(): string {
    return `the length of ${this.name}`;
  }

  open(): void {
    const { output, coding } = this;
    this.start = output.tape.position;
    this.counted = moved(undefined, output.lastGap);
    output.openSpans.push(this);
    if (coding !== undefined && coding.characterBits === undefined) this.hold = output.hole(0);
  }

  close(): void {
    const { openSpans } = this.output;
    const innermost = openSpans.pop()!;
    if (innermost !== this) openSpans[openSpans.lastIndexOf(this)] = innermost;
    this.finish();
  }

  /** While it is open, so that it does not keep every gap within it in memory. */
  countClosedGaps(): void {
    if (this.hold === undefined) this.countGaps(this.output.lastGap);
  }

  private finish(): void {
    const { output, hold } = this;
    this.end = output.tape.position;
    this.lastGap = moved(undefined, output.lastGap);
    output.scheduler.wake(this);
    if (hold !== undefined) this.startCounting(hold);
    // It is measured even if nothing asks, since a span that holds a gap keeps every later one in memory.
    if (this.bits !== undefined) this.forgetGaps();
    else if (this.counted === this.lastGap) this.measure();
    else if (!this.isPart) output.scheduler.start(() => void (this.bits ?? this.measure()));
    output.scheduler.settle();
  }

  private startCounting(hold: Hole): void {
    const { output } = this;
    const [first, last, { lsb }] = [this.counted!, output.lastGap, output.tape];
    first.readers++;
    last.readers++;
    output.scheduler.start(() => this.countCharacters(hold, first, last, lsb), this);
  }

  /** The part of an open span that has been written. */
  soFar(): Span {
    const part = new Span(this.output, this.name, this.coding);
    part.hold = this.hold;
    part.isPart = true;
    part.start = this.start;
    part.counted = moved(undefined, this.counted);
    part.growth = this.growth;
    part.finish();
    return part;
  }

  /** For a length that is known without looking at the output. */
  fix(bits: number, characters?: number): void {
    this.bits = bits;
    if (this.end !== undefined) this.forgetGaps();
    this.characters ??= characters;
    this.output.scheduler.wake(this);
    this.output.scheduler.settle();
  }

  /** The length, if it is known without waiting. */
  get plainBits(): number | undefined {
    return this.bits;
  }

  /** A part of a byte counts as a byte, so that a length in bytes holds all the bits. */
  length(units: string): number {
    const { scheduler } = this.output;
    const bits = this.bits ?? this.measure();
    if (bits === undefined) return 1;
    if (units === "bytes") return Math.ceil(bits / 8);
    if (units !== "characters" || this.characters !== undefined) return lengthIn(units, bits, this.characters);
    if (this.coding === undefined) return lengthIn(units, bits, undefined);
    const { characterBits } = this.coding;
    return characterBits === undefined ? scheduler.block(this, 1) : Math.floor(bits / characterBits);
  }

  /** Undefined if it is blocked. */
  private measure(): number | undefined {
    const { output } = this;
    if (this.end === undefined) return output.scheduler.block(this, undefined);
    const open = this.countGaps(this.lastGap!);
    if (open !== undefined) return output.scheduler.block(open, undefined);
    this.forgetGaps();
    return (this.bits = this.end - this.start + this.growth);
  }

  /** Adds the growth of the gaps up to `last`. Gives the open one that stops it. */
  private countGaps(last: Gap): Gap | undefined {
    for (let gap = this.counted!; gap !== last; this.counted = moved(this.counted, gap)) {
      gap = gap.next!;
      // A separator before the span can become a gap after the span has opened.
      if (gap.at < this.start) continue;
      if (gap.length === undefined) return gap;
      this.growth += gap.growth;
    }
    return undefined;
  }

  private forgetGaps(): void {
    this.counted = moved(this.counted, undefined);
    this.lastGap = moved(this.lastGap, undefined);
  }

  private countCharacters(hold: Hole, firstGap: Gap, lastGap: Gap, lsbAtEnd: boolean): void {
    const { output, start } = this;
    for (let hole = hold.next; hole !== undefined && hole.at < this.end!; hole = hole.next) {
      if (hole.bits > 0 && hole.at >= start) return output.scheduler.block(hole, undefined);
    }
    const splicer = new Splicer(output.tape, start);
    splicer.target.lsb = hold.lsb;
    for (let gap = firstGap; gap !== lastGap;) {
      gap = gap.next!;
      if (gap.at < start) continue;
      if (gap.length === undefined) return output.scheduler.block(gap, undefined);
      splicer.through(gap);
    }
    splicer.upTo(this.end!, lsbAtEnd);
    firstGap.readers--;
    lastGap.readers--;
    const { bytes, pos } = splicer.target;
    this.hold = undefined;
    if (!this.isPart) output.release(hold);
    this.fix(this.bits ?? pos, this.coding!.countCharacters(bytes, 0, pos >>> 3));
  }
}
