// Plug-ins that are named by their modules, as the command and worker threads take them.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../diagnostics/file-errors.js";
import type { CompileOptions } from "./compile.js";

const kinds = ["layers", "functions", "encodings"] as const;

export type Plugins = Pick<CompileOptions, (typeof kinds)[number]>;

/** A file, or else a package as the current folder sees it. */
export function pluginFile(name: string): string {
  return existsSync(name) ? name : createRequire(path.resolve("index.js")).resolve(name);
}

async function importModule(name: string): Promise<Record<string, unknown>> {
  try {
    const module = await import(pathToFileURL(pluginFile(name)).href);
    return { ...module.default, ...module };
  } catch (error) {
    throw new UsageError(`cannot load the plug-in ${name}: ${String(error).split("\n")[0]}`);
  }
}

/** Joins the arrays that the modules export under the names of `compile`'s options. */
export async function loadPlugins(names: readonly string[] = []): Promise<Plugins> {
  const plugins: Record<string, unknown[]> = {};
  for (const name of names) {
    const module = await importModule(name);
    const exported = kinds.filter((kind) => module[kind] !== undefined);
    if (exported.length === 0) throw new UsageError(`the plug-in ${name} exports none of ${kinds.join(", ")}`);
    for (const kind of exported) {
      const items = module[kind];
      if (!Array.isArray(items)) throw new UsageError(`the export ${kind} of the plug-in ${name} must be an array`);
      (plugins[kind] ??= []).push(...items);
    }
  }
  return plugins as Plugins;
}
