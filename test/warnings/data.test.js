// The warnings that data gives: each kind once, with its count.
import { Readable } from "node:stream";
import t from "tap";
import { compile } from "../../dist/index.js";
import { dfdl } from "../support/command.js";
import { choice, complex, element, root, schemaOf, sequence } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const annotations = `<dfdl:defineEscapeScheme name="quoted"><dfdl:escapeScheme escapeKind="escapeBlock"
  escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"' extraEscapedCharacters=""
  generateEscapeBlock="whenNeeded"/></dfdl:defineEscapeScheme>`;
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

await t.test("with --jobs, each kind is summed for the file", async (t) => {
  const data = Buffer.from(`${"a".repeat(500)},"b"c\n\xff,d\n`.repeat(6000), "latin1");
  const cwd = t.testdir({ "s.xsd": textOf(pairs, quoted), data });
  const { status, stderr } = await dfdl(cwd, "parse -s s.xsd -I ndjson --records /r/row --jobs 2 -o out data");
  t.equal(status, 0);
  const totals = stderr
    .trimEnd()
    .split("\n")
    .map((line) => /(\d+) (values|bytes).*and (\d+) more/.exec(line));
  t.same(
    totals.map(([, first, unit, later]) => [unit, Number(first) + Number(later)]),
    [
      ["values", 6000],
      ["bytes", 6000],
    ],
  );
});
