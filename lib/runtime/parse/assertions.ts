import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { starved } from "./look-ahead.js";

const isFault = (error: unknown): error is Error => error instanceof ProcessingFault || error instanceof SchemaFault;

/** §7.5: a message that cannot be evaluated does not hide the failure that it belongs to. */
export function messageOf(evaluate: () => string): string {
  try {
    return evaluate();
  } catch (error) {
    if (isFault(error) || error === starved) return `(its message cannot be evaluated: ${(error as Error).message})`;
    throw error;
  }
}

/** §9.5.2: a discriminator's test, after its term has failed. */
export function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (isFault(error)) return false;
    throw error;
  }
}
