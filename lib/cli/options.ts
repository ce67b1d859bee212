// The flags that several commands share. Nothing heavy is imported here, so that --help and usage errors are quick.
import { statSync } from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import { defaultLimits, defaultSchemaLimits, type Limits, type SchemaLimits } from "../diagnostics/limits.js";
import type { DialectOption } from "../schema/dialect.js";
import type { OutputForm } from "../infoset/forms.js";

export interface SearchFlags {
  readonly includePath?: string[];
  readonly dialect?: DialectOption;
  readonly plugin?: string[];
}

export interface SchemaFlags extends SearchFlags {
  readonly schema: string;
  readonly root?: string;
  readonly config?: string;
  readonly allWarnings?: boolean;
  readonly tunable?: Record<string, string>;
  readonly limit?: Partial<Limits & SchemaLimits>;
}

export interface DataFlags extends SchemaFlags {
  readonly stream?: boolean;
  readonly variable?: Record<string, string>;
}

export interface StreamFlags extends DataFlags {
  readonly infosetType: OutputForm | "null";
  readonly records?: string;
  readonly validate?: boolean;
  readonly blobDir?: string;
  readonly decompress?: boolean;
  readonly output?: string;
  readonly outputDir?: string;
}

export interface MarkFlags {
  readonly byteOrderMark?: "consume" | "keep";
}

export interface ColumnFlags {
  readonly select?: string[];
  readonly columnTypes?: "exact" | "spark";
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectIncludePath(value: string, earlier?: string[]): string[] {
  const status = statSync(value, { throwIfNoEntry: false });
  if (status?.isDirectory() || (status?.isFile() && /\.jar$/i.test(value))) return collect(value, earlier);
  throw new InvalidArgumentError("It is not a folder or a jar.");
}

function splitBinding(text: string): [name: string, value: string] {
  const parts = /^((?:\{[^}]*\})?[^=]+)=(.*)$/s.exec(text);
  if (parts === null) throw new InvalidArgumentError("Expected NAME=VALUE.");
  return [parts[1], parts[2]];
}

function collectBinding(text: string, earlier?: Record<string, string>): Record<string, string> {
  const [name, value] = splitBinding(text);
  return { ...earlier, [name]: value };
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("Expected a whole number above 0.");
  return Number(text);
}

function collectLimit(text: string, earlier?: SchemaFlags["limit"]): SchemaFlags["limit"] {
  const [name, value] = splitBinding(text);
  const names = Object.keys({ ...defaultLimits, ...defaultSchemaLimits });
  if (!names.includes(name)) throw new InvalidArgumentError(`The limits are ${names.join(", ")}.`);
  return { ...earlier, [name]: positiveInteger(value) };
}

/** Those of the given limits that are named in `defaults`: a schema's, or a stream's. */
export function limitsAmong<Set extends object>(defaults: Set, { limit = {} }: SchemaFlags): Partial<Set> {
  return Object.fromEntries(Object.entries(limit).filter(([name]) => name in defaults)) as Partial<Set>;
}

export function addSearchFlags(command: Command): Command {
  return command
    .option(
      "--include-path <path>",
      "also look for schemas and files in this folder, its jars, or this jar (repeatable)",
      collectIncludePath,
    )
    .addOption(
      new Option("--dialect <name>", "whose rules hold where Daffodil and IBM DFDL disagree (default: auto)").choices([
        "daffodil",
        "ibm",
        "auto",
      ]),
    )
    .option(
      "--plugin <module>",
      "load the layers, functions and encodings that a module exports (repeatable)",
      collect,
    );
}

export function addSchemaFlags(command: Command): Command {
  command
    .requiredOption("-s, --schema <file>", "the DFDL schema")
    .option("-r, --root <name>", "the root element, as name or {namespace}name (default: the first)")
    .option("-c, --config <file>", "a Daffodil configuration file of variables and tunables")
    .option("-T, --tunable <name=value>", "set a Daffodil tunable (repeatable)", collectBinding)
    .option("--all-warnings", "also show the schema's minor warnings, which change nothing")
    .option("--limit <name=value>", "change a limit, such as backtrackBytes (repeatable)", collectLimit);
  return addSearchFlags(command);
}

export function addDataFlags(command: Command): Command {
  return command
    .option("--stream", "messages back to back, each one a root element")
    .option("-D, --variable <name=value>", "set an external variable (repeatable)", collectBinding);
}

export function addMarkFlag(command: Command): Command {
  const description = "whether a mark before text is taken off the data (default: consume)";
  return command.addOption(new Option("--byte-order-mark <action>", description).choices(["consume", "keep"]));
}

export function addColumnFlags(command: Command): Command {
  const description = "the types that a table's columns may have (default: exact)";
  return command
    .option("--select <path>", "give only the elements at these paths (repeatable)", collect)
    .addOption(new Option("--column-types <set>", description).choices(["exact", "spark"]));
}

export function addStreamFlags(command: Command, infosetTypes: readonly string[]): Command {
  return addDataFlags(addSchemaFlags(command))
    .addOption(new Option("-I, --infoset-type <type>", "the form of the infoset").choices(infosetTypes).default("xml"))
    .option("--records <path>", "the infoset is only the elements at this path, such as /feed/trade")
    .option("-V, --validate", "check facets and occurrence counts")
    .option("--blob-dir <dir>", "the folder that blobs are written to or read from")
    .option("--decompress", "the input is compressed with gzip")
    .option("-o, --output <file>", "write here, and only if all the input converts (default: standard output)")
    .addOption(new Option("--output-dir <dir>", "write an output for each input in this folder").conflicts("output"));
}

/** Daffodil's -V takes a mode, which ours cannot without swallowing the input file. This takes the modes out. */
export function withoutValidationModes(argv: readonly string[]): string[] {
  const result: string[] = [];
  for (let at = 0; at < argv.length; at++) {
    if (argv[at] === "--") return [...result, ...argv.slice(at)];
    const bare = argv[at] === "-V" || argv[at] === "--validate";
    const mode = bare ? argv[at + 1] : /^(?:-V|--validate=)(.+)$/.exec(argv[at])?.[1];
    if (!["on", "off", "limited", "daffodil", "xerces"].includes(mode ?? "")) result.push(argv[at]);
    else {
      if (mode !== "off") result.push("-V");
      if (bare) at++;
    }
  }
  return result;
}
