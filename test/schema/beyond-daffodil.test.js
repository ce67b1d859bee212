// What Daffodil 4.2 refuses, and the specification gives a meaning.
import t from "tap";
import { compile } from "../../dist/index.js";
import { choice, element, root, schemaOf, sequence, simpleType, sized } from "../support/schemas.js";

/** Each of `samples` is data, in ISO-8859-1, and the content of the root. */
async function roundTrips(t, body, samples, annotations) {
  const format = await compile({ text: schemaOf(body, undefined, { annotations }) });
  for (const [data, r] of samples) {
    t.same(format.parse(Buffer.from(data, "latin1")), { r });
    t.equal(Buffer.from(format.unparse({ r })).toString("latin1"), data);
  }
}

t.test("a calculated element as a branch", async (t) => {
  const calculated = element("b", "int", 'inputValueCalc="{ 7 }" choiceBranchKey="2"');
  const branches = [element("a", "int", `initiator="#" choiceBranchKey="1"`), calculated];
  const [kind, last] = [element("k", "int", sized(1)), element("z", "string")];
  for (const attributes of ["", 'choiceDispatchKey="{ xs:string(k) }"']) {
    await roundTrips(t, root(kind, sequence('terminator=";"', choice(attributes, ...branches)), last), [
      ["1#5;z", { k: 1, a: 5, z: "z" }],
      ["2;z", { k: 2, b: 7, z: "z" }],
    ]);
  }
});

t.test("an enumeration that is given twice", (t) => {
  const type = simpleType("t", "xs:string", "", '<xs:enumeration value="x"/>'.repeat(2));
  return roundTrips(t, root(element("a", "#t")) + type, [["x", { a: "x" }]]);
});

t.test("a nested prefix that counts itself, and whose length is left to its value", async (t) => {
  const prefixed = (type, itself) =>
    `lengthKind="prefixed" prefixLengthType="${type}" prefixIncludesPrefixLength="${itself}"`;
  const body = (base, properties) =>
    root(element("a", "string", prefixed("inner", "yes"))) +
    simpleType("inner", base, `${prefixed("outer", "no")} ${properties}`) +
    simpleType("outer", "xs:int", sized(1));
  const sample = (prefix, length) => [prefix + "x".repeat(length), { a: "x".repeat(length) }];
  await roundTrips(t, body("xs:nonNegativeInteger", 'representation="binary"'), [
    sample("1\xff", 254),
    sample("2\x01\x01", 255),
  ]);
  await roundTrips(t, body("xs:unsignedInt", 'representation="binary" binaryNumberRep="bcd"'), [
    sample("1\x99", 98),
    sample("2\x01\x01", 99),
  ]);
  const encoding = '<dfdl:defineVariable name="e" defaultValue="{ fn:concat($dfdl:encoding, \'\') }"/>';
  await roundTrips(t, body("xs:int", 'encoding="{ $e }"'), [sample("19", 8), sample("211", 9)], encoding);
});

t.test("hexBinary by a pattern, in any encoding", async (t) => {
  const samples = { "US-ASCII": "a\xff", "UTF-8": "a\xc3\xa9", "UTF-16BE": "\0a\0b" };
  for (const [encoding, data] of Object.entries(samples)) {
    const terms = [
      element("a", "hexBinary", `lengthKind="pattern" lengthPattern=".." encoding="${encoding}"`),
      element("z", "string"),
    ];
    await roundTrips(t, root(...terms), [[`${data}z`, { a: new Uint8Array(Buffer.from(data, "latin1")), z: "z" }]]);
  }
});
