// What `dfdl parse` and `dfdl unparse` share: each input goes through a stream of its own, to its task's output.
import { mkdirSync, statSync } from "node:fs";
import { Writable, type Duplex } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { DfdlError, Warning } from "../diagnostics/errors.js";
import { defaultLimits, type Limits } from "../diagnostics/limits.js";
import type { Format } from "../index.js";
import type { InfosetWriter } from "../infoset/writers.js";
import type { PlaceInSeries } from "../streams/parse/series.js";
import { cannot, exitStatus, reportFailure, tell, UsageError } from "./exit.js";
import { openInput, type Input } from "./files/input.js";
import { describeFile, refuseOverwriting, type FileName, type NamedOutput } from "./files/names.js";
import { allowClosedPipe, withOutput, type Output } from "./files/output.js";
import { loadFormat, tellWarning, type LoadedFormat } from "./format.js";
import { limitsAmong, type StreamFlags } from "./options.js";
import { planTasks, tellFormsMeant, type Direction, type Task } from "./tasks.js";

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
  /** Those that it writes by itself. */
  readonly otherOutputs?: readonly NamedOutput[];
  /** Makes the Transform for one input. */
  create(format: Format, options: StreamOptions, turn: Turn): object;
}

export interface Outcome {
  readonly status: number;
  /** Whether an error ended the run early, or every task failed. */
  readonly stopped: boolean;
}

/** It holds no chunk back, as an error upstream would discard that. */
function writableOf(output: Output): Writable {
  return new Writable({
    highWaterMark: 1,
    write: (chunk: Uint8Array, _encoding, done) => void output.write(chunk).then(() => done(), done),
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

class Run {
  status: number = exitStatus.done;
  /** The input that was begun last, if it is not yet done. */
  private current: FileName | undefined;

  constructor(
    private readonly loaded: LoadedFormat,
    private readonly flags: StreamFlags,
    private readonly conversion: Conversion,
    private readonly namesInputs: boolean,
  ) {}

  /** Tells of any failure, and gives its status. */
  async attempt({ inputs, output }: Task): Promise<number> {
    try {
      if (output === undefined) await this.convertAll(inputs);
      else await withOutput(output.file, (opened) => this.convertAll(inputs, opened)).catch(allowClosedPipe);
      return exitStatus.done;
    } catch (error) {
      const status = reportFailure(error, this.currentName);
      const mayBeCompressed = !this.flags.decompress && /\.gz$/i.test(String(this.current));
      if (status === exitStatus.badData && mayBeCompressed) tell("hint", `${this.current} may need --decompress`);
      this.status = Math.max(this.status, status);
      return status;
    } finally {
      this.current = undefined;
    }
  }

  private get currentName(): string | undefined {
    return this.namesInputs && this.current !== undefined ? describeFile(this.current) : undefined;
  }

  private async convertAll(inputs: readonly FileName[], output?: Output): Promise<void> {
    const series: PlaceInSeries["series"] = {};
    try {
      await this.convertInTurn(inputs, series, output);
    } catch (error) {
      if (output) await spoil(series.writer, output);
      throw error;
    }
  }

  private async convertInTurn(
    inputs: readonly FileName[],
    series: PlaceInSeries["series"],
    output?: Output,
  ): Promise<void> {
    for (const [index, file] of inputs.entries()) {
      this.current = file;
      const stream = this.createStream({
        place: { series, isLast: index === inputs.length - 1 },
        name: this.currentName,
      });
      await this.convertOne(await openInput(file), stream, output);
      this.current = undefined;
    }
  }

  private createStream(turn: Turn): Duplex {
    const { flags, loaded } = this;
    const options = {
      variables: { ...loaded.variables, ...flags.variable },
      records: flags.records,
      repeat: flags.stream,
      validate: flags.validate,
      limits: limitsAmong(defaultLimits, flags),
      blobs: flags.blobDir === undefined ? undefined : { directory: flags.blobDir },
    };
    try {
      return this.listenTo(this.conversion.create(loaded.format, options, turn) as Duplex, turn);
    } catch (error) {
      throw error instanceof RangeError ? new UsageError(error.message) : error;
    }
  }

  private listenTo(stream: Duplex, { name }: Turn): Duplex {
    const reporter = (label: string) => (error: DfdlError) => {
      tell(label, error.message, name);
      this.status = Math.max(this.status, exitStatus.badData);
    };
    return stream
      .on("validationError", reporter("validation error"))
      .on("recoverableError", reporter("recoverable error"))
      .on("warning", (warning: Warning) => tellWarning(warning, name))
      .on("trace", (message: string) => tell("trace", message, name));
  }

  private async convertOne(input: Input, stream: Duplex, output?: Output): Promise<void> {
    const gunzip = this.flags.decompress ? [(await import("./files/gunzip.js")).gunzipped] : [];
    const showsProgress = process.stderr.isTTY && !output?.isTerminal;
    const progress = showsProgress ? await import("./progress.js") : undefined;
    const stages = [input.stream, ...gunzip, stream, ...(output ? [writableOf(output)] : [])];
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

function prepareDestination({ output, outputDir }: StreamFlags): void {
  if (outputDir !== undefined) mkdirSync(outputDir, { recursive: true });
  else if (output !== undefined && output !== "-" && statSync(output, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${output} is a folder; --output-dir writes an output for each input there`);
  }
}

/** Bad data ends its own task, and any other failure ends the run. Rejects if the work cannot begin. */
export async function convert(files: readonly string[], flags: StreamFlags, conversion: Conversion): Promise<Outcome> {
  const loaded = await loadFormat(flags);
  const tasks = planTasks(files, conversion.direction, flags);
  refuseOverwriting(
    [...loaded.files, ...tasks.flatMap(({ inputs }) => inputs)],
    [...tasks.flatMap(({ output }) => output ?? []), ...(conversion.otherOutputs ?? [])],
  );
  prepareDestination(flags);
  tellFormsMeant(files, conversion.direction, flags);
  const run = new Run(loaded, flags, conversion, files.length > 1 || flags.outputDir !== undefined);
  let failures = 0;
  for (const task of tasks) {
    const status = await run.attempt(task);
    if (status > exitStatus.badData) return { status, stopped: true };
    if (status !== exitStatus.done) failures++;
  }
  return { status: run.status, stopped: failures === tasks.length };
}
