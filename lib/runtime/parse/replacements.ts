// §11.2.1.2: malformed text that encodingErrorPolicy="replace" turned into U+FFFD.
import { SHIFT_IN } from "../../encodings/shifts.js";
import type { Tally } from "../tallies.js";
import type { Coding } from "../text/coding.js";
import type { Reader } from "./reader.js";

/**
 * Looks for malformed bytes in the next `bits` bits. A U+FFFD that the data itself holds is not one.
 * @param filled as for `Text.read`
 */
export function findReplacement(reader: Reader, bits: number, coding: Coding, filled: boolean): Tally | undefined {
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
  const describe: Tally["describe"] = (total) => {
    const [bytes, were] = total === 1 ? ["1 byte that is", "was"] : [`${total} bytes that are`, "were"];
    const replaced = `${bytes} not valid ${charset.name} ${were} replaced with U+FFFD`;
    return { message: `${replaced}, the first at byte ${byteOffset}; check dfdl:encoding`, byteOffset };
  };
  return { event: "tally", code: "malformedBytesReplaced", count, describe };
}
