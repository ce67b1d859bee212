import { LimitError } from "../diagnostics/errors.js";
import { toLocation, type Place } from "./problems.js";

/** Bounds on the stack, memory and time that a schema can claim. Passing one is a `LimitError`. */
export interface SchemaLimits {
  /** How deep model groups nest, through any elements and references; also a chain of types, or of formats. */
  readonly schemaDepth: number;
  /** The elements and groups under the root, or the members of a union, once every reference is expanded. */
  readonly schemaComponents: number;
}

export const defaultSchemaLimits: SchemaLimits = { schemaDepth: 250, schemaComponents: 10_000_000 };

export function resolveLimits(limits: Partial<SchemaLimits> = {}): SchemaLimits {
  return {
    schemaDepth: limits.schemaDepth ?? defaultSchemaLimits.schemaDepth,
    schemaComponents: limits.schemaComponents ?? defaultSchemaLimits.schemaComponents,
  };
}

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
  throw new LimitError("LIMIT", detail, { location: toLocation(place) });
}
