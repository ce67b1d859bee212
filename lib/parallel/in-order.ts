// Has pieces parsed side by side, and gives their results in the order of the data.
import type { Parcel } from "./messages.js";
import { piecesOf, type PlannedPiece, type Work } from "./pieces.js";
import type { Assignment, Pool } from "./pool.js";
import { Warnings } from "./warnings.js";

/** With more than one in hand, a worker need not wait for the main thread. */
const PIECES_FOR_A_JOB = 2;
/** A piece that has given this many parcels is no longer held back to see how it ends. */
const MOST_HELD = 64;

export type Step =
  /** The parcels that follow are of this file. */
  | { readonly kind: "file"; readonly file: string; readonly refusal: string | undefined }
  /** Those that follow are of another parser, which knows nothing of the output before its own. */
  | { readonly kind: "piece" }
  | { readonly kind: "parcel"; readonly parcel: Parcel };

interface Started {
  readonly piece: PlannedPiece;
  readonly assignment: Assignment;
}

export class InOrder {
  /** The first is the one whose turn it is. */
  private readonly started: Started[] = [];
  private readonly pieces: AsyncGenerator<PlannedPiece>;
  private readonly warnings = new Warnings();
  /** The last file of which nothing more is wanted. */
  private overUpTo = -1;
  /** Of the file whose turn it is. */
  private rows = 0;

  constructor(
    private readonly pool: Pool,
    work: Work,
    files: readonly string[],
  ) {
    this.pieces = piecesOf(work, files, (index) => index <= this.overUpTo);
  }

  async *steps(): AsyncGenerator<Step> {
    try {
      for (; await this.startMore(); this.started.shift()) {
        const [{ piece, assignment }] = this.started;
        if (piece.index <= this.overUpTo) {
          assignment.cancel();
          continue;
        }
        if (!piece.range?.start) {
          this.rows = 0;
          yield { kind: "file", file: piece.file, refusal: piece.refusal };
        }
        yield { kind: "piece" };
        for await (const parcel of this.parcels()) yield { kind: "parcel", parcel };
      }
    } finally {
      for (const { assignment } of this.started) assignment.cancel();
      await this.pieces.return(undefined);
    }
  }

  /** False once there is no piece left. */
  private async startMore(): Promise<boolean> {
    while (this.started.length <= this.pool.size * PIECES_FOR_A_JOB) {
      const { done, value: piece } = await this.pieces.next();
      if (done) break;
      this.started.push(this.start(piece));
    }
    return this.started.length > 0;
  }

  /** The count of the rows before it is right only for the piece whose turn it is. */
  private start(piece: PlannedPiece): Started {
    const { file, range } = piece;
    return { piece, assignment: this.pool.start({ file, range, firstRow: range?.start ? this.rows + 1 : 1 }) };
  }

  private async *parcels(): AsyncGenerator<Parcel> {
    const held = await this.tryPiece();
    const [{ piece, assignment }] = this.started;
    try {
      for (let parcel; (parcel = held.shift() ?? (await assignment.take()));) {
        for (const { rows } of parcel.batches) this.rows += rows;
        yield this.warnings.takeFrom(parcel);
      }
    } catch (error) {
      yield this.warnings.summed();
      throw error;
    }
    if (piece.range?.isLast === false) return;
    this.overUpTo = piece.index;
    yield this.warnings.summed();
  }

  /**
   * Gives the first parcels of the range whose turn it is. If it fails, it is started again, now to go on to the end of
   * its file just as one job would have. So is one that gives the first warning of a kind, which may name a row.
   */
  private async tryPiece(): Promise<Parcel[]> {
    const [{ piece, assignment }] = this.started;
    const held: Parcel[] = [];
    let { range } = piece;
    if (!range) return held;
    try {
      for (let parcel; held.length < MOST_HELD && (parcel = await assignment.take());) held.push(parcel);
      if (!held.some((parcel) => this.warnings.hasNewKind(parcel))) return held;
    } catch {
      range = { ...range, end: piece.size!, isLast: true };
    }
    assignment.cancel();
    this.started[0] = this.start({ ...piece, range });
    return [];
  }
}
