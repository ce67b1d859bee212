import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { startMeasured } from "../support/measured.js";
import { failure, startTable } from "../support/table.js";
import { largeParses } from "./large-parses.js";
import { largeUnparses } from "./large-unparses.js";

/** Four times the size gives 4 for linear work, and 16 for quadratic. */
const MOST = 8;
const program = fileURLToPath(new URL("large-run.js", import.meta.url));

async function run(name, size) {
  const { stdout, peak } = startMeasured(["--max-old-space-size=512", program, name, String(size)]);
  const [report, megabytes] = await Promise.all([text(stdout), peak]);
  return { ...JSON.parse(report), megabytes };
}

/** Runs each large parse and unparse in a process with a heap of 512 MB, at its size and at a quarter of that. */
export async function checkLargeCases(isWanted) {
  const row = startTable("Large case", "Size", "ms for a quarter", "ms", "Ratio", "Peak MB", "Ends in");
  for (const { name, size } of [...largeParses, ...largeUnparses].filter((each) => isWanted(each.name))) {
    try {
      const [small, large] = [await run(name, size / 4), await run(name, size)];
      const ratio = large.milliseconds / small.milliseconds;
      if (ratio > MOST) process.exitCode = 1;
      const times = [small.milliseconds.toFixed(0), large.milliseconds.toFixed(0)];
      const verdict = ratio.toFixed(1) + (ratio > MOST ? " SUPERLINEAR" : "");
      row(name, size, ...times, verdict, large.megabytes.toFixed(0), large.outcome);
    } catch (error) {
      row(name, size, "", "", "", "", failure(error));
    }
  }
}
