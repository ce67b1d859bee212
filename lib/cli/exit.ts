import { DfdlError, ParseError, printable, SchemaDefinitionError } from "../diagnostics/errors.js";
import { DataError, UsageError } from "../diagnostics/file-errors.js";
import { describeSchemaErrors } from "../diagnostics/schema-errors.js";

export const exitStatus = { done: 0, badData: 1, usage: 2, badSchema: 3, crash: 70, closedPipe: 141 } as const;

export { DataError, UsageError };

/** A failure of the system, without the call and the temporary name that Node.js puts in its message. */
export function cannot(action: "read" | "write", file: string, cause: unknown): UsageError {
  return new UsageError(`cannot ${action} ${file}: ${(cause as Error).message.split(",")[0]}`);
}

/** Writes a line on standard error, over the progress line if there is one. `input` is the file that it is about. */
export function tell(label: string, message: string, input?: string): void {
  const { stderr } = process;
  const text = input === undefined ? message : `${input}: ${message}`;
  stderr.write(`${stderr.isTTY ? "\r\x1b[K" : ""}dfdl: ${label}: ${printable(text)}\n`);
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
export function reportFailure(error: unknown, input?: string): number {
  if (error instanceof DfdlError) {
    tell(labelOf(error), describeError(error), input);
    return error instanceof SchemaDefinitionError ? exitStatus.badSchema : exitStatus.badData;
  }
  if (error instanceof DataError) {
    tell("error", error.message, input);
    return exitStatus.badData;
  }
  if (error instanceof UsageError || isSystemError(error)) {
    tell("error", error.message);
    return exitStatus.usage;
  }
  tell("internal error", error instanceof Error ? (error.stack ?? error.message) : String(error), input);
  return exitStatus.crash;
}

/**
 * Calls `cleanUp` if a signal ends the process, until the function given back is called. Meanwhile a signal waits for
 * the event loop, so this thread must do no work that may take long.
 */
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

/** Does a step that must not be left half done. A signal that comes meanwhile ends the process after it. */
export async function uninterrupted(step: () => void): Promise<void> {
  const stopWatching = onInterrupt(() => {});
  try {
    step();
  } finally {
    // The event loop looks for signals between one round of immediates and the next.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    stopWatching();
  }
}
