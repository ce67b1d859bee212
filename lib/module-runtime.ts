// "dfdl-stream/runtime": all that a compiled module imports, and all that its users need. It has no compiler.
import type { PlugIns } from "./runtime/factories.js";
import type { Format } from "./streams/api.js";
import { createFormat } from "./streams/format.js";
import { definitionOf, type StoredFormat } from "./streams/stored.js";

export * from "./public.js";

/** For compiled modules to call. */
export function openModule(stored: object, plugIns: Partial<PlugIns> = {}): Format {
  return createFormat(definitionOf(stored as StoredFormat, plugIns));
}
