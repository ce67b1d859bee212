// The warnings that data gives: each kind once, with its count.
import { Readable } from "node:stream";
import t from "tap";
import { compile } from "../../dist/index.js";
import { dfdl } from "../support/command.js";
import { choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const annotations = `<dfdl:defineEscapeScheme name="quoted"><dfdl:escapeScheme escapeKind="escapeBlock"
  escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"' extraEscapedCharacters=""
  generateEscapeBlock="whenNeeded"/></dfdl:defineEscapeScheme>
  <dfdl:defineEscapeScheme name="slashed"><dfdl:escapeScheme escapeKind="escapeCharacter" escapeCharacter="/"
  escapeEscapeCharacter="/" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
const textOf = (body, defaults = "") => schemaOf(body, `lengthKind="delimited" ${defaults}`, { annotations });
const quoted = 'escapeSchemeRef="quoted"';
const table = (...fields) =>
  root(complex("row", 'maxOccurs="unbounded" terminator="%NL;"', sequence('separator=","', ...fields)));
const pairs = table(element("a", "string"), element("b", "string"));

/** They must be the same from `parse`, and from a stream with any chunks. */
async function parseWarnings(t, text, data) {
  const format = await compile({ text });
  const warnings = [];
  format.parse(Buffer.from(data, "latin1"), { warn: (warning) => warnings.push(warning) });
  for (const size of [1, 3]) {
    const streamed = [];
    const parser = format.createParser().on("warning", (warning) => streamed.push(warning));
    await Readable.from(chunksOf(Buffer.from(data, "latin1"), size))
      .pipe(parser)
      .toArray();
    t.strictSame(streamed, warnings);
  }
  return warnings;
}

await t.test("text after a closing quote", async (t) => {
  t.match(await parseWarnings(t, textOf(pairs, quoted), 'a,b\n1,"x\n2,"y"\n3,"z" \n'), {
    length: 1,
    0: { code: "textAfterClosingQuote", count: 2, byteOffset: 6, message: /\/r\/row\[2\]\/b.*byte 6 up to byte 12/ },
  });
  t.same(await parseWarnings(t, textOf(pairs, quoted), '"a""b",c"d"\n"",""""\n'), []);
  t.same(await parseWarnings(t, textOf(pairs, `${quoted} textTrimKind="padChar"`), '"a"  ,b\n'), [], "padding");
  const retried = root(choice("", element("n", "int", quoted), element("s", "string")));
  t.same(await parseWarnings(t, textOf(retried), '"1"x'), [], "a backtracked attempt");
});

/** Gives the output, and then the warnings. */
async function unparsed(text, r) {
  const warnings = [];
  const output = (await compile({ text })).unparse({ r }, { warn: (warning) => warnings.push(warning) });
  return [Buffer.from(output).toString("latin1"), ...warnings];
}

await t.test("a value that holds a delimiter", async (t) => {
  const row = [
    { a: "1", b: "2" },
    { a: "x,y", b: "é\n" },
    { a: `${"z".repeat(200)},,`, b: "" },
  ];
  const message = /^3 values hold a delimiter.* \/r\/row\[2\]\/a, with the separator ",".*escapeSchemeRef/;
  const warning = { code: "delimiterInValue", count: 3, message, location: { line: 7 } };
  for (const encoding of ["UTF-8", "UTF-16BE", "IBM037"])
    t.match(await unparsed(textOf(pairs, `encoding="${encoding}"`), { row }), { length: 2, 1: warning }, encoding);
  t.equal((await unparsed(textOf(pairs, `encoding="UTF-8" ${quoted}`), { row })).length, 1, "unless it is escaped");

  const streamed = [];
  const format = await compile({ text: textOf(pairs, 'encoding="UTF-8"') });
  const unparser = format.createUnparser({ records: "/r/row" }).on("warning", (each) => streamed.push(each));
  await Readable.from(row).pipe(unparser).toArray();
  t.match(streamed, { length: 1, 0: warning });

  for (const [type, attributes, a, warns] of [
    ["int", "", 1234, true],
    ["hexBinary", "", Uint8Array.of(1, 0x2c), true],
    ["string", 'terminator="END"', "BENDS", true],
    ["string", 'terminator="END"', "ENTER", false],
    ["string", sized(3), "a,b", false],
    ["string", 'encoding="UTF-16BE" terminator="A"', "\u0100\u4100", false],
  ]) {
    const body = complex(
      "r",
      "",
      sequence(attributes.includes("UTF-16") ? "" : 'separator=","', element("a", type, attributes)),
    );
    t.equal((await unparsed(textOf(body), { a })).length, warns ? 2 : 1, `${type} ${a}`);
  }
});

await t.test("a value that ends with a part of a delimiter", async (t) => {
  const pair = (separator, attributes = "") =>
    complex(
      "r",
      "",
      sequence(`separator="${separator}"`, ...["a", "b"].map((name) => element(name, "string", attributes))),
    );
  for (const encoding of ['encoding="UTF-8"', 'encoding="UTF-16LE"', 'encoding="IBM037"']) {
    for (const [separator, a, isCut] of [
      ["||", "x|", true],
      ["|~|", "x|~", true],
      ["|~|", "x|", false],
      ["||", "x|y", false],
      ["%CR;%LF;", "x\r", false],
    ]) {
      const r = { a, b: "y" };
      const [data, ...warnings] = await unparsed(textOf(pair(separator), encoding), r);
      const format = await compile({ text: textOf(pair(separator), encoding) });
      t.equal(format.parse(Buffer.from(data, "latin1")).r.a !== a, isCut);
      const expected = isCut ? [{ code: "delimiterInValue", message: /a part of one.* \/r\/a/ }] : [];
      t.match(warnings, { ...expected, length: expected.length }, `${encoding} ${a}`);
      for (const scheme of [quoted, 'escapeSchemeRef="slashed"']) {
        const escaping = await compile({ text: textOf(pair(separator, scheme), encoding) });
        t.strictSame(escaping.parse(escaping.unparse({ r })), { r }, "an escape scheme protects it");
      }
    }
  }
});

await t.test("with --jobs, each kind is summed for the file", async (t) => {
  const data = Buffer.from(`${"a".repeat(500)},"b"c\n\xff,d\n`.repeat(6000), "latin1");
  const cwd = t.testdir({ "s.xsd": textOf(pairs, quoted), data });
  const { status, stderr } = await dfdl(cwd, "parse -s s.xsd -I ndjson --records /r/row --jobs 2 -o out data");
  t.equal(status, 0);
  const totals = stderr
    .trimEnd()
    .split("\n")
    .map((line) => /\d+ (values|bytes).*it has (\d+) in all/.exec(line));
  t.same(
    totals.map(([, unit, total]) => [unit, Number(total)]),
    [
      ["values", 6000],
      ["bytes", 6000],
    ],
  );
});
