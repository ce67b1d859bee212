// Pipes standard input through a workload's parser and unparser, as event objects, to standard output.
import { pipeline } from "node:stream/promises";
import { compileWorkload, workloadNamed } from "../workloads/index.js";

const format = await compileWorkload(workloadNamed(process.argv[2]));
await pipeline(process.stdin, format.createParser(), format.createUnparser(), process.stdout);
