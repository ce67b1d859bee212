// The passes, from a schema's files to a format.
import { emitParser } from "./codegen/parse/index.js";
import type { Evaluate, Program } from "./codegen/program.js";
import { emitUnparser } from "./codegen/unparse/index.js";
import { SchemaDefinitionError, type Warning } from "./diagnostics/errors.js";
import { defaultSchemaLimits } from "./diagnostics/limits.js";
import { SchemaErrors } from "./diagnostics/schema-errors.js";
import type { Grammar } from "./regions/grammar.js";
import { buildGrammar } from "./regions/index.js";
import type { PlugIns } from "./runtime/factories.js";
import type { ParserPlan } from "./runtime/parse/plan.js";
import * as support from "./runtime/support.js";
import type { UnparserPlan } from "./runtime/unparse/state.js";
import { loadSchema, type LoadOptions, type SchemaSource } from "./schema/index.js";
import type { Format } from "./streams/api.js";
import type { FormatTables } from "./streams/definition.js";
import { createFormat } from "./streams/format.js";
import { withBuiltIns } from "./streams/stored.js";

export interface CompileOptions extends Omit<LoadOptions, "warn" | "nameOf">, Partial<PlugIns> {}

/** Generates each variant of a program when it is first asked for. */
function programs<Plan, Runnable>(plugIns: PlugIns, emit: (plan: Plan) => Program): (plan: Plan) => Runnable {
  const known = new Map<string, Runnable>();
  const evaluate: Evaluate = (body, linked) => new Function("rt", "plugIns", "linked", body)(support, plugIns, linked);
  return (plan) => {
    const key = JSON.stringify(plan);
    if (!known.has(key)) known.set(key, emit(plan).run(evaluate) as Runnable);
    return known.get(key)!;
  };
}

function checkPolicy({ policy, root }: Grammar, barred: Grammar["policy"]): void {
  if (policy === barred)
    throw new SchemaDefinitionError(`the format's parseUnparsePolicy is ${policy}`, { location: root.location });
}

/** Each throws a `SchemaDefinitionError` if the format is not good for its direction. */
export const emitters = {
  parser(grammar: Grammar, plan: ParserPlan): Program {
    checkPolicy(grammar, "unparseOnly");
    return emitParser(grammar, plan);
  },
  unparser(grammar: Grammar, plan: UnparserPlan): Program {
    checkPolicy(grammar, "parseOnly");
    return emitUnparser(grammar, plan);
  },
};

function checkArguments(source: SchemaSource, { includePaths = [] }: CompileOptions): void {
  const isPath = typeof source === "string" ? !/^\s*</.test(source) : source instanceof URL;
  if (!isPath && typeof (source as { text?: unknown } | undefined)?.text !== "string")
    throw new TypeError("The schema must be a path, a file URL, or { text } with its XML as a string");
  if (!Array.isArray(includePaths)) throw new TypeError("The option includePaths must be an array of folders");
}

export async function analyse(
  source: SchemaSource,
  options: CompileOptions & Pick<LoadOptions, "nameOf">,
): Promise<{ grammar: Grammar; tables: FormatTables }> {
  checkArguments(source, options);
  const plugIns = withBuiltIns(options);
  const warnings: Warning[] = [];
  const warn = (warning: Warning): void => void warnings.push(warning);
  const schema = await loadSchema(source, { ...options, warn });
  const errors = new SchemaErrors(schema.sourceLine);
  const maxTerms = options.limits?.schemaTerms ?? defaultSchemaLimits.schemaTerms;
  const grammar = errors.finish(() => buildGrammar(schema, { plugIns, functions: plugIns.functions, maxTerms, warn }));
  const variables = grammar.variables.map(({ name, namespace, type, external }) => ({
    name,
    namespace,
    type,
    external,
  }));
  return { grammar, tables: { elements: grammar.elements, variables, warnings } };
}

/** Rejects with a `SchemaDefinitionError` or a `LimitError`. */
export async function compile(source: SchemaSource, options: CompileOptions = {}): Promise<Format> {
  const { grammar, tables } = await analyse(source, options);
  const plugIns = withBuiltIns(options);
  return createFormat({
    ...tables,
    parser: programs(plugIns, (plan: ParserPlan) => emitters.parser(grammar, plan)),
    unparser: programs(plugIns, (plan: UnparserPlan) => emitters.unparser(grammar, plan)),
  });
}
