// Where the data parts from a delimiter that it begins like.
import type { Delimiters } from "../../text/delimiters.js";
import type { Failure } from "./candidates.js";

/**
 * How many bytes at the failure agree with the delimiter that they are most like. The parser had to look at them all,
 * and at the next, so those are at hand wherever the chunks end.
 */
export function agreeingBytes({ reader, position, limit }: Failure, delimiters: readonly Delimiters[]): number {
  const { bytes, base, filled, depth } = reader!;
  if (depth > 0 || position % 8 !== 0 || position < base) return 0;
  const data = bytes.subarray((position - base) / 8, Math.min(filled, (limit - base) / 8));
  const literals = delimiters.filter(({ coding }) => coding.unitBits === 8).flatMap((each) => each.literals);
  return literals.reduce(
    (most, { exact }) => Math.max(most, exact?.findIndex((byte, at) => byte !== data[at]) ?? 0),
    0,
  );
}
