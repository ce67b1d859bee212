// The shift codes of mixed EBCDIC, which stand around each run of double-byte characters.
//
// The meaning of a byte depends on the codes before it. So text is searched, trimmed and escaped in *separated* form,
// where each double-byte character has shift codes of its own, and is *joined* again as it is written. Both forms decode
// to the same text.

export const SHIFT_OUT = 0x0e;
export const SHIFT_IN = 0x0f;

/** No double-byte character has a byte of these, so one of them ends a run even where the shift-in is missing. */
export const isControl = (byte: number): boolean => byte < 0x40;

/** Whether separated text has shift codes at `at` that enclose no character. */
export const isIdleShift = (units: Uint8Array, at: number): boolean =>
  units[at] === SHIFT_IN || (units[at] === SHIFT_OUT && units[at + 1] === SHIFT_IN);

/** Turns bytes into separated text, as many at a time as are asked for, and remembers where each unit came from. */
export class SeparatedText {
  units = new Uint8Array(64);
  count = 0;
  /** The bytes that have been read. */
  taken = 0;
  /** By count of units: twice the bytes that they came from, plus 1 if a run goes on after them. */
  private ends = new Int32Array(65);
  private inRun = false;

  restart(inRun: boolean): void {
    this.count = this.taken = 0;
    this.inRun = inRun;
    this.ends[0] = Number(inRun);
  }

  /** The bytes that the first `count` units came from. */
  bytesIn(count: number): number {
    return this.ends[count] >>> 1;
  }

  endsInRun(count: number): boolean {
    return (this.ends[count] & 1) === 1;
  }

  /**
   * Goes on through the bytes from `start` until there are `wanted` units. False if the bytes ran out.
   * @param final whether no byte can follow `end`. Otherwise a character waits for the byte that may be its shift-in.
   */
  read(bytes: Uint8Array, start: number, end: number, final: boolean, wanted = Infinity): boolean {
    for (let at; (at = start + this.taken) < end;) {
      if (this.count >= wanted) return true;
      if (this.count + 4 > this.units.length) this.grow();
      const opens = bytes[at] === SHIFT_OUT;
      if (opens || (this.inRun && !isControl(bytes[at]))) {
        if (!this.readDouble(bytes, start, opens ? at + 1 : at, end, final)) return false;
      } else {
        this.inRun = false;
        this.add(bytes[at], this.taken + 1);
      }
    }
    return false;
  }

  /** Reads up to two bytes from `first`, and the shift-in if it follows. Fewer are half a character, or none. */
  private readDouble(bytes: Uint8Array, start: number, first: number, end: number, final: boolean): boolean {
    let stop = first;
    while (stop < first + 2 && stop < end && !isControl(bytes[stop])) stop++;
    if (stop === end && !final) return false;
    const closes = stop < end && bytes[stop] === SHIFT_IN;
    const isFragment = stop === end && stop === first + 1;
    this.inRun = stop < end && !isControl(bytes[stop]);
    this.add(SHIFT_OUT, first - start);
    for (let at = first; at < stop; at++) this.add(bytes[at], at + 1 - start);
    if (!isFragment) this.add(SHIFT_IN, stop + Number(closes) - start);
    return true;
  }

  private add(unit: number, taken: number): void {
    this.units[this.count++] = unit;
    this.ends[this.count] = taken * 2 + Number(this.inRun);
    this.taken = taken;
  }

  private grow(): void {
    const { units, ends } = this;
    (this.units = new Uint8Array(units.length * 2)).set(units);
    (this.ends = new Int32Array(units.length * 2 + 1)).set(ends);
  }
}

export function separated(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(SHIFT_OUT)) return bytes;
  const text = new SeparatedText();
  text.read(bytes, 0, bytes.length, true);
  return text.units.subarray(0, text.count);
}

/** Takes out each shift-in that a shift-out follows, and that shift-out. */
export function joined(units: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(units.length);
  let count = 0;
  for (let at = 0; at < units.length; at++) {
    if (units[at] === SHIFT_IN && units[at + 1] === SHIFT_OUT) at++;
    else bytes[count++] = units[at];
  }
  return bytes.subarray(0, count);
}

/** The whole characters in text of either form. */
export function countShifted(units: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start, inRun = false; at < end; at++) {
    const unit = units[at];
    if (isControl(unit)) inRun = unit === SHIFT_OUT;
    if (unit === SHIFT_OUT || unit === SHIFT_IN || (inRun && at + 1 === end)) continue;
    if (inRun && !isControl(units[at + 1])) at++;
    count++;
  }
  return count;
}
