// A `compile` that goes by way of a compiled module. In the query of this file's URL, `compiler` and `runtime` can name
// other checkouts to take those from.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const query = new URL(import.meta.url).searchParams;
const distOf = (part) =>
  new URL(query.has(part) ? `${query.get(part).replace(/\/$/, "")}/dist/` : "../../dist/", import.meta.url);
const { compileModule } = await import(new URL("compiler/compile-module.js", distOf("compiler")));
const runtime = new URL("module-runtime.js", distOf("runtime"));

export async function importCode(code) {
  const folder = mkdtempSync(path.join(tmpdir(), "dfdl-module-"));
  try {
    const file = path.join(folder, "format.mjs");
    writeFileSync(file, code.replace('"dfdl-stream/runtime"', JSON.stringify(runtime)));
    return await import(pathToFileURL(file));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function compile(source, options = {}) {
  const { code } = await compileModule(source, options);
  const { layers, functions, encodings } = options;
  return (await importCode(code)).withPlugIns({ layers, functions, encodings });
}
