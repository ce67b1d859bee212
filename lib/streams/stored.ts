// What a compiled module holds, and how it becomes a format. Users store modules: see docs/compiled-modules.md.
import { DfdlError, SchemaDefinitionError, type SourceLocation } from "../diagnostics/errors.js";
import { upgradedParser, upgradedUnparser } from "../runtime/earlier/version-2.js";
import type { ExactTypes } from "../infoset/tables/column-types.js";
import { Elements } from "../runtime/elements.js";
import { fatal } from "../runtime/errors.js";
import type { PlugIns } from "../runtime/factories.js";
import { builtInLayers } from "../runtime/layers/index.js";
import type { ParserPlan } from "../runtime/parse/plan.js";
import type { ParserProgram } from "../runtime/parse/program.js";
import { cannotSplit } from "../runtime/parse/ranges/finder.js";
import * as support from "../runtime/support.js";
import type { UnparserProgram } from "../runtime/unparse/program.js";
import type { FormatDefinition, FormatTables } from "./definition.js";
import { keyOf, narrowed, widened } from "./narrowing.js";

/** Of the modules that this release writes. It opens those of this version and of every earlier one. */
export const MODULE_VERSION = 4;

/** The body of such a function is what an emitter gives. */
type Generated<Program> = (rt: typeof support, plugIns: PlugIns) => Program;

/** Why the format has no program for a direction. */
export interface Refusal {
  readonly detail: string;
  readonly location: SourceLocation | undefined;
}

export interface StoredFormat extends FormatTables {
  readonly version: number;
  /** From version 3. */
  readonly exactTypes?: ExactTypes;
  readonly parsers: readonly (readonly [ParserPlan, Generated<ParserProgram>])[] | Refusal;
  /** It validates, unless its state says not to. */
  readonly unparser: Generated<UnparserProgram> | Refusal;
}

export function withBuiltIns({ layers = [], functions = [], encodings = [] }: Partial<PlugIns>): PlugIns {
  return { layers: [...layers, ...builtInLayers], functions, encodings };
}

function unlessRefused<Programs extends object>(stored: Programs | Refusal): Programs {
  if ("detail" in stored) throw new SchemaDefinitionError(stored.detail, { location: stored.location });
  return stored;
}

export function definitionOf(stored: StoredFormat, given: Partial<PlugIns>): FormatDefinition {
  const { version, elements, variables, warnings, dialect } = stored;
  if (!(version >= 1 && version <= MODULE_VERSION)) {
    const problem = `this compiled module has version ${version}, and this dfdl-stream opens those up to ${MODULE_VERSION}`;
    throw new DfdlError("MODULE_VERSION", `${problem}: upgrade dfdl-stream, or compile the schema again`);
  }
  const plugIns = withBuiltIns(given);
  const programs = new Map<unknown, unknown>();
  const instance = <Program>(generated: Generated<Program>, upgraded: (program: Program) => Program): Program => {
    try {
      if (!programs.has(generated)) {
        const program = generated(support, plugIns);
        programs.set(generated, version <= 2 ? upgraded(program) : program);
      }
    } catch (error) {
      throw fatal(error, {});
    }
    return programs.get(generated) as Program;
  };
  const tree = new Elements(elements);
  return {
    elements,
    variables,
    warnings: version <= 2 ? warnings.map((warning) => ({ ...warning, code: "schemaWarning" })) : warnings,
    dialect,
    exactTypes: () => stored.exactTypes,
    parser(plan) {
      if (plan.split) throw cannotSplit("a compiled module has no parser for that, so use the format from compile");
      const parsers = unlessRefused(stored.parsers);
      const [exact, wide] = [plan, widened(plan)].map((each) =>
        parsers.find(([other]) => keyOf(other) === keyOf(each)),
      );
      if (exact) return instance(exact[1], upgradedParser);
      if (wide) return narrowed(instance(wide[1], upgradedParser), plan, tree);
      const flags = [
        plan.positions && "--positions",
        plan.recover && `--recover ${tree.get(plan.recover[0]).path}`,
        plan.recover && plan.repeat && "--stream",
      ];
      const wanted = flags.filter(Boolean).join(" ");
      throw new RangeError(`This module has no parser for these options: compile it with ${wanted}`);
    },
    unparser({ validate }) {
      const general = instance(unlessRefused(stored.unparser), upgradedUnparser);
      return {
        ...general,
        run(state) {
          state.validating = validate;
          return general.run(state);
        },
      };
    },
  };
}
