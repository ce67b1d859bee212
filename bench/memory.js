// Peak resident memory on long inputs from a pipe: see README.md.
import { createHash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { program } from "commander";
import { dfdlCommand, startMeasured } from "./support/measured.js";
import { positive } from "./support/options.js";
import { failure, startTable } from "./support/table.js";
import { generate, workloadsMatching } from "./workloads/index.js";

const options = program
  .option("-w, --workload <regex>", "only these workloads")
  .option("-k, --work <regex>", "only these works: long, parquet, both-ways, round-trip", ".*")
  .option("-I, --infoset <form>", "what the parser writes in the long runs", "xml")
  .option("--command", "measure the dfdl command, which sets flags of V8, instead of the Transforms")
  .option("--scale <factor>", "multiplies every size", positive, 1)
  .parse()
  .opts();

const LIMIT_MB = 150;
const GROWTH = 1.1;

/** Pipes generated data through a chain of Node processes, and gives the peak of each in MB. */
async function peaksOf(commands, workload, megabytes, comesBack) {
  const children = commands.map(startMeasured);
  const [sent, received] = [createHash("sha1"), createHash("sha1")];
  function* data() {
    for (const piece of generate(workload, megabytes * 1e6)) {
      if (comesBack) sent.update(piece);
      yield piece;
    }
  }
  async function drain(output) {
    for await (const chunk of output) if (comesBack) received.update(chunk);
  }
  const sources = [data(), ...children.map(({ stdout }) => stdout)];
  const pipes = sources.map((source, index) => pipeline(source, children[index]?.stdin ?? drain));
  // A process that fails says why, and its broken pipe does not, so the processes come first.
  const results = await Promise.allSettled([...children.map(({ peak }) => peak), ...pipes]);
  const reasons = results.filter(({ status }) => status === "rejected").map(({ reason }) => reason.message);
  if (reasons.length > 0) throw new Error(reasons.join("; "));
  if (sent.digest("hex") !== received.digest("hex")) throw new Error("other bytes came back");
  return results.slice(0, children.length).map(({ value }) => value);
}

const roundTrip = fileURLToPath(new URL("support/round-trip.js", import.meta.url));
const convert = fileURLToPath(new URL("support/convert.js", import.meta.url));

/** The arguments that make Node parse or unparse a workload. */
function converting(direction, workload, infoset = "xml", records = undefined) {
  if (!options.command) return [convert, direction, workload.name, infoset, ...(records ? [records] : [])];
  return [...dfdlCommand(direction, workload), "-I", infoset, ...(records ? ["--records", records] : [])];
}

/** `sizes` are in MB. ITCH is a series of roots, and the feed is one root around an unbounded array. */
const works = {
  long: {
    only: ["itch", "feed"],
    sizes: [500, 5000],
    processes: (workload) => ({ parse: converting("parse", workload, options.infoset) }),
  },
  parquet: {
    only: ["feed", "ebcdic", "itch"],
    sizes: [500, 5000],
    limit: 250,
    processes: (workload) => ({ parse: converting("parse", workload, "parquet", workload.records) }),
  },
  "both-ways": {
    sizes: [100, 1000],
    comesBack: true,
    processes: (workload) => ({ parse: converting("parse", workload), unparse: converting("unparse", workload) }),
  },
  "round-trip": {
    only: ["feed"],
    sizes: [2000],
    comesBack: true,
    processes: ({ name }) => ({ "parser to unparser": [roundTrip, name] }),
  },
};

const runs = Object.entries(works)
  .filter(([work]) => new RegExp(`^(${options.work})$`).test(work))
  .flatMap(([work, run]) => workloadsMatching(options.workload).map((workload) => ({ work, workload, ...run })))
  .filter(({ only, workload }) => only?.includes(workload.name) ?? true);
if (runs.length === 0) program.error("No work matches.");

const row = startTable("Workload", "Work", "Process", "Input, MB", "Peak, MB", "Under its limit and flat");
for (const { work, workload, sizes, comesBack, processes, limit = LIMIT_MB } of runs) {
  const commands = processes(workload);
  const scaled = sizes.map((size) => Number((size * options.scale).toPrecision(6)));
  try {
    const measured = [];
    for (const size of scaled) {
      measured.push(await peaksOf(Object.values(commands), workload, size, comesBack && workload.exact));
    }
    for (const [index, name] of Object.keys(commands).entries()) {
      const peaks = measured.map((peaks) => peaks[index]);
      const met = Math.max(...peaks) < limit && peaks.at(-1) <= peaks[0] * GROWTH;
      row(workload.name, work, name, scaled.join(", "), peaks.map(Math.round).join(", "), met ? "met" : "MISSED");
    }
  } catch (error) {
    row(workload.name, work, "", scaled.join(", "), "", failure(error));
  }
}
