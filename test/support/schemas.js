// Writes small schemas. Attributes are a string or an object; `dfdl:` is implied before all but XML Schema's own.

const ownAttribute = /^(minOccurs|maxOccurs|nillable|default|fixed|\w+:\w+)$/;

/** With no prefix implied, as in an annotation. */
export const written = (attributes) =>
  typeof attributes === "string"
    ? attributes
    : Object.entries(attributes)
        .map(([name, value]) => `${name}="${value}"`)
        .join(" ");

const shortForm = (attributes) =>
  written(attributes).replace(/([\w:]+)=("[^"]*"|'[^']*')/g, (whole, name) =>
    ownAttribute.test(name) ? whole : `dfdl:${whole}`,
  );

export const appinfo = (content) =>
  `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${content}</xs:appinfo></xs:annotation>`;

/** The body starts on line 2. */
export const schemaText = (body, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" ${attributes}>
${body}
</xs:schema>`;

const include = '<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>';
const prefixes = `xmlns:fn="http://www.w3.org/2005/xpath-functions" xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions"`;

/** A schema whose defaults are the general format's, but for those given. The body starts on line 3. */
export function schemaOf(
  body,
  defaults = 'lengthKind="delimited"',
  { namespaces = "", imports = "", annotations = "" } = {},
) {
  const format = `<dfdl:format ref="GeneralFormat" ${written(defaults)}/>`;
  return schemaText(`${include}${imports}${appinfo(format + annotations)}\n${body}`, `${prefixes} ${namespaces}`);
}

/** The type is one of XML Schema's, or "#name" for one of the schema's own. */
export const element = (name, type, attributes = "", statements = "") =>
  `<xs:element name="${name}" type="${type.startsWith("#") ? type.slice(1) : `xs:${type}`}" ${shortForm(attributes)}>${statements && appinfo(statements)}</xs:element>`;

export const complex = (name, attributes, group) =>
  `<xs:element name="${name}" ${shortForm(attributes)}><xs:complexType>${group}</xs:complexType></xs:element>`;

export const simpleType = (name, base, attributes = "", facets = "") =>
  `<xs:simpleType name="${name}" ${shortForm(attributes)}><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;

function modelGroup(tag, parts) {
  const [attributes = "", ...terms] = /^\s*</.test(parts[0]) ? ["", ...parts] : parts;
  return `<${tag} ${shortForm(attributes)}>${terms.join("")}</${tag}>`;
}

/** Each takes its attributes, if it has any, and then its terms. */
export const sequence = (...parts) => modelGroup("xs:sequence", parts);
export const choice = (...parts) => modelGroup("xs:choice", parts);

/** The element `r`, around a plain sequence. */
export const root = (...terms) => complex("r", "", sequence("", ...terms));

export const sized = (length) => `dfdl:lengthKind="explicit" dfdl:length="${length}"`;
