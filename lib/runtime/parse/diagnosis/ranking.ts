// A failure is noted as a few numbers, since most are backtracked. Only a final one is made into an error.
import type { DfdlError, ErrorPlace } from "../../../diagnostics/errors.js";
import type { ElementInfo, Elements } from "../../elements.js";
import { failureError } from "./wording.js";
import { Attempt, Failure } from "./candidates.js";
import type { LayerReader } from "../layer-reader.js";
import type { Marks } from "../marks.js";
import type { Reader } from "../reader.js";
import type { Site } from "../sites.js";
import { DISCRIMINATOR_REACH, type Surroundings } from "./surroundings.js";

/** The element's path, with the index of each array occurrence. */
export function pathOf(element: ElementInfo, index: ArrayLike<number>): string {
  const chain: ElementInfo[] = [];
  for (let each: ElementInfo | undefined = element; each; each = each.parent) chain.unshift(each);
  let depth = 0;
  return chain.map(({ name, row }) => (row.isArray ? `/${name}[${index[++depth]}]` : `/${name}`)).join("");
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

const MOST_TIES = 24;

/**
 * Keeps the failure that got furthest, which as a rule is the real cause even if it was backtracked. But:
 * - A false discriminator says only "not this one", so it ranks where its alternative began.
 * - Once a later alternative is known to exist, the failures before it no longer count.
 * - Of failures that got equally far the latest is the cause, and the others are its ties.
 */
export class Ranking {
  cause: Failure;
  /** The newest failure: the cause itself, or else `spare`. */
  last: Failure;
  private spare: Failure;
  /** If the last failure was of a choice's last branch: the choice's site, or else -1, and where it began. */
  choiceSite = -1;
  choicePosition = 0;
  /** The first `tieCount` are in use, oldest first. */
  readonly ties: Attempt[] = [];
  tieCount = 0;
  /** Whether there were more ties than are kept. */
  hasMoreTies = false;
  /** By site, as they are met: a program can gain sites while it runs. */
  private readonly roles: number[] = [];

  constructor(
    readonly sites: readonly Site[],
    readonly elements: Elements,
    private readonly index: Float64Array,
    private readonly marks: Marks,
    readonly surroundings: Surroundings,
  ) {
    this.cause = this.last = new Failure(index.length);
    this.spare = new Failure(index.length);
  }

  record(reader: Reader, site: number, id: number, detail?: unknown, subject?: unknown): void {
    const { marks, index } = this;
    if (this.cause.backtracks < marks.backtracksBeforeResolved) this.dropStale();
    const { cause, spare: failure } = this;
    const role = (this.roles[site] ??= roleOf(this.sites[site]));
    const mark = marks.nearest();
    const start = marks.startOf(mark, reader);
    const { position } = reader;
    const own = role === DISCRIMINATOR && start >= 0 ? Math.max(start, position - DISCRIMINATOR_REACH * 8) : position;
    failure.set(site, id, detail, subject);
    failure.locate(reader, own);
    failure.start = start;
    failure.backtracks = marks.backtracks;
    for (let depth = 1; depth < index.length; depth++) failure.index[depth] = index[depth];
    this.last = failure;
    this.choiceSite = -1;

    const lead = failure.rank - cause.rank || failure.layerRank - cause.layerRank;
    if (lead > 0) return this.promote(false);
    if (lead < 0) {
      // What failed within a discriminator's alternative, and was then passed, is no cause.
      const isPassed = own < position && cause.reader === reader && cause.position <= position;
      if (isPassed && cause.backtracks >= marks.backtracksBefore(mark)) this.promote(false);
      return;
    }
    // A tag that is wrong for this branch must not hide what went wrong after it in the right one.
    const isReread = cause.start >= 0 && cause.start < position && cause.backtracks < marks.backtracks;
    if (role === LEFT_OVER || (role === ASSERT && isReread && this.roles[cause.site] === PLAIN)) return;
    this.promote(true);
  }

  /** Every branch of the choice that began at this position has failed. */
  exhausted(site: number, position: number, reader: Reader): void {
    this.choiceSite = site;
    this.choicePosition = reader.depth > 0 ? (reader as LayerReader).origin : position;
  }

  /** Whether an error may yet be made from what this reader holds. */
  mayShow(reader: Reader): boolean {
    return this.cause.reader === reader || this.last.reader === reader;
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
  private dropStale(): void {
    if (this.last.backtracks >= this.marks.backtracksBeforeResolved) this.promote(false);
    else this.clear();
  }

  private finalCause(): Failure {
    const { backtracksBeforeResolved } = this.marks;
    if (this.cause.backtracks < backtracksBeforeResolved && this.last.backtracks >= backtracksBeforeResolved)
      this.promote(false);
    return this.cause;
  }

  textOf(site: number): string {
    return this.sites[site][1];
  }

  place(site: number, id: number, bitOffset: number, index = this.index): ErrorPlace {
    const [, , file, line] = this.sites[site];
    return { location: { file, line }, path: pathOf(this.elements.get(id), index), bitOffset };
  }

  /** Whether `error` would show more of the data after the failure, if more came. */
  wantsData(): boolean {
    const { reader, position } = this.finalCause();
    return reader?.depth === 0 && this.surroundings.wantsData(position);
  }

  error(): DfdlError {
    this.finalCause();
    return failureError(this);
  }
}
