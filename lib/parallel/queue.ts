// The pieces that workers have in hand, in the order of the data.
import type { PlannedPiece } from "./pieces.js";
import type { Assignment, Pool } from "./pool.js";

/** With more than one in hand, a worker need not wait for the main thread. */
const PIECES_FOR_A_JOB = 2;

export interface Started {
  readonly piece: PlannedPiece;
  /** Undefined for the last piece of a file whose start is guessed, since its trailer may need the true count. */
  assignment: Assignment | undefined;
}

export class Queue {
  private readonly started: Started[] = [];

  constructor(
    private readonly pool: Pool,
    private readonly pieces: AsyncGenerator<PlannedPiece>,
  ) {}

  /** Gives each piece in its turn. What is left of its assignment is cancelled when the next is asked for. */
  async *inTurn(): AsyncGenerator<Started> {
    try {
      for (; await this.startMore(); this.started.shift()!.assignment?.cancel()) yield this.started[0];
    } finally {
      for (const { assignment } of this.started) assignment?.cancel();
      await this.pieces.return(undefined);
    }
  }

  /** @param index of the file */
  cancelAllOf(index: number): void {
    for (const { piece, assignment } of this.started) if (piece.index === index) assignment?.cancel();
  }

  /** False once there is no piece left. */
  private async startMore(): Promise<boolean> {
    while (this.started.length <= this.pool.size * PIECES_FOR_A_JOB) {
      const { done, value: piece } = await this.pieces.next();
      if (done) break;
      const { file, size, range, isGuessed } = piece;
      const mustWait = isGuessed && range!.isLast;
      const assignment = mustWait ? undefined : this.pool.start({ file, size, range, firstRow: 1 });
      this.started.push({ piece, assignment });
    }
    return this.started.length > 0;
  }
}
