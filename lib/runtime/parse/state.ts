// All that a generated parser works on, known in its code as `p`.
import type { ErrorPlace } from "../../diagnostics/errors.js";
import { LimitFault, ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import type { FacetCheck } from "../../values/facets.js";
import type { Value } from "../../values/types.js";
import { markBytes, marksOf, type ByteOrderMark, type MarkedEncoding } from "../byte-order-mark.js";
import type { ElementInfo, Elements } from "../elements.js";
import { fatal } from "../errors.js";
import type { Layer } from "../layers/index.js";
import type { Coding } from "../text/coding.js";
import { matchUnits, MORE, NO_MATCH } from "../text/matching.js";
import { Variables, type VariableRow } from "../variables.js";
import { hexBinary } from "./bits.js";
import {
  BLOB,
  EventBuffer,
  KINDS,
  NOTICE,
  type BlobPiece,
  type CatchAllNotice,
  type FailedBranch,
  type Notice,
  type WarningNotice,
} from "./events.js";
import { outerPosition, type Series } from "./diagnosis/candidates.js";
import type { DirectColumns } from "./columns.js";
import { Diagnosis } from "./diagnosis/diagnosis.js";
import { placeOf } from "./diagnosis/ranking.js";
import type { DirectListeners } from "./direct.js";
import { LastFailure } from "./last-failure.js";
import { LayerReader } from "./layer-reader.js";
import { Marks } from "./marks.js";
import { HeldError } from "./notices.js";
import type { ProgramFacts } from "./program-facts.js";
import type { Boundaries } from "./ranges/boundaries.js";
import { Reader } from "./reader.js";
import { Recovery } from "./recovery.js";
import { findReplacement } from "./replacements.js";
import { Restart } from "./restart.js";
import type { Spans } from "./spans.js";
import { textAfterBlock } from "./stray-quotes.js";
import { Surroundings } from "./diagnosis/surroundings.js";

export interface ParseSettings {
  readonly elements: Elements;
  readonly variables: readonly VariableRow[];
  readonly external: readonly (Value | undefined)[];
  readonly limits: Limits;
  readonly keepByteOrderMark: boolean;
  /** The exact length of the data, where its last byte is not whole. */
  readonly bitLength: number | undefined;
  /** Names the next blob. */
  blobUri(element: ElementInfo): string;
}

export class ParseState {
  readonly data: Reader;
  /** The data as it comes, then the reader of each open layer. */
  readonly readers: Reader[];
  readonly events = new EventBuffer();
  /** False to pass over the checks of a program that has them. */
  validating = true;
  readonly variables: Variables;
  readonly marks: Marks;
  lastFailure: LastFailure;
  /** Chooses the failure to report. The parser tells it of each, and never asks it anything. */
  diagnosis: Diagnosis;
  readonly restart: Restart = new Restart(this);
  readonly surroundings: Surroundings;
  /** Generated code sets it up, for the option `positions`. */
  spans: Spans | undefined = undefined;
  /** Set before the program runs, where its plan has `split`. */
  boundaries: Boundaries | undefined = undefined;
  readonly recovery: Recovery = new Recovery(this);
  /** The index of the current occurrence of each enclosing array, outermost at 1. */
  readonly index: Float64Array;
  readonly limits: Limits;
  readonly maxValueBits: number;
  private lastLayer: Reader | undefined = undefined;
  byteOrderMark: ByteOrderMark | undefined = undefined;
  littleEndianMark = false;
  /** Set before the program runs, where its plan has `listeners`. */
  listeners!: DirectListeners;
  /** Set before the program runs, where its plan has `columns`. */
  columns: DirectColumns | undefined = undefined;
  /** Takes each message of dfdlx:trace. */
  trace: ((message: string) => void) | undefined = undefined;
  /** Where the newest occurrence that consumed no data was, and how many there have been at that position. */
  idleAt = -1;
  idleCount = 0;

  /** @param spent of an earlier run of the program. Its buffers cost more to make than a short message does to parse. */
  constructor(
    readonly program: ProgramFacts,
    readonly settings: ParseSettings,
    spent?: ParseState,
  ) {
    const { limits } = settings;
    this.limits = limits;
    this.maxValueBits = limits.valueBytes * 8;
    this.data = new Reader(limits);
    this.data.setLimit(settings.bitLength ?? Infinity);
    if (spent) this.data.inherit(spent.data);
    this.readers = [this.data];
    this.variables = new Variables(settings.variables, settings.external);
    this.marks = new Marks(this.events, this.variables, limits);
    this.index = spent?.index ?? new Float64Array(program.arrayDepth + 1);
    for (let depth = 0; depth < this.index.length; depth++) this.index[depth] = 1;
    this.surroundings = new Surroundings(this.data, program.textEncoding, program.encodings);
    this.lastFailure = new LastFailure(program.sites);
    this.diagnosis = this.newDiagnosis();
  }

  newDiagnosis(): Diagnosis {
    return new Diagnosis(this.program.sites, this.settings.elements, this.index, this.marks, this.surroundings);
  }

  fail(reader: Reader, site: number, id: number, detail?: unknown, subject?: unknown): void {
    this.lastFailure.set(reader, site, id, subject);
    this.diagnosis.note(reader, site, id, detail, subject);
  }

  /** The terms of a series, from `from` up to `to`, would fail as the one before them just has. */
  failAlike(series: Series, from: number, to: number, id: number): void {
    if (from === to) return;
    this.diagnosis.noteSeries(series, from, to, id);
    if (series.areBranches) this.marks.backtracks += to - from;
  }

  /** Lets the next events go straight to the listeners, if they can. */
  goDirect(): void {
    const { events } = this;
    if (events.n !== events.directAt && this.marks.holdsNothing() && this.listeners.catchUp(events))
      events.directAt = events.n;
    // Events that are never in the buffer still count towards a batch.
    events.pauseAt -= 2;
  }

  /** Every branch of the choice that began at this position has failed. */
  failChoice(reader: Reader, site: number, position: number): void {
    this.diagnosis.exhausted(site, position, reader);
  }

  /** For text of `bits` bits that was decoded with a U+FFFD in it. */
  replaced(reader: Reader, id: number, bits: number, coding: Coding, filled: boolean): void {
    const replacement = findReplacement(reader, bits, coding, filled);
    if (replacement) this.events.add(id * KINDS + NOTICE, replacement);
  }

  /** For the value just read, whose escape block does not reach its end. */
  textAfterBlock(reader: Reader, site: number, id: number): void {
    const place = { ...this.place(site, id), bitOffset: outerPosition(reader, reader.position) };
    this.events.add(id * KINDS + NOTICE, textAfterBlock(place, reader.progress.shortBlockBits));
    reader.progress.shortBlockBits = 0;
  }

  /** Adds the newest failure to those of a choice, as that of the branch with this name. */
  branchFailed(failures: FailedBranch[], name: string): void {
    failures.push({ name, ...this.diagnosis.newest() });
  }

  catchAll(reader: Reader, id: number, failures: readonly FailedBranch[]): void {
    const notice: CatchAllNotice = { event: "catchAll", start: reader.position, layer: reader.depth, failures };
    this.events.add(id * KINDS + NOTICE, notice);
  }

  /** Notes a processing fault as a failure. Any other error is fatal. */
  fault(reader: Reader, site: number, id: number, error: unknown): void {
    if (!(error instanceof ProcessingFault)) throw this.fatal(site, id, error);
    this.fail(reader, site, id, error);
  }

  fatal(site: number, id: number, error: unknown): unknown {
    return fatal(error, this.place(site, id));
  }

  private place(site: number, id: number): ErrorPlace {
    return placeOf(this.program.sites[site], this.settings.elements.get(id), this.data.position, this.index);
  }

  /** For a value of `bits` bits that is not all at hand: whether it never will be, which is a failure. */
  lacks(reader: Reader, site: number, id: number, bits: number): boolean {
    if (reader.end - reader.pos > this.maxValueBits) {
      try {
        reader.refuseValue();
      } catch (error) {
        throw this.fatal(site, id, error);
      }
    }
    if (reader.mayGrow()) return false;
    this.fail(reader, site, id, bits);
    return true;
  }

  /** The data ends within a run of fields: each has its site, its offset from `id`, and its end. */
  cut(reader: Reader, fields: readonly (readonly [site: number, offset: number, end: number])[], id: number): void {
    const index = fields.findIndex(([, , end]) => reader.pos + end > reader.end);
    const [site, offset, end] = fields[index];
    const start = index === 0 ? 0 : fields[index - 1][2];
    reader.pos += start;
    this.fail(reader, site, id + offset, end - start);
  }

  /** As `Marks.back`. */
  back(reader: Reader, site: number, id: number, mark: number): boolean {
    if (this.readers.length > reader.depth + 1) this.readers.length = reader.depth + 1;
    try {
      const end = this.events.n;
      const returned = this.marks.back(mark, reader, this.program.sites[site][1] || undefined);
      if (returned) this.spans?.takenBack(end, this.diagnosis.cause);
      return returned;
    } catch (error) {
      throw this.fatal(site, id, error);
    }
  }

  /** Counts an occurrence that consumed no data. */
  idle(reader: Reader, site: number, id: number): void {
    if (reader.position !== this.idleAt) this.idleCount = 0;
    this.idleAt = reader.position;
    const limit = this.limits.emptyOccurrences;
    if (++this.idleCount <= limit) return;
    throw this.fatal(
      site,
      id,
      new LimitFault(`more occurrences consume no data than the limit emptyOccurrences, ${limit}`),
    );
  }

  /** A Schema Definition Error that only the data shows. */
  refuse(site: number, id: number, problem: string): never {
    throw this.fatal(site, id, new SchemaFault(problem));
  }

  /** Daffodil's tunable, where the user has set it. */
  boundOccurrences(site: number, id: number, count: number, bound: number): void {
    if (count > bound)
      throw this.fatal(site, id, new LimitFault(`an array is longer than the tunable maxOccursBounds, ${bound}`));
  }

  /** §9.6 */
  validate(site: number, id: number, value: Value | null, check: FacetCheck): void {
    if (value !== null && this.validating && check(value) !== undefined)
      this.hold("validationError", site, id, check, value);
  }

  validateCount(site: number, id: number, name: string, count: number, minOccurs: number, maxOccurs: number): void {
    if (!this.validating || (count >= minOccurs && count <= maxOccurs)) return;
    const bound = count < minOccurs ? `less than minOccurs, ${minOccurs}` : `more than maxOccurs, ${maxOccurs}`;
    // Unlike a template, `join` gives one flat string.
    this.hold(
      "validationError",
      site,
      id,
      ["the element", name, "occurs", count, "time(s), which is", bound].join(" "),
    );
  }

  /** §7.7.3 makes it an error to set a variable whose default has been read. As in Daffodil, it is a warning. */
  setVariable(site: number, id: number, index: number, value: Value): void {
    const name = this.variables.forgetRead(index);
    this.variables.set(index, value);
    if (name === undefined) return;
    const { location } = this.place(site, id);
    const message = `the variable ${name} is set after its default value has been read`;
    const warning = { code: "variableSet", message, location };
    this.events.add(id * KINDS + NOTICE, { event: "warning", warning } satisfies WarningNotice);
  }

  /** §9.1.3 */
  recoverable(site: number, id: number, message: string | undefined): void {
    const detail = [this.program.sites[site][1], message].filter(Boolean).join(": ");
    this.hold("recoverableError", site, id, detail);
  }

  private hold(event: Notice["event"], site: number, id: number, problem: string | FacetCheck, value?: Value): void {
    const element = this.settings.elements.get(id);
    const error = new HeldError(
      event,
      this.program.sites[site],
      element,
      this.data.position,
      this.index,
      problem,
      value,
    );
    this.events.add(id * KINDS + NOTICE, error);
  }

  blobUri(site: number, id: number): string {
    try {
      return this.settings.blobUri(this.settings.elements.get(id));
    } catch (error) {
      throw this.fatal(site, id, error);
    }
  }

  /** Passes on the data up to `end` as it comes: 0 when all of it has, NO_MATCH if it never will, or MORE. */
  copyBlob(reader: Reader, id: number, uri: string, end: number): number {
    if (end > reader.limit) return NO_MATCH;
    const left = end - reader.position;
    const bits = left <= reader.end - reader.pos ? left : (reader.end - reader.pos) & -8;
    if (bits > 0) this.events.add(id * KINDS + BLOB, { uri, bytes: hexBinary(reader, bits) } satisfies BlobPiece);
    reader.pos += bits;
    if (bits < left) return reader.mayGrow() ? MORE : NO_MATCH;
    this.events.add(id * KINDS + BLOB, { uri, bytes: undefined } satisfies BlobPiece);
    return 0;
  }

  /** GFD.207 §11.1: moves past a byte order mark, if there is one. Gives 0 or MORE. */
  takeByteOrderMark(encoding: MarkedEncoding): number {
    if (this.settings.keepByteOrderMark) return 0;
    const { data } = this;
    for (const mark of marksOf(encoding)) {
      const length = matchUnits(Uint8Array.from(markBytes[mark]), data.bytes, 0, data.end >>> 3, !data.mayGrow());
      if (length === MORE) return MORE;
      if (length < 0) continue;
      data.pos = length * 8;
      this.byteOrderMark = mark;
      this.surroundings.consumedMark(mark);
      this.littleEndianMark = mark.endsWith("LE");
    }
    return 0;
  }

  /** 0 if all the data has been read; otherwise NO_MATCH or MORE. */
  atEnd(): number {
    const { data } = this;
    const { bitLength } = this.settings;
    if (bitLength === undefined) return data.atEnd();
    return data.pos < data.end ? NO_MATCH : data.mayGrow() ? MORE : 0;
  }

  openLayer(outer: Reader, layer: Layer, indexes: Readonly<Record<string, number>>): LayerReader {
    if (outer.pos % 8 !== 0) throw new ProcessingFault("a layer must start at a byte boundary");
    const reader = new LayerReader(outer, layer, indexes, this.variables);
    // A buffer costs more to make than a small layer does to read.
    const { lastLayer, diagnosis } = this;
    if (lastLayer && !this.readers.includes(lastLayer) && !diagnosis.mayShow(lastLayer)) reader.inherit(lastLayer);
    this.readers.push((this.lastLayer = reader));
    this.marks.enter(reader);
    reader.pump();
    return reader;
  }

  closeLayer(): void {
    this.readers.pop();
  }
}
