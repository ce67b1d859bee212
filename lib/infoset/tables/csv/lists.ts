// The lists of a row of CSV, each of which is one cell of JSON.
import type { Value } from "../../../values/types.js";
import { JsonWriter } from "../../json-writer.js";
import type { WriterOptions } from "../../writers.js";

const decoder = new TextDecoder();

export class Lists {
  /** Takes the events of the items, and holds each item on a line. */
  readonly json: JsonWriter;
  /** The column of each of those. */
  private readonly itemColumns: number[] = [];

  /** @param columns those that are lists */
  constructor(
    readonly columns: readonly number[],
    { bigNumbersAsStrings }: WriterOptions,
  ) {
    this.json = new JsonWriter({ lines: true, bigNumbersAsStrings });
  }

  endItem(column: number): void {
    this.itemColumns.push(column);
  }

  /** Moves each item to its column's text, which has no brackets yet. */
  moveTo(texts: (Value | undefined)[]): void {
    if (this.itemColumns.length === 0) return;
    const items = decoder.decode(this.json.take()).split("\n");
    for (const [index, column] of this.itemColumns.entries())
      texts[column] = texts[column] ? `${texts[column]},${items[index]}` : items[index];
    this.itemColumns.length = 0;
  }
}
