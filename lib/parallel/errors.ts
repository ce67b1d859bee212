// An error that goes to another thread loses its class and its members, unless it goes as plain data.
import { DfdlError, LimitError, ParseError, SchemaDefinitionError, ValidationError } from "../diagnostics/errors.js";
import { DataError, UsageError } from "../diagnostics/file-errors.js";
import type { Report } from "./messages.js";

/** Each comes before those that it extends. */
const classes = [
  ...[LimitError, ParseError, SchemaDefinitionError, ValidationError, DfdlError],
  ...[DataError, UsageError, RangeError, TypeError, Error],
];

interface FlatError {
  readonly classIndex: number;
  readonly message: string;
  readonly stack: string | undefined;
  readonly members: object;
}

export function flattened(thrown: unknown): FlatError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const members = Object.fromEntries(Object.entries(error).filter(([, value]) => typeof value !== "function"));
  const classIndex = classes.findIndex((each) => error instanceof each);
  return { classIndex, message: error.message, stack: error.stack, members };
}

export function revived(flat: unknown): Error {
  const { classIndex, message, stack, members } = flat as FlatError;
  const error = Object.setPrototypeOf(new Error(message), classes[classIndex].prototype);
  error.stack = stack;
  return Object.assign(error, members);
}

/** Applies one of the two to the error that a report holds. */
export function withError(report: Report, change: (error: unknown) => unknown): Report {
  if (report.event === "warning" || report.event === "trace") return report;
  const value =
    report.event === "reject" ? { ...report.value, cause: change(report.value.cause) } : change(report.value);
  return { event: report.event, value } as Report;
}
