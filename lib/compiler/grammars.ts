// The grammars of one schema: one for any values of its variables, and a few made for particular values.
import { SchemaDefinitionError } from "../diagnostics/errors.js";
import { SchemaErrors } from "../diagnostics/schema-errors.js";
import { assumptionsFor, steadyVariables, type Assumptions } from "../regions/assumptions.js";
import type { RegionOptions } from "../regions/context.js";
import type { Grammar } from "../regions/grammar.js";
import { buildGrammar } from "../regions/index.js";
import type { Schema, Variable } from "../schema/components.js";
import type { Value } from "../values/types.js";

/** Each costs as much time and memory as the first, and a program may use any number of values. */
const MOST_SPECIAL = 3;

export class Grammars {
  private readonly steady: readonly Variable[];
  private readonly special: Grammar[] = [];
  private anyValues: Grammar | undefined = undefined;

  constructor(
    private readonly schema: Schema,
    private readonly options: Omit<RegionOptions, "assumptions">,
  ) {
    this.steady = steadyVariables(schema);
  }

  general(): Grammar {
    return (this.anyValues ??= this.build(new Map()));
  }

  /** @param external the user's values, by index */
  suitedTo(external: readonly (Value | undefined)[]): Grammar {
    const assumptions = assumptionsFor(this.steady, external);
    const holds = ({ assumed }: Grammar): boolean =>
      [...assumed].every(([each, value]) => assumptions.get(each) === value);
    const known = this.special.find(holds);
    if (known) return known;
    if (this.anyValues || this.special.length === MOST_SPECIAL) return this.general();
    try {
      const grammar = this.build(assumptions);
      if ([...grammar.assumed.keys()].some((each) => grammar.mutableVariables.has(each))) return this.general();
      this.special.push(grammar);
      return grammar;
    } catch (error) {
      // A value that does not suit some element is an error only if the data comes to that element.
      if (error instanceof SchemaDefinitionError && this.schema.isSound()) return this.general();
      throw error;
    }
  }

  private build(assumptions: Assumptions): Grammar {
    const { schema, options } = this;
    return new SchemaErrors(schema.sourceLine).finish(() => buildGrammar(schema, { ...options, assumptions }));
  }
}
