import { DfdlError, LimitError, SchemaDefinitionError, type ErrorPlace } from "../diagnostics/errors.js";
import { LimitFault, SchemaFault } from "../diagnostics/faults.js";

/** Gives a place to a fault that is always fatal. Anything else comes back as it is. */
export function fatal(error: unknown, place: ErrorPlace): unknown {
  if (error instanceof DfdlError) return error;
  if (error instanceof SchemaFault) return new SchemaDefinitionError(error.message, place);
  return error instanceof LimitFault ? new LimitError(error.message, place) : error;
}
