// From flags to a compiled format, and to the options of its streams.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Warning } from "../diagnostics/errors.js";
import { defaultSchemaLimits } from "../diagnostics/limits.js";
import type { compile, CompileOptions, Format } from "../index.js";
import type { Config } from "../schema/config.js";
import { tell, UsageError } from "./exit.js";
import { limitsAmong, type SchemaFlags } from "./options.js";
import { loadPlugins } from "./plugins.js";

export function tellWarning({ message, location }: Warning): void {
  tell("warning", location ? `${location.file}:${location.line}: ${message}` : message);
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

/** The options of `compile`, and the variables of the configuration file. */
export async function loadOptions(
  flags: SchemaFlags,
): Promise<{ options: CompileOptions; variables: Config["variables"] }> {
  const { tunables, variables } = await loadConfig(flags.config);
  const options = {
    ...(await loadPlugins(flags.plugin)),
    root: flags.root,
    includePaths: flags.includePath,
    tunables: { ...tunables, ...flags.tunable },
    limits: limitsAmong(defaultSchemaLimits, flags),
  };
  return { options, variables };
}

/** Compiles the schema and shows its warnings. Also gives the variables of the configuration file. */
export async function loadFormat(flags: SchemaFlags): Promise<{ format: Format; variables: Config["variables"] }> {
  const { options, variables } = await loadOptions(flags);
  // The CommonJS build is one file, which loads in a fraction of the time that the modules take.
  const engine: { compile: typeof compile } = createRequire(import.meta.url)("../commonjs/index.js");
  const format = await engine.compile(flags.schema, options);
  tellWarnings(format.warnings);
  return { format, variables };
}
