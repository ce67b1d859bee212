import type { Gap } from "./holes.js";
import { Tape } from "./tape.js";

/** Joins the stretches of a tape and the gaps between them, shifting bits where it must. */
export class Splicer {
  readonly target = new Tape();

  /** @param cursor the position on the source up to which it has been copied */
  constructor(
    private readonly source: Tape,
    public cursor: number,
  ) {}

  /** @param lsb the bit order at that position */
  upTo(position: number, lsb: boolean): void {
    const { bytes, base } = this.source;
    this.target.copy(bytes, this.cursor - base, position - base, lsb);
    this.cursor = Math.max(this.cursor, position);
  }

  through(gap: Gap): void {
    this.upTo(gap.at, gap.lsb);
    this.target.lsb = gap.lsb;
    if (gap.bytes !== undefined) this.target.copy(gap.bytes, 0, gap.length!);
    this.cursor = gap.resume;
  }
}
