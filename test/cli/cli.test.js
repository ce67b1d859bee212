import t from "tap";
import { withoutValidationModes } from "../../dist/cli/options.js";
import { progressLine } from "../../dist/cli/progress.js";
import { dfdl as dfdlIn, finish, start } from "../support/command.js";
import { defineSchema, errors, format, infoset, namespaces, parserCase, schemaBody, suite } from "../tdml/suites.js";

const good = infoset("<label>a</label><n>1</n>");
const cwd = t.testdir({
  "s.xsd": `<xs:schema ${namespaces} targetNamespace="http://example.com">
    <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${format}
      <dfdl:defineVariable name="v" type="xs:string" external="true" defaultValue="default"/>
    </xs:appinfo></xs:annotation>${schemaBody}
    <xs:element name="v" type="xs:string" dfdl:inputValueCalc="{ $ex:v }"/>
    <xs:element name="dna" type="xs:string" dfdl:encoding="X-DNA" dfdl:lengthKind="explicit" dfdl:length="1"/>
  </xs:schema>`,
  "config.xml":
    '<dfdlConfig><externalVariableBindings><bind name="v">file</bind></externalVariableBindings></dfdlConfig>',
  "dna.mjs": 'export const encodings = [{ name: "X-DNA", characters: "ACGT" }];',
  "spin.mjs": 'export const encodings = [{ name: "X-SPIN", get characters() { for (;;); } }];',
  "long.dat": `a${",1".repeat(200_000)};`,
  suites: {
    "a.tdml": suite(
      parserCase("good", "a,1;", good, 'model="s.xsd"') +
        parserCase("wrong", "a,2;", good, 'model="s.xsd"') +
        parserCase("refused", "a,x;", errors("Parse Error"), 'model="s.xsd"') +
        parserCase("foreign", "a,2;", good, 'model="s.xsd" implementations="daffodilC"'),
    ),
    "broken.tdml": "<testSuite>",
  },
  "spin.tdml": suite(
    defineSchema("s", schemaBody) +
      parserCase("spins", '<documentPart type="text" encoding="X-SPIN">a</documentPart>', errors("anything")) +
      parserCase("next", "a,1;", good),
  ),
});

const dfdl = (line, input) => dfdlIn(cwd, line, input);

t.jobs = 2;

t.test("parse", async (t) => {
  t.has(await dfdl("parse -s s.xsd -I ndjson --stream", "a,1;b,2;"), {
    status: 0,
    stdout: '{"list":{"label":"a","n":[1]}}\n{"list":{"label":"b","n":[2]}}\n',
    stderr: "",
  });
  t.has(await dfdl("parse -s s.xsd -I ndjson --records /list/n", "a,1,2;"), { status: 0, stdout: "1\n2\n" });
  t.has(await dfdl("parse -s s.xsd -I null long.dat"), { status: 0, stdout: "", stderr: "" });
});

t.test("there and back through files", async (t) => {
  t.has(await dfdl("parse -s s.xsd -o list.xml", "a,1,2;"), { status: 0, stdout: "" });
  t.has(await dfdl("unparse -s s.xsd list.xml"), { status: 0, stdout: "a,1,2;" });
});

t.test("variables and plug-ins", async (t) => {
  t.has(await dfdl("parse -s s.xsd -r v -I ndjson -c config.xml"), { stdout: '{"v":"file"}\n' });
  t.has(await dfdl("parse -s s.xsd -r v -I ndjson -c config.xml -D{http://example.com}v=a=b"), {
    stdout: '{"v":"a=b"}\n',
  });
  t.has(await dfdl("parse -s s.xsd -r dna -I ndjson --plugin dna.mjs", "\x02"), { stdout: '{"dna":"G"}\n' });
});

t.test("exit statuses", async (t) => {
  for (const [line, input, status, message] of [
    ["parse -s s.xsd -I null", "a,x;", 1, /^dfdl: parse error: /],
    ["parse -s s.xsd -V on", "a,100;", 1, /^dfdl: validation error: /],
    ["parse -s s.xsd --limit valueBytes=4", "abcdefghijklmnop,1;", 1, /^dfdl: limit error: /],
    ["unparse -s s.xsd", "<list", 1, /^dfdl: unparse error: /],
    ["parse", "", 2, /--schema/],
    ["parse -s s.xsd none.dat", "", 2, /no file none.dat/],
    ["parse -s s.xsd --records /list/none", "", 2, /\/list\/none/],
    ["parse -s s.xsd --limit size=1", "", 2, /backtrackBytes/],
    ["parse -s s.xsd -r none", "", 3, /^dfdl: schema definition error: /],
    ["test spin.tdml none", "", 2, /no file, folder or case named none/],
  ]) {
    const result = await dfdl(line, input);
    t.equal(result.status, status, line);
    t.match(result.stderr, message);
    t.notMatch(result.stderr, /\n\s+at /);
  }
});

t.test("a closed pipe is quiet", async (t) => {
  const child = start(cwd, "parse -s s.xsd long.dat");
  child.stdout.once("data", () => child.stdout.destroy());
  t.has(await finish(child), { status: 0, stderr: "" });
});

t.test("test", async (t) => {
  const all = await dfdl("test --include-path . suites");
  t.equal(all.status, 1);
  t.match(
    all.stdout,
    /FAIL suites.a.tdml: wrong\n +the infoset differs.*FAIL suites.broken.*\n1 skipped\n2 passed, 2 failed\n$/s,
  );
  const some = await dfdl("test --json --include-path . suites/a.tdml refused");
  t.equal(some.status, 0);
  t.same(JSON.parse(some.stdout), {
    file: "suites/a.tdml",
    name: "refused",
    negative: true,
    passed: true,
    reason: null,
  });
});

t.test("a case that hangs fails alone", async (t) => {
  const { stdout } = await dfdl("test --timeout 3 --plugin spin.mjs spin.tdml");
  t.match(stdout, /spins\n +timed out after 3 s\npass spin.tdml: next\n1 passed, 1 failed\n$/);
});

t.test("help, modes and progress", async (t) => {
  t.match(await dfdl("parse --help"), { status: 0, stdout: /Examples:\n {2}dfdl parse/ });
  t.same(withoutValidationModes(["-V", "off", "--validate=xerces", "-V", "data", "--", "-Von"]), [
    "-V",
    "-V",
    "data",
    "--",
    "-Von",
  ]);
  t.equal(progressLine(25e6, 100e6, 2), "25% of 100.0 MB, 12.5 MB/s, 6 s left");
  t.equal(progressLine(25e6, undefined, 2), "25.0 MB, 12.5 MB/s");
});
