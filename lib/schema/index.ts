import { quote, type Warning } from "../diagnostics/errors.js";
import type { XmlElement } from "../xml/index.js";
import type { Schema } from "./components.js";
import { loadDocuments } from "./documents.js";
import { expandedName } from "./namespaces.js";
import { refuse, suggestion, warningReporter } from "./problems.js";
import { notFound, SchemaSet } from "./schema-set.js";
import { Scoping } from "./scoping.js";
import type { SchemaSource, SearchOptions } from "./sources.js";
import { TermBuilder } from "./terms.js";
import { resolveTunables } from "./tunables.js";
import { Types } from "./types.js";
import { checkValidity } from "./validity.js";
import { defineVariables } from "./variables.js";

export type { SchemaResolver, SchemaSource } from "./sources.js";

export interface LoadOptions extends SearchOptions {
  /** "name" or "{namespace}name". By default, the first global element of the main document. */
  readonly root?: string;
  readonly tunables?: Readonly<Record<string, string | number | boolean>>;
  readonly warn?: (warning: Warning) => void;
}

function findRoot(set: SchemaSet, root: string | undefined): XmlElement {
  const main = set.documents[0];
  const elements = set.all("element");
  if (root === undefined) return elements[0]?.node ?? refuse(main.root, "the schema has no global element");
  const [, namespace, name] = /^(?:\{(.*)\})?(.*)$/s.exec(root)!;
  if (namespace !== undefined) {
    return (
      set.find("element", { name, namespace }) ??
      refuse(main.root, notFound("global element", { name, namespace }, elements))
    );
  }
  const matches = elements.filter((element) => element.name === name);
  if (matches.length > 1)
    refuse(main.root, `the root ${quote(name)} could be ${matches.map(expandedName).join(" or ")}`);
  const names = elements.map((element) => element.name);
  return (
    matches[0]?.node ?? refuse(main.root, `the schema has no global element ${quote(name)}${suggestion(name, names)}`)
  );
}

/**
 * Reads a schema and resolves what its root reaches. Every document must be valid XML Schema within the DFDL subset,
 * but DFDL's own rules apply only to the components reached (§8.2.2). Rejects with a `SchemaDefinitionError`.
 */
export async function loadSchema(source: SchemaSource, options: LoadOptions = {}): Promise<Schema> {
  const tunables = resolveTunables(options.tunables);
  const warn = warningReporter(tunables, (warning) => options.warn?.(warning));
  const set = new SchemaSet(await loadDocuments(source, options, warn), tunables, warn);
  const types = new Types(set);
  checkValidity(set, types);
  const variables = defineVariables(set);
  const scoping = new Scoping(set);
  const terms = new TermBuilder(set, types, scoping, variables);
  return {
    root: terms.element(findRoot(set, options.root)),
    variables,
    tunables,
    escapeScheme: (reference) => scoping.escapeScheme(reference),
    typeAsElement: (reference) => terms.typeAsElement(reference),
    warn,
    unusedProperties: () => scoping.unused(),
  };
}
