// Finds and reads schema documents. Nothing here touches the network.
import { readFile, realpath } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { quote, SchemaDefinitionError, type SourceLocation } from "../../diagnostics/errors.js";
import { refuse } from "../problems.js";
import type { Jar } from "./jars.js";
import { Files, foldersOf, placeInJar } from "./search-path.js";
import { wellKnownSchemas } from "./well-known.js";

/** A path, a file URL, or text. `file` names the text in messages, and is what its includes are relative to. */
export type SchemaSource = string | URL | { readonly text: string; readonly file?: string };

/** Supplies the document that a schemaLocation names, or gives undefined to have it looked for as usual. */
export type SchemaResolver = (
  location: string,
  fromFile: string,
) => SchemaSource | undefined | Promise<SchemaSource | undefined>;

export interface SearchOptions {
  /** Folders, jars, and folders of jars. */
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

const identityOf = (file: string): Promise<string> => realpath(file).catch(() => path.resolve(file));

const builtInFolder = "built-in:/";

export const isBuiltIn = (file: string): boolean => file.startsWith(builtInFolder);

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

export class Sources {
  private readonly folders: readonly string[];
  /** Loaded with the first jar, since most schemas need none and the command must start quickly. */
  private jarClass: typeof Jar | undefined = undefined;
  private readonly files = new Files((file) => new this.jarClass!(file));

  constructor(private readonly options: SearchOptions) {
    this.folders = foldersOf(options.includePaths ?? []);
  }

  /** A path that names no file is also looked for on the include paths. */
  async main(source: SchemaSource): Promise<SchemaFile> {
    if (typeof source !== "string" || this.folders.length === 0) return this.read(source, "<schema>");
    const file = await this.firstOf([source, ...this.folders.map((folder) => path.join(folder, source))]);
    return this.read(file ?? source, source);
  }

  /**
   * Asks the resolver; then looks beside the including file, on the include paths and among the well-known schemas;
   * then looks in the same places for the base name alone.
   */
  async included(location: string, from: SourceLocation): Promise<SchemaFile> {
    const resolved = await this.options.resolve?.(location, from.file);
    if (resolved !== undefined) return this.read(resolved, location, from);
    const beside = isBuiltIn(from.file) ? [] : [path.dirname(from.file)];
    const within = (name: string): string[] => [...beside, ...this.folders].map((folder) => path.join(folder, name));
    const readFirst = async (files: string[]): Promise<SchemaFile | undefined> => {
      const file = await this.firstOf(files);
      return file === undefined ? undefined : this.read(file, file, from);
    };
    const local = localPath(location);
    const exact = local === undefined ? [] : [...within(local), ...(path.isAbsolute(local) ? [local] : [])];
    const baseName = path.posix.basename(local ?? location);
    const found =
      (await readFirst(exact)) ??
      wellKnown((known) => known === local?.replace(/^\//, "")) ??
      (await readFirst(within(baseName))) ??
      wellKnown((known) => path.posix.basename(known) === baseName);
    if (found) return found;
    const note = local === undefined ? " (nothing is loaded from the network)" : "";
    const tried = new Set([...exact, ...within(baseName), ...this.files.problems]);
    return refuse(from, `cannot find the schema ${quote(location)}${note}; tried:\n  ${[...tried].join("\n  ")}`);
  }

  private async filesFor(file: string): Promise<Files> {
    if (placeInJar(file)) this.jarClass ??= (await import("./jars.js")).Jar;
    return this.files;
  }

  private async firstOf(candidates: readonly string[]): Promise<string | undefined> {
    for (const file of candidates) {
      if ((await this.filesFor(file)).has(file)) return file;
    }
    return undefined;
  }

  /** @param name what to call text that has no file */
  private async read(source: SchemaSource, name: string, location?: SourceLocation): Promise<SchemaFile> {
    if (typeof source === "object" && "text" in source) {
      const file = source.file ?? name;
      return { file, identity: await identityOf(file), content: source.text };
    }
    try {
      const file = pathOf(source);
      const content = placeInJar(file) ? (await this.filesFor(file)).read(file) : await readFile(file);
      return { file, identity: await identityOf(file), content };
    } catch (error) {
      const detail = `cannot read the schema ${String(source)}: ${(error as Error).message}`;
      throw new SchemaDefinitionError(detail, { location });
    }
  }
}
