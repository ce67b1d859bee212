// Parsers that run one after another, and whose outputs join into one. This file imports no code.
import type { TakeText } from "../../infoset/byte-output.js";
import type { BatchRoute } from "../../infoset/tables/table-writer.js";
import type { InfosetWriter } from "../../infoset/writers.js";

/** The key of an option of `createParser` that only the command gives. */
export const seriesOption: unique symbol = Symbol.for("dfdl-stream.series");

/** The same object for each parser. The first one puts its writer there, and the others go on with it. */
export interface Series extends BatchRoute {
  writer?: InfosetWriter;
  /** As `takeBatch`, for XML and JSON. With either, it is `pause` that holds the parser back. */
  readonly takeText?: TakeText;
}

export interface PlaceInSeries {
  readonly series: Series;
  /** Whether the output ends with this parser's. */
  readonly isLast: boolean;
}

export function placeInSeries(options: object): PlaceInSeries {
  return (options as { [seriesOption]?: PlaceInSeries })[seriesOption] ?? { series: {}, isLast: true };
}
