// A property as a schema writes it, held against the table: its spelling of today, and what is wrong with it.
import { suggestion } from "../../diagnostics/suggestion.js";
import { anyText, expression, isExpression } from "../forms.js";
import { propertyTable, type PropertyRow } from "./property-table.js";

/** Names from drafts of the specification and from older processors. */
export const obsoleteNames: ReadonlyMap<string, string> = new Map([
  ["separatorPolicy", "separatorSuppressionPolicy"],
  ["textStandardExponentCharacter", "textStandardExponentRep"],
]);

const obsoleteValues: ReadonlyMap<string, string> = new Map([
  ["separatorPolicy required", "never"],
  ["separatorPolicy suppressed", "anyEmpty"],
  ["separatorPolicy suppressedAtEndLax", "trailingEmpty"],
  ["separatorPolicy suppressedAtEndStrict", "trailingEmptyStrict"],
  ["emptyElementParsePolicy treatAsMissing", "treatAsAbsent"],
]);

export interface Binding {
  readonly name: string;
  readonly value: string;
  readonly row: PropertyRow;
}

/** A property as written, in today's spelling and with no whitespace that does not count. Undefined if unknown. */
export function currentBinding(writtenName: string, written: string): Binding | undefined {
  const name = obsoleteNames.get(writtenName) ?? writtenName;
  const row = propertyTable.get(name);
  if (!row) return undefined;
  const keepsWhitespace = row.form === anyText && !(row.computed && isExpression(written));
  const value = keepsWhitespace ? written : written.trim();
  return { name, value: obsoleteValues.get(`${writtenName} ${value}`) ?? value, row };
}

/** As `formProblem`, for a property that may never be used: almost any text passes for a string literal. */
export function syntaxProblem(binding: Binding): string | undefined {
  if (binding.name.endsWith("PadCharacter") && /[ \t\r\n]/.test(binding.value)) {
    return `the property ${binding.name} is invalid: whitespace must be written as an entity, such as %SP;`;
  }
  return binding.row.form === anyText ? undefined : formProblem(binding);
}

/** The error for an unknown name that is close to a known one. Any other unknown name is only a warning (§8.2.2). */
export function misspelling(name: string): string | undefined {
  const advice = suggestion(name, propertyTable.keys());
  return advice === "" ? undefined : `there is no property ${name}${advice}`;
}

/** What is wrong with the form of a value, or undefined. */
export function formProblem({ name, value, row }: Binding): string | undefined {
  const problem = row.computed && isExpression(value) ? expression(value) : row.form(value);
  return problem && `the property ${name} ${problem}`;
}
