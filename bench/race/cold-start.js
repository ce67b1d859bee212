// From the start of a process to its end, with one record's infoset as XML between.
import { buffer } from "node:stream/consumers";
import { Daffodil } from "../daffodil/index.js";
import { fileOf } from "../support/cache.js";
import { xmlChecksum } from "../support/checksum.js";
import { dfdlCommand, startMeasured } from "../support/measured.js";
import { median } from "../support/table.js";
import { documentOf } from "../workloads/index.js";

async function timed(action) {
  const start = performance.now();
  return { ...(await action()), time: performance.now() - start };
}

async function ours(workload, file) {
  const { stdout, peak } = startMeasured([...dfdlCommand("parse", workload), file]);
  const [output, megabytes] = await Promise.all([buffer(stdout), peak]);
  return { output, megabytes };
}

async function theirs(workload, data) {
  const daffodil = new Daffodil(workload, { quickStart: true });
  const { output, error } = await daffodil.convert("xml", data).finally(() => daffodil.close());
  if (!output) throw new Error(`daffodil: ${error}`);
  return { output };
}

/** Gives the median milliseconds of each side, and our peak memory in MB. */
export async function coldStart(workload, rounds, withDaffodil) {
  const data = documentOf(workload, 1);
  const file = fileOf(workload.name, data);
  const checksum = ({ output }) => xmlChecksum(output, [`/${workload.root}`]);
  const [ourRuns, theirRuns] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ourRuns.push(await timed(() => ours(workload, file)));
    if (!withDaffodil) continue;
    theirRuns.push(await timed(() => theirs(workload, data)));
    if (checksum(ourRuns[round]) !== checksum(theirRuns[round])) throw new Error("daffodil gave other values");
  }
  return {
    ours: median(ourRuns.map(({ time }) => time)),
    theirs: withDaffodil ? median(theirRuns.map(({ time }) => time)) : undefined,
    megabytes: Math.max(...ourRuns.map(({ megabytes }) => megabytes)),
  };
}
