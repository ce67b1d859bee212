import { DfdlError, ParseError, printable, SchemaDefinitionError } from "../diagnostics/errors.js";
import { describeSchemaErrors } from "../diagnostics/schema-errors.js";

export const exitStatus = { done: 0, badData: 1, usage: 2, badSchema: 3, crash: 70, closedPipe: 141 } as const;

/** The command line is wrong, or names something that cannot be used. */
export class UsageError extends Error {}

/** Writes a line on standard error, over the progress line if there is one. */
export function tell(label: string, message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}dfdl: ${label}: ${printable(message)}\n`);
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** "ParseError" becomes "parse error". */
export function labelOf(error: DfdlError): string {
  return error.name.replace(/\B(?=[A-Z])/g, " ").toLowerCase();
}

/** The message, and the lines of the schema or the bytes of the data that it is about. */
export function describeError(error: DfdlError): string {
  if (error instanceof SchemaDefinitionError) return describeSchemaErrors(error);
  if (!(error instanceof ParseError) || !error.excerpt) return error.message;
  return `${error.message}\n${error.excerpt.replace(/^/gm, "    ")}`;
}

/** Tells the user of the error that ended a command, and gives the exit status. */
export function reportFailure(error: unknown): number {
  if (error instanceof DfdlError) {
    tell(labelOf(error), describeError(error));
    return error instanceof SchemaDefinitionError ? exitStatus.badSchema : exitStatus.badData;
  }
  if (error instanceof UsageError || isSystemError(error)) {
    tell("error", error.message);
    return exitStatus.usage;
  }
  tell("internal error", error instanceof Error ? (error.stack ?? error.message) : String(error));
  return exitStatus.crash;
}

/** Calls `cleanUp` if a signal ends the process, until the function given back is called. */
export function onInterrupt(cleanUp: () => void): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const stop = (): void => signals.forEach((signal) => process.off(signal, handle));
  const handle = (signal: NodeJS.Signals): void => {
    cleanUp();
    stop();
    // Dying of the signal, and not by an exit status, is what stops a shell's loop.
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, handle);
  return stop;
}
