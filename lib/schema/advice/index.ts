// Warns of what is legal but seldom meant, once the schema has been found to have no errors.
import type { Schema, Term } from "../components.js";
import { words } from "../forms.js";
import { backslashAdvice } from "./backslashes.js";
import { bitFieldAdvice } from "./bit-fields.js";
import { calendarAdvice } from "./calendar-letters.js";
import type { Advice } from "./finding.js";
import { ignoredProperties } from "./ignored-properties.js";
import { optionalFieldAdvice } from "./optional-fields.js";
import { termsWithin } from "./terms.js";

const advisers: readonly ((term: Term, schema: Schema) => Advice[])[] = [
  backslashAdvice,
  bitFieldAdvice,
  calendarAdvice,
  optionalFieldAdvice,
];

/** Daffodil's dfdlx:suppressSchemaDefinitionWarnings */
function suppresses({ properties }: Term, code: string): boolean {
  const codes = words(properties.peek("suppressSchemaDefinitionWarnings")?.value ?? "");
  return codes.includes(code) || codes.includes("all");
}

/** Call it after every property that applies has been asked for. */
export function advise(schema: Schema): void {
  const terms = termsWithin(schema.root);
  const found = terms.flatMap((term) => advisers.flatMap((adviser) => adviser(term, schema)));
  for (const { term, code, message, location, weight } of [...found, ...ignoredProperties(terms, schema)]) {
    if (!term || !suppresses(term, code)) schema.warn(code, message, location, weight);
  }
}
