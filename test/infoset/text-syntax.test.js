import fc from "fast-check";
import t from "tap";
import { compile } from "../../dist/index.js";
import { element, root, schemaOf } from "../support/schemas.js";

const r = String.raw;
const strings = element("s", "string", 'maxOccurs="unbounded" occursCountKind="implicit" terminator="%#r00;%#r7C;"');
const format = await compile({ text: schemaOf(root(strings), 'lengthKind="delimited" encoding="UTF-16BE"') });

async function attempt(infoset, chunks, options) {
  const unparser = format.createUnparser({ infoset, ...options });
  for (const chunk of chunks) unparser.write(chunk);
  try {
    return Buffer.concat(await unparser.end().toArray())
      .swap16()
      .toString("utf16le");
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

/** The text that an infoset unparses to, or its error; which must be the same whole, by bytes and by code units. */
async function outcome(infoset, input, options) {
  const bytes = Buffer.from(input);
  const cuts = [[bytes], [...bytes].map((byte) => Uint8Array.of(byte)), [bytes]];
  if (typeof input === "string") cuts.push(input.split(""));
  const outcomes = new Set();
  for (const chunks of cuts) outcomes.add(await attempt(infoset, chunks, options));
  if (outcomes.size > 1) throw new Error(`The outcome depends on the chunks: ${[...outcomes].join(" / ")}`);
  return [...outcomes][0];
}

const leaf = (content, attributes = "") => `<r><s${attributes}>${content}</s></r>`;
const withBytes = (text, ...bytes) => Buffer.from(text.replace("@", String.fromCharCode(...bytes)), "latin1");

t.test("well-formed XML is read", async (t) => {
  for (const [xml, text] of [
    [leaf("&lt;&gt;&amp;&quot;&apos;&#065;&#x1f600;"), `<>&"'A😀|`],
    [leaf(`${"&lt;b&gt;word&amp;".repeat(20)}é&lt;`), `${"<b>word&".repeat(20)}é<|`],
    [leaf("a\r\nb\rc&#xD;\n"), "a\nb\nc\r\n|"],
    [leaf("]] >]]&gt;]"), "]] >]]>]|"],
    [leaf("<![CDATA[<&amp;]]]>é<!-- a-b <&> -->€<?p a?b>?>😀"), "<&amp;]é€😀|"],
    [leaf("\ue001&#xE002;<?dfdl-literal?>\ue003\ue004"), "\x01\x02\ue003\x04|"],
    [leaf("a", ` b = '>"&amp;' é="" xml:lang="en" xmlns=""\n`), "a|"],
    ["<r>\r\n\t<s> </s>\n  <s>\n</s><s>x</s\n></r >", " |\n|x|"],
    [`\ufeff<?xml version='1.0' encoding='UTF-8' standalone="no" ?>\n<!---->${leaf("a")}<?p?>\n`, "a|"],
  ]) {
    t.equal(await outcome("xml", xml), text, xml);
  }
});

t.test("ill-formed XML is refused", async (t) => {
  for (const [xml, message] of [
    [leaf("a", ' b="1" b="2"'), /"b" appears twice/],
    [leaf("a", ' xmlns:p="u" xmlns:q="u" p:b="" q:b=""'), /"q:b" appears twice/],
    [leaf("a", ' b="1"c="2"'), /expected an attribute/],
    [leaf("a", " b=1"), /expected an attribute/],
    [leaf("a", ' b="<"'), /a tag holds "<"/],
    [leaf("a", ' b="&"'), /not a reference/],
    [leaf("a", ' b="\x02"'), /a tag holds the character/],
    [leaf("a\nb", ' p:b=""'), /"p" is not declared.*line 1/],
    [leaf("a", ' xmlns:p=""'), /xmlns:p cannot be/],
    [leaf("a", ' xmlns:xml="u"'), /xmlns:xml cannot be/],
    [leaf("a", ' a:b:c=""'), /not a name/],
    [leaf("a\n\x01"), /U\+0001.*line 2/],
    [leaf("\uffff"), /U\+FFFF/],
    [leaf("<![CDATA[\x1b]]>"), /U\+001B/],
    [leaf("\0"), /a NUL/],
    [leaf("a]]>"), /cannot hold "]]>"/],
    ...["&AMP;", "&nbsp;", "&amp", "& ", "&#1;", "&#X41;", "&#;", "&#xD800;", "&#x110000;"].map((reference) => [
      leaf(reference),
      /not a reference/,
    ]),
    [leaf("<!-- a -- b -->"), /cannot hold "--"/],
    [leaf("<![cdata[a]]>"), /neither a comment nor/],
    [leaf("<?XML a?>"), /cannot be named/],
    [leaf('<?xml version="1.0"?>'), /must come first/],
    [` <?xml version="1.0"?>${leaf("a")}`, /must come first/],
    [`<?xml encoding="UTF-8"?>${leaf("a")}`, /not an XML declaration/],
    [`${leaf("a")}<?xml version="1.0"?>`, /no element follows/],
    [`${leaf("a")}x`, /outside any element/],
    [`${leaf("a")}</r>`, /no start tag/],
    [`${leaf("a")}<!-- `, /ends within a comment/],
    [`${leaf("a")}<`, /ends within a tag/],
    ["<r><s>a</S></r>", /expected "<\/s>"/],
    ["<r>< s>a</s></r>", /not a name/],
    ["<r><s>a</s>\nb\n</r>", /between elements/],
    ...[[0xff], [0xc0, 0x80], [0xe2, 0x82], [0xf4, 0x90, 0x80, 0x80]].map((bytes) => [
      withBytes(leaf("@"), ...bytes),
      /not valid in utf-8/,
    ]),
  ]) {
    const result = await outcome("xml", xml);
    t.match(result, new RegExp(`^INFOSET_SYNTAX: .*${message.source}`), JSON.stringify(String(xml)));
  }
  t.match(await attempt("xml", [leaf("\ud800")]), /U\+D800/);
});

t.test("whatever ends a long run of plain text is noticed", async (t) => {
  for (let length = 250; length < 310; length += 3) {
    const run = "x".repeat(length);
    const read = (middle) => attempt("xml", [leaf(run + middle + run)]);
    t.same(
      [await read("&lt;"), await read("é"), await read("\r")],
      [..."<é\n"].map((one) => `${run}${one}${run}|`),
    );
    t.match([await read("\x01"), await read("]]>")], [/U\+0001/, /cannot hold/]);
  }
});

t.test("ill-formed JSON is refused", async (t) => {
  for (const [value, message] of [
    [r`"\x"`, /bad escape/],
    [r`"\u12g4"`, /bad escape/],
    ['"a\tb"', /control character/],
    ...["1.", "-", "01", ".5", "1e", "+1", "tru"].map((word) => [word, /not a value/]),
    ["é", /found "é"/],
    ['"a",', /expected a value/],
  ]) {
    t.match(await outcome("json", `{"r": {"s": [${value}]}}`), message, value);
  }
  t.match(await outcome("json", withBytes('{"r": {"s": ["@"]}}', 0xed, 0xa0, 0x80)), /not valid in utf-8/);
});

t.test("the limits count values and tags, and not indentation", async (t) => {
  const limits = { valueBytes: 4 };
  const indentation = " ".repeat(20);
  t.equal(await outcome("xml", `<r>${indentation}<s>a</s>${indentation}</r>`, { limits }), "a|");
  t.match(await outcome("xml", leaf(indentation), { limits }), /^LIMIT_EXCEEDED.*valueBytes/);
  t.match(await attempt("xml", [leaf("a", ` b="${">".repeat(2 ** 20)}"`)]), /^LIMIT_EXCEEDED.*a tag is longer/);
  t.equal(await attempt("xml", [leaf(`<!--${"<".repeat(2 ** 21)}-->a`)]), "a|");
});

t.test("tags are still read rightly once there are too many to remember", async (t) => {
  const numbers = Array.from({ length: 20_000 }, (_, number) => number);
  const xml = `<r>${numbers.map((number) => `<s n="${number}">${number}</s>`).join("")}</r>`;
  t.ok((await attempt("xml", [xml])) === `${numbers.join("|")}|`);
});

t.test("any text is read back as it was written", async (t) => {
  const unit = fc.constantFrom(
    ...'ab <>&]"\\\n\r\t\0\x85éж😀\ue000\ue800\uf0fe\uffff',
    "plain text, and a lot of it. ",
  );
  const roundTrips = fc.asyncProperty(fc.array(fc.string({ unit, minLength: 1 }), { minLength: 1 }), async (values) => {
    const text = `${values.join("|")}|`;
    for (const infoset of ["xml", "json"]) {
      const written = await format.createParser({ infoset }).end(Buffer.from(text, "utf16le").swap16()).toArray();
      if ((await outcome(infoset, Buffer.concat(written).toString())) !== text) return false;
    }
    return true;
  });
  await t.resolves(fc.assert(roundTrips, { seed: 14, numRuns: 25 }));
});
