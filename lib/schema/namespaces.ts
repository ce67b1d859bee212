import { xmlNamespace } from "../xml/index.js";

export const xsdNamespace = "http://www.w3.org/2001/XMLSchema";
/** §6.1 */
export const dfdlNamespace = "http://www.ogf.org/dfdl/dfdl-1.0/";
export const appinfoSource = "http://www.ogf.org/dfdl/";

/** dfdlx:, daf:, and the daf: of Daffodil's releases before Apache. */
export const extensionNamespaces: ReadonlySet<string> = new Set([
  "http://www.ogf.org/dfdl/dfdl-1.0/extensions",
  "urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext",
  "urn:ogf:dfdl:2013:imp:opensource.ncsa.illinois.edu:2012:ext",
]);

export function isPropertyNamespace(namespace: string): boolean {
  return namespace === dfdlNamespace || extensionNamespaces.has(namespace);
}

/** Schemas import these so that an editor can check their annotations. There is nothing in them to load. */
export function isBuiltInNamespace(namespace: string): boolean {
  const others = [xsdNamespace, `${xsdNamespace}-instance`, xmlNamespace, "http://www.w3.org/2005/xpath-functions"];
  return isPropertyNamespace(namespace) || others.includes(namespace);
}

/** `{namespace}name`, or the name alone where there is no namespace. */
export function expandedName({ name, namespace }: { name: string; namespace: string }): string {
  return namespace === "" ? name : `{${namespace}}${name}`;
}
