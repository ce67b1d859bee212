import { stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { InvalidArgumentError, type Command } from "commander";
import { defaultLimits } from "../../diagnostics/limits.js";
import { isSystemError, UsageError } from "../exit.js";
import { refuseSameFile, withOutput } from "../files.js";
import { addDataFlags, addSchemaFlags, limitsAmong, positiveInteger, type StreamFlags } from "../options.js";

interface ExplainFlags extends StreamFlags {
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
  refuseSameFile("--html", html, file, flags.schema);
  const [{ loadFormat }, { explain }, { toHtml }, { toText }] = await Promise.all([
    import("../format.js"),
    import("../../explain/index.js"),
    import("../../explain/html.js"),
    import("../../explain/text.js"),
  ]);
  const loaded = await loadFormat(flags);
  const variables = { ...loaded.variables, ...flags.variable };
  const explanation = await explain(loaded.format, file, {
    variables,
    repeat: flags.stream,
    limits: limitsAmong(defaultLimits, flags),
    offset,
    rows,
  });
  const text = html === undefined ? toText(explanation) : toHtml(explanation);
  // Ending standard output would also shut a standard error that is the same socket.
  await withOutput(html, (output) => pipeline([text], output, { end: output !== process.stdout })).catch(
    (error: unknown) => {
      if (!isSystemError(error) || error.code !== "EPIPE") throw error;
    },
  );
  if (explanation.error) throw explanation.error;
}

export function addExplainCommand(program: Command): void {
  const command = program.command("explain").description("show data beside its elements, up to any failure");
  addDataFlags(addSchemaFlags(command))
    .option("--html <file>", "write a page where pointing at an element lights its bytes")
    .option("--offset <byte>", "show the part around this byte (default: the failure, or else the start)", byteOffset)
    .option("--rows <count>", "the most rows to show (default: 200, or 2000 with --html)", positiveInteger)
    .argument("<file>", "the data")
    .addHelpText("after", examples)
    .action(run);
}
