// Failures are frequent, so these objects are filled in again and again.
import type { LayerReader } from "../layer-reader.js";
import type { Reader } from "../reader.js";

/** What went wrong at a site. */
export class Attempt {
  site = 0;
  id = 0;
  detail: unknown = undefined;
  /** The converter that refused `detail`, the value that an assertion tested, or the bits of a whole box. */
  subject: unknown = undefined;

  set(site: number, id: number, detail: unknown, subject: unknown): void {
    this.site = site;
    this.id = id;
    this.detail = detail;
    this.subject = subject;
  }
}

/** An attempt, and where it was. Positions are in bits. */
class PlacedAttempt extends Attempt {
  reader: Reader | undefined = undefined;
  /** In the reader's data, which within a layer is what it decodes. */
  position = -1;
  /** The end of the data at hand, and of the enclosing box. */
  end = 0;
  limit = Infinity;
  layerFault: string | undefined = undefined;
  /** Where its alternative began, or -1, and how many backtracks came before it. */
  start = -1;
  backtracks = 0;
  /** Of each enclosing array, outermost at 1. */
  readonly index: number[] = [0];

  setIndex(index: ArrayLike<number>): void {
    for (let depth = 1; depth < index.length; depth++) this.index[depth] = index[depth];
  }
}

/** Terms that are known to fail just as one before them has, and so are not tried. */
export interface Series {
  /** Whether they are branches of a choice, each with a detail of its own and a backtrack after it. */
  readonly areBranches: boolean;
  /** The offset is the element's id less that of the element around the terms. */
  readonly failures: readonly (readonly [site: number, offset: number, detail?: unknown])[];
}

/** A failure as the parser reports it. */
export class Note extends PlacedAttempt {
  /** The backtracks before its alternative, and before the newest alternative that was known to exist. */
  backtracksBeforeStart = 0;
  backtracksBeforeResolved = 0;
  /** The failures of this series, from `from` up to `to`, came straight after it. */
  series: Series | undefined = undefined;
  from = 0;
  to = 0;
  seriesId = 0;
  /** If it was of a choice's last branch: the choice's site, or else -1, and where it began. */
  choiceSite = -1;
  choicePosition = 0;
}

/** Where a position lies in the data as it comes; within a layer, that is where the layer starts. */
export const outerPosition = (reader: Reader, position: number): number =>
  reader.depth > 0 ? (reader as LayerReader).origin : position;

/** A failure as it is ranked. */
export class Failure extends PlacedAttempt {
  /** How far it got: in the data as it comes, then within a layer. */
  rank = -1;
  layerRank = -1;

  locate(note: Note, rank: number): void {
    const reader = note.reader!;
    this.rank = outerPosition(reader, rank);
    this.layerRank = reader.depth > 0 ? rank : -1;
    this.reader = reader;
    this.position = note.position;
    this.end = note.end;
    this.limit = note.limit;
    this.layerFault = note.layerFault;
    this.start = note.start;
    this.setIndex(note.index);
  }

  get dataPosition(): number {
    return outerPosition(this.reader!, this.position);
  }
}
