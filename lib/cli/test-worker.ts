// The worker thread of `supervisor.ts`.
import { parentPort, workerData } from "node:worker_threads";
import { Runner } from "../tdml/runner.js";
import { loadPlugins } from "../compiler/plug-in-modules.js";
import type { Job, WorkerMessage } from "./supervisor.js";

const { files, from, options, blobFolder } = workerData as Job;
const post = (message: WorkerMessage): void => parentPort!.postMessage(message);
const compile = options.compiler && (await import(options.compiler)).compile;
const runOptions = { ...options, compile, ...(await loadPlugins(options.plugins)) };

async function runFile(index: number, firstCase: number): Promise<void> {
  const file = files[index];
  const whole = { file, name: "(the suite)", negative: false };
  post({ starting: whole, next: { file: index + 1, testCase: 0 } });
  let runner: Runner;
  try {
    runner = new Runner(file, blobFolder, runOptions);
  } catch (error) {
    return post({ result: { ...whole, reason: (error as Error).message } });
  }
  for (const [at, testCase] of runner.suite.cases.entries()) {
    const { name, negative, direction } = testCase;
    if (at < firstCase || options.names?.includes(name) === false) continue;
    if (!runner.suite.applies(testCase) || (options.parseOnly && direction === "unparse")) {
      post({ result: { file, name, negative, skipped: true } });
      continue;
    }
    post({ starting: { file, name, negative }, next: { file: index, testCase: at + 1 } });
    post({ result: { file, name, negative, reason: await runner.run(testCase) } });
  }
}

for (let index = from.file; index < files.length; index++)
  await runFile(index, index === from.file ? from.testCase : 0);
post({ done: true });
