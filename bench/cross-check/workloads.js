// Compares us with Daffodil on the workloads' valid and mutated inputs.
import { DfdlError } from "../../dist/index.js";
import { Daffodil } from "../daffodil/index.js";
import { fileOf } from "../support/cache.js";
import { infosetLines } from "../support/checksum.js";
import { mutate } from "../support/mutate.js";
import { Random } from "../support/random.js";
import { bytesThrough } from "../support/streams.js";
import { failure, startTable } from "../support/table.js";
import { compileWorkload, documentOf, workloadsMatching } from "../workloads/index.js";

/** Our side, with the `convert` of Daffodil's. */
async function ourSide(workload) {
  const format = await compileWorkload(workload);
  const settings = { infoset: "xml", repeat: workload.repeat };
  return {
    async convert(work, input) {
      const transform = work === "xml" ? format.createParser(settings) : format.createUnparser(settings);
      try {
        return { output: await bytesThrough([input], transform) };
      } catch (error) {
        return { error: error instanceof DfdlError ? error.message : `crash: ${error.stack}` };
      }
    },
  };
}

/** How two results differ, if they do. Refusals agree whatever they say, unless ours is a crash. */
function difference(ours, theirs, linesOf) {
  if (ours.error?.startsWith("crash: ")) return `ours: ${ours.error}`;
  if (ours.error && theirs.error) return undefined;
  if (ours.error) return `only we refuse: ${ours.error}`;
  if (theirs.error) return `only Daffodil refuses: ${theirs.error}`;
  const [left, right] = [ours, theirs].map(({ output }) => [...linesOf(output), "the end"]);
  const at = left.findIndex((line, index) => line !== right[index]);
  return at < 0 ? undefined : `we give ${left[at]}, and Daffodil ${right[at]}`;
}

const byteLines = (bytes) => Array.from(bytes, (byte, at) => `0x${byte.toString(16)} at byte ${at}`);

/** Both parse the data, each unparses the other's infoset to the same bytes, and both parse those. */
async function compare(us, daffodil, data) {
  const both = (work, ours, theirs) => Promise.all([us.convert(work, ours), daffodil.convert(work, theirs)]);
  const differs = (step, results, linesOf) => {
    const found = difference(...results, linesOf);
    return found && { outcome: "different", detail: `${step}: ${found}` };
  };

  const parsed = await both("xml", data, data);
  const inParsing = differs("parse", parsed, infosetLines);
  if (inParsing || parsed[0].error) return inParsing ?? { outcome: "refused", detail: parsed[0].error };
  const written = await both("unparse", parsed[1].output, parsed[0].output);
  const inUnparsing = differs("unparse", written, byteLines);
  if (inUnparsing || written[0].error) return inUnparsing ?? { outcome: "unwritable", detail: written[0].error };
  const reread = await both("xml", written[1].output, written[0].output);
  return differs("parse of what was written", reread, infosetLines) ?? { outcome: "same" };
}

async function check(workload, daffodil, options, reports) {
  const us = await ourSide(workload);
  const counts = { same: 0, refused: 0, unwritable: 0, different: 0 };
  for (let seed = options.seed; seed < options.seed + options.cases; seed++) {
    const random = new Random(seed);
    const valid = documentOf(workload, random.between(1, 300), seed);
    const { data, description } = seed % 4 === 1 ? { data: valid, description: "valid" } : mutate(valid, random);
    const { outcome, detail } = await compare(us, daffodil, data);
    if (data === valid && outcome !== "same" && outcome !== "different") {
      throw new Error(`both refuse the valid input of seed ${seed}: ${detail}`);
    }
    if (++counts[outcome] <= options.show && outcome === "different") {
      // JSON's escapes keep the data's control characters off the terminal.
      const text = JSON.stringify(detail.slice(0, 500));
      reports.push(`${workload.name}, seed ${seed}, ${description}: ${fileOf(workload.name, data)}\n  ${text}`);
    }
  }
  return counts;
}

export async function checkWorkloads(options) {
  const reports = [];
  const row = startTable("Workload", "Same both ways", "Both refuse to parse", "Both refuse to unparse", "Different");
  for (const workload of workloadsMatching(options.workload)) {
    const daffodil = new Daffodil(workload);
    try {
      row(workload.name, ...Object.values(await check(workload, daffodil, options, reports)));
    } catch (error) {
      row(workload.name, "", "", "", failure(error));
    }
    await daffodil.close();
  }
  for (const report of reports) console.log(`\n${report}`);
  if (reports.length > 0) process.exitCode = 1;
}
