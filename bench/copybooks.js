// Checks `dfdl copybook` against GnuCOBOL on generated copybooks: offsets, sizes, values and the bytes written back.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { program } from "commander";
import { Decimal } from "decimal.js";
import { compile, copybookToSchema } from "../dist/index.js";
import { generateCopybook } from "./copybooks/generate.js";
import { askGnuCobol, gnuCobolOptions, isFilled } from "./copybooks/gnucobol.js";
import { Random } from "./support/random.js";
import { startTable } from "./support/table.js";

const BATCH = 100;

function misplaced(items, places, fields) {
  return items.flatMap(({ name }, at) => {
    const { offset, size } = fields.find((field) => field.name === name);
    const theirs = places[at];
    if (offset === theirs.offset && size === theirs.size) return [];
    return `${name} has ${size} bytes at ${offset}, and in GnuCOBOL ${theirs.size} at ${theirs.offset}`;
  });
}

function misread(items, record) {
  return items.filter(isFilled).flatMap(({ name, path, value, text }) => {
    const found = path.slice(1).reduce((group, step) => [group[step]].flat()[0], record);
    const isSame = text === undefined ? new Decimal(value).eq(String(found)) : found === text;
    return isSame ? [] : `${name} is ${found}, and was given ${value ?? text}`;
  });
}

async function faultsOf({ text, items }, { places, data }) {
  const { schema, fields } = await copybookToSchema({ text }, gnuCobolOptions);
  const layout = misplaced(items, places, fields);
  if (layout.length > 0) return { layout };
  try {
    const format = await compile({ text: schema });
    const infoset = format.parse(data);
    const values = [...format.warnings.map(({ message }) => message), ...misread(items, infoset.file.record[0])];
    const written = Buffer.from(format.unparse(infoset));
    const at = data.findIndex((byte, index) => written[index] !== byte);
    return { values, bytes: written.equals(data) ? [] : [`byte ${at} is ${written[at]}, and was ${data[at]}`] };
  } catch (error) {
    return { values: [error.message] };
  }
}

const { count, seed } = program
  .option("--count <copybooks>", "how many", Number, 500)
  .option("--seed <seed>", "another seed gives other copybooks", Number, 1)
  .parse()
  .opts();
const random = new Random(seed);
const copybooks = Array.from({ length: count }, (_, at) => generateCopybook(random, `R${at}`));
const folder = mkdtempSync(join(tmpdir(), "copybooks-"));
const failed = { layout: 0, values: 0, bytes: 0 };
try {
  for (let start = 0; start < count; start += BATCH) {
    const batch = copybooks.slice(start, start + BATCH);
    for (const [at, answer] of askGnuCobol(batch, folder).entries()) {
      for (const [kind, faults] of Object.entries(await faultsOf(batch[at], answer))) {
        if (faults.length === 0) continue;
        failed[kind]++;
        process.exitCode = 1;
        console.log(`${batch[at].text}FAILED: ${faults.join("\n        ")}\n`);
      }
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
const row = startTable("Copybooks", "Items", "Other layout", "Other values", "Other bytes written");
row(count, copybooks.flatMap(({ items }) => items).length, ...Object.values(failed));
