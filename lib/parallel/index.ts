// `parseInParallel`. What it needs beyond the compiler is loaded only when it is called.
import { fileURLToPath } from "node:url";
import { compile } from "../compiler/compile.js";
import { DfdlError } from "../diagnostics/errors.js";
import { DataError } from "../diagnostics/file-errors.js";
import { UnknownOptions } from "../diagnostics/unknown-options.js";
import { copyOf } from "../runtime/pool.js";
import type { SchemaSource } from "../schema/index.js";
import { formatOptions } from "../streams/known-options.js";
import { reportKinds, Unheard, type ListenerOptions } from "../streams/reports.js";
import type { ParserSetUp, PlainCompileOptions, PlainParserOptions, Report, SchemaSetUp } from "./messages.js";
import type { Listener } from "./output.js";

/** Each listener is also told which file its report is about. */
type FileListeners = {
  readonly [Name in keyof ListenerOptions]: (
    report: Parameters<NonNullable<ListenerOptions[Name]>>[0],
    file: string,
  ) => void;
};

export interface ParallelOptions extends PlainParserOptions, FileListeners {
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

function setUpOf(schema: SchemaSource, options: ParallelOptions): SchemaSetUp & ParserSetUp {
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

/** Passes reports on to the listeners among the options. */
class Reporter implements Listener {
  /** The one whose results are being given. */
  file: string | undefined = undefined;
  readonly unheard = new Unheard();

  constructor(private readonly options: ParallelOptions) {}

  beginFile(file: string, refusal: string | undefined): void {
    this.file = file;
    if (refusal)
      this.report({ event: "warning", value: { code: "oneJob", message: `one job parses ${file}, since ${refusal}` } });
  }

  report({ event, value }: Report): void {
    if (event === "trace") return;
    const listener = this.options[reportKinds[event].option];
    if (listener) listener(value as never, this.file!);
    else this.unheard.add(event, value);
  }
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
  const [pool, reporter] = [new Pool(jobs, paths), new Reporter(options)];
  const close = (): Promise<void> => pool.close();
  signal?.addEventListener("abort", close);
  try {
    pool.compile(setUp);
    pool.prepare(setUp);
    const format = await compile(schema, { ...setUp.compile, ...(await loadPlugins(setUp.plugins)) });
    // Bad options are found here, and not once in each thread.
    format.createParser(setUp.parser).destroy();
    const work = { format, setUp, jobs, isLone: paths.length === 1 };
    for await (const item of outputOf(pool, work, paths, reporter)) {
      signal?.throwIfAborted();
      yield setUp.parser.infoset ? copyOf(item as Uint8Array) : item;
    }
  } catch (error) {
    signal?.throwIfAborted();
    const isOfData = reporter.file !== undefined && (error instanceof DfdlError || error instanceof DataError);
    throw isOfData && Array.isArray(files) ? Object.assign(error, { file: reporter.file }) : error;
  } finally {
    signal?.removeEventListener("abort", close);
    reporter.unheard.tell();
    await close();
  }
}
