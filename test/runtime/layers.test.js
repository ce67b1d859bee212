import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import t from "tap";
import { LimitFault, ProcessingFault, SchemaFault } from "../../dist/diagnostics/faults.js";
import { defaultLimits } from "../../dist/diagnostics/limits.js";
import { builtInLayers, checksumLayer } from "../../dist/runtime/layers/index.js";
import { loadSchema } from "../../dist/schema/index.js";

const bytes = (text) => Buffer.from(text, "latin1");
const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex").toString("latin1");
const gzipped = (text) => gzipSync(bytes(text)).toString("latin1");
const anyText = fc.uint8Array({ maxLength: 300, size: "max" }).map((array) => Buffer.from(array).toString("latin1"));
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 60 });
/** More than one step's worth, and only partly compressible. */
const long = Array.from({ length: 12_000 }, (_, n) => ((n * n * 7919) % 100_003).toString(36)).join(" ");

/** Runs a layer over data cut in several ways, which must all agree. Bytes are written as Latin-1 strings. */
function use(nameOrLayer, parameters = {}, limits = {}) {
  const layer = builtInLayers.find(({ name }) => name === nameOrLayer) ?? nameOrLayer;
  const results = {};
  const variables = { get: (name) => parameters[name], set: (name, value) => (results[name] = value) };

  function decode(data, size) {
    const decoder = layer.decoder(variables, { ...defaultLimits, ...limits });
    let text = "";
    for (let at = 0, end = 0, final = false; ;) {
      let step;
      try {
        step = decoder.decode(data.subarray(at, end), final);
      } catch (fault) {
        return { text, fault };
      }
      text += Buffer.from(step.output).toString("latin1");
      at += step.consumed;
      if (step.done) return { text, rest: data.toString("latin1", at) };
      if (step.consumed > 0 || step.output.length > 0) continue;
      if (final) throw new Error("the decoder asked for input after the end");
      final = end === data.length;
      end = Math.min(end + size, data.length);
    }
  }

  function encode(data, size) {
    const encoder = layer.encoder(variables, { ...defaultLimits, ...limits });
    let text = "";
    for (let at = 0; at < data.length; at += size) {
      const chunk = Buffer.from(data.subarray(at, at + size));
      text += Buffer.from(encoder.write(chunk)).toString("latin1");
      chunk.fill(0);
    }
    return text + Buffer.from(encoder.end()).toString("latin1");
  }

  const cutEveryWay = (run) => (text) => {
    const sizes = text.length > 2000 ? [997] : [1, 2, 7];
    const whole = run(bytes(text), Infinity);
    const key = (result) => JSON.stringify([result, result.fault?.message]);
    for (const size of sizes) if (key(run(bytes(text), size)) !== key(whole)) throw new Error(`differs at ${size}`);
    return whole;
  };
  return { decode: cutEveryWay(decode), encode: cutEveryWay(encode), results };
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

function fails(t, { text, fault }, before, message, kind = ProcessingFault) {
  t.equal(text, before);
  t.ok(fault instanceof kind);
  t.match(fault?.message, message);
}

t.test("base64_MIME", async (t) => {
  const { decode, encode } = use("base64_MIME");
  const agreesWithNode = (text) => {
    const lines = btoa(text).replace(/.{76}(?=.)/g, "$&\r\n");
    return encode(text) === lines && decode(lines).text === text;
  };
  check(anyText, agreesWithNode);
  t.ok([long, "x".repeat(57), ""].every(agreesWithNode));
  t.strictSame(decode("Z m\n9v*Yg=\r\n=next"), { text: "foob", rest: "next" });
  t.strictSame(decode("Zm9vYmE"), { text: "fooba", rest: "" });
  fails(t, decode("Zm9vY"), "foo", /inside a group/);
  fails(t, decode("Zg="), "f", /inside a group/);
  fails(t, decode("Zm9v=="), "foo", /misplaced/);
  fails(t, decode("Zg=g"), "f", /misplaced/);
});

t.test("gzip", async (t) => {
  const { decode, encode } = use("gzip", { compressionLevel: -1 });
  check(anyText, (text) => gunzipSync(bytes(encode(text))).equals(bytes(text)) && decode(gzipped(text)).text === text);
  t.ok(decode(gzipped(long)).text === long);
  for (const compressionLevel of [0, 1, 9]) {
    const data = use("gzip", { compressionLevel }).encode(long);
    t.equal(data.slice(0, 10), hex("1f8b 0800 00000000 00ff"));
    t.equal(data.length > long.length, compressionLevel === 0);
    t.ok(gunzipSync(bytes(data)).equals(bytes(long)));
  }
  t.type(
    thrownBy(() => use("gzip", { compressionLevel: 10 }).encode("")),
    SchemaFault,
  );

  const member = gzipped("abc");
  t.strictSame(decode(`${member}${gzipped("")}${gzipped("de")}\x1f\x8b!`), { text: "abcde", rest: "\x1f\x8b!" });
  t.strictSame(decode(`${member}\x1f`), { text: "abc", rest: "\x1f" });
  fails(t, decode(member.slice(0, -1)), "abc", /cut short/);
  fails(t, decode(""), "", /cut short/);
  fails(t, decode(`${member.slice(0, -8)}crc!${member.slice(-4)}`), "abc", /incorrect data check/);
  fails(t, decode("plain text"), "", /header/);
});

t.test("gzip expands a little at a time, and only up to its limit", async (t) => {
  const layer = builtInLayers.find(({ name }) => name === "gzip");
  const { output } = layer.decoder({}, defaultLimits).decode(gzipSync(Buffer.alloc(2 ** 22)), true);
  t.ok(output.length > 0 && output.length <= 2 ** 16);
  const { decode } = use("gzip", {}, { decompressedBytes: 5 });
  t.strictSame(decode(gzipped("12345")), { text: "12345", rest: "" });
  fails(t, decode(gzipped("123") + gzipped("456")), "12345", /decompressedBytes \(5\)/, LimitFault);
});

t.test("boundaryMark", async (t) => {
  const marked = (boundaryMark, layerEncoding = "iso-8859-1") => use("boundaryMark", { boundaryMark, layerEncoding });
  const { decode, encode } = marked("--x--");
  t.strictSame(decode("a--x-b---x--c--x--"), { text: "a--x-b-", rest: "c--x--" });
  t.strictSame(decode("--x--"), { text: "", rest: "" });
  t.ok(decode(`${long}--x--`).text === long);
  t.strictSame(decode("abc--x-"), { text: "abc--x-", rest: "" });
  t.equal(encode("a-"), "a---x--");
  t.type(
    thrownBy(() => encode("a--x--b")),
    ProcessingFault,
  );
  t.type(
    thrownBy(() => encode("a--x")),
    ProcessingFault,
    "the mark would be found early",
  );

  t.strictSame(marked("|", "UTF-16BE").decode(hex("0100 7c01 007c 21")), { text: hex("0100 7c01"), rest: "!" });
  t.strictSame(marked("\\", "Shift_JIS").decode(hex("955c 5c")), { text: hex("955c"), rest: "" });
  t.equal(marked("A", "ebcdic-cp-us").encode("A"), hex("41c1"));
  t.type(
    thrownBy(() => marked("").decode("a")),
    ProcessingFault,
  );
  t.type(
    thrownBy(() => marked("€").decode("a")),
    ProcessingFault,
  );
  t.type(
    thrownBy(() => marked("x", "no-such").decode("a")),
    SchemaFault,
  );
  t.type(
    thrownBy(() => marked("x", "X-DFDL-US-ASCII-7-BIT-PACKED").decode("a")),
    SchemaFault,
  );
});

t.test("fixedLength", async (t) => {
  const { decode, encode } = use("fixedLength", { fixedLength: 3 });
  t.strictSame(decode("abcde"), { text: "abc", rest: "de" });
  fails(t, decode("ab"), "", /needs 3 bytes, but the data has 2/);
  t.equal(encode("abc"), "abc");
  t.throws(() => encode("ab"), /2 were written/);
  t.throws(() => encode("abcd"), /more were written/);
  t.strictSame(use("fixedLength", { fixedLength: 0 }).decode("a"), { text: "", rest: "a" });
  t.throws(() => use("fixedLength", { fixedLength: 32768 }).decode(""), /from 0 to 32767/);
});

t.test("byte swapping", async (t) => {
  for (const [name, swapped] of Object.entries({ twobyteswap: "badcfeg", fourbyteswap: "dcbagfe" })) {
    const loose = use(name, { requireLengthInWholeWords: "no" });
    t.strictSame(loose.decode("abcdefg"), { text: swapped, rest: "" });
    t.equal(loose.encode("abcdefg"), swapped);
    t.ok(loose.decode(loose.encode(long)).text === long);
    const whole = use(name, { requireLengthInWholeWords: "yes" });
    t.equal(whole.encode("abcd"), swapped.slice(0, 4));
    fails(t, whole.decode("abcde"), swapped.slice(0, 4), /not a multiple/);
    t.throws(() => whole.encode("abcde"), /not a multiple/);
    t.type(
      thrownBy(() => use(name, { requireLengthInWholeWords: "true" }).decode("")),
      SchemaFault,
    );
  }
});

t.test("lineFolded_IMF", async (t) => {
  const { decode, encode } = use("lineFolded_IMF");
  const x = (count) => "x".repeat(count);
  t.strictSame(decode("a\r\n b\r\n\tc\r\nd\n e\r\r\n f\r\n"), { text: "a b\tc\r\nd\n e\r f\r\n", rest: "" });
  t.equal(encode("a\nb\rc\r\n\nd"), "a\r\nb\r\nc\r\n\r\nd");
  t.equal(encode(`${x(70)} ${x(7)}`), `${x(70)} ${x(7)}`);
  t.equal(encode(`${x(70)} ${x(7)} y`), `${x(70)}\r\n ${x(7)} y`);
  t.equal(encode(`${x(70)} ${x(6)} y`), `${x(70)} ${x(6)}\r\n y`);
  t.equal(encode(`  ${x(100)} y`), `  ${x(100)} y`);
  t.equal(encode(`${x(998)} y z`), `${x(998)}\r\n y z`);
  t.throws(() => encode(x(999)), /998/);
  const folded = encode(long);
  t.ok(folded.split("\r\n").every((line) => line.length <= 78));
  t.ok(decode(folded).text === long);
});

t.test("lineFolded_iCalendar", async (t) => {
  const { decode, encode } = use("lineFolded_iCalendar");
  const x = (count) => "x".repeat(count);
  t.strictSame(decode("a\r\n  b\r\n\tc\r\nd\r"), { text: "a bc\r\nd\r", rest: "" });
  t.equal(encode(`${x(75)}\n${x(150)}`), `${x(75)}\r\n${x(75)}\r\n ${x(74)}\r\n x`);
  t.equal(encode(x(73) + hex("e282ac")), `${x(73)}\r\n ${hex("e282ac")}`);
  check(
    anyText.map((text) => text.replace(/[\r\n]/g, "")),
    (line) => decode(encode(line)).text === line && !/[^\r\n]{76}/.test(encode(line)),
  );
});

t.test("IPv4Checksum", async (t) => {
  const header = (checksum) => hex(`4500 0073 0000 4000 4011 ${checksum} c0a8 0001 c0a8 00c7`);
  const parsing = use("IPv4Checksum");
  t.strictSame(parsing.decode(`${header("1234")}udp`), { text: header("1234"), rest: "udp" });
  t.strictSame(parsing.results, { IPv4Checksum: 0xb861 });
  fails(t, parsing.decode("short"), "", /needs 20 bytes/);
  const unparsing = use("IPv4Checksum");
  t.equal(unparsing.encode(header("1234")), header("b861"));
  t.strictSame(unparsing.results, { IPv4Checksum: 0xb861 });
  t.equal(unparsing.encode(hex("ffff ffff 0001").padEnd(20, "\0")).slice(10, 12), hex("fffe"), "a carry that carries");
});

t.test("a checksum plug-in takes its length and parameters from variables", async (t) => {
  const layer = checksumLayer({
    name: "sum",
    namespace: "urn:test",
    length: "count",
    parameters: ["seed"],
    result: "sum",
    compute: (data, variables) => data.reduce((sum, byte) => sum + byte, variables.get("seed")),
  });
  t.strictSame([layer.parameters, layer.results], [["count", "seed"], ["sum"]]);
  const { decode, encode, results } = use(layer, { count: 2n, seed: 100 });
  t.strictSame([decode("\x01\x02\x04").rest, results.sum], ["\x04", 103]);
  t.strictSame([encode("\x05\x06"), results.sum], ["\x05\x06", 111]);
  t.type(
    thrownBy(() => use(layer, { count: -1 }).decode("")),
    ProcessingFault,
  );
  t.type(
    thrownBy(() => use(layer, { count: 9 }, { valueBytes: 8 }).decode("")),
    LimitFault,
  );
});

t.test("the well-known schemas define the variables of Daffodil's layers", async (t) => {
  for (const { namespace, parameters = [] } of builtInLayers.filter(({ name }) => name !== "IPv4Checksum")) {
    const location = `/org/apache/daffodil/layers/xsd/${namespace.split(".").at(-1)}Layer.dfdl.xsd`;
    const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:xs="http://www.w3.org/2001/XMLSchema"
      xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
      <import namespace="${namespace}" schemaLocation="${location}"/>
      <annotation><appinfo source="http://www.ogf.org/dfdl/"><dfdl:format/></appinfo></annotation>
      <element name="root" type="xs:string"/></schema>`;
    const { variables } = await loadSchema({ text });
    const defined = variables.filter((variable) => variable.namespace === namespace).map(({ name }) => name);
    t.strictSame(defined, parameters, namespace);
  }
});
