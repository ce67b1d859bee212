// RFC 5322 §2.2.3 (Internet Message Format) and RFC 5545 §3.1 (iCalendar)
import { ProcessingFault } from "../../diagnostics/faults.js";
import { STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder } from "./layer.js";

const CR = 0x0d;
const LF = 0x0a;
const SPACE = 0x20;
const IMF_WIDTH = 78;
const IMF_MAX_WIDTH = 998;
const ICALENDAR_WIDTH = 75;

const isBlank = (byte: number): boolean => byte === SPACE || byte === 0x09;

/** Drops the first `foldBytes` of each CR, LF and blank. */
function unfolder(foldBytes: 2 | 3): LayerDecoder {
  return {
    decode(input, final) {
      const end = Math.min(input.length, STEP_BYTES);
      const output = new Uint8Array(end);
      let length = 0;
      let at = 0;
      while (at < end) {
        const isReturn = input[at] === CR;
        const mayFold = isReturn && (at + 1 === input.length || input[at + 1] === LF);
        if (mayFold && at + 2 >= input.length && !final) break;
        if (mayFold && isBlank(input[at + 2])) at += foldBytes;
        else output[length++] = input[at++];
      }
      return { consumed: at, output: output.subarray(0, length), done: final && at === input.length };
    },
  };
}

/** Moves the start of a line that has grown too long, and a line break, to `output`. */
type Fold = (line: number[], output: number[]) => void;

/** Calls `fold` after each byte that takes a line past `width`, and writes every line ending as CR LF. */
function folder(width: number, fold: Fold): LayerEncoder {
  const line: number[] = [];
  let previous = 0;
  return {
    write(bytes) {
      const output: number[] = [];
      for (const byte of bytes) {
        if (byte !== CR && byte !== LF) {
          if (line.push(byte) > width) fold(line, output);
        } else if (byte === CR || previous !== CR) {
          output.push(...line.splice(0), CR, LF);
        }
        previous = byte;
      }
      return Uint8Array.from(output);
    },
    end: () => Uint8Array.from(line),
  };
}

/** Folds at the last blank within the width. A line that has none there stays long, as far as the RFC allows. */
const foldImf: Fold = (line, output) => {
  const mustFold = line.length > IMF_MAX_WIDTH;
  const at = line.slice(0, mustFold ? line.length : IMF_WIDTH).findLastIndex(isBlank);
  // A line of blanks alone could be taken for the empty line that ends a header.
  if (at > 0 && !line.slice(0, at).every(isBlank)) output.push(...line.splice(0, at), CR, LF);
  else if (mustFold) throw new ProcessingFault(`A line of more than ${IMF_MAX_WIDTH} bytes has no place to be folded`);
};

const foldICalendar: Fold = (line, output) => {
  // Keep a UTF-8 sequence whole: up to three continuation bytes follow its first.
  let at = ICALENDAR_WIDTH;
  while (at > ICALENDAR_WIDTH - 3 && (line[at] & 0xc0) === 0x80) at--;
  output.push(...line.splice(0, at, SPACE), CR, LF);
};

const namespace = "urn:org.apache.daffodil.layers.lineFolded";

export const lineFoldedImf: Layer = {
  name: "lineFolded_IMF",
  namespace,
  decoder: () => unfolder(2),
  encoder: () => folder(IMF_WIDTH, foldImf),
};

export const lineFoldedICalendar: Layer = {
  name: "lineFolded_iCalendar",
  namespace,
  decoder: () => unfolder(3),
  encoder: () => folder(ICALENDAR_WIDTH, foldICalendar),
};
