import { InvalidArgumentError, type Command } from "commander";
import { defaultLimits } from "../../diagnostics/limits.js";
import { UsageError } from "../exit.js";
import { inspectInput, openInput } from "../files/input.js";
import { fileOr, refuseOverwriting, STDIN, STDOUT } from "../files/names.js";
import { allowClosedPipe, withOutput } from "../files/output.js";
import { addDataFlags, addMarkFlag, addSchemaFlags, limitsAmong } from "../options.js";
import type { DataFlags, MarkFlags } from "../options.js";

interface SplitFlags extends DataFlags, MarkFlags {
  readonly records?: string;
  readonly recover?: string | true;
  readonly validate?: boolean;
  readonly splitSize?: number;
  readonly dataSize?: number;
}

const examples = `
Each line of the output is a range, as JSON, which "dfdl parse --range" takes.

Examples:
  dfdl split -s feed.dfdl.xsd --records /feed/trade --split-size 128M feed.bin
  dfdl split -s packet.dfdl.xsd --stream packets.bin`;

function byteCount(text: string): number {
  const [, digits, unit] = /^(\d{1,15})(?:([KMG])i?B?)?$/i.exec(text) ?? [];
  if (digits === undefined) throw new InvalidArgumentError("Expected a number of bytes, perhaps with K, M or G.");
  return Number(digits) * 1024 ** (unit ? "KMG".indexOf(unit.toUpperCase()) + 1 : 0);
}

async function split(name: string | undefined, flags: SplitFlags): Promise<void> {
  const { loadFormat } = await import("../format.js");
  const { format, files, variables } = await loadFormat(flags);
  const file = fileOr(STDIN, name);
  refuseOverwriting([...files, file], [{ file: STDOUT, label: "standard output" }]);
  const { records, stream: repeat, recover, validate, byteOrderMark, splitSize, dataSize } = flags;
  const shared = { variables: { ...variables, ...flags.variable }, limits: limitsAmong(defaultLimits, flags) };
  const options = { ...shared, records, repeat, recover, validate, byteOrderMark, splitSize, dataSize };
  const source = inspectInput(file).isFile() && typeof file === "string" ? file : (await openInput(file)).stream;
  const ranges = await format.split(source, options).catch((error: Error & { code?: string }) => {
    throw error instanceof RangeError || error.code === "CANNOT_SPLIT" ? new UsageError(error.message) : error;
  });
  await withOutput(STDOUT, async (output) => {
    for (const range of ranges) await output.write(`${JSON.stringify(range)}\n`);
  }).catch(allowClosedPipe);
}

export function addSplitCommand(program: Command): void {
  const command = program.command("split").description("cut data into ranges of whole records");
  addMarkFlag(addDataFlags(addSchemaFlags(command)))
    .option("--records <path>", "the records, such as /feed/trade")
    .option("--split-size <bytes>", "the size of a range, such as 500000 or 128M (default: 64M)", byteCount)
    .option("--data-size <bytes>", "the size of standard input, which is then read only as far as is needed", byteCount)
    .option("--recover [path]", "the ranges will be parsed with bad records skipped, as by --rejects or --recover")
    .option("-V, --validate", "the ranges will be parsed with validation")
    .argument("[file]", "the data (default: standard input)")
    .addHelpText("after", examples)
    .action(split);
}
