// Builds dist/commonjs/ from the rest of dist/. Node.js before 20.19 cannot `require` an ES module.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const home = new URL("../../", import.meta.url);
const dist = new URL("dist/", home);
const out = new URL("commonjs/", dist);
const { dependencies } = JSON.parse(readFileSync(new URL("package.json", home), "utf8"));

rmSync(out, { recursive: true, force: true });
await build({
  absWorkingDir: fileURLToPath(home),
  entryPoints: ["dist/index.js"],
  outdir: fileURLToPath(out),
  bundle: true,
  // The large tables and the reader of copybooks stay in their own files, which are read only when they are used.
  external: [...Object.keys(dependencies), "./dist/encodings/mixed-tables/load.cjs", "./dist/copybook/convert.js"],
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename);' },
  platform: "node",
  target: "node20",
  sourcemap: true,
  logLevel: "warning",
});
writeFileSync(new URL("package.json", out), '{ "type": "commonjs" }\n');

// TypeScript takes declarations to be CommonJS by the folder that they are in.
const reached = new Set([new URL("index.d.ts", dist).href]);
for (const href of reached) {
  cpSync(new URL(href), new URL(href.slice(dist.href.length), out));
  for (const [, file] of readFileSync(new URL(href), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)) {
    reached.add(new URL(`${file}.d.ts`, href).href);
  }
}
