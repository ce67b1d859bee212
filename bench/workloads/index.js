import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Random } from "../support/random.js";
import { ownWorkloads } from "./own.js";
import { publishedWorkloads } from "./published.js";

/**
 * A workload has:
 * - `schema`, `root`, `includePaths`, `tunables` and `repeat`: how to compile and parse it;
 * - `forDaffodil`: the schema's `folder` and the `edits` to a copy of it, where Daffodil refuses the schema as it is;
 * - `records` and `select`: the path of its records, and of the few elements that the `select` run wants;
 * - `enveloped`: whether its root holds values besides the records;
 * - `exact`: whether its data unparses to the very same bytes;
 * - `head`, `record(random)` and `tail`: its bytes;
 * - `size`: the bytes in one timed pass, few enough for the slowest contender.
 */
export const workloads = [...ownWorkloads, ...publishedWorkloads];

/** The workloads whose whole names match a regular expression. */
export function workloadsMatching(filter = ".*") {
  const found = workloads.filter(({ name }) => new RegExp(`^(${filter})$`).test(name));
  if (found.length === 0) throw new Error(`No workload matches: ${workloads.map(({ name }) => name).join(", ")}`);
  return found;
}

export const workloadNamed = (name) => workloadsMatching(name)[0];

/** The file that Node.js gives a program which imports the package in that folder. */
function entryPointOf(checkout) {
  const { node, default: usual } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8")).exports["."];
  return pathToFileURL(join(checkout, node ?? usual));
}

/** With this checkout of dfdl-stream, unless `checkout` is the folder of another. */
export async function compileAnew({ schema, root, includePaths, tunables, checkout }) {
  const { compile } = await import(checkout ? entryPointOf(checkout) : "dfdl-stream");
  return compile(schema, { root, includePaths, tunables });
}

/** By schema, so that all the works in a process run the same generated code. */
const formats = new Map();

export function compileWorkload(workload) {
  if (!formats.has(workload.schema)) formats.set(workload.schema, compileAnew(workload));
  return formats.get(workload.schema);
}

/** A valid document of about `size` bytes and at least one record, in pieces. Past a megabyte its records repeat. */
export function* generate({ head, record, tail }, size, seed = 1) {
  const random = new Random(seed);
  const records = [];
  for (let length = 0; length < Math.min(size, 1e6); length += records.at(-1).length) records.push(record(random));
  const block = Buffer.concat(records);
  if (head?.length) yield head;
  for (let left = Math.max(1, Math.round(size / block.length)); left > 0; left--) yield block;
  if (tail?.length) yield tail;
}

export const documentOf = (workload, size, seed) => Buffer.concat([...generate(workload, size, seed)]);
