// A `defineSchema` is the inside of a schema document, with the DFDL annotations of the document left bare.
import { attributeValue, type XmlElement } from "../xml/index.js";
import { attribute, declarations, rewrap, type Edit } from "./markup.js";
import { tdmlNamespace } from "./suite.js";

const xsd = "http://www.w3.org/2001/XMLSchema";
const dfdl = "http://www.ogf.org/dfdl/dfdl-1.0/";
const target = "http://example.com";

/** The prefixes that an embedded schema can use without declaring them. */
const givenPrefixes = Object.entries({
  xs: xsd,
  xsd,
  xsi: `${xsd}-instance`,
  dfdl,
  dfdlx: `${dfdl}extensions`,
  daf: "urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext",
  ex: target,
  tns: target,
});

function namespacesOf(definition: XmlElement): Map<string, string> {
  const namespaces = new Map([...givenPrefixes, ...definition.namespaces]);
  const inherited = namespaces.get("");
  // Where tags are written without a prefix, the default namespace is taken.
  if (inherited === xsd || inherited === dfdl) return namespaces;
  if (attributeValue(definition, "useDefaultNamespace") !== "false") namespaces.set("", target);
  else if (inherited === tdmlNamespace) namespaces.delete("");
  return namespaces;
}

export function embeddedSchema(definition: XmlElement): string {
  const namespaces = namespacesOf(definition);
  const xs = [...namespaces].find(([prefix, uri]) => prefix !== "" && uri === xsd)?.[0] ?? "xs";
  const edits: Edit[] = [];
  /** XSD wants these before any definition, and TDML does not. */
  let references = "";
  let defined = false;
  const { text } = definition.document;
  const blank = (start: number, end: number): Edit => ({
    start,
    end,
    text: text.slice(start, end).replace(/[^\n]+/g, ""),
  });
  let previousEnd = definition.contentStart;
  for (const { name, namespace, start, end } of definition.children) {
    // TDML allows text between the definitions, and XSD does not.
    edits.push(blank(previousEnd, start));
    previousEnd = end;
    const written = text.slice(start, end);
    const isReference = namespace === xsd && (name === "include" || name === "import");
    if (namespace === dfdl) {
      const appinfo = `<${xs}:appinfo source="http://www.ogf.org/dfdl/">${written}</${xs}:appinfo>`;
      edits.push({ start, end, text: `<${xs}:annotation>${appinfo}</${xs}:annotation>` });
    } else if (namespace === tdmlNamespace) edits.push(blank(start, end));
    else if (!isReference) defined = true;
    else if (defined) {
      references += written.replaceAll("\n", " ");
      edits.push(blank(start, end));
    }
  }
  edits.push(blank(previousEnd, definition.contentEnd));
  const attributes =
    declarations(namespaces) +
    attribute("targetNamespace", target) +
    attribute("elementFormDefault", attributeValue(definition, "elementFormDefault") ?? "qualified");
  return rewrap(definition, `<${xs}:schema${attributes}>${references}`, edits, `</${xs}:schema>`);
}
