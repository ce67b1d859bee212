// §6.2: finds the DFDL annotations of a schema component.
import { attributeValue, childrenNamed, writtenName, type XmlElement } from "../xml/index.js";
import { appinfoSource, dfdlNamespace } from "./namespaces.js";
import { refuse, type Warn } from "./problems.js";
import { isDfdlAppinfo } from "./syntax.js";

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
      warn("appinfoDFDLSourceWrong", `the source of xs:appinfo should be ${appinfoSource}`, appinfo);
    return appinfo.children;
  }
  if (appinfo.children.some(({ namespace }) => namespace === dfdlNamespace)) {
    const kind = source === undefined ? "appinfoNoSource" : "appinfoDFDLSourceWrong";
    warn(kind, `these DFDL annotations are ignored, as their xs:appinfo lacks source="${appinfoSource}"`, appinfo);
  }
  return [];
}

/** In the order written. Refuses any that does not belong on the component. */
export function annotationsOf(component: XmlElement, warn: Warn): XmlElement[] {
  const annotations = childrenNamed(component, "annotation")
    .flatMap((annotation) => childrenNamed(annotation, "appinfo"))
    .flatMap((appinfo) => dfdlContent(appinfo, warn));
  const isDefinition = component.name === "group" && attributeValue(component, "name") !== undefined;
  for (const annotation of annotations) {
    if (annotation.namespace !== dfdlNamespace)
      refuse(annotation, `${writtenName(annotation)} is not a DFDL annotation`);
    if (isDefinition || !allowed[component.name]?.includes(annotation.name)) {
      const subject = isDefinition ? "a group definition; put it on the sequence or choice" : writtenName(component);
      refuse(annotation, `${writtenName(annotation)} is not allowed on ${subject}`);
    }
  }
  return annotations;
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
  const texts = childrenNamed(component, "annotation")
    .flatMap((annotation) => childrenNamed(annotation, "documentation"))
    .map(({ text }) => text.trim());
  return texts.filter((text) => text !== "").join("\n") || undefined;
}
