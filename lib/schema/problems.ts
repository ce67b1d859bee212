// How the loader reports what is wrong with a schema.
import { SchemaDefinitionError, type SourceLocation } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import type { SchemaErrors } from "../diagnostics/schema-errors.js";
import { locationOf, type XmlElement } from "../xml/index.js";

export type Place = XmlElement | SourceLocation;

export const toLocation = (place: Place): SourceLocation => ("document" in place ? locationOf(place) : place);

export function refuse(place: Place, detail: string): never {
  throw new SchemaDefinitionError(detail, { location: toLocation(place) });
}

/** As `refuse`, where the work can go on. */
export function report(errors: SchemaErrors, place: Place, detail: string): void {
  errors.add(new SchemaDefinitionError(detail, { location: toLocation(place) }));
}

/** Gives a place to any `SchemaFault` of the action. */
export function placed<Result>(place: Place, subject: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof SchemaFault) refuse(place, `${subject}: ${error.message}`);
    throw error;
  }
}

export function describePlace(place: Place): string {
  const { file, line } = toLocation(place);
  return `${file}:${line}`;
}

export interface Weight {
  /** It changes nothing, and so is shown only on request. */
  readonly isMinor?: boolean;
  /** escalateWarningsToErrors leaves it a warning, so that new advice never refuses a schema that has compiled. */
  readonly isAdvice?: boolean;
}

/**
 * @param code the name by which suppressSchemaDefinitionWarnings knows the warning
 * @param weight where it is not that of the code
 */
export type Warn = (code: string, message: string, place: Place, weight?: Weight) => void;
