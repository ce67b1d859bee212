// What does not stop the work but must be known: validation errors, recoverable errors, rejects and warnings.
import type { DfdlError, Warning } from "../diagnostics/errors.js";
import { emitProcessWarning } from "../diagnostics/process-warning.js";
import type { Reject } from "../runtime/parse/recovery.js";

export interface ReportOptions {
  /** Takes each validation error and recoverable error. */
  readonly report?: (error: DfdlError) => void;
  /** Takes each warning. */
  readonly warn?: (warning: Warning) => void;
}

export interface ListenerOptions extends ReportOptions {
  /** With `recover`: takes each record that is skipped. */
  readonly reject?: (reject: Reject) => void;
}

export interface Reports {
  validationError: DfdlError;
  recoverableError: DfdlError;
  reject: Reject;
  warning: Warning;
}

/** For each event: the option that stands for a listener, and what one such is called. */
export const reportKinds = {
  validationError: { option: "report", noun: "validation error" },
  recoverableError: { option: "report", noun: "recoverable error" },
  reject: { option: "reject", noun: "rejected record" },
  warning: { option: "warn", noun: "warning" },
} as const satisfies Record<keyof Reports, { option: keyof ListenerOptions; noun: string }>;

/** Counts the reports that nothing took, to sum them up in one process warning. */
export class Unheard {
  private readonly kinds = new Map<keyof Reports, { count: number; readonly first: string }>();

  add(event: keyof Reports, report: Reports[keyof Reports]): void {
    const kind = this.kinds.get(event);
    if (kind) kind.count++;
    else this.kinds.set(event, { count: 1, first: "message" in report ? report.message : report.cause.message });
  }

  tell(): void {
    const sentences = [...this.kinds].map(([event, { count, first }]) => {
      const { noun, option } = reportKinds[event];
      const counted = `${count} ${noun}${count === 1 ? "" : "s"}`;
      return `${counted} went unheard, for want of the option ${option} or a listener for "${event}". The first: ${first}`;
    });
    this.kinds.clear();
    if (sentences.length > 0) emitProcessWarning("DFDL_UNHEARD", sentences.join("\n"));
  }
}

/** For `parse` and `unparse`, which may be called for each of a million messages: tells of the first of each kind. */
export function tellingOnce(): Unheard["add"] {
  const told = new Set<keyof Reports>();
  return (event, report) => {
    if (told.has(event)) return;
    told.add(event);
    const unheard = new Unheard();
    unheard.add(event, report);
    unheard.tell();
  };
}
