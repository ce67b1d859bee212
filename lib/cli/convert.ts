// What `dfdl parse` and `dfdl unparse` share: from their flags and files to tasks that are safe to run.
import { mkdirSync, statSync } from "node:fs";
import { UsageError } from "./exit.js";
import { followLinks, refuseOverwriting } from "./files/names.js";
import { compileFormat, loadOptions } from "./format.js";
import type { StreamFlags } from "./options.js";
import { attemptAll, Run, type Conversion } from "./run.js";
import { planTasks, tellFormsMeant } from "./tasks.js";

export interface Outcome {
  readonly status: number;
  /** Whether an error ended the run early, or every task failed. */
  readonly stopped: boolean;
}

/** Such an output can take the place of its own input, which has all been read by then and has no other name. */
function isReplacedWhole(output: string | undefined): boolean {
  if (output === undefined || output === "-" || typeof followLinks(output) === "number") return false;
  const stats = statSync(output, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.nlink === 1;
}

function prepareDestination({ output, outputDir }: StreamFlags): void {
  if (outputDir !== undefined) mkdirSync(outputDir, { recursive: true });
  else if (output !== undefined && output !== "-" && statSync(output, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${output} is a folder; --output-dir writes an output for each input there`);
  }
}

/** Rejects if the work cannot begin. */
export async function convert(files: readonly string[], flags: StreamFlags, conversion: Conversion): Promise<Outcome> {
  const options = await loadOptions(flags);
  conversion.parallel?.jobs.compile(options, flags);
  const loaded = await compileFormat(flags, options);
  const tasks = planTasks(files, conversion.direction, flags);
  const inputs = tasks.flatMap((task) => task.inputs);
  const outputs = tasks.flatMap(({ output }) => output ?? []);
  const others = conversion.otherOutputs ?? [];
  refuseOverwriting(loaded.files, [...outputs, ...others]);
  refuseOverwriting(inputs, isReplacedWhole(flags.output) ? others : [...outputs, ...others]);
  prepareDestination(flags);
  tellFormsMeant(files, conversion.direction, flags);
  const run = new Run(loaded, flags, conversion, files.length > 1 || flags.outputDir !== undefined);
  run.useJobs(inputs);
  await attemptAll(run, tasks);
  return { status: run.status, stopped: run.isStopped || run.failures === tasks.length };
}
