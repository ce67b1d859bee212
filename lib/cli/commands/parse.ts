import { readFileSync } from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import { outputForms } from "../../infoset/forms.js";
import type { WriterOptions } from "../../infoset/writers.js";
import { seriesOption } from "../../streams/parse/series.js";
import { isRange, type Range } from "../../streams/split/range-data.js";
import { exitStatus, UsageError } from "../exit.js";
import { fileOr, STDOUT } from "../files/names.js";
import { RunningFile } from "../files/running-file.js";
import {
  addColumnFlags,
  addMarkFlag,
  addStreamFlags,
  positiveInteger,
  type ColumnFlags,
  type MarkFlags,
  type StreamFlags,
} from "../options.js";
import { Problems } from "../problems.js";
import { Rejects } from "../rejects.js";

interface ParseFlags extends StreamFlags, MarkFlags, ColumnFlags, WriterOptions {
  readonly rejects?: string;
  readonly report?: string;
  readonly recover?: string;
  readonly jobs: number;
  readonly range?: Range;
}

const examples = `
Examples:
  dfdl parse -s orders.dfdl.xsd orders.dat
  dfdl parse -s feed.dfdl.xsd -I ndjson --records /feed/trade -o trades.ndjson feed.bin
  dfdl parse -s feed.dfdl.xsd -I parquet --records /feed/trade -o trades.parquet feed.bin
  dfdl parse -s feed.dfdl.xsd -I csv --records /feed/trade --jobs 4 -o trades.csv feed.bin
  dfdl parse -s feed.dfdl.xsd -D dfdl:byteOrder=littleEndian -V -I null feed.bin
  dfdl parse -s orders.dfdl.xsd --rejects bad.dat -o orders.xml orders.dat
  dfdl parse -s orders.dfdl.xsd --output-dir parsed monday.dat tuesday.dat
  dfdl parse -s packet.dfdl.xsd --stream -I ndjson --select /packet/source --decompress *.gz`;

const runningFile = (name: string | undefined): RunningFile | undefined =>
  name === undefined ? undefined : new RunningFile(fileOr(STDOUT, name));

/** The pieces of two outputs would be mixed. */
function refuseSharingStandardOutput({ rejects, report, output = "-", outputDir, infosetType }: ParseFlags): void {
  const infoset = infosetType === "null" || outputDir !== undefined ? undefined : output;
  const outputs = { "the infoset": infoset, "--rejects": rejects, "--report": report };
  const [first, second] = Object.entries(outputs).flatMap(([label, name]) => (name === "-" ? [label] : []));
  if (second) throw new UsageError(`${first} and ${second} cannot both go to standard output`);
}

async function parse(files: string[], flags: ParseFlags): Promise<void> {
  const { select, byteOrderMark, columnTypes, bigNumbersAsStrings, verbatimFormulas, range } = flags;
  if (range && (files.length > 1 || flags.decompress)) throw new UsageError("--range is of one file, not compressed");
  const infoset = flags.infosetType === "null" ? undefined : flags.infosetType;
  const recover = flags.recover ?? flags.rejects !== undefined;
  const own = { infoset, select, recover, byteOrderMark, columnTypes, bigNumbersAsStrings, verbatimFormulas };
  const running = { "--rejects": runningFile(flags.rejects), "--report": runningFile(flags.report) };
  refuseSharingStandardOutput(flags);
  const problems = new Problems(running["--report"]);
  const rejects = new Rejects(running["--rejects"], problems);
  const reject = rejects.add.bind(rejects);
  const jobs = flags.jobs > 1 ? new (await import("../jobs.js")).Jobs(flags.jobs, files) : undefined;
  const { convert } = await import("../convert.js");
  const { status, stopped } = await convert(files, flags, {
    direction: "parse",
    otherOutputs: Object.entries(running).flatMap(([label, file]) => (file ? [{ file: file.file, label }] : [])),
    problems,
    range,
    parallel: jobs && { jobs, reject, parserOptions: (shared) => ({ ...shared, ...own }) },
    create(format, shared, { place, name }) {
      const options = { ...shared, ...own, range, [seriesOption]: place };
      const parser = format.createParser(options);
      for (const file of Object.values(running)) file?.open();
      parser.on("reject", (each) => reject(each, name));
      // A parser with a listener runs without a reader.
      return infoset === undefined ? parser.on("endElement", () => {}) : parser;
    },
  }).finally(() => jobs?.close());
  for (const file of Object.values(running)) file?.close(stopped);
  rejects.tellTotal();
  process.exitCode = Math.max(status, rejects.any ? exitStatus.badData : exitStatus.done);
}

/** A range carries the data's header, and so may be too long for a command line. */
function rangeFrom(text: string): Range {
  try {
    const range = JSON.parse(text.trimStart().startsWith("{") ? text : readFileSync(text, "utf8"));
    if (isRange(range)) return range;
  } catch {
    // Whatever is wrong with it, the remedy is the same.
  }
  throw new InvalidArgumentError("Expected a line that dfdl split wrote, or a file that holds one.");
}

export function addParseCommand(program: Command): void {
  const command = program.command("parse").description("turn data into an infoset");
  addColumnFlags(addMarkFlag(addStreamFlags(command, [...outputForms, "null"])))
    .option("--big-numbers-as-strings", "in JSON, write decimals and 64-bit integers as strings")
    .option("--verbatim-formulas", "in CSV, put no apostrophe before a string that a spreadsheet would run")
    .option("--rejects <file>", "skip bad records: their bytes go here, and the causes to standard error")
    .option(
      "--recover <path>",
      "the record to skip if it is bad (default: --records, a message, or the outermost array)",
    )
    .option("--report <file>", "tell of rejects, validation errors and recoverable errors here, as lines of JSON")
    .option("-j, --jobs <count>", "parse files, and ranges of large ones, on this many threads", positiveInteger, 1)
    .addOption(
      new Option("--range <range>", "parse only this range, from dfdl split").argParser(rangeFrom).conflicts("jobs"),
    )
    .argument("[files...]", "the data (default: standard input)")
    .addHelpText("after", examples)
    .action(parse);
}
