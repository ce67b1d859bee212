// Checks that ten times the input takes about ten times the CPU time. Arguments choose cases by a part of their name.
import { finished } from "node:stream/promises";
import { formatOf, many, separated, table } from "../test/diagnostics/formats.js";
import { appinfo, choice, complex, element, sequence, sized } from "../test/support/schemas.js";
import { checkLargeCases } from "./scaling/large.js";
import { startTable } from "./support/table.js";

/** Linear work gives 10, and quadratic work 100. Caches and the collector account for some of the way between. */
const MOST = 25;

const x = (n) => "x".repeat(n);
const string = element("r", "string");
const items = (separator, item) => complex("r", "", separated(separator, "", item));
const strings = (separator, attributes = "") => items(separator, element("s", "string", `${many} ${attributes}`));
const pattern = (source) => element("r", "string", `dfdl:lengthKind="pattern" dfdl:lengthPattern="${source}"`);
const scheme = (properties) =>
  appinfo(
    `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme ${properties} escapeEscapeCharacter="" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`,
  );
const escaped = (separator) =>
  scheme('escapeKind="escapeCharacter" escapeCharacter="/"') + strings(separator, 'dfdl:escapeSchemeRef="e"');
const branches = Array.from({ length: 8 }, (_, i) => element(`b${i}`, "int", `dfdl:initiator="${i}:"`));
const padded = 'dfdl:textTrimKind="padChar" dfdl:textStringJustification="center" dfdl:textStringPadCharacter="%SP;"';
const counting = element("i", "long", 'dfdl:inputValueCalc="{ fn:count(../../row) + ../../row[1]/n }"');
const measured = sequence(
  element(
    "n",
    "int",
    `${sized(12)} dfdl:textPadKind="padChar" dfdl:outputValueCalc="{ dfdl:valueLength(../a, 'bytes') }"`,
  ),
  complex("a", "", separated(",", "", element("s", "string", many))),
);
const [xml, json] = [{ infoset: "xml" }, { infoset: "json" }];
const gap = (n) => " ".repeat(n);

/** Name, schema, the input of a size, the smaller size, options. */
const parsing = [
  ["one long value", string, x, 1e6],
  ["one long value, to XML", string, (n) => "<é".repeat(n), 5e4, xml],
  ["one long value of escapes", escaped(","), (n) => "/,".repeat(n), 3e4],
  ["one long padded value", element("r", "string", padded), (n) => `${gap(n)}x${gap(n)}x${gap(n)}`, 2e5],
  ["one long number with leading zeros", element("r", "double"), (n) => `${"0".repeat(n)}1`, 1e5],
  ["a long array", table(), (n) => "name,12\n".repeat(n), 2e4],
  [
    "a long array that expressions reach",
    items(",", complex("row", many, sequence(element("n", "int"), counting))),
    (n) => `${"1,".repeat(n)}1`,
    1e4,
  ],
  ["many failed branches", items(",", complex("c", many, choice(...branches))), (n) => `${"7:1,".repeat(n)}7:1`, 1e4],
  ["many rejects", table(), (n) => "name,x\n".repeat(n), 300, { recover: true }],
  ["a long pattern match", pattern("[^;]*;"), (n) => `${x(n)};`, 5e5, { limits: { patternCharacters: 1e7 } }],
  ["whitespace in a delimiter", strings("%WSP*;,%WSP*;"), (n) => `a${gap(n)},${gap(n)}b`, 3e4],
  ["whitespace that is no delimiter", strings("%WSP*;,"), (n) => `a${gap(n)}b`, 1e4],
];

const unparsing = [
  ["one long value in XML", string, (n) => `<r>${"x&amp;".repeat(n)}</r>`, 3e4, xml],
  ["one long CDATA section", string, (n) => `<r><![CDATA[${x(n)}]]></r>`, 2e5, xml],
  ["one long value in JSON", string, (n) => `{"r":"${"x\\n".repeat(n)}"}`, 1e5, json],
  ["one long number in XML", element("r", "double"), (n) => `<r>${gap(n)}1.${"0".repeat(n)}1${gap(n)}</r>`, 5e4, xml],
  ["a long array in XML", strings(","), (n) => `<r>${"<s>x</s>".repeat(n)}</r>`, 1e4, xml],
  ["a long array in JSON", strings(","), (n) => `{"r":{"s":[${'"x",'.repeat(n)}"x"]}}`, 2e4, json],
  [
    "a long array behind its length",
    complex("r", "", measured),
    (n) => `<r><a>${"<s>x</s>".repeat(n)}</a></r>`,
    1e4,
    xml,
  ],
  ["whitespace to be escaped", escaped("%WSP*;,"), (n) => `<r><s>a${gap(n)}b</s></r>`, 1e4, xml],
];

async function milliseconds(create, bytes, chunkSize) {
  const before = process.cpuUsage();
  const stream = create().on("reject", () => {});
  const done = finished(stream.resume());
  for (let at = 0; at < bytes.length; at += chunkSize) {
    if (!stream.write(bytes.subarray(at, at + chunkSize)))
      await Promise.race([done, new Promise((go) => stream.once("drain", go))]);
  }
  stream.end();
  await done;
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const wanted = process.argv.slice(2);
const isWanted = (name) => wanted.length === 0 || wanted.some((part) => name.includes(part));
const row = startTable("Case", "Chunk", "Bytes", "ms", "ms for 10 times", "Ratio");
for (const [method, cases] of Object.entries({ createParser: parsing, createUnparser: unparsing })) {
  for (const [name, schema, input, size, options] of cases) {
    if (!isWanted(name)) continue;
    const format = await formatOf(schema, 'lengthKind="delimited" encoding="UTF-8"');
    const create = () => format[method](options);
    const bytewise = Math.ceil((size * 5000) / input(size).length);
    for (const [chunkSize, n] of [
      [65_536, size],
      [1, bytewise],
    ]) {
      const [small, large] = [Buffer.from(input(n)), Buffer.from(input(10 * n))];
      await milliseconds(create, small, chunkSize);
      // The first runs also count the time that V8's threads take to optimise the code.
      let long = Infinity;
      for (let run = 0; run < 5; run++) long = Math.min(long, await milliseconds(create, large, chunkSize));
      // The mean of ten runs, which between them leave as much garbage as the large one.
      let short = 0;
      for (let run = 0; run < 10; run++) short += (await milliseconds(create, small, chunkSize)) / 10;
      const ratio = long / short;
      if (ratio > MOST) process.exitCode = 1;
      row(
        name,
        chunkSize,
        small.length,
        short.toFixed(1),
        long.toFixed(1),
        ratio.toFixed(1) + (ratio > MOST ? " SUPERLINEAR" : ""),
      );
    }
  }
}
await checkLargeCases(isWanted);
