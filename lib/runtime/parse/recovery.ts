// The option `recover`: turns a record that fails into a reject, and finds the place to go on from.
import { DfdlError, LimitError, ParseError } from "../../diagnostics/errors.js";
import type { Limits } from "../../diagnostics/limits.js";
import type { Delimiters } from "../text/delimiters.js";
import type { EscapeScheme } from "../text/escape-scheme.js";
import { MORE } from "../text/matching.js";
import { Scanner } from "../text/scanner.js";
import type { Scope } from "../text/scope.js";
import { Text } from "../text/text.js";
import { KINDS, NOTICE, type PAUSE, type EventBuffer } from "./events.js";
import type { Diagnosis } from "./diagnosis/diagnosis.js";
import { LastFailure } from "./last-failure.js";
import type { Marks } from "./marks.js";
import type { ProgramFacts } from "./program-facts.js";
import type { Reader } from "./reader.js";
import type { Spans } from "./spans.js";

/** A record that was skipped. */
export interface Reject {
  /** All that was skipped, with the record's separator. */
  readonly bytes: Uint8Array;
  /** Of the first of them, in bytes from the start of the data. */
  readonly offset: number;
  readonly cause: ParseError;
}

export interface RejectNotice {
  readonly event: "reject";
  readonly reject: Reject;
}

type Waiting<Result> = Generator<typeof PAUSE | undefined, Result>;

/** A piece of generated parser. It gives whether it matched; all else that it does is taken back. */
type Probe = () => Waiting<boolean>;

interface Outcome {
  readonly matched: boolean;
  readonly end: number;
  /** Whether it failed for want of data, or of room in what encloses the records. */
  readonly ranOut: boolean;
}

/** A record that has failed. */
export interface BadRecord {
  readonly site: number;
  readonly id: number;
  readonly hold: number;
  /** Before and after the separator that precedes it. */
  readonly start: number;
  readonly at: number;
  /** Whether the failure could mean that an enclosing choice or optional element has been mistaken. */
  readonly doubted: boolean;
  /** Where the occurrence need not exist: whether it is absent, and whether the array ends before it. */
  readonly absent?: Probe;
  readonly follows?: Probe;
  /** Best first. */
  readonly skips: readonly Skip[];
}

/** A way to get past a bad record. */
export interface Skip {
  readonly probe: Probe;
  /** Whether it takes the end of the data for a delimiter. */
  readonly scans: boolean;
}

/** The parts of a `ParseState` that skipping a record uses. */
interface Recoverable {
  readonly program: ProgramFacts;
  readonly limits: Limits;
  readonly readers: Reader[];
  readonly events: EventBuffer;
  readonly marks: Marks;
  readonly index: Float64Array;
  readonly spans: Spans | undefined;
  lastFailure: LastFailure;
  diagnosis: Diagnosis;
  newDiagnosis(): Diagnosis;
  back(reader: Reader, site: number, id: number, mark: number): boolean;
}

export class Recovery {
  private holding = false;
  /** Takes the failures of probes, which are no cause of anything. */
  private scratch: Diagnosis | undefined = undefined;
  private refusal: { readonly cause: DfdlError; readonly reason: string } | undefined = undefined;

  constructor(private readonly p: Recoverable) {}

  /** Keeps a record's data and events, from `start`, until it has been accepted or rejected. */
  hold(reader: Reader, start: number): number {
    const at = reader.position;
    reader.seek(start);
    const hold = this.p.marks.hold(reader);
    reader.seek(at);
    this.holding = true;
    return hold;
  }

  accept(reader: Reader, hold: number): void {
    this.p.marks.letGo(hold, reader);
    this.holding = false;
  }

  /** Whether what follows the array matches here. It is believed once it has matched a long way. */
  *ends(reader: Reader, follows: Probe): Waiting<boolean> {
    const from = reader.position;
    const window = Math.floor(this.p.limits.backtrackBytes / 2) * 8;
    const { matched, end } = yield* this.trial(reader, from, follows, from + window);
    return matched || end - from > window / 2;
  }

  /** Takes the record back. If it is then rejected, the reader is after it. */
  *reject(reader: Reader, record: BadRecord): Waiting<boolean> {
    const { p } = this;
    const { site, id, start } = record;
    p.back(reader, site, id, record.hold);
    const hold = p.marks.hold(reader);
    const cause = (yield* this.isExcused(reader, record)) ? undefined : yield* this.cause(reader);
    const end = cause instanceof ParseError ? yield* this.endOf(reader, record) : start;
    const isRejected = typeof end === "number" && end > start;
    reader.seek(isRejected ? end : start);
    this.accept(reader, hold);
    if (typeof end === "string")
      this.refusal = { cause: cause!, reason: `the record at byte ${Math.floor(start / 8)} ${end}` };
    if (!isRejected) return false;
    const bytes = reader.bytes.slice((start - reader.base) / 8, (end - reader.base) / 8);
    p.spans?.mark(reader, id, "rewind", start);
    if (p.spans) p.spans.attempt = undefined;
    p.events.add(id * KINDS + NOTICE, { event: "reject", reject: { bytes, offset: start / 8, cause } });
    p.diagnosis.clear();
    return true;
  }

  /** Adds to the error that ends the parse why it was not survived. */
  annotate(error: unknown): void {
    const { refusal } = this;
    if (!(error instanceof DfdlError)) return;
    let reason = refusal && refusal.cause.bitOffset === error.bitOffset ? refusal.reason : undefined;
    if (error instanceof LimitError && this.holding) reason = "a record is held whole, so it must fit the limits";
    if (reason) error.message += `\n  there is no safe place to resume: ${reason}`;
  }

  /**
   * Moves to the next of the delimiters `ends`, or to the end of the data. False if an escape block has no end.
   * @param inner the delimiters after which a field, and so an escape block, can start
   */
  *scan(
    reader: Reader,
    ends: Scope,
    inner: readonly Delimiters[],
    text?: Text,
    escapes?: EscapeScheme,
  ): Waiting<boolean> {
    const { coding } = text ?? ends.all[0];
    const literals = inner.reduce((scope, each) => scope.with(each), ends).literalsFor(coding.charset);
    const scanner = new Scanner(literals, coding, text ?? new Text({ coding }), escapes, undefined);
    for (let result; ;) {
      while ((result = scanner.scan(reader)) === MORE) yield;
      if (result < 0) return false;
      reader.pos += result;
      while ((result = ends.atBoundary(reader)) === MORE) yield;
      if (result >= 0) return true;
      const from = reader.position;
      for (const delimiters of inner) {
        while (delimiters.take(reader) === MORE) yield;
        if (reader.position > from) break;
      }
      if (reader.position === from) return false;
    }
  }

  /** The error shows some of the data after the failure, so it waits for that unless the source is silent. */
  private *cause(reader: Reader): Waiting<DfdlError> {
    const { diagnosis } = this.p;
    while (diagnosis.wantsData() && reader.postpone()) yield;
    return diagnosis.error();
  }

  private *isExcused(reader: Reader, { absent, follows, at }: BadRecord): Waiting<boolean> {
    if (absent && (yield* this.trial(reader, at, absent)).matched) return true;
    return follows !== undefined && (yield* this.ends(reader, follows));
  }

  /** Where the record ends, or why that cannot be known. */
  private *endOf(reader: Reader, { start, at, doubted, skips }: BadRecord): Waiting<number | string> {
    if (doubted) return "lies in a choice or an optional element that no discriminator has resolved";
    const furthest = start + this.p.limits.backtrackBytes * 8;
    let end: number | undefined;
    let isCut = false;
    for (const { probe, scans } of skips) {
      const outcome = yield* this.trial(reader, at, probe, scans ? furthest : Infinity);
      if (outcome.matched && outcome.end < furthest) end = outcome.end;
      if (end !== undefined) break;
      if (outcome.matched) return "does not end within the limit backtrackBytes";
      isCut ||= !scans && outcome.ranOut;
    }
    if (end === undefined && isCut) {
      while (reader.skipRest() === MORE) yield;
      end = reader.position;
    }
    if (end === undefined) return "is spoilt in what gives its length";
    return start % 8 === 0 && end % 8 === 0 ? end : "does not start and end at byte boundaries";
  }

  private *trial(reader: Reader, from: number, probe: Probe, limit = Infinity): Waiting<Outcome> {
    const { p } = this;
    const { diagnosis, lastFailure } = p;
    const [index, outer] = [p.index.slice(), reader.limit];
    const attempt = p.spans?.attempt;
    const { backtracksBeforeResolved } = p.marks;
    p.diagnosis = this.scratch ??= p.newDiagnosis();
    p.diagnosis.clear();
    p.lastFailure = new LastFailure(p.program.sites);
    const fence = p.marks.fence(reader);
    reader.seek(from);
    reader.setLimit(Math.min(outer, limit));
    const matched = yield* probe();
    const atEdge = reader.limit === outer || reader.base + reader.end < reader.limit;
    const ranOut = !matched && atEdge && p.lastFailure.code === "UNEXPECTED_END";
    const outcome = { matched, end: reader.position, ranOut };
    p.readers.length = reader.depth + 1;
    p.marks.back(fence, reader);
    p.diagnosis = diagnosis;
    p.lastFailure = lastFailure;
    p.marks.backtracksBeforeResolved = backtracksBeforeResolved;
    p.index.set(index);
    if (p.spans) p.spans.attempt = attempt;
    return outcome;
  }
}
