import { appinfo } from "../support/schemas.js";

/** An XML element. Attributes that are undefined are left out. Generated text has nothing to escape. */
export function tag(name, attributes, ...content) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = [name, ...given.map(([key, value]) => `${key}="${value}"`)].join(" ");
  const lines = content.filter(Boolean).join("\n");
  return lines ? `<${start}>\n${lines.replace(/^/gm, "  ")}\n</${name}>` : `<${start}/>`;
}

/** DFDL properties as attributes in short form. */
export const shortForm = (properties) =>
  Object.fromEntries(Object.entries(properties).map(([name, value]) => [`dfdl:${name}`, value]));

export const annotation = (statements) => (statements.length > 0 ? appinfo(statements.join("")) : "");
