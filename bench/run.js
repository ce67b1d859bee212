// The race: see README.md.
import { cpus } from "node:os";
import { program } from "commander";
import { installDaffodil } from "./daffodil/index.js";
import { coldStart } from "./race/cold-start.js";
import { Field } from "./race/field.js";
import { works } from "./race/works.js";
import { positive } from "./support/options.js";
import { failure, median, startTable } from "./support/table.js";
import { workloadsMatching } from "./workloads/index.js";

const options = program
  .option("-w, --workload <regex>", "only these workloads")
  .option("-k, --work <regex>", `only these works: ${Object.keys(works).join(", ")}, cold`)
  .option("-a, --against <regex>", "only these peers; `none` times our side alone")
  .option("-q, --quick", "short warm-ups and rounds, for tuning; unfair to Daffodil")
  .option("--rounds <count>", "turns for each contender (default: 15, or 3 when quick)", positive)
  .option("--scale <factor>", "multiplies the size of the data", positive, 1)
  .parse()
  .opts();

/** In milliseconds. */
const { warmUp, turn } = options.quick
  ? { warmUp: { node: 300, java: 1500 }, turn: 100 }
  : { warmUp: { node: 5000, java: 15_000 }, turn: 250 };
const rounds = options.rounds ?? (options.quick ? 3 : 15);
const matches = (filter, name) => new RegExp(`^(${filter ?? ".*"})$`).test(name);

const workloads = workloadsMatching(options.workload);
const chosen = [...Object.keys(works), "cold"].filter((work) => matches(options.work, work));
if (chosen.length === 0) program.error("No work matches.");

function hasDaffodil() {
  if (!matches(options.against, "daffodil") || !chosen.some((work) => work === "cold" || works[work].daffodil)) {
    return false;
  }
  try {
    return Boolean(installDaffodil());
  } catch (error) {
    console.log(`Daffodil is left out. It needs Java 17 and Maven: ${error.message}`);
    return false;
  }
}

const withDaffodil = hasDaffodil();
const figure = (number) => String(Number(number.toPrecision(3)));
const verdict = (met) => (met ? "met" : "MISSED");
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; medians of ${rounds} turns.`);
const row = startTable("Workload", "Work", "Ours", "Against", "Theirs", "Ratio", "Target", "Result");

async function race(field, { name }, work) {
  const { [name]: own, all } = works[work].targets;
  const targets = { ...own, ...all };
  const peers = Object.keys(targets).filter((peer) =>
    peer === "daffodil" ? withDaffodil : peer === "unselected" || matches(options.against, peer),
  );
  const timers = [];
  for (const contender of ["dfdl-stream", ...peers]) timers.push(await field.timer(contender, work));
  const times = timers.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, time] of timers.entries()) times[index].push(await time(turn));
  }
  const [ours, ...theirs] = times.map(median);
  const speed = (milliseconds) => `${figure(field.size / milliseconds / 1e3)} MB/s`;
  if (peers.length === 0) row(name, work, speed(ours), "", "", "", "", "");
  for (const [index, peer] of peers.entries()) {
    const [ratio, target] = [theirs[index] / ours, targets[peer]];
    row(name, work, speed(ours), peer, speed(theirs[index]), figure(ratio), target, verdict(ratio >= target));
  }
}

async function raceCold(workload) {
  const { ours, theirs, megabytes } = await coldStart(workload, Math.ceil(rounds / 3), withDaffodil);
  const against = withDaffodil ? ["daffodil", `${figure(theirs)} ms`, figure(theirs / ours)] : ["", "", ""];
  const judged = withDaffodil && workload.name === "edifact";
  const result = judged ? ["10, under 300 MB", verdict(theirs / ours >= 10 && megabytes < 300)] : ["", ""];
  row(workload.name, "cold", `${figure(ours)} ms, ${figure(megabytes)} MB`, ...against, ...result);
}

for (const workload of workloads) {
  let field;
  for (const work of chosen.filter((work) => work !== "select" || workload.select)) {
    try {
      if (work === "cold") await raceCold(workload);
      else await race((field ??= await Field.open(workload, workload.size * options.scale, warmUp)), workload, work);
    } catch (error) {
      row(workload.name, work, "", "", "", "", "", failure(error));
    }
  }
  await field?.close();
}
