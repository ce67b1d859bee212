// How long a small job takes from start to exit, beside another checkout: see README.md.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { program } from "commander";
import { fileOf } from "./support/cache.js";
import { dfdlCommand } from "./support/measured.js";
import { positive } from "./support/options.js";
import { median, startTable } from "./support/table.js";
import { documentOf, workloadsMatching } from "./workloads/index.js";

const options = program
  .requiredOption("--against <folder>", "another built checkout")
  .option("-w, --workload <regex>", "only these workloads", ".*")
  .option("-k, --work <regex>", "only these ways to start: command, import, require", ".*")
  .option("--turns <count>", "how often each is timed", positive, 21)
  .parse()
  .opts();

const checkouts = [fileURLToPath(new URL("..", import.meta.url)), resolve(options.against)];

function programOf({ schema, root, includePaths, tunables, repeat }, file) {
  const [compileArguments, parserOptions] = [
    [schema, { root, includePaths, tunables }],
    { repeat, infoset: "xml" },
  ].map((value) => JSON.stringify(value));
  return `compile(...${compileArguments}).then((format) =>
    createReadStream(${JSON.stringify(file)}).pipe(format.createParser(${parserOptions})).pipe(process.stdout));`;
}

/** The arguments of Node, which runs in the checkout. */
const ways = {
  command(workload, file, checkout) {
    const { bin } = JSON.parse(readFileSync(resolve(checkout, "package.json"), "utf8"));
    return [bin.dfdl, ...dfdlCommand("parse", workload).slice(1), file];
  },
  import(workload, file) {
    const imports = 'import { createReadStream } from "node:fs"; import { compile } from "dfdl-stream";';
    return ["--input-type=module", "-e", imports + programOf(workload, file)];
  },
  require(workload, file) {
    const imports = 'const { createReadStream } = require("node:fs"); const { compile } = require("dfdl-stream");';
    return ["-e", imports + programOf(workload, file)];
  },
};

function millisecondsOf(args, cwd) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw new Error(`Node ended with ${status}: ${stderr}`);
  return performance.now() - start;
}

/** This checkout's time and the other's. Which goes first changes with each turn. */
function timePair(turn, argumentsFor) {
  const times = [];
  for (const side of turn % 2 === 0 ? [0, 1] : [1, 0])
    times[side] = millisecondsOf(argumentsFor(checkouts[side]), checkouts[side]);
  return times;
}

const row = startTable("Workload", "Started by", "This checkout, ms", "The other, ms", "Ratio");
for (const workload of workloadsMatching(options.workload)) {
  const file = fileOf(workload.name, documentOf(workload, 1));
  for (const [name, way] of Object.entries(ways)) {
    if (!new RegExp(`^(${options.work})$`).test(name)) continue;
    const argumentsFor = (checkout) => way(workload, file, checkout);
    const pairs = Array.from({ length: options.turns }, (_, turn) => timePair(turn, argumentsFor));
    const times = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(0));
    row(workload.name, name, ...times, median(pairs.map(([ours, other]) => ours / other)).toFixed(2));
  }
}
