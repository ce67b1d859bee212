// dfdlx:lookAhead: reads bits beyond the position, which stays where it is.
import { ProcessingFault } from "../../diagnostics/faults.js";
import { big } from "./bits.js";
import type { Reader } from "./reader.js";

/** Thrown by an expression that needs data beyond what is at hand. It is evaluated again when more has come. */
export const starved = new Error("more data is needed");

export function lookAhead(
  reader: Reader,
  offset: number,
  bits: number,
  littleEndian: boolean,
  lsbFirst: boolean,
): bigint {
  if (reader.pos + offset + bits > reader.end) {
    throw reader.mayGrow() ? starved : new ProcessingFault("dfdlx:lookAhead goes past the end of the data");
  }
  const { pos, lsb } = reader;
  reader.pos += offset;
  reader.lsb = lsbFirst;
  const value = big(reader, bits, littleEndian, false);
  reader.pos = pos;
  reader.lsb = lsb;
  return value;
}
