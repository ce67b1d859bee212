// Follows xs:include and xs:import from the main document to all the others.
import { quote, SchemaDefinitionError } from "../diagnostics/errors.js";
import { attributeValue, locationOf, parseXml, writtenName, XmlError, type XmlElement } from "../xml/index.js";
import { dfdlNamespace, isBuiltInNamespace, xsdNamespace } from "./namespaces.js";
import { refuse, type Warn } from "./problems.js";
import { findSource, readSource, type SchemaFile, type SchemaSource, type SearchOptions } from "./sources.js";
import { checkSyntax } from "./syntax.js";

/** A file included into two namespaces is two documents, each with a tree of its own. */
export interface SchemaDocument {
  readonly root: XmlElement;
  readonly targetNamespace: string;
  /** Whether it has no target namespace of its own, and takes that of the document that includes it. */
  readonly chameleon: boolean;
  readonly importedNamespaces: ReadonlySet<string>;
}

export interface Documents {
  /** The main document comes first. */
  readonly documents: readonly SchemaDocument[];
  /** §5.4: the namespaces of the documents that were passed over as not DFDL. */
  readonly ignoredNamespaces: ReadonlySet<string>;
}

function parseSchema({ content, file }: SchemaFile): XmlElement {
  try {
    const root = parseXml(content, file);
    if (root.name === "schema" && root.namespace === xsdNamespace) return root;
    return refuse(root, `the root element is ${writtenName(root)}, not the schema element of ${xsdNamespace}`);
  } catch (error) {
    throw error instanceof XmlError ? new SchemaDefinitionError(error.detail, { location: error.location }) : error;
  }
}

const isDfdlSchema = (root: XmlElement): boolean => [...root.namespaces.values()].includes(dfdlNamespace);
const namespaceIn = (node: XmlElement, name: string): string => attributeValue(node, name)?.trim() ?? "";
const describe = (namespace: string): string => (namespace === "" ? "no namespace" : `the namespace ${namespace}`);

class DocumentLoader implements Documents {
  readonly documents: SchemaDocument[] = [];
  readonly ignoredNamespaces = new Set<string>();
  /** The declared target namespace of each file read. */
  private readonly declared = new Map<string, string>();
  private readonly loaded = new Set<string>();
  private readonly importsWithoutLocation: XmlElement[] = [];

  constructor(
    private readonly options: SearchOptions,
    private readonly warn: Warn,
  ) {}

  async loadMain(source: SchemaSource): Promise<void> {
    const file = await readSource(source, "<schema>");
    const root = parseSchema(file);
    if (!isDfdlSchema(root)) refuse(root, `this is not a DFDL schema: it binds no prefix to ${dfdlNamespace}`);
    await this.add(file, root, namespaceIn(root, "targetNamespace"));
    for (const node of this.importsWithoutLocation) {
      const namespace = namespaceIn(node, "namespace");
      if (this.documents.some((document) => document.targetNamespace === namespace)) continue;
      refuse(node, `the import of ${describe(namespace)} needs a schemaLocation`);
    }
  }

  private async add({ identity }: SchemaFile, root: XmlElement, targetNamespace: string): Promise<void> {
    const declared = namespaceIn(root, "targetNamespace");
    this.declared.set(identity, declared);
    this.loaded.add(`${targetNamespace} ${identity}`);
    if (!isDfdlSchema(root)) {
      this.warn("ignoreImport", `this schema is ignored, as it binds no prefix to ${dfdlNamespace}`, root);
      this.ignoredNamespaces.add(targetNamespace);
      return;
    }
    checkSyntax(root);
    const links = root.children.filter(({ name }) => name === "include" || name === "import");
    const imports = links.filter(({ name }) => name === "import").map((node) => namespaceIn(node, "namespace"));
    const chameleon = declared !== targetNamespace;
    this.documents.push({ root, targetNamespace, chameleon, importedNamespaces: new Set(imports) });
    for (const link of links) {
      if (link.name === "include") await this.follow(link, targetNamespace);
      else await this.import(link, declared);
    }
  }

  private async import(node: XmlElement, ownNamespace: string): Promise<void> {
    const namespace = namespaceIn(node, "namespace");
    if (namespace === ownNamespace) refuse(node, `a schema in ${describe(namespace)} must include it, not import it`);
    if (isBuiltInNamespace(namespace)) return;
    if (attributeValue(node, "schemaLocation") === undefined) this.importsWithoutLocation.push(node);
    else await this.follow(node, namespace);
  }

  private async follow(link: XmlElement, namespace: string): Promise<void> {
    const location = attributeValue(link, "schemaLocation")!.trim();
    const file = await findSource(location, locationOf(link), this.options);
    const root = this.loaded.has(`${namespace} ${file.identity}`) ? undefined : parseSchema(file);
    const declared = root ? namespaceIn(root, "targetNamespace") : this.declared.get(file.identity)!;
    if (declared !== namespace && (link.name === "import" || declared !== "")) {
      refuse(link, `the ${link.name} expects ${describe(namespace)}, but ${quote(location)} has ${describe(declared)}`);
    }
    if (root) await this.add(file, root, namespace);
  }
}

export async function loadDocuments(source: SchemaSource, options: SearchOptions, warn: Warn): Promise<Documents> {
  const loader = new DocumentLoader(options, warn);
  await loader.loadMain(source);
  return loader;
}
