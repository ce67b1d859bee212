import type { Literal } from "./matching.js";

/** A native search for one unit pays for its call after about this many units. */
const UNITS_PER_CALL = 96;

/** Node's search of a Buffer is many times as fast as that of a Uint8Array. */
export function searchable({ buffer, byteOffset }: Uint8Array, length: number): Uint8Array {
  return typeof Buffer === "undefined"
    ? new Uint8Array(buffer, byteOffset, length)
    : Buffer.from(buffer, byteOffset, length);
}

/** Rules out, quickly, most places in a value as the start of a delimiter or of some other mark. */
export class Suspects {
  /** 1 for each unit that one can start with. */
  readonly starts = new Uint8Array(256);
  /** Kept here for `Transcoder`, which works it out. */
  latinUnits: Int16Array | undefined = undefined;
  private readonly listed: readonly number[];
  /** The same, for the unit after it. In UTF-16 the first alone says little. */
  private readonly seconds = new Uint8Array(256);

  constructor(literals: readonly Literal[], marks: readonly Uint8Array[] = []) {
    const firsts = [...literals.flatMap((literal) => literal.starts()), ...marks].map((start) => start[0]);
    this.listed = [...new Set(firsts)].filter((unit) => unit !== undefined);
    for (const unit of this.listed) this.starts[unit] = 1;
    const afterMarks = marks.map((mark) => (mark.length > 1 ? [mark[1]] : undefined));
    for (const units of [...literals.map((literal) => literal.secondUnits()), ...afterMarks]) {
      if (units === undefined) this.seconds.fill(1);
      else for (const unit of units) this.seconds[unit] = 1;
    }
  }

  /** The first place where one may start, which need not be where a character does; or else `end`. */
  first(units: Uint8Array, end: number): number {
    return this.next(units, end > UNITS_PER_CALL * this.listed.length ? this.firstListed(units, end) : 0, end);
  }

  /** As `first`, from `start` on, for a short value. It looks at one unit in every `step`. */
  next(units: Uint8Array, start: number, end: number, step = 1): number {
    const { starts, seconds } = this;
    let at = start;
    for (; step === 1 && at + 4 <= end; at += 4) {
      if ((starts[units[at]] | starts[units[at + 1]] | starts[units[at + 2]] | starts[units[at + 3]]) !== 0) break;
    }
    while (at < end && (starts[units[at]] === 0 || (at + 1 < end && seconds[units[at + 1]] === 0))) at += step;
    return at;
  }

  private firstListed(units: Uint8Array, end: number): number {
    const value = searchable(units, end);
    let first = end;
    for (const unit of this.listed) {
      const at = value.indexOf(unit);
      if (at >= 0 && at < first) first = at;
    }
    return first;
  }
}
