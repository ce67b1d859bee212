// Runs the code blocks of each page in order, in a copy of the examples. Arguments pick pages, as in docs/api.md.
import { chmodSync, cpSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import t from "tap";
import { inCheckout, Project } from "../support/project.js";
import { pages, readPage } from "./pages.js";

const ts = createRequire(import.meta.url)("typescript");

t.setTimeout(180_000);

/** The README's commands start at the top of the checkout, and those of the other pages in docs/examples. */
function projectFor(page) {
  const project = new Project(t).link();
  const examples = page.name === "README.md" ? project.path("docs/examples") : project.folder;
  cpSync(inCheckout("docs/examples"), examples, { recursive: true });
  symlinkSync(inCheckout("dist"), project.path("dist"));
  mkdirSync(project.path("bin"));
  project.write("bin/dfdl", `#!/bin/sh\nexec "${process.execPath}" "${inCheckout("dist/cli/main.js")}" "$@"\n`);
  chmodSync(project.path("bin/dfdl"), 0o755);
  return project;
}

/** What `npm ci` installs and builds is there already. */
function runCommands(project, code) {
  const script = `exec 2>&1; PATH="$PWD/bin:$PATH"\n${code.replace(/^npm ci && /, "")}`;
  return project.run("bash", "-e", "-o", "pipefail", "-c", script);
}

async function runModule(project, file) {
  const { log, error } = console;
  const folder = process.cwd();
  let output = "";
  console.log = console.error = (...args) => void (output += `${format(...args)}\n`);
  process.chdir(project.folder);
  try {
    await import(pathToFileURL(project.path(file)));
    return { status: 0, output };
  } catch (thrown) {
    return { status: 1, output: output + thrown.stack };
  } finally {
    process.chdir(folder);
    Object.assign(console, { log, error });
  }
}

/** Modules run in this process, which is quick. They share its folder and console, so they take turns. */
let turn = Promise.resolve();
const typed = [];

function runScript(project, { language, code, place }) {
  const name = place.replace(/\W/g, "-");
  if (language === "ts") {
    project.write(`${name}.ts`, code);
    typed.push(project.path(`${name}.ts`));
    code = ts.transpile(code, { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 });
  }
  project.write(`${name}.mjs`, code);
  return (turn = turn.then(() => runModule(project, `${name}.mjs`)));
}

async function runPage(page) {
  const project = projectFor(page);
  const results = [];
  for (const block of page.blocks) {
    if (block.file) project.write(block.file, block.code);
    if (!block.runs) continue;
    results.push([
      block,
      await (block.language === "sh" ? runCommands(project, block.code) : runScript(project, block)),
    ]);
  }
  return results;
}

/** In the output that a page shows, "…" stands for any text. */
function isShownBy(shown, output) {
  const pieces = shown.split("…").map((piece) => piece.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[^]*")}$`).test(output);
}

const named = process.argv.slice(2).map((name) => readPage(name));
const results = await Promise.all((named.length > 0 ? named : pages).map(runPage));

for (const [block, { status, output }] of results.flat()) {
  t.equal(status, block.status, `${block.place} runs`, { output });
  if (block.output === undefined) continue;
  t.equal(output, isShownBy(block.output, output) ? output : block.output, `${block.place} prints what is shown`);
}

const options = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: ["node"],
  typeRoots: [inCheckout("node_modules/@types")],
};
const problems = ts.getPreEmitDiagnostics(ts.createProgram(typed, options));
t.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), "", `${typed.length} blocks pass tsc`);
