// What TDML cannot express: plug-ins, blobs, tunables, and the infoset as objects and JSON.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Writable } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import t from "tap";
import { compile } from "../../dist/index.js";
import { choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { byteByByte } from "../support/streams.js";

const layers = "urn:org.apache.daffodil.layers";
const gzip = {
  namespaces: `xmlns:my="urn:my" xmlns:gz="${layers}.gzip"`,
  imports: `<xs:import namespace="${layers}.gzip" schemaLocation="/org/apache/daffodil/layers/xsd/gzipLayer.dfdl.xsd"/>`,
};

const formatOf = (body, options) =>
  compile({ text: schemaOf(body, 'lengthKind="delimited" textNumberPattern="0"', gzip) }, options);
const unparsed = (format, infoset, options) => Buffer.from(format.unparse(infoset, options)).toString();

await t.test("an optional element that repeats loses no occurrence", async (t) => {
  const optional = (name) => `minOccurs="0" dfdl:occursCountKind="parsed" dfdl:initiator="${name}"`;
  const inner = sequence(element("v", "int", `${optional("v")} ${sized(1)}`));
  const format = await formatOf(
    root(
      `<xs:element name="g" ${optional("g")}><xs:complexType>${inner}</xs:complexType></xs:element>`,
      element("s", "string", `${optional("s")} dfdl:terminator=";"`),
    ),
  );
  for (const [data, r] of [
    ["gv1sx;", { g: { v: 1 }, s: "x" }],
    ["gv1v2", { g: { v: [1, 2] } }],
    ["gv1v2ggv3sx;sy;sz;", { g: [{ v: [1, 2] }, {}, { v: 3 }], s: ["x", "y", "z"] }],
  ]) {
    t.strictSame(format.parse(Buffer.from(data)), { r }, data);
    t.equal(unparsed(format, { r }), data);
    for (const infoset of ["json", "ndjson"]) {
      const json = await text(byteByByte(data).pipe(format.createParser({ infoset })));
      t.strictSame(JSON.parse(json), { r });
      t.equal(await text(byteByByte(json).pipe(format.createUnparser({ infoset }))), data);
    }
  }
  const large = "x".repeat(2 ** 21);
  const asJson = (data) => text(format.createParser({ infoset: "json" }).end(data));
  t.equal(JSON.parse(await asJson(`s${large};`)).r.s.length, large.length);
  await t.rejects(asJson(`s${large};sy;`), { code: "LIMIT", message: /raise its maxOccurs/ });
});

await t.test("a key that several branches share goes to the branch that fits the other keys", async (t) => {
  const one = (name, initiator) => element(name, "int", `${sized(1)} dfdl:initiator="${initiator}"`);
  const format = await formatOf(
    complex("r", "", choice(sequence(one("k", "K"), one("a", "A")), sequence(one("b", "B"), one("k", "k")))),
  );
  t.equal(unparsed(format, { r: { k: 1, b: 2 } }), "B2k1");
  t.equal(unparsed(format, { r: { a: 2, k: 1 } }), "K1A2");
});

await t.test("a plug-in function", async (t) => {
  const half = {
    name: "half",
    namespace: "urn:my",
    parameters: ["long"],
    result: "int",
    evaluate(value) {
      if (value % 2n) throw new Error("it is odd");
      return Number(value / 2n);
    },
  };
  const body = root(
    element("h", "int", `${sized(1)} dfdl:outputValueCalc="{ my:half(../n) }"`),
    element("n", "int"),
    element("c", "int", 'dfdl:inputValueCalc="{ my:half(../n) }"'),
  );
  const format = await formatOf(body, { functions: [half] });
  t.strictSame(format.parse(Buffer.from("08")), { r: { h: 0, n: 8, c: 4 } });
  t.equal(unparsed(format, { r: { n: 8 } }), "48");
  t.throws(() => format.parse(Buffer.from("07")), { name: "ParseError", message: /half failed: it is odd/ });
  t.throws(() => format.unparse({ r: { n: 7 } }), { name: "UnparseError", message: /it is odd/ });
  await t.rejects(formatOf(body), { message: /no function my:half/ });
});

await t.test("a plug-in encoding", async (t) => {
  const encodings = [{ name: "X-DNA", characters: "ACGT", unitBits: 2 }];
  const bases = 'dfdl:encoding="x-dna" dfdl:alignmentUnits="bits" dfdl:terminator="TT"';
  const format = await formatOf(element("r", "string", bases), { encodings });
  t.strictSame(format.parse(Buffer.of(0x1b, 0x4f)), { r: "ACGTCA" });
  t.strictSame([...format.unparse({ r: "ACGTCA" })], [0x1b, 0x4f]);
});

await t.test("blobs", async (t) => {
  const parts = sequence(
    element("n", "int", `${sized(1)} dfdl:outputValueCalc="{ dfdl:valueLength(../b, 'bytes') }"`),
    element("b", "anyURI", `dfdlx:objectKind="bytes" ${sized("{ ../n }")}`),
    element("end", "string", `${sized(1)} dfdl:initiator="!"`),
  );
  const format = await formatOf(complex("r", "", choice(parts, element("other", "string"))));
  const folder = t.testdir({ blobs: {}, "secret.txt": "key" });
  const blobs = { directory: path.join(folder, "blobs") };

  t.strictSame(format.parse(Buffer.from("3abc?"), { blobs }), { r: { other: "3abc?" } });
  t.strictSame(readdirSync(blobs.directory), [], "a blob that is backtracked over leaves no file");
  const infoset = format.parse(Buffer.from("3abc!."), { blobs });
  t.equal(readFileSync(new URL(infoset.r.b), "utf8"), "abc");
  t.equal(unparsed(format, { r: { b: infoset.r.b, end: "." } }, { blobs }), "3abc!.");
  t.throws(() => format.unparse({ r: { b: "../secret.txt", end: "." } }, { blobs }), { message: /outside the folder/ });
  t.throws(() => format.unparse(infoset), { message: /option "blobs"/ });

  const pieces = [];
  const open = () => new Writable({ write: (piece, _, done) => setImmediate(done, void pieces.push(piece)) });
  const json = await text(byteByByte("3abc!.").pipe(format.createParser({ infoset: "json", blobs: { open } })));
  t.equal(Buffer.concat(pieces).toString(), "abc");
  const unparser = format.createUnparser({ infoset: "json", blobs: { read: () => byteByByte("wxyz") } });
  t.equal(await text(unparser.end(json)), "4wxyz!.");
});

await t.test("a layer in a schema, a byte at a time", async (t) => {
  const zipped = `<xs:sequence dfdlx:layer="gz:gzip">${element("s", "string")}</xs:sequence>`;
  const format = await formatOf(root(zipped, element("after", "int")));
  const infoset = { r: { s: "abc".repeat(100), after: 7 } };
  const json = await buffer(byteByByte(format.unparse(infoset)).pipe(format.createParser({ infoset: "json" })));
  t.strictSame(JSON.parse(json), infoset);
});

await t.test("tunables", async (t) => {
  const hex = await formatOf(element("r", "hexBinary", sized(3)), { tunables: { maxHexBinaryLengthInBytes: 2 } });
  t.throws(() => hex.parse(Buffer.from("abc")), { name: "ParseError", message: /maxHexBinaryLengthInBytes, 2/ });
  t.throws(() => hex.unparse({ r: new Uint8Array(3) }), { name: "UnparseError", message: /maxHexBinaryLength/ });

  const array = root(element("v", "int", `maxOccurs="unbounded" ${sized(1)}`));
  const bounded = await formatOf(array, { tunables: { maxOccursBounds: 2 } });
  t.strictSame(bounded.parse(Buffer.from("12")), { r: { v: [1, 2] } });
  t.throws(() => bounded.parse(Buffer.from("123")), { message: /maxOccursBounds/ });

  const oneBit = 'dfdl:representation="binary" dfdl:lengthUnits="bits"';
  for (const [tunables, body] of [
    [{ allowExpressionResultCoercion: false }, root(element("s", "string", 'dfdl:inputValueCalc="{ 3 }"'))],
    [{ allowSignedIntegerLength1Bit: false }, element("r", "int", `${oneBit} ${sized(1)}`)],
    [{ maxSkipLengthInBytes: 1 }, element("r", "int", 'dfdl:leadingSkip="2"')],
    [{ maxLookaheadFunctionBits: 4 }, root(element("a", "int", 'dfdl:inputValueCalc="{ dfdlx:lookAhead(0, 8) }"'))],
    [{ parseUnparsePolicy: "both" }, element("r", "int", 'dfdlx:parseUnparsePolicy="parseOnly"')],
  ]) {
    await t.resolves(formatOf(body));
    await t.rejects(formatOf(body, { tunables }), { name: "SchemaDefinitionError" }, Object.keys(tunables)[0]);
  }
});
