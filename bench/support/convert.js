// Pipes standard input through a workload's parser or unparser to standard output, set up as the speed benchmarks are.
import { pipeline } from "node:stream/promises";
import { compileWorkload, workloadNamed } from "../workloads/index.js";

const [direction, name, infoset, records] = process.argv.slice(2);
const workload = workloadNamed(name);
const format = await compileWorkload(workload);
const options = { repeat: workload.repeat, infoset, records };
const stream = direction === "parse" ? format.createParser(options) : format.createUnparser(options);
await pipeline(process.stdin, stream, process.stdout);
