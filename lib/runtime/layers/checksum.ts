import { LimitFault, ProcessingFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import { UnknownOptions, type OptionNames } from "../../diagnostics/unknown-options.js";
import type { Value } from "../../values/types.js";
import { blockDecoder, blockEncoder } from "./fixed-length.js";
import type { Layer, LayerVariables } from "./layer.js";

export interface ChecksumOptions<Checksum extends Value = Value> {
  readonly name: string;
  readonly namespace: string;
  /** How many bytes the layer covers, or the local name of the variable that says so. */
  readonly length: number | string;
  /** The local name of the variable that receives the checksum. */
  readonly result: string;
  /** Any other variables that `compute` reads. */
  readonly parameters?: readonly string[];
  /** Must not change or keep `bytes`. */
  compute(bytes: Uint8Array, variables: LayerVariables): Checksum;
  /** For a checksum that lies within the bytes that it covers: puts it there when unparsing. */
  store?(bytes: Uint8Array, checksum: Checksum): void;
}

const optionNames: OptionNames<ChecksumOptions> = {
  name: true,
  namespace: true,
  length: true,
  result: true,
  parameters: true,
  compute: true,
  store: true,
};

/** A layer that passes a known number of bytes through, and sets a variable to their checksum. */
export function checksumLayer<Checksum extends Value>(options: ChecksumOptions<Checksum>): Layer {
  new UnknownOptions({ checksumLayer: optionNames }).check("checksumLayer", options);
  const { name, namespace, length, result, parameters = [] } = options;

  function lengthOf(variables: LayerVariables, limits: Limits): number {
    const bytes = typeof length === "string" ? Number(variables.get(length)) : length;
    if (!Number.isInteger(bytes) || bytes < 0) throw new ProcessingFault(`A layer cannot be ${bytes} bytes long`);
    if (bytes > limits.valueBytes) {
      throw new LimitFault(`A checksum over ${bytes} bytes passes the limit valueBytes (${limits.valueBytes})`);
    }
    return bytes;
  }

  return {
    name,
    namespace,
    parameters: typeof length === "string" ? [...new Set([length, ...parameters])] : parameters,
    results: [result],
    decoder: (variables, limits) =>
      blockDecoder(lengthOf(variables, limits), (block) => variables.set(result, options.compute(block, variables))),
    encoder: (variables, limits) =>
      blockEncoder(lengthOf(variables, limits), (block) => {
        const checksum = options.compute(block, variables);
        options.store?.(block, checksum);
        variables.set(result, checksum);
      }),
  };
}
