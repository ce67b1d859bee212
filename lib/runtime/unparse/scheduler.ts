// §17: work that waits for later data. An expression that meets something unknown notes it as the `blocker` and goes on
// with a placeholder, since a throw costs more than a whole record. Its result, or its fault, is then dropped.
import { defaultLimits, type Limits } from "../../diagnostics/limits.js";
import { LimitFault, SchemaFault } from "../../diagnostics/faults.js";
import type { ValueWarnings } from "./value-warnings.js";

/** About what a task takes in memory, with its step and its hole. */
const TASK_BYTES = 500;
/** So few tasks or kept elements are far from any limit. */
export const FEW = 4096;

/** An occurrence of the root, of an array or of an optional element. */
export class Frame {
  constructor(
    readonly outer: Frame | undefined,
    readonly id: number,
    /** Counts from 1. */
    readonly index: number,
  ) {}
}

/** Where in the schema and the infoset some work belongs. */
export interface Place {
  /** An index into the program's sites. */
  readonly site: number;
  /** The element id that the site's offset counts from. */
  readonly base: number;
  readonly frame: Frame | undefined;
  readonly line: number | undefined;
}

/** Something that is not known yet. Not a base class, whose constructor would be megamorphic and take half the time. */
export interface Awaited {
  waiters: Task | undefined;
  /** The suspended work that is to make it known. */
  provider: Task | undefined;

  /** For messages. */
  describe(): string;
}

/** A step as an object, which costs less to make than a closure over many variables. */
export interface Work {
  run(): void;
}

type Step = Work | (() => void);

export class Task implements Place {
  readonly site: number;
  readonly base: number;
  readonly frame: Frame | undefined;
  readonly line: number | undefined;
  awaited: Awaited | undefined = undefined;
  /** The next that waits for the same thing, or that is ready to run. */
  sibling: Task | undefined = undefined;
  /** Its neighbours among all the unfinished tasks. */
  older: Task | undefined = undefined;
  newer: Task | undefined = undefined;

  constructor(
    place: Place,
    /** Dropped once it is done, since a gap that it has filled may outlive the record, and would keep all of it. */
    public step: Step | undefined,
  ) {
    this.site = place.site;
    this.base = place.base;
    this.frame = place.frame;
    this.line = place.line;
  }
}

export abstract class Scheduler implements Place {
  site = 0;
  base = 0;
  frame: Frame | undefined = undefined;
  abstract readonly line: number | undefined;
  abstract readonly limits: Limits;
  abstract readonly warnings: ValueWarnings;
  /** The first unknown thing that the step in hand has met. */
  blocker: Awaited | undefined = undefined;
  /** Whether the expression in hand is one that may wait. */
  mayWait = false;
  /** Counts the changes to variables. */
  epoch = 0;
  /** The task that has been resumed. An error leaves it set, to give the place. */
  private resumed: Task | undefined = undefined;
  private ready: Task | undefined = undefined;
  private newest: Task | undefined = undefined;
  private unfinished = 0;

  get place(): Place {
    return this.resumed ?? this;
  }

  block<Placeholder>(awaited: Awaited, placeholder: Placeholder): Placeholder {
    if (!this.mayWait) throw new SchemaFault(`a property needs ${awaited.describe()}, which is not known yet`);
    this.blocker ??= awaited;
    return placeholder;
  }

  /** No function is called with placeholders: it might have an effect, or throw. */
  unlessBlocked<Result>(placeholder: Result, callee: (...args: unknown[]) => Result, ...args: unknown[]): Result {
    return this.blocker === undefined ? callee(...args) : placeholder;
  }

  /** Runs a step, which must have no effect once it is blocked. Gives what blocked it. */
  attempt(step: Step): Awaited | undefined {
    this.mayWait = true;
    try {
      if (typeof step === "function") step();
      else step.run();
    } catch (error) {
      if (this.blocker === undefined) throw error;
    }
    const { blocker } = this;
    this.blocker = undefined;
    this.mayWait = false;
    return blocker;
  }

  /** Tries the step again whenever what it waits for changes. */
  suspend(blocker: Awaited, step: Step): Task {
    if (++this.unfinished > FEW) this.checkMemory(0);
    const task = new Task(this, step);
    task.older = this.newest;
    if (this.newest !== undefined) this.newest.newer = task;
    this.newest = task;
    this.wait(task, blocker);
    return task;
  }

  /** Bounds the unfinished tasks, together with about this many bytes of other things that are kept. */
  checkMemory(bytes: number): void {
    const most = Math.max(this.limits.unparseBufferBytes, defaultLimits.unparseBufferBytes);
    if (bytes + this.unfinished * TASK_BYTES <= most) return;
    throw new LimitFault(
      `what is kept for expressions takes more memory than the limit unparseBufferBytes allows (${most})`,
    );
  }

  /** Runs a step now, or else as soon as it can be. */
  start(step: Step, provides?: Awaited): void {
    const blocker = this.attempt(step);
    const task = blocker && this.suspend(blocker, step);
    if (provides !== undefined) provides.provider = task;
    this.settle();
  }

  /** Its waiters run at the next `settle`. */
  wake(awaited: Awaited): void {
    for (let task = awaited.waiters, next; task !== undefined; task = next) {
      next = task.sibling;
      task.sibling = this.ready;
      this.ready = task;
    }
    awaited.waiters = undefined;
  }

  /** Runs the tasks that have been woken. Within a step it does nothing. */
  settle(): void {
    if (this.ready !== undefined && !this.mayWait) this.runReady();
  }

  private runReady(): void {
    for (let task: Task | undefined; (task = this.ready) !== undefined;) {
      this.ready = task.sibling;
      this.resumed = task;
      const blocker = this.attempt(task.step!);
      if (blocker === undefined) this.finish(task);
      else this.wait(task, blocker);
    }
    this.resumed = undefined;
  }

  /** From the oldest unfinished task, each followed by the one that it waits for, until one repeats or there is none. */
  protected stalled(): Task[] {
    let task = this.newest;
    while (task?.older !== undefined) task = task.older;
    const chain = new Set<Task>();
    for (; task !== undefined && !chain.has(task); task = task.awaited!.provider) chain.add(task);
    return [...chain];
  }

  private wait(task: Task, awaited: Awaited): void {
    task.awaited = awaited;
    task.sibling = awaited.waiters;
    awaited.waiters = task;
  }

  private finish(task: Task): void {
    const { older, newer } = task;
    this.unfinished--;
    if (older !== undefined) older.newer = newer;
    if (newer !== undefined) newer.older = older;
    else this.newest = older;
    task.older = task.newer = task.sibling = task.awaited = task.step = undefined;
  }
}
