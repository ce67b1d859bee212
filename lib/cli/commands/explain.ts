import { stat } from "node:fs/promises";
import { InvalidArgumentError, type Command } from "commander";
import { defaultLimits } from "../../diagnostics/limits.js";
import { UsageError } from "../exit.js";
import { fileOr, namedOutput, refuseOverwriting, STDOUT } from "../files/names.js";
import { allowClosedPipe, withOutput } from "../files/output.js";
import { addDataFlags, addMarkFlag, addSchemaFlags, limitsAmong, positiveInteger } from "../options.js";
import type { DataFlags, MarkFlags } from "../options.js";

interface ExplainFlags extends DataFlags, MarkFlags {
  readonly html?: string;
  readonly offset?: number;
  readonly rows?: number;
}

const examples = `
Examples:
  dfdl explain -s orders.dfdl.xsd orders.dat
  dfdl explain -s feed.dfdl.xsd --html feed.html feed.bin
  dfdl explain -s feed.dfdl.xsd --offset 0x1f400 --rows 40 feed.bin`;

function byteOffset(text: string): number {
  if (/^(\d{1,15}|0x[\da-f]{1,12})$/i.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a count of bytes, such as 4096 or 0x1000.");
}

async function run(file: string, flags: ExplainFlags): Promise<void> {
  const { html, offset, rows = html === undefined ? 200 : 2000 } = flags;
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile())
    throw new UsageError(stats || file === "-" ? `${file} is not a regular file` : `there is no file ${file}`);
  if (offset !== undefined && offset >= stats.size)
    throw new UsageError(`--offset is beyond the ${stats.size} bytes of ${file}`);
  const [{ loadFormat }, { explain }, { toHtml }, { toText }] = await Promise.all([
    import("../format.js"),
    import("../../explain/index.js"),
    import("../../explain/html.js"),
    import("../../explain/text.js"),
  ]);
  const loaded = await loadFormat(flags);
  const destination = namedOutput("--html", fileOr(STDOUT, html));
  refuseOverwriting([file, ...loaded.files], [destination]);
  const variables = { ...loaded.variables, ...flags.variable };
  const explanation = await explain(loaded.format, file, {
    variables,
    repeat: flags.stream,
    limits: limitsAmong(defaultLimits, flags),
    byteOrderMark: flags.byteOrderMark,
    offset,
    rows,
  });
  const text = html === undefined ? toText(explanation) : toHtml(explanation);
  await withOutput(destination.file, (output) => output.write(text)).catch(allowClosedPipe);
  if (explanation.error) throw explanation.error;
}

export function addExplainCommand(program: Command): void {
  const command = program.command("explain").description("show data beside its elements, up to any failure");
  addMarkFlag(addDataFlags(addSchemaFlags(command)))
    .option("--html <file>", "write a page where pointing at an element lights its bytes")
    .option("--offset <byte>", "show the part around this byte (default: the failure, or else the start)", byteOffset)
    .option("--rows <count>", "the most rows to show (default: 200, or 2000 with --html)", positiveInteger)
    .argument("<file>", "the data")
    .addHelpText("after", examples)
    .action(run);
}
