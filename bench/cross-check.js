// Compares us with Daffodil, on the workloads or on generated schemas: see README.md.
import { program } from "commander";
import { checkSchemas } from "./cross-check/schemas.js";
import { checkWorkloads } from "./cross-check/workloads.js";
import { positive } from "./support/options.js";

const options = program
  .option("-w, --workload <regex>", "only these workloads")
  .option("-n, --cases <count>", "inputs for each workload; one in four is left valid", positive, 4000)
  .option("--schemas <count>", "compare on this many generated schemas instead", positive)
  .option("--seed <number>", "the seed of the first input or schema", positive, 1)
  .option("--show <count>", "differences to print for each workload, or to shrink for schemas", Number, 5)
  .parse()
  .opts();

await (options.schemas ? checkSchemas : checkWorkloads)(options);
