// The functions that are called for their effect, and those that the user supplies.
import { ProcessingFault } from "../../diagnostics/faults.js";
import { toLexical, toValue } from "../../values/lexical.js";
import type { PrimitiveType, Value } from "../../values/types.js";

/** §18.5.5 */
export function error(...parts: string[]): never {
  throw new ProcessingFault(["the schema raised an error", ...parts].join(": "));
}

/** dfdlx:trace. The message comes from the schema and the data, and is not escaped. */
export function trace(type: PrimitiveType, value: Value, label: string, log?: (message: string) => void): Value {
  log?.(`${label}: ${toLexical(type, value)}`);
  return value;
}

/** Whatever the function throws is a processing error, and so is a result that is not of its declared type. */
export function callPlugIn(
  plugIn: (...args: Value[]) => unknown,
  name: string,
  result: PrimitiveType,
  args: readonly Value[],
): Value {
  try {
    return toValue(result, plugIn(...args));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ProcessingFault(`the function ${name} failed: ${reason}`, { cause });
  }
}
