// A failure is noted as a few numbers, since most are backtracked. One that gets further than all before it makes them
// of no account, so most notes are dropped without ever being ranked. Only a final failure is made into an error.
import type { DfdlError } from "../../../diagnostics/errors.js";
import type { Elements } from "../../elements.js";
import type { FailedBranch } from "../events.js";
import type { LayerReader } from "../layer-reader.js";
import type { Marks } from "../marks.js";
import type { Reader } from "../reader.js";
import type { Site } from "../sites.js";
import { Note, outerPosition, type Failure, type Series } from "./candidates.js";
import { describeFailure } from "./descriptions.js";
import { discriminatorRank, Ranking } from "./ranking.js";
import type { Surroundings } from "./surroundings.js";
import { failureError } from "./wording.js";

const MOST_NOTES = 512;

export class Diagnosis {
  /** The first `count` wait to be ranked, oldest first. */
  private readonly notes: Note[] = [];
  private count = 0;
  /** How many notes came before those. */
  private passed = 0;
  /** No failure that still counts ranks beyond this: in the data as it comes, then within a layer. */
  private furthest = -1;
  private furthestInLayer = -1;
  /** No failure so far came after more backtracks than this. */
  private backtracks = 0;
  /** While notes may be withdrawn, none is ranked. This is then how many came before them, and otherwise -1. */
  private firstTentative = -1;
  /** Whether there was no room for a tentative note. They must then be withdrawn. */
  hasOverflowed = false;
  private ranking: Ranking | undefined = undefined;

  constructor(
    private readonly sites: readonly Site[],
    private readonly elements: Elements,
    private readonly index: Float64Array,
    private readonly marks: Marks,
    private readonly surroundings: Surroundings,
  ) {}

  note(reader: Reader, site: number, id: number, detail: unknown, subject: unknown): void {
    const { marks, notes } = this;
    const { position } = reader;
    const mark = marks.nearest();
    const start = marks.startOf(mark, reader);
    if (this.backtracks < marks.backtracksBeforeResolved) this.dropStale();
    this.backtracks = marks.backtracks;
    this.advance(reader, position, this.sites[site][4] === true ? discriminatorRank(position, start) : position);
    if (this.count === MOST_NOTES) this.makeRoom();
    if (this.count === notes.length) notes.push(new Note());
    const note = notes[this.count++];
    note.set(site, id, detail, subject);
    note.reader = reader;
    note.position = position;
    note.end = reader.base + reader.end;
    note.limit = reader.limit;
    note.layerFault = reader.depth > 0 ? (reader as LayerReader).fault : undefined;
    note.start = start;
    note.backtracks = marks.backtracks;
    note.backtracksBeforeStart = mark < 0 ? 0 : marks.backtracksBefore(mark);
    note.backtracksBeforeResolved = marks.backtracksBeforeResolved;
    note.series = undefined;
    note.choiceSite = -1;
    note.setIndex(this.index);
  }

  /** The newest failure has been followed by those of a series, from `from` up to `to`, in the element `id`. */
  noteSeries(series: Series, from: number, to: number, id: number): void {
    const note = this.notes[this.count - 1];
    note.series = series;
    note.from = from;
    note.to = to;
    note.seriesId = id;
    this.backtracks += to - from;
    note.setIndex(this.index);
  }

  /** Every branch of the choice that began at this position has failed. */
  exhausted(site: number, position: number, reader: Reader): void {
    const newest = this.count > 0 ? this.notes[this.count - 1] : this.ranked();
    newest.choiceSite = site;
    newest.choicePosition = outerPosition(reader, position);
  }

  /** The notes from now on can be withdrawn, until `endTentative`. */
  beginTentative(): void {
    if (this.count > MOST_NOTES / 2) this.ranked();
    this.firstTentative = this.passed + this.count;
  }

  endTentative(): void {
    this.firstTentative = -1;
  }

  /** The same failures must come again: what they have made of no account is not brought back. */
  withdrawTentative(): void {
    this.count = Math.max(0, this.firstTentative - this.passed);
    this.hasOverflowed = false;
    this.endTentative();
  }

  /** Whether an error may yet be made from what this reader holds. */
  mayShow(reader: Reader): boolean {
    const { ranking, notes } = this;
    for (let at = 0; at < this.count; at++) if (notes[at].reader === reader) return true;
    return ranking?.cause.reader === reader || ranking?.last.reader === reader;
  }

  /** Forgets the failures so far, for a parse that goes on after an error. */
  clear(): void {
    this.ranked().clear();
    this.furthest = -1;
  }

  /** The failure that ranks highest so far. */
  get cause(): Failure {
    return this.ranked().cause;
  }

  /** The newest failure. It is put into words only on demand. */
  newest(): Omit<FailedBranch, "name"> {
    const failure = { ...(this.count > 0 ? this.notes[this.count - 1] : this.ranked().last) };
    const { id, site, position } = failure;
    return {
      path: this.elements.get(id).path,
      position,
      reason: () => describeFailure(failure, this.sites[site]).detail,
    };
  }

  /** Whether `error` would show more of the data after the failure, if more came. */
  wantsData(): boolean {
    const { reader, position } = this.ranked().finalCause(this.marks.backtracksBeforeResolved);
    return reader?.depth === 0 && this.surroundings.wantsData(position);
  }

  error(): DfdlError {
    const ranking = this.ranked();
    ranking.finalCause(this.marks.backtracksBeforeResolved);
    return failureError(ranking);
  }

  /** Drops the notes if a failure at `position`, which ranks at `rank`, is beyond them all. */
  private advance(reader: Reader, position: number, rank: number): void {
    const inLayer = reader.depth > 0;
    const outer = outerPosition(reader, position);
    const lead = outerPosition(reader, rank) - this.furthest || (inLayer ? rank : -1) - this.furthestInLayer;
    if (lead > 0) this.drop();
    // The position is used, since an assert in a series can follow a discriminator.
    if (outer > this.furthest) this.furthestInLayer = -1;
    if (outer >= this.furthest && inLayer && position > this.furthestInLayer) this.furthestInLayer = position;
    if (outer > this.furthest) this.furthest = outer;
  }

  /** Every failure so far came before an alternative that is known to exist. */
  private dropStale(): void {
    this.drop();
    this.furthest = -1;
  }

  private drop(): void {
    this.passed += this.count;
    this.count = 0;
    this.hasOverflowed = false;
  }

  private makeRoom(): void {
    if (this.firstTentative < 0) return void this.ranked();
    this.hasOverflowed = true;
    this.count--;
  }

  private ranked(): Ranking {
    const ranking = (this.ranking ??= new Ranking(this.sites, this.elements, this.surroundings));
    for (let at = 0; at < this.count; at++) ranking.add(this.notes[at]);
    this.passed += this.count;
    this.count = 0;
    return ranking;
  }
}
