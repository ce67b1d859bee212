import { quote, SchemaDefinitionError } from "../diagnostics/errors.js";
import { attributeValue, childrenNamed, locationOf, type XmlElement } from "../xml/index.js";

/** The settings of a Daffodil configuration file, in the forms that `compile` and `createParser` take. */
export interface Config {
  readonly tunables: Record<string, string>;
  /** Keys are "{namespace}name", or as written where the file binds no namespace to the name's prefix. */
  readonly variables: Record<string, string>;
}

function variableKey(bind: XmlElement): string {
  const written = attributeValue(bind, "name")?.trim() ?? "";
  const parts = /^(?:([^\s:{}]+):|\{[^{}]*\})?([^\s:{}]+)$/.exec(written);
  if (!parts) {
    throw new SchemaDefinitionError(`${quote(written)} is not the name of a variable`, { location: locationOf(bind) });
  }
  const namespace = parts[1] === undefined ? undefined : bind.namespaces.get(parts[1]);
  return namespace === undefined ? written : `{${namespace}}${parts[2]}`;
}

/** Reads a `dfdlConfig` element, or a TDML `defineConfig`. Their children may be in any namespace. */
export function readConfig(config: XmlElement): Config {
  const tunables = childrenNamed(config, "tunables").flatMap((section) => section.children);
  const binds = childrenNamed(config, "externalVariableBindings").flatMap((section) => childrenNamed(section, "bind"));
  return {
    tunables: Object.fromEntries(tunables.map((tunable) => [tunable.name, tunable.text.trim()])),
    variables: Object.fromEntries(binds.map((bind) => [variableKey(bind), bind.text])),
  };
}
