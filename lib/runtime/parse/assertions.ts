import { isFault } from "../../diagnostics/faults.js";
import { starved } from "./look-ahead.js";

/** §7.5: a message that cannot be evaluated does not hide the failure that it belongs to. */
export function messageAfter(error: unknown): string {
  if (isFault(error) || error === starved) return `(its message cannot be evaluated: ${(error as Error).message})`;
  throw error;
}

/** §9.5.2: a discriminator that is tested out of its turn decides nothing if it cannot be evaluated. */
export function ignoreFault(error: unknown): void {
  if (!isFault(error)) throw error;
}
