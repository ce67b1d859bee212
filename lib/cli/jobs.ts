// --jobs: the inputs of `dfdl parse` go to worker threads.
import type { PlainParserOptions, Report } from "../parallel/messages.js";
import { outputOf } from "../parallel/output.js";
import type { Work } from "../parallel/pieces.js";
import { Pool } from "../parallel/pool.js";
import { tell } from "./exit.js";
import { inspectInput } from "./files/input.js";
import { describeFile, followLinks, type FileName } from "./files/names.js";
import type { Output } from "./files/output.js";
import type { LoadedFormat, LoadedOptions } from "./format.js";
import type { StreamFlags } from "./options.js";

/** What a task is told of its own progress. */
export interface TaskListener {
  /** Its messages wait for this, so that they come in the order of the tasks. */
  readonly turn: Promise<unknown>;
  beginFile(file: string): void;
  report(report: Report): void;
}

export class Jobs {
  private readonly pool: Pool;
  private work!: Work;
  private readonly refusals = new Set<string>();

  constructor(
    readonly count: number,
    files: readonly string[],
  ) {
    this.pool = new Pool(count, files);
  }

  /** Has the threads compile the schema, which this one need not wait for. */
  compile({ options }: LoadedOptions, { schema, plugin: plugins }: StreamFlags): void {
    const compile = { ...options, layers: undefined, functions: undefined, encodings: undefined };
    this.pool.compile({ schema, compile, plugins });
  }

  /** Gives false, and says why, if threads cannot read the inputs. */
  prepare(loaded: LoadedFormat, flags: StreamFlags, parser: PlainParserOptions, inputs: readonly FileName[]): boolean {
    const stream = inputs.find((file) => typeof followLinks(file) === "number" || !inspectInput(file).isFile());
    if (stream !== undefined) {
      tell("warning", `using one job, since ${describeFile(stream)} is read as a stream, and cannot be split`);
      return false;
    }
    const setUp = { parser, givesOutput: parser.infoset !== undefined, decompress: flags.decompress ?? false };
    this.work = { format: loaded.format, setUp, jobs: this.count, isLone: inputs.length === 1 };
    this.pool.prepare(setUp);
    return true;
  }

  async convert(inputs: readonly FileName[], output: Output | undefined, listener: TaskListener): Promise<void> {
    const chunks = outputOf(this.pool, this.work, inputs as string[], {
      beginFile: (file, refusal) => {
        listener.beginFile(file);
        if (refusal === undefined || this.refusals.has(refusal)) return;
        this.refusals.add(refusal);
        tell("warning", `using one job${this.work.isLone ? "" : " for each file"}, since ${refusal}`);
      },
      async report(report) {
        await listener.turn;
        listener.report(report);
      },
    });
    for await (const chunk of chunks) await output!.write(chunk as Uint8Array);
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
