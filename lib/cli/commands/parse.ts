import type { Command } from "commander";
import { outputForms } from "../../infoset/forms.js";
import type { WriterOptions } from "../../infoset/writers.js";
import { seriesOption } from "../../streams/parse/series.js";
import { exitStatus } from "../exit.js";
import {
  addColumnFlags,
  addMarkFlag,
  addStreamFlags,
  type ColumnFlags,
  type MarkFlags,
  type StreamFlags,
} from "../options.js";
import { Rejects } from "../rejects.js";

interface ParseFlags extends StreamFlags, MarkFlags, ColumnFlags, WriterOptions {
  readonly rejects?: string;
  readonly recover?: string;
}

const examples = `
Examples:
  dfdl parse -s orders.dfdl.xsd orders.dat
  dfdl parse -s feed.dfdl.xsd -I ndjson --records /feed/trade -o trades.ndjson feed.bin
  dfdl parse -s feed.dfdl.xsd -I parquet --records /feed/trade -o trades.parquet feed.bin
  dfdl parse -s feed.dfdl.xsd -D dfdl:byteOrder=littleEndian -V -I null feed.bin
  dfdl parse -s orders.dfdl.xsd --rejects bad.dat -o orders.xml orders.dat
  dfdl parse -s orders.dfdl.xsd --output-dir parsed monday.dat tuesday.dat
  dfdl parse -s packet.dfdl.xsd --stream -I ndjson --select /packet/source --decompress *.gz`;

async function parse(files: string[], flags: ParseFlags): Promise<void> {
  const { select, byteOrderMark, columnTypes, bigNumbersAsStrings, verbatimFormulas } = flags;
  const writing = { columnTypes, bigNumbersAsStrings, verbatimFormulas };
  const infoset = flags.infosetType === "null" ? undefined : flags.infosetType;
  const recover = flags.recover ?? flags.rejects !== undefined;
  const rejects = new Rejects(flags.rejects);
  const { convert } = await import("../convert.js");
  const { status, stopped } = await convert(files, flags, {
    direction: "parse",
    otherOutputs: flags.rejects === undefined ? [] : [{ file: flags.rejects, label: "--rejects" }],
    create(format, shared, { place, name }) {
      const options = { ...shared, ...writing, infoset, select, recover, byteOrderMark, [seriesOption]: place };
      const parser = format.createParser(options);
      rejects.open();
      parser.on("reject", (reject) => rejects.add(reject, name));
      // A parser with a listener runs without a reader.
      return infoset === undefined ? parser.on("endElement", () => {}) : parser;
    },
  });
  rejects.close(stopped);
  process.exitCode = Math.max(status, rejects.any ? exitStatus.badData : exitStatus.done);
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
    .argument("[files...]", "the data (default: standard input)")
    .addHelpText("after", examples)
    .action(parse);
}
