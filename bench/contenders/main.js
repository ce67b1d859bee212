// One JavaScript contender at one work, behind the protocol of ../support/child.js.
// Its arguments: CONTENDER WORKLOAD WORK FILE.
//
//   check              the checksum of what one pass gives
//   time MILLISECONDS  the mean milliseconds of a pass, over passes that fill that time
//
// A contender's `prepare(bytes, workload, work)` gives `pass(onItem)`, which hands over each record, value or chunk.
import { readFileSync } from "node:fs";
import { works } from "../race/works.js";
import { serve } from "../support/child.js";
import { meanPass } from "../support/timing.js";
import { workloadNamed } from "../workloads/index.js";

const [contender, workloadName, work, file] = process.argv.slice(2);
const workload = workloadNamed(workloadName);
const { prepare } = await import(`./${contender}.js`);
const bytes = readFileSync(file);
const pass = await prepare(bytes, workload, work);

async function check() {
  const items = [];
  // A pass with no output is checked by the values that its listeners get.
  const checked = work === "null" ? await prepare(bytes, workload, "listeners") : pass;
  await checked((item) => void items.push(item));
  return works[work].checksum(items, workload);
}

await serve({ check, time: (milliseconds) => meanPass(pass, Number(milliseconds)) });
