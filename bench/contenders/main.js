// One JavaScript contender at one work, behind the protocol of ../support/child.js.
// Its arguments: CONTENDER WORKLOAD WORK FILE.
//
//   check              the checksum of what one pass gives
//   time MILLISECONDS  the mean milliseconds of a pass, over passes that fill that time
//
// A contender's `prepare(bytes, workload, work)` gives `pass(onItem)`, which hands over each record, value or chunk.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { works } from "../race/works.js";
import { workloadNamed } from "../workloads/index.js";

const [contender, workloadName, work, file] = process.argv.slice(2);
const workload = workloadNamed(workloadName);
const { prepare } = await import(`./${contender}.js`);
const bytes = readFileSync(file);
const pass = await prepare(bytes, workload, work);

/** Items escape to here, so that no contender's allocations are optimised away. */
const kept = { item: undefined };
const keep = (item) => void (kept.item = item);

async function check() {
  const items = [];
  // A pass with no output is checked by the values that its listeners get.
  const checked = work === "null" ? await prepare(bytes, workload, "listeners") : pass;
  await checked((item) => void items.push(item));
  return works[work].checksum(items, workload);
}

async function time(milliseconds) {
  const start = performance.now();
  for (let passes = 1; ; passes++) {
    await pass(keep);
    const elapsed = performance.now() - start;
    if (elapsed >= milliseconds) return elapsed / passes;
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const [command, argument] = line.split("\t");
  try {
    console.log(`ok ${await (command === "check" ? check() : time(Number(argument)))}`);
  } catch (error) {
    console.log(`error ${String(error).replace(/\s+/g, " ")}`);
  }
}
