// RFC 5322 §2.2.3 (Internet Message Format) and RFC 5545 §3.1 (iCalendar)
import { ProcessingFault } from "../../diagnostics/faults.js";
import { pooledCopy } from "../pool.js";
import { NO_BYTES, scratchFor, STEP_BYTES } from "./bytes.js";
import type { Layer, LayerDecoder, LayerEncoder, LayerStep } from "./layer.js";

const CR = 0x0d;
const LF = 0x0a;
const SPACE = 0x20;
const IMF_WIDTH = 78;
const IMF_MAX_WIDTH = 998;
const ICALENDAR_WIDTH = 75;

const isBlank = (byte: number): boolean => byte === SPACE || byte === 0x09;

class Unfolder implements LayerDecoder {
  /** @param foldBytes how many to drop of each CR, LF and blank */
  constructor(private readonly foldBytes: 2 | 3) {}

  decode(input: Uint8Array, final: boolean): LayerStep {
    const end = Math.min(input.length, STEP_BYTES);
    const output = scratchFor(end);
    let length = 0;
    let at = 0;
    while (at < end) {
      const byte = input[at];
      const mayFold = byte === CR && (at + 1 === input.length || input[at + 1] === LF);
      const isLast = mayFold && at + 2 >= input.length;
      if (isLast && !final) break;
      if (mayFold && !isLast && isBlank(input[at + 2])) at += this.foldBytes;
      else {
        output[length++] = byte;
        at++;
      }
    }
    return { consumed: at, output: pooledCopy(output, 0, length), done: final && at === input.length };
  }
}

interface FoldingRules {
  readonly width: number;
  /** Whether a fold adds a space, rather than going before a blank that is there. */
  readonly addsSpace: boolean;
  /** Where to fold the line from `start` to `end`, which is past the width; or -1 to leave it. */
  place(bytes: Uint8Array, start: number, end: number): number;
}

/** Folds a line as soon as it passes the width, and writes every line ending as CR LF. */
class Folder implements LayerEncoder {
  /** What has come since the latest line break. */
  private line: Uint8Array = NO_BYTES;
  private previous = 0;

  constructor(private readonly rules: FoldingRules) {}

  write(bytes: Uint8Array): Uint8Array {
    const { line, rules } = this;
    const { width } = rules;
    const output = scratchFor(3 * (line.length + bytes.length));
    output.set(line);
    let { previous } = this;
    let start = 0;
    let end = line.length;
    for (let at = 0; at < bytes.length; previous = bytes[at++]) {
      const byte = bytes[at];
      if (byte !== CR && byte !== LF) {
        output[end++] = byte;
        const fold = end - start > width ? rules.place(output, start, end) : -1;
        if (fold < 0) continue;
        end = this.fold(output, fold, end);
        start = fold + 2;
      } else if (byte === CR || previous !== CR) {
        output[end++] = CR;
        output[end++] = LF;
        start = end;
      }
    }
    this.previous = previous;
    this.line = start === end ? NO_BYTES : pooledCopy(output, start, end);
    return pooledCopy(output, 0, start);
  }

  end(): Uint8Array {
    return this.line;
  }

  /** Gives where the output then ends. */
  private fold(output: Uint8Array, at: number, end: number): number {
    const added = this.rules.addsSpace ? 3 : 2;
    for (let from = end - 1; from >= at; from--) output[from + added] = output[from];
    output[at] = CR;
    output[at + 1] = LF;
    if (this.rules.addsSpace) output[at + 2] = SPACE;
    return end + added;
  }
}

/** Folds at the last blank within the width. A line that has none there stays long, as far as the RFC allows. */
const imf: FoldingRules = {
  width: IMF_WIDTH,
  addsSpace: false,
  place(bytes, start, end) {
    const mustFold = end - start > IMF_MAX_WIDTH;
    let at = mustFold ? end - 1 : start + IMF_WIDTH - 1;
    while (at > start && !isBlank(bytes[at])) at--;
    // A line of blanks alone could be taken for the empty line that ends a header.
    for (let before = start; before < at; before++) if (!isBlank(bytes[before])) return at;
    if (mustFold) throw new ProcessingFault(`A line of more than ${IMF_MAX_WIDTH} bytes has no place to be folded`);
    return -1;
  },
};

const iCalendar: FoldingRules = {
  width: ICALENDAR_WIDTH,
  addsSpace: true,
  place(bytes, start) {
    // Keep a UTF-8 sequence whole: up to three continuation bytes follow its first.
    let at = ICALENDAR_WIDTH;
    while (at > ICALENDAR_WIDTH - 3 && (bytes[start + at] & 0xc0) === 0x80) at--;
    return start + at;
  },
};

const namespace = "urn:org.apache.daffodil.layers.lineFolded";

export const lineFoldedImf: Layer = {
  name: "lineFolded_IMF",
  namespace,
  decoder: () => new Unfolder(2),
  encoder: () => new Folder(imf),
};

export const lineFoldedICalendar: Layer = {
  name: "lineFolded_iCalendar",
  namespace,
  decoder: () => new Unfolder(3),
  encoder: () => new Folder(iCalendar),
};
