// Where a scan stands.
export const LEADING = 0;
export const IN_BLOCK = 1;
export const OPEN = 2;

/** The entries of `cuts`. It is a power of two, and enough for any content that is cut from a `StringWindow`. */
const LISTED = 1024;

/** How far a scan has got, so that it goes on from there when more data comes. Offsets count units of the content. */
export class ScanProgress {
  at = 0;
  stage = LEADING;
  /** The characters counted, or the length that a pattern last needed more than. */
  count = 0;
  /** The latest escapes to remove, as pairs of offsets, of the scan in hand or just ended. */
  readonly cuts: number[] = [];
  /** Twice the number of all its escapes. */
  cutCount = 0;
  /** A bit for each unit, set for the escapes that `cuts` no longer has. A list would be far larger than the data. */
  private earlier: Uint8Array | undefined = undefined;
  /** Whether the scan that has just ended saw that the content is all ASCII. */
  isAscii = false;
  /** If text followed the escape block of the value just read: the bits up to the end of the block. Otherwise 0. */
  shortBlockBits = 0;

  /** The scan will not be resumed. */
  clear(): void {
    this.at = this.count = 0;
    this.stage = LEADING;
  }

  cut(from: number, length: number): void {
    const entry = this.cutCount & (LISTED - 1);
    if (entry === 0 && this.cutCount > 0) this.spill();
    this.cuts[entry] = from;
    this.cuts[entry + 1] = from + length;
    this.cutCount += 2;
  }

  /** The offset after the last escape. */
  get lastCutEnd(): number {
    return this.cuts[(this.cutCount - 1) & (LISTED - 1)];
  }

  /** Visits the escapes in order. Those that touch may come as one. */
  forEachCut(visit: (from: number, to: number) => void): void {
    const { cuts, cutCount } = this;
    if (cutCount > LISTED) this.forEachEarlier(visit);
    const listed = cutCount - ((cutCount - 1) & -LISTED);
    for (let entry = 0; entry < listed; entry += 2) visit(cuts[entry], cuts[entry + 1]);
  }

  private forEachEarlier(visit: (from: number, to: number) => void): void {
    const bits = this.earlier!;
    const isCut = (at: number): boolean => (bits[at >>> 3] & (1 << (at & 7))) !== 0;
    const end = this.cuts[0];
    for (let at = 0; at < end && at < bits.length * 8; at++) {
      const from = at;
      while (isCut(at)) at++;
      if (at > from) visit(from, at);
    }
  }

  private spill(): void {
    const { cuts } = this;
    const needed = (cuts[LISTED - 1] >>> 3) + 1;
    let bits = this.cutCount === LISTED ? new Uint8Array(needed) : this.earlier!;
    if (bits.length < needed) {
      const longer = new Uint8Array(2 * needed);
      longer.set(bits);
      bits = longer;
    }
    for (let entry = 0; entry < LISTED; entry += 2)
      for (let at = cuts[entry]; at < cuts[entry + 1]; at++) bits[at >>> 3] |= 1 << (at & 7);
    this.earlier = bits;
  }
}
