import t from "tap";
import { compile } from "../../dist/index.js";
import { appinfo, element, root, schemaOf, schemaText, simpleType, sized } from "../support/schemas.js";

const escapeScheme = (character) => `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeCharacter"
  escapeCharacter="${character}" escapeEscapeCharacter="" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
const variable = (value) => `<dfdl:defineVariable name="v" defaultValue="${value}"/>`;

/** The format is in one file, what it names in a second, and its user binds `p` to the second's namespace. */
async function parse(properties, data, { namespaces = "", own = "" } = {}) {
  const files = {
    "format.xsd": schemaText(
      appinfo(`<dfdl:defineFormat name="f"><dfdl:format ${properties}/></dfdl:defineFormat>${own}`),
      `targetNamespace="urn:format" ${namespaces}`,
    ),
    "names.xsd": schemaOf(simpleType("size", "xs:int", sized(1)), "", {
      namespaces: 'targetNamespace="urn:names" xmlns="urn:names"',
      annotations: variable(";") + escapeScheme("/"),
    }),
  };
  const text = schemaOf(root(element("a", "string", 'ref="f:f"')), undefined, {
    namespaces: 'xmlns:f="urn:format" xmlns:p="urn:names"',
    imports: `<xs:import namespace="urn:format" schemaLocation="format.xsd"/>
      <xs:import namespace="urn:names" schemaLocation="names.xsd"/>`,
  });
  const format = await compile(
    { text },
    { allWarnings: true, resolve: (file) => files[file] && { text: files[file], file } },
  );
  return [format.parse(Buffer.from(data)).r.a, ...format.warnings.map(({ message }) => message)];
}

const uses = {
  "a variable": ['terminator="{ $p:v }"', "x;", "x"],
  "an escape scheme": ['escapeSchemeRef="p:e" terminator=";"', "x/;;", "x;"],
  "a type": ['lengthKind="prefixed" prefixLengthType="p:size" prefixIncludesPrefixLength="no"', "1x", "x"],
};

for (const [name, [properties, data, value]] of Object.entries(uses)) {
  t.test(`a format names ${name} by its user's prefix`, async (t) => {
    for (const namespaces of ["", 'xmlns:p="urn:wrong"']) {
      t.matchOnly(await parse(properties, data, { namespaces }), [value, /does not resolve.*p is taken as urn:names/]);
    }
    t.same(await parse(properties, data, { namespaces: 'xmlns:p="urn:names"' }), [value], "no warning if bound");
  });
}

t.test("an escape scheme's expression may use the prefix too", async (t) => {
  const options = { namespaces: 'xmlns:own="urn:format"', own: escapeScheme("{ $p:v }") };
  t.matchOnly(await parse('escapeSchemeRef="own:e" terminator="!"', "x;!!", options), ["x!", /p is taken as/]);
});

t.test("the format's own document comes first", async (t) => {
  const options = { namespaces: 'xmlns:p="urn:format"', own: variable("!") };
  t.same(await parse('terminator="{ $p:v }"', "x;!", options), ["x;"]);
});

t.test("a name that resolves nowhere is an error", async (t) => {
  await t.rejects(parse('terminator="{ $q:v }"', ""), /the prefix of q:v is not bound/);
  await t.rejects(parse('escapeSchemeRef="p:none"', ""), /the prefix of "p:none" is not declared/);
});
