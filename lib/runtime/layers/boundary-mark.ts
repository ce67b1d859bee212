import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { type Charset, charsetNamed } from "../../encodings/index.js";
import { joined, NO_BYTES, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep, LayerVariables } from "./layer.js";

class Mark {
  readonly bytes: Uint8Array;
  readonly quoted: string;
  private readonly charset: Charset;

  constructor(variables: LayerVariables) {
    const text = String(variables.get("boundaryMark"));
    this.quoted = JSON.stringify(text);
    this.charset = charsetNamed(String(variables.get("layerEncoding")));
    const { name, unitBits } = this.charset;
    if (unitBits !== 8) throw new SchemaFault(`The layerEncoding ${name} is not an encoding of whole bytes`);
    if (text === "") throw new ProcessingFault("The boundary mark is empty");
    const bytes = this.charset.encode(text, true);
    if (!bytes) throw new ProcessingFault(`The boundary mark ${this.quoted} cannot be written in ${name}`);
    this.bytes = bytes;
  }

  /** The first character boundary in `data` where the mark starts, or where more data is needed to tell. */
  search(data: Uint8Array): number {
    const { charset } = this;
    let at = 0;
    while (at < data.length && !this.mayStart(data, at)) {
      const width = charset.selfSynchronizing ? 1 : charset.unitsAt(data, at, data.length);
      if (width === 0) break;
      at += width;
    }
    return at;
  }

  isAt(data: Uint8Array, at: number): boolean {
    return at + this.bytes.length <= data.length && this.mayStart(data, at);
  }

  private mayStart(data: Uint8Array, at: number): boolean {
    const count = Math.min(this.bytes.length, data.length - at);
    for (let index = 0; index < count; index++) if (data[at + index] !== this.bytes[index]) return false;
    return true;
  }
}

class BoundaryMarkDecoder implements LayerDecoder {
  constructor(private readonly mark: Mark) {}

  decode(input: Uint8Array, final: boolean): LayerStep {
    const { mark } = this;
    // A run of double-byte characters is passed whole, and may be longer than a step.
    const at = mark.search(input.subarray(0, STEP_BYTES + mark.bytes.length)) || mark.search(input);
    const done = mark.isAt(input, at);
    // As for delimited content, the end of the data stands for the mark.
    if (!done && at === 0 && final) return { consumed: input.length, output: input, done: true };
    return { consumed: done ? at + mark.bytes.length : at, output: input.subarray(0, at), done };
  }
}

/** There is no escaping, so data that a parser would take for the mark is refused. */
class BoundaryMarkEncoder implements LayerEncoder {
  /** The written bytes that may yet turn out to start a mark. */
  private tail: Uint8Array = NO_BYTES;

  constructor(private readonly mark: Mark) {}

  write(bytes: Uint8Array): Uint8Array {
    const data = joined([this.tail, bytes]);
    const at = this.mark.search(data);
    if (this.mark.isAt(data, at)) throw this.fault();
    this.tail = data.subarray(at);
    return bytes;
  }

  end(): Uint8Array {
    const data = joined([this.tail, this.mark.bytes]);
    if (this.mark.search(data) !== this.tail.length) throw this.fault();
    return this.mark.bytes;
  }

  private fault(): ProcessingFault {
    return new ProcessingFault(`The layer's data holds or runs into its boundary mark ${this.mark.quoted}`);
  }
}

export const boundaryMark: Layer = {
  name: "boundaryMark",
  namespace: "urn:org.apache.daffodil.layers.boundaryMark",
  parameters: ["boundaryMark", "layerEncoding"],
  decoder: (variables) => new BoundaryMarkDecoder(new Mark(variables)),
  encoder: (variables) => new BoundaryMarkEncoder(new Mark(variables)),
};
