import { SchemaDefinitionError, type SourceLocation } from "../diagnostics/errors.js";

interface Located {
  readonly location: SourceLocation;
}

/** The copybook is wrong. */
export function invalid({ location }: Located, detail: string): SchemaDefinitionError {
  return new SchemaDefinitionError(detail, { location });
}

/** The copybook may be good COBOL, but we cannot turn it into a schema. */
export function unsupported({ location }: Located, what: string): SchemaDefinitionError {
  return new SchemaDefinitionError(`${what} is not supported`, { location }, "UNSUPPORTED");
}
