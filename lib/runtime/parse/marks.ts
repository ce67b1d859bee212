// §9.3.3: the open points of uncertainty, innermost last.
import { LimitFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import type { Variables } from "../variables.js";
import type { EventBuffer } from "./events.js";
import type { Reader } from "./reader.js";
import { KEPT_FOR_ERRORS } from "./diagnosis/surroundings.js";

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

/** Generated code knows a mark by its index in the stack. The objects are used again and again. */
class Mark {
  state = OPEN;
  position = 0;
  /** Counted from the start of the data, as are the variables' changes. */
  events = 0;
  changes = 0;
  limit = Infinity;
  /** The reader's depth, and its bit order. */
  depth = 0;
  lsb = 0;
  backtracks = 0;
  /** Once it is resolved: its state until then, and the number of the newest snapshot. */
  unresolved = OPEN;
  resolvedAfter = 0;
}

/** What `Marks.restore` needs besides a mark. */
class Snapshot {
  number = 0;
  top = 0;
  isCertain = 0;
  backtracksBeforeResolved = 0;
  furthest = 0;
  furthestEvents = 0;
  readonly mark = new Mark();
}

export class Marks {
  /** Set it to a mark to drop that mark and those within it. */
  top = 0;
  /** How many so far, and before the newest resolved mark was opened. They tell which failures are stale. */
  backtracks = 0;
  backtracksBeforeResolved = 0;
  /** 1 between `certain` and its discriminator. */
  private isCertain = 0;
  private readonly stack: Mark[] = [];
  /** The most that there have been, at any backtrack, of data and of events. */
  private furthestEvents = 0;
  private readonly furthest: number[] = [0];
  private readonly snapshot = new Snapshot();

  constructor(
    private readonly events: EventBuffer,
    private readonly variables: Variables,
    private readonly limits: Limits,
  ) {}

  open(reader: Reader, position: number): number {
    const { top, stack } = this;
    if (top === stack.length) stack.push(new Mark());
    this.place(stack[top], reader, position);
    this.top = top + 1;
    return top;
  }

  private place(mark: Mark, reader: Reader, position: number): void {
    const { events } = this;
    mark.state = OPEN;
    mark.position = position;
    mark.events = events.base + events.n;
    events.directAt = -1;
    mark.changes = this.variables.changes;
    mark.limit = reader.limit;
    mark.depth = reader.depth;
    mark.lsb = reader.lsb === true ? 1 : 0;
    mark.backtracks = this.backtracks;
  }

  /** In place of `open`, for what is sure to reach a discriminator. It needs no mark, and that one has nothing to do. */
  certain(): number {
    this.isCertain = 1;
    return this.top;
  }

  last(reader: Reader): number {
    const mark = this.open(reader, reader.position);
    this.stack[mark].state = LAST;
    return mark;
  }

  hold(reader: Reader): number {
    const mark = this.open(reader, reader.position);
    this.stack[mark].state = HOLD;
    return mark;
  }

  fence(reader: Reader): number {
    const mark = this.open(reader, reader.position);
    this.stack[mark].state = FENCE;
    return mark;
  }

  /** Whether a failure could return to a point of uncertainty around this mark. */
  isUncertain(mark: number): boolean {
    for (let outer = mark - 1; outer >= 0; outer--) if (this.stack[outer].state <= ABANDONED) return true;
    return false;
  }

  /** Whether no event so far can be taken back or moved. */
  holdsNothing(): boolean {
    const { stack } = this;
    for (let mark = this.top - 1; mark >= 0; mark--)
      if (stack[mark].state !== RESOLVED && stack[mark].state !== LAST) return false;
    return true;
  }

  /** Ends a hold. */
  letGo(mark: number, reader: Reader): void {
    this.top = mark;
    this.checkHeld(mark, reader.position, this.events.base + this.events.n, "must be held whole");
  }

  resolve(mark: number): void {
    const resolved = this.stack[mark];
    resolved.unresolved = resolved.state;
    resolved.resolvedAfter = this.snapshot.number;
    resolved.state = RESOLVED;
    if (resolved.backtracks > this.backtracksBeforeResolved) this.backtracksBeforeResolved = resolved.backtracks;
  }

  isResolved(mark: number): boolean {
    return mark >= 0 && this.stack[mark].state === RESOLVED;
  }

  /** §9.3.3.1: resolves the nearest that is not yet resolved. */
  discriminate(): void {
    if (this.isCertain === 0) return this.resolveNearest();
    this.isCertain = 0;
    this.backtracksBeforeResolved = this.backtracks;
  }

  private resolveNearest(): void {
    const mark = this.nearest();
    if (mark >= 0) this.resolve(mark);
  }

  /** The innermost point of uncertainty that is not resolved; negative if there is none. */
  nearest(): number {
    const { stack } = this;
    let mark = this.top - 1;
    while (mark >= 0 && stack[mark].state >= RESOLVED && stack[mark].state !== FENCE) mark--;
    return mark >= 0 && stack[mark].state === FENCE ? -1 : mark;
  }

  /** The mark's position; -1 if there is no such mark in this reader's data. */
  startOf(mark: number, reader: Reader): number {
    return mark >= 0 && this.stack[mark].depth === reader.depth ? this.stack[mark].position : -1;
  }

  backtracksBefore(mark: number): number {
    return this.stack[mark].backtracks;
  }

  /**
   * Drops the mark, and returns to it unless it is resolved. Whether it is too old depends on how far the parser has
   * been, never on whether it has been abandoned yet, which depends on where chunks end.
   */
  back(mark: number, reader: Reader, subject?: string): boolean {
    const { stack, events } = this;
    this.top = mark;
    if (stack[mark].state === RESOLVED) return false;
    const furthest = (this.furthest[reader.depth] = Math.max(this.furthest[reader.depth], reader.position));
    this.furthestEvents = Math.max(this.furthestEvents, events.base + events.n);
    this.checkHeld(mark, furthest, this.furthestEvents, "failed too late to backtrack", subject);
    this.backtracks++;
    this.returnTo(stack[mark], reader);
    return true;
  }

  private returnTo(mark: Mark, reader: Reader): void {
    const { events } = this;
    events.n = mark.events - events.base;
    this.variables.rewind(mark.changes);
    reader.seek(mark.position);
    if (reader.limit !== mark.limit) reader.setLimit(mark.limit);
    reader.lsb = mark.lsb === 1;
  }

  /** Takes a snapshot, which is good until the parser yields. It is no point of uncertainty. */
  save(reader: Reader): void {
    const { snapshot } = this;
    snapshot.number++;
    snapshot.top = this.top;
    snapshot.isCertain = this.isCertain;
    snapshot.backtracksBeforeResolved = this.backtracksBeforeResolved;
    snapshot.furthest = this.furthest[reader.depth];
    snapshot.furthestEvents = this.furthestEvents;
    this.place(snapshot.mark, reader, reader.position);
  }

  /** Returns to the snapshot as if nothing had been parsed since. */
  restore(reader: Reader): void {
    const { snapshot, stack } = this;
    this.top = snapshot.top;
    this.isCertain = snapshot.isCertain;
    for (const mark of stack.slice(0, snapshot.top))
      if (mark.state === RESOLVED && mark.resolvedAfter === snapshot.number) mark.state = mark.unresolved;
    this.backtracks = snapshot.mark.backtracks;
    this.backtracksBeforeResolved = snapshot.backtracksBeforeResolved;
    this.furthest[reader.depth] = snapshot.furthest;
    this.furthestEvents = snapshot.furthestEvents;
    this.returnTo(snapshot.mark, reader);
  }

  /** Takes back the events since an unresolved mark, and nothing else. */
  retract(mark: number, reader: Reader): void {
    const { events } = this;
    this.checkHeld(mark, reader.position, events.base + events.n, "is empty, but too much came of it");
    events.n = this.stack[mark].events - events.base;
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
    const { stack, events } = this;
    const total = events.base + events.n;
    const keep = readers.map((reader) => reader.position);
    let oldest = -1;
    for (let mark = this.top - 1; mark >= 0; mark--) {
      const depth = stack[mark].depth;
      const reader = readers[depth] as Reader | undefined;
      const position = reader?.position ?? 0;
      if (stack[mark].state >= HOLD) this.checkHeld(mark, position, total, "must be held whole");
      else if (stack[mark].state !== OPEN) continue;
      if (this.excess(mark, position, total)) stack[mark].state = ABANDONED;
      else [oldest, keep[depth]] = [mark, stack[mark].position];
    }
    readers.forEach((reader, depth) => reader.release(keep[depth] - KEPT_FOR_ERRORS * 8));
    this.variables.release(oldest < 0 ? this.variables.changes : stack[oldest].changes);
    return oldest < 0 ? events.n : stack[oldest].events - events.base;
  }

  private excess(mark: number, position: number, events: number): "backtrackBytes" | "heldElements" | undefined {
    const { stack, limits } = this;
    if (position - stack[mark].position > limits.backtrackBytes * 8) return "backtrackBytes";
    return events - stack[mark].events > limits.heldElements * 2 ? "heldElements" : undefined;
  }

  private checkHeld(mark: number, position: number, events: number, problem: string, subject = "the element"): void {
    const limit = this.excess(mark, position, events);
    if (limit !== undefined) this.refuse(mark, limit, problem, subject);
  }

  private refuse(mark: number, limit: keyof Limits, problem: string, subject: string): never {
    const remedy = this.stack[mark].state >= HOLD ? "raise" : "add a dfdl:discriminator near its start, or raise";
    throw new LimitFault(
      `${subject} ${problem}: it goes beyond the limit ${limit}, ${this.limits[limit]} (${remedy} the limit)`,
    );
  }
}
