// Schemas with good data, to be spoilt. A source is a function from a `Random` to a sample, or to undefined.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compile, DfdlError } from "../../dist/index.js";
import { readDocument } from "../../dist/tdml/document.js";
import { configOf, Models } from "../../dist/tdml/models.js";
import { CaseFailure, childNamed, Suite } from "../../dist/tdml/suite.js";
import { decodeXmlFile } from "../../dist/xml/parse.js";

const LONGEST_DATA = 4096;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => path.join(folder, name));

const schemaAt = (file) => ({ text: decodeXmlFile(readFileSync(file), file), file });

function memoized(make) {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key);
}

/** Throws unless the data parses. */
async function sampleOf(name, schema, options, data, variables, compiled = compile(schema, options)) {
  const format = await compiled;
  return { name, schema, options, data, variables, format, object: format.parse(data, { variables }) };
}

export function examples() {
  const files = filesIn(fileURLToPath(new URL("../../docs/examples", import.meta.url)));
  const stem = (file) => file.replace(/\.[^/\\]+$/, "");
  const dataOf = (schema) => files.find((file) => file !== schema && stem(file) === stem(schema));
  const schemas = files.filter((file) => file.endsWith(".dfdl.xsd") && dataOf(file));
  const load = memoized((file) => sampleOf(path.basename(file), schemaAt(file), {}, readFileSync(dataOf(file))));
  return (random) => load(random.pick(schemas));
}

/** The small parser cases that succeed, in the TDML files under `folder`. */
function suites(folder, includePathsOf) {
  const files = filesIn(folder).filter((file) => file.endsWith(".tdml"));
  let recent = new Map();
  return async (random) => {
    const file = random.pick(files);
    const draw = random.below(2 ** 30);
    try {
      const includePaths = includePathsOf(file);
      const suite = new Suite(file, includePaths);
      const cases = suite.cases.filter(({ direction, negative }) => direction === "parse" && !negative);
      if (cases.length === 0) return undefined;
      const testCase = cases[draw % cases.length];
      const data = readDocument(childNamed(testCase.node, "document"), suite).bytes;
      if (data.length > LONGEST_DATA) return undefined;
      const config = configOf(testCase, suite);
      const models = new Models(suite, { includePaths, compile: async (source, options) => ({ source, options }) });
      const { source, options } = await models.formatOf(testCase, config, undefined);
      const schema = typeof source === "string" ? schemaAt(source) : source;
      const key = JSON.stringify([schema, options]);
      if (recent.size > 30) recent = new Map();
      if (!recent.has(key)) recent.set(key, compile(schema, options));
      const name = `${path.basename(file)}: ${testCase.name}`;
      return await sampleOf(name, schema, options, data, config.variables, recent.get(key));
    } catch (error) {
      if (error instanceof DfdlError || error instanceof CaseFailure) return undefined;
      throw error;
    }
  };
}

/** Our examples, and the parts of the corpus that are at hand. */
export function sources(corpus) {
  const found = [examples()];
  if (corpus === undefined || !existsSync(corpus)) return found;
  const formats = path.join(corpus, "formats");
  const homes = readdirSync(formats).map((name) => path.join(formats, name));
  const daffodil = path.join(corpus, "daffodil");
  return [
    ...found,
    suites(formats, (file) => [homes.find((home) => file.startsWith(home + path.sep)), ...homes]),
    suites(daffodil, () => [daffodil]),
  ];
}
