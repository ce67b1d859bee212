import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn, setTimeout as delay } from "node:timers/promises";
import t from "tap";
import { compile, nilRecord } from "../../dist/index.js";
import { complex, schemaOf } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const formatOf = (content, properties = "") =>
  compile({ file: "test.xsd", text: schemaOf(complex("r", "", content), properties) });

const binary = 'representation="binary"';
const pairs = await formatOf(
  `<xs:sequence><xs:element name="pair" minOccurs="0" maxOccurs="unbounded"><xs:complexType><xs:sequence>
     <xs:element name="a" type="xs:unsignedByte"/><xs:element name="b" type="xs:unsignedShort"/>
   </xs:sequence></xs:complexType></xs:element></xs:sequence>`,
  binary,
);
const message = await formatOf(
  `<xs:sequence><xs:element name="a" type="xs:unsignedByte"/><xs:element name="b" type="xs:unsignedShort"/></xs:sequence>`,
  binary,
);
const pairData = (count) => Buffer.from(Array.from({ length: count }, (_, i) => [i & 255, 0, 7]).flat());

/** What a `for await` loop gets, and the error that ends it. */
async function outcome(parser, chunks) {
  const items = [];
  try {
    for await (const item of Readable.from(chunks).pipe(parser)) items.push(item);
  } catch (error) {
    return { items, error };
  }
  return { items };
}

const brief = ({ type, element, value }) => [type, element.path, value].filter((part) => part !== undefined).join(" ");

t.test("event objects, records and text agree at every chunk size", async (t) => {
  for (const size of [1, 2, 5, 6]) {
    const chunks = chunksOf(pairData(2), size);
    const { items } = await outcome(pairs.createParser(), chunks);
    t.same(items.slice(0, 6).map(brief), [
      "startElement /r",
      "startElement /r/pair",
      "startElement /r/pair/a",
      "value /r/pair/a 0",
      "endElement /r/pair/a",
      "startElement /r/pair/b",
    ]);
    t.equal(items.length, 18);
    t.equal(items[1].element, items[9].element, "one object for each declaration");
    const records = [0, 1].map((a) => ({ a, b: 7 }));
    t.strictSame(await outcome(pairs.createParser({ records: "/r/pair" }), chunks), { items: records });
    const lines = await outcome(pairs.createParser({ records: "/r/pair", infoset: "ndjson" }), chunks);
    t.same(lines.items.join("").trim().split("\n").map(JSON.parse), records);
  }
});

t.test("listeners alone need no reader, and see what records leave out", async (t) => {
  const parser = pairs.createParser();
  let values = 0;
  parser.on("value", () => values++);
  await pipeline(Readable.from([pairData(50_000)]), parser);
  t.equal(values, 100_000);

  const both = pairs.createParser({ records: "/r/pair/b" });
  const seen = [];
  both.on("value", (element) => seen.push(element.name));
  t.same(await outcome(both, [pairData(2)]), { items: [7, 7] });
  t.same(seen, ["a", "b", "a", "b"]);
});

t.test("listeners can come and go between events", async (t) => {
  const parser = pairs.createParser();
  const log = [];
  parser.once("value", () => {
    log.push("once");
    parser.on("endElement", ({ name }) => name === "pair" && log.push("end"));
  });
  parser.end(pairData(2));
  await once(parser, "end");
  t.same(log, ["once", "end", "end"]);
});

t.test("backpressure holds inside a chunk", async (t) => {
  const parser = pairs.createParser({ records: "/r/pair", highWaterMark: 8 });
  let written = false;
  parser.write(pairData(100_000), () => (written = true));
  parser.read();
  await nextTurn();
  t.equal(parser.readableLength, 8);
  t.notOk(written, "the write waits for its records to be read");

  let [count, most] = [0, 0];
  const write = (_record, _encoding, done) => {
    most = Math.max(most, parser.readableLength + slow.writableLength);
    if (++count % 10_000 === 0) setImmediate(done);
    else done();
  };
  const slow = new Writable({ objectMode: true, highWaterMark: 4, write });
  await pipeline(parser.end(), slow);
  t.equal(count, 100_000);
  t.ok(most <= 13, `at most ${most} records waited`);
});

t.test("pause holds back listeners", async (t) => {
  const parser = pairs.createParser();
  let values = 0;
  parser.on("value", () => ++values === 3 && parser.pause());
  parser.end(pairData(1000));
  await nextTurn();
  t.equal(values, 3);
  await once(parser.resume(), "end");
  t.equal(values, 2000);
});

t.test("destroy and a signal stop the work at once", async (t) => {
  for (const event of ["value", "data"]) {
    const controller = new AbortController();
    const parser = pairs.createParser({ signal: controller.signal, records: event === "data" ? "/r/pair" : undefined });
    let count = 0;
    parser.on(event, () => ++count === 5000 && controller.abort());
    await t.rejects(pipeline(Readable.from([pairData(50_000)]), parser), { name: "AbortError" });
    t.equal(count, 5000);
  }
  const parser = pairs.createParser();
  let count = 0;
  parser.on("value", () => ++count === 5 && parser.destroy());
  await once(parser.end(pairData(50_000)), "close");
  t.equal(count, 5);
});

t.test("what a listener throws ends the stream", async (t) => {
  const parser = pairs.createParser().on("value", () => {
    throw new Error("mine");
  });
  await t.rejects(pipeline(Readable.from([pairData(1)]), parser), { message: "mine" });
});

t.test("what precedes an error is delivered first", async (t) => {
  const cut = await outcome(pairs.createParser({ records: "/r/pair" }), [pairData(40).subarray(0, -1)]);
  t.equal(cut.items.length, 39);
  t.match(cut.error, { name: "ParseError", path: "/r/pair[40]/b", byteOffset: 118, location: { file: "test.xsd" } });
  const partial = await outcome(message.createParser(), [Buffer.of(1, 2)]);
  t.same(partial.items.map(brief).at(-2), "value /r/a 1");
  t.match(partial.error, { code: "UNEXPECTED_END", path: "/r/b", byteOffset: 1 });
  t.throws(() => message.parse(Buffer.of(1, 2, 3, 4)), { code: "LEFT_OVER_DATA", byteOffset: 3 });
});

t.test("repeat takes any number of roots", async (t) => {
  const options = { repeat: true, records: "/r" };
  t.same(await outcome(message.createParser(options), []), { items: [] });
  t.equal((await outcome(message.createParser(options), chunksOf(pairData(5), 2))).items.length, 5);
  t.match(await outcome(message.createParser(options), [pairData(2).subarray(0, 4)]), { error: { byteOffset: 4 } });
});

t.test("a complete message on a live socket waits for no further byte", async (t) => {
  const field = (properties) =>
    formatOf(`<xs:sequence><xs:element name="s" type="xs:string" ${properties}/></xs:sequence>`);
  const long = "x".repeat(1000);
  const cases = [
    [message, [Buffer.of(1, 0), Buffer.of(2)], { a: 1, b: 2 }],
    [
      await field('dfdl:lengthKind="delimited" dfdl:terminator="%NL;" dfdl:encoding="UTF-8"'),
      ["h", "i\n"],
      { s: "hi" },
    ],
    [await field('dfdl:lengthKind="pattern" dfdl:lengthPattern="x*;"'), [long, "x", ";"], { s: `${long}x;` }],
  ];
  for (const [format, pieces, expected] of cases) {
    const server = createServer(async (socket) => {
      for (const piece of pieces) await delay(5, socket.setNoDelay().write(piece));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const socket = connect(server.address().port, "127.0.0.1");
    const [record] = await once(socket.pipe(format.createParser({ repeat: true, records: "/r" })), "data");
    t.same(record, expected);
    socket.destroy();
    server.close();
  }
});

t.test("a root choice around a long array streams, and only a return to it is an error", async (t) => {
  const format = await formatOf(
    `<xs:choice>
       <xs:sequence dfdl:terminator="!"><xs:element name="n" type="xs:int" maxOccurs="unbounded" dfdl:terminator=","/></xs:sequence>
       <xs:element name="other" type="xs:string"/>
     </xs:choice>`,
    'lengthKind="delimited"',
  );
  const options = { records: "/r/n", limits: { backtrackBytes: 100 } };
  const parser = format.createParser(options);
  parser.write("1,".repeat(200));
  t.same(await once(parser, "data"), [1], "records flow before the choice is settled");
  parser.destroy();
  for (const size of [1, 1000]) {
    const parse = (text) => outcome(format.createParser(options), chunksOf(Buffer.from(text), size));
    t.equal((await parse(`${"1,".repeat(200)}!`)).items.length, 200);
    t.same(await parse(`${"1,".repeat(40)}?`), { items: [] }, "nothing that is taken back is seen");
    t.match((await parse(`${"1,".repeat(200)}?`)).error, { name: "LimitError", message: /backtrackBytes/ });
  }
});

t.test("values stay valid after their event, and after the chunk is reused", async (t) => {
  const format = await formatOf(
    `<xs:sequence><xs:element name="h" type="xs:hexBinary" dfdl:lengthKind="explicit" dfdl:length="2"/>
     <xs:element name="s" type="xs:string" dfdl:lengthKind="explicit" dfdl:length="14"/></xs:sequence>`,
  );
  const parser = format.createParser({ repeat: true, records: "/r" });
  const records = [];
  parser.on("data", (record) => records.push(record));
  const chunk = Buffer.alloc(16);
  for (let i = 0; i < 500; i++) await new Promise((done) => parser.write(chunk.fill(65 + (i % 26)), done));
  await once(parser.end(), "end");
  const expected = (i) => ({
    h: new Uint8Array(2).fill(65 + (i % 26)),
    s: String.fromCharCode(65 + (i % 26)).repeat(14),
  });
  t.strictSame(
    records,
    Array.from({ length: 500 }, (_, i) => expected(i)),
  );
});

t.test("a quoted field is found after a line end that a chunk split", async (t) => {
  const format = await compile(new URL("../../docs/examples/csv/orders.dfdl.xsd", import.meta.url));
  const data = Buffer.from(
    'id,customer,city,quantity,price,note\n1,a,b,2,3.00,\r\n4,"x,y",,5,6.00,"p\n""q"\r\n7,,"",8,9.00,\n',
  );
  const expected = format.parse(data).orders.order;
  t.has(expected, [{ note: "" }, { customer: "x,y", note: 'p\n"q' }, { city: "" }]);
  for (let cut = 1; cut < data.length; cut++) {
    const chunks = [data.subarray(0, cut), data.subarray(cut)];
    t.strictSame((await outcome(format.createParser({ records: "/orders/order" }), chunks)).items, expected);
  }
});

t.test("select keeps the elements named and their ancestors", async (t) => {
  const format = await formatOf(
    `<xs:sequence><xs:element name="row" minOccurs="0" maxOccurs="unbounded" dfdl:terminator=";"><xs:complexType>
       <xs:sequence dfdl:separator=","><xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int"/></xs:sequence>
     </xs:complexType></xs:element></xs:sequence>`,
    'lengthKind="delimited"',
  );
  const parse = (text) => format.parse(Buffer.from(text), { select: ["/r/row/b"] });
  t.strictSame(parse("1,2;3,4;"), { r: { row: [{ b: 2 }, { b: 4 }] } });
  t.strictSame(parse("x,2;"), { r: { row: [{ b: 2 }] } }, "the rest is not decoded");
  t.throws(() => parse("1,2;3;"), { code: "DELIMITER_NOT_FOUND", byteOffset: 5 });
  t.throws(() => format.createParser({ select: ["/r/row/c"] }), /no element "\/r\/row\/c"; there is \/r\/row\/a/);
});

t.test("select still decodes what decides a branch", async (t) => {
  const format = await formatOf(
    `<xs:choice><xs:element name="n" type="xs:int"/><xs:element name="s" type="xs:string"/></xs:choice>`,
    'lengthKind="delimited"',
  );
  t.strictSame(format.parse(Buffer.from("x"), { select: ["/r/s"] }), { r: { s: "x" } });
  t.strictSame(format.parse(Buffer.from("1"), { select: ["/r/s"] }), { r: {} });
});

t.test("a nilled record does not end the stream", async (t) => {
  const format = await formatOf(
    `<xs:sequence dfdl:separator=","><xs:element name="n" type="xs:int" maxOccurs="3" nillable="true" dfdl:nilKind="literalValue" dfdl:nilValue="-"/></xs:sequence>`,
    'lengthKind="delimited"',
  );
  t.strictSame(await outcome(format.createParser({ records: "/r/n" }), [Buffer.from("1,-,3")]), {
    items: [1, nilRecord, 3],
  });
});

t.test("validation errors are events, and those of a backtracked branch are never seen", async (t) => {
  const small = `<xs:simpleType><xs:restriction base="xs:int"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleType>`;
  const format = await formatOf(
    `<xs:choice><xs:sequence dfdl:terminator="!"><xs:element name="n" dfdl:lengthKind="explicit" dfdl:length="1">${small}</xs:element></xs:sequence>
     <xs:element name="s" type="xs:string" dfdl:lengthKind="delimited"/></xs:choice>`,
  );
  for (const [text, expected] of [
    ["9!", ["/r/n"]],
    ["9?", []],
    ["4!", []],
  ]) {
    const paths = [];
    const parser = format
      .createParser({ validate: true, records: "/r" })
      .on("validationError", ({ path }) => paths.push(path));
    t.equal((await outcome(parser, [Buffer.from(text)])).items.length, 1);
    t.same(paths, expected);
  }
  t.throws(() => format.parse(Buffer.from("9!"), { validate: true }), {
    name: "ValidationError",
    detail: /^the value "9" is greater than maxInclusive 5$/,
  });
});

t.test("external variables", async (t) => {
  const format = await formatOf(
    `<xs:sequence><xs:element name="n" type="xs:short" dfdl:byteOrder="{ $dfdl:byteOrder }"/></xs:sequence>`,
    binary,
  );
  const parse = (variables) => format.parse(Buffer.of(1, 0), { variables }).r.n;
  t.equal(parse({}), 256);
  t.equal(parse({ "dfdl:byteOrder": "littleEndian" }), 1);
  t.throws(() => parse({ byteOrder: "middle" }), { name: "SchemaDefinitionError" });
  t.throws(() => parse({ byteorder: "littleEndian" }), /is not defined; there is .*byteOrder/);
});

t.test("arguments of the wrong kind are named", async (t) => {
  const schema = new URL("../../docs/examples/csv/orders.dfdl.xsd", import.meta.url);
  for (const source of [undefined, "<xs:schema/>", Buffer.from("<xs:schema/>"), { text: Buffer.alloc(1) }])
    await t.rejects(compile(source), { name: "TypeError", message: /or \{ text \}/ });
  await t.rejects(compile(schema, { includePaths: "schemas" }), { name: "TypeError", message: /includePaths/ });
  const format = await compile(schema);
  t.throws(() => format.createParser({ select: "/orders" }), { name: "TypeError", message: /array of paths/ });
  t.throws(() => format.createParser({ byteOrderMark: "UTF-8" }), { name: "RangeError", message: /"consume"/ });
});
