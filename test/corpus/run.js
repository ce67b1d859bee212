// Runs the TDML corpus and the reported cases beside it, and fails if a case fails that known-failures.txt does not list.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { program } from "commander";
import { positiveInteger } from "../../dist/cli/options.js";
import { findSuites, runSuites } from "../../dist/cli/supervisor.js";
import { printable } from "../../dist/diagnostics/errors.js";

const listFile = new URL("known-failures.txt", import.meta.url);
const usualCorpus = fileURLToPath(new URL("../../../shared/corpus", import.meta.url));

program
  .argument("[parts...]", "run only the files whose path in the corpus contains one of these, such as formats/CSV")
  .option("--corpus <dir>", "where the corpus is; a folder named reported beside it is run too", usualCorpus)
  .option("--case <name...>", "run only these cases")
  .option("--chunk-size <bytes>", "feed the input in pieces of this size", positiveInteger)
  .option("--dialect <name>", "compile every schema in this dialect")
  .option("--parse-only", "leave out unparser cases and round trips")
  .option("--compiled", "run each schema as a compiled module")
  .option("--timeout <seconds>", "fail a case that takes longer", positiveInteger, 30)
  .option("--reasons", "print every failure with its reason, the known ones too")
  .option("--update", "rewrite the list of known failures, for the cases that ran")
  .parse();
const flags = program.opts();
const corpus = path.resolve(flags.corpus);
if (!existsSync(corpus)) program.error(`There is no corpus at ${corpus}.`);
if (flags.update && (flags.parseOnly || flags.dialect))
  program.error("The list is of plain runs, so --update cannot go with --parse-only or --dialect.");

const reported = path.join(corpus, "..", "reported");

/** A file is known by its path in the corpus, or as reported/NAME. */
const relative = (file) =>
  path
    .relative(corpus, file)
    .split(path.sep)
    .join("/")
    .replace(/^\.\.\/(?=reported\b)/, "");
const absolute = (file) => path.join(corpus, /^reported(\/|$)/.test(file) ? ".." : ".", file);

/** The folder that a file's paths start from: daffodil, spec, reported or formats/NAME. */
function homeOf(file) {
  return /^(formats\/)?[^/]+/.exec(file)[0];
}

/** A published format may build on another, so the others follow its own folder. */
function includePathsOf(home) {
  const formats = home.startsWith("formats/") ? readdirSync(path.join(corpus, "formats")) : [];
  return [...new Set([home, ...formats.map((name) => `formats/${name}`)])].map(absolute);
}

/** The row of the summary that a file counts in. */
function folderOf(file) {
  const inner = /^daffodil\/(?:org\/apache\/daffodil\/)?([^/]+)\//.exec(file);
  return inner ? `daffodil/${inner[1]}` : homeOf(file);
}

function printSummary(results) {
  const cell = (cases) => `${cases.filter(({ reason }) => reason === undefined).length}/${cases.length}`.padStart(12);
  const printRow = (label, cases) => {
    const negative = cases.filter((result) => result.negative);
    console.log(label.padEnd(32) + cell(cases.filter((result) => !result.negative)) + cell(negative));
  };
  console.log("".padEnd(32) + "positive".padStart(12) + "negative".padStart(12));
  for (const folder of new Set(results.map(({ file }) => folderOf(file)))) {
    printRow(
      folder,
      results.filter(({ file }) => folderOf(file) === folder),
    );
  }
  printRow("total", results);
}

const parts = program.args.map((part) =>
  existsSync(part) && !relative(part).startsWith("..") ? relative(part) : part,
);
const files = [corpus, reported]
  .filter(existsSync)
  .flatMap(findSuites)
  .map(relative)
  .filter((file) => parts.length === 0 || parts.some((part) => file.includes(part)));

const lines = readFileSync(listFile, "utf8").split("\n").filter(Boolean);
const comments = lines.filter((line) => line.startsWith("#"));
/** Each listed case, with its whole line. */
const known = new Map(lines.filter((line) => !line.startsWith("#")).map((line) => [line.split("  # ")[0], line]));

const results = [];
for (const home of new Set(files.map(homeOf))) {
  const suites = files.filter((file) => homeOf(file) === home).map(absolute);
  const { chunkSize, parseOnly, timeout, dialect } = flags;
  const options = { includePaths: includePathsOf(home), names: flags.case, chunkSize, parseOnly, timeout, dialect };
  if (flags.compiled) options.compiler = new URL("../modules/through-module.js", import.meta.url).href;
  await runSuites(suites, options, (result) => {
    if (result.skipped) return;
    const file = relative(result.file);
    const id = `${file}: ${result.name}`;
    results.push({ ...result, file, id });
    if (result.reason === undefined || !(flags.reasons || (!known.has(id) && !flags.update))) return;
    const reason = result.reason.replaceAll(corpus + path.sep, "").replace(/\s*\n\s*/g, " | ");
    console.log(printable(`FAIL ${id}: ${reason}`));
  });
}
if (results.length === 0) program.error("No case matches.");
printSummary(results);

const failed = new Set(results.filter(({ reason }) => reason !== undefined).map(({ id }) => id));
const unexpected = [...failed].filter((id) => !known.has(id));
const mended = results.filter(({ id }) => known.has(id) && !failed.has(id)).map(({ id }) => id);
if (flags.update) {
  for (const id of mended) known.delete(id);
  for (const id of unexpected) known.set(id, id);
  writeFileSync(listFile, [...comments, ...[...known.values()].sort(), ""].join("\n"));
  console.log(`known-failures.txt: ${unexpected.length} added, ${mended.length} removed`);
} else {
  if (mended.length > 0 && !flags.parseOnly) console.log(`${mended.length} known failures now pass: run with --update`);
  if (unexpected.length > 0) console.log(`${unexpected.length} failures are not in known-failures.txt`);
  process.exitCode = unexpected.length > 0 ? 1 : 0;
}
