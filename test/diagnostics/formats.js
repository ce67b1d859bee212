// Small formats, and the errors that data gives with them.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { compile } from "../../dist/index.js";
import { appinfo, schemaText } from "../schema/schemas.js";

export const text = 'lengthKind="delimited"';
export const binary = 'representation="binary" lengthKind="implicit" byteOrder="bigEndian"';

const namespaces = `xmlns:fn="http://www.w3.org/2005/xpath-functions" xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions"`;
const include = '<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>';

/** The body starts on line 3. */
export const schemaOf = (body, defaults = text) =>
  schemaText(`${include}${appinfo(`<dfdl:format ref="GeneralFormat" ${defaults}/>`)}\n${body}`, namespaces);

export const formatOf = (body, defaults) => compile({ text: schemaOf(body, defaults), file: "main.xsd" });

export const simple = (name, type, attributes = "", statement = "") =>
  `<xs:element name="${name}" type="xs:${type}" ${attributes}>${statement && appinfo(statement)}</xs:element>`;

export const parent = (name, attributes, group) =>
  `<xs:element name="${name}" ${attributes}><xs:complexType>${group}</xs:complexType></xs:element>`;

export const separated = (separator, attributes, ...terms) =>
  `<xs:sequence dfdl:separator="${separator}" ${attributes}>${terms.join("")}</xs:sequence>`;

export const many = 'minOccurs="0" maxOccurs="unbounded" dfdl:occursCountKind="implicit"';
export const width = (length) => `dfdl:lengthKind="explicit" dfdl:length="${length}"`;

/** Lines of a name and a number. */
export const table = (newline = "%NL;") =>
  parent(
    "file",
    "",
    separated(
      newline,
      'dfdl:separatorPosition="postfix" dfdl:separatorSuppressionPolicy="trailingEmpty"',
      parent("row", many, separated(",", "", simple("name", "string"), simple("count", "int"))),
    ),
  );

export function errorOf(format, data, options) {
  try {
    format.parse(Buffer.from(data), options);
  } catch (error) {
    return error;
  }
}

/** Gives the error, or undefined. */
export function feed(parser, data, size) {
  const bytes = Buffer.from(data);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  return pipeline(Readable.from(chunks), parser.resume()).catch((error) => error);
}
