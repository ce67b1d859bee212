import { finished } from "node:stream/promises";
import { gzipSync } from "node:zlib";
import t from "tap";
import { defaultLimits, defaultSchemaLimits } from "../dist/diagnostics/limits.js";
import { compile } from "../dist/index.js";
import { binary, formatOf, many, separated } from "./diagnostics/formats.js";
import { dfdl } from "./support/command.js";
import { choice, complex, element, schemaOf, sequence, sized } from "./support/schemas.js";
import { failure } from "./support/streams.js";

/** Gives the output, or the error. */
async function run(stream, input, size = Infinity) {
  const items = [];
  stream.on("data", (item) => items.push(item));
  if (Array.isArray(input)) input.forEach((item) => stream.write(item));
  else for (let at = 0; at < input.length; at += size) stream.write(Buffer.from(input.slice(at, at + size)));
  return (await failure(finished(stream.end()))) ?? items;
}

const root = (...terms) => complex("r", "", sequence(...terms));
const counted = (count) =>
  `minOccurs="0" maxOccurs="unbounded" dfdl:occursCountKind="expression" dfdl:occursCount="{ ${count} }"`;
const bytes = (length) => element("s", "hexBinary", sized(length));
const string = element("s", "string");
const lastFails = (first) =>
  complex("r", "", choice(complex("a", "", sequence(first, element("n", "int", sized(1)))), element("b", "string")));
const gzipSchema = schemaOf(
  complex(
    "r",
    'dfdl:lengthKind="implicit" xmlns:gz="urn:org.apache.daffodil.layers.gzip"',
    `<xs:sequence dfdlx:layer="gz:gzip">${string}</xs:sequence>`,
  ),
).replace(
  "<xs:include",
  '<xs:import namespace="urn:org.apache.daffodil.layers.gzip" schemaLocation="/org/apache/daffodil/layers/xsd/gzipLayer.dfdl.xsd"/>$&',
);
const prefixed = (type) =>
  root(element("n", "unsignedByte"), element("v", type, `${sized("{ ../n }")} dfdl:binaryDecimalVirtualPoint="0"`));
const x = (count) => "x".repeat(count);
const nines = (count) => "9".repeat(count);

/** The limit, what is tried, the least value of the limit that lets it through, the schema, the data. */
const parsing = [
  ["backtrackBytes", "a choice", 40, lastFails(element("s", "string", sized(40))), x(50)],
  ["heldElements", "a choice", 41, lastFails(element("s", "string", `${sized(1)} ${counted(40)}`)), x(50)],
  ["valueBytes", "delimited text", 40, element("r", "string", 'dfdl:terminator=";"'), `${x(40)};`],
  ["valueBytes", "text up to the end", 40, element("r", "string"), x(40)],
  ["valueBytes", "an explicit length", 600, root(bytes(600)), x(600)],
  [
    "valueBytes",
    "a count of characters",
    40,
    element("r", "string", `${sized(20)} dfdl:encoding="UTF-8" dfdl:lengthUnits="characters"`),
    Buffer.from("é".repeat(20)),
  ],
  [
    "patternCharacters",
    "a length",
    100,
    root(element("p", "string", 'dfdl:lengthKind="pattern" dfdl:lengthPattern="x*;"'), string),
    `${x(99)};xx`,
  ],
  ["numberDigits", "an integer", 40, element("r", "integer", 'dfdl:textNumberPattern="0"'), nines(40)],
  ["numberDigits", "an exponent", 40, element("r", "decimal"), "1E39"],
  ["numberDigits", "a binary integer", 48, schemaOf(prefixed("integer"), binary), Buffer.alloc(21, 20)],
  ["numberDigits", "a binary decimal", 48, schemaOf(prefixed("decimal"), binary), Buffer.alloc(21, 20)],
  ["emptyOccurrences", "a counted array", 40, root(element("s", "string", `${sized(0)} ${counted(40)}`)), ""],
  ["decompressedBytes", "gzip", 400, gzipSchema, gzipSync(x(400))],
];

const measured = root(
  element(
    "n",
    "int",
    `${sized(4)} dfdl:textNumberPattern="0000" dfdl:outputValueCalc="{ dfdl:valueLength(../a, 'bytes') }"`,
  ),
  complex("a", "", sequence(element("s", "string", `${sized(10)} ${many}`))),
);
const nested = root(complex("a", "", sequence(string)));

/** The same, with the form of the infoset. */
const unparsing = [
  ["valueBytes", undefined, 200, schemaOf(prefixed("hexBinary"), binary), [{ r: { n: 200, v: "41" } }]],
  ["numberDigits", undefined, 46, schemaOf(prefixed("integer"), binary), [{ r: { n: 20, v: 1n } }]],
  ["valueBytes", "xml", 20, element("r", "string"), `<r>${x(40)}</r>`],
  ["valueBytes", "json", 20, element("r", "string"), `{"r":"${x(40)}"}`],
  ["numberDigits", "xml", 40, element("r", "integer"), `<r>-${nines(40)}</r>`],
  ["numberDigits", "json", 40, element("r", "decimal"), '{"r":1e39}'],
  ["numberDigits", undefined, 20_000, element("r", "integer"), [{ r: BigInt(nines(20_000)) }]],
  ["infosetDepth", "xml", 3, nested, "<r><a><s>x</s></a></r>"],
  ["infosetDepth", "json", 3, nested, '{"r":{"a":{"s":"x"}}}'],
  ["infosetDepth", undefined, 3, nested, [{ r: { a: { s: "x" } } }]],
  ["unparseBufferBytes", "xml", 404, measured, `<r><a>${`<s>${x(10)}</s>`.repeat(40)}</a></r>`],
];

const compiled = (schema, options) =>
  compile({ text: schema.startsWith("<xs:schema") ? schema : schemaOf(schema) }, options);

async function straddle(t, create, name, least, input) {
  for (const size of [Infinity, 7, 1]) {
    t.type(await run(create({ [name]: least }), input, size), Array, `at the limit, in chunks of ${size}`);
    const refusal = { name: "LimitError", code: "LIMIT_EXCEEDED", detail: new RegExp(name) };
    t.match(await run(create({ [name]: least - 1 }), input, size), refusal, `over it, in chunks of ${size}`);
  }
}

for (const [name, subject, least, schema, data] of parsing) {
  t.test(`${name}, parsing ${subject}`, async (t) => {
    const format = await compiled(schema);
    await straddle(t, (limits) => format.createParser({ limits }), name, least, data);
  });
}

for (const [name, infoset, least, schema, input] of unparsing) {
  t.test(`${name}, unparsing ${infoset ?? "objects"}`, async (t) => {
    const format = await compiled(schema);
    await straddle(t, (limits) => format.createUnparser({ infoset, limits }), name, least, input);
  });
}

t.test("rowBytes, writing a table", async (t) => {
  const format = await compiled(root(string));
  await straddle(t, (limits) => format.createParser({ records: "/r", infoset: "csv", limits }), "rowBytes", 40, x(40));
});

const compiling = { schemaDepth: 2, schemaComponents: 4, schemaTerms: 2 };

t.test("the limits of a schema", async (t) => {
  for (const [name, least] of Object.entries(compiling)) {
    await t.resolves(compiled(nested, { limits: { [name]: least } }), name);
    const refusal = { name: "LimitError", code: "LIMIT_EXCEEDED", detail: new RegExp(name) };
    await t.rejects(compiled(nested, { limits: { [name]: least - 1 } }), refusal, name);
  }
  await t.rejects(compiled(nested, { limits: { depth: 1 } }), /no limit "depth".*schemaDepth/);
});

t.test("every limit is tried above", async (t) => {
  const tried = new Set([...parsing, ...unparsing].map(([name]) => name).concat(Object.keys(compiling), "rowBytes"));
  t.strictSame([...tried].sort(), Object.keys({ ...defaultLimits, ...defaultSchemaLimits }).sort());
});

t.test("--limit takes both kinds", async (t) => {
  const cwd = t.testdir({ "s.xsd": schemaOf(nested), data: "x" });
  const parse = (limit) => dfdl(cwd, `parse -s s.xsd -I ndjson --limit valueBytes=1 --limit ${limit} data`);
  t.has(await parse("schemaDepth=2"), { stdout: '{"r":{"a":{"s":"x"}}}\n', stderr: "" });
  t.match((await parse("schemaDepth=1")).stderr, /limit error: .*schemaDepth/);
});

t.test("a length or count of 2^32 in 20 bytes fails, and allocates nothing", async (t) => {
  const length = sized("{ ../n }");
  const data = Buffer.from(`0000000100000000${"41".repeat(12)}`, "hex");
  const claims = [
    ...["hexBinary", "string", "integer"].map((type) => element("v", type, length)),
    element("v", "string", `${length} dfdl:encoding="UTF-8" dfdl:lengthUnits="characters"`),
    complex("v", length, sequence(element("b", "byte"))),
    element("v", "byte", counted("../n")),
    complex("v", counted("../n"), sequence(element("a", "short"), element("b", "short"))),
  ];
  for (const claim of claims) {
    const format = await formatOf(root(element("n", "unsignedLong"), claim), binary);
    const before = process.memoryUsage().arrayBuffers;
    t.throws(() => format.parse(data), { name: "ParseError", code: "UNEXPECTED_END" }, claim);
    t.match(await run(format.createParser(), data, 1), { code: "UNEXPECTED_END" });
    t.ok(process.memoryUsage().arrayBuffers - before < 2 ** 20);
  }
});

t.test("so does such a length in an infoset", async (t) => {
  const packed = 'dfdl:binaryNumberRep="bcd"';
  for (const [type, more = ""] of [["hexBinary"], ["string"], ["integer"], ["integer", packed]]) {
    const format = await formatOf(
      root(element("n", "long"), element("v", type, `${sized("{ ../n }")} ${more}`)),
      binary,
    );
    t.throws(() => format.unparse({ r: { n: 2n ** 32n, v: "41" } }), { name: "LimitError", detail: /valueBytes/ });
    const constant = await formatOf(root(element("v", type, `${sized(2 ** 32)} ${more}`)), binary);
    t.throws(
      () => constant.unparse({ r: { v: "41" } }),
      { name: "LimitError", detail: /valueBytes/ },
      "or in a schema",
    );
  }
});

t.test("the line of an unparse error does not depend on how much of the infoset has come", async (t) => {
  const format = await formatOf(root(complex("a", sized(1), sequence(string)), element("t", "string")));
  const infoset = "<r>\n<a>\n<s>long</s>\n</a>\n<t/>\n</r>";
  for (const size of [Infinity, 1])
    t.has(await run(format.createUnparser({ infoset: "xml" }), infoset, size), { path: "/r/a", infosetLine: 4 });
});

t.test("a comment in an infoset may have any length", async (t) => {
  const unparser = (await formatOf(element("r", "string"))).createUnparser({ infoset: "xml" });
  t.equal((await run(unparser, `<!--${"a-b ".repeat(50_000)}--><r>x</r>`, 1001)).join(""), "x");
});

t.test("a DOCTYPE's entities are never expanded", async (t) => {
  const doctype = '<!DOCTYPE r [<!ENTITY a "text"><!ENTITY b "&a;&a;">]>';
  const refusal = { detail: "a DOCTYPE is not allowed" };
  await t.rejects(compile({ text: doctype + schemaOf(element("&b;", "string")) }), refusal);
  const format = await formatOf(element("r", "string"));
  for (const size of [Infinity, 1])
    t.match(await run(format.createUnparser({ infoset: "xml" }), `${doctype}<r>&b;</r>`, size), refusal);
});

t.test("names that JavaScript objects have are plain data", async (t) => {
  const leaves = [
    element("constructor", "string"),
    element("__proto__", "string"),
    element("toString", "string", 'minOccurs="0"'),
  ];
  const calculated = element("valueOf", "string", 'dfdl:inputValueCalc="{ ../__proto__ }"');
  const rows = complex("__proto__", many, separated(",", "", ...leaves, calculated));
  const format = await formatOf(complex("__proto__", "", separated(";", "", rows)));
  const data = "a,b;c,d,e";
  const records =
    '{"constructor":"a","__proto__":"b","valueOf":"b"},{"constructor":"c","__proto__":"d","toString":"e","valueOf":"d"}';
  const json = `{"__proto__":{"__proto__":[${records}]}}`;
  t.equal(JSON.stringify(format.parse(Buffer.from(data))), json);
  t.equal(String(Buffer.from(format.unparse(JSON.parse(json)))), data);
  const path = "/__proto__/__proto__";
  t.equal(JSON.stringify(await run(format.createParser({ records: path }), data)), `[${records}]`);
  t.equal((await run(format.createParser({ infoset: "ndjson" }), data)).join(""), `${json}\n`);
  const forms = [{}, { infoset: "xml" }, { infoset: "json" }, { records: path }, { records: path, infoset: "ndjson" }];
  for (const form of forms) {
    const infoset = await run(format.createParser(form), data);
    t.equal(String(Buffer.concat(await run(format.createUnparser(form), infoset))), data, JSON.stringify(form));
  }
  t.strictSame(Object.keys(Object.prototype), []);
});

t.test("an object that cannot be made a string is refused like any other", async (t) => {
  const format = await formatOf(nested);
  const bare = Object.create(null);
  const start = (name) => ({ type: "startElement", element: { name } });
  const inputs = [
    [start("r"), { type: "endElement", element: { name: bare } }],
    [start("r"), { type: "value", value: bare }],
    [{ type: "startElement", element: { name: "q", namespace: bare } }, { type: "endElement" }],
    [{ r: { a: { s: bare } } }],
    [{ r: { a: { s: { constructor: null } } } }],
  ];
  for (const input of inputs) t.match(await run(format.createUnparser(), input), { name: "UnparseError" });
});

t.test("a long run of whitespace ends a value only where the whole delimiter follows", async (t) => {
  for (const [encoding, as] of [
    ["ASCII", "latin1"],
    ["UTF-16LE", "utf16le"],
  ]) {
    const body = complex("r", "", separated("%WSP*;,%WSP*;! %HT;", "", element("s", "string", many)));
    const format = await formatOf(body, `lengthKind="delimited" encoding="${encoding}"`);
    const gap = " ".repeat(700);
    const values = [`a${gap},${gap}b`, `c${gap}x`, `${gap}d`, "e"];
    const data = Buffer.from(`${values[0]}${gap},${gap}!${values[1]}\t${values[2]},!e`, as);
    for (const size of [Infinity, 33, 1])
      t.strictSame(await run(format.createParser({ records: "/r/s" }), data, size), values);
  }
});
