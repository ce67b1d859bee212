// Small schemas, and a parser run over chunks of a given size.
import { Readable } from "node:stream";
import { compile } from "../../dist/index.js";

export const schemaText = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:defineEscapeScheme name="quotes">
      <dfdl:escapeScheme escapeKind="escapeBlock" escapeBlockStart="'" escapeBlockEnd="'" escapeEscapeCharacter="'"
        extraEscapedCharacters="" generateEscapeBlock="whenNeeded"/>
    </dfdl:defineEscapeScheme>
    <dfdl:format ref="GeneralFormat" encoding="UTF-8" lengthKind="delimited" textNumberPattern="0"/>
  </xs:appinfo></xs:annotation>${body}</xs:schema>`;

export const formatOf = (body) => compile({ text: schemaText(body) });

export const field = (name, type, attributes = "", inside = "") =>
  `<xs:element name="${name}" type="xs:${type}" ${attributes}>${inside}</xs:element>`;
export const sequence = (attributes, ...terms) => `<xs:sequence ${attributes}>${terms.join("")}</xs:sequence>`;
export const choice = (attributes, ...terms) => `<xs:choice ${attributes}>${terms.join("")}</xs:choice>`;
export const complex = (name, attributes, group) =>
  `<xs:element name="${name}" ${attributes}><xs:complexType>${group}</xs:complexType></xs:element>`;
export const statement = (kind, test) =>
  `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/"><dfdl:${kind} test="{ ${test} }"/></xs:appinfo></xs:annotation>`;
export const many = 'minOccurs="0" maxOccurs="unbounded"';
export const sized = (length) => `dfdl:lengthKind="explicit" dfdl:length="${length}"`;
export const binary = 'dfdl:representation="binary" dfdl:lengthKind="implicit"';

/** Gives what was read, the rejects, the attempt, and the error if there was one. */
export async function run(format, data, options, size = Infinity) {
  const bytes = Buffer.from(data, "latin1");
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  const result = { items: [], rejects: [], attempt: undefined, error: undefined };
  const parser = format.createParser(options);
  parser.on("reject", (reject) => result.rejects.push(reject)).on("attempt", (events) => (result.attempt = events));
  parser.on("data", (item) => result.items.push(item));
  Readable.from(chunks).pipe(parser);
  await new Promise((resolve) => parser.on("error", (error) => (result.error = error)).on("close", resolve));
  return result;
}
