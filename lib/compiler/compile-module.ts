// From a schema's files to the text of an ES module and of its declarations.
import path from "node:path";
import { Code, join, js, literal } from "../codegen/code.js";
import { emitDeclarations } from "../codegen/declarations.js";
import type { Program } from "../codegen/program.js";
import { SchemaDefinitionError, type Warning } from "../diagnostics/errors.js";
import { tableModuleOf } from "../encodings/mixed-pages.js";
import type { Grammar } from "../regions/grammar.js";
import { Elements } from "../runtime/elements.js";
import type { PlugIns } from "../runtime/factories.js";
import type { ParserPlan } from "../runtime/parse/plan.js";
import type { SchemaSource } from "../schema/index.js";
import { keyOf, widened } from "../streams/narrowing.js";
import { planOf, type ParserOptions } from "../streams/parse/options.js";
import { MODULE_VERSION, withBuiltIns, type Refusal } from "../streams/stored.js";
import { analyse, emitters, type CompileOptions } from "./compile.js";
import { exactTypesOf } from "./exact-types.js";

export interface ModuleOptions extends CompileOptions {
  /** The options of `createParser` that are to have a parser of their own. */
  readonly parsers?: readonly ParserOptions[];
}

export interface CompiledModule {
  readonly code: string;
  readonly declarations: string;
  readonly warnings: readonly Warning[];
}

/** A format whose general parser has fewer characters than this also gets parsers for `format.parse` and `extras`. */
const SMALL = 100_000;

/** The options that the general parser cannot serve. */
const extras: readonly ParserOptions[] = [{ positions: true }, { recover: true }, { recover: true, repeat: true }];

/** Names files from the main schema's folder, or else from an include path, so as to tell nothing of this machine. */
function relativeNames(includePaths: readonly string[]): (file: string) => string {
  const names = new Map<string, string>();
  let folders: string[] | undefined;
  return (file) => {
    if (file.startsWith("built-in:")) return file;
    folders ??= [path.dirname(file), ...includePaths];
    const absolute = path.resolve(file);
    if (!names.has(absolute)) {
      const within = folders.map((folder) => path.relative(folder, file));
      const steps = within.find((each) => !each.startsWith("..") && !path.isAbsolute(each))?.split(path.sep);
      const stem = steps?.join("/") ?? path.basename(file);
      const taken = new Set(names.values());
      let name = stem;
      for (let count = 2; taken.has(name); count++) name = `${stem} (${count})`;
      names.set(absolute, name);
    }
    return names.get(absolute)!;
  };
}

const generated = (program: Program): Code => js`function (rt, plugIns) {\n${program.whole()}\n}`;

/** A format may be good for one direction only. Its module then refuses the other, as `compile`'s format does. */
function orRefusal(emit: () => Code): Code {
  try {
    return emit();
  } catch (error) {
    if (!(error instanceof SchemaDefinitionError)) throw error;
    return literal({ detail: error.detail, location: error.location } satisfies Refusal);
  }
}

function parsers(grammar: Grammar, wanted: readonly ParserOptions[], plugIns: PlugIns): Code {
  const elements = new Elements(grammar.elements);
  const variants = new Map<string, Code>();
  const add = (plan: ParserPlan): Code => {
    const key = keyOf(plan);
    if (!variants.has(key))
      variants.set(key, js`[${literal(plan)}, ${generated(emitters.parser(grammar, plan, plugIns))}]`);
    return variants.get(key)!;
  };
  const plain = planOf(elements, {});
  const isSmall = add(widened(plain)).text.length < SMALL;
  for (const plan of wanted.map((options) => planOf(elements, options))) {
    add(widened(plan));
    // Events that are not narrowed cost the general parser nothing more.
    if (plan.objects || plan.select || plan.records[0] !== 0) add(plan);
  }
  if (isSmall) {
    add({ ...plain, objects: true });
    for (const options of extras) {
      try {
        add(widened(planOf(elements, options)));
      } catch (error) {
        // The format has no safe place to resume.
        if (!(error instanceof RangeError)) throw error;
      }
    }
  }
  return js`[${join([...variants.values()])}]`;
}

/** A bundle for a browser has only the large tables that are imported. */
function tableImports({ encodings }: Grammar): Code {
  const modules = new Set([...encodings].flatMap((encoding) => tableModuleOf(encoding) ?? []));
  return join(
    [...modules].map((name) => js`import ${name};`),
    "\n",
  );
}

export async function compileModule(source: SchemaSource, options: ModuleOptions = {}): Promise<CompiledModule> {
  const { grammars, tablesOf } = await analyse(source, {
    ...options,
    nameOf: relativeNames(options.includePaths ?? []),
  });
  const grammar = grammars.general();
  const tables = tablesOf(grammar);
  const plugIns = withBuiltIns(options);
  const code = js`import { openModule } from "dfdl-stream/runtime";
${tableImports(grammar)}
const stored = {
version: ${MODULE_VERSION},
elements: ${literal(tables.elements)},
exactTypes: ${literal(exactTypesOf(grammar))},
variables: ${literal(tables.variables)},
warnings: ${literal(tables.warnings)},
dialect: ${literal(tables.dialect)},
parsers: ${orRefusal(() => parsers(grammar, options.parsers ?? [], plugIns))},
unparser: ${orRefusal(() => generated(emitters.unparser(grammar, { validate: true }, plugIns)))},
};

export default openModule(stored);
export const withPlugIns = (plugIns) => openModule(stored, plugIns);
`;
  const heading = "// Written by `dfdl compile`. Change the schema, and not this file.\n/* eslint-disable */\n";
  return { code: heading + code.text, declarations: heading + emitDeclarations(grammar), warnings: tables.warnings };
}
