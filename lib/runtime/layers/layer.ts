import type { Limits } from "../../diagnostics/limits.js";
import type { Value } from "../../values/types.js";

/**
 * A transformation of the bytes under a sequence, named by `dfdlx:layer`. Each use gets a new decoder or encoder.
 * Any of their methods may throw a `ProcessingFault`, a `SchemaFault` or a `LimitFault`.
 */
export interface Layer {
  readonly name: string;
  readonly namespace: string;
  /** The local names of the variables, in the layer's namespace, that it reads. */
  readonly parameters?: readonly string[];
  /** The local names of the variables that it sets, at the latest when it ends. */
  readonly results?: readonly string[];
  decoder(variables: LayerVariables, limits: Limits): LayerDecoder;
  encoder(variables: LayerVariables, limits: Limits): LayerEncoder;
}

/** The layer's parameters and results, by local name. */
export interface LayerVariables {
  get(name: string): Value;
  set(name: string, value: Value): void;
}

export interface LayerDecoder {
  /**
   * Decodes a bounded amount. It is called until it is `done`, even if the sequence needs no more data, since only
   * that finds the layer's end. A step that consumes nothing and gives nothing asks for more input, which is not
   * allowed once `final`; after any other step the decoder is called again, with or without new input.
   *
   * The output and any fault must not depend on how the input is cut: give all that precedes a fault, then throw.
   *
   * @param input all that is not yet consumed. It may run past the layer's end, and is valid only during the call.
   * @param final whether nothing follows `input`
   */
  decode(input: Uint8Array, final: boolean): LayerStep;
}

export interface LayerStep {
  /** How many bytes of the input are used up. */
  readonly consumed: number;
  /** May be a view of the input. The decoder does not change it later. */
  readonly output: Uint8Array;
  /** Whether the layer has ended. */
  readonly done: boolean;
}

export interface LayerEncoder {
  /** Gives the encoded bytes that are ready, which may be `bytes` itself. `bytes` is valid only during the call. */
  write(bytes: Uint8Array): Uint8Array;
  /** Gives the rest. */
  end(): Uint8Array;
}
