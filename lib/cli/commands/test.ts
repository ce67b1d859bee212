import { existsSync } from "node:fs";
import type { Command } from "commander";
import { printable } from "../../diagnostics/errors.js";
import { exitStatus, reportFailure, tell, UsageError } from "../exit.js";
import { refuseOverwriting, STDOUT } from "../files/names.js";
import { ClosedPipe, openOutput } from "../files/output.js";
import { addSearchFlags, positiveInteger, type SearchFlags } from "../options.js";
import type { CaseResult } from "../supervisor.js";

interface TestFlags extends SearchFlags {
  readonly schema?: Record<string, string>;
  readonly chunkSize?: number;
  readonly parseOnly?: boolean;
  readonly matchErrors?: boolean;
  readonly timeout: number;
  readonly json?: boolean;
}

const examples = `
Examples:
  dfdl test orders.tdml
  dfdl test orders.tdml emptyOrder badChecksum
  dfdl test --include-path schemas --chunk-size 1 test/`;

/** A file alone is kept under the model "", which stands for any saved parser. */
function collectSchema(text: string, earlier?: Record<string, string>): Record<string, string> {
  const [, model = "", file] = /^(?:([^=]*\.bin)=)?(.*)$/is.exec(text)!;
  return { ...earlier, [model]: file };
}

function jsonLine({ file, name, negative, reason }: CaseResult): string {
  return JSON.stringify({ file, name, negative, passed: reason === undefined, reason: reason ?? null });
}

function textLines({ file, name, reason }: CaseResult): string {
  if (reason === undefined) return printable(`pass ${file}: ${name}`);
  return printable(`FAIL ${file}: ${name}\n${reason.replace(/^/gm, "     ")}`);
}

/** Gives a function that prints a line. If that fails the process ends, since no one would see the other results. */
async function openPrinter(): Promise<(line: string) => void> {
  const output = await openOutput(STDOUT);
  const exit = (error: unknown): never =>
    process.exit(error instanceof ClosedPipe ? exitStatus.closedPipe : reportFailure(error));
  return (line) => void output.write(`${line}\n`).catch(exit);
}

async function test(args: string[], flags: TestFlags): Promise<void> {
  const firstName = args.findIndex((arg) => !existsSync(arg));
  if (firstName === 0) throw new UsageError(`there is no file or folder ${args[0]}`);
  const paths = firstName < 0 ? args : args.slice(0, firstName);
  const names = firstName < 0 ? undefined : args.slice(firstName);
  const { findSuites, runSuites } = await import("../supervisor.js");
  const files = paths.flatMap(findSuites);
  if (files.length === 0) throw new UsageError(`there is no .tdml file in ${paths.join(", ")}`);
  const { loadPlugins, pluginFile } = await import("../../compiler/plug-in-modules.js");
  await loadPlugins(flags.plugin);
  refuseOverwriting([...files, ...(flags.plugin ?? []).map(pluginFile)], [{ file: STDOUT, label: "standard output" }]);

  const print = await openPrinter();
  const { includePath: includePaths, plugin: plugins, chunkSize, parseOnly, matchErrors, timeout } = flags;
  const options = {
    includePaths,
    dialect: flags.dialect,
    schemas: flags.schema,
    plugins,
    names,
    chunkSize,
    parseOnly,
    matchErrors,
    timeout,
  };
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const unseen = new Set(names);
  await runSuites(files, options, (result) => {
    unseen.delete(result.name);
    if (result.skipped) counts.skipped++;
    else counts[result.reason === undefined ? "passed" : "failed"]++;
    if (!result.skipped) print(flags.json ? jsonLine(result) : textLines(result));
  });
  if (!flags.json) {
    if (counts.skipped > 0) print(`${counts.skipped} skipped`);
    print(`${counts.passed} passed, ${counts.failed} failed`);
  }
  if (unseen.size > 0) tell("error", `there is no file, folder or case named ${[...unseen].join(", ")}`);
  if (unseen.size > 0) process.exitCode = exitStatus.usage;
  else process.exitCode = counts.failed > 0 ? exitStatus.badData : exitStatus.done;
}

export function addTestCommand(program: Command): void {
  addSearchFlags(program.command("test").description("run the cases of TDML files"))
    .usage("[options] <file-or-folder...> [case...]")
    .argument("<names...>", "TDML files or folders of them, and then the cases to run (default: all)")
    .option("-s, --schema <[model=]file>", "the schema for a model that is a saved parser (repeatable)", collectSchema)
    .option("--chunk-size <bytes>", "feed the input in pieces of this size", positiveInteger)
    .option("--parse-only", "leave out unparser cases and round trips")
    .option("--match-errors", "the strings of expected errors and warnings must be in the messages")
    .option("--timeout <seconds>", "fail a case that takes longer", positiveInteger, 60)
    .option("--json", "print one line of JSON for each case")
    .addHelpText("after", examples)
    .action(test);
}
