// From flags to a compiled format, and to the options of its streams.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Warning } from "../diagnostics/errors.js";
import { defaultSchemaLimits } from "../diagnostics/limits.js";
import type { compile, CompileOptions, Format } from "../index.js";
import type { Config } from "../schema/config.js";
import { filesReadOption, type FilesRead } from "../schema/documents/files-read.js";
import { tell, UsageError } from "./exit.js";
import { limitsAmong, type SchemaFlags } from "./options.js";
import type { Plugins } from "../compiler/plug-in-modules.js";

export interface LoadedOptions {
  readonly options: CompileOptions & FilesRead;
  /** Those of the configuration file. */
  readonly variables: Config["variables"];
  /** The configuration and the plug-ins, and once the schema is compiled, its documents. No output may replace them. */
  readonly files: readonly string[];
}

export interface LoadedFormat extends LoadedOptions {
  readonly format: Format;
}

export function tellWarning({ message, location }: Omit<Warning, "code">, input?: string): void {
  tell("warning", location ? `${location.file}:${location.line}: ${message}` : message, input);
}

/** Tells each message once, at its first place: a generated schema may repeat one mistake hundreds of times. */
export function tellWarnings(warnings: readonly Warning[]): void {
  const counts = new Map<string, number>();
  for (const { message } of warnings) counts.set(message, (counts.get(message) ?? 0) + 1);
  for (const { message, location } of warnings) {
    const count = counts.get(message);
    counts.delete(message);
    if (count) tellWarning({ message: count > 1 ? `${message} (and in ${count - 1} more places)` : message, location });
  }
}

async function loadConfig(file: string | undefined): Promise<Config> {
  if (file === undefined) return { tunables: {}, variables: {} };
  const { readConfig } = await import("../schema/config.js");
  const { parseXml, XmlError } = await import("../xml/index.js");
  try {
    const root = parseXml(await readFile(file), file);
    if (root.name !== "dfdlConfig") throw new UsageError(`${file} is not a configuration: its root must be dfdlConfig`);
    return readConfig(root);
  } catch (error) {
    throw error instanceof XmlError ? new UsageError(error.message) : error;
  }
}

async function loadPluginsAndFiles(names: readonly string[] | undefined): Promise<[Plugins, files: string[]]> {
  if (names === undefined) return [{}, []];
  const { loadPlugins, pluginFile } = await import("../compiler/plug-in-modules.js");
  return [await loadPlugins(names), names.map(pluginFile)];
}

export async function loadOptions(flags: SchemaFlags): Promise<LoadedOptions> {
  const { tunables, variables } = await loadConfig(flags.config);
  const [plugins, pluginFiles] = await loadPluginsAndFiles(flags.plugin);
  const files = [flags.schema, ...pluginFiles, ...(flags.config === undefined ? [] : [flags.config])];
  const options = {
    ...plugins,
    root: flags.root,
    includePaths: flags.includePath,
    dialect: flags.dialect,
    allWarnings: flags.allWarnings,
    tunables: { ...tunables, ...flags.tunable },
    limits: limitsAmong(defaultSchemaLimits, flags),
    [filesReadOption]: files,
  };
  return { options, variables, files };
}

/** Compiles the schema and shows its warnings. */
export async function compileFormat(flags: SchemaFlags, loaded: LoadedOptions): Promise<LoadedFormat> {
  // The CommonJS build is one file, which loads in a fraction of the time that the modules take.
  const engine: { compile: typeof compile } = createRequire(import.meta.url)("../commonjs/engine.js");
  const format = await engine.compile(flags.schema, loaded.options);
  tellWarnings(format.warnings);
  return { ...loaded, format };
}

export const loadFormat = async (flags: SchemaFlags): Promise<LoadedFormat> =>
  compileFormat(flags, await loadOptions(flags));
