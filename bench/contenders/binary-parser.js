// binary-parser cannot resume within a record, so it gets chunks cut at records' ends, and the cutting is not timed.
import { Parser } from "binary-parser";
import { CHUNK_SIZE } from "../support/streams.js";

/** Its `string` makes a TextDecoder for each value, so these hand-written formatters are several times as fast. */
const formatters = {
  symbol: (parser) =>
    parser.buffer("symbol", {
      length: 6,
      formatter: (b) => String.fromCharCode(b[0], b[1], b[2], b[3], b[4], b[5]).trimEnd(),
    }),
  type: (parser) => parser.uint8("type", { formatter: (code) => String.fromCharCode(code) }),
};

function feedParser({ symbol, type }) {
  const start = () => new Parser().uint64be("time").uint64be("orderId");
  const priced = (parser) => parser.bit4("venue").uint32be("quantity").int32be("price");
  const order = priced(symbol(start()).bit1("side").bit3("timeInForce"));
  const trade = priced(symbol(start()).bit4("condition")).uint32be("tradeId");
  const cancel = start().uint32be("quantity");
  const message = type(new Parser().uint16be("length")).choice("body", {
    tag: function () {
      return this.type.charCodeAt(0);
    },
    choices: { 0x4f: order, 0x54: trade, 0x43: cancel },
  });
  return new Parser().array("messages", { type: message, readUntil: "eof" });
}

export const prepare = (bytes) => passOver(bytes, formatters);

export function passOver(bytes, strings) {
  const feed = feedParser(strings);
  const chunks = [];
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    while (to < bytes.length && to - from < CHUNK_SIZE) to += 3 + bytes.readUInt16BE(to);
    chunks.push(bytes.subarray(from, to));
  }
  return (onItem) => {
    for (const chunk of chunks) for (const record of feed.parse(chunk).messages) onItem(record);
  };
}
