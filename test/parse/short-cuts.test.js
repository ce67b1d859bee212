// Each short cut of the parser must give what the general way does. Data that comes byte by byte takes the general way.
import { pipeline } from "node:stream/promises";
import { Readable } from "node:stream";
import fc from "fast-check";
import t from "tap";
import { compile } from "../../dist/index.js";
import { appinfo, choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { chunksOf, failure } from "../support/streams.js";

const binary = 'representation="binary" lengthKind="implicit"';
const many = 'minOccurs="0" maxOccurs="unbounded"';
const formatOf = (...schema) => compile({ text: schemaOf(...schema) });

/** The values, and then the error's message if there is one. */
async function outcome(format, data, size) {
  const seen = [];
  const parser = format.createParser().on("value", (_, value) => seen.push(value));
  const error = await failure(pipeline(Readable.from(chunksOf(Buffer.from(data), size)), parser));
  return error ? [...seen, error.message] : seen;
}

const agreeOn = (t, format, inputs) =>
  fc
    .assert(
      fc.asyncProperty(inputs, async (data) => {
        const [whole, cut] = [await outcome(format, data, 1e6), await outcome(format, data, 1)];
        return JSON.stringify(whole) === JSON.stringify(cut);
      }),
      { seed: 7, numRuns: 300 },
    )
    .then(() => t.pass("whole and byte by byte agree"));

const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(""));

t.test("a record that is at hand gives what one that must be waited for does", async (t) => {
  const pair = element("p", "byte", 'minOccurs="2" maxOccurs="2" occursCountKind="fixed"');
  const branches = [element("a", "short", 'choiceBranchKey="0"'), complex("b", 'choiceBranchKey="1"', sequence(pair))];
  const body = complex("body", sized("{ ../n }"), choice('choiceDispatchKey="{ xs:string(../k) }"', ...branches));
  const record = complex("m", many, sequence(element("n", "byte"), element("k", "byte", 'leadingSkip="1"'), body));
  const format = await formatOf(root(record), binary);
  t.same(await outcome(format, [3, 9, 0, 1, 2, 9, 2, 9, 1, 4, 5], 1e6), [3, 0, 258, 2, 1, 4, 5]);
  const message = fc.tuple(fc.nat(9), fc.nat(1)).map(([n, k]) => [n, 0, k, ...Array(n).fill(1)]);
  const cutShort = fc.tuple(fc.array(message), fc.nat(60)).map(([all, end]) => all.flat().slice(0, end));
  await agreeOn(t, format, cutShort);
});

t.test("so does one whose messages have functions of their own, which may still have to wait", async (t) => {
  const fields = (count) => Array.from({ length: count }, (_, at) => element(`f${at}`, "byte"));
  const boxed = complex("box", sized("{ ../n }"), sequence(element("x", "byte")));
  const branches = [
    complex("plain", 'choiceBranchKey="0"', sequence(...fields(90))),
    complex("waiting", 'choiceBranchKey="1"', sequence(...fields(90), element("n", "byte"), boxed)),
  ];
  const dispatch = choice('choiceDispatchKey="{ xs:string(../k) }"', ...branches);
  const format = await formatOf(
    root(complex("m", many, sequence(element("k", "byte"), complex("body", "", dispatch)))),
    binary,
  );
  const ninety = Array.from({ length: 90 }, (_, at) => at);
  const [plain, waiting] = [
    [0, ...ninety],
    [1, ...ninety, 120, ...Array(120).fill(7)],
  ];
  for (const size of [1e6, 150]) {
    t.same(await outcome(format, [...plain, ...waiting, ...plain], size), [...plain, 1, ...ninety, 120, 7, ...plain]);
  }
  const messages = fc.array(fc.constantFrom(plain, waiting, [2]), { maxLength: 3 });
  await agreeOn(
    t,
    format,
    fc.tuple(messages, fc.nat(500)).map(([all, end]) => all.flat().slice(0, end)),
  );
});

t.test("quoted fields", async (t) => {
  for (const escapeEscape of ["&quot;", "\\", ""]) {
    const scheme = `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeBlock" escapeBlockStart="&quot;" escapeBlockEnd="&quot;" escapeEscapeCharacter="${escapeEscape}" generateEscapeBlock="whenNeeded" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
    const fields = sequence('separator=","', element("s", "string", `${many} escapeSchemeRef="e"`));
    const format = await formatOf(complex("r", "", fields), 'lengthKind="delimited" encoding="UTF-8"', {
      annotations: scheme,
    });
    t.same(await outcome(format, '"a,b","é",c', 1e6), ["a,b", "é", "c"]);
    await agreeOn(t, format, textOf('"', '"', ',"', '",', "\\", "a", "é"));
  }
});

t.test("plain digits", async (t) => {
  const parse = async (type, attributes, data) => {
    const format = await formatOf(element("r", type, `textNumberPattern="0" ${attributes}`));
    return (await outcome(format, data, 1e6))[0];
  };
  const padded = (side, pad) =>
    `textTrimKind="padChar" textNumberJustification="${side}" textNumberPadCharacter="${pad}"`;
  t.equal(await parse("unsignedByte", "", "0255"), 255);
  t.match(await parse("unsignedByte", "", "256"), /out of range/);
  t.equal(await parse("unsignedInt", "", "4294967295"), 4294967295);
  t.equal(await parse("int", 'encoding="IBM037"', [0xf1, 0xf9]), 19);
  t.equal(await parse("int", 'encoding="UTF-16BE"', [0, 0x31, 0, 0x39]), 19);
  t.equal(await parse("int", padded("right", "0"), "000"), 0);
  t.equal(await parse("int", padded("left", "0"), "1200"), 12);
  t.equal(await parse("int", padded("right", "9"), "9912"), 12);
  t.equal(await parse("int", 'textStandardZeroRep="99"', "99"), 0);
});

t.test("a long keeps every bit, even one that as a double would be NaN", async (t) => {
  const patterns = [0x7ff0000000000001n, 0xfff8000000000123n, 0x7ff0000000000000n, 1n << 63n, 1n, 2n ** 64n - 1n];
  const data = Buffer.from(BigUint64Array.from(patterns).buffer);
  for (const [type, byteOrder, read] of [
    ["unsignedLong", "littleEndian", "readBigUInt64LE"],
    ["long", "littleEndian", "readBigInt64LE"],
    ["long", "bigEndian", "readBigInt64BE"],
  ]) {
    const format = await formatOf(root(element("n", type, `${many} byteOrder="${byteOrder}"`)), binary);
    t.strictSame(
      format.parse(data).r.n,
      patterns.map((_, index) => data[read](index * 8)),
    );
  }
});

t.test("a pattern is matched afresh within a shorter box", async (t) => {
  const word = element("w", "string", 'lengthKind="pattern" lengthPattern="a+"');
  const assertion = sequence("", appinfo('<dfdl:assert testKind="pattern" testPattern="a+"/>'));
  const format = await formatOf(root(assertion, complex("box", sized(2), sequence(word)), element("s", "string")));
  t.same(await outcome(format, "aaab", 1e6), ["aa", "ab"]);
});

t.test("lines are counted at every alignment", async (t) => {
  const format = await formatOf(
    complex("r", "", sequence('separator="%LF;"', element("n", "int", 'minOccurs="5000" maxOccurs="5000"'))),
  );
  const lines = Array.from({ length: 4000 }, (_, n) => `${n * 7}\n`).join("");
  for (const size of [1e6, 999]) t.match((await outcome(format, `${lines}x`, size)).at(-1), /line 4001, column 1\b/);
});

t.test("a branch's discriminator", async (t) => {
  const discriminator = (test) => `<dfdl:discriminator test="{ ${test} }"/>`;
  const branch = (test, ...terms) => sequence("", appinfo(discriminator(test)), ...terms);
  const tagged = (...branches) => formatOf(root(element("tag", "string", sized(1)), choice(...branches)));
  const rest = element("rest", "string");

  t.test("rules it out before it is parsed, if it reads only earlier data", async (t) => {
    const format = await tagged(branch("tag eq 'a'", element("long", "string", sized(500))), rest);
    const data = Buffer.from(`b${"x".repeat(500)}`);
    t.equal(format.parse(data, { limits: { backtrackBytes: 100 } }).r.rest.length, 500);
    t.match(format.parse(data.fill("a", 0, 1)).r, { long: /^x{500}$/ });
  });

  t.test("waits for the branch's own elements", async (t) => {
    const format = await tagged(branch("fn:exists(own)", element("own", "string", sized(1))), rest);
    t.same(format.parse(Buffer.from("ax")).r, { tag: "a", own: "x" });
  });

  t.test("waits for a discriminator within, which may resolve the choice first", async (t) => {
    const inner = element("own", "string", sized(1), discriminator(". eq 'x'"));
    const format = await tagged(branch("tag eq 'a'", inner), rest);
    t.throws(() => format.parse(Buffer.from("bx")), { code: "ASSERTION_FAILED" });
    t.same(format.parse(Buffer.from("by")).r, { tag: "b", rest: "y" });
  });

  t.test("traces once", async (t) => {
    const format = await tagged(branch("dfdlx:trace(tag, 'tag') eq 'a'", element("own", "string")), rest);
    const messages = [];
    const parser = format.createParser().on("trace", (message) => messages.push(message));
    await pipeline(Readable.from([Buffer.from("ax")]), parser.resume());
    t.equal(messages.length, 1);
  });
});

t.test("a sequence that takes several functions fails, discriminates and reaches back as one", async (t) => {
  const parts = Array.from({ length: 30 }, (_, at) =>
    element(`p${at}`, "int", `minOccurs="0" initiator="${at}:" terminator=";"`),
  );
  const known = sequence(appinfo('<dfdl:discriminator test="{ fn:exists(p20) }"/>'));
  const long = sequence(element("n", "int", sized(1)), ...parts, known, element("tail", "string", sized("{ ../n }")));
  const format = await formatOf(root(complex("c", "", choice(complex("long", "", long), element("other", "string")))));
  for (const size of [1, 100]) {
    t.same(await outcome(format, "20:5;20:6;29:7;ab", size), [2, 5, 6, 7, "ab"]);
    t.same(await outcome(format, "20:5;29:7;ab", size), ["20:5;29:7;ab"]);
    t.match((await outcome(format, "320:6;ab", size)).at(-1), /\/r\/c\/long\/tail/);
  }
});

t.test("an error shows the bytes of its own layer, though another was opened later", async (t) => {
  const namespace = "urn:org.apache.daffodil.layers.byteSwap";
  const imports = `<xs:import namespace="${namespace}" schemaLocation="/org/apache/daffodil/layers/xsd/byteSwapLayer.dfdl.xsd"/>`;
  const layer = (name, ...terms) => sequence(`xmlns:s="${namespace}" dfdlx:layer="s:${name}"`, sequence(...terms));
  const far = layer("twobyteswap", element("a", "string", sized(6)), element("b", "int", sized(2)));
  const near = layer("fourbyteswap", element("c", "int", sized(1)));
  const format = await formatOf(complex("r", "", choice(far, near)), undefined, { imports });
  t.throws(() => format.parse(Buffer.from("badcfehg")), { excerpt: /61 62 63 64 65 66/ });
});

t.test("a binary decimal of eight bytes is exact on both sides of what a double holds", async (t) => {
  const units = [0n, 5n, -5n, 2n ** 52n - 1n, 2n ** 52n + 1n, 2n ** 53n + 1n, -(2n ** 53n) - 1n, -(2n ** 63n)];
  const littleEndian = Buffer.from(BigInt64Array.from(units).buffer);
  for (const [byteOrder, data] of Object.entries({ littleEndian, bigEndian: Buffer.from(littleEndian).swap64() })) {
    const properties = `${many} ${sized(8)} binaryDecimalVirtualPoint="0" byteOrder="${byteOrder}"`;
    const format = await formatOf(root(element("n", "decimal", properties)), binary);
    t.strictSame(format.parse(data).r.n, units.map(String));
  }
});

t.test("delimiters of several bytes, beside escapes and wide characters", async (t) => {
  const scheme = `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeCharacter" escapeCharacter="/" escapeEscapeCharacter="!" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
  const fields = sequence('separator="%NL; ::%WSP*;"', element("s", "string", `${many} escapeSchemeRef="e"`));
  for (const [encoding, encode] of [
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-16LE", (text) => Buffer.from(text, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
  ]) {
    const defaults = `lengthKind="delimited" encoding="${encoding}"`;
    const format = await formatOf(complex("r", "", fields), defaults, { annotations: scheme });
    t.same(await outcome(format, encode("a:b\r\nਊ/::: 㨺!/::c"), 1e6), ["a:b", "ਊ:", "㨺/", "c"]);
    await agreeOn(t, format, textOf("a", ":", "::", " ", "\r", "\n", "/", "!", "ਊ").map(encode));
  }
});
