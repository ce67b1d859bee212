// A value that generated code makes once is a fault only where it is used, however often the format is used.
import t from "tap";
import { Definitions } from "../../dist/codegen/program.js";
import { js, YIELD } from "../../dist/codegen/code.js";
import { compile, SchemaDefinitionError } from "../../dist/index.js";
import { compile as throughModule } from "./through-module.js";

const text = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" lengthKind="explicit" lengthUnits="characters" textPadKind="padChar"/>
  </xs:appinfo></xs:annotation>
  <xs:element name="r" dfdl:lengthKind="implicit"><xs:complexType><xs:choice>
    <xs:element name="name" type="xs:string" dfdl:length="3"/>
    <xs:element name="digits" type="xs:string" dfdl:length="4" dfdl:encoding="X-DFDL-HEX-MSBF"/>
  </xs:choice></xs:complexType></xs:element>
</xs:schema>`;

for (const [how, compiler] of Object.entries({ compile, throughModule })) {
  t.test(`a pad character that cannot be written fails only the value that needs it: ${how}`, async (t) => {
    const format = await compiler({ text });
    for (let round = 0; round < 2; round++) {
      t.same([...format.unparse({ r: { name: "a" } })], [0x61, 0x20, 0x20]);
      t.same([...format.unparse({ r: { digits: "12AB" } })], [0x12, 0xab]);
      const error = t.throws(() => format.unparse({ r: { digits: "12" } }), { path: "/r/digits", message: /pad/ });
      t.type(error, SchemaDefinitionError);
    }
  });
}

t.test("a constant that cannot be made stops only the code that uses it", async (t) => {
  const definitions = new Definitions({ layers: [], functions: [], encodings: [] });
  const bad = definitions.constant("bad", js`rt.factories.outputNewLine({ outputNewLine: "x" })`);
  const fromBad = definitions.constant("fromBad", js`[${bad}]`);
  const good = definitions.constant("good", js`[1]`);
  const pick = definitions.defineFunction(
    "pick",
    (own) => js`function ${own}(ok) { return ok ? ${good} : ${fromBad}; }`,
  );
  const run = definitions.evaluate(js`(ok) => ${pick}(ok)`);
  const first = run(true);
  t.throws(() => run(false), /outputNewLine must be/);
  t.equal(run(true), first);
});

t.test("code knows what it holds, whatever its text says", async (t) => {
  const { names } = new Definitions({});
  const label = names.next("label");
  t.notOk(js`f(${"yield"});`.yields);
  t.ok(js`{ ${[js`${YIELD};`]} }`.yields);
  t.notOk(js`f(${label.text});`.mentions(label));
  t.ok(js`{ ${js`break ${label};`} }`.mentions(label));
});
