// What a second job gains, beside what a second bare loop does in the same run: see README.md.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { program } from "commander";
import { cacheFolder } from "./support/cache.js";
import { dfdlCommand } from "./support/measured.js";
import { positive } from "./support/options.js";
import { median, startTable } from "./support/table.js";
import { generate, workloadsMatching } from "./workloads/index.js";

const options = program
  .option("-w, --workload <regex>", "only these workloads", "ebcdic|feed|csv")
  .option("-I, --infoset <form>", "what is written", "ndjson")
  .option("--megabytes <size>", "the size of each input", positive, 1500)
  .option("--turns <count>", "how often each is timed", positive, 5)
  .parse()
  .opts();

const GOAL = 0.85;
const LOOP_STEPS = 2e9;

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

function writeInput(workload) {
  const file = join(cacheFolder("data"), `jobs-${process.pid}`);
  const fd = openSync(file, "w");
  for (const piece of generate(workload, options.megabytes * 1e6)) writeSync(fd, piece);
  closeSync(fd);
  return file;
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
  const loop = `let x = 1; for (let i = 0; i < ${LOOP_STEPS / threads}; i++) x = (Math.imul(x, 31) + i) | 0; process.exit(x & 1);`;
  return Promise.all(Array.from({ length: threads }, () => once(new Worker(loop, { eval: true }), "exit")));
}

/** The seconds on one thread and on two. Which goes first changes with each turn, so that a drift favours neither. */
async function timePair(turn, work) {
  const seconds = [];
  for (const threads of turn % 2 === 0 ? [1, 2] : [2, 1]) seconds[threads - 1] = await secondsOf(() => work(threads));
  return seconds;
}

const gainsOf = (pairs) => pairs.map(([one, two]) => one / two);
const spreadOf = (gains) =>
  `${median(gains).toFixed(2)} (${Math.min(...gains).toFixed(2)} to ${Math.max(...gains).toFixed(2)})`;

const row = startTable("Workload", "One job, MB/s", "Two jobs, MB/s", "Gain", "Gain of two bare loops", "Share of it");
for (const workload of workloadsMatching(options.workload)) {
  const file = writeInput(workload);
  const megabytes = statSync(file).size / 1e6;
  const [parses, loops] = [[], []];
  try {
    for (let turn = 0; turn < options.turns; turn++) {
      parses.push(await timePair(turn, (jobs) => parse(workload, file, jobs)));
      loops.push(await timePair(turn, bareLoops));
    }
  } finally {
    rmSync(file);
  }
  const speeds = [0, 1].map((at) => (megabytes / median(parses.map((pair) => pair[at]))).toFixed(0));
  const [gains, bareGains] = [parses, loops].map(gainsOf);
  const share = median(gains) / median(bareGains);
  const verdict = `${(100 * share).toFixed(0)}%: ${share >= GOAL ? "met" : "MISSED"}`;
  row(workload.name, ...speeds, spreadOf(gains), spreadOf(bareGains), verdict);
}
