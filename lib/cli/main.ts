#!/usr/bin/env node
// Each command imports the engine only once it runs.
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { addCompileCommand } from "./commands/compile.js";
import { addExplainCommand } from "./commands/explain.js";
import { addParseCommand } from "./commands/parse.js";
import { addTestCommand } from "./commands/test.js";
import { addUnparseCommand } from "./commands/unparse.js";
import { exitStatus, reportFailure } from "./exit.js";
import { withoutValidationModes } from "./options.js";

const commands = [addParseCommand, addUnparseCommand, addExplainCommand, addTestCommand, addCompileCommand];

const examples = `
Examples:
  dfdl parse -s orders.dfdl.xsd -o orders.xml orders.dat
  dfdl unparse -s orders.dfdl.xsd -o orders.dat orders.xml
  dfdl explain -s orders.dfdl.xsd orders.dat
  dfdl test orders.tdml
  dfdl compile -s orders.dfdl.xsd -o orders.js

Exit status: 0 done, 1 bad data or a failed case, 2 wrong usage, 3 bad schema.`;

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const program = new Command("dfdl")
  .description("Parse and unparse data that a DFDL schema describes.")
  .version(version, "--version")
  .addHelpText("after", examples)
  .showHelpAfterError("(--help shows the usage)")
  .exitOverride();
for (const addCommand of commands) addCommand(program);

// Spent chunks are freed only when V8 collects its young generation. Left to grow, that lets 50 MB of them pile up.
// The old generation would likewise grow to four times what is live before its first collection.
const heapFlags = ["--semi-space-growth-factor=1", "--heap-growing-percent=25"];
program.hook("preAction", (_, command) => {
  if (["parse", "unparse"].includes(command.name())) for (const flag of heapFlags) setFlagsFromString(flag);
});

// A closed pipe is no reason for a stack trace. The commands that write to one see its error for themselves.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

try {
  await program.parseAsync(withoutValidationModes(process.argv));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? exitStatus.done : exitStatus.usage;
  else process.exitCode = reportFailure(error);
}
