import { DfdlError } from "../../../diagnostics/errors.js";
import type { ParseState } from "../state.js";
import { AT_START, type ArrayFacts, type Boundaries, type Boundary, type Progress, type Start } from "./boundaries.js";
import { boundaryHere, skipTo } from "./places.js";

export const cannotSplit = (reason: string): DfdlError =>
  new DfdlError("CANNOT_SPLIT", `the data cannot be split: ${reason}`);

export interface FinderSettings {
  /** Gives the least bytes from a boundary to the next. */
  sizeAt(offset: number): number;
  /** The bytes of all the data, if they are known. */
  readonly dataSize: number | undefined;
  /** Whether to read text even where that is not needed, so that errors can give their lines. */
  readonly countsLines: boolean;
}

/** Notes boundaries as a parser passes them. */
export class BoundaryFinder implements Boundaries {
  next = Infinity;
  readonly progress: Progress;
  hasStopped = false;
  isInHeader: boolean;
  /** Undefined until the parser has come to the array. */
  facts: ArrayFacts | undefined = undefined;
  readonly found: Boundary[] = [];
  /** In place of those, for records of one size. The size of the data is then known. */
  private calculated: Iterable<Boundary> = [];
  /** Before the last occurrence that `reach` was told of. */
  private previous = { ordinal: 0, count: 0, position: 0 };

  /** @param from where to go on, in place of the first occurrence */
  constructor(
    private readonly state: ParseState,
    private readonly settings: FinderSettings,
    private readonly from?: Start,
  ) {
    this.progress = from?.boundary ?? AT_START;
    this.isInHeader = from !== undefined;
    if (from) state.data.append(from.header);
  }

  get hasEntered(): boolean {
    return this.facts !== undefined;
  }

  enter(facts: ArrayFacts): boolean {
    const { marks, data, surroundings } = this.state;
    const { sizeAt, dataSize, countsLines } = this.settings;
    // An optional element around the array can come again. No range starts in it then.
    this.next = this.hasEntered ? Infinity : sizeAt(0) * 8;
    if (this.hasEntered) return false;
    this.facts = facts;
    if (marks.isUncertain(marks.top))
      throw cannotSplit("the records lie in a choice or an optional element that no discriminator has resolved");
    if (this.from) return this.goOnFrom(this.from.boundary);
    const { fixedBits } = facts;
    const mustRead = countsLines && surroundings.charset !== undefined;
    if (fixedBits === undefined || dataSize === undefined || mustRead) return false;
    if (fixedBits % 8 !== 0 || data.position % 8 !== 0) return false;
    this.calculated = this.calculate(data.position / 8, fixedBits / 8, Math.min(dataSize, data.limit / 8));
    this.hasStopped = true;
    this.next = 0;
    return false;
  }

  reach(ordinal: number, count: number, rejected: number): boolean {
    if (this.hasStopped) return true;
    const { previous } = this;
    const { position } = this.state.data;
    this.previous = { ordinal, count, position };
    // After an absent or a rejected occurrence, a parser has to know more of the separators than a range tells it.
    const followsRecord = ordinal === previous.ordinal + 1 && count > previous.count && position > previous.position;
    if (!followsRecord || position % 8 !== 0) return false;
    this.found.push(boundaryHere(this.state, { ordinal, count, rejected }));
    this.next = position + this.settings.sizeAt(position / 8) * 8;
    return false;
  }

  finish(): void {}

  /** The boundaries that are certain, now that the data is known to have at least this many bytes. */
  *take(size: number): Generator<Boundary> {
    const last = size - (this.facts?.doubtfulBits ?? 0) / 8;
    const doubtful = this.found.findIndex(({ offset }) => offset >= last);
    yield* this.found.splice(0, doubtful < 0 ? Infinity : doubtful);
    for (const boundary of this.calculated) if (boundary.offset < last) yield boundary;
  }

  private goOnFrom(boundary: Boundary): true {
    skipTo(this.state, boundary);
    this.isInHeader = false;
    this.next = (boundary.offset + this.settings.sizeAt(boundary.offset)) * 8;
    return true;
  }

  /** Each is worked out only when it is taken, since the sizes that are asked for can change. */
  private *calculate(start: number, recordSize: number, end: number): Generator<Boundary> {
    const stepAfter = (count: number): number => Math.ceil(this.settings.sizeAt(count * recordSize) / recordSize);
    const before = new Uint8Array(0);
    for (
      let count = stepAfter(0);
      count < this.facts!.most && start + count * recordSize < end;
      count += stepAfter(count)
    ) {
      const offset = start + count * recordSize;
      yield { offset, ordinal: count + 1, count, rejected: 0, before, textPosition: undefined };
    }
  }
}
