// The vocabulary of the tables of cases. In attributes, `dfdl:` is implied before all but XML Schema's own.
import { appinfo } from "../schema/schemas.js";

const prefixed = (attributes) =>
  attributes.replace(/([\w:]+)(="[^"]*")/g, (whole, name) =>
    /^(minOccurs|maxOccurs|nillable|default|fixed|\w+:\w+)$/.test(name) ? whole : `dfdl:${whole}`,
  );

export const annotated = appinfo;

export const element = (name, type, attributes = "", statements = "") =>
  `<xs:element name="${name}" type="${type.startsWith("#") ? type.slice(1) : `xs:${type}`}" ${prefixed(attributes)}>${statements && appinfo(statements)}</xs:element>`;

export const string = (name, attributes, statements) => element(name, "string", attributes, statements);

export const complex = (name, attributes, group) =>
  `<xs:element name="${name}" ${prefixed(attributes)}><xs:complexType>${group}</xs:complexType></xs:element>`;

export const sequence = (attributes, ...terms) =>
  `<xs:sequence ${prefixed(attributes)}>${terms.join("")}</xs:sequence>`;
export const choice = (attributes, ...terms) => `<xs:choice ${prefixed(attributes)}>${terms.join("")}</xs:choice>`;

/** Refer to it as "#name". */
export const type = (name, base, attributes, facets = "") =>
  `<xs:simpleType name="${name}" ${prefixed(attributes)}><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;

/** The root element, `r`, around a plain sequence, and around one with commas. */
export const root = (...terms) => complex("r", "", sequence("", ...terms));
export const commas = (...terms) => complex("r", "", sequence('separator=","', ...terms));

export const length = (count, units = "bytes") => `lengthKind="explicit" length="${count}" lengthUnits="${units}"`;
export const delimited = 'lengthKind="delimited"';
export const binary = 'representation="binary"';
export const packed = `${binary} binaryNumberRep="packed" binaryPackedSignCodes="C D F C"`;
export const optional = 'minOccurs="0" occursCountKind="implicit"';
export const many = `${optional} maxOccurs="unbounded"`;
export const lsbFirst = 'bitOrder="leastSignificantBitFirst" byteOrder="littleEndian"';
export const padded = (character) =>
  `textPadKind="padChar" textTrimKind="padChar" textStringPadCharacter="${character}"`;
export const bits = (name, count, attributes = "") =>
  element(name, "unsignedInt", `${binary} ${length(count, "bits")} alignmentUnits="bits" ${attributes}`);

export const hex = (digits) => Uint8Array.from(Buffer.from(digits.replaceAll(" ", ""), "hex"));

// What a case can expect. Data is bytes, or a string whose characters are bytes. A value is that of the root.
export const parses = (data, value) => ({ data, value, parse: true });
export const unparses = (value, data) => ({ data, value, unparse: true });
export const both = (data, value) => ({ data, value, parse: true, unparse: true });
export const badData = (data, message, error = "ParseError") => ({ data, message, error, parse: true });
export const badInfoset = (value, message, error = "UnparseError") => ({ value, message, error, unparse: true });
export const badSchema = (message) => ({ message, error: "SchemaDefinitionError" });
