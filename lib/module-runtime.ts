// "dfdl-stream/runtime": all that a compiled module imports, and all that its users need. It has no compiler.
import { UnknownOptions } from "./diagnostics/unknown-options.js";
import type { PlugIns } from "./runtime/factories.js";
import type { Format } from "./streams/api.js";
import { createFormat } from "./streams/format.js";
import { plugInOptions } from "./streams/known-options.js";
import { definitionOf, type StoredFormat } from "./streams/stored.js";

export * from "./public.js";

/** For compiled modules to call. */
export function openModule(stored: object, plugIns: Partial<PlugIns> = {}): Format {
  new UnknownOptions({ withPlugIns: plugInOptions }).check("withPlugIns", plugIns);
  return createFormat(definitionOf(stored as StoredFormat, plugIns));
}
