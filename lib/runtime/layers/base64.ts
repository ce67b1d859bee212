// RFC 2045 §6.8
import { ProcessingFault } from "../../diagnostics/faults.js";
import { NO_BYTES, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep } from "./layer.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PAD = 0x3d;
const LINE_LENGTH = 76;

const sextets = Int8Array.from({ length: 256 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));

/** Skips what is not in the alphabet, and ends after the padding or with the data. */
class Base64Decoder implements LayerDecoder {
  private bits = 0;
  /** The characters read of the current group of four, padding included. */
  private count = 0;
  private padded = false;

  decode(input: Uint8Array, final: boolean): LayerStep {
    if (final && input.length === 0) {
      if (this.count === 1 || this.padded) throw new ProcessingFault("The base64 data ends inside a group");
      return { consumed: 0, output: NO_BYTES, done: true };
    }
    const end = Math.min(input.length, STEP_BYTES);
    const output = new Uint8Array(end);
    let length = 0;
    let at = 0;
    for (; at < end; at++) {
      const sextet = sextets[input[at]];
      const isPad = input[at] === PAD;
      if (sextet < 0 && !isPad) continue;
      if (isPad ? this.count < 2 : this.padded) {
        if (at > 0) break;
        throw new ProcessingFault('The base64 data has a misplaced "="');
      }
      if (isPad) {
        this.padded = true;
        if (this.count === 3) return { consumed: at + 1, output: output.subarray(0, length), done: true };
      } else {
        this.bits = (this.bits << 6) | sextet;
        if (this.count > 0) output[length++] = this.bits >> (6 - 2 * this.count);
      }
      this.count = (this.count + 1) % 4;
    }
    return { consumed: at, output: output.subarray(0, length), done: false };
  }
}

class Base64Encoder implements LayerEncoder {
  private bits = 0;
  /** The bytes held in `bits`. */
  private count = 0;
  private column = 0;

  write(bytes: Uint8Array): Uint8Array {
    const output = new Uint8Array(Math.ceil(bytes.length * 1.5) + 8);
    let length = 0;
    for (const byte of bytes) {
      this.bits = (this.bits << 8) | byte;
      if (++this.count === 3) length = this.writeGroup(output, length);
    }
    return output.subarray(0, length);
  }

  end(): Uint8Array {
    if (this.count === 0) return NO_BYTES;
    const output = new Uint8Array(6);
    this.bits <<= 8 * (3 - this.count);
    return output.subarray(0, this.writeGroup(output, 0));
  }

  private writeGroup(output: Uint8Array, at: number): number {
    if (this.column === LINE_LENGTH) {
      output[at++] = 0x0d;
      output[at++] = 0x0a;
      this.column = 0;
    }
    for (let index = 0; index < 4; index++) {
      output[at++] = index > this.count ? PAD : ALPHABET.charCodeAt((this.bits >> (18 - 6 * index)) & 63);
    }
    this.column += 4;
    this.count = 0;
    return at;
  }
}

export const base64Mime: Layer = {
  name: "base64_MIME",
  namespace: "urn:org.apache.daffodil.layers.base64_MIME",
  decoder: () => new Base64Decoder(),
  encoder: () => new Base64Encoder(),
};
