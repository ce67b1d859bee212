import type { Command } from "commander";
import { addStreamFlags, type StreamFlags } from "../options.js";

interface UnparseFlags extends StreamFlags {
  readonly infosetType: "xml" | "json" | "ndjson";
}

const examples = `
Examples:
  dfdl unparse -s orders.dfdl.xsd -o orders.dat orders.xml
  dfdl unparse -s feed.dfdl.xsd -I ndjson --records /feed/trade -o feed.bin trades.ndjson`;

async function unparse(file: string | undefined, flags: UnparseFlags): Promise<void> {
  const { convert } = await import("../convert.js");
  process.exitCode = await convert(file, flags, {
    create: (format, options) => format.createUnparser({ ...options, infoset: flags.infosetType }),
  });
}

export function addUnparseCommand(program: Command): void {
  const command = program.command("unparse").description("turn an infoset into data");
  addStreamFlags(command, ["xml", "json", "ndjson"])
    .argument("[file]", "the infoset (default: standard input)")
    .addHelpText("after", examples)
    .action(unparse);
}
