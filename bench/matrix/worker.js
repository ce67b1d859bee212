// One checkout of dfdl-stream, behind the protocol of ../support/child.js. Its argument is the checkout's folder.
//
//   open NAME                          takes up a row or a workload
//   run WORK BASE64                    the output, in base 64
//   time WORK FILE MILLISECONDS CLOCK  the mean milliseconds of a pass, by the `wall` or `cpu` clock
//   profile WORK FILE MILLISECONDS     the functions that take the most time, as JSON
import { readFileSync } from "node:fs";
import { prepare } from "../contenders/dfdl-stream.js";
import { serve } from "../support/child.js";
import { meanPass } from "../support/timing.js";
import { workloads } from "../workloads/index.js";
import { profileOf } from "./profile.js";
import { rows } from "./rows/index.js";

let workload;
const passes = new Map();

async function passOf(work, file) {
  if (!passes.has(work)) passes.set(work, await prepare(readFileSync(file), workload, work));
  return passes.get(work);
}

await serve({
  open(name) {
    workload = { ...[...rows, ...workloads].find((each) => each.name === name), checkout: process.argv[2] };
    passes.clear();
  },
  async run(work, input) {
    const chunks = [];
    const pass = await prepare(Buffer.from(input, "base64"), workload, work);
    await pass((chunk) => void chunks.push(Buffer.from(chunk)));
    return Buffer.concat(chunks).toString("base64");
  },
  time: async (work, file, span, clock) => meanPass(await passOf(work, file), Number(span), clock),
  async profile(work, file, span) {
    const pass = await passOf(work, file);
    return JSON.stringify(await profileOf(() => meanPass(pass, Number(span), "cpu")));
  },
});
