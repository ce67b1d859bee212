// Runs the TDML corpus and the reported cases beside it, and fails if a case fails that known-failures.txt does not list.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { program } from "commander";
import { positiveInteger } from "../../dist/cli/options.js";
import { Corpus, homeOf, usualFolder } from "./corpus.js";

const listFile = new URL("known-failures.txt", import.meta.url);

program
  .argument("[parts...]", "run only the files whose path in the corpus contains one of these, such as formats/CSV")
  .option("--corpus <dir>", "where the corpus is; a folder named reported beside it is run too", usualFolder)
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
const corpus = new Corpus(flags.corpus);
if (!existsSync(corpus.folder)) program.error(`There is no corpus at ${corpus.folder}.`);
if (flags.update && (flags.parseOnly || flags.dialect))
  program.error("The list is of plain runs, so --update cannot go with --parse-only or --dialect.");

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

const lines = readFileSync(listFile, "utf8").split("\n").filter(Boolean);
const comments = lines.filter((line) => line.startsWith("#"));
/** Each listed case, with its whole line. */
const known = new Map(lines.filter((line) => !line.startsWith("#")).map((line) => [line.split("  # ")[0], line]));

const { chunkSize, parseOnly, timeout, dialect } = flags;
const options = { names: flags.case, chunkSize, parseOnly, timeout, dialect };
if (flags.compiled) options.compiler = new URL("../modules/through-module.js", import.meta.url).href;
const results = await corpus.run(corpus.files(program.args), options, (result) => {
  const isNews = !known.has(result.id) && !flags.update;
  if (result.reason !== undefined && (flags.reasons || isNews)) corpus.printFailure(result);
});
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
