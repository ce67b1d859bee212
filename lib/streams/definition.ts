import type { Warning } from "../diagnostics/errors.js";
import type { ExactTypes } from "../infoset/tables/column-types.js";
import type { ElementTable } from "../runtime/elements.js";
import type { ParserPlan } from "../runtime/parse/plan.js";
import type { ParserProgram } from "../runtime/parse/program.js";
import type { UnparserPlan, UnparserProgram } from "../runtime/unparse/program.js";
import type { VariableRow } from "../runtime/variables.js";
import type { Value } from "../values/types.js";

/** The part of a format that is plain data. */
export interface FormatTables {
  readonly elements: ElementTable;
  readonly variables: readonly VariableRow[];
  readonly warnings: readonly Warning[];
  /** Undefined in a compiled module of version 1 or 2. */
  readonly dialect?: "daffodil" | "ibm";
}

/** What the compiler makes of a schema. */
export interface FormatDefinition extends FormatTables {
  /** Undefined in a compiled module of version 1 or 2. */
  exactTypes?(): ExactTypes | undefined;
  /** @param external the values of variables that it will run with, by index */
  parser(plan: ParserPlan, external: readonly (Value | undefined)[]): ParserProgram;
  unparser(plan: UnparserPlan, external: readonly (Value | undefined)[]): UnparserProgram;
}
