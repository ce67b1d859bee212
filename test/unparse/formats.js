// Small formats, and ways to drive their unparsers.
import { compile } from "../../dist/index.js";

export const appinfo = (content) =>
  `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${content}</xs:appinfo></xs:annotation>`;

/** Attributes named in `own` are XSD's, and the rest DFDL's. */
function attributes(properties) {
  const own = ["minOccurs", "maxOccurs", "nillable", "default"];
  const written = ([name, value]) => ` ${own.includes(name) || name.includes(":") ? "" : "dfdl:"}${name}="${value}"`;
  return Object.entries(properties).map(written).join("");
}

export const simple = (name, type, properties = {}, statements = "") =>
  `<xs:element name="${name}" type="${type.includes(":") ? type.slice(1) : `xs:${type}`}"${attributes(properties)}>${statements && appinfo(statements)}</xs:element>`;

export const simpleType = (name, base, properties = {}, facets = "") =>
  `<xs:simpleType name="${name}"${attributes({ alignment: "implicit", ...properties })}><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;

export const sequence = (properties, ...terms) =>
  `<xs:sequence${attributes({ alignment: 1, ...properties })}>${terms.join("")}</xs:sequence>`;
export const choice = (properties, ...terms) =>
  `<xs:choice${attributes({ alignment: 1, ...properties })}>${terms.join("")}</xs:choice>`;

export const complex = (name, properties, group) =>
  `<xs:element name="${name}"${attributes({ lengthKind: "implicit", alignment: 1, ...properties })}><xs:complexType>${group}</xs:complexType></xs:element>`;

export const binary = { representation: "binary", lengthKind: "implicit" };
export const bits = (length) => ({
  representation: "binary",
  lengthKind: "explicit",
  lengthUnits: "bits",
  length,
  alignment: 1,
});
export const fixed = (length, lengthUnits = "bytes") => ({ lengthKind: "explicit", length, lengthUnits });
export const many = { minOccurs: 0, maxOccurs: "unbounded" };

/** The root is `r`, and elements are delimited text unless they say otherwise. */
export function formatOf(group, { defaults = {}, annotations = "", definitions = "", root = {} } = {}) {
  const properties = {
    lengthKind: "delimited",
    encoding: "UTF-8",
    fillByte: "%#r5F;",
    alignmentUnits: "bits",
    alignment: 8,
    prefixIncludesPrefixLength: "no",
    ...defaults,
  };
  const text = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"
xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions" xmlns:fn="http://www.w3.org/2005/xpath-functions">
<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
${definitions.match(/<xs:import[^>]*>/g)?.join("") ?? ""}
${appinfo(`<dfdl:format ref="GeneralFormat"${attributes(properties).replaceAll(" dfdl:", " ")}/>${annotations}`)}
${complex("r", root, group)}${definitions.replace(/<xs:import[^>]*>/g, "")}
</xs:schema>`;
  return compile({ text, file: "main.xsd" }, { root: "r" });
}

export const textOf = (format, value, options) => Buffer.from(format.unparse({ r: value }, options)).toString();
export const hexOf = (format, value, options) => Buffer.from(format.unparse({ r: value }, options)).toString("hex");

/** All that a stream gives for the inputs. */
export function through(stream, inputs) {
  const output = [];
  return new Promise((resolve, reject) => {
    stream.on("data", (item) => output.push(item));
    stream.on("error", reject).on("end", () => resolve(output));
    for (const input of inputs) stream.write(input);
    stream.end();
  });
}

export const bytesThrough = async (stream, inputs) => Buffer.concat(await through(stream, inputs));
