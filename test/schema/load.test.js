import path from "node:path";
import { pathToFileURL } from "node:url";
import iconv from "iconv-lite";
import t from "tap";
import { readConfig } from "../../dist/schema/config.js";
import { loadSchema } from "../../dist/schema/index.js";
import { parseXml } from "../../dist/xml/index.js";
import { appinfo, choice, complex, root, schemaText, sequence, simpleType } from "../support/schemas.js";
import { failure } from "../support/streams.js";
import { group, int, load } from "./loading.js";

const valuesOf = ({ properties }, ...names) => names.map((name) => properties.get(name)?.value);

t.test("properties combine from references, types, named formats and defaults", async (t) => {
  const schema = await load(`
    ${appinfo(`
      <dfdl:defineFormat name="base"><dfdl:format encoding="ASCII" initiator="(" terminator=")"/></dfdl:defineFormat>
      <dfdl:defineFormat name="wide"><dfdl:format leadingSkip="4"/></dfdl:defineFormat>
      <dfdl:format ref="base" initiator="[" leadingSkip="0" separatorPolicy="suppressed"/>`)}
    ${root(`<xs:element ref="e" maxOccurs="unbounded" dfdl:occursCountKind="parsed"/>`)}
    <xs:element name="e" type="t" default="7">
      ${appinfo(`<dfdl:element ref="wide"><dfdl:property name="terminator">;</dfdl:property></dfdl:element>`)}
    </xs:element>
    ${simpleType("t", "xs:int", `dfdl:length="2"`, `<xs:maxInclusive value="9"/>`)}`);
  const [element] = schema.root.type.group.terms;
  t.match(element, { name: "e", maxOccurs: Infinity, defaultValue: 7, type: { facets: { maxInclusive: "9" } } });
  const names = ["encoding", "initiator", "terminator", "leadingSkip", "length", "byteOrder"];
  t.strictSame(valuesOf(element, ...names), ["ASCII", "[", ";", "4", "2", undefined]);
  t.strictSame(valuesOf(schema.root.type.group, "separatorSuppressionPolicy"), ["anyEmpty"]);
  t.strictSame(
    schema.unusedProperties().map(({ name }) => name),
    ["occursCountKind"],
  );
});

t.test("statements, variables, hidden groups and escape schemes", async (t) => {
  const schema = await load(`
    ${appinfo(`
      <dfdl:defineVariable name="v" type="xs:int" external="true"> 5 </dfdl:defineVariable>
      <dfdl:defineEscapeScheme name="s"><dfdl:escapeScheme escapeCharacter="/"/></dfdl:defineEscapeScheme>`)}
    ${root(`<xs:sequence dfdl:hiddenGroupRef="g"/>`)}
    ${group(
      "g",
      choice(`<xs:element name="e" type="xs:int" dfdl:escapeSchemeRef="s">
      ${appinfo(`<dfdl:assert>{ . gt 0 }</dfdl:assert><dfdl:assert testKind="pattern" testPattern="."/>
        <dfdl:setVariable ref="v" value="{ . }"/>`)}</xs:element>`),
    )}`);
  const [hidden] = schema.root.type.group.terms;
  const [element] = hidden.terms;
  t.match(hidden, { kind: "choice", hidden: true });
  t.strictSame(
    element.assertions.map(({ test }) => test.value),
    [".", "{ . gt 0 }"],
  );
  t.match(element.setVariables[0].variable, { name: "v", type: "int", external: true, defaultValue: { value: "5" } });
  t.equal(schema.escapeScheme(element.properties.get("escapeSchemeRef")).get("escapeCharacter").value, "/");
});

t.test("each document keeps its defaults, and one with no namespace takes its includer's", async (t) => {
  const folder = t.testdir({
    "main.xsd": schemaText(
      `<xs:include schemaLocation="sub/part%201.xsd"/><xs:import namespace="urn:o" schemaLocation="other.xsd"/>
      <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
      ${appinfo(`<dfdl:format ref="m:GeneralFormat" initiator="main"/>`)}
      ${root(`<xs:element ref="m:part"/><xs:element ref="o:other"/>`, int("local"))}`,
      `targetNamespace="urn:m" xmlns:m="urn:m" xmlns:o="urn:o"`,
    ),
    sub: {
      "part 1.xsd": schemaText(`<xs:include schemaLocation="../sub/part%201.xsd"/>
        ${appinfo(`<dfdl:format initiator="part"/>`)}<xs:element name="part" type="t"/>${simpleType("t", "xs:int")}`),
    },
    library: { "other.xsd": schemaText(int("other"), `targetNamespace="urn:o"`) },
  });
  const main = path.join(folder, "main.xsd");
  const schema = await loadSchema(pathToFileURL(main), { includePaths: [path.join(folder, "library")] });
  t.strictSame(
    schema.root.type.group.terms.map((term) => [term.namespace, ...valuesOf(term, "initiator", "byteOrder")]),
    [
      ["urn:m", "part", "bigEndian"],
      ["urn:o", "main", "bigEndian"],
      ["", "main", "bigEndian"],
    ],
  );
  const resolve = (location) =>
    location === "other.xsd" ? { text: schemaText(int("other"), `targetNamespace="urn:o"`) } : undefined;
  t.equal((await loadSchema(main, { resolve, root: "{urn:o}other" })).root.name, "other");
  const { detail } = await failure(loadSchema(main, { includePaths: ["elsewhere"] }));
  t.strictSame(detail.split("\n  ").slice(1), [path.join(folder, "other.xsd"), path.join("elsewhere", "other.xsd")]);
});

t.test("a schema loads alike however it was saved", async (t) => {
  for (const [encoding, addBOM] of [
    ["UTF-8", false],
    ["UTF-8", true],
    ["UTF-16LE", true],
    ["UTF-16BE", false],
    ["windows-1252", false],
    ["ISO-8859-15", false],
  ]) {
    const text = `<?xml version="1.0" encoding="${encoding}"?>\n${schemaText(int("é", `\ndfdl:initiator="€\n$"`))}`;
    const folder = t.testdir({ "s.xsd": iconv.encode(text.replaceAll("\n", "\r\n"), encoding, { addBOM }) });
    const schema = await loadSchema(path.join(folder, "s.xsd"));
    const { value, location } = schema.root.properties.get("initiator");
    t.strictSame([schema.root.name, value, schema.sourceLine(location)], ["é", "€ $", `dfdl:initiator="€`], encoding);
  }
});

t.test("what the root does not reach may be incomplete or wrong", async (t) => {
  const schema = await load(`${int("r")}
    <xs:element name="untyped" type="missing"/>${complex("ambiguous", "", choice(int("a"), int("a")))}
    ${simpleType("empty", "xs:int", "", `<xs:minInclusive value="2"/><xs:maxInclusive value="1"/>`)}
    ${int("base", `dfdl:textStandardBase="3" dfdl:initiator="{ open"`)}`);
  t.equal(schema.root.name, "r");
});

t.test("unambiguous uses of one name load", async (t) => {
  for (const terms of [
    [int("a"), int("a", `minOccurs="0"`)],
    [int("a", `minOccurs="2" maxOccurs="2"`), int("a")],
    [int("a", `minOccurs="0"`), int("b"), int("a")],
    [choice(sequence(int("x"), int("a")), sequence(int("y"), int("a"))), int("a")],
  ]) {
    t.equal((await load(root(...terms))).root.type.group.terms.length, terms.length);
  }
});

t.test("what Daffodil lets pass is a warning", async (t) => {
  const calculated = int("a", `dfdl:inputValueCalc="{ 1 }"`);
  for (const [body, message] of [
    [int("r", `dfdl:vendorFeature="on"`), /unknown property vendorFeature/],
    [complex("r", "", appinfo(`<dfdl:assert test="{ 1 }"/>`) + sequence()), /dfdl:assert is ignored/],
    [
      root(`<xs:sequence dfdl:hiddenGroupRef="g" dfdl:separator=","/>`) + group("g", sequence()),
      /separator is ignored/,
    ],
    [int("r", `default="1" dfdl:inputValueCalc="{ 1 }"`), /not allowed beside a default value/],
    [root(choice(sequence(calculated), sequence(calculated))), /unique particle/],
    [`<xs:element ref="r"/>${int("r")}`, /no valid name/],
  ]) {
    const warnings = [];
    const warn = (warning) => warnings.push(warning.message);
    await load(body, { warn });
    await load(body, { warn, tunables: { suppressSchemaDefinitionWarnings: "all" } });
    t.equal(warnings.length, 1);
    t.match(warnings[0], message);
    await t.rejects(load(body, { tunables: { escalateWarningsToErrors: true } }), { detail: message });
  }
});

t.test("a configuration gives tunables and variables", async (t) => {
  const text = `<dfdlConfig xmlns:p="urn:p"><tunables><maxValidYear> 3000 </maxValidYear></tunables>
    <externalVariableBindings><bind name="p:v">1</bind></externalVariableBindings></dfdlConfig>`;
  const { tunables, variables } = readConfig(parseXml(text, "config.xml"));
  t.strictSame(variables, { "{urn:p}v": "1" });
  t.equal((await load(int("r"), { tunables })).tunables.maxValidYear, 3000);
  await t.rejects(load(int("r"), { tunables: { maxValidYear: "soon" } }), /must be an integer/);
});
