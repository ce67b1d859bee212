// RFC 2045 §6.8
import { ProcessingFault } from "../../diagnostics/faults.js";
import { pooledCopy } from "../pool.js";
import { NO_BYTES, scratchFor, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep } from "./layer.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PAD = 0x3d;
const LINE_LENGTH = 76;

const sextets = Int8Array.from({ length: 256 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));
const letters = new TextEncoder().encode(ALPHABET);

/** The 24 bits of four characters. Negative if any is not in the alphabet. */
function groupAt(input: Uint8Array, at: number): number {
  return (
    (sextets[input[at]] << 18) | (sextets[input[at + 1]] << 12) | (sextets[input[at + 2]] << 6) | sextets[input[at + 3]]
  );
}

function writeGroup(bits: number, output: Uint8Array, at: number): void {
  output[at] = letters[(bits >> 18) & 63];
  output[at + 1] = letters[(bits >> 12) & 63];
  output[at + 2] = letters[(bits >> 6) & 63];
  output[at + 3] = letters[bits & 63];
}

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
    const output = scratchFor(end);
    let length = 0;
    let at = 0;
    for (; at < end; at++) {
      for (let group; this.count === 0 && at + 4 < end && (group = groupAt(input, at)) >= 0; at += 4) {
        output[length++] = group >> 16;
        output[length++] = group >> 8;
        output[length++] = group;
      }
      const sextet = sextets[input[at]];
      const isPad = input[at] === PAD;
      if (sextet < 0 && !isPad) continue;
      if (isPad ? this.count < 2 : this.padded) {
        if (at > 0) break;
        throw new ProcessingFault('The base64 data has a misplaced "="');
      }
      if (isPad) {
        this.padded = true;
        if (this.count === 3) return { consumed: at + 1, output: pooledCopy(output, 0, length), done: true };
      } else {
        this.bits = (this.bits << 6) | sextet;
        if (this.count > 0) output[length++] = this.bits >> (6 - 2 * this.count);
      }
      this.count = (this.count + 1) % 4;
    }
    return { consumed: at, output: pooledCopy(output, 0, length), done: false };
  }
}

class Base64Encoder implements LayerEncoder {
  private bits = 0;
  /** The bytes held in `bits`. */
  private count = 0;
  private column = 0;

  write(bytes: Uint8Array): Uint8Array {
    const output = scratchFor(Math.ceil(bytes.length * 1.5) + 8);
    let length = 0;
    for (let at = 0; at < bytes.length;) {
      if (this.count === 0 && at + 3 <= bytes.length) {
        length = this.breakLine(output, length);
        const groups = Math.min((LINE_LENGTH - this.column) >> 2, Math.floor((bytes.length - at) / 3));
        for (const end = at + 3 * groups; at < end; at += 3, length += 4)
          writeGroup((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2], output, length);
        this.column += 4 * groups;
      } else {
        this.bits = (this.bits << 8) | bytes[at++];
        if (++this.count === 3) length = this.writeHeld(output, length);
      }
    }
    return pooledCopy(output, 0, length);
  }

  end(): Uint8Array {
    if (this.count === 0) return NO_BYTES;
    const output = scratchFor(6);
    return pooledCopy(output, 0, this.writeHeld(output, 0));
  }

  private writeHeld(output: Uint8Array, start: number): number {
    const at = this.breakLine(output, start);
    writeGroup(this.bits << (8 * (3 - this.count)), output, at);
    for (let index = this.count + 1; index < 4; index++) output[at + index] = PAD;
    this.column += 4;
    this.count = 0;
    return at + 4;
  }

  /** Ends the line if it is full. Gives where the output then ends. */
  private breakLine(output: Uint8Array, at: number): number {
    if (this.column < LINE_LENGTH) return at;
    output[at] = 0x0d;
    output[at + 1] = 0x0a;
    this.column = 0;
    return at + 2;
  }
}

export const base64Mime: Layer = {
  name: "base64_MIME",
  namespace: "urn:org.apache.daffodil.layers.base64_MIME",
  decoder: () => new Base64Decoder(),
  encoder: () => new Base64Encoder(),
};
