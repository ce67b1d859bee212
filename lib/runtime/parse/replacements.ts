// §11.2.1.2: malformed text that encodingErrorPolicy="replace" turned into U+FFFD.
import type { Warning } from "../../diagnostics/errors.js";
import { SHIFT_IN } from "../../encodings/shifts.js";
import type { Coding } from "../text/coding.js";
import type { Reader } from "./reader.js";

/** Those of one value. It travels with the events, so that it is taken back with them. */
export interface Replacement {
  readonly event: "replacement";
  readonly count: number;
  readonly byteOffset: number;
  readonly encoding: string;
}

/**
 * Looks for malformed bytes in the next `bits` bits. A U+FFFD that the data itself holds is not one.
 * @param filled as for `Text.read`
 */
export function findReplacement(
  reader: Reader,
  bits: number,
  coding: Coding,
  filled: boolean,
): Replacement | undefined {
  const { charset } = coding;
  const window = reader.window.over(coding, bits);
  const { units, start, end: stop } = window;
  const end = filled ? coding.wholeCharacters(units, start, stop) : stop;
  let count = 0;
  let first = 0;
  for (let at = start, width; at < end; at += width) {
    width = charset.unitsAt(units, at, end) || end - at;
    if ((charset.asciiCompatible && units[at] < 0x80) || charset.decode(units, at, at + width, true) !== undefined)
      continue;
    // The shift codes around a double-byte character are not at fault.
    const opening = Number(coding.shifts && width > 1);
    const closing = Number(opening === 1 && units[at + width - 1] === SHIFT_IN);
    if (count === 0) first = at + opening - start;
    count += width - opening - closing;
  }
  if (count === 0) return undefined;
  const byteOffset = Math.floor((reader.position + window.bitsIn(first)) / 8);
  return { event: "replacement", count, byteOffset, encoding: charset.name };
}

/** Sums up those of one parse. */
export class Replacements {
  private first: Replacement | undefined;
  private count = 0;

  add(replacement: Replacement): void {
    this.first ??= replacement;
    this.count += replacement.count;
  }

  /** Gives the warning once, if there is anything to warn of. */
  take(): Warning | undefined {
    const { first, count } = this;
    if (!first) return undefined;
    this.first = undefined;
    const { byteOffset, encoding } = first;
    const bytes =
      count === 1 ? `1 byte that is not valid ${encoding} was` : `${count} bytes that are not valid ${encoding} were`;
    const message = `${bytes} replaced with U+FFFD, the first at byte ${byteOffset}; check dfdl:encoding`;
    return { message, count, byteOffset };
  }
}
