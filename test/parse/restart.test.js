// Where a chunk ends, a plain function gives up and a generator starts again. Nothing of the first try may remain.
import { readdirSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import t from "tap";
import { compile } from "../../dist/index.js";
import { agreeWithGeneral, outcomeOf, textOf } from "../support/outcomes.js";
import { choice, complex, element, root, schemaOf, sequence, sized } from "../support/schemas.js";
import { chunksOf } from "../support/streams.js";

const many = 'minOccurs="0" maxOccurs="unbounded"';
const formatOf = (...schema) => compile({ text: schemaOf(...schema) });
const line = (...terms) => sequence('separator="," terminator=";"', ...terms);
const known = '<dfdl:discriminator test="{ fn:true() }"/>';

/** A format passes over a plain function that keeps giving up, so each cut has a format of its own. */
async function atEveryCut(t, schema, data, expected, options) {
  for (let size = 1; size <= data.length; size++)
    t.same(await outcomeOf(await formatOf(...schema), data, size, options), expected, `in chunks of ${size}`);
}

t.test("a discriminator resolves one point of uncertainty, though it runs twice", async (t) => {
  const record = complex("m", many, line(element("a", "int", "", known), element("b", "int"), element("c", "int")));
  const schema = [complex("r", "", choice(complex("list", "", sequence(record)), element("text", "string")))];
  await atEveryCut(t, schema, "1,2,x;", ["/r/text=1,2,x;"]);
  await agreeWithGeneral(t, await formatOf(...schema), textOf("1,2,3;", "1,2,3;", "1,", "x", ";"));
});

t.test("variables are set once, and children are counted once", async (t) => {
  const set = '<dfdl:setVariable ref="v" value="{ . }"/>';
  const count = element("n", "int", 'inputValueCalc="{ fn:count(../b) + $v }"');
  const record = complex("m", 'maxOccurs="2"', line(element("a", "int", "", set), element("b", "int", many), count));
  const schema = [root(record), undefined, { annotations: '<dfdl:defineVariable name="v" type="xs:int"/>' }];
  await atEveryCut(t, schema, "10,1,2;", ["/r/m/a=10", "/r/m/b=1", "/r/m/b=2", "/r/m/n=12"]);
});

t.test("occurrences that consume no data are counted once", async (t) => {
  const empty = element("e", "string", `minOccurs="2" maxOccurs="2" occursCountKind="fixed" ${sized(0)}`);
  const schema = [root(complex("m", many, sequence(empty, element("s", "string", 'terminator=";"'))))];
  const data = "abc;";
  const format = await formatOf(...schema);
  const options = { limits: { emptyOccurrences: 2 } };
  t.same(await outcomeOf(format, data, 2, options), ["/r/m/e=", "/r/m/e=", "/r/m/s=abc"]);
});

t.test("scans start afresh, and failures are told once", async (t) => {
  const scheme = `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeBlock" escapeBlockStart="["
    escapeBlockEnd="]" escapeEscapeCharacter="/" generateEscapeBlock="whenNeeded" extraEscapedCharacters=""/>
    </dfdl:defineEscapeScheme>`;
  const matched = element("p", "string", 'lengthKind="pattern" lengthPattern="a+" initiator="p"');
  const first = choice(
    element("n", "int"),
    element("c", "string", `${sized(2)} lengthUnits="characters" initiator="c"`),
    matched,
  );
  const record = complex("m", many, line(first, element("s", "string", 'escapeSchemeRef="e"')));
  const format = await formatOf(root(record), 'lengthKind="delimited" encoding="UTF-8"', { annotations: scheme });
  await agreeWithGeneral(t, format, textOf("12,x;", "paaa,[,/]];", "céé,b;", "paa", "[", ";"));
});

t.test("a record with more failures than are kept as notes still gives its cause", async (t) => {
  const tags = Array.from({ length: 600 }, (_, at) => element(`t${at}`, "int", `initiator="${at}="`));
  const format = await formatOf(root(complex("m", many, line(choice(...tags)))));
  t.same(await outcomeOf(format, "599=1;", 1e6), ["/r/m/t599=1"]);
  t.match((await outcomeOf(format, "599=1;?;", 1e6)).at(-1), /the initiator "0=" or .*among others/s);
});

t.test("what cannot be undone is done once", async (t) => {
  const traced = element("t", "int", `inputValueCalc="{ dfdlx:trace(../a, 'a') }"`);
  const format = await formatOf(root(complex("m", many, line(element("a", "int"), traced, element("b", "int")))));
  const messages = [];
  const parser = format.createParser().on("trace", (message) => messages.push(message));
  await pipeline(Readable.from(chunksOf(Buffer.from("1,22;"), 3)), parser.resume());
  t.equal(messages.length, 1);

  const blob = element("b", "anyURI", `dfdlx:objectKind="bytes" ${sized(2)} lengthUnits="bytes"`);
  const blobs = await formatOf(root(complex("m", many, line(element("a", "int"), blob, element("c", "int")))));
  const directory = t.testdir();
  await outcomeOf(blobs, "1,xy,22;", 6, { blobs: { directory } });
  t.equal(readdirSync(directory).length, 1);
});
