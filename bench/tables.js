// Arrow beside `records`, and Parquet beside records handed to the same library as objects: see README.md.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { program } from "commander";
import { ByteWriter, ParquetWriter } from "hyparquet-writer";
import { schemaOf } from "../dist/infoset/tables/parquet/schema.js";
import { positive } from "./support/options.js";
import { median, startTable } from "./support/table.js";
import { compileAnew, documentOf, workloadsMatching } from "./workloads/index.js";

const options = program
  .option("-w, --workload <regex>", "only these workloads", "feed|ebcdic")
  .option("--megabytes <size>", "the input of one pass", positive, 20)
  .option("--rounds <count>", "timed passes of each contender, in turns", positive, 5)
  .parse()
  .opts();

const CHUNK = 2 ** 16;
const ROWS_IN_GROUP = 2 ** 14;

/** Parses the data, and calls `take` with each thing that the parser gives. */
function parse(format, parserOptions, data, take) {
  function* chunks() {
    for (let at = 0; at < data.length; at += CHUNK) yield data.subarray(at, at + CHUNK);
  }
  return pipeline(Readable.from(chunks()), format.createParser(parserOptions).on("data", take));
}

/** Makes a record's value what the library takes for its column. Undefined where it takes it as it is. */
function converterOf(column) {
  if (column.type === "date") return (text) => new Date(text);
  if (column.type === "decimal") {
    return (text) => {
      const [whole, fraction = ""] = text.split(".");
      return BigInt(whole + fraction.padEnd(column.scale, "0"));
    };
  }
  if (column.type === "list") {
    const convert = converterOf(column.item);
    return convert && ((items) => items.map(convert));
  }
  const members = (column.columns ?? []).map((each) => [each.name, converterOf(each)]).filter(([, convert]) => convert);
  if (members.length === 0) return undefined;
  return (object) => {
    for (const [name, convert] of members) object[name] &&= convert(object[name]);
    return object;
  };
}

async function parquetFromObjects(format, parserOptions, data) {
  const columns = format.columns(parserOptions);
  const convert = converterOf({ columns }) ?? ((record) => record);
  const writer = new ByteWriter();
  // Our own files have no statistics or dictionaries, so the library is spared them too.
  const parquet = new ParquetWriter({ writer, schema: schemaOf(columns).schema, statistics: false });
  let rows = [];
  const flush = () => {
    const columnData = columns.map(({ name }) => ({ name, data: rows.map((row) => row[name]), encoding: "PLAIN" }));
    parquet.write({ columnData, rowGroupSize: ROWS_IN_GROUP });
    rows = [];
  };
  await parse(format, parserOptions, data, (record) => rows.push(convert(record)) === ROWS_IN_GROUP && flush());
  flush();
  parquet.finish();
}

const inForm = (infoset) => (format, parserOptions, data) =>
  parse(format, { ...parserOptions, infoset }, data, () => {});

const contenders = {
  records: inForm(undefined),
  arrow: inForm("arrow"),
  "objects to Parquet": parquetFromObjects,
  parquet: inForm("parquet"),
  csv: inForm("csv"),
};

const goals = { arrow: ["records", 0.5], parquet: ["objects to Parquet", 2] };

async function cpuSeconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const row = startTable("Workload", "Output", "MB per CPU second", "Ratio", "Goal");
for (const workload of workloadsMatching(options.workload)) {
  // Each has code of its own. V8 would otherwise learn from one contender that records live long, and slow another.
  const formats = {};
  for (const name of Object.keys(contenders)) formats[name] = await compileAnew(workload);
  const data = documentOf(workload, options.megabytes * 1e6);
  const parserOptions = { records: workload.records, repeat: workload.repeat };
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= options.rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const seconds = await cpuSeconds(() => run(formats[name], parserOptions, data));
      // The first round warms up.
      if (round > 0) times[name].push(seconds);
    }
  }
  const speedOf = (name) => data.length / 1e6 / median(times[name]);
  for (const name of Object.keys(contenders)) {
    const [other, least] = goals[name] ?? [];
    const ratio = other && speedOf(name) / speedOf(other);
    const verdict = other
      ? [`${ratio.toFixed(2)} of ${other}`, `${least}: ${ratio >= least ? "met" : "MISSED"}`]
      : ["", ""];
    row(workload.name, name, speedOf(name).toFixed(1), ...verdict);
  }
}
