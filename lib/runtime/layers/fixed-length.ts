import { ProcessingFault } from "../../diagnostics/faults.js";
import { zeroedBytes } from "../pool.js";
import { NEED_INPUT, NO_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerVariables } from "./layer.js";

const MAX_FIXED_LENGTH = 32767;

/** Gives exactly `length` bytes in one step, after showing them to `inspect`. */
export function blockDecoder(length: number, inspect?: (block: Uint8Array) => void): LayerDecoder {
  return {
    decode(input, final) {
      if (input.length < length) {
        if (final) throw new ProcessingFault(`The layer needs ${length} bytes, but the data has ${input.length}`);
        return NEED_INPUT;
      }
      const output = input.subarray(0, length);
      inspect?.(output);
      return { consumed: length, output, done: true };
    },
  };
}

/** Takes exactly `length` bytes, and gives them at the end, after letting `finish` change them. */
export function blockEncoder(length: number, finish?: (block: Uint8Array) => void): LayerEncoder {
  // What `finish` is given has a buffer of its own, since it may be a user's code.
  const block = finish ? new Uint8Array(length) : zeroedBytes(length);
  let written = 0;
  return {
    write(bytes) {
      written += bytes.length;
      if (written > length) throw new ProcessingFault(`The layer needs ${length} bytes, but more were written`);
      block.set(bytes, written - bytes.length);
      return NO_BYTES;
    },
    end() {
      if (written < length) throw new ProcessingFault(`The layer needs ${length} bytes, but ${written} were written`);
      finish?.(block);
      return block;
    },
  };
}

function lengthOf(variables: LayerVariables): number {
  const length = Number(variables.get("fixedLength"));
  if (Number.isInteger(length) && length >= 0 && length <= MAX_FIXED_LENGTH) return length;
  throw new ProcessingFault(`fixedLength must be from 0 to ${MAX_FIXED_LENGTH}, not ${length}`);
}

export const fixedLength: Layer = {
  name: "fixedLength",
  namespace: "urn:org.apache.daffodil.layers.fixedLength",
  parameters: ["fixedLength"],
  decoder: (variables) => blockDecoder(lengthOf(variables)),
  encoder: (variables) => blockEncoder(lengthOf(variables)),
};
