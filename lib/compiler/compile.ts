// The passes, from a schema's files to a format.
import { emitParser } from "../codegen/parse/index.js";
import type { Program } from "../codegen/program.js";
import { emitUnparser } from "../codegen/unparse/index.js";
import { SchemaDefinitionError, type Warning } from "../diagnostics/errors.js";
import { defaultSchemaLimits } from "../diagnostics/limits.js";
import { UnknownOptions, type OptionNames } from "../diagnostics/unknown-options.js";
import type { ExactTypes } from "../infoset/tables/column-types.js";
import type { Grammar } from "../regions/grammar.js";
import type { PlugIns } from "../runtime/factories.js";
import type { ParserPlan } from "../runtime/parse/plan.js";
import type { UnparserPlan } from "../runtime/unparse/program.js";
import { loadSchema, type LoadOptions, type SchemaSource } from "../schema/index.js";
import type { Format } from "../streams/api.js";
import type { FormatTables } from "../streams/definition.js";
import { createFormat } from "../streams/format.js";
import type { Part } from "../streams/infoset-types.js";
import { formatOptions, plugInOptions } from "../streams/known-options.js";
import { withBuiltIns } from "../streams/stored.js";
import type { Value } from "../values/types.js";
import { exactTypesOf } from "./exact-types.js";
import { Grammars } from "./grammars.js";

export interface CompileOptions extends Omit<LoadOptions, "warn" | "nameOf">, Partial<PlugIns> {
  /** Also give the warnings that change nothing, and those about files that are not the user's to change. */
  readonly allWarnings?: boolean;
}

const compileOptions: OptionNames<CompileOptions> = {
  root: true,
  includePaths: true,
  resolve: true,
  tunables: true,
  dialect: true,
  limits: true,
  allWarnings: true,
  ...plugInOptions,
};

/** Generates each variant of a program when it is first asked for. */
function programs<Plan, Runnable>(
  grammars: Grammars,
  plugIns: PlugIns,
  emit: (grammar: Grammar, plan: Plan, plugIns: PlugIns) => Program,
): (plan: Plan, external: readonly (Value | undefined)[]) => Runnable {
  const known = new Map<Grammar, Map<string, Runnable>>();
  return (plan, external) => {
    const grammar = grammars.suitedTo(external);
    const variants = known.get(grammar) ?? new Map<string, Runnable>();
    known.set(grammar, variants);
    const key = JSON.stringify(plan);
    if (!variants.has(key)) variants.set(key, emit(grammar, plan, plugIns).run() as Runnable);
    return variants.get(key)!;
  };
}

function checkPolicy({ policy, root }: Grammar, barred: Grammar["policy"]): void {
  if (policy === barred)
    throw new SchemaDefinitionError(`the format's parseUnparsePolicy is ${policy}`, { location: root.location });
}

/** Each throws a `SchemaDefinitionError` if the format is not good for its direction. */
export const emitters = {
  parser(grammar: Grammar, plan: ParserPlan, plugIns: PlugIns): Program {
    checkPolicy(grammar, "unparseOnly");
    return emitParser(grammar, plan, plugIns);
  },
  unparser(grammar: Grammar, plan: UnparserPlan, plugIns: PlugIns): Program {
    checkPolicy(grammar, "parseOnly");
    return emitUnparser(grammar, plan, plugIns);
  },
};

/** An infoset that is unparsed may lack elements that are computed or have defaults. */
type InputFor<Infoset> = string extends keyof Infoset ? Readonly<Record<string, unknown>> : Part<Infoset>;

function checkArguments(source: SchemaSource, { includePaths = [] }: CompileOptions): void {
  const isPath = typeof source === "string" ? !/^\s*</.test(source) : source instanceof URL;
  if (!isPath && typeof (source as { text?: unknown } | undefined)?.text !== "string")
    throw new TypeError("The schema must be a path, a file URL, or { text } with its XML as a string");
  if (!Array.isArray(includePaths)) throw new TypeError("The option includePaths must be an array of folders and jars");
}

export async function analyse(
  source: SchemaSource,
  options: CompileOptions & Pick<LoadOptions, "nameOf">,
): Promise<{ grammars: Grammars; tablesOf(grammar: Grammar): FormatTables }> {
  checkArguments(source, options);
  const plugIns = withBuiltIns(options);
  const warnings = new Map<string, Warning>();
  const warn = (warning: Warning): void => {
    if (options.allWarnings || !warning.minor) warnings.set(JSON.stringify(warning), warning);
  };
  const schema = await loadSchema(source, { ...options, warn });
  const maxTerms = options.limits?.schemaTerms ?? defaultSchemaLimits.schemaTerms;
  const variables = schema.variables.map(({ name, namespace, type, external }) => ({
    name,
    namespace,
    type,
    external,
  }));
  return {
    grammars: new Grammars(schema, { plugIns, functions: plugIns.functions, maxTerms, warn }),
    tablesOf: ({ elements }) => ({ elements, variables, dialect: schema.dialect, warnings: [...warnings.values()] }),
  };
}

/**
 * Rejects with a `SchemaDefinitionError` or a `LimitError`.
 * @template Infoset the type of `{rootName: value}`, from which records take theirs. The schema is not held against it.
 * @template Input the type of what is unparsed
 */
export async function compile<Infoset = Record<string, unknown>, Input = InputFor<Infoset>>(
  source: SchemaSource,
  options: CompileOptions = {},
): Promise<Format<NoInfer<Infoset>, NoInfer<Input>>> {
  new UnknownOptions({ compile: compileOptions, ...formatOptions }).check("compile", options);
  const { grammars, tablesOf } = await analyse(source, options);
  const plugIns = withBuiltIns(options);
  let exactTypes: ExactTypes | undefined;
  return createFormat({
    ...tablesOf(grammars.suitedTo([])),
    // The columns are the same for any values of the variables, as in a compiled module.
    exactTypes: () => (exactTypes ??= exactTypesOf(grammars.general())),
    parser: programs(grammars, plugIns, emitters.parser),
    unparser: programs(grammars, plugIns, emitters.unparser),
  }) as unknown as Format<Infoset, Input>;
}
