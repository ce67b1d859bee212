// Has pyarrow and DuckDB read back our tables, and compare every value with the parser's plain records.
// It needs Python 3, and installs the two in a temporary folder.
// SEEDS=1-500 chooses the generated schemas, and WORKLOADS="feed|pcap" the others.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { builtOnce } from "../../../bench/support/cache.js";
import { compileWorkload, documentOf, workloadsMatching } from "../../../bench/workloads/index.js";
import { nilRecord } from "../../../dist/index.js";
import { compiledCase } from "../../generator/round-trip.js";
import { everyType, nested, opened, rows, run } from "../formats.js";

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const [firstSeed, lastSeed] = (process.env.SEEDS ?? "1-100").split("-").map(Number);
const folder = mkdtempSync(join(tmpdir(), "dfdl-tables-"));
const cases = [];

function installReaders() {
  const requirements = here("requirements.txt");
  const environment = builtOnce("table-readers", [requirements], (target) => {
    execFileSync("python3", ["-m", "venv", target], { stdio: "inherit" });
    execFileSync(join(target, "bin/pip"), ["install", "--quiet", "-r", requirements], { stdio: "inherit" });
  });
  return join(environment, "bin/python");
}

/** Numbers go as text, marked, so that JSON changes none and Python can tell them from strings. */
function exactJson(key, value) {
  const given = this[key];
  if (given === nilRecord) return null;
  if (given instanceof Uint8Array) return Buffer.from(given).toString("hex").toUpperCase();
  if (typeof value === "bigint" || typeof value === "number")
    return { "#": Object.is(value, -0) ? "-0" : String(value) };
  return value;
}

async function writeTables(name, format, data, options) {
  for (const infoset of ["arrow", "parquet", "csv"]) {
    const { bytes, error } = await run(format, data, { ...options, infoset, verbatimFormulas: true });
    if (error && !name.startsWith("failed")) throw new Error(`${name} as ${infoset}: ${error.message}`);
    writeFileSync(join(folder, `${name}.${infoset}`), bytes);
  }
}

async function addCase(name, format, data, options) {
  await writeTables(name, format, data, options);
  const { items } = await run(format, data, options);
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(items, exactJson));
  cases.push({ name, columns: format.columns(options) });
}

async function writeCases() {
  for (const [name, source] of Object.entries({ everyType, nested })) {
    const { format, data } = await opened(source);
    await addCase(name, format, data, rows);
    await addCase(`${name}-spark`, format, data, { ...rows, columnTypes: "spark" });
    await addCase(`${name}-empty`, format, "", rows);
    await writeTables(`failed-${name}`, format, Buffer.concat([data, data, Buffer.from("#")]), rows);
  }
  // The examples, and the published formats if the corpus is at hand. Most of these sizes take several batches.
  for (const workload of workloadsMatching(process.env.WORKLOADS).filter(({ records }) => records)) {
    const { name, records, repeat, size } = workload;
    await addCase(name, await compileWorkload(workload), documentOf(workload, size / 4), { records, repeat });
  }
  for (let seed = firstSeed; seed <= lastSeed; seed++) {
    const { format, samples } = await compiledCase(seed);
    await addCase(`seed-${seed}`, format, samples[seed % samples.length].data, { records: "/root" });
  }
  writeFileSync(join(folder, "cases"), JSON.stringify(cases));
}

try {
  const python = installReaders();
  await writeCases();
  process.exitCode = spawnSync(python, [here("compare.py"), folder], { stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true });
}
