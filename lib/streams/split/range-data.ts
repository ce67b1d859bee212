// A range as users hold it: plain data, which survives JSON. This file imports no code.
import type { Boundary } from "../../runtime/parse/ranges/boundaries.js";

/** The key under which a worker adds a function to its range, to hear where the parser stopped. */
export const rangeEndListener: unique symbol = Symbol.for("dfdl-stream.rangeEnd");

/** Whole records of some data, with what a parser needs to start there. */
export interface Range {
  /** In bytes from the start of the data. The end is exclusive. */
  readonly start: number;
  readonly end: number;
  /** The path of the element that repeats, and which of its occurrences comes first, from 1. */
  readonly path: string;
  readonly index: number;
  readonly isLast: boolean;
  /** For the parser alone. The first range has none. */
  readonly state?: RangeState;
}

interface RangeState extends Pick<Boundary, "ordinal" | "rejected"> {
  readonly textPosition?: Boundary["textPosition"];
  /** In hexadecimal. */
  readonly header: string;
  readonly before: string;
}

export function isRange(range: Partial<Range> | null): range is Range {
  const { start, end, index, isLast, state } = range ?? {};
  const counts = [start, end, index, ...(start === 0 ? [] : [state?.ordinal, state?.rejected])];
  const texts = start === 0 ? [] : [state?.header, state?.before];
  return (
    counts.every((count) => Number.isSafeInteger(count) && count! >= 0) &&
    texts.every((text) => typeof text === "string" && text.length % 2 === 0 && !/[^\da-f]/i.test(text)) &&
    typeof isLast === "boolean"
  );
}
