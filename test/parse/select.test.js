// On data that parses, `select` gives its part of the plain result.
import t from "tap";
import { compile } from "../../dist/index.js";

const schema = (content) => ({
  text: `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" lengthKind="delimited"/>
  </xs:appinfo></xs:annotation>
  <xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>
</xs:schema>`,
});

const id = '<xs:element name="id" type="xs:string" dfdl:lengthKind="explicit" dfdl:length="1"/>';
const digits = `<xs:element name="n" type="xs:int" minOccurs="0" maxOccurs="unbounded"
  dfdl:lengthKind="explicit" dfdl:length="1"/>`;
const lines = 'dfdl:separator="%NL;" dfdl:separatorPosition="postfix"';

const endings = {
  "a postfix separator": [`<xs:sequence ${lines}>${id}<xs:sequence>${digits}</xs:sequence></xs:sequence>`, "A\n123\n"],
  "a trailing skip": [`<xs:sequence dfdl:trailingSkip="1">${id}${digits}</xs:sequence>`, "A123x"],
};

for (const [name, [content, data]] of Object.entries(endings)) {
  t.test(`an array that is not selected still ends before ${name}`, async (t) => {
    const format = await compile(schema(content));
    t.equal(format.parse(Buffer.from(data)).r.id, "A");
    t.strictSame(format.parse(Buffer.from(data), { select: ["/r/id"] }), { r: { id: "A" } });
  });
}

const rows = schema(`<xs:sequence dfdl:separator="%NL;" dfdl:separatorSuppressionPolicy="trailingEmpty">
  <xs:element name="row" minOccurs="0" maxOccurs="unbounded"><xs:complexType><xs:sequence>
    <xs:element name="n" type="xs:int"/>
    <xs:element name="at" type="xs:unsignedInt" dfdl:inputValueCalc="{ dfdl:occursIndex() }"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:sequence>`);

t.test("an empty last line is no row", async (t) => {
  const format = await compile(rows);
  const selected = format.parse(Buffer.from("1\n2\n"), { select: ["/r/row/at"] });
  t.strictSame(selected, { r: { row: [{ at: 1 }, { at: 2 }] } });
});

t.test(
  "a value that is not selected is still not converted where its failure could only end in an error",
  async (t) => {
    const format = await compile(rows);
    t.equal(format.parse(Buffer.from("1\nx\n"), { select: ["/r/row/at"] }).r.row.length, 2);
  },
);

t.test("the postfix separator of an empty optional string has a position", async (t) => {
  const optional = '<xs:element name="s" type="xs:string" minOccurs="0" maxOccurs="3"/>';
  const format = await compile(schema(`<xs:sequence ${lines}>${optional}</xs:sequence>`));
  const events = await format.createParser({ positions: true }).end("a\n\nb\n").toArray();
  const covered = events.filter(({ type }) => type === "value" || type === "framing");
  t.strictSame(
    covered.map(({ position }) => position.start / 8),
    [0, 1, 2, 3, 4],
  );
});
