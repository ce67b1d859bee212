import type { Command } from "commander";
import { UsageError } from "../exit.js";
import { addStreamFlags, type StreamFlags } from "../options.js";

interface ParseFlags extends StreamFlags {
  readonly infosetType: "xml" | "json" | "ndjson" | "null";
}

const examples = `
Examples:
  dfdl parse -s orders.dfdl.xsd orders.dat
  dfdl parse -s feed.dfdl.xsd -I ndjson --records /feed/trade -o trades.ndjson feed.bin
  dfdl parse -s feed.dfdl.xsd -D dfdl:byteOrder=littleEndian -V -I null feed.bin
  zcat packets.gz | dfdl parse -s packet.dfdl.xsd --stream -I ndjson`;

async function parse(file: string | undefined, flags: ParseFlags): Promise<void> {
  const infoset = flags.infosetType;
  if (infoset === "null" && flags.output !== undefined) throw new UsageError("-I null gives nothing to write to -o");
  const { convert } = await import("../convert.js");
  process.exitCode = await convert(file, flags, {
    silent: infoset === "null",
    create(format, options) {
      if (infoset !== "null") return format.createParser({ ...options, infoset });
      // A parser with a listener runs without a reader.
      return format.createParser(options).on("endElement", () => {});
    },
  });
}

export function addParseCommand(program: Command): void {
  const command = program.command("parse").description("turn data into an infoset");
  addStreamFlags(command, ["xml", "json", "ndjson", "null"])
    .argument("[file]", "the data (default: standard input)")
    .addHelpText("after", examples)
    .action(parse);
}
