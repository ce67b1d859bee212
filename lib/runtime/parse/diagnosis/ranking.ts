// Which of the failures so far is the cause of an error.
import type { ErrorPlace } from "../../../diagnostics/errors.js";
import type { ElementInfo, Elements } from "../../elements.js";
import { Attempt, Failure, type Note } from "./candidates.js";
import type { Site } from "../sites.js";
import { DISCRIMINATOR_REACH, type Surroundings } from "./surroundings.js";

/** The element's path, with the index of each array occurrence. */
export function pathOf(element: ElementInfo, index: ArrayLike<number>): string {
  const chain: ElementInfo[] = [];
  for (let each: ElementInfo | undefined = element; each; each = each.parent) chain.unshift(each);
  let depth = 0;
  return chain.map(({ name, row }) => (row.isArray ? `/${name}[${index[++depth]}]` : `/${name}`)).join("");
}

export function placeOf(
  [, , file, line]: Site,
  element: ElementInfo,
  bitOffset: number,
  index: ArrayLike<number>,
): ErrorPlace {
  return { location: { file, line }, path: pathOf(element, index), bitOffset };
}

// How a site's failures compete.
const PLAIN = 0;
const ASSERT = 1;
const DISCRIMINATOR = 2;
const LEFT_OVER = 3;

function roleOf([code, , , , isDiscriminator]: Site): number {
  if (code === "ASSERTION_FAILED") return isDiscriminator ? DISCRIMINATOR : ASSERT;
  return code === "LEFT_OVER_DATA" ? LEFT_OVER : PLAIN;
}

/** The position at which a false discriminator ranks, given where its alternative began. */
export const discriminatorRank = (position: number, start: number): number =>
  start >= 0 ? Math.max(start, position - DISCRIMINATOR_REACH * 8) : position;

const MOST_TIES = 24;

/**
 * Keeps the failure that got furthest, which as a rule is the real cause even if it was backtracked. But:
 * - A false discriminator says only "not this one", so it ranks where its alternative began.
 * - Once a later alternative is known to exist, the failures before it no longer count.
 * - Of failures that got equally far the latest is the cause, and the others are its ties.
 */
export class Ranking {
  cause = new Failure();
  /** The newest failure: the cause itself, or else `spare`. */
  last = this.cause;
  private spare = new Failure();
  /** If the last failure was of a choice's last branch: the choice's site, or else -1, and where it began. */
  choiceSite = -1;
  choicePosition = 0;
  /** The first `tieCount` are in use, oldest first. */
  readonly ties: Attempt[] = [];
  tieCount = 0;
  /** Whether there were more ties than are kept. */
  hasMoreTies = false;

  constructor(
    readonly sites: readonly Site[],
    readonly elements: Elements,
    readonly surroundings: Surroundings,
  ) {}

  /** Takes a note's own failure, and those of its series. */
  add(note: Note): void {
    this.rank(note, note.site, note.id, note.detail, 0);
    const { series, from, to, seriesId } = note;
    for (let at = from; series !== undefined && at < to; at++) {
      const [site, offset, detail] = series.failures[at];
      if (series.areBranches) this.rank(note, site, seriesId + offset, detail, at - from + 1);
      else this.rank(note, site, seriesId + offset, note.detail, 0);
    }
    this.choiceSite = note.choiceSite;
    this.choicePosition = note.choicePosition;
  }

  /** @param backtracksSince those between the note's own failure and this one */
  private rank(note: Note, site: number, id: number, detail: unknown, backtracksSince: number): void {
    const { reader, position, start, backtracksBeforeResolved } = note;
    if (this.cause.backtracks < backtracksBeforeResolved) this.dropStale(backtracksBeforeResolved);
    const { cause, spare: failure } = this;
    const role = roleOf(this.sites[site]);
    const own = role === DISCRIMINATOR ? discriminatorRank(position, start) : position;
    failure.set(site, id, detail, note.subject);
    failure.locate(note, own);
    failure.backtracks = note.backtracks + backtracksSince;
    this.last = failure;

    const lead = failure.rank - cause.rank || failure.layerRank - cause.layerRank;
    if (lead > 0) return this.promote(false);
    if (lead < 0) {
      // What failed within a discriminator's alternative, and was then passed, is no cause.
      const isPassed = own < position && cause.reader === reader && cause.position <= position;
      if (isPassed && cause.backtracks >= note.backtracksBeforeStart + backtracksSince) this.promote(false);
      return;
    }
    // A tag that is wrong for this branch must not hide what went wrong after it in the right one.
    const isReread = cause.start >= 0 && cause.start < position && cause.backtracks < failure.backtracks;
    if (role === LEFT_OVER || (role === ASSERT && isReread && roleOf(this.sites[cause.site]) === PLAIN)) return;
    this.promote(true);
  }

  /** Forgets the failures so far, for a parse that goes on after an error. */
  clear(): void {
    this.cause.rank = -1;
    this.last = this.cause;
  }

  /** Makes the last failure the cause. */
  private promote(isTie: boolean): void {
    const { cause } = this;
    if (!isTie) this.tieCount = 0;
    this.hasMoreTies = this.tieCount === MOST_TIES;
    if (isTie && !this.hasMoreTies)
      (this.ties[this.tieCount++] ??= new Attempt()).set(cause.site, cause.id, cause.detail, cause.subject);
    this.cause = this.last;
    this.spare = cause;
  }

  /** §9.5.2: an alternative can become known to exist after it has failed. Its failure then takes the cause's place. */
  private dropStale(backtracksBeforeResolved: number): void {
    if (this.last.backtracks >= backtracksBeforeResolved) this.promote(false);
    else this.clear();
  }

  finalCause(backtracksBeforeResolved: number): Failure {
    if (this.cause.backtracks < backtracksBeforeResolved && this.last.backtracks >= backtracksBeforeResolved)
      this.promote(false);
    return this.cause;
  }
}
