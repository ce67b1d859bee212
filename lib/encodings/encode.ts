import type { Charset } from "./charset.js";

const scratch = new Uint8Array(4096);

/** `Charset.encode`, by way of `encodeInto`. */
export function encodeToArray(charset: Charset, text: string, strict: boolean): Uint8Array | undefined {
  const room = text.length * charset.maxUnits;
  const exactAsARule = charset.maxUnits === charset.fixedUnits;
  const target = exactAsARule || room > scratch.length ? new Uint8Array(room) : scratch;
  const count = charset.encodeInto(text, target, 0, strict);
  if (count < 0) return undefined;
  return count === room && target !== scratch ? target : target.slice(0, count);
}
