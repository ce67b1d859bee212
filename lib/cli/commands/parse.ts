import type { Command } from "commander";
import { exitStatus, UsageError } from "../exit.js";
import { refuseSameFile } from "../files.js";
import { addStreamFlags, type StreamFlags } from "../options.js";
import { Rejects } from "../rejects.js";

interface ParseFlags extends StreamFlags {
  readonly infosetType: "xml" | "json" | "ndjson" | "null";
  readonly rejects?: string;
  readonly recover?: string;
}

const examples = `
Examples:
  dfdl parse -s orders.dfdl.xsd orders.dat
  dfdl parse -s feed.dfdl.xsd -I ndjson --records /feed/trade -o trades.ndjson feed.bin
  dfdl parse -s feed.dfdl.xsd -D dfdl:byteOrder=littleEndian -V -I null feed.bin
  dfdl parse -s orders.dfdl.xsd --rejects bad.dat -o orders.xml orders.dat
  zcat packets.gz | dfdl parse -s packet.dfdl.xsd --stream -I ndjson`;

async function parse(file: string | undefined, flags: ParseFlags): Promise<void> {
  const infoset = flags.infosetType;
  if (infoset === "null" && flags.output !== undefined) throw new UsageError("-I null gives nothing to write to -o");
  refuseSameFile("--rejects", flags.rejects, file, flags.output, flags.schema);
  const recover = flags.recover ?? flags.rejects !== undefined;
  const rejects = new Rejects(flags.rejects);
  const { convert } = await import("../convert.js");
  const status = await convert(file, flags, {
    silent: infoset === "null",
    create(format, options) {
      const parser = format.createParser({ ...options, recover, infoset: infoset === "null" ? undefined : infoset });
      rejects.open();
      parser.on("reject", (reject) => rejects.add(reject));
      // A parser with a listener runs without a reader.
      return infoset === "null" ? parser.on("endElement", () => {}) : parser;
    },
  }).finally(() => rejects.summarize());
  process.exitCode = rejects.any ? exitStatus.badData : status;
}

export function addParseCommand(program: Command): void {
  const command = program.command("parse").description("turn data into an infoset");
  addStreamFlags(command, ["xml", "json", "ndjson", "null"])
    .option("--rejects <file>", "skip bad records: their bytes go here, and the causes to standard error")
    .option(
      "--recover <path>",
      "the record to skip if it is bad (default: --records, a message, or the outermost array)",
    )
    .argument("[file]", "the data (default: standard input)")
    .addHelpText("after", examples)
    .action(parse);
}
