// Has pieces parsed side by side, and gives their results in the order of the data.
import type { Range } from "../streams/split/range.js";
import { provenAfter } from "./guessed.js";
import type { Parcel } from "./messages.js";
import { piecesFrom, piecesOf, type PlannedPiece, type Work } from "./pieces.js";
import type { Assignment, Pool } from "./pool.js";
import { Queue, type Started } from "./queue.js";
import { RangeSizes } from "./range-sizes.js";
import { Warnings } from "./warnings.js";

/** A piece that has given this many parcels is no longer held back to see how it ends. */
const MOST_HELD = 24;

export type Step =
  /** The parcels that follow are of this file. */
  | { readonly kind: "file"; readonly file: string; readonly refusal: string | undefined }
  /** Those that follow are of another parser, which knows nothing of the output before its own. */
  | { readonly kind: "piece" }
  /** Its bytes are good only until the next step is asked for. */
  | { readonly kind: "parcel"; readonly parcel: Parcel };

/** The first parcels of a piece. Undefined if it fails among them. */
async function firstParcels(assignment: Assignment): Promise<Parcel[] | undefined> {
  const held: Parcel[] = [];
  try {
    for (let parcel; held.length < MOST_HELD && (parcel = await assignment.take());) held.push(parcel);
    return held;
  } catch {
    return undefined;
  }
}

const namesPlace = ({ reports }: Parcel): boolean => reports.some(({ event }) => event !== "warning");

export class InOrder {
  private readonly warnings = new Warnings();
  private readonly sizes: RangeSizes;
  /** The last file of which nothing more is wanted. */
  private overUpTo = -1;
  /** Of the file whose turn it is. */
  private rows = 0;
  /** From the end of its latest guessed piece to the end of the file. */
  private proven: Range | undefined = undefined;
  private readonly isOver = (index: number): boolean => index <= this.overUpTo;

  constructor(
    private readonly pool: Pool,
    private readonly work: Work,
  ) {
    this.sizes = new RangeSizes(work.jobs, work.isLone);
  }

  steps(files: readonly string[]): AsyncGenerator<Step> {
    return this.stepsOf(piecesOf(this.work, files, this.sizes, this.isOver));
  }

  private async *stepsOf(pieces: AsyncGenerator<PlannedPiece>): AsyncGenerator<Step> {
    const queue = new Queue(this.pool, pieces);
    for await (const started of queue.inTurn()) {
      const { piece } = started;
      if (this.isOver(piece.index)) continue;
      if (!piece.range?.start) {
        [this.rows, this.proven] = [0, undefined];
        yield { kind: "file", file: piece.file, refusal: piece.refusal };
      }
      yield* piece.isGuessed ? this.guessedSteps(started, queue) : this.exactSteps(started);
    }
  }

  /** A range that fails is started again, now to go on to the end of its file just as one job would have. */
  private async *exactSteps(started: Started): AsyncGenerator<Step> {
    const { range, size } = started.piece;
    const held = range ? await firstParcels(started.assignment!) : [];
    if (held) return yield* this.results(started, range, held);
    const rest = { ...range!, end: size!, isLast: true };
    this.startAgain(started, rest);
    yield* this.results(started, rest, []);
  }

  /** After a wrong guess, or anything that has to name its place, the rest of the file is split without guessing. */
  private async *guessedSteps(started: Started, queue: Queue): AsyncGenerator<Step> {
    const { piece, assignment } = started;
    const range = piece.range!;
    // The first starts at a known boundary.
    const proven = this.proven ?? range;
    const held = assignment && (await firstParcels(assignment));
    const reached = held && held.length < MOST_HELD && !held.some(namesPlace) ? assignment.reached : undefined;
    this.proven = reached && provenAfter(proven, range, reached);
    if (this.proven) return yield* this.results(started, { ...proven, end: range.end, isLast: false }, held!);
    queue.cancelAllOf(piece.index);
    yield* this.stepsOf(piecesFrom(this.work, piece, proven, this.isOver));
  }

  /** Only now is it known how many rows come before it. */
  private startAgain(started: Started, range: Range): void {
    started.assignment!.cancel();
    const { file, size } = started.piece;
    started.assignment = this.pool.start({ file, size, range, firstRow: this.rows + 1 });
  }

  /** A range that gives the first warning of a kind is started again, since that may name a row. */
  private async *results(started: Started, range: Range | undefined, held: Parcel[]): AsyncGenerator<Step> {
    if (held.some((parcel) => this.warnings.hasNewKind(parcel))) {
      this.startAgain(started, range!);
      held.length = 0;
    }
    const assignment = started.assignment!;
    let outputBytes = 0;
    yield { kind: "piece" };
    try {
      for (let parcel; (parcel = held.shift() ?? (await assignment.take())); assignment.release(parcel)) {
        outputBytes += parcel.size;
        for (const { rows } of parcel.batches) this.rows += rows;
        yield { kind: "parcel", parcel: this.warnings.takeFrom(parcel) };
      }
    } catch (error) {
      yield { kind: "parcel", parcel: this.warnings.summed() };
      throw error;
    }
    if (range?.isLast === false) return this.sizes.note(range.end - range.start, outputBytes);
    this.overUpTo = started.piece.index;
    yield { kind: "parcel", parcel: this.warnings.summed() };
  }
}
