// How the loader reports what is wrong with a schema.
import { printable, SchemaDefinitionError, type SourceLocation, type Warning } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import type { SchemaErrors } from "../diagnostics/schema-errors.js";
import { locationOf, type XmlElement } from "../xml/index.js";
import type { Tunables } from "./tunables.js";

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

/** @param kind the name by which suppressSchemaDefinitionWarnings knows the warning */
export type Warn = (kind: string, message: string, place: Place) => void;

/** Reports each warning once, unless the tunables suppress it or make it an error. */
export function warningReporter(tunables: Tunables, listener: (warning: Warning) => void): Warn {
  const suppressed = tunables.suppressSchemaDefinitionWarnings;
  const reported = new Set<string>();
  return (kind, message, place) => {
    if (suppressed.includes("all") || suppressed.includes(kind)) return;
    if (tunables.escalateWarningsToErrors) refuse(place, `${message} (warning ${kind}, escalated to an error)`);
    const key = `${describePlace(place)} ${message}`;
    if (!reported.has(key)) listener({ message: printable(message), location: toLocation(place) });
    reported.add(key);
  };
}
