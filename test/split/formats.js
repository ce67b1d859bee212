// Formats of records, each with a maker of its data. `bad` is a record that `recover` can skip.
import { compile } from "../../dist/index.js";

export const formatOf = (...parts) => compile(sourceOf(...parts));

export const sourceOf = (content, definitions = "", properties = "") => ({
  text: `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"
    xmlns:fn="http://www.w3.org/2005/xpath-functions">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" lengthKind="delimited" ${properties}/>${definitions}
  </xs:appinfo></xs:annotation>
  <xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>
</xs:schema>`,
});

export const annotated = (statement) =>
  `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${statement}</xs:appinfo></xs:annotation>`;
export const field = (name, type, more = "", inner = "") =>
  `<xs:element name="${name}" type="xs:${type}" ${more}>${inner}</xs:element>`;
export const sized = (length) => `dfdl:lengthKind="explicit" dfdl:length="${length}"`;
export const sequence = (content, more = "") => `<xs:sequence ${more}>${content}</xs:sequence>`;
export const many = 'minOccurs="0" maxOccurs="unbounded"';
export const row = (content, more = many, name = "row") =>
  `<xs:element name="${name}" ${more}><xs:complexType>${content}</xs:complexType></xs:element>`;

export const lines = (position) => `dfdl:separator="%NL;" dfdl:separatorPosition="${position}"`;
const index = field("at", "long", 'dfdl:inputValueCalc="{ dfdl:occursIndex() }"');
const fixed = sequence(field("n", "int", sized(3)) + field("s", "string", sized(2)) + index);
const three = (n) => String(n).padStart(3, "0");
export const quoting = `<dfdl:defineEscapeScheme name="quotes"><dfdl:escapeScheme escapeKind="escapeBlock"
  escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"' extraEscapedCharacters=""
  generateEscapeBlock="whenNeeded"/></dfdl:defineEscapeScheme>`;
const quoted = sequence(
  field("n", "int") + field("s", "string", 'dfdl:escapeSchemeRef="quotes"') + index,
  'dfdl:separator=","',
);
const csvRow = (n) => `${n},${["plain", '"a\n1,b"', '"""\n"', ""][n % 4]}`;
const counted = `${many} dfdl:occursCountKind="expression" dfdl:occursCount="{ ../count }"`;
const rowsSoFar = field("total", "int", sized(3), annotated('<dfdl:assert test="{ . eq fn:count(../row) }"/>'));

export const samples = {
  fixed: { format: formatOf(sequence(row(fixed))), record: (n) => `${three(n)}ab`, bad: "xxxab" },
  "fixed, between a header and a trailer that look like records": {
    format: formatOf(
      sequence(
        field("head", "string", sized(7)) +
          row(fixed, counted.replace("../count", "xs:int(../head)")) +
          field("tail", "string", sized(12)),
      ),
    ),
    record: (n) => `${three(n)}ab`,
    whole: (records) => `0000${three(records.length)}${records.join("")}001ab002ab00`,
    bad: "xxxab",
  },
  "fixed, up to a long trailer": {
    format: formatOf(sequence(row(fixed) + field("tail", "string", sized(17)))),
    record: (n) => `${three(n)}ab`,
    whole: (records) => `${records.join("")}END..001ab002ab..`,
  },
  "fixed lines": {
    format: formatOf(sequence(row(fixed, `${many} dfdl:terminator="%LF;"`))),
    record: (n) => `${three(n)}ab\n`,
    bad: "x\n",
  },
  prefixed: {
    format: formatOf(sequence(row(sequence(field("size", "int", sized(1)) + field("n", "int", sized("{ ../size }")))))),
    record: (n) => `${String(n).length}${n}`,
    bad: "2xx",
  },
  "quoted lines with a header": {
    format: formatOf(sequence(field("head", "string") + row(quoted), lines("postfix")), quoting),
    record: (n) => `${csvRow(n)}${n % 3 ? "\n" : "\r\n"}${n % 7 ? "" : "\n"}`,
    whole: (records) => `n,s\n${records.join("")}`,
    bad: 'x,"a\nb"\n',
  },
  "lines between separators": {
    format: formatOf(sequence(row(quoted), lines("infix")), quoting),
    record: csvRow,
    whole: (records) => records.join("\n"),
    bad: "x,y",
  },
  "numbers with empty fields": {
    format: formatOf(
      sequence(field("row", "int", many), 'dfdl:separator="," dfdl:separatorSuppressionPolicy="trailingEmpty"'),
    ),
    record: (n) => (n % 5 ? String(n) : ""),
    whole: (records) => records.join(","),
    bad: "x",
  },
  "a delimiter that the header gives, and a count in the trailer": {
    format: formatOf(
      sequence(
        field("mark", "string", sized(1), annotated('<dfdl:setVariable ref="end" value="{ . }"/>')) +
          row(
            sequence(field("n", "int") + field("of", "string", 'dfdl:inputValueCalc="{ ../../mark }"')),
            `${many} dfdl:initiator="+" dfdl:terminator="{ $end }"`,
          ) +
          rowsSoFar,
      ),
      '<dfdl:defineVariable name="end" type="xs:string"/>',
    ),
    record: (n) => `+${n}!`,
    whole: (records) => `!${records.join("")}${three(records.length)}`,
  },
  "records within batches": {
    format: formatOf(
      sequence(
        row(
          sequence(field("n", "int", `${many} dfdl:terminator=";"`)),
          `${many} dfdl:initiator="[" dfdl:terminator="]"`,
        ),
      ),
    ),
    records: "/r/row/n",
    record: (n) => `[${`${n};`.repeat(n % 3)}]`,
    bad: "[1;x;2;]",
  },
  "UTF-16 lines after a mark": {
    format: formatOf(sequence(row(quoted), lines("postfix")), quoting, 'encoding="UTF-16" byteOrder="bigEndian"'),
    record: (n) => `${csvRow(n)}\n`,
    whole: (records) => Buffer.from(`\ufeff${records.join("")}`, "utf16le"),
    bad: "x,y\n",
  },
  messages: {
    format: formatOf(sequence(field("size", "int", sized(1)) + field("n", "int", sized("{ ../size }")))),
    repeat: true,
    record: (n) => `${String(n).length}${n}`,
    bad: "2xx",
  },
};
