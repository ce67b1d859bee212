// Generated infosets, as XML and as lines to compare. An item has a `name`, and a `value`, `children` or `nil`. One that
// is `omitted` is left out of what an unparser is given, since defaults supply it.
import sax from "sax";
import { NAMESPACE } from "./schema.js";

function itemXml(item, isKept, name = item.name, attributes = "") {
  if (item.nil) return `<${name}${attributes} xsi:nil="true"/>`;
  const children = item.children?.filter(isKept).map((child) => itemXml(child, isKept));
  return `<${name}${attributes}>${children?.join("") ?? item.value}</${name}>`;
}

const DECLARATIONS = ` xmlns:ex="${NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
const rootXml = (root, isKept) => itemXml(root, isKept, `ex:${root.name}`, DECLARATIONS);

export const givenXml = (root) => rootXml(root, ({ omitted }) => !omitted);
export const wholeXml = (root) => rootXml(root, () => true);

/** One line for each tag, in which values that are equal for their XSD type have the same text. */
export function linesOf(xml, types) {
  const parser = sax.parser(true);
  const lines = [];
  let text = "";
  parser.onopentag = ({ name, attributes }) => {
    lines.push(`<${name.replace(/.*:/, "")}${attributes["xsi:nil"] === "true" ? " nil" : ""}>`);
    text = "";
  };
  parser.ontext = parser.oncdata = (more) => (text += more);
  parser.onclosetag = (name) => {
    const isFractional = text !== "" && ["decimal", "double"].includes(types.get(name));
    if (types.has(name)) lines.push(`${lines.pop()}${JSON.stringify(isFractional ? String(Number(text)) : text)}`);
    else lines.push(`</${name.replace(/.*:/, "")}>`);
  };
  parser.write(String(xml)).close();
  return lines;
}
