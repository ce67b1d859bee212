import { LimitError, quote, type Warning } from "../diagnostics/errors.js";
import { SchemaErrors, type SourceLine } from "../diagnostics/schema-errors.js";
import { suggestion } from "../diagnostics/suggestion.js";
import type { XmlElement } from "../xml/index.js";
import type { Schema } from "./components.js";
import { checkedDialect, type DialectOption } from "./dialect.js";
import { loadDocuments } from "./documents/documents.js";
import type { LoadContext } from "./documents/load-context.js";
import { resolveSchemaLimits, type SchemaLimits } from "./limits.js";
import { expandedName } from "./namespaces.js";
import { refuse } from "./problems.js";
import { notFound, SchemaSet } from "./documents/schema-set.js";
import { Scoping } from "./properties/scoping.js";
import type { SchemaSource, SearchOptions } from "./documents/sources.js";
import { TermBuilder } from "./terms.js";
import { resolveTunables } from "./tunables.js";
import { Types } from "./types/types.js";
import { defineVariables } from "./variables.js";
import { warningReporter } from "./warnings.js";

export type { SchemaLimits } from "./limits.js";
export type { SchemaResolver, SchemaSource } from "./documents/sources.js";

export interface LoadOptions extends SearchOptions {
  /** "name" or "{namespace}name". By default, the first global element of the main document. */
  readonly root?: string;
  readonly tunables?: Readonly<Record<string, string | number | boolean>>;
  /** Whose rules hold where Daffodil and IBM DFDL disagree. With "auto", the default, the schema shows which. */
  readonly dialect?: DialectOption;
  readonly limits?: Partial<SchemaLimits>;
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

function resolveRoot(set: SchemaSet, root: string | undefined, sourceLine: SourceLine): Schema {
  const { errors, tunables, warn } = set;
  const variables = defineVariables(set);
  const scoping = new Scoping(set);
  const terms = new TermBuilder(set, new Types(set), scoping, variables);
  let hadErrors = false;
  const lookUp = <Result>(find: () => Result): Result => {
    try {
      return errors.finish(find);
    } catch (error) {
      hadErrors = true;
      throw error;
    }
  };
  return {
    isSound: () => !hadErrors,
    root: terms.element(findRoot(set, root)),
    dialect: terms.dialect,
    variables,
    tunables,
    escapeScheme: (reference) => lookUp(() => scoping.escapeScheme(reference)),
    typeAsElement: (reference) => lookUp(() => terms.typeAsElement(reference)),
    warn,
    writtenProperties: () => scoping.written(),
    unusedProperties: () => scoping.unused(),
    sourceLine,
  };
}

/**
 * Reads a schema and resolves what its root reaches. Every document must have the syntax of the DFDL subset of XML
 * Schema, but all other rules apply only to the components reached (§8.2.2). Rejects with a `SchemaDefinitionError`
 * or a `LimitError`.
 */
export async function loadSchema(source: SchemaSource, options: LoadOptions = {}): Promise<Schema> {
  const tunables = resolveTunables(options.tunables);
  const texts = new Map<string, string>();
  const sourceLine: SourceLine = ({ file, line }) => texts.get(file)?.split("\n", line)[line - 1];
  const context: LoadContext = {
    tunables,
    dialect: checkedDialect(options.dialect),
    limits: resolveSchemaLimits(options.limits),
    errors: new SchemaErrors(sourceLine),
    warn: warningReporter(tunables, (warning) => options.warn?.(warning)),
  };
  try {
    const documents = await loadDocuments(source, options, context, texts);
    return context.errors.finish(() => resolveRoot(new SchemaSet(documents, context), options.root, sourceLine));
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    throw new LimitError("the schema nests too deep for the JavaScript stack");
  }
}
