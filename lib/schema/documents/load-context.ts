import type { SchemaErrors } from "../../diagnostics/schema-errors.js";
import type { DialectOption } from "../dialect.js";
import type { SchemaLimits } from "../limits.js";
import type { Warn } from "../problems.js";
import type { Tunables } from "../tunables.js";

/** What every step of loading shares. */
export interface LoadContext {
  readonly tunables: Tunables;
  readonly dialect: DialectOption;
  readonly limits: SchemaLimits;
  readonly errors: SchemaErrors;
  readonly warn: Warn;
}
