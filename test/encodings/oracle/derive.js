// Writes the EBCDIC tables of lib/encodings/, and the digests that the tests hold them to, from ICU's converters.
// Usage: node test/encodings/oracle/derive.js CLASS_PATH, with the jars of icu4j and icu4j-charset 78.3 on that path.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { inCheckout } from "../../support/project.js";
import { digestOf } from "./digest.js";

const singleBytePages = [290, 420, 424, 838, 870, 875, 1025, 1026, 1160];
/** The pages of each group have the same double-byte codes. */
const mixedPages = [[930, 939], [933], [935], [937], [1364], [1388], [1390, 1399]];
const heading = "// Written by test/encodings/oracle/derive.js from IBM's mappings, as ICU has them. See NOTICE.\n";

function askIcu(classPath, ccsids) {
  const args = ["-cp", classPath, inCheckout("test/encodings/oracle/Codes.java"), ...ccsids];
  const lines = execFileSync("java", args, { encoding: "utf8", maxBuffer: 2 ** 26 }).split("\n");
  const pages = new Map(ccsids.map((ccsid) => [ccsid, []]));
  for (const [ccsid, bytes, utf16, written] of lines.slice(0, -1).map((line) => line.split(" "))) {
    const text = Buffer.from(utf16, "hex").swap16().toString("utf16le");
    const code = parseInt(bytes.length === 2 ? bytes : bytes.slice(2, 6), 16);
    pages.get(Number(ccsid)).push({ bytes, text, written, code });
  }
  return pages;
}

/** Escapes what an editor would hide, combine or reorder. */
const quoted = (text) =>
  JSON.stringify(text).replace(
    /[\p{Cc}\p{Cf}\p{M}\p{Script_Extensions=Arabic}\p{Script=Hebrew}\ufffd]|(?! )\p{Z}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
const list = (strings) => `[\n${strings.map(quoted).join(",\n")}]`;
const readOnly = (codes) =>
  `[${codes.filter(({ bytes, written }) => bytes !== written).map(({ code }) => `0x${code.toString(16)}`)}]`;

function rowsOf(codes) {
  const characters = Array(256).fill("\ufffd");
  for (const { code, text } of codes) if (code < 0x100) characters[code] = text;
  return list(Array.from({ length: 12 }, (_, row) => characters.slice(0x40 + row * 16, 0x50 + row * 16).join("")));
}

/** Splits a list wherever an item does not go on from the one before. */
function stretches(items, follows) {
  const all = [];
  items.forEach((item, at) => (at > 0 && follows(items[at - 1], item) ? all.at(-1).push(item) : all.push([item])));
  return all;
}

/** In the notation of `MixedTable.doubleByte`. */
function doubleByteLines(codes) {
  const pointOf = ({ text }) => ([...text].length === 1 ? text.codePointAt(0) : NaN);
  const spelt = (entry) => (Number.isNaN(pointOf(entry)) ? `(${entry.text})` : entry.text);
  const range = (run) => (run.length > 3 ? `${run[0].text}-${run.at(-1).text}` : run.map(spelt).join(""));
  const doubles = codes.filter(({ code }) => code > 0xff);
  return stretches(doubles, (a, b) => b.code === a.code + 1).map((line) => {
    const runs = stretches(line, (a, b) => pointOf(b) === pointOf(a) + 1);
    return `${line[0].code.toString(16)} ${runs.map(range).join("")}`;
  });
}

async function write(name, text) {
  const filepath = inCheckout(name);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

const pages = askIcu(process.argv[2], [...singleBytePages, ...mixedPages.flat()]);

const entries = singleBytePages.map((ccsid) => {
  const codes = pages.get(ccsid);
  return `${ccsid}: { rows: ${rowsOf(codes)}, readOnly: ${readOnly(codes)} }`;
});
await write("lib/encodings/ebcdic-tables.ts", `${heading}export const nationalPages = {\n${entries}};`);

for (const group of mixedPages) {
  const [lines, ...others] = group.map((ccsid) => list(doubleByteLines(pages.get(ccsid))));
  if (others.some((other) => other !== lines)) throw new Error(`The double-byte codes of ${group} differ`);
  const singleByte = group.map((ccsid) => `${ccsid}: ${rowsOf(pages.get(ccsid))}`);
  const table = `{\nsingleByte: {\n${singleByte}}, readOnly: ${readOnly(pages.get(group[0]))}, doubleByte: ${lines} }`;
  await write(`lib/encodings/mixed-tables/ibm${group[0]}.cts`, `${heading}export = ${table};`);
}

const digests = [...pages].map(([ccsid, codes]) => [ccsid, { codes: codes.length, sha256: digestOf(codes) }]);
await write("test/encodings/oracle/digests.json", JSON.stringify(Object.fromEntries(digests)));
