// What `dfdl parse` and `dfdl unparse` share: one input, through one stream, to one output.
import type { Duplex, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { DfdlError } from "../diagnostics/errors.js";
import { defaultLimits, type Limits } from "../diagnostics/limits.js";
import type { Format } from "../index.js";
import { exitStatus, isSystemError, tell, UsageError } from "./exit.js";
import { openInput, withOutput } from "./files.js";
import { loadFormat, tellWarning } from "./format.js";
import { limitsAmong, type StreamFlags } from "./options.js";
import { showProgress } from "./progress.js";

/** The options that parsers and unparsers have in common. */
export interface StreamOptions {
  readonly variables: Record<string, string>;
  readonly records?: string;
  readonly repeat?: boolean;
  readonly validate?: boolean;
  readonly limits?: Partial<Limits>;
  readonly blobs?: { readonly directory: string };
}

export interface Conversion {
  /** Makes the Transform. */
  create(format: Format, options: StreamOptions): object;
  /** The Transform gives no output. */
  readonly silent?: boolean;
}

async function createStream(flags: StreamFlags, conversion: Conversion): Promise<Duplex> {
  const { format, variables } = await loadFormat(flags);
  try {
    return conversion.create(format, {
      variables: { ...variables, ...flags.variable },
      records: flags.records,
      repeat: flags.stream,
      validate: flags.validate,
      limits: limitsAmong(defaultLimits, flags),
      blobs: flags.blobDir === undefined ? undefined : { directory: flags.blobDir },
    }) as Duplex;
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}

/** Gives the exit status, or rejects with what stopped the work. */
export async function convert(file: string | undefined, flags: StreamFlags, conversion: Conversion): Promise<number> {
  const stream = await createStream(flags, conversion);
  let status: number = exitStatus.done;
  const reporter = (label: string) => (error: DfdlError) => {
    tell(label, error.message);
    status = exitStatus.badData;
  };
  stream.on("validationError", reporter("validation error"));
  stream.on("recoverableError", reporter("recoverable error"));
  stream.on("warning", tellWarning);
  stream.on("trace", (message: string) => tell("trace", message));

  const input = await openInput(file);
  const run = async (output?: Writable): Promise<void> => {
    const done = output === undefined ? pipeline(input.stream, stream) : pipeline(input.stream, stream, output);
    const sharesTerminal = output === process.stdout && process.stdout.isTTY;
    const erase = process.stderr.isTTY && !sharesTerminal ? showProgress(input) : undefined;
    await done.finally(erase);
  };
  try {
    await (conversion.silent ? run() : withOutput(flags.output, run));
  } catch (error) {
    // Whoever was reading has had enough, as `head` does.
    if (!isSystemError(error) || error.code !== "EPIPE") throw error;
  } finally {
    input.stream.destroy();
  }
  return status;
}
