// A prefix belongs to the document that it is written in. But IBM DFDL resolves those of a named format where the
// format is used, and schemas published for it rely on that.
import type { Namespaces } from "../xml/index.js";
import type { Property, SchemaText } from "./components.js";
import { isExpression } from "./forms.js";

const references = ["escapeSchemeRef", "prefixLengthType", "repType"];

/** The properties of a format or an escape scheme, for use where these namespaces are in scope. */
export function withUsers(
  bindings: ReadonlyMap<string, Property>,
  users: readonly Namespaces[],
): Map<string, Property> {
  const result = new Map(bindings);
  for (const [name, property] of bindings) {
    if (!references.includes(name) && !isExpression(property)) continue;
    const userNamespaces = [...(property.userNamespaces ?? []), ...users];
    if (userNamespaces.some((each) => each !== property.namespaces)) result.set(name, { ...property, userNamespaces });
  }
  return result;
}

/** For a name that does not resolve where it is written: what `find` gives for its prefix as a user binds it. */
export function findByUsersPrefix<Found>(
  { prefix, local }: { readonly prefix?: string; readonly local: string },
  { userNamespaces = [] }: SchemaText,
  find: (namespace: string) => Found | undefined,
  warn: (message: string) => void,
): Found | undefined {
  if (prefix === undefined) return undefined;
  for (const namespace of userNamespaces.flatMap((namespaces) => namespaces.get(prefix) ?? [])) {
    const found = find(namespace);
    if (found === undefined) continue;
    warn(
      `${prefix}:${local} does not resolve in this document, so ${prefix} is taken as ${namespace}, as in the one that uses it`,
    );
    return found;
  }
  return undefined;
}
