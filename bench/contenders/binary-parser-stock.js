// binary-parser on the same whole records, with its own `string` in place of hand-written formatters.
import { passOver } from "./binary-parser.js";

export const prepare = (bytes) =>
  passOver(bytes, {
    symbol: (parser) => parser.string("symbol", { length: 6, formatter: (text) => text.trimEnd() }),
    type: (parser) => parser.string("type", { length: 1 }),
  });
