import { rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import t from "tap";
import { InfosetQueue } from "../../dist/runtime/infoset-queue.js";
import { element } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";
import { binary, bytesThrough, complex, fixed, formatOf, many, sequence, through } from "./formats.js";

const lengthOf = (name) =>
  element("len", "unsignedInt", { ...binary, outputValueCalc: `{ dfdl:valueLength(../${name}, 'bytes') }` });
const body = complex("body", fixed("{ ../len }"), sequence({ separator: "," }, element("word", "string", many)));
const feed = await formatOf(sequence({}, complex("record", many, sequence({}, lengthOf("body"), body))));
const recordOf = (n) => ({ body: { word: Array(1 + (n % 3)).fill(`w${n}`) } });
const records = Array.from({ length: 300 }, (_, n) => recordOf(n));
const pieces = records.map((record) => feed.unparse({ r: { record: [record] } }));
const data = Buffer.concat(pieces);

t.test("record N's bytes leave before record N+2 arrives", async (t) => {
  const events = await through(feed.createParser(), [data]);
  const xml = Buffer.concat(await through(feed.createParser({ infoset: "xml" }), [data])).toString();
  const forms = {
    events: [{}, events, (event) => event.type === "startElement" && event.element.name === "record"],
    records: [{ records: "/r/record" }, records, () => true],
    xml: [{ infoset: "xml" }, xml.split(/(?=<record>)/), (text) => text.startsWith("<record>")],
  };
  for (const [name, [options, inputs, startsRecord]] of Object.entries(forms)) {
    const output = [];
    const unparser = feed.createUnparser(options).on("data", (bytes) => output.push(bytes));
    const late = [];
    let arrived = 0;
    await turn();
    for (const input of inputs) {
      if (startsRecord(input)) {
        const due = Buffer.concat(pieces.slice(0, Math.max(0, arrived++ - 1)));
        if (Buffer.concat(output).length < due.length) late.push(arrived);
      }
      unparser.write(input);
    }
    await new Promise((resolve) => unparser.on("end", resolve).end());
    t.same({ arrived, late }, { arrived: records.length, late: [] }, name);
    t.ok(Buffer.concat(output).equals(data), name);
  }
});

t.test("without a forward reference nothing is held, even under a separator that may be suppressed", async (t) => {
  const list = complex("list", { minOccurs: 0 }, sequence({ separator: "," }, element("n", "int", many)));
  const format = await formatOf(sequence({ separator: ";" }, element("name", "string"), list));
  const options = { records: "/r/list/n", header: { r: { name: "x" } }, limits: { unparseBufferBytes: 0 } };
  const chunks = await through(format.createUnparser(options), [1, 2, 3]);
  t.same(chunks.map(String), ["x;1", ",2", ",3"]);
});

t.test("one large object is unparsed only as fast as it is read", async (t) => {
  const record = Array.from({ length: 20_000 }, (_, n) => recordOf(n));
  const unparser = feed.createUnparser({ highWaterMark: 1024 });
  unparser.end({ r: { record } });
  await turn();
  t.ok(unparser.readableLength > 0 && unparser.readableLength < 16 * 1024);
  const chunks = [];
  for await (const chunk of unparser) chunks.push(chunk);
  t.ok(Buffer.concat(chunks).equals(feed.unparse({ r: { record } })));
  t.equal(unparser.bitLength, Buffer.concat(chunks).length * 8);
});

t.test("the first thing written shows the form", async (t) => {
  const json = JSON.stringify({ r: { record: [records[0]] } });
  const xml = "<r><record><body><word>w0</word></body></record></r>";
  for (const inputs of [[" \n", json], [Buffer.from("\n"), Buffer.from(xml)], [JSON.parse(json)]]) {
    t.same([...(await bytesThrough(feed.createUnparser(), inputs))], [...pieces[0]]);
  }
  t.equal((await bytesThrough(feed.createUnparser({ repeat: true }), [json, json])).length, pieces[0].length * 2);
  await t.rejects(through(feed.createUnparser(), []), { message: /empty/ });
  t.throws(() => feed.createUnparser({ infoset: "yaml" }), RangeError);
  t.throws(() => feed.createUnparser({ records: "/r/nothing" }), RangeError);
});

t.test("blobs", async (t) => {
  const blob = element("blob", "anyURI", { ...fixed("{ ../len }"), "dfdlx:objectKind": "bytes" });
  const format = await formatOf(sequence({}, lengthOf("blob"), blob));
  const content = "0123456789".repeat(20_000);
  const top = t.testdir({ blobs: { "big.bin": content }, "other.bin": "other" });
  const directory = path.join(top, "blobs");
  const unparse = (uri, blobs) =>
    through(format.createUnparser({ blobs, limits: { unparseBufferBytes: 64 } }), [{ r: { blob: uri } }]);

  for (const uri of ["big.bin", pathToFileURL(path.join(directory, "big.bin")).href]) {
    const chunks = await unparse(uri, { directory });
    t.ok(chunks.length > 2, "it passes in pieces, and is not held for its length");
    t.equal(Buffer.concat(chunks).readUInt32BE(), content.length);
    t.equal(Buffer.concat(chunks).subarray(4).toString(), content);
  }

  symlinkSync(path.join(top, "other.bin"), path.join(directory, "link.bin"));
  for (const uri of ["../other.bin", "link.bin", pathToFileURL(path.join(top, "other.bin")).href]) {
    await t.rejects(unparse(uri, { directory }), {
      name: "UnparseError",
      path: "/r/blob",
      message: /outside the folder/,
    });
  }
  rmSync(path.join(directory, "link.bin"));
  await t.rejects(unparse("absent.bin", { directory }), { message: /cannot be read \(ENOENT\)/ });
  await t.rejects(unparse("big.bin", undefined), { message: /option "blobs"/ });

  const read = (uri) => Readable.from([...uri].map((character) => Buffer.from(character)));
  t.equal(Buffer.concat(await unparse("abc", { read })).toString("hex"), "00000003616263");
  const long = read("x".repeat(100));
  await t.rejects(unparse("long", { read: () => long }), { name: "LimitError", path: "/r/len" });
  await turn();
  t.ok(long.destroyed, "a failure closes the blob's stream");
});

t.test("plain XML and XML that needs a full parser can mix, and be cut anywhere", async (t) => {
  const xml = `<r>
<record><body><word>a&amp;b</word><!-- <word>no</word> --><word> </word>
<word >c</word ><word><![CDATA[<word>]]></word><word/><word x=">">d></word></body></record>
<record><body>\n</body></record><record><body><word>e</word></body></record></r>`;
  const word = ["a&b", " ", "c", "<word>", "", "d>"];
  const expected = Buffer.from(
    feed.unparse({ r: { record: [{ body: { word } }, { body: {} }, { body: { word: ["e"] } }] } }),
  );
  const cut = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, "g"));
  for (const size of [1, 2, 7, 19, xml.length]) {
    t.same(await bytesThrough(feed.createUnparser(), cut(xml, size)), expected);
    const crossed = cut(xml.replace("e</word></body>", "e</body></word>"), size);
    await t.rejects(through(feed.createUnparser(), crossed), { code: "INFOSET_SYNTAX", infosetLine: 5 });
  }
});

t.test("XML beyond ASCII, and names that begin alike, can be cut anywhere", async (t) => {
  const names = ["a", "ab", "abc", "abcd", "abcde", "a".repeat(300)];
  const utf8 = { encoding: "UTF-8" };
  const format = await formatOf(sequence({ separator: "," }, ...names.map((name) => element(name, "string", utf8))));
  const values = ["é", "\ufeff😀", "\n    x", "    ", "z", "y"];
  const xml = Buffer.from(`<r>${names.map((name, at) => `\n     <${name}>${values[at]}</${name}>`).join("")}\n</r>`);
  for (const size of [1, 3, 16, xml.length]) {
    const chunks = Array.from({ length: Math.ceil(xml.length / size) }, (_, n) =>
      xml.subarray(n * size, (n + 1) * size),
    );
    t.equal(String(await bytesThrough(format.createUnparser(), chunks)), values.join());
  }
  for (const wrong of ["<ab>1</a>", "<ab>1</abc>", "<abcd>1</abce>"]) {
    await t.rejects(through(format.createUnparser(), [`<r><a>1</a>${wrong}</r>`]), { code: "INFOSET_SYNTAX" });
  }
});

t.test("a walk that pauses within nested arrays goes on in order, whatever the order of the keys", async (t) => {
  const row = complex(
    "row",
    many,
    sequence({ separator: "," }, element("n", "int", { ...many, textNumberPattern: "0" }), element("end", "string")),
  );
  const format = await formatOf(sequence({ separator: ";" }, row, element("last", "string")));
  const n = Array.from({ length: 2500 }, (_, index) => index);
  const rows = [
    { n, end: "a" },
    { end: "b", n },
    { n: [], end: "c" },
  ];
  for (const r of [
    { row: rows, last: "z" },
    { last: "z", row: rows },
  ]) {
    t.equal(String(await bytesThrough(format.createUnparser(), [{ r }])), `${n},a;${n},b;c;z`);
  }
});

t.test("a malformed event within a record fails the stream, as does one after the end", async (t) => {
  const events = (await through(feed.createParser(), [pieces[0]])).slice(0, 4);
  await t.rejects(through(feed.createUnparser(), [...events, { type: "other" }]), { code: "INFOSET_SYNTAX" });
  const unparser = feed.createUnparser().resume();
  const failed = new Promise((resolve) => unparser.on("error", resolve));
  for (const event of await through(feed.createParser(), [pieces[0]])) unparser.write(event);
  unparser.end().write(events[0]);
  t.equal((await failed).code, "ERR_STREAM_WRITE_AFTER_END");
});

t.test("an element gives the same bytes whether it is whole in the queue or cut, and chunks last", async (t) => {
  const fields = ["a", "b", "c", "d"].map((name) => element(name, "string"));
  const row = complex("row", many, sequence({ separator: ",", terminator: ";" }, ...fields));
  const group = complex("group", { ...many, terminator: "!" }, sequence({}, row));
  const format = await formatOf(sequence({}, group));
  const groups = [3, 400, 1, 90, 3000, 0, 170, 7000, 2, 6000].map((count, index) => ({
    row: Array.from({ length: count }, (_, at) => ({ a: `${index}`, b: `${at}`, c: "c".repeat(1 + (at % 9)), d: "d" })),
  }));
  const expected = groups.map(({ row }) => `${row.map((each) => `${Object.values(each)};`).join("")}!`).join("");
  const tagged = (name, inner) => `<${name}>${inner}</${name}>`;
  const rowXml = (each) =>
    Object.entries(each)
      .map((entry) => tagged(...entry))
      .join("");
  const groupXml = ({ row }) => row.map((each) => tagged("row", rowXml(each))).join("");
  const xml = Buffer.from(tagged("r", groups.map((each) => tagged("group", groupXml(each))).join("")));
  const gives = async (name, options, inputs) => {
    const chunks = await through(format.createUnparser(options), inputs);
    t.ok(String(Buffer.concat(chunks)) === expected, name);
  };
  await gives("records", { records: "/r/group" }, groups);
  await gives("one object", {}, [{ r: { group: groups } }]);
  for (const size of [61, 5000, 65_536, xml.length]) await gives(`XML by ${size}`, {}, chunksOf(xml, size));
});

t.test("the queue knows whether its head is whole", async (t) => {
  const queue = new InfosetQueue();
  const seen = [];
  const after = (action) => {
    action();
    seen.push(queue.isWhole());
  };
  after(() => queue.start("outer", ""));
  after(() => queue.start("first", ""));
  after(() => queue.end());
  after(() => queue.start("second", ""));
  after(() => queue.shift());
  after(() => [queue.shift(), queue.shift()]);
  after(() => queue.leaf("leaf", "", 1));
  after(() => queue.end());
  t.same(seen, [false, false, false, false, true, false, false, true]);
});
