// Many small workloads, each of which leans on one feature: see README.md.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Option, program } from "commander";
import { rows } from "./matrix/rows/index.js";
import { checkoutSide, checksumsOf, convert, daffodilSide } from "./matrix/sides.js";
import { fileOf } from "./support/cache.js";
import { positive } from "./support/options.js";
import { failure, median, startTable } from "./support/table.js";
import { documentOf, workloads } from "./workloads/index.js";

const USUAL_WORKS = ["xml", "unparse-xml", "records", "ndjson"];
const WORKS = [...USUAL_WORKS, "json", "listeners", "unparse-records"];

const options = program
  .option("-w, --workload <regex>", "only these rows", ".*")
  .option("-k, --work <regex>", `these works, of ${WORKS.join(", ")}`, USUAL_WORKS.join("|"))
  .option("-q, --quick", "short warm-ups and few turns, for tuning")
  .option("--rounds <count>", "turns for each side (default: 5, or 3 when quick)", positive)
  .option("--cpu", "measure CPU time, for a busy machine")
  .option("--against <folder>", "take turns with another built checkout, in place of Daffodil")
  .option("--formats", "with --against, also run the workloads of run.js")
  .addOption(new Option("--save <file>", "add Daffodil's figures to this file").conflicts("against"))
  .addOption(
    new Option("--saved <file>", "compare with saved figures, and start no JVM").conflicts(["against", "save"]),
  )
  .option("--profile", "list the functions that take our time")
  .parse()
  .opts();

const matches = (filter, name) => new RegExp(`^(${filter})$`).test(name);
const chosen = [...rows, ...(options.formats ? workloads : [])].filter(({ name }) => matches(options.workload, name));
const works = WORKS.filter((work) => matches(options.work, work));
if (options.formats && !options.against) program.error("--formats needs --against.");
if (chosen.length === 0) program.error(`No row matches: ${rows.map(({ name }) => name).join(", ")}`);
if (works.length === 0) program.error("No work matches.");

/** In milliseconds, for each work of each row. `tour` is Daffodil's first visit to it, before any row is timed. */
const { tour, warmUp, jvmWarmUp, turn } = options.quick
  ? { tour: 50, warmUp: 250, jvmWarmUp: 500, turn: 40 }
  : { tour: 150, warmUp: 1200, jvmWarmUp: 600, turn: 40 };
const rounds = options.rounds ?? (options.quick ? 3 : 5);
const clock = options.cpu ? "cpu" : "wall";

const figuresFile = options.saved ?? options.save;
const saved = options.saved || existsSync(figuresFile ?? "") ? JSON.parse(readFileSync(figuresFile, "utf8")) : {};
const racesDaffodil = !options.against && !options.saved;
const ours = checkoutSide(fileURLToPath(new URL("..", import.meta.url)));
const theirs = racesDaffodil ? daffodilSide() : options.against && checkoutSide(resolve(options.against));

/** Has both sides take up a row. Gives its data and our XML of it. */
async function open(row) {
  await ours.open(row);
  await theirs?.open(row);
  const data = documentOf(row, row.size);
  const xml = await convert(ours, "xml", data);
  const [dataFile, xmlFile] = [data, xml].map((bytes) => fileOf(row.name, bytes));
  return { data, xml, fileFor: (work) => (work === "unparse-xml" ? xmlFile : dataFile) };
}

async function time({ child, wordFor }, work, input, span) {
  return Number(await child.ask("time", wordFor(work), input.fileFor(work), span, clock));
}

/** Throws unless both sides give the same infoset and write the same bytes. Gives the checksums of those. */
async function agreed(row, input) {
  const found = await checksumsOf(ours, row, input);
  const expected = theirs ? await checksumsOf(theirs, row, input) : saved[row.name]?.checksums;
  if (!expected) throw new Error("no figures are saved");
  for (const [what, checksum] of Object.entries(found)) {
    if (checksum !== expected[what]) throw new Error(`${what}: we give ${checksum}, and they ${expected[what]}`);
  }
  return found;
}

/** A side that is still gaining speed at the end of its warm-up gets up to as long again. */
async function warm(side, work, input) {
  const half = (side === theirs && racesDaffodil ? jvmWarmUp : warmUp) / 2;
  let before = await time(side, work, input, half);
  for (let part = 1; part < 6; part++) {
    const now = await time(side, work, input, part === 1 ? half : half / 2);
    if (now > 0.8 * before) return;
    before = now;
  }
}

/** The median speed in MB/s of our side, and of the other if it has the work. */
async function speedsOf(work, input) {
  const sides = theirs?.wordFor(work) ? [ours, theirs] : [ours];
  const times = sides.map(() => []);
  for (const side of sides) await warm(side, work, input);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) times[index].push(await time(side, work, input, turn));
  }
  return times.map((each) => input.data.length / median(each) / 1e3);
}

const figure = (number) => String(Number(number.toPrecision(2)));
const ratios = new Map(works.map((work) => [work, []]));
const profiles = [];

/** Gives the row's cells. */
async function race(row) {
  const input = await open(row);
  const checksums = await agreed(row, input);
  if (options.save) saved[row.name] = { checksums };
  const cells = [];
  for (const work of works) {
    const [speed, theirSpeed = saved[row.name]?.[work]] = await speedsOf(work, input);
    cells.push(figure(speed) + (theirSpeed ? ` (${figure(speed / theirSpeed)}×)` : ""));
    if (theirSpeed) ratios.get(work).push({ name: row.name, ratio: speed / theirSpeed });
    if (options.save) saved[row.name][work] = theirSpeed;
    if (options.profile) {
      const lines = JSON.parse(await ours.child.ask("profile", work, input.fileFor(work), 2 * warmUp));
      profiles.push([`\n${row.name}, ${work}:`, ...lines].join("\n"));
    }
  }
  if (options.save) writeFileSync(options.save, JSON.stringify(saved, undefined, 1));
  return cells;
}

/** Lets the JVM compile what every row needs. A row that fails here fails again in its race, which reports it. */
async function warmDaffodil(row) {
  const input = await open(row);
  for (const work of works.filter(theirs.wordFor)) await time(theirs, work, input, tour);
}

function floorOf(results) {
  const { name, ratio } = results.reduce((worst, result) => (result.ratio < worst.ratio ? result : worst));
  return `${figure(ratio)}× (${name})`;
}

function meanOf(results) {
  return `${figure(Math.exp(results.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / results.length))}×`;
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; medians of ${rounds} turns, ${clock} time.`,
);
console.log(`Our MB/s, and how many times as fast as ${options.against ?? "Daffodil"} that is.`);
if (racesDaffodil) for (const row of chosen) await warmDaffodil(row).catch(() => {});
const print = startTable("Row", ...works);
for (const row of chosen) print(row.name, ...(await race(row).catch((error) => [failure(error)])));
const summary = (cellOf) => [...ratios.values()].map((results) => (results.length > 0 ? cellOf(results) : ""));
print("**Floor**", ...summary(floorOf));
print("**Geometric mean**", ...summary(meanOf));
for (const profile of profiles) console.log(profile);
await Promise.all([ours.child.close(), theirs?.child.close()]);
