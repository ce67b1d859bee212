// Builds dist/commonjs/ and dist/node/ from the rest of dist/. Node.js loads one file in a fraction of the time that
// hundreds of modules take, and before 20.19 it cannot `require` an ES module.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";
import { dynamicImportsLeftOut, lazyPackages, staticImports } from "./plug-ins.js";

const home = new URL("../../", import.meta.url);
const dist = new URL("dist/", home);
const out = new URL("commonjs/", dist);
const wrappers = new URL("node/", dist);
const { dependencies } = JSON.parse(readFileSync(new URL("package.json", home), "utf8"));

/** Every run needs these, and finding their many files would take a tenth of its start. */
const takenIn = ["commander", "readable-stream"];
/** readable-stream asks for it only where there is no AbortController. */
const neverLoaded = "abort-controller";
const packagesLeftOut = [...Object.keys(dependencies).filter((name) => !takenIn.includes(name)), neverLoaded];

const shared = {
  absWorkingDir: fileURLToPath(home),
  bundle: true,
  // The large tables and the reader of copybooks stay in their own files, which are read only when they are used.
  external: [...packagesLeftOut, "./dist/encodings/mixed-tables/load.cjs", "./dist/copybook/convert.js"],
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename);' },
  platform: "node",
  target: "node20",
  // Names stay, for the sake of stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  sourcemap: true,
  metafile: true,
  logLevel: "warning",
};

/** Most schemas need none of these, and they are a tenth of the engine's text. */
const rareGrammars = ["calendar-pattern", "data-pattern", "number-pattern", "xsd-pattern"];
const rarelyUsed = new RegExp(
  `^(sax|pako|iconv-lite|bidi-js|fflate|node:worker_threads|#grammar/(${rareGrammars.join("|")}))`,
);

const buildGrammars = () =>
  build({
    ...shared,
    entryPoints: rareGrammars.map((name) => `dist/grammar/${name}.js`),
    outdir: fileURLToPath(new URL("grammar/", out)),
  });

const buildEngine = () =>
  build({
    ...shared,
    stdin: {
      contents: 'export * from "./index.js"; export * from "./module-runtime.js";',
      resolveDir: fileURLToPath(dist),
    },
    external: [...shared.external, "#grammar/*-pattern"],
    outfile: fileURLToPath(new URL("engine.js", out)),
    plugins: [staticImports(/convert\.js/), lazyPackages(rarelyUsed)],
  });

const buildPrograms = () =>
  build({
    ...shared,
    entryPoints: { program: "dist/cli/program.js", worker: "dist/parallel/worker.js" },
    outdir: fileURLToPath(out),
    plugins: [dynamicImportsLeftOut(fileURLToPath(new URL("cli/", dist))), lazyPackages(/^node:(v8|child_process)$/)],
  });

async function exportsOf(entry) {
  const options = { ...shared, entryPoints: [`dist/${entry}`], format: "esm", sourcemap: false };
  const { metafile } = await build({ ...options, write: false });
  return Object.values(metafile.outputs)[0].exports;
}

/** Both entry points come from the one engine, so they give the same classes, to `import` and to `require`. */
async function writeEntryPoints() {
  for (const entry of ["index.js", "module-runtime.js"]) {
    const names = await exportsOf(entry);
    const loading = 'import { createRequire } from "node:module";\n';
    const exporting = `export const { ${names.join(", ")} } = createRequire(import.meta.url)("../commonjs/engine.js");\n`;
    writeFileSync(new URL(entry, wrappers), loading + exporting);
    if (entry !== "index.js") continue;
    const assignments = names.map((name) => `exports.${name} = engine.${name};\n`).join("");
    const mark = 'Object.defineProperty(exports, "__esModule", { value: true });\n';
    writeFileSync(new URL(entry, out), `"use strict";\nconst engine = require("./engine.js");\n${mark}${assignments}`);
  }
}

/** TypeScript takes declarations to be CommonJS by the folder that they are in. */
function copyDeclarations() {
  const reached = new Set([new URL("index.d.ts", dist).href]);
  for (const href of reached) {
    cpSync(new URL(href), new URL(href.slice(dist.href.length), out));
    for (const [, file] of readFileSync(new URL(href), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)) {
      reached.add(new URL(`${file}.d.ts`, href).href);
    }
  }
}

for (const folder of [out, wrappers]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
}
writeFileSync(new URL("package.json", out), '{ "type": "commonjs", "imports": { "#grammar/*": "./grammar/*.js" } }\n');
const [engine, programs] = await Promise.all([buildEngine(), buildPrograms(), buildGrammars(), writeEntryPoints()]);
writeFileSync(new URL("LICENSES.txt", out), licencesOf([engine.metafile, programs.metafile], home));
copyDeclarations();
