// Finds and reads schema documents. Nothing here touches the network.
import { readFile, realpath, stat } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { quote, SchemaDefinitionError, type SourceLocation } from "../../diagnostics/errors.js";
import { refuse } from "../problems.js";
import { wellKnownSchemas } from "./well-known.js";

/** A path, a file URL, or text. `file` names the text in messages, and is what its includes are relative to. */
export type SchemaSource = string | URL | { readonly text: string; readonly file?: string };

/** Supplies the document that a schemaLocation names, or gives undefined to have it looked for as usual. */
export type SchemaResolver = (
  location: string,
  fromFile: string,
) => SchemaSource | undefined | Promise<SchemaSource | undefined>;

export interface SearchOptions {
  readonly includePaths?: readonly string[];
  readonly resolve?: SchemaResolver;
  /** What locations call a file, if not its path. No two files may have one name. */
  readonly nameOf?: (file: string) => string;
}

export interface SchemaFile {
  readonly file: string;
  /** The same for one document however it was reached. */
  readonly identity: string;
  readonly content: Uint8Array | string;
}

function pathOf(source: string | URL): string {
  return typeof source === "string" && !source.startsWith("file:") ? source : fileURLToPath(source);
}

/** @param name what to call text that has no file */
export async function readSource(source: SchemaSource, name: string, location?: SourceLocation): Promise<SchemaFile> {
  if (typeof source === "object" && "text" in source) {
    const file = source.file ?? name;
    return { file, identity: await realpath(file).catch(() => path.resolve(file)), content: source.text };
  }
  try {
    const file = pathOf(source);
    return { file, content: await readFile(file), identity: await realpath(file).catch(() => file) };
  } catch (error) {
    throw new SchemaDefinitionError(`cannot read the schema ${String(source)}: ${(error as Error).message}`, {
      location,
    });
  }
}

const builtInFolder = "built-in:/";

function wellKnown(matches: (location: string) => boolean): SchemaFile | undefined {
  const found = [...wellKnownSchemas].find(([location]) => matches(location));
  return found && { file: builtInFolder + found[0], identity: builtInFolder + found[0], content: found[1] };
}

/** A schemaLocation is a URI reference. Gives its path, or undefined if it is not on this machine. */
function localPath(location: string): string | undefined {
  try {
    if (location.startsWith("file:")) return fileURLToPath(location);
    return /^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(location) ? undefined : decodeURIComponent(location);
  } catch {
    return location;
  }
}

/**
 * Asks the resolver; then looks beside the including file, on the include paths and among the well-known schemas;
 * then looks in the same places for the base name alone.
 */
export async function findSource(location: string, from: SourceLocation, options: SearchOptions): Promise<SchemaFile> {
  const resolved = await options.resolve?.(location, from.file);
  if (resolved !== undefined) return readSource(resolved, location, from);
  const beside = from.file.startsWith(builtInFolder) ? [] : [path.dirname(from.file)];
  const folders = [...beside, ...(options.includePaths ?? [])];
  const tried = new Set<string>();
  const firstOf = async (files: string[]): Promise<SchemaFile | undefined> => {
    for (const file of files) {
      tried.add(file);
      if ((await stat(file).catch(() => undefined))?.isFile()) return readSource(file, file, from);
    }
    return undefined;
  };
  const within = (name: string): string[] => folders.map((folder) => path.join(folder, name));
  const local = localPath(location);
  const exact = local === undefined ? [] : [...within(local), ...(path.isAbsolute(local) ? [local] : [])];
  const baseName = path.posix.basename(local ?? location);
  const found =
    (await firstOf(exact)) ??
    wellKnown((known) => known === local?.replace(/^\//, "")) ??
    (await firstOf(within(baseName))) ??
    wellKnown((known) => path.posix.basename(known) === baseName);
  if (found) return found;
  const note = local === undefined ? " (nothing is loaded from the network)" : "";
  return refuse(from, `cannot find the schema ${quote(location)}${note}; tried:\n  ${[...tried].join("\n  ")}`);
}
