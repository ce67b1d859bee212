// §13.2.1: text after an escape block is part of the value. It is also what a stray quote in CSV leaves behind.
import { printable, type ErrorPlace } from "../../diagnostics/errors.js";
import type { Tally } from "../tallies.js";

/**
 * @param place that of the value
 * @param blockBits from there to the end of its block
 */
export function textAfterBlock({ location, path, bitOffset = 0 }: ErrorPlace, blockBits: number): Tally {
  const [byteOffset, blockEnd] = [bitOffset, bitOffset + blockBits].map((bits) => Math.floor(bits / 8));
  const describe: Tally["describe"] = (total) => {
    const message =
      `text follows the closing quote (escapeBlockEnd) in ${total === 1 ? "1 value" : `${total} values`}, first in ` +
      `${path}, which is quoted from byte ${byteOffset} up to byte ${blockEnd}; a stray or unescaped quote makes ` +
      "one value of all the fields and rows up to the next quote, so check the data there";
    return { message: printable(message), location, byteOffset };
  };
  return { event: "tally", code: "textAfterClosingQuote", count: 1, describe };
}
