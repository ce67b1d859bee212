// Does the tasks of `dfdl parse` or `dfdl unparse`: each input goes through a stream of its own, to its task's output.
import { Writable, type Duplex } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { DfdlError } from "../diagnostics/errors.js";
import { defaultLimits, type Limits } from "../diagnostics/limits.js";
import type { Format, Range, Reject } from "../index.js";
import type { InfosetWriter } from "../infoset/writers.js";
import type { PlainParserOptions, Report } from "../parallel/messages.js";
import type { PlaceInSeries, Series } from "../streams/parse/series.js";
import { cannot, exitStatus, reportFailure, tell, UsageError } from "./exit.js";
import { openInput, type Input } from "./files/input.js";
import { describeFile, type FileName, type NamedOutput } from "./files/names.js";
import { allowClosedPipe, withOutput, type Output } from "./files/output.js";
import { tellWarning, type LoadedFormat } from "./format.js";
import type { Jobs } from "./jobs.js";
import { limitsAmong, type StreamFlags } from "./options.js";
import type { Problems } from "./problems.js";
import type { Direction, Task } from "./tasks.js";

/** The options that parsers and unparsers have in common. */
export interface StreamOptions {
  readonly variables: Record<string, string>;
  readonly records?: string;
  readonly repeat?: boolean;
  readonly validate?: boolean;
  readonly limits?: Partial<Limits>;
  readonly blobs?: { readonly directory: string };
}

/** One input of a task. */
export interface Turn {
  readonly place: PlaceInSeries;
  /** What messages call the input. They name none where there is only one. */
  readonly name: string | undefined;
}

export interface Conversion {
  readonly direction: Direction;
  readonly problems: Problems;
  /** Those that it writes by itself. */
  readonly otherOutputs?: readonly NamedOutput[];
  /** The only part of its input that it takes. */
  readonly range?: Range;
  /** Makes the Transform for one input. */
  create(format: Format, options: StreamOptions, turn: Turn): object;
  /** For one that threads can share. */
  readonly parallel?: {
    readonly jobs: Jobs;
    parserOptions(options: StreamOptions): PlainParserOptions;
    reject(reject: Reject, input: string | undefined): void;
  };
}

/** It holds no chunk back, as an error upstream would discard that. */
function writableOf(output: Output, { writer }: Series): Writable {
  const write = (chunk: Uint8Array): Promise<void> => output.write(chunk).then(() => writer?.recycle?.(chunk));
  return new Writable({
    highWaterMark: 1,
    write: (chunk: Uint8Array, _encoding, done) => void write(chunk).then(() => done(), done),
  });
}

/** A parser marks its table as failed if the data is bad, but cannot if its input is missing or breaks off. */
async function spoil(writer: InfosetWriter | undefined, output: Output): Promise<void> {
  if (!writer?.finish) return;
  writer.finish(false);
  try {
    for (let piece; (piece = writer.take()).length > 0;) await output.write(piece);
  } catch {
    // The failure that led here is the one to tell of.
  }
}

/** What the tasks share. */
export class Run {
  status: number = exitStatus.done;
  failures = 0;
  readonly options: StreamOptions;
  /** Undefined where this thread does all the work. */
  parallel: Conversion["parallel"];

  constructor(
    readonly loaded: LoadedFormat,
    readonly flags: StreamFlags,
    readonly conversion: Conversion,
    readonly namesInputs: boolean,
  ) {
    this.options = {
      variables: { ...loaded.variables, ...flags.variable },
      records: flags.records,
      repeat: flags.stream,
      validate: flags.validate,
      limits: limitsAmong(defaultLimits, flags),
      blobs: flags.blobDir === undefined ? undefined : { directory: flags.blobDir },
    };
  }

  /** Bad data ends its own task, and any other failure ends the run. */
  get isStopped(): boolean {
    return this.status > exitStatus.badData;
  }

  createStream(turn: Turn): Duplex {
    try {
      return this.conversion.create(this.loaded.format, this.options, turn) as Duplex;
    } catch (error) {
      throw error instanceof RangeError || isRefusal(error) ? new UsageError((error as Error).message) : error;
    }
  }

  useJobs(inputs: readonly FileName[]): void {
    const { parallel } = this.conversion;
    if (!parallel?.jobs.prepare(this.loaded, this.flags, parallel.parserOptions(this.options), inputs)) return;
    this.parallel = parallel;
    // Bad options are found here, and not once in each thread.
    this.createStream({ place: { series: {}, isLast: true }, name: undefined }).destroy();
  }

  report({ event, value }: Report, input: string | undefined): void {
    if (this.isStopped) return;
    if (event === "warning") tellWarning(value, input);
    else if (event === "trace") tell("trace", value, input);
    else if (event === "reject") this.parallel!.reject(value, input);
    else {
      this.conversion.problems.addError(event, value, input);
      this.status = Math.max(this.status, exitStatus.badData);
    }
  }
}

const isRefusal = (error: unknown): boolean => (error as DfdlError).code === "CANNOT_SPLIT";

class TaskRun {
  /** The input that was begun last, if it is not yet done. */
  private current: FileName | undefined = undefined;

  /** @param turn settles when the tasks before it have ended. Only then may it speak, or put its output in place. */
  constructor(
    private readonly run: Run,
    private readonly turn: Promise<unknown>,
  ) {}

  /** Tells of any failure. */
  async attempt({ inputs, output }: Task): Promise<void> {
    const { run } = this;
    try {
      if (output === undefined) await this.convertAll(inputs);
      else await withOutput(output.file, (opened) => this.convertAll(inputs, opened)).catch(allowClosedPipe);
    } catch (error) {
      await this.turn;
      if (run.isStopped) return;
      const status = reportFailure(error, this.currentName);
      const mayBeCompressed = !run.flags.decompress && /\.gz$/i.test(String(this.current));
      if (status === exitStatus.badData && mayBeCompressed) tell("hint", `${this.current} may need --decompress`);
      run.status = Math.max(run.status, status);
      run.failures++;
    }
  }

  private get currentName(): string | undefined {
    return this.run.namesInputs && this.current !== undefined ? describeFile(this.current) : undefined;
  }

  private async convertAll(inputs: readonly FileName[], output?: Output): Promise<void> {
    const { run, turn } = this;
    if (!run.parallel) return this.convertInTurn(inputs, output);
    await run.parallel.jobs.convert(inputs, output, {
      turn,
      beginFile: (file) => (this.current = file),
      report: (report) => run.report(report, this.currentName),
    });
    this.current = undefined;
    await turn;
    if (run.isStopped) throw new UsageError("an earlier task has ended the run");
  }

  private async convertInTurn(inputs: readonly FileName[], output?: Output): Promise<void> {
    const { run } = this;
    const series: Series = {};
    try {
      for (const [index, file] of inputs.entries()) {
        this.current = file;
        const name = this.currentName;
        const stream = run.createStream({ place: { series, isLast: index === inputs.length - 1 }, name });
        for (const event of ["validationError", "recoverableError", "warning", "trace"] as const)
          stream.on(event, (value) => run.report({ event, value }, name));
        await this.convertOne(await openInput(file, run.conversion.range), stream, series, output);
        this.current = undefined;
      }
    } catch (error) {
      if (output) await spoil(series.writer, output);
      throw error;
    }
  }

  private async convertOne(input: Input, stream: Duplex, series: Series, output?: Output): Promise<void> {
    const gunzip = this.run.flags.decompress ? [(await import("../files/gunzip.js")).gunzipped] : [];
    const showsProgress = process.stderr.isTTY && !output?.isTerminal;
    const progress = showsProgress ? await import("./progress.js") : undefined;
    const stages = [input.stream, ...gunzip, stream, ...(output ? [writableOf(output, series)] : [])];
    const done = pipeline(stages as Duplex[]);
    const erase = progress?.showProgress(input);
    try {
      await done;
    } catch (error) {
      const isReadError = (error as NodeJS.ErrnoException).syscall === "read" && error === input.stream.errored;
      throw isReadError ? cannot("read", describeFile(this.current!), error) : error;
    } finally {
      erase?.();
      input.stream.destroy();
    }
  }
}

/** As many tasks at once as there are jobs. */
export async function attemptAll(run: Run, tasks: readonly Task[]): Promise<void> {
  const running: Promise<void>[] = [];
  for (const task of tasks) {
    if (running.length >= (run.parallel?.jobs.count ?? 1)) await running.shift();
    if (run.isStopped) break;
    running.push(new TaskRun(run, running.at(-1) ?? Promise.resolve()).attempt(task));
  }
  await Promise.all(running);
}
