// How the loader reports what is wrong with a schema.
import { printable, quote, SchemaDefinitionError, type SourceLocation, type Warning } from "../diagnostics/errors.js";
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

/** Two letters that changed places count as one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + (a[i] === b[j] ? 0 : 1), swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const longestMisspelling = 100;

/** `; did you mean "x"?` for the candidate nearest to a misspelt word, or "" if none is near. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  if (word.length > longestMisspelling) return "";
  let best: string | undefined;
  let bound = Math.min(3, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > bound) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= bound) [best, bound] = [candidate, distance - 1];
  }
  return best === undefined ? "" : `; did you mean ${quote(best)}?`;
}
