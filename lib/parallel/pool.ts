// The worker threads, and the pieces that they have in hand.
import { existsSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Boundary } from "../runtime/parse/ranges/boundaries.js";
import { revived, withError } from "./errors.js";
import type { Parcel, ParserSetUp, Piece, Reply, Request, SchemaSetUp } from "./messages.js";
import { giveBack } from "./slabs.js";

/** Spent chunks of output are freed when the young generation is full. In a large one they cause major collections. */
const workerOptions = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 3 } };

function workerFile(): URL {
  // This code lies one folder deep in either build.
  const file = URL.canParse(import.meta.url) && new URL("../commonjs/worker.js", import.meta.url);
  if (file && existsSync(file)) return file;
  throw new Error("Threads need the files of the package dfdl-stream: leave it out of your bundle");
}

/** A piece that a worker has been given. */
export class Assignment {
  /** Where its parser stopped, once it has come to the end of a range that is not the last. */
  reached: Boundary | undefined = undefined;
  private readonly received: Parcel[] = [];
  /** Those whose slabs have not been given back. */
  private readonly borrowed = new Set<Parcel>();
  private isCancelled = false;
  private end: { readonly error: unknown } | undefined = undefined;
  private wake = (): void => {};

  constructor(
    private readonly thread: Thread,
    private readonly id: number,
  ) {}

  receive(parcel: Parcel): void {
    if (this.isCancelled) return giveBack(parcel.bytes);
    const own = { ...parcel, reports: parcel.reports.map((report) => withError(report, revived)) };
    this.received.push(own);
    this.borrowed.add(own);
    this.wake();
  }

  finish(error: unknown, reached?: Boundary): void {
    this.end ??= { error };
    this.reached = reached;
    this.wake();
  }

  /** Its bytes are done with. */
  release(parcel: Parcel): void {
    if (this.borrowed.delete(parcel)) giveBack(parcel.bytes);
  }

  /** Nothing more is wanted of it, or of the parcels that it has given. */
  cancel(): void {
    if (!this.end && !this.isCancelled) this.thread.post({ kind: "cancel", id: this.id });
    this.isCancelled = true;
    for (const parcel of this.borrowed) this.release(parcel);
  }

  /** Undefined after the last parcel. If the piece failed, it throws there instead. */
  async take(): Promise<Parcel | undefined> {
    while (this.received.length === 0 && !this.end)
      await this.thread.waitFor(new Promise<void>((resolve) => (this.wake = resolve)));
    const parcel = this.received.shift();
    if (parcel && !this.end) this.thread.post({ kind: "taken", id: this.id });
    if (!parcel && this.end!.error !== undefined) throw this.end!.error;
    return parcel;
  }
}

class Thread {
  readonly assignments = new Map<number, Assignment>();
  private readonly worker = new Worker(workerFile(), workerOptions);
  private failure: Error | undefined = undefined;
  private count = 0;
  private waits = 0;

  constructor() {
    this.worker.on("message", (reply: Reply) => this.hear(reply));
    this.worker.on("error", (error) => this.fail(error));
    this.worker.on("exit", (code) => this.fail(new Error(`a worker thread ended with the code ${code}`)));
    this.worker.unref();
  }

  /** It keeps the process alive only meanwhile, since a program may stop asking for results without saying so. */
  async waitFor(event: Promise<unknown>): Promise<void> {
    if (this.waits++ === 0) this.worker.ref();
    await event;
    if (--this.waits === 0) this.worker.unref();
  }

  post(request: Request): void {
    this.worker.postMessage(request);
  }

  start(piece: Piece): Assignment {
    const id = this.count++;
    const assignment = new Assignment(this, id);
    this.assignments.set(id, assignment);
    if (this.failure) this.fail(this.failure);
    else this.post({ kind: "parse", id, piece });
    return assignment;
  }

  async close(): Promise<void> {
    await this.waitFor(this.worker.terminate());
  }

  private hear(reply: Reply): void {
    const assignment = this.assignments.get(reply.id);
    for (const parcel of reply.parcels) assignment?.receive(parcel);
    if (reply.kind === "parcels") return;
    this.assignments.delete(reply.id);
    assignment?.finish(reply.error && revived(reply.error), reply.reached);
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const assignment of this.assignments.values()) assignment.finish(this.failure);
    this.assignments.clear();
  }
}

/** The data that makes it worth starting a thread before there is a piece for it. */
const BYTES_FOR_A_THREAD = 2 ** 22;

/** What is wrong with a file is told in its turn. */
function bytesIn(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

/** As many threads as the files are likely to need start at once, and the others as there is work for them. */
export class Pool {
  private readonly threads: Thread[] = [];
  /** What each thread is told before its first piece. */
  private readonly preparations: Request[] = [];
  private isClosed = false;

  constructor(
    readonly size: number,
    files: readonly string[],
  ) {
    const bytes = files.reduce((sum, file) => sum + bytesIn(file), 0);
    const count = Math.min(size, availableParallelism(), Math.ceil(bytes / BYTES_FOR_A_THREAD));
    while (this.threads.length < count) this.addThread();
  }

  /** The threads compile the schema while this one does. */
  compile(setUp: SchemaSetUp): void {
    this.tellAll({ kind: "compile", setUp });
  }

  /** Comes after `compile`, and before any `start`. */
  prepare(setUp: ParserSetUp): void {
    this.tellAll({ kind: "prepare", setUp });
  }

  start(piece: Piece): Assignment {
    if (this.isClosed) throw new Error("the worker threads have been closed");
    const idlest = this.threads.toSorted((a, b) => a.assignments.size - b.assignments.size).at(0);
    const wantsAnother = !idlest || (idlest.assignments.size > 0 && this.threads.length < this.size);
    return (wantsAnother ? this.addThread() : idlest).start(piece);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  private addThread(): Thread {
    const thread = new Thread();
    for (const request of this.preparations) thread.post(request);
    this.threads.push(thread);
    return thread;
  }

  private tellAll(request: Request): void {
    this.preparations.push(request);
    for (const thread of this.threads) thread.post(request);
  }
}
