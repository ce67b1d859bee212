// A plain function is several times as quick as a generator to call, and for V8 to optimise. So the content of an
// element is first given to a plain function, which gives up where a generator would yield. If it does, all that it did
// is undone, and the generator starts from the same place. At most the data at hand is parsed twice at each depth.
import type { Diagnosis } from "./diagnosis/diagnosis.js";
import { starved } from "./look-ahead.js";
import type { Marks } from "./marks.js";
import type { Reader } from "./reader.js";

/** The slots of events that a plain function may add beyond a batch. */
export const PLAIN_SLOTS = 2 ** 14;

const MOST_PASSES = 63;

/**
 * Passes over the plain function of a content for as long as it keeps giving up, as it does where the content is longer
 * than a chunk. It decides which of the two functions runs, and so has no effect on the result.
 */
export class Backoff {
  /** The calls to pass over now, and after it next gives up. */
  private passes = 0;
  private nextPasses = 0;

  /** @param name of the plain function */
  constructor(readonly name: string) {}

  isDue(): boolean {
    if (this.passes === 0) return true;
    this.passes--;
    return false;
  }

  finished(): void {
    if (this.nextPasses > 0) this.nextPasses--;
  }

  gaveUp(): void {
    this.passes = this.nextPasses;
    this.nextPasses = Math.min(2 * this.nextPasses + 1, MOST_PASSES);
  }
}

/** The parts of a `ParseState` that a plain function changes. */
interface Restartable {
  readonly readers: Reader[];
  readonly marks: Marks;
  readonly diagnosis: Diagnosis;
  idleAt: number;
  idleCount: number;
}

export class Restart {
  private idleAt = -1;
  private idleCount = 0;

  constructor(private readonly p: Restartable) {}

  /** Whether to call the plain function. If so, this place is kept, and `isDone` must follow the call. */
  begin(reader: Reader, backoff: Backoff): boolean {
    // What is known of shift codes cannot be undone, only dropped.
    if (reader.window.shifted !== undefined || !backoff.isDue()) return false;
    const { p } = this;
    this.idleAt = p.idleAt;
    this.idleCount = p.idleCount;
    p.marks.save(reader);
    p.diagnosis.beginTentative();
    return true;
  }

  /** Whether the plain function's result stands. If not, the parser is back at the place. */
  isDone(reader: Reader, backoff: Backoff, result: unknown): boolean {
    const { diagnosis } = this.p;
    if (result === starved || diagnosis.hasOverflowed) {
      backoff.gaveUp();
      this.undo(reader);
      return false;
    }
    backoff.finished();
    diagnosis.endTentative();
    return true;
  }

  private undo(reader: Reader): void {
    const { p } = this;
    p.readers.length = reader.depth + 1;
    reader.window.shifted = undefined;
    reader.progress.clear();
    p.marks.restore(reader);
    p.diagnosis.withdrawTentative();
    p.idleAt = this.idleAt;
    p.idleCount = this.idleCount;
  }
}
