// §9.3.3: the open points of uncertainty, innermost last.
import { LimitFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import type { Variables } from "../variables.js";
import type { EventBuffer } from "./events.js";
import type { Reader } from "./reader.js";
import { KEPT_FOR_ERRORS } from "./surroundings.js";

/** The parser may return to it. */
const OPEN = 0;
/** It has grown too old to return to, and holds nothing any more. */
const ABANDONED = 1;
/** The last branch of a choice: a discriminator resolves it, but there is nothing to return for. */
const LAST = 2;
/** Known to exist. */
const RESOLVED = 3;
/** Not a point of uncertainty: it only keeps data and events. */
const HOLD = 4;
/** A hold that no discriminator reaches past. */
const FENCE = 5;

// The fields of a mark. A mark is known by the index of its first.
const STATE = 0;
const POSITION = 1;
const EVENTS = 2;
const CHANGES = 3;
const LIMIT = 4;
/** The reader's depth times two, plus one if its bit order is least significant first. */
const READER = 5;
const BACKTRACKS = 6;
const WIDTH = 7;

export class Marks {
  /** Set it to a mark to drop that mark and those within it. */
  top = 0;
  /** How many so far, and before the newest resolved mark was opened. They tell which failures are stale. */
  backtracks = 0;
  backtracksBeforeResolved = 0;
  private fields = new Float64Array(16 * WIDTH);
  /** The most that there have been, at any backtrack, of data and of events. */
  private furthestEvents = 0;
  private readonly furthest: number[] = [];

  constructor(
    private readonly events: EventBuffer,
    private readonly variables: Variables,
    private readonly limits: Limits,
  ) {}

  open(reader: Reader, position: number): number {
    const mark = this.top;
    if (mark === this.fields.length) this.grow();
    const { fields, events } = this;
    fields[mark + STATE] = OPEN;
    fields[mark + POSITION] = position;
    fields[mark + EVENTS] = events.base + events.n;
    fields[mark + CHANGES] = this.variables.changes;
    fields[mark + LIMIT] = reader.limit;
    fields[mark + READER] = reader.depth * 2 + (reader.lsb ? 1 : 0);
    fields[mark + BACKTRACKS] = this.backtracks;
    this.top = mark + WIDTH;
    return mark;
  }

  last(reader: Reader): number {
    const mark = this.open(reader, reader.position);
    this.fields[mark + STATE] = LAST;
    return mark;
  }

  hold(reader: Reader): number {
    const mark = this.open(reader, reader.position);
    this.fields[mark + STATE] = HOLD;
    return mark;
  }

  fence(reader: Reader): number {
    const mark = this.open(reader, reader.position);
    this.fields[mark + STATE] = FENCE;
    return mark;
  }

  /** Whether a failure could return to a point of uncertainty around this mark. */
  isUncertain(mark: number): boolean {
    for (let outer = mark - WIDTH; outer >= 0; outer -= WIDTH) if (this.fields[outer + STATE] <= ABANDONED) return true;
    return false;
  }

  /** Ends a hold. */
  letGo(mark: number, reader: Reader): void {
    this.top = mark;
    this.checkHeld(mark, reader.position, this.events.base + this.events.n, "must be held whole");
  }

  resolve(mark: number): void {
    this.fields[mark + STATE] = RESOLVED;
    this.backtracksBeforeResolved = Math.max(this.backtracksBeforeResolved, this.fields[mark + BACKTRACKS]);
  }

  isResolved(mark: number): boolean {
    return this.fields[mark + STATE] === RESOLVED;
  }

  /** §9.3.3.1: resolves the nearest that is not yet resolved. */
  discriminate(): void {
    const mark = this.nearest();
    if (mark >= 0) this.resolve(mark);
  }

  /** The innermost point of uncertainty that is not resolved; negative if there is none. */
  nearest(): number {
    const { fields } = this;
    let mark = this.top - WIDTH;
    while (mark >= 0 && fields[mark + STATE] >= RESOLVED && fields[mark + STATE] !== FENCE) mark -= WIDTH;
    return mark >= 0 && fields[mark + STATE] === FENCE ? -1 : mark;
  }

  /** The mark's position; -1 if there is no such mark in this reader's data. */
  startOf(mark: number, reader: Reader): number {
    return mark >= 0 && this.fields[mark + READER] >> 1 === reader.depth ? this.fields[mark + POSITION] : -1;
  }

  backtracksBefore(mark: number): number {
    return this.fields[mark + BACKTRACKS];
  }

  /**
   * Drops the mark, and returns to it unless it is resolved. Whether it is too old depends on how far the parser has
   * been, never on whether it has been abandoned yet, which depends on where chunks end.
   */
  back(mark: number, reader: Reader, subject?: string): boolean {
    const { fields, events } = this;
    this.top = mark;
    if (fields[mark + STATE] === RESOLVED) return false;
    const furthest = (this.furthest[reader.depth] = Math.max(this.furthest[reader.depth] ?? 0, reader.position));
    this.furthestEvents = Math.max(this.furthestEvents, events.base + events.n);
    this.checkHeld(mark, furthest, this.furthestEvents, "failed too late to backtrack", subject);
    this.backtracks++;
    events.n = fields[mark + EVENTS] - events.base;
    this.variables.rewind(fields[mark + CHANGES]);
    reader.seek(fields[mark + POSITION]);
    if (reader.limit !== fields[mark + LIMIT]) reader.setLimit(fields[mark + LIMIT]);
    reader.lsb = fields[mark + READER] % 2 === 1;
    return true;
  }

  /** Takes back the events since an unresolved mark, and nothing else. */
  retract(mark: number, reader: Reader): void {
    const { events } = this;
    this.checkHeld(mark, reader.position, events.base + events.n, "is empty, but too much came of it");
    events.n = this.fields[mark + EVENTS] - events.base;
  }

  /** A new layer's positions start again. */
  enter(reader: Reader): void {
    this.furthest[reader.depth] = 0;
  }

  /**
   * Gives up the marks that are too old, and releases what no mark needs.
   * @param readers by depth
   * @returns the slot up to which events can no longer be taken back
   */
  settle(readers: readonly Reader[]): number {
    const { fields, events } = this;
    const total = events.base + events.n;
    const keep = readers.map((reader) => reader.position);
    let oldest = -1;
    for (let mark = this.top - WIDTH; mark >= 0; mark -= WIDTH) {
      const depth = fields[mark + READER] >> 1;
      const reader = readers[depth] as Reader | undefined;
      const position = reader?.position ?? 0;
      if (fields[mark + STATE] >= HOLD) this.checkHeld(mark, position, total, "must be held whole");
      else if (fields[mark + STATE] !== OPEN) continue;
      if (this.excess(mark, position, total)) fields[mark + STATE] = ABANDONED;
      else [oldest, keep[depth]] = [mark, fields[mark + POSITION]];
    }
    readers.forEach((reader, depth) => reader.release(keep[depth] - KEPT_FOR_ERRORS * 8));
    this.variables.release(oldest < 0 ? this.variables.changes : fields[oldest + CHANGES]);
    return oldest < 0 ? events.n : fields[oldest + EVENTS] - events.base;
  }

  private excess(mark: number, position: number, events: number): "backtrackBytes" | "heldElements" | undefined {
    const { fields, limits } = this;
    if (position - fields[mark + POSITION] > limits.backtrackBytes * 8) return "backtrackBytes";
    return events - fields[mark + EVENTS] > limits.heldElements * 2 ? "heldElements" : undefined;
  }

  private checkHeld(mark: number, position: number, events: number, problem: string, subject = "the element"): void {
    const limit = this.excess(mark, position, events);
    if (!limit) return;
    const remedy = this.fields[mark + STATE] >= HOLD ? "raise" : "add a dfdl:discriminator near its start, or raise";
    throw new LimitFault(
      `${subject} ${problem}: it goes beyond the limit ${limit}, ${this.limits[limit]} (${remedy} the limit)`,
    );
  }

  private grow(): void {
    const fields = new Float64Array(this.fields.length * 2);
    fields.set(this.fields);
    this.fields = fields;
  }
}
