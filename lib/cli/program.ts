#!/usr/bin/env node
// Only the command that is asked for is loaded, and it imports the engine only once it runs.
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { exitStatus, reportFailure } from "./exit.js";
import { STDOUT } from "./files/names.js";
import { allowClosedPipe, withOutput } from "./files/output.js";
import { keepHeapSmall } from "./heap.js";
import { withoutValidationModes } from "./options.js";

const commands = new Map<string, () => Promise<(program: Command) => void>>([
  ["parse", async () => (await import("./commands/parse.js")).addParseCommand],
  ["unparse", async () => (await import("./commands/unparse.js")).addUnparseCommand],
  ["columns", async () => (await import("./commands/columns.js")).addColumnsCommand],
  ["split", async () => (await import("./commands/split.js")).addSplitCommand],
  ["documents", async () => (await import("./commands/documents.js")).addDocumentsCommand],
  ["explain", async () => (await import("./commands/explain.js")).addExplainCommand],
  ["test", async () => (await import("./commands/test.js")).addTestCommand],
  ["compile", async () => (await import("./commands/compile.js")).addCompileCommand],
  ["copybook", async () => (await import("./commands/copybook.js")).addCopybookCommand],
]);

const examples = `
Examples:
  dfdl parse -s orders.dfdl.xsd -o orders.xml orders.dat
  dfdl unparse -s orders.dfdl.xsd -o orders.dat orders.xml
  dfdl columns -s orders.dfdl.xsd --records /orders/order
  dfdl split -s orders.dfdl.xsd --records /orders/order orders.dat
  dfdl explain -s orders.dfdl.xsd orders.dat
  dfdl test orders.tdml
  dfdl compile -s orders.dfdl.xsd -o orders.js
  dfdl copybook ORDERS.cpy -o orders.dfdl.xsd

Exit status: 0 done, 1 bad data or a failed case, 2 wrong usage or a file that cannot be read or written, 3 bad schema.`;

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
/** The help or the version, if one was asked for. */
let answer = "";
const program = new Command("dfdl")
  .description("Parse and unparse data that a DFDL schema describes.")
  .version(version, "--version")
  .addHelpText("after", examples)
  .showHelpAfterError("(--help shows the usage)")
  .configureOutput({ writeOut: (text) => (answer += text) })
  .exitOverride();

program.hook("preAction", (_, command) => {
  if (["parse", "unparse"].includes(command.name())) keepHeapSmall(command.args, command.opts());
});

// A failure to write there can be told to no one.
process.stderr.on("error", () => {});

async function run(): Promise<void> {
  const asked = commands.get(process.argv[2]);
  const needed = asked ? [asked] : [...commands.values()];
  for (const addCommand of await Promise.all(needed.map((load) => load()))) addCommand(program);
  await program.parseAsync(withoutValidationModes(process.argv)).catch((error: unknown) => {
    if (!(error instanceof CommanderError) || error.exitCode !== 0) throw error;
    return withOutput(STDOUT, (output) => output.write(answer)).catch(allowClosedPipe);
  });
}

/** Work that is left waiting for what will never come must not pass for done. */
function tellUnfinished(): void {
  process.exitCode = reportFailure(new Error("the command stopped before it had finished"));
}

process.once("beforeExit", tellUnfinished);
run()
  .catch((error: unknown) => {
    process.exitCode = error instanceof CommanderError ? exitStatus.usage : reportFailure(error);
  })
  .finally(() => process.off("beforeExit", tellUnfinished));
