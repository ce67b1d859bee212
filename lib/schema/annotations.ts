// §6.2: finds the DFDL annotations of a schema component.
import { attributeValue, childrenNamed, writtenName, type XmlElement } from "../xml/index.js";
import { appinfoSource, dfdlNamespace, isPropertyNamespace } from "./namespaces.js";
import { refuse, type Warn } from "./problems.js";
import { holdsDfdl, isDfdlAppinfo } from "./documents/syntax.js";

const statements = ["assert", "discriminator", "setVariable"];

/** The annotations that each kind of component may have. */
const allowed: Readonly<Record<string, readonly string[] | undefined>> = {
  schema: ["format", "defineFormat", "defineEscapeScheme", "defineVariable"],
  element: ["element", ...statements],
  simpleType: ["simpleType", ...statements],
  sequence: ["sequence", "newVariableInstance", ...statements],
  choice: ["choice", "newVariableInstance", ...statements],
  group: ["group", "newVariableInstance", ...statements],
};

function dfdlContent(appinfo: XmlElement, warn: Warn): readonly XmlElement[] {
  const source = attributeValue(appinfo, "source")?.trim();
  if (isDfdlAppinfo(appinfo)) {
    if (source !== appinfoSource)
      warn("appinfoDFDLSourceWrong", `the source of xs:appinfo should be ${appinfoSource}`, appinfo, { isMinor: true });
    return appinfo.children;
  }
  if (holdsDfdl(appinfo)) {
    const kind = source === undefined ? "appinfoNoSource" : "appinfoDFDLSourceWrong";
    warn(kind, `these DFDL annotations are ignored, as their xs:appinfo lacks source="${appinfoSource}"`, appinfo);
  }
  return [];
}

function annotationParts(component: XmlElement, name: "appinfo" | "documentation"): XmlElement[] {
  const parts: XmlElement[] = [];
  for (const child of component.children) {
    if (child.name === "annotation") parts.push(...childrenNamed(child, name));
  }
  return parts;
}

/** An xs:appinfo of the component whose DFDL annotations do not count, for want of the right source. */
export function ignoredAppinfo(component: XmlElement): XmlElement | undefined {
  return annotationParts(component, "appinfo").find((appinfo) => holdsDfdl(appinfo) && !isDfdlAppinfo(appinfo));
}

function writtenAnnotations(component: XmlElement, warn: Warn): XmlElement[] {
  return annotationParts(component, "appinfo").flatMap((appinfo) => dfdlContent(appinfo, warn));
}

/** In the order written. Refuses any that does not belong on the component. */
export function annotationsOf(component: XmlElement, warn: Warn): XmlElement[] {
  const annotations = writtenAnnotations(component, warn);
  for (const annotation of annotations) {
    const name = writtenName(annotation);
    if (annotation.namespace !== dfdlNamespace) refuse(annotation, `${name} is not a DFDL annotation`);
    if (!allowed[component.name]?.includes(annotation.name)) {
      refuse(annotation, `${name} is not allowed on ${writtenName(component)}`);
    }
  }
  return annotations;
}

/** A complex type or a group definition is not an annotation point. As in Daffodil, what stands there is ignored. */
export function warnOfAnnotations(definition: XmlElement, warn: Warn): void {
  const properties = definition.attributes.filter(({ namespace }) => isPropertyNamespace(namespace));
  for (const ignored of [...properties, ...writtenAnnotations(definition, warn)]) {
    const message = `${writtenName(ignored)} is ignored on the definition ${writtenName(definition)}`;
    const location = { file: definition.document.file, line: ignored.line };
    warn("invalidAnnotationPoint", `${message}; put it on the sequence or choice`, location);
  }
}

/** The text of an annotation, less the whitespace that lays it out. Whitespace in a CDATA section counts. */
export function bodyOf(annotation: XmlElement): string {
  const { text, document, contentStart, contentEnd } = annotation;
  const written = document.text.slice(contentStart, contentEnd);
  const first = /^(?:\s|<!--(?:[^-]|-(?!-))*-->)*<!\[CDATA\[(\s*)/.exec(written)?.[1] ?? "";
  const trimmed = text.trim();
  if (trimmed === "") return first;
  const beforeEnd = written.trimEnd().endsWith("]]>") ? written.trimEnd().slice(0, -3) : "";
  return first + trimmed + beforeEnd.slice(beforeEnd.trimEnd().length);
}

export function documentationOf(component: XmlElement): string | undefined {
  const texts = annotationParts(component, "documentation").map(({ text }) => text.trim());
  return texts.filter((text) => text !== "").join("\n") || undefined;
}
