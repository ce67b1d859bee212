// The compiled format and the configuration that a case names.
import { readFileSync } from "node:fs";
import { compile, type CompileOptions, type Format } from "../index.js";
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
  return readConfig(parseXml(readFileSync(file), file));
}

/** Compiles each model of a suite once for each root and set of tunables. */
export class Models {
  private readonly formats = new Map<string, Promise<Format>>();

  constructor(
    private readonly suite: Suite,
    private readonly options: CompileOptions,
    private readonly compiler = compile,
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
      const { suite } = this;
      const embedded = suite.definition("defineSchema", model);
      const source = embedded ? { text: embeddedSchema(embedded), file: suite.file } : suite.locate(model, "model");
      this.formats.set(key, (format = this.compiler(source, { ...this.options, root, tunables })));
    }
    return format;
  }
}
