import { LimitError } from "../diagnostics/errors.js";
import { defaultSchemaLimits, withDefaults, type SchemaLimits } from "../diagnostics/limits.js";
import { toLocation, type Place } from "./problems.js";

export type { SchemaLimits };

export const resolveSchemaLimits = (limits?: Partial<SchemaLimits>): SchemaLimits =>
  withDefaults(defaultSchemaLimits, limits);

/** @param subject what is too deep or too big, with its verb */
export function checkLimit(
  limits: SchemaLimits,
  name: keyof SchemaLimits,
  amount: number,
  subject: string,
  place: Place,
): void {
  if (amount <= limits[name]) return;
  const detail = `${subject} beyond the limit ${name}, which is ${limits[name]}`;
  throw new LimitError(detail, { location: toLocation(place) });
}
