import t from "tap";
import { compileModule } from "../../dist/compiler/compile-module.js";
import { compile } from "../../dist/index.js";
import { inCheckout, Project } from "../support/project.js";
import { complex, element, schemaOf, sequence } from "../support/schemas.js";
import { suite } from "../tdml/suites.js";

const ibm = 'xmlns:ibm="http://www.ibm.com/dfdl/extensions"';
const many = 'minOccurs="0" maxOccurs="unbounded"';
const schema = (policy, terms, namespaces = "", defaults = "") =>
  schemaOf(
    complex("r", "", sequence(`separator="," separatorSuppressionPolicy="${policy}"`, ...terms)),
    `lengthKind="delimited" ${defaults}`,
    { namespaces },
  )
    // This general format has no emptyElementParsePolicy, as IBM's have none.
    .replace('ref="GeneralFormat"', 'ref="GeneralFormatBase"');
const numbers = (namespaces, defaults) => schema("anyEmpty", [element("n", "int", many)], namespaces, defaults);

t.test("the option settles the rules, and the format shows them", async (t) => {
  for (const [text, dialect, settled] of [
    [numbers(), undefined, "daffodil"],
    [numbers(), "auto", "daffodil"],
    [numbers(), "ibm", "ibm"],
    [numbers(ibm), undefined, "ibm"],
    [numbers(ibm), "daffodil", "daffodil"],
    [numbers(ibm, 'emptyElementParsePolicy="treatAsEmpty"'), "auto", "daffodil"],
    [numbers("", 'emptyElementParsePolicy="treatAsAbsent"'), "auto", "ibm"],
  ]) {
    const format = await compile({ text }, { dialect });
    t.equal(format.dialect, settled);
    const parse = () => format.parse(Buffer.from("1,,2"));
    if (settled === "ibm") t.same(parse(), { r: { n: [1, 2] } });
    else t.throws(parse, { name: "ParseError" });
  }
  await t.rejects(compile({ text: numbers() }, { dialect: "IBM" }), { name: "RangeError", message: /dialect must be/ });
});

t.test("a path step with no prefix may be in the default namespace only in IBM's dialect", async (t) => {
  const terms = [element("a", "int"), element("b", "int", 'inputValueCalc="{ ../a }"')];
  const qualified = 'xmlns="urn:t" targetNamespace="urn:t" elementFormDefault="qualified"';
  const format = await compile({ text: schema("anyEmpty", terms, qualified) }, { dialect: "ibm" });
  t.same(format.parse(Buffer.from("4")), { r: { a: 4, b: 4 } });
  const text = schema("anyEmpty", terms, `${qualified} ${ibm}`);
  await t.rejects(compile({ text }, { dialect: "daffodil" }), /no element matches the step a/);
});

t.test("an unbounded array that is not last in a positional sequence", async (t) => {
  const text = (policy, occurs) =>
    schema(policy, [
      element("a", "string", `${many} initiator="A"`),
      element("b", "string", `${occurs} initiator="B"`),
    ]);
  for (const [occurs, dialect] of [
    ["", "ibm"],
    ['minOccurs="0"', "ibm"],
    ['minOccurs="0"', "daffodil"],
  ]) {
    const format = await compile({ text: text("trailingEmpty", occurs) }, { dialect, allWarnings: true });
    t.match(format.warnings, [{ message: /allowed only for the last element/ }]);
    for (const [data, r] of [
      ["Ax,Ay,Bz", { a: ["x", "y"], b: "z" }],
      ["Bz", { a: [], b: "z" }],
      ...(occurs ? [["Ax", { a: ["x"] }]] : []),
    ]) {
      t.same(format.parse(Buffer.from(data)), { r }, `${dialect} ${occurs} ${data}`);
      t.equal(Buffer.from(format.unparse({ r })).toString(), data);
    }
  }
  await t.rejects(compile({ text: text("trailingEmpty", "") }), /allowed only for the last element/);
  await t.rejects(compile({ text: text("never", "") }, { dialect: "ibm" }), /is not allowed in a sequence/);
});

t.test("compiled modules and the command", async (t) => {
  const project = new Project(t).link();
  project.write("m.js", (await compileModule({ text: numbers() }, { dialect: "ibm" })).code);
  t.equal((await import(project.path("m.js"))).default.dialect, "ibm");

  project.write("s.xsd", numbers());
  project.write("data", "1,,2");
  const infoset = "<infoset><dfdlInfoset><r><n>1</n><n>2</n></r></dfdlInfoset></infoset>";
  project.write(
    "s.tdml",
    suite(`<parserTestCase name="c" model="/s.bin"><document>1,,2</document>${infoset}</parserTestCase>`),
  );
  const dfdl = (...args) => project.run(process.execPath, inCheckout("dist/cli/main.js"), ...args);
  for (const args of [
    ["parse", "-s", "s.xsd", "data"],
    ["test", "--schema", "s.bin=s.xsd", "s.tdml"],
  ]) {
    t.equal((await dfdl(...args, "--dialect", "ibm")).status, 0, args[0]);
    t.equal((await dfdl(...args, "--dialect", "daffodil")).status, 1, args[0]);
  }
});
