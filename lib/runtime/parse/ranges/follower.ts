import { ParseError } from "../../../diagnostics/errors.js";
import type { ParseState } from "../state.js";
import { AT_START, type Boundaries, type Boundary, type Progress, type Start } from "./boundaries.js";
import { boundaryHere, skipTo } from "./places.js";

export interface RangeSettings {
  /** Undefined for the first range. */
  readonly from: Start | undefined;
  /** In bytes from the start of the data. */
  readonly end: number;
  readonly isLast: boolean;
  /** Is told when the parser stops at the end. */
  readonly onEnd?: (boundary: Boundary) => void;
}

/** Takes a parser through the header again, then to the start of its range, and stops it at the end. */
export class RangeFollower implements Boundaries {
  next = Infinity;
  readonly progress: Progress;
  hasStopped = false;
  isInHeader: boolean;
  private hasEntered = false;

  constructor(
    private readonly state: ParseState,
    private readonly range: RangeSettings,
  ) {
    this.progress = range.from?.boundary ?? AT_START;
    this.isInHeader = range.from !== undefined;
    if (range.from) state.data.append(range.from.header);
  }

  enter(): boolean {
    const { from, end, isLast } = this.range;
    const isFirstEntry = !this.hasEntered;
    this.hasEntered = true;
    this.next = isFirstEntry && !isLast ? end * 8 : Infinity;
    if (!isFirstEntry || !from) return false;
    skipTo(this.state, from.boundary);
    this.isInHeader = false;
    return true;
  }

  reach(ordinal: number, count: number, rejected: number): boolean {
    if (this.state.data.position > this.next) this.refuse("a record goes on past its end");
    this.range.onEnd?.(boundaryHere(this.state, { ordinal, count, rejected }));
    return (this.hasStopped = true);
  }

  finish(): void {
    const { end, isLast } = this.range;
    if (this.isInHeader) this.refuse("its header does not lead to the records");
    if (!isLast) this.refuse("the records stop before its end");
    const size = Math.ceil(this.state.data.position / 8);
    if (Math.abs(size - end) > Number(this.state.data.position % 8 !== 0)) this.refuse(`the data ends at byte ${size}`);
  }

  private refuse(problem: string): never {
    const { from, end } = this.range;
    const detail = `the range from byte ${from?.boundary.offset ?? 0} to ${end} does not suit the data: ${problem}`;
    throw new ParseError("RANGE_MISMATCH", detail, { bitOffset: this.state.data.position });
  }
}
