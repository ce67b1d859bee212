// Runs TDML suites in a worker thread, so that a case that hangs or exhausts memory fails alone.
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { RunOptions } from "../tdml/runner.js";
import { onInterrupt } from "./exit.js";

export interface SuiteOptions extends Pick<RunOptions, "includePaths" | "dialect" | "schemas"> {
  /** Modules, as --plugin takes them. */
  readonly plugins?: readonly string[];
  /** The URL of a module whose `compile` stands in for the public one. */
  readonly compiler?: string;
  /** Only the cases of these names. */
  readonly names?: readonly string[];
  readonly chunkSize?: number;
  readonly parseOnly?: boolean;
  readonly matchErrors?: boolean;
  /** For each case, in seconds. */
  readonly timeout: number;
}

export interface CaseResult {
  readonly file: string;
  readonly name: string;
  readonly negative: boolean;
  readonly skipped?: boolean;
  /** Why it failed. */
  readonly reason?: string;
}

/** A case among the files, by their indexes. */
export interface Position {
  readonly file: number;
  readonly testCase: number;
}

export interface Job {
  readonly files: readonly string[];
  readonly from: Position;
  readonly options: SuiteOptions;
  readonly blobFolder: string;
}

/** The worker tells what it is about to do, and where to go on should it die of that; then how it went. */
export type WorkerMessage = { starting: CaseResult; next: Position } | { result: CaseResult } | { done: true };

/** The longest delay that a timer takes, in milliseconds. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The file itself, or the TDML files in a folder and below it. */
export function findSuites(file: string): string[] {
  if (!statSync(file).isDirectory()) return [file];
  const entries = readdirSync(file, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const inner = path.join(file, entry.name);
    if (entry.isDirectory())
      return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : findSuites(inner);
    return /\.tdml(\.xml)?$/.test(entry.name) ? [inner] : [];
  });
}

/** Gives the place to go on from if the worker was lost. */
function runWorker(job: Job, report: (result: CaseResult) => void): Promise<Position | undefined> {
  // This code lies one folder deep in either build.
  const worker = new Worker(new URL("../cli/test-worker.js", import.meta.url), { workerData: job });
  const { timeout } = job.options;
  let current: { starting: CaseResult; next: Position } | undefined;
  let timer: NodeJS.Timeout | undefined;
  return new Promise((resolve, reject) => {
    let stopped = false;
    const stop = (error?: Error): void => {
      if (stopped) return;
      stopped = true;
      clearTimeout(timer);
      void worker.terminate();
      if (error === undefined) return resolve(undefined);
      if (current === undefined) return reject(error);
      report({ ...current.starting, reason: error.message });
      resolve(current.next);
    };
    worker.on("message", (message: WorkerMessage) => {
      if (stopped) return;
      if ("result" in message) return report(message.result);
      if ("done" in message) return stop();
      current = message;
      clearTimeout(timer);
      timer = setTimeout(
        () => stop(new Error(`timed out after ${timeout} s`)),
        Math.min(1000 * timeout, LONGEST_TIMER),
      );
    });
    // Messages still on their way arrive before the exit, but not always before the error.
    let failure = "the case never finished";
    worker.on("error", (error) => (failure = `crash: ${String(error)}`));
    worker.on("exit", () => stop(new Error(failure)));
  });
}

export async function runSuites(
  files: readonly string[],
  options: SuiteOptions,
  report: (result: CaseResult) => void,
): Promise<void> {
  const blobFolder = mkdtempSync(path.join(tmpdir(), "dfdl-test-"));
  const remove = (): void => rmSync(blobFolder, { recursive: true, force: true });
  const stopWatching = onInterrupt(remove);
  process.on("exit", remove);
  try {
    let from: Position | undefined = { file: 0, testCase: 0 };
    while (from !== undefined) from = await runWorker({ files, from, options, blobFolder }, report);
  } finally {
    remove();
    stopWatching();
    process.off("exit", remove);
  }
}
