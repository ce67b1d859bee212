// Tells of the problems that do not stop a run: on standard error, or with --report in a file of JSON lines.
import type { DfdlError, Reject } from "../index.js";
import { tell } from "./exit.js";
import type { RunningFile } from "./files/running-file.js";

const labels = { validationError: "validation error", recoverableError: "recoverable error" };

export class Problems {
  constructor(private readonly report?: RunningFile) {}

  /** `input` is the file that it is about, where there are several. */
  addError(kind: keyof typeof labels, { code, message }: DfdlError, input: string | undefined): void {
    if (this.report) this.write({ kind, file: input, code, message });
    else tell(labels[kind], message, input);
  }

  addReject({ bytes: { length }, offset, cause: { code, message } }: Reject, input: string | undefined): void {
    if (this.report) this.write({ kind: "reject", file: input, offset, length, code, message });
    else tell(`rejected ${length} byte(s) at byte ${offset}`, message, input);
  }

  private write(problem: object): void {
    this.report!.write(Buffer.from(`${JSON.stringify(problem)}\n`));
  }
}
