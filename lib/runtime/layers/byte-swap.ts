import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { pooledCopy, zeroedBytes } from "../pool.js";
import { joined, NO_BYTES, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep, LayerVariables } from "./layer.js";

/** Swapping is its own inverse, so one class serves both directions. */
class ByteSwapper implements LayerDecoder, LayerEncoder {
  private readonly wholeWords: boolean;
  /** The written bytes of an unfinished word. */
  private tail: Uint8Array = NO_BYTES;

  constructor(
    private readonly wordBytes: 2 | 4,
    variables: LayerVariables,
  ) {
    const value = String(variables.get("requireLengthInWholeWords"));
    if (value !== "yes" && value !== "no") {
      throw new SchemaFault(`requireLengthInWholeWords must be "yes" or "no", not ${JSON.stringify(value)}`);
    }
    this.wholeWords = value === "yes";
  }

  decode(input: Uint8Array, final: boolean): LayerStep {
    const done = final && input.length < this.wordBytes;
    const output = done ? this.swapLast(input) : this.swapWords(input.subarray(0, STEP_BYTES));
    return { consumed: output.length, output, done };
  }

  write(bytes: Uint8Array): Uint8Array {
    const data = this.tail.length === 0 ? bytes : joined([this.tail, bytes]);
    const output = this.swapWords(data);
    this.tail = output.length === data.length ? NO_BYTES : pooledCopy(data, output.length, data.length);
    return output;
  }

  end(): Uint8Array {
    return this.swapLast(this.tail);
  }

  private swapWords(data: Uint8Array): Uint8Array {
    const output = zeroedBytes(data.length - (data.length % this.wordBytes));
    const mirror = this.wordBytes - 1;
    for (let at = 0; at < output.length; at++) output[at] = data[at ^ mirror];
    return output;
  }

  private swapLast(partWord: Uint8Array): Uint8Array {
    if (partWord.length === 0) return NO_BYTES;
    if (this.wholeWords) {
      throw new ProcessingFault(`The layer's length is not a multiple of ${this.wordBytes} bytes`);
    }
    return Uint8Array.from(partWord).reverse();
  }
}

function byteSwap(name: string, wordBytes: 2 | 4): Layer {
  const create = (variables: LayerVariables): ByteSwapper => new ByteSwapper(wordBytes, variables);
  const namespace = "urn:org.apache.daffodil.layers.byteSwap";
  return { name, namespace, parameters: ["requireLengthInWholeWords"], decoder: create, encoder: create };
}

export const twoByteSwap = byteSwap("twobyteswap", 2);
export const fourByteSwap = byteSwap("fourbyteswap", 4);
