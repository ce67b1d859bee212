// Follows xs:include and xs:import from the main document to all the others.
import { quote, SchemaDefinitionError } from "../../diagnostics/errors.js";
import { attributeValue, decodeXmlFile, locationOf, parseXml, writtenName, XmlError } from "../../xml/index.js";
import type { XmlElement } from "../../xml/index.js";
import { dfdlNamespace, isBuiltInNamespace, xsdNamespace } from "../namespaces.js";
import { refuse } from "../problems.js";
import { filesReadOption, type FilesRead } from "./files-read.js";
import type { LoadContext } from "./load-context.js";
import { Sources, type SchemaFile, type SchemaSource, type SearchOptions } from "./sources.js";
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

const isDfdlSchema = (root: XmlElement): boolean => [...root.namespaces.values()].includes(dfdlNamespace);
const namespaceIn = (node: XmlElement, name: string): string => attributeValue(node, name)?.trim() ?? "";
const describe = (namespace: string): string => (namespace === "" ? "no namespace" : `the namespace ${namespace}`);

class DocumentLoader implements Documents {
  readonly documents: SchemaDocument[] = [];
  readonly ignoredNamespaces = new Set<string>();
  /** The declared target namespace of each file read. */
  private readonly declared = new Map<string, string>();
  /** The path of each file, by its name in locations. */
  private readonly paths = new Map<string, string>();
  private readonly sources: Sources;
  private readonly loaded = new Set<string>();
  private readonly importsWithoutLocation: XmlElement[] = [];

  /** False once an error leaves a document missing or misshapen, so that later steps would only add false errors. */
  sound = true;

  constructor(
    private readonly options: SearchOptions & FilesRead,
    private readonly context: LoadContext,
    private readonly texts: Map<string, string>,
  ) {
    this.sources = new Sources(options);
  }

  readonly fail = (error: unknown): void => {
    this.context.errors.addCaught(error);
    this.sound = false;
  };

  async loadMain(source: SchemaSource): Promise<void> {
    const file = await this.sources.main(source);
    this.options[filesReadOption]?.push(file.file);
    const root = this.parse(file);
    if (!isDfdlSchema(root)) refuse(root, `this is not a DFDL schema: it binds no prefix to ${dfdlNamespace}`);
    await this.add(file, root, namespaceIn(root, "targetNamespace"));
    for (const node of this.importsWithoutLocation) {
      const namespace = namespaceIn(node, "namespace");
      if (this.documents.some((document) => document.targetNamespace === namespace)) continue;
      refuse(node, `the import of ${describe(namespace)} needs a schemaLocation`);
    }
  }

  private parse({ content, file: path }: SchemaFile): XmlElement {
    const file = this.options.nameOf?.(path) ?? path;
    this.paths.set(file, path);
    try {
      const text = decodeXmlFile(content, file);
      this.texts.set(file, text);
      // Each level of groups takes three XML elements, and the innermost has annotations and a simple type.
      const { schemaDepth } = this.context.limits;
      const root = parseXml(text, file, { depth: 3 * schemaDepth + 20, name: `schemaDepth, which is ${schemaDepth}` });
      if (root.name === "schema" && root.namespace === xsdNamespace) return root;
      return refuse(root, `the root element is ${writtenName(root)}, not the schema element of ${xsdNamespace}`);
    } catch (error) {
      throw error instanceof XmlError ? new SchemaDefinitionError(error.detail, { location: error.location }) : error;
    }
  }

  private async add({ identity }: SchemaFile, root: XmlElement, targetNamespace: string): Promise<void> {
    const declared = namespaceIn(root, "targetNamespace");
    this.declared.set(identity, declared);
    this.loaded.add(`${targetNamespace} ${identity}`);
    if (!isDfdlSchema(root)) {
      this.context.warn("ignoreImport", `this schema is ignored, as it binds no prefix to ${dfdlNamespace}`, root);
      this.ignoredNamespaces.add(targetNamespace);
      return;
    }
    if (!checkSyntax(root, this.context)) this.sound = false;
    const links = root.children.filter(({ name }) => name === "include" || name === "import");
    const imports = links.filter(({ name }) => name === "import").map((node) => namespaceIn(node, "namespace"));
    const chameleon = declared !== targetNamespace;
    this.documents.push({ root, targetNamespace, chameleon, importedNamespaces: new Set(imports) });
    for (const link of links) {
      const loading = link.name === "include" ? this.follow(link, targetNamespace) : this.import(link, declared);
      await loading.catch(this.fail);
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
    const location = attributeValue(link, "schemaLocation")?.trim();
    if (location === undefined) return;
    const from = locationOf(link);
    const file = await this.sources.included(location, { ...from, file: this.paths.get(from.file)! });
    this.options[filesReadOption]?.push(file.file);
    const root = this.loaded.has(`${namespace} ${file.identity}`) ? undefined : this.parse(file);
    const declared = root ? namespaceIn(root, "targetNamespace") : this.declared.get(file.identity)!;
    if (declared !== namespace && (link.name === "import" || declared !== "")) {
      refuse(link, `the ${link.name} expects ${describe(namespace)}, but ${quote(location)} has ${describe(declared)}`);
    }
    if (root) await this.add(file, root, namespace);
  }
}

/** @param texts receives the text of each file, by its name */
export async function loadDocuments(
  source: SchemaSource,
  options: SearchOptions,
  context: LoadContext,
  texts: Map<string, string>,
): Promise<Documents> {
  const loader = new DocumentLoader(options, context, texts);
  await loader.loadMain(source).catch(loader.fail);
  if (!loader.sound) context.errors.throwIfAny();
  return loader;
}
