// What Daffodil 4.2 refuses too.
import t from "tap";
import { compile } from "../../dist/index.js";
import { choice, complex, element, root, schemaOf, sequence, simpleType, sized } from "../support/schemas.js";

const a = (attributes, statements) => element("a", "string", attributes, statements);

function enumerated(...attributes) {
  const facets = attributes.map((each, at) => `<xs:enumeration value="v${at}" ${each}/>`).join("");
  const types = simpleType("rep", "xs:int", sized(1)) + simpleType("t", "xs:string", 'dfdlx:repType="rep"', facets);
  return root(element("a", "#t")) + types;
}

/** The body of the schema, the error, and the default properties. */
const cases = {
  "no enumeration has a representation": [enumerated("", ""), /"v0" needs dfdlx:repValues/],
  "a value stands for two enumerations": [enumerated('dfdlx:repValues="1"', 'dfdlx:repValues="2 1"'), /overlap at 1/],
  "a value is in a range": [enumerated('dfdlx:repValueRanges="2 4"', 'dfdlx:repValues="4"'), /overlap at 4/],
  "two ranges meet": [enumerated('dfdlx:repValueRanges="5 9"', 'dfdlx:repValueRanges="1 6"'), /overlap at 5/],
  "a foreign attribute on an assert": [
    root(a("", '<dfdl:assert xmlns:k="urn:k" k:note="" test="{ fn:true() }"/>')),
    /k:note is not allowed on dfdl:assert/,
  ],
  "a space as a pad character in long form": [
    root(a("", '<dfdl:element textStringPadCharacter=" "/>')),
    /textStringPadCharacter is invalid: whitespace/,
  ],
  "two types for an element that is not used": [
    `${root(a())}<xs:element name="u" type="xs:int"><xs:complexType>${sequence(a())}</xs:complexType></xs:element>`,
    /both a type attribute and a type of its own/,
  ],
  "a separator of optional whitespace around delimited text": [
    root(sequence('separator=", %WSP*;"', a(), element("b", "string"))),
    /cannot be a separator on its own/,
  ],
  "an empty terminator on a delimited complex element": [
    root(complex("c", 'terminator="%ES; ;"', sequence(a(sized(1))))),
    /can match nothing/,
  ],
  "a blob of implicit length": [
    root(element("a", "anyURI", 'dfdlx:objectKind="bytes" lengthKind="implicit"')),
    /a blob must have lengthKind="explicit"/,
  ],
  "a hidden array that is required and counted by an expression": [
    root(sequence('hiddenGroupRef="g"')) +
      `<xs:group name="g">${sequence(a('maxOccurs="2" occursCountKind="expression" occursCount="{ 1 }"'))}</xs:group>`,
    /the hidden element a needs/,
  ],
  "a comparison of blobs": [
    root(element("a", "anyURI", `dfdlx:objectKind="bytes" ${sized(1)}`, '<dfdl:assert test="{ . eq . }"/>')),
    /blobs cannot be compared/,
  ],
  "a default branch key": [
    root(choice(`choiceDispatchKey="{ '1' }"`, a())),
    /needs a choiceBranchKey/,
    'lengthKind="delimited" choiceBranchKey="1"',
  ],
};

for (const [name, [body, message, defaults]] of Object.entries(cases)) {
  t.test(name, (t) =>
    t.rejects(compile({ text: schemaOf(body, defaults) }), { name: "SchemaDefinitionError", message }),
  );
}

t.test("an escape scheme that lacks what only unparsing needs", async (t) => {
  for (const [given, missing] of [
    ['extraEscapedCharacters=""', "generateEscapeBlock"],
    ['generateEscapeBlock="always"', "extraEscapedCharacters"],
  ]) {
    const annotations = `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeBlock"
      escapeBlockStart="[" escapeBlockEnd="]" escapeEscapeCharacter="" ${given}/></dfdl:defineEscapeScheme>`;
    const format = await compile({ text: schemaOf(root(a('escapeSchemeRef="e"')), undefined, { annotations }) });
    t.same(format.parse(Buffer.from("[x]")), { r: { a: "x" } });
    t.throws(() => format.unparse({ r: { a: "x" } }), new RegExp(`${missing} is not defined`));
  }
});

t.test("a name with no prefix is not in the target namespace", (t) => {
  const text = schemaOf(root(a()), undefined, { namespaces: 'targetNamespace="urn:t"' });
  return t.rejects(compile({ text }), /no format "GeneralFormat" is defined in no namespace; there is one in urn:t/);
});

t.test("a short form where there is no annotation point", async (t) => {
  const onSchema = schemaOf(root(a()), undefined, { namespaces: 'dfdl:initiator="k"' });
  await t.rejects(compile({ text: onSchema }), /dfdl:initiator is not allowed on xs:schema/);
  const type = '<xs:simpleType name="t"><xs:restriction base="xs:string" dfdl:initiator="k"/></xs:simpleType>';
  const { warnings } = await compile({ text: schemaOf(root(element("a", "#t")) + type) });
  t.match(warnings, [{ message: /not allowed on xs:restriction, and is ignored/ }]);
});
