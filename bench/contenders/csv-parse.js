// csv-parse's `columns` and `cast` options are slow, so it gives arrays of strings and the listener makes the record.
import { parse } from "csv-parse";
import { chunksOf, pump } from "../support/streams.js";

export function prepare(bytes) {
  const chunks = chunksOf(bytes);
  return (onItem) =>
    pump(chunks, parse({ from_line: 2, record_delimiter: "\n" }), ([id, customer, city, quantity, price, note]) =>
      onItem({ id: Number(id), customer, city, quantity: Number(quantity), price, note }),
    );
}
