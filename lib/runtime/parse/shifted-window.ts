import { SeparatedText } from "../../encodings/shifts.js";
import { smallBits } from "./bits.js";
import type { Buffered } from "./buffered.js";

/**
 * The part of a `UnitWindow` for encodings with shift codes: it separates their text. A delimiter, a pattern or a count
 * of characters can end within a run of double-byte characters, so it also keeps the places where the run goes on.
 */
export class ShiftedWindow {
  /** Whether the last `extend` came to the end of the data at hand. */
  exhausted = false;
  /** The text that comes next. It is kept while a scan waits for data. */
  readonly next = new SeparatedText();
  private readonly content = new SeparatedText();
  /** What `next` was made for. */
  private from = -1;
  private limit = 0;
  /** In ascending order, the positions in the data where text has ended within a run. */
  private inRun: number[] = [];
  /** Those that the reader has gone back from. */
  private undone = new Set<number>();
  private prunedAt = 0;

  constructor(private readonly reader: Buffered) {}

  /** Starts `next` at the reader's position `origin`. False if it had started there already. */
  restart(origin: number): boolean {
    const { base, limit } = this.reader;
    const from = base + origin;
    const inRun = this.isInRun(from);
    if (from === this.from && limit === this.limit && inRun === this.next.endsInRun(0)) return false;
    this.from = from;
    this.limit = limit;
    this.next.restart(inRun);
    return true;
  }

  extend(origin: number, wanted: number): void {
    const { reader } = this;
    this.exhausted = !this.read(this.next, origin, reader.end, !reader.mayGrow(), wanted);
  }

  /** Exactly the text in these bits. */
  over(origin: number, bits: number): SeparatedText {
    this.content.restart(this.isInRun(this.reader.base + origin));
    this.read(this.content, origin, origin + bits, true, Infinity);
    return this.content;
  }

  /** Some text ends after the first `count` units of `next`. */
  noteEnd(count: number): void {
    if (!this.next.endsInRun(count)) return;
    if (this.reader.base !== this.prunedAt) this.prune(this.reader.base);
    this.note(this.from + this.next.bytesIn(count) * 8);
  }

  /** The reader is about to jump. What lies ahead may be read otherwise next time, unless it jumps there again. */
  seek(position: number): void {
    const { inRun, undone } = this;
    if (position <= this.reader.position) while (inRun.at(-1)! > position) undone.add(inRun.pop()!);
    else if (undone.has(position)) this.note(position);
  }

  private isInRun(position: number): boolean {
    return this.inRun.findLast((each) => each <= position) === position;
  }

  private note(position: number): void {
    const before = this.inRun.findLastIndex((each) => each <= position);
    if (this.inRun[before] !== position) this.inRun.splice(before + 1, 0, position);
  }

  private prune(base: number): void {
    this.inRun = this.inRun.filter((position) => position >= base);
    this.undone = new Set([...this.undone].filter((position) => position >= base));
    this.prunedAt = base;
  }

  private read(text: SeparatedText, origin: number, end: number, final: boolean, wanted: number): boolean {
    const { bytes, view, lsb } = this.reader;
    const available = (end - origin) >>> 3;
    if ((origin & 7) === 0) return text.read(bytes, origin >>> 3, (origin >>> 3) + available, final, wanted);
    // No unit comes from more than a byte, and the last character needs at most four.
    const length = Math.min(available, wanted + 4);
    const aligned = Uint8Array.from({ length }, (_, index) => smallBits(view, origin + index * 8, 8, lsb));
    return text.read(aligned, 0, length, final && length === available, wanted);
  }
}
