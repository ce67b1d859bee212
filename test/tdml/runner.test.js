import { readFileSync } from "node:fs";
import path from "node:path";
import t from "tap";
import { SchemaDefinitionError } from "../../dist/diagnostics/errors.js";
import { isVerdict } from "../../dist/tdml/diagnostics.js";
import { Runner } from "../../dist/tdml/runner.js";
import { defineSchema, errors, infoset, parserCase, schemaBody, suite, unparserCase } from "./suites.js";

const good = infoset("<label>a</label><n>1</n><n>2</n>");
const list = (attributes) => `model="s" root="list" ${attributes}`;
const big = infoset("<label>a</label><n>100</n>");
const invalid = "<validationErrors><error>maxInclusive</error></validationErrors>";
const definitions =
  defineSchema("s", `Prose is allowed here. ${schemaBody}`) +
  defineSchema(
    "binary",
    `${schemaBody}<xs:element name="nibble" type="xs:unsignedByte" dfdl:representation="binary"
      dfdl:lengthKind="explicit" dfdl:length="4" dfdl:lengthUnits="bits"/>
    <xs:element name="blob" type="xs:anyURI" dfdlx:objectKind="bytes" dfdl:lengthKind="explicit" dfdl:length="3"/>`,
  ) +
  defineSchema("bad", `${schemaBody}\n<xs:element name="e" type="xs:nothing"/>`) +
  defineSchema(
    "v",
    `${schemaBody}<dfdl:defineVariable name="v" type="xs:double" external="true" defaultValue="1"/>
    <xs:element name="v" type="xs:double" dfdl:inputValueCalc="{ $ex:v }"/>`,
  ) +
  '<defineConfig name="c"><externalVariableBindings><bind name="ex:v">100</bind></externalVariableBindings></defineConfig>';

/** The kind of case, its document, its expectation, its attributes, and the reason for which it must fail. */
const cases = {
  "right infoset": [parserCase, "a,1,2;", good],
  "root from the infoset": [parserCase, "a,1,2;", good, 'model="s"'],
  "values by type": [parserCase, "a,1;", infoset("<label>a</label><n> +01 </n>")],
  "illegal character": [
    parserCase,
    '<documentPart type="byte">01 2c 31 3b</documentPart>',
    infoset("<label>&#xE001;</label><n>1</n>"),
  ],
  "line ends": [parserCase, "a&#xD;&#xA;b&#xD;,1;", infoset("<label>a\nb\n</label><n>1</n>")],
  "missing CR": [parserCase, "a\n,1;", infoset("<label>a&#xD;</label><n>1</n>"), undefined, /infoset differs/],
  nil: [parserCase, "-,1;", infoset('<label xsi:nil="true"/><n>1</n>')],
  "embedded config": [parserCase, "", infoset("1.0E2", "v"), 'model="v" config="c"'],
  "no config": [parserCase, "", infoset("1.0E2", "v"), 'model="v"', /expected "1.0E2" but got "1.0"/],
  "wrong value": [parserCase, "a,1,3;", good, undefined, /\/list\/n\[2\]: expected "2" but got "3"/],
  "string with a space": [parserCase, "a ,1,2;", good, undefined, /\/list\/label: expected "a" but got "a "/],
  "missing element": [parserCase, "a,1;", good, undefined, /expected the element n but got no more/],
  "extra element": [parserCase, "a,1,2,3;", good, undefined, /expected no more but got the element n/],
  "unexpected nil": [parserCase, "-,1;", infoset("<label/><n>1</n>"), undefined, /but got nil/],
  "left-over data": [parserCase, "a,1,2;x", good, undefined, /^Parse Error/],
  "some bits": [parserCase, '<documentPart type="bits">0011</documentPart>', infoset("3", "nibble"), 'model="binary"'],
  "left-over bits": [parserCase, "0", infoset("3", "nibble"), 'model="binary"', /^Parse Error/],
  "right blob": [parserCase, "abc", infoset("blob.bin", "blob"), 'model="binary"'],
  "wrong blob": [parserCase, "abd", infoset("blob.bin", "blob"), 'model="binary"', /\/blob: at byte 2/],
  "expected error": [parserCase, "a,x;", errors("Parse Error", "other words")],
  "error of no class": [parserCase, "a,x;", errors("other words")],
  "expected schema error": [parserCase, "", errors("Schema Definition Error"), 'model="bad" root="e"'],
  "wrong class": [parserCase, "a,x;", errors("Schema Definition Error"), undefined, /but got Parse Error/],
  "unparse is not parse": [parserCase, "a,x;", errors("Unparse Error"), undefined, /but got Parse Error/],
  "no error": [parserCase, "a,1;", errors("Parse Error"), undefined, /there was none/],
  "missing model": [parserCase, "", errors("anything"), 'model="none.xsd"', /cannot find the model/],
  "validation error": [parserCase, "a,100;", big + invalid, list('validation="on"')],
  "validation off": [parserCase, "a,100;", big + invalid, undefined, /there was none/],
  "unexpected validation error": [
    parserCase,
    "a,100;",
    `${big}<validationErrors/>`,
    list('validation="on"'),
    /unexpected/,
  ],
  "one pass": [parserCase, "a,1,2;", good, list('roundTrip="onePass"')],
  "one pass too few": [
    parserCase,
    "a,01,2;",
    good,
    list('roundTrip="true"'),
    /^round trip, unparsing: the data differs: at byte 2/,
  ],
  "two passes": [parserCase, "a,01,2;", good, list('roundTrip="twoPass"')],
  "two passes, wrong value": [parserCase, "a,01,3;", good, list('roundTrip="twoPass"'), /infoset differs/],
  "three passes": [parserCase, "a,01,2;", good, list('roundTrip="threePass"')],
  "right data": [unparserCase, "a,1,2;", good, list('roundTrip="onePass"')],
  "wrong data": [unparserCase, "a,1,3;", good, undefined, /the data differs: at byte 4/],
  "expected unparse error": [unparserCase, "", infoset("<label>a</label><n>x</n>") + errors("Unparse Error")],
  "wrong data is no error": [unparserCase, "", good + errors("other words"), undefined, /there was none/],
  "expected difference": [unparserCase, "", good + errors("TDML Error")],
};

const written = Object.entries(cases).map(([name, [kind, ...rest]]) => kind(name, ...rest.slice(0, 3)));
const text = suite(definitions + written.join("\n"));
const manual = readFileSync(new URL("../../docs/tdml.md", import.meta.url), "utf8");
const folder = t.testdir({
  "blob.bin": "abc",
  "cases.tdml": text,
  "manual.tdml": /```xml.*?\n(.*?)```/s.exec(manual)[1],
});
const file = path.join(folder, "cases.tdml");
const runCase = (runner, name) => runner.run(runner.suite.cases.find((each) => each.name === name));

for (const chunkSize of [undefined, 1]) {
  t.test(`judging, in chunks of ${chunkSize ?? "any size"}`, async (t) => {
    const runner = new Runner(file, folder, { chunkSize });
    for (const [name, [, , , , failure]] of Object.entries(cases)) {
      const reason = await runCase(runner, name);
      if (failure === undefined) t.equal(reason, undefined, name);
      else t.match(reason, failure, name);
    }
  });
}

t.test("matching the strings", async (t) => {
  const runner = new Runner(file, folder, { matchErrors: true });
  t.match(await runCase(runner, "expected error"), /^\["other words"\] not found in: Parse Error/);
  t.equal(await runCase(runner, "expected schema error"), undefined);
});

t.test("an embedded schema keeps its line numbers", async (t) => {
  const line = text.split("\n").findIndex((each) => each.includes("xs:nothing")) + 1;
  const runner = new Runner(file, folder);
  const { node, ...rest } = runner.suite.cases.find(({ name }) => name === "expected schema error");
  t.match(await runner.run({ ...rest, node: { ...node, children: [] } }), `cases.tdml:${line}:`);
});

t.test("a crash or a missing feature is not an expected error", async (t) => {
  t.ok(isVerdict(new SchemaDefinitionError("wrong")));
  t.notOk(isVerdict(new SchemaDefinitionError("not yet", {}, "UNSUPPORTED")));
  t.notOk(isVerdict(new TypeError("crash")));
});

t.test("the manual's example passes", async (t) => {
  const runner = new Runner(path.join(folder, "manual.tdml"), folder);
  for (const name of ["cents", "noSign"]) t.equal(await runCase(runner, name), undefined, name);
});
