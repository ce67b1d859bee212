// Each set of the corpus's copybooks must give its expected values, and come back byte for byte.
//   node test/corpus/copybooks.js
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Decimal } from "decimal.js";
import { compile } from "../../dist/index.js";
import { convertSet, folder, sets } from "./copybook-sets.js";

/** The columns that the tool which wrote the expected values adds. */
const addedColumn = /^(File_Id|Record_Id|Record_Byte_Length|Seg_Id\d)$/;

/** Documents one after another, with numbers as `{ number: digits }`, since `JSON.parse` would round them. */
function readExpected(file) {
  const exact = readFileSync(file, "utf8").replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.Ee+-]*)/g, (found, number) =>
    number ? `{"number":"${number}"}` : found,
  );
  return JSON.parse(`[${exact.replace(/\}\s*\n\{/g, "},{")}]`).flat();
}

function isSameValue(expected, actual) {
  if (typeof expected === "string") return expected === String(actual).replace(/^[\0 ]+|[\0 ]+$/g, "");
  if (actual === null) return false;
  const isFloat = typeof actual === "number" && !Number.isInteger(actual);
  return new Decimal(expected.number).eq(String(actual)) || (isFloat && Math.fround(expected.number) === actual);
}

/** The names of the fields that differ. The expected values may hold every layout of a REDEFINES, and omit nils. */
function differences(expected, actual, name, layouts) {
  if (Array.isArray(expected)) {
    if (expected.length !== actual.length) return [name];
    return expected.flatMap((each, at) => differences(each, actual[at], name, layouts));
  }
  if (typeof expected === "string" || "number" in expected) return isSameValue(expected, actual) ? [] : [name];
  const wanted = Object.entries(expected).filter(([key]) => !addedColumn.test(key));
  const keys = wanted.map(([key]) => key.replaceAll("_", "-"));
  const extra = Object.keys(actual).filter((key) => !keys.includes(key) && !/^FILLER|-INVALID$/.test(key));
  const wrong = wanted.flatMap(([, value], at) => {
    if (keys[at] in actual) return differences(value, actual[keys[at]], keys[at], layouts);
    return layouts.has(keys[at]) ? [] : [keys[at]];
  });
  return [...extra.filter((key) => actual[key] !== null), ...wrong];
}

function wrongValues(set, records, fields) {
  const layouts = new Set(
    fields.flatMap(({ name, clauses }) => {
      const redefined = /REDEFINES (\S+)/.exec(clauses)?.[1];
      return redefined ? [name, redefined] : [];
    }),
  );
  const expected = readExpected(join(folder, set, "expected.json")).map((record) => record.RECORD ?? record);
  const wrong = expected.flatMap((record, at) => {
    const candidates = sets[set].inAnyOrder ? records : [records[record.Record_Id?.number ?? at]];
    const found = candidates.map((candidate) => differences(record, candidate, "record", layouts));
    return found.reduce((fewest, each) => (each.length < fewest.length ? each : fewest));
  });
  return { compared: expected.length, wrong };
}

/** The fields in which bytes differ. Only a file of fixed-length records can say which those are. */
function changedFields(data, written, { fields, recordLength }) {
  if (data.length !== written.length) return ["the length of the file"];
  const changed = [...data.keys()].filter((at) => data[at] !== written[at]);
  return changed.map((at) => fields.findLast(({ offset }) => offset <= at % recordLength).name);
}

function agrees(what, found, known = {}) {
  const names = new Set(found);
  for (const name of names) console.log(`  ${known[name] ? "known" : "FAILED"}: ${name} ${what}. ${known[name] ?? ""}`);
  const stale = Object.keys(known).filter((name) => !names.has(name));
  for (const name of stale) console.log(`  FAILED: it is no longer so that ${name} ${what}`);
  return stale.length === 0 && [...names].every((name) => name in known);
}

async function passes(set) {
  const conversion = await convertSet(set);
  const format = await compile({ text: conversion.schema });
  const data = readFileSync(join(folder, set, "data.bin"));
  const infoset = format.parse(data);
  const { compared, wrong } = wrongValues(set, infoset.file.record, conversion.fields);
  console.log(`${set}: ${infoset.file.record.length} records, ${compared} with expected values`);
  const warnings = [...conversion.warnings, ...format.warnings].map(({ message }) => message);
  return [
    agrees("is a warning", warnings),
    agrees("has another value", wrong, sets[set].otherValues),
    agrees("does not come back", changedFields(data, format.unparse(infoset), conversion), sets[set].otherBytes),
  ].every(Boolean);
}

const found = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
let passed = 0;
for (const { name } of found) passed += await passes(name).catch((error) => (console.log(`${name}: ${error}`), 0));
console.log(`${passed} of ${found.length} sets pass`);
if (passed === 0 || passed < found.length) process.exitCode = 1;
