// A `compile` that goes by way of a compiled module.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileModule } from "../../dist/compiler/compile-module.js";

const runtime = new URL("../../dist/module-runtime.js", import.meta.url);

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
  return (await importCode(code)).withPlugIns(options);
}
