// udsv's incremental parser, with its schema and its generated converters made before the timing.
import { StringDecoder } from "node:string_decoder";
import { inferSchema, initParser } from "udsv";
import { chunksOf } from "../support/streams.js";

export function prepare(bytes) {
  const chunks = chunksOf(bytes);
  const schema = inferSchema(chunks[0].toString(), { col: ",", row: "\n", encl: '"' });
  for (const column of schema.cols) column.type = ["id", "quantity"].includes(column.name) ? "n" : "s";
  const parser = initParser(schema);
  return (onItem) => {
    const decoder = new StringDecoder();
    for (const chunk of chunks) parser.chunk(decoder.write(chunk), parser.typedObjs, onItem);
    parser.end();
  };
}
