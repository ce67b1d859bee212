// Judges the errors of a case. Our messages are our own, so expected strings give only the class unless asked.
import {
  DfdlError,
  ParseError,
  quote,
  SchemaDefinitionError,
  UnparseError,
  ValidationError,
} from "../diagnostics/errors.js";
import { CaseFailure } from "./suite.js";

const classes = [
  { label: "Schema Definition Error", pattern: /\bschema definition\b/i, type: SchemaDefinitionError },
  { label: "Parse Error", pattern: /\bparse error\b/i, type: ParseError },
  { label: "Unparse Error", pattern: /\bunparse error\b/i, type: UnparseError },
  { label: "Validation Error", pattern: /\bvalidation error\b/i, type: ValidationError },
];

function classesNamed(strings: readonly string[]): typeof classes {
  return classes.filter(({ pattern }) => strings.some((text) => pattern.test(text)));
}

/** The message, after the class as TDML files spell it. */
export function describeError(error: DfdlError): string {
  return `${classes.find(({ type }) => error instanceof type)?.label ?? error.name}: ${error.message}`;
}

/** Whether it is the engine's verdict on a schema or data, as opposed to a crash or a feature that it lacks. */
export function isVerdict(error: unknown): error is DfdlError {
  return error instanceof DfdlError && error.code !== "UNSUPPORTED";
}

/** Whether the error expected is the runner's own: that the output is not the case's document. */
export function expectsDifferentData(strings: readonly string[]): boolean {
  const ofRunner = /\bTDML Error\b|\boutput data length\b|\bdata differs\b/i;
  return classesNamed(strings).length === 0 && strings.some((text) => ofRunner.test(text));
}

export function listStrings(strings: readonly string[]): string {
  return `[${strings.map(quote).join(", ")}]`;
}

/** Fails unless each string is in some message, in any case. */
export function checkStrings(strings: readonly string[], messages: readonly string[]): void {
  const all = messages.join("\n");
  const missing = strings.filter((text) => !all.toLowerCase().includes(text.toLowerCase()));
  if (missing.length > 0) throw new CaseFailure(`${listStrings(missing)} not found in: ${all || "(no message)"}`);
}

/**
 * Fails unless there is an error of a class that the strings name, or any fatal error where they name none.
 * @param invalid the errors that did not stop the work
 */
export function checkErrors(
  strings: readonly string[],
  fatal: DfdlError | undefined,
  invalid: readonly DfdlError[],
): void {
  const named = classesNamed(strings);
  const matches = ({ type }: (typeof classes)[number]): boolean =>
    fatal instanceof type || (type === ValidationError && invalid.length > 0);
  if (named.length === 0 ? fatal !== undefined : named.some(matches)) return;
  const got = fatal === undefined ? "there was none" : `got ${describeError(fatal)}`;
  throw new CaseFailure(`expected an error ${listStrings(strings)} but ${got}`);
}
