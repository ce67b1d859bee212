// Model groups with many terms, and infosets in which much waits.
import t from "tap";
import { element } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";
import { binary, bytesThrough, choice, complex, formatOf, many, sequence, textOf } from "./formats.js";

const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const computed = (name, expression, properties) =>
  element(name, "int", { outputValueCalc: `{ ${expression} }`, textNumberPattern: "0", ...properties });
const lengthOf = (name, path) => computed(name, `dfdl:valueLength(${path}, 'bytes')`, { terminator: ":" });
const word = element("word", "string", { terminator: ";" });
const wordOf = (n) => "w".repeat((n * 7) % 13);

/** The text that XML unparses to, which must be the same when no element is whole in the queue. */
async function fromXml(format, xml) {
  const run = async (size) =>
    String(await bytesThrough(format.createUnparser({ infoset: "xml" }), chunksOf(Buffer.from(xml), size)));
  const [whole, cut] = [await run(2 ** 20), await run(3)];
  return whole === cut ? whole : { whole, cut };
}

t.test("a long row of optional fields keeps the places that its policy asks for", async (t) => {
  const fields = several(100, (n) => element(`f${n}`, "string", { minOccurs: 0, occursCountKind: "implicit" }));
  const expected = {
    never: (cells) => cells.join(),
    trailingEmpty: (cells) => cells.join().replace(/,+$/, ""),
    anyEmpty: (cells) => cells.filter(Boolean).join(),
  };
  for (const [separatorSuppressionPolicy, rowOf] of Object.entries(expected)) {
    const row = sequence({ separator: ",", separatorSuppressionPolicy }, element("key", "string"), ...fields);
    const format = await formatOf(sequence({}, complex("row", { terminator: "!" }, row)));
    for (const present of [[], [0], [22], [23, 24], [5, 70], [99]]) {
      const xml = `<r><row><key>k</key>${present.map((n) => `<f${n}>${n}</f${n}>`).join("")}</row></r>`;
      const cells = ["k", ...several(100, (n) => (present.includes(n) ? String(n) : ""))];
      t.equal(await fromXml(format, xml), `${rowOf(cells)}!`, `${separatorSuppressionPolicy} ${present}`);
    }
    await t.rejects(fromXml(format, "<r><row><key/><f70/><f5/></row></r>"), { code: "UNEXPECTED_ELEMENT" });
  }
});

t.test("expressions reach across a long sequence", async (t) => {
  const fields = several(60, (n) => element(`f${n}`, "string", { minOccurs: 0, terminator: ";" }));
  const flag = computed("flag", "fn:count(../f40) + fn:count(../f59)", { terminator: ":" });
  const format = await formatOf(sequence({}, flag, ...fields));
  t.equal(await fromXml(format, "<r><f1>a</f1></r>"), "0:a;");
  t.equal(await fromXml(format, "<r><f40>a</f40><f59>b</f59></r>"), "2:a;b;");
});

t.test("a large choice finds its branch by name and namespace", async (t) => {
  const branch = (n) => element(`b${n}`, "string", { initiator: `${n}=` });
  const again = sequence({ initiator: "again" }, element("first", "string"), branch(7));
  const format = await formatOf(choice({}, ...several(40, branch), again));
  t.equal(await fromXml(format, "<r><b39>x</b39></r>"), "39=x");
  t.equal(textOf(format, { b7: "x" }), "7=x");
  t.equal(await fromXml(format, "<r><first>f</first><b7>x</b7></r>"), "againf7=x");
  await t.rejects(fromXml(format, '<r><b7 xmlns="urn:other">x</b7></r>'), { code: "MISSING_ELEMENT" });
  await t.rejects(fromXml(format, "<r><b40>x</b40></r>"), { code: "MISSING_ELEMENT", message: /b0/ });
});

t.test("a table before its items waits for each by its index", async (t) => {
  const entry = complex("entry", many, sequence({}, lengthOf("size", "../../word[dfdl:occursIndex()]")));
  const format = await formatOf(sequence({}, entry, element("word", "string", { ...many, terminator: ";" })));
  const words = several(1000, wordOf);
  const table = words.map(({ length }) => `${length}:`).join("");
  t.ok(textOf(format, { entry: words.map(() => ({})), word: words }) === `${table}${words.join(";")};`);
  t.throws(() => textOf(format, { entry: [{}, {}, {}], word: ["a", "b"] }), { message: /index 3 is outside/ });
});

t.test("lengths are right around thousands of computed lengths that are held", async (t) => {
  const words = several(3000, wordOf);
  const records = words.map((text) => `${text.length}:${text};`).join("");
  const record = complex("record", many, sequence({}, lengthOf("size", "../word"), word));
  const body = complex("body", { encoding: "UTF-8" }, sequence({}, record));
  const count = computed("count", "fn:count(../body/record)", { terminator: ":" });
  const characters = computed("size", "dfdl:valueLength(../body, 'characters')", { terminator: ":" });
  const cases = [
    [[count, body], `3000:${records}`],
    [[computed("count", "fn:count(../body/record)", binary), body], `\0\0\x0b\ufffd${records}`],
    [[lengthOf("size", "../body"), body], `${records.length}:${records}`],
    [[characters, body], `${records.length}:${records}`],
    [[body, lengthOf("size", "../body")], `${records}${records.length}:`],
  ];
  for (const [index, [terms, expected]] of cases.entries()) {
    const format = await formatOf(sequence({}, ...terms));
    t.ok(textOf(format, { body: { record: words.map((text) => ({ word: text })) } }) === expected, `case ${index}`);
  }
});

t.test("held lengths give the same bytes as those that leave at once, among separators in doubt", async (t) => {
  const copy = element("copy", "string", { outputValueCalc: "{ ../../word }" });
  const optional = (name, ...terms) => complex(name, { minOccurs: 0 }, sequence({}, ...terms));
  const fields = [optional("a", copy), optional("b", lengthOf("size", "../../word")), optional("c", copy)];
  const record = several(1500, (n) => ({
    a: {},
    b: n % 3 ? {} : undefined,
    c: n % 5 ? {} : undefined,
    word: wordOf(n),
  }));
  for (const separatorSuppressionPolicy of ["anyEmpty", "trailingEmpty"]) {
    const content = sequence({}, sequence({ separator: ",", separatorSuppressionPolicy }, ...fields), word);
    const body = complex("body", {}, sequence({}, complex("record", many, content)));
    const free = textOf(await formatOf(sequence({}, body)), { body: { record } });
    const held = textOf(await formatOf(sequence({}, lengthOf("size", "../body"), body)), { body: { record } });
    t.ok(held === `${free.length}:${free}`, separatorSuppressionPolicy);
  }
});

t.test("too many values that wait are a LimitError, though they take few bytes", async (t) => {
  const entry = complex("entry", many, sequence({}, computed("n", "../../last", binary)));
  const format = await formatOf(sequence({}, entry, element("last", "int")));
  t.throws(() => textOf(format, { entry: Array(600_000).fill({}), last: 1 }), { code: "LIMIT_EXCEEDED" });
});

t.test("a negative integer in text is checked against its type", async (t) => {
  for (const [type, good, bad] of [
    ["byte", ["-1", "-127", "-128"], ["-129", "-", "--1", "-1x"]],
    ["long", ["-1", "-99999999999999", "-9223372036854775808"], ["-9223372036854775809", "-"]],
    ["unsignedInt", [], ["-1"]],
    ["unsignedLong", [], ["-1"]],
  ]) {
    const format = await formatOf(sequence({}, element("n", type, { textNumberPattern: "0" })));
    for (const n of good) t.equal(textOf(format, { n }), n);
    t.equal(textOf(format, { n: "-0" }), "0");
    for (const n of bad) t.throws(() => textOf(format, { n }), { code: "BAD_VALUE" }, `${type} ${n}`);
  }
});
