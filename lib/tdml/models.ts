// The compiled format and the configuration that a case names.
import path from "node:path";
import { quote } from "../diagnostics/errors.js";
import { compile, type CompileOptions, type Format, type SchemaSource } from "../index.js";
import { readConfig, type Config } from "../schema/config.js";
import { attributeValue, parseXml, type XmlElement } from "../xml/index.js";
import { embeddedSchema } from "./embedded-schema.js";
import { CaseFailure, type Suite, type TestCase } from "./suite.js";

export function configOf(testCase: TestCase, suite: Suite): Config {
  const name = suite.setting(testCase, "config");
  if (name === undefined) return { tunables: {}, variables: {} };
  const embedded = suite.definition("defineConfig", name);
  if (embedded !== undefined) return readConfig(embedded);
  const file = suite.locate(name, "configuration");
  return readConfig(parseXml(suite.files.read(file), file));
}

export interface ModelOptions extends Pick<
  CompileOptions,
  "includePaths" | "dialect" | "layers" | "functions" | "encodings"
> {
  /** The schema to compile for each model that is a parser saved by Daffodil. The key "" stands for any other. */
  readonly schemas?: Readonly<Record<string, string>>;
  /** Stands in for the public `compile`. */
  readonly compile?: (source: SchemaSource, options?: CompileOptions) => Promise<Format>;
}

/** Daffodil's tools give saved parsers this ending. */
const isSavedParser = (model: string): boolean => /\.bin$/i.test(model);

/** Compiles each model of a suite once for each root and set of tunables. */
export class Models {
  private readonly formats = new Map<string, Promise<Format>>();

  constructor(
    private readonly suite: Suite,
    private readonly options: ModelOptions,
  ) {}

  /** @param infoset the root of the case's infoset, which stands in for what the case leaves unsaid of its root */
  async formatOf(
    { node, direction }: TestCase,
    { tunables }: Config,
    infoset: XmlElement | undefined,
  ): Promise<Format> {
    const model = attributeValue(node, "model");
    if (model === undefined) throw new CaseFailure("the case names no model");
    const name = attributeValue(node, "root") ?? infoset?.name;
    const isInput = direction === "unparse" && infoset?.name === name;
    const namespace = attributeValue(node, "rootNS") ?? (isInput ? infoset?.namespace || undefined : undefined);
    if (name !== undefined && namespace !== undefined) return this.compile(model, `{${namespace}}${name}`, tunables);
    try {
      return await this.compile(model, name, tunables);
    } catch (error) {
      if (infoset === undefined) throw error;
      // The name may be that of elements in several namespaces.
      return this.compile(model, `{${infoset.namespace}}${name}`, tunables).catch(() => Promise.reject(error));
    }
  }

  private compile(model: string, root: string | undefined, tunables: Config["tunables"]): Promise<Format> {
    const key = JSON.stringify([model, root, tunables]);
    let format = this.formats.get(key);
    if (format === undefined) {
      const { includePaths, dialect, layers, functions, encodings, compile: compiler = compile } = this.options;
      const plugIns = { layers, functions, encodings };
      format = compiler(this.sourceOf(model), { includePaths, dialect, ...plugIns, root, tunables, allWarnings: true });
      this.formats.set(key, format);
    }
    return format;
  }

  private sourceOf(model: string): SchemaSource {
    const { suite, options } = this;
    const embedded = suite.definition("defineSchema", model);
    if (embedded) return { text: embeddedSchema(embedded), file: suite.file };
    if (!isSavedParser(model)) return suite.locate(model, "model");
    const { schemas = {} } = options;
    const schema: string | undefined = schemas[model] ?? schemas[path.basename(model)] ?? schemas[""];
    if (schema !== undefined) return suite.files.has(schema) ? schema : suite.locate(schema, "schema");
    throw new CaseFailure(
      `the model ${quote(model)} is a saved parser, which only Daffodil can load; ` +
        `name the schema that it was made from with --schema FILE, or --schema ${path.basename(model)}=FILE`,
    );
  }
}
