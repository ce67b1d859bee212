// Writes small schemas for the tests of the loader.
import { loadSchema } from "../../dist/schema/index.js";

export const appinfo = (content) =>
  `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${content}</xs:appinfo></xs:annotation>`;

/** The body starts on line 2. */
export const schemaText = (body, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" ${attributes}>
${body}
</xs:schema>`;

export const load = (body, options) => loadSchema({ text: schemaText(body), file: "main.xsd" }, options);

export const int = (name, attributes = "") => `<xs:element name="${name}" type="xs:int" ${attributes}/>`;

export const complex = (name, group) =>
  `<xs:element name="${name}"><xs:complexType>${group}</xs:complexType></xs:element>`;

export const sequence = (...terms) => `<xs:sequence>${terms.join("")}</xs:sequence>`;
export const choice = (...terms) => `<xs:choice>${terms.join("")}</xs:choice>`;
export const root = (...terms) => complex("r", sequence(...terms));
export const group = (name, content) => `<xs:group name="${name}">${content}</xs:group>`;

export const simpleType = (name, base, facets = "", attributes = "") =>
  `<xs:simpleType name="${name}" ${attributes}><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;

export const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
