// `parseInParallel`. What it needs beyond the compiler is loaded only when it is called.
import { fileURLToPath } from "node:url";
import { compile } from "../compiler/compile.js";
import { UnknownOptions } from "../diagnostics/unknown-options.js";
import type { SchemaSource } from "../schema/index.js";
import { formatOptions } from "../streams/known-options.js";
import { reportKinds, Unheard, type ListenerOptions } from "../streams/reports.js";
import type { PlainCompileOptions, PlainParserOptions, WorkerSetUp } from "./messages.js";
import type { Listener } from "./output.js";

export interface ParallelOptions extends PlainParserOptions, ListenerOptions {
  /** The most worker threads. By default, one for each core. */
  readonly jobs?: number;
  /** The options of `compile`, but for those that hold functions. */
  readonly compile?: PlainCompileOptions;
  /** Modules that export `layers`, `functions` or `encodings`. Each thread loads them. */
  readonly plugins?: readonly string[];
  /** Whether the files are compressed with gzip. */
  readonly decompress?: boolean;
  readonly signal?: AbortSignal;
}

type Files = string | URL | readonly (string | URL)[];

const ofOneParser = ["positions", "range", "bitLength", "highWaterMark"];
const shared = Object.keys(formatOptions.createParser).filter((name) => !ofOneParser.includes(name));
const known = [...shared, "jobs", "compile", "plugins", "decompress"].map((name) => [name, true]);
const unknown = new UnknownOptions({ parseInParallel: Object.fromEntries(known) });

const pathOf = (file: string | URL): string => (file instanceof URL ? fileURLToPath(file) : file);

function setUpOf(schema: SchemaSource, options: ParallelOptions): WorkerSetUp {
  const { compile: compileOptions = {}, plugins, decompress = false } = options;
  const isPlain = ([name, value]: [string, unknown]): boolean =>
    shared.includes(name) && name !== "signal" && typeof value !== "function";
  const parser: PlainParserOptions = Object.fromEntries(Object.entries(options).filter(isPlain));
  if (parser.infoset === undefined && parser.records === undefined)
    throw new TypeError("parseInParallel needs the option records or infoset");
  const source = schema instanceof URL ? pathOf(schema) : schema;
  try {
    return structuredClone({ schema: source, compile: compileOptions, plugins, parser, givesOutput: true, decompress });
  } catch (cause) {
    throw new TypeError("A function cannot go to another thread: name its module in the option plugins", { cause });
  }
}

function listenerOf(options: ParallelOptions, unheard: Unheard): Listener {
  const report: Listener["report"] = ({ event, value }) => {
    if (event === "trace") return;
    const listener = options[reportKinds[event].option] as ((report: typeof value) => void) | undefined;
    if (listener) listener(value);
    else unheard.add(event, value);
  };
  return {
    report,
    beginFile(file, refusal) {
      if (refusal)
        report({ event: "warning", value: { code: "oneJob", message: `one job parses ${file}, since ${refusal}` } });
    },
  };
}

/**
 * Parses files, and ranges of large ones, on worker threads. It gives what one parser would that went through the files
 * in turn: records, or with `infoset` the bytes of that form.
 */
export function parseInParallel(
  schema: SchemaSource,
  files: Files,
  options: ParallelOptions & Required<Pick<ParallelOptions, "infoset">>,
): AsyncGenerator<Uint8Array>;
export function parseInParallel<Item = Record<string, unknown>>(
  schema: SchemaSource,
  files: Files,
  options: ParallelOptions & Required<Pick<ParallelOptions, "records">>,
): AsyncGenerator<Item>;
export async function* parseInParallel(schema: SchemaSource, files: Files, options: ParallelOptions): AsyncGenerator {
  const [{ availableParallelism }, { Pool }, { outputOf }, { loadPlugins }] = await Promise.all([
    import("node:os"),
    import("./pool.js"),
    import("./output.js"),
    import("../compiler/plug-in-modules.js"),
  ]);
  const { jobs = availableParallelism(), signal } = unknown.check("parseInParallel", options);
  if (!(Number.isSafeInteger(jobs) && jobs > 0)) throw new RangeError("The option jobs must be a whole number above 0");
  const [setUp, paths] = [setUpOf(schema, options), [files].flat().map(pathOf)];
  signal?.throwIfAborted();
  const [pool, unheard] = [new Pool(jobs), new Unheard()];
  const close = (): Promise<void> => pool.close();
  signal?.addEventListener("abort", close);
  try {
    pool.prepare(setUp);
    const format = await compile(schema, { ...setUp.compile, ...(await loadPlugins(setUp.plugins)) });
    // Bad options are found here, and not once in each thread.
    format.createParser(setUp.parser).destroy();
    const work = { format, setUp, jobs, isLone: paths.length === 1 };
    for await (const item of outputOf(pool, work, paths, listenerOf(options, unheard))) {
      signal?.throwIfAborted();
      yield item;
    }
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener("abort", close);
    unheard.tell();
    await close();
  }
}
