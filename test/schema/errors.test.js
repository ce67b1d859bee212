import t from "tap";
import { describeSchemaErrors } from "../../dist/diagnostics/schema-errors.js";
import { appinfo, choice, complex, root, sequence, simpleType } from "../support/schemas.js";
import { failure } from "../support/streams.js";
import { group, int, load } from "./loading.js";

const typed = `<xs:element name="r" type="t"/>`;
const annotated = (content) => `<xs:element name="r" type="xs:int">${appinfo(content)}</xs:element>`;
const facet = (name, value) => `<xs:${name} value="${value}"/>`;
const union = (name, members) => `<xs:simpleType name="${name}"><xs:union memberTypes="${members}"/></xs:simpleType>`;
const format = (name, ref) => `<dfdl:defineFormat name="${name}"><dfdl:format ref="${ref}"/></dfdl:defineFormat>`;
const use = (name) => `<xs:group ref="${name}"/>`;

const faults = {
  "the subset of XML Schema": [
    [complex("r", "", `${sequence()}<xs:attribute name="a"/>`), /outside the DFDL subset/],
    [`<xs:element name="r" type="xs:token"/>`, /outside the DFDL subset/],
    [complex("r", "", `<xs:sequence maxOccurs="2"/>`), /only elements repeat/],
    [complex("r", "", sequence() + sequence()), /missing, repeated or out of order/],
    [root(use("g")) + group("g", sequence(use("g"))), /no recursion/],
    [root(`<xs:element ref="r"/>`), /no recursion/],
    [`<xs:element name="r"/>`, /needs a type/],
    [typed + union("t", "xs:int xs:string"), /same built-in type/],
  ],
  "XML Schema": [
    [int("r") + int("r"), /already defined/],
    [root(int("a", `minOccurs="2"`)), /greater than maxOccurs/],
    [root(`<xs:element ref="r" name="a"/>`), /reference cannot have a name/],
    [int("r", `default="x"`), /not a valid xs:int/],
    [`<xs:element name="r" type="p:t"/>`, /prefix of "p:t"/],
    [root(choice(int("a"), sequence(int("b", `minOccurs="0"`), int("a")))), /unique particle/],
    [root(int("a", `maxOccurs="2"`), sequence(), int("a")), /unique particle/],
    [root(int("a"), `<xs:element name="a" type="xs:byte"/>`), /different type/],
    [`<xs:element name="r" type="xs:int"><annotation/></xs:element>`, /is in no namespace, and should be in http/],
    [typed + simpleType("t", "t"), /derived from itself/],
    [typed + simpleType("t", "xs:int", "", facet("length", 1)), /does not apply/],
    [typed + simpleType("t", "xs:int", "", facet("minExclusive", 1) + facet("maxInclusive", 1)), /no value lies/],
    [
      typed + simpleType("t", "u", "", facet("maxLength", 3)) + simpleType("u", "xs:string", "", facet("maxLength", 2)),
      /allows more/,
    ],
    [typed + simpleType("t", "xs:string", "", facet("pattern", "(")), /pattern facet is invalid/],
  ],
  includes: [
    [`<xs:include schemaLocation="gone.xsd"/>${typed}`, /cannot find the schema "gone.xsd"; tried/],
    [`<xs:import namespace="urn:x"/>${int("r")}`, /needs a schemaLocation/],
    [`<xs:import namespace="urn:x" schemaLocation="IBMdefined/GeneralPurposeFormat.xsd"/>`, /expects the namespace/],
    [`<xs:include/>${int("r")}`, /needs the attribute schemaLocation/],
  ],
  properties: [
    [int("r", `dfdl:separator=","`), /not allowed on dfdl:element/],
    [int("r", `dfdl:length="{ 1"`), /expression in braces/],
    [int("r", `length="1"`), /write dfdl:length/],
    [int("r", `dfdl:repType="t"`), /write dfdlx:repType/],
    [
      annotated(`<dfdl:element length="1"><dfdl:property name="length">1</dfdl:property></dfdl:element>`),
      /more than one form/,
    ],
    [`<xs:element name="r" type="t" dfdl:length="1"/>${simpleType("t", "xs:int", `dfdl:length="1"`)}`, /overlaps/],
    [appinfo(format("a", "b") + format("b", "a")) + int("r", `dfdl:ref="a"`), /cycle/],
    [root(int("a", `minOccurs="0" dfdl:inputValueCalc="{ 1 }"`)), /optional or array/],
    [root(choice()), /at least one branch/],
    [root(choice(int("a", `minOccurs="0"`))), /cannot be optional/],
    [root(`<xs:sequence dfdl:hiddenGroupRef="g">${int("a")}</xs:sequence>`), /must be empty/],
  ],
  statements: [
    [annotated(`<dfdl:assert test="{ 1 }">{ 1 }</dfdl:assert>`), /both a test attribute and a body/],
    [annotated(`<dfdl:assert test="{ 1 }"/><dfdl:discriminator test="{ 1 }"/>`), /not more or both/],
    [annotated(`<dfdl:newVariableInstance ref="dfdl:encoding"/>`), /not allowed on xs:element/],
    [annotated(`<dfdl:setVariable ref="dfdl:encoding" value="a"/>`.repeat(2)), /only one dfdl:setVariable/],
    [appinfo(`<dfdl:defineVariable name="v" type="xs:int" defaultValue="x"/>`) + int("r"), /not a valid xs:int/],
  ],
  misspellings: [
    [int("r", `dfdl:lenghtKind="explicit"`), /did you mean "lengthKind"/],
    [int("r", `dfdl:lengthKind="explict"`), /did you mean "explicit"/],
    [int("r", `dfdl:byteOrder="other"`), /not "other"$/],
    [`<xs:element name="r" type="xs:itn"/>`, /did you mean "int"/],
    [`<xs:element name="r" type="Price"/>${simpleType("price", "xs:int")}`, /did you mean "price"/],
    [`<xs:element name="r" type="string"/>`, /did you mean "xs:string"/],
    [root(int("a", `maxOcurs="2"`)), /did you mean "maxOccurs"/],
    [annotated(`<dfdl:asert test="{ 1 }"/>`), /did you mean "assert"/],
    [int("message"), /did you mean "message"/, { root: "mesage" }],
  ],
};

for (const [topic, rows] of Object.entries(faults)) {
  t.test(`one fault gives one error: ${topic}`, async (t) => {
    for (const [body, detail, options] of rows) {
      const error = await failure(load(body, options));
      t.match(error, { name: "SchemaDefinitionError", detail, location: { file: "main.xsd" } }, String(detail));
      t.equal(error?.all.length, 1);
    }
  });
}

t.test("a string literal is checked when it is asked for", async (t) => {
  for (const [name, value] of [
    ["initiator", "%BAD;"],
    ["terminator", " "],
    ["fillByte", "ab"],
    ["outputNewLine", "x"],
    ["textStandardBase", "3"],
  ]) {
    const { properties } = (await load(int("r", `dfdl:${name}="${value}"`))).root;
    t.throws(() => properties.get(name), { name: "SchemaDefinitionError", location: { line: 2 } }, name);
  }
});

t.test("errors come several at a time, each once and with its line", async (t) => {
  const lines = [
    int("a", `dfdl:representation="txt"`),
    `<xs:element name="b" type="missing"/>`,
    int("c", `default="\u009b"`),
  ];
  const body = `${root(use("g"), use("g"))}${group("g", sequence(...lines.map((line) => `\n\t${line}`), "\n"))}`;
  const error = await failure(load(body));
  t.equal(error.all[0], error);
  t.strictSame(
    error.all.map(({ location, excerpt }) => [location.line, excerpt]),
    lines.map((line, index) => [index + 3, line.replace("\u009b", "\\u009b")]),
  );
  t.strictSame(describeSchemaErrors(error).split("\n").slice(0, 2), [error.message, `    ${lines[0]}`]);
  t.equal((await failure(load(`<xs:include schemaLocation="a"/><xs:include schemaLocation="b"/>`))).all.length, 2);
  t.match(await failure(load("<xs:element>\n  </wrong>")), { excerpt: "</wrong>" });
});

const chain = (count, link) => Array.from({ length: count }, (_, index) => link(`n${index}`, `n${index + 1}`)).join("");

t.test("each limit passes a schema just under it, and refuses one just over", async (t) => {
  const nested = (depth) => (depth === 0 ? int("e") : complex("e", "", sequence(nested(depth - 1))));
  const doubling = (count) =>
    complex("r", "", use("n0")) +
    chain(count, (name, next) => group(name, sequence(use(next), use(next)))) +
    group(`n${count}`, sequence());
  const first = `<xs:element name="r" type="n0"/>`;
  const deepOnSecondUse = root(use("g"), sequence(use("g"))) + group("g", sequence(sequence()));
  for (const [body, name, amount] of [
    [nested(30), "schemaDepth", 30],
    [deepOnSecondUse, "schemaDepth", 4],
    [first + chain(9, simpleType) + simpleType("n9", "xs:int"), "schemaDepth", 10],
    [doubling(9), "schemaComponents", 1023],
    [
      first + chain(3, (name, next) => union(name, `${next} ${next}`)) + simpleType("n3", "xs:int"),
      "schemaComponents",
      14,
    ],
  ]) {
    await t.resolves(load(body, { limits: { [name]: amount } }));
    await t.rejects(load(body, { limits: { [name]: amount - 1 } }), { name: "LimitError", detail: new RegExp(name) });
  }
  await t.resolves(load(nested(250)));
  await t.rejects(load(nested(251)), { name: "LimitError" });
  await t.rejects(load(nested(2000)), { name: "LimitError", detail: /schemaDepth/ });
  await t.rejects(load(doubling(60)), { name: "LimitError" });
  await t.rejects(load(appinfo(chain(300, format)) + int("r", `dfdl:ref="n0"`)), { name: "LimitError" });
  const bottomless = complex("r", "", "<xs:sequence>".repeat(20_000) + "</xs:sequence>".repeat(20_000));
  await t.rejects(load(bottomless, { limits: { schemaDepth: Infinity } }), { name: "LimitError", detail: /stack/ });
});

t.test("an ambiguous group does not hide the errors of the group around it", async (t) => {
  const ambiguous = complex("a", "", sequence(int("b", `minOccurs="0"`), int("b")));
  const error = await failure(load(root(int("a"), ambiguous)));
  t.match(error.all, [{ message: /unique particle/ }, { message: /different type/ }]);
});
