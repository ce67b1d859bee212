// The vocabulary of the tables of cases.
import { complex, element, sequence, simpleType } from "../support/schemas.js";

export const string = (name, attributes, statements) => element(name, "string", attributes, statements);

/** Refer to it as "#name". */
export const type = (name, base, attributes, facets) => simpleType(name, `xs:${base}`, attributes, facets);

/** The root element, around a sequence with commas. */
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
