import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { type Charset, charsetNamed } from "../../encodings/index.js";
import { Memo } from "../memo.js";
import { pooledCopy } from "../pool.js";
import { joined, NO_BYTES, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep, LayerVariables } from "./layer.js";

class Mark {
  readonly bytes: Uint8Array;
  readonly quoted: string;
  private readonly charset: Charset;

  constructor(text: string, encoding: string) {
    this.quoted = JSON.stringify(text);
    this.charset = charsetNamed(encoding);
    const { name, unitBits } = this.charset;
    if (unitBits !== 8) throw new SchemaFault(`The layerEncoding ${name} is not an encoding of whole bytes`);
    if (text === "") throw new ProcessingFault("The boundary mark is empty");
    const bytes = this.charset.encode(text, true);
    if (!bytes) throw new ProcessingFault(`The boundary mark ${this.quoted} cannot be written in ${name}`);
    this.bytes = bytes;
  }

  /** The first character boundary in `data` where the mark starts, or where more data is needed to tell; or else at `end`. */
  search(data: Uint8Array, end = data.length): number {
    const { charset } = this;
    if (charset.selfSynchronizing) return this.searchEveryByte(data, end);
    let at = 0;
    while (at < end && !this.mayStart(data, at)) {
      const width = charset.unitsAt(data, at, data.length);
      if (width === 0) break;
      at += width;
    }
    return at;
  }

  isAt(data: Uint8Array, at: number): boolean {
    return at + this.bytes.length <= data.length && this.mayStart(data, at);
  }

  private searchEveryByte(data: Uint8Array, end: number): number {
    const first = this.bytes[0];
    let at = 0;
    while (at < end && (data[at] !== first || !this.mayStart(data, at))) at++;
    return at;
  }

  private mayStart(data: Uint8Array, at: number): boolean {
    const count = Math.min(this.bytes.length, data.length - at);
    for (let index = 0; index < count; index++) if (data[at + index] !== this.bytes[index]) return false;
    return true;
  }
}

const marks = new Memo((text, encoding) => new Mark(String(text), String(encoding)));

const markOf = (variables: LayerVariables): Mark =>
  marks.get(variables.get("boundaryMark"), variables.get("layerEncoding"));

class BoundaryMarkDecoder implements LayerDecoder {
  constructor(private readonly mark: Mark) {}

  decode(input: Uint8Array, final: boolean): LayerStep {
    const { mark } = this;
    const at = mark.search(input, Math.min(input.length, STEP_BYTES));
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
    const data = this.tail.length === 0 ? bytes : joined([this.tail, bytes]);
    const at = this.mark.search(data);
    if (this.mark.isAt(data, at)) throw this.fault();
    this.tail = at === data.length ? NO_BYTES : pooledCopy(data, at, data.length);
    return bytes;
  }

  end(): Uint8Array {
    const data = this.tail.length === 0 ? this.mark.bytes : joined([this.tail, this.mark.bytes]);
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
  decoder: (variables) => new BoundaryMarkDecoder(markOf(variables)),
  encoder: (variables) => new BoundaryMarkEncoder(markOf(variables)),
};
