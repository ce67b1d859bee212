// The passes, from a schema's files to a format.
import type { Code } from "./codegen/code.js";
import { emitParser } from "./codegen/parse/index.js";
import { emitUnparser } from "./codegen/unparse/index.js";
import { SchemaDefinitionError, type Warning } from "./diagnostics/errors.js";
import { SchemaErrors } from "./diagnostics/schema-errors.js";
import type { Grammar } from "./regions/grammar.js";
import { buildGrammar } from "./regions/index.js";
import type { PlugIns } from "./runtime/factories.js";
import { builtInLayers } from "./runtime/layers/index.js";
import type { ParserProgram } from "./runtime/parse/state.js";
import * as support from "./runtime/support.js";
import type { UnparserPlan, UnparserProgram } from "./runtime/unparse/state.js";
import { loadSchema, type LoadOptions, type SchemaSource } from "./schema/index.js";
import type { FormatDefinition } from "./streams/definition.js";
import { Format } from "./streams/format.js";

export interface CompileOptions extends Omit<LoadOptions, "warn">, Partial<PlugIns> {}

/** Generates each variant of a program when it is first asked for. */
function programs<Plan, Program>(plugIns: PlugIns, emit: (plan: Plan) => Code): (plan: Plan) => Program {
  const known = new Map<string, Program>();
  return (plan) => {
    const key = JSON.stringify(plan);
    if (!known.has(key)) known.set(key, new Function("rt", "plugIns", emit(plan).text)(support, plugIns) as Program);
    return known.get(key)!;
  };
}

function checkPolicy({ policy, root }: Grammar, barred: Grammar["policy"]): void {
  if (policy === barred)
    throw new SchemaDefinitionError(`the format's parseUnparsePolicy is ${policy}`, { location: root.location });
}

function define(grammar: Grammar, plugIns: PlugIns, warnings: readonly Warning[]): FormatDefinition {
  return {
    elements: grammar.elements,
    variables: grammar.variables.map(({ name, namespace, type, external }) => ({ name, namespace, type, external })),
    warnings,
    parser: programs<Parameters<typeof emitParser>[1], ParserProgram>(plugIns, (plan) => {
      checkPolicy(grammar, "unparseOnly");
      return emitParser(grammar, plan);
    }),
    unparser: programs<UnparserPlan, UnparserProgram>(plugIns, (plan) => {
      checkPolicy(grammar, "parseOnly");
      return emitUnparser(grammar, plan);
    }),
  };
}

/** Rejects with a `SchemaDefinitionError` or a `LimitError`. */
export async function compile(source: SchemaSource, options: CompileOptions = {}): Promise<Format> {
  const { layers = [], functions = [], encodings = [] } = options;
  const plugIns = { layers: [...layers, ...builtInLayers], functions, encodings };
  const warnings: Warning[] = [];
  const warn = (warning: Warning): void => void warnings.push(warning);
  const schema = await loadSchema(source, { ...options, warn });
  const errors = new SchemaErrors(schema.sourceLine);
  const maxTerms = options.limits?.schemaComponents ?? 1_000_000;
  const grammar = errors.finish(() => buildGrammar(schema, { plugIns, functions, maxTerms, warn }));
  return new Format(define(grammar, plugIns, warnings));
}
