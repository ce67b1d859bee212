// Builds each release from the git history, compiles the corpus's schemas to modules with it, and runs their cases on
// today's runtime. It fails if a case fails there that passes on the release's own runtime.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { program } from "commander";
import { inCheckout } from "../support/project.js";
import { Corpus, usualFolder } from "./corpus.js";

/** The commit that released each earlier version of compiled modules. */
const releases = { 1: "a760497", 2: "cfdab35" };

program
  .argument("[parts...]", "run only the files whose path in the corpus contains one of these")
  .option("--corpus <dir>", "where the corpus is", usualFolder)
  .parse();
const corpus = new Corpus(program.opts().corpus);

function build(commit, folder) {
  const run = (command, args, input) => execFileSync(command, args, { cwd: folder, input });
  run("tar", ["-x"], execFileSync("git", ["archive", commit], { cwd: inCheckout("."), maxBuffer: Infinity }));
  run("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"]);
  run("npm", ["run", "build"]);
}

/** The failures with the compiler of one checkout and the runtime of another. */
async function failures(files, names, compiler, runtime) {
  const url = new URL("../modules/through-module.js", import.meta.url);
  url.search = new URLSearchParams({ compiler: pathToFileURL(compiler), runtime: pathToFileURL(runtime) });
  const results = await corpus.run(files, { compiler: url.href, names, timeout: 60 });
  return { count: results.length, failed: results.filter(({ reason }) => reason !== undefined) };
}

async function check(version, folder) {
  const { count, failed } = await failures(corpus.files(program.args), undefined, folder, inCheckout("."));
  const [files, names] = [failed.map(({ file }) => file), failed.map(({ name }) => name)];
  const own = await failures([...new Set(files)], names, folder, folder);
  const broken = failed.filter(({ id }) => !own.failed.some((other) => other.id === id));
  for (const result of broken) corpus.printFailure(result);
  const passed = count - failed.length;
  console.log(`Modules of version ${version}: ${passed} of ${count} cases pass, and ${broken.length} no longer do.`);
  if (broken.length > 0 || passed === 0) process.exitCode = 1;
}

const scratch = mkdtempSync(path.join(tmpdir(), "dfdl-releases-"));
try {
  const built = Object.entries(releases).map(([version, commit]) => {
    const folder = mkdtempSync(path.join(scratch, `${commit}-`));
    build(commit, folder);
    return [version, folder];
  });
  await Promise.all(built.map(([version, folder]) => check(version, folder)));
} finally {
  rmSync(scratch, { recursive: true });
}
