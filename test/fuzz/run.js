// The long run. Workers with small heaps run the inputs; this thread counts them, and replaces a worker that hangs.
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { Option, program } from "commander";
import { startTable } from "../../bench/support/table.js";
import { BATCH, fuzzer, targetOf } from "./inputs.js";
import { targets } from "./targets.js";

async function work({ numbers, seed, corpus, verbose }) {
  const show = (...shown) => verbose && parentPort.postMessage({ shown: inspect(shown, { depth: 20 }) });
  const run = fuzzer({ seed, corpus, show });
  for (const number of numbers) parentPort.postMessage(await run(number));
}

/** Resolves when the worker ends, with the reason if that was too soon. */
function supervise(settings, timeout, take) {
  const resourceLimits = { maxOldGenerationSizeMb: 512, stackSizeMb: 1 };
  const worker = new Worker(new URL(import.meta.url), { workerData: settings, resourceLimits });
  let reason = "a stream never ended";
  const watchdog = setTimeout(() => {
    reason = `no end after ${timeout} seconds`;
    void worker.terminate();
  }, timeout * 1000);
  worker.on("message", (message) => {
    watchdog.refresh();
    if (message.shown) console.log(message.shown);
    else take(message);
  });
  worker.on("error", (error) => (reason = error.stack));
  return new Promise((resolve) => worker.on("exit", () => resolve(reason))).finally(() => clearTimeout(watchdog));
}

async function main() {
  const whole = (text) => (/^\d+$/.test(text) ? Number(text) : program.error(`${text} is not a whole number.`));
  const { count, from, seed, corpus, timeout, jobs, target } = program
    .option("--count <inputs>", "how many inputs; a single one is also printed", whole, 10_000)
    .option("--from <number>", "the number of the first input", whole, 0)
    .option("--seed <seed>", "another seed gives other inputs", whole, 1)
    .option("--corpus <dir>", "where the corpus is", fileURLToPath(new URL("../../../shared/corpus", import.meta.url)))
    .option("--timeout <seconds>", "an input that takes longer is a hang", whole, 30)
    .option("--jobs <workers>", "how many run at once", whole, Math.min(4, availableParallelism()))
    .addOption(
      new Option("--target <name...>", "run only the inputs of these").choices(targets.map(({ name }) => name)),
    )
    .parse()
    .opts();
  const corpusFlag = program.getOptionValueSource("corpus") === "cli" ? ` --corpus ${corpus}` : "";
  const counts = new Map(targets.map(({ name }) => [name, { result: 0, error: 0, fault: 0 }]));
  const [samples, seen] = [new Set(), new Set()];
  const shares = Array.from({ length: jobs }, () => []);
  for (let number = from, left = count; left > 0; number++) {
    if (target && !target.includes(targetOf(number).name)) continue;
    shares[Math.floor(number / BATCH) % jobs].push(number);
    left--;
  }
  const take = (number, { sample, outcome, stack }) => {
    const { name } = targetOf(number);
    counts.get(name)[outcome]++;
    if (sample) samples.add(sample);
    if (outcome !== "fault") return;
    process.exitCode = 1;
    const lines = stack.split("\n", 6);
    const kind = [name, sample, lines.find((line) => line.startsWith("    at "))].join();
    if (sample && seen.has(kind)) return;
    seen.add(kind);
    console.log(`FAULT in ${name}${sample ? `, ${sample}` : ""}: ${lines.join("\n")}`);
    console.log(`  node test/fuzz/run.js --seed ${seed} --from ${number} --count 1${corpusFlag}\n`);
  };
  const runShare = async (numbers) => {
    for (let next = 0; next < numbers.length;) {
      const settings = { numbers: numbers.slice(next), seed, corpus, verbose: count === 1 };
      const stack = await supervise(settings, timeout, (report) => take(numbers[next++], report));
      if (next < numbers.length) take(numbers[next++], { outcome: "fault", stack });
    }
  };
  await Promise.all(shares.map(runShare));
  const row = startTable("Target", "Inputs", "Results", "DfdlErrors", "Faults");
  for (const [name, { result, error, fault }] of counts) row(name, result + error + fault, result, error, fault);
  console.log(`\n${count} inputs from ${samples.size} samples, seed ${seed}`);
}

await (isMainThread ? main() : work(workerData));
