import { ProcessingFault } from "../../diagnostics/faults.js";
import type { Value } from "../../values/types.js";
import { checkedStep } from "../layers/checked.js";
import type { Layer, LayerDecoder } from "../layers/index.js";
import { MORE, NO_MATCH } from "../text/matching.js";
import type { Variables } from "../variables.js";
import { Reader } from "./reader.js";

/** Reads what a layer decodes from the reader around it. */
export class LayerReader extends Reader {
  /** Where the layer starts in the data as it comes. */
  readonly origin: number;
  /** Why decoding stopped early. */
  fault: string | undefined = undefined;
  private readonly decoder: LayerDecoder;
  /** They are set when the layer ends, out of reach of any backtracking within it. */
  private readonly results = new Map<number, Value>();

  /** @param indexes of the layer's variables, by local name */
  constructor(
    private readonly outer: Reader,
    private readonly layer: Layer,
    indexes: Readonly<Record<string, number>>,
    private readonly variables: Variables,
  ) {
    super(outer.limits, outer.depth + 1);
    this.lsb = outer.lsb;
    this.origin = outer instanceof LayerReader ? outer.origin : outer.position;
    const access = {
      get: (name: string) => variables.read(indexes[name]),
      set: (name: string, value: Value) => void this.results.set(indexes[name], value),
    };
    this.decoder = layer.decoder(access, outer.limits);
  }

  /** Decodes some more. False if that must wait for data. */
  pump(): boolean {
    const { outer } = this;
    const final = !outer.mayGrow();
    try {
      const input = outer.bytes.subarray(outer.pos >>> 3, outer.end >>> 3);
      const { consumed, output, done } = checkedStep(this.layer, this.decoder.decode(input, final), input.length);
      this.append(output);
      outer.pos += consumed * 8;
      this.ended = done;
      if (done || consumed > 0 || output.length > 0) return true;
      if (final) throw new ProcessingFault("the data ends before the layer does");
    } catch (error) {
      if (!(error instanceof ProcessingFault)) throw error;
      this.fault = error.message;
      return (this.ended = true);
    }
    return outer instanceof LayerReader && outer.pump();
  }

  /** Skips what the sequence left, and sets the layer's results: 0, or NO_MATCH after a fault, or MORE. */
  close(): number {
    this.pos = this.end;
    if (!this.ended && this.pump()) this.pos = this.end;
    if (!this.ended) return MORE;
    if (this.fault !== undefined) return NO_MATCH;
    for (const [index, value] of this.results) this.variables.set(index, value);
    return 0;
  }
}
