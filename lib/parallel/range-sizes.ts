// How large the ranges of a file are. Each costs some time to set up, but its output has to wait in memory.

/** What a range's results should come to. An outbox has room for twice that. */
const OUTPUT_BYTES = 12 * 2 ** 20;
const LEAST_BYTES = 2 ** 16;
const MOST_BYTES = 2 ** 23;
/** Until any results have been seen. A file that is no larger, and is one of several, is not cut. */
export const USUAL_BYTES = 2 ** 20;
/** A thread's first ranges are small. V8 then sees how they begin and end before it optimises the parser, not after. */
const FIRST_BYTES = 2 ** 13;
/** A lone file is cut into at least this many for each job. */
const RANGES_FOR_A_JOB = 4;

export class RangeSizes {
  private suitable = USUAL_BYTES;

  /** @param isLone whether there is only one file in all */
  constructor(
    private readonly jobs: number,
    private readonly isLone: boolean,
  ) {}

  /** Of a range that has been parsed. */
  note(inputBytes: number, outputBytes: number): void {
    const bytes = Math.ceil((OUTPUT_BYTES * inputBytes) / outputBytes);
    this.suitable = Math.max(Math.min(bytes, MOST_BYTES, 2 * this.suitable), LEAST_BYTES);
  }

  /** Gives the size of the range that starts at an offset. They shrink at the end, so that the jobs end together. */
  forFile(size: number, isFirst: boolean): (offset: number) => number {
    const share = Math.ceil((size + 1) / (RANGES_FOR_A_JOB * this.jobs));
    const most = this.isLone ? share : Math.max(share, USUAL_BYTES);
    return (offset) => {
      const rising = isFirst ? Math.max(Math.ceil(offset / this.jobs), FIRST_BYTES) : Infinity;
      const falling = Math.max(Math.ceil((size - offset) / (2 * this.jobs)), USUAL_BYTES);
      return Math.min(this.suitable, most, rising, falling);
    };
  }
}
