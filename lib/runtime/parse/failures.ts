// A failure is noted as a few numbers, since most are backtracked. Only a final one is made into an error.
import type { DfdlError, ErrorPlace } from "../../diagnostics/errors.js";
import type { ElementInfo, Elements } from "../elements.js";
import { failureError } from "./failure-report.js";
import type { LayerReader } from "./layer-reader.js";
import type { Marks } from "./marks.js";
import type { Reader } from "./reader.js";
import { DISCRIMINATOR_REACH, type Surroundings } from "./surroundings.js";

export type FailureCode =
  | "UNEXPECTED_END"
  | "DELIMITER_NOT_FOUND"
  | "INVALID_VALUE"
  | "INVALID_ENCODING"
  | "INVALID_LENGTH"
  | "ASSERTION_FAILED"
  | "EXPRESSION_FAILED"
  | "NO_MATCHING_BRANCH"
  | "INVALID_OCCURRENCES"
  | "LAYER_FAILED"
  | "LEFT_OVER_DATA";

/** A place in the generated parser where it can fail. */
export type Site = readonly [code: FailureCode, text: string, file: string, line: number];

/** What went wrong at a site. */
export class Attempt {
  site = 0;
  id = 0;
  detail: unknown;
  /** The converter that refused `detail`, the value that an assertion tested, or the bits of a whole box. */
  subject: unknown;

  set(site: number, id: number, detail: unknown, subject: unknown): void {
    this.site = site;
    this.id = id;
    this.detail = detail;
    this.subject = subject;
  }
}

/** An attempt, and where it was. Positions are in bits. */
export class Failure extends Attempt {
  reader: Reader | undefined;
  /** In the reader's data, which within a layer is what it decodes. */
  position = -1;
  /** The end of the data at hand, and of the enclosing box. */
  end = 0;
  limit = Infinity;
  layerFault: string | undefined;

  locate(reader: Reader): void {
    this.reader = reader;
    this.position = reader.position;
    this.end = reader.base + reader.end;
    this.limit = reader.limit;
    this.layerFault = reader.depth > 0 ? (reader as LayerReader).fault : undefined;
  }

  /** In the data as it comes; within a layer, where the layer starts. */
  get dataPosition(): number {
    return this.reader!.depth > 0 ? (this.reader as LayerReader).origin : this.position;
  }
}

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

function roleOf([code, text]: Site): number {
  if (code === "ASSERTION_FAILED") return text.startsWith("the discriminator") ? DISCRIMINATOR : ASSERT;
  return code === "LEFT_OVER_DATA" ? LEFT_OVER : PLAIN;
}

const MOST_RIVALS = 24;

/**
 * Keeps the failure that got furthest, which as a rule is the real cause even if it was backtracked. But:
 * - A false discriminator says only "not this one", so it ranks where its alternative began.
 * - Once a later alternative is known to exist, the failures before it no longer count.
 * - Of failures that got equally far the latest is the cause, and the others are its rivals.
 */
export class Failures {
  readonly cause = new Failure();
  readonly causeIndex: Float64Array;
  /** The failure that ended the parse. */
  readonly last = new Failure();
  /** The first `rivalCount` are in use, oldest first. */
  readonly rivals = Array.from({ length: MOST_RIVALS }, () => new Attempt());
  rivalCount = 0;
  /** Whether there were more rivals than are kept. */
  crowded = false;
  /** The cause's rank: in the data as it comes, then within a layer. */
  private rank = -1;
  private layerRank = -1;
  /** When the cause was noted: the count of backtracks, and where its alternative began. */
  private backtracks = 0;
  private start = -1;
  private readonly roles: Uint8Array;

  constructor(
    readonly sites: readonly Site[],
    readonly elements: Elements,
    private readonly index: Float64Array,
    private readonly marks: Marks,
    readonly surroundings: Surroundings,
  ) {
    this.causeIndex = new Float64Array(index.length);
    this.roles = Uint8Array.from(sites, roleOf);
  }

  record(reader: Reader, site: number, id: number, detail?: unknown, subject?: unknown): void {
    const { marks, cause, last } = this;
    const role = this.roles[site];
    last.set(site, id, detail, subject);
    last.locate(reader);
    const { position } = last;
    const mark = marks.nearest();
    const start = marks.startOf(mark, reader);
    const own = role === DISCRIMINATOR && start >= 0 ? Math.max(start, position - DISCRIMINATOR_REACH * 8) : position;
    const rank = reader.depth > 0 ? last.dataPosition : own;
    const layerRank = reader.depth > 0 ? own : -1;
    let lead = rank - this.rank || layerRank - this.layerRank;
    if (marks.backtracksBeforeResolved > this.backtracks) lead = 1;
    else if (lead < 0 && own < position && cause.reader === reader && cause.position <= position) {
      // What failed within this alternative, and was then passed, is no cause.
      if (this.backtracks >= marks.backtracksBefore(mark)) lead = 1;
    }
    if (lead < 0) return;
    if (lead > 0) {
      this.rivalCount = 0;
      this.crowded = false;
    } else {
      if (role === LEFT_OVER) return;
      // A tag that is wrong for this branch must not hide what went wrong after it in the right one.
      const isReread = this.start >= 0 && this.start < position && this.backtracks < marks.backtracks;
      if (role === ASSERT && isReread && this.roles[cause.site] === PLAIN) return;
      if (this.rivalCount === MOST_RIVALS) this.crowded = true;
      else this.rivals[this.rivalCount++].set(cause.site, cause.id, cause.detail, cause.subject);
    }
    this.rank = rank;
    this.layerRank = layerRank;
    this.backtracks = marks.backtracks;
    this.start = start;
    cause.set(site, id, detail, subject);
    cause.locate(reader);
    const { index, causeIndex } = this;
    for (let depth = 1; depth < index.length; depth++) causeIndex[depth] = index[depth];
  }

  /** Every branch of the choice that began at this position has failed. */
  exhausted(site: number, position: number): void {
    const { last } = this;
    last.set(site, last.id, undefined, undefined);
    last.position = position;
    last.layerFault = undefined;
  }

  /** Forgets the failures so far, for a parse that goes on after an error. */
  clear(): void {
    this.rank = this.layerRank = -1;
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
    const { reader, position } = this.cause;
    return reader?.depth === 0 && this.surroundings.wantsData(position);
  }

  error(): DfdlError {
    return failureError(this);
  }
}
