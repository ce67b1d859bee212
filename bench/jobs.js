// What a second job gains, beside what a second bare loop does in the same run: see README.md.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { program } from "commander";
import { fileOf } from "./support/cache.js";
import { dfdlCommand } from "./support/measured.js";
import { positive } from "./support/options.js";
import { median, startTable } from "./support/table.js";
import { documentOf, workloadsMatching } from "./workloads/index.js";

const options = program
  .option("-w, --workload <regex>", "only these workloads", "ebcdic|feed|csv")
  .option("-I, --infoset <form>", "what is written", "ndjson")
  .option("--megabytes <size>", "the size of each input", positive, 200)
  .option("--turns <count>", "how often each is timed", positive, 3)
  .parse()
  .opts();

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function parse(workload, file, jobs) {
  const flags = ["-I", options.infoset, "--records", workload.records, "--jobs", String(jobs), file];
  const child = spawn(process.execPath, [...dfdlCommand("parse", workload), ...flags], {
    stdio: ["ignore", "ignore", 2],
  });
  const [status] = await once(child, "close");
  if (status !== 0) throw new Error(`dfdl parse ended with ${status}`);
}

/** The same count of steps in all, however many threads share it. */
function bareLoops(threads) {
  const loop = `let x = 1; for (let i = 0; i < ${1e9 / threads}; i++) x = (Math.imul(x, 31) + i) | 0; process.exit(x & 1);`;
  return Promise.all(Array.from({ length: threads }, () => once(new Worker(loop, { eval: true }), "exit")));
}

const row = startTable("Workload", "One job, MB/s", "Two jobs, MB/s", "Gain", "Gain of two bare loops", "Share of it");
for (const workload of workloadsMatching(options.workload)) {
  const data = documentOf(workload, options.megabytes * 1e6);
  const file = fileOf(workload.name, data);
  const works = [
    () => parse(workload, file, 1),
    () => parse(workload, file, 2),
    () => bareLoops(1),
    () => bareLoops(2),
  ];
  const times = works.map(() => []);
  for (let turn = 0; turn < options.turns; turn++)
    for (const [index, work] of works.entries()) times[index].push(await secondsOf(work));
  const [one, two, oneLoop, twoLoops] = times.map(median);
  const [gain, bareGain] = [one / two, oneLoop / twoLoops];
  const speeds = [one, two].map((seconds) => (data.length / 1e6 / seconds).toFixed(0));
  row(workload.name, ...speeds, gain.toFixed(2), bareGain.toFixed(2), `${((100 * gain) / bareGain).toFixed(0)}%`);
}
