import type { LayerStep } from "./layer.js";

/** The most that a streaming decoder gives in one step, so that it runs little ahead of the parser. */
export const STEP_BYTES = 16 * 1024;

export const NO_BYTES = new Uint8Array(0);
export const NEED_INPUT: LayerStep = { consumed: 0, output: NO_BYTES, done: false };

const scratch = new Uint8Array(4 * STEP_BYTES);

/** Room for output whose length is not known beforehand. It lasts until the next call. */
export const scratchFor = (most: number): Uint8Array => (most > scratch.length ? new Uint8Array(most) : scratch);

/** Always a copy, which `Buffer.prototype.slice` is not. */
export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
