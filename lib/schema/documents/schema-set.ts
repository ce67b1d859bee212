// The global definitions of all the documents, and the resolution of qualified names.
import { quote } from "../../diagnostics/errors.js";
import type { SchemaErrors } from "../../diagnostics/schema-errors.js";
import { suggestion } from "../../diagnostics/suggestion.js";
import { attributeValue, findAttribute, locationOf } from "../../xml/index.js";
import type { Namespaces, XmlAttribute, XmlDocument, XmlElement } from "../../xml/index.js";
import { annotationsOf } from "../annotations.js";
import type { QName, SchemaText } from "../components.js";
import { dialectOfText, type DialectOption } from "../dialect.js";
import type { SchemaLimits } from "../limits.js";
import { expandedName } from "../namespaces.js";
import { findByUsersPrefix } from "../prefixes.js";
import { describePlace, refuse, type Warn } from "../problems.js";
import type { Tunables } from "../tunables.js";
import type { Documents, SchemaDocument } from "./documents.js";
import type { LoadContext } from "./load-context.js";
import { formatSources } from "./well-known.js";
import { isNameless } from "./nameless.js";

/** Names of different kinds never clash. */
export type DefinitionKind = "element" | "type" | "group" | "format" | "escape scheme" | "variable";

export interface Definition extends QName {
  readonly node: XmlElement;
}

const kinds: Readonly<Record<string, DefinitionKind | undefined>> = {
  element: "element",
  simpleType: "type",
  complexType: "type",
  group: "group",
  defineFormat: "format",
  defineEscapeScheme: "escape scheme",
  defineVariable: "variable",
};

function splitQName(value: string): { prefix: string | undefined; name: string } {
  const written = value.trim();
  const colon = written.indexOf(":");
  return { prefix: colon < 0 ? undefined : written.slice(0, colon), name: written.slice(colon + 1) };
}

/** Undefined if the prefix is not declared. */
export function namespaceOfQName({ value, namespaces }: SchemaText): string | undefined {
  const { prefix } = splitQName(value);
  return prefix === undefined ? (namespaces.get("") ?? "") : namespaces.get(prefix);
}

export function resolveQName(text: SchemaText): QName {
  const { name } = splitQName(text.value);
  const namespace = namespaceOfQName(text);
  if (namespace === undefined) refuse(text.location, `the prefix of ${quote(text.value.trim())} is not declared`);
  return { name, namespace };
}

/** Explains why a name is not among the definitions: a wrong namespace, or a misspelling. */
export function notFound(kind: string, name: QName, definitions: readonly QName[]): string {
  const where = ({ namespace }: QName): string => (namespace === "" ? "in no namespace" : `in ${namespace}`);
  const namesake = definitions.find((other) => other.name === name.name);
  const names = definitions.map((other) => other.name);
  const advice = namesake ? `; there is one ${where(namesake)}` : suggestion(name.name, names);
  return `no ${kind} ${quote(name.name)} is defined ${where(name)}${advice}`;
}

export class SchemaSet implements LoadContext {
  readonly tunables: Tunables;
  readonly dialect: DialectOption;
  readonly limits: SchemaLimits;
  readonly errors: SchemaErrors;
  readonly warn: Warn;
  readonly documents: readonly SchemaDocument[];
  readonly ignoredNamespaces: ReadonlySet<string>;
  private readonly byTree = new Map<XmlDocument, SchemaDocument>();
  private readonly definitions = new Map<DefinitionKind, Map<string, Definition>>();
  private readonly globals = new Set<XmlElement>();
  private readonly chameleonNamespaces = new Map<Namespaces, Namespaces>();

  constructor({ documents, ignoredNamespaces }: Documents, { tunables, dialect, limits, errors, warn }: LoadContext) {
    this.documents = documents;
    this.ignoredNamespaces = ignoredNamespaces;
    this.tunables = tunables;
    this.dialect = dialect;
    this.limits = limits;
    this.errors = errors;
    this.warn = warn;
    for (const document of documents) {
      this.byTree.set(document.root.document, document);
      for (const node of [...document.root.children, ...annotationsOf(document.root, warn)]) {
        errors.attempt(() => this.define(node));
      }
    }
  }

  private define(node: XmlElement): void {
    const kind = kinds[node.name];
    if (kind === undefined || isNameless(node)) return;
    const definition = {
      name: attributeValue(node, "name")!.trim(),
      namespace: this.documentOf(node).targetNamespace,
      node,
    };
    const table = this.definitions.get(kind) ?? new Map<string, Definition>();
    const other = table.get(expandedName(definition));
    if (other)
      refuse(node, `the ${kind} ${expandedName(definition)} is already defined at ${describePlace(other.node)}`);
    this.globals.add(node);
    this.definitions.set(kind, table.set(expandedName(definition), definition));
  }

  documentOf(node: XmlElement): SchemaDocument {
    return this.byTree.get(node.document)!;
  }

  all(kind: DefinitionKind): Definition[] {
    return [...(this.definitions.get(kind)?.values() ?? [])];
  }

  find(kind: DefinitionKind, name: QName): XmlElement | undefined {
    return this.definitions.get(kind)?.get(expandedName(name))?.node;
  }

  /** The definition that a qualified name refers to. */
  lookUp(kind: DefinitionKind, reference: SchemaText): XmlElement {
    const { prefix, name } = splitQName(reference.value);
    const find = (namespace: string | undefined): XmlElement | undefined =>
      namespace === undefined ? undefined : this.find(kind, { name, namespace });
    const warn = (message: string): void => this.warn("prefixOfUsingSchema", message, reference.location);
    return (
      find(namespaceOfQName(reference)) ??
      findByUsersPrefix({ prefix, local: name }, reference, find, warn) ??
      refuse(reference.location, notFound(kind, resolveQName(reference), this.all(kind)) + this.remedy(kind, reference))
    );
  }

  /** For a name that was not found: the prefix or the include that it lacks. */
  private remedy(kind: DefinitionKind, { value, namespaces }: SchemaText): string {
    const { name } = splitQName(value);
    const namesake = this.all(kind).find((each) => each.name === name);
    if (!namesake) {
      const source = kind === "format" ? formatSources.get(name) : undefined;
      return source ? `; add ${source} at the top of the schema` : "";
    }
    if (namesake.namespace === "") return "";
    const prefix = [...namespaces].find(([each, namespace]) => each !== "" && namespace === namesake.namespace)?.[0];
    return `, so ${prefix ? "" : `declare xmlns:tns=${quote(namesake.namespace)} and `}write ${prefix ?? "tns"}:${name}`;
  }

  /** Text written in an element or in one of its attributes. */
  textAt(node: XmlElement, value: string, attribute?: XmlAttribute): SchemaText {
    const namespaces = this.namespacesAt(node);
    return {
      value,
      location: locationOf(node, attribute),
      namespaces,
      dialect: dialectOfText(this.dialect, namespaces),
    };
  }

  attributeText(node: XmlElement, name: string): SchemaText | undefined {
    const attribute = findAttribute(node, name);
    return attribute && this.textAt(node, attribute.value, attribute);
  }

  /** In a chameleon document, a name that would have no namespace is in the target namespace. */
  private namespacesAt(node: XmlElement): Namespaces {
    const { chameleon, targetNamespace } = this.documentOf(node);
    if (!chameleon || node.namespaces.has("")) return node.namespaces;
    const namespaces =
      this.chameleonNamespaces.get(node.namespaces) ?? new Map([...node.namespaces, ["", targetNamespace]]);
    this.chameleonNamespaces.set(node.namespaces, namespaces);
    return namespaces;
  }

  /** The name of a global definition, or of a local xs:element. */
  nameOf(declaration: XmlElement): QName {
    const { root, targetNamespace } = this.documentOf(declaration);
    const name = attributeValue(declaration, "name")!.trim();
    const form = attributeValue(declaration, "form") ?? attributeValue(root, "elementFormDefault");
    const qualified = form?.trim() === "qualified" || this.isGlobal(declaration);
    return { name, namespace: qualified ? targetNamespace : "" };
  }

  isGlobal(element: XmlElement): boolean {
    return this.globals.has(element);
  }
}
