import { Option, type Command } from "commander";
import { inputForms, type InputForm } from "../../infoset/forms.js";
import type { ByteOrderMark } from "../../runtime/byte-order-mark.js";
import { addStreamFlags, type StreamFlags } from "../options.js";
import { Problems } from "../problems.js";

interface UnparseFlags extends StreamFlags {
  readonly infosetType: InputForm;
  readonly byteOrderMark?: ByteOrderMark;
}

const marks: readonly ByteOrderMark[] = ["UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"];

const examples = `
Examples:
  dfdl unparse -s orders.dfdl.xsd -o orders.dat orders.xml
  dfdl unparse -s feed.dfdl.xsd -I ndjson --records /feed/trade -o feed.bin trades.ndjson`;

async function unparse(files: string[], flags: UnparseFlags): Promise<void> {
  const { infosetType: infoset, byteOrderMark } = flags;
  const { convert } = await import("../convert.js");
  const { status } = await convert(files, flags, {
    direction: "unparse",
    problems: new Problems(),
    create: (format, options) => format.createUnparser({ ...options, infoset, byteOrderMark }),
  });
  process.exitCode = status;
}

export function addUnparseCommand(program: Command): void {
  const command = program.command("unparse").description("turn an infoset into data");
  addStreamFlags(command, inputForms)
    .addOption(new Option("--byte-order-mark <mark>", "write this mark before the data").choices(marks))
    .argument("[files...]", "the infosets (default: standard input)")
    .addHelpText("after", examples)
    .action(unparse);
}
