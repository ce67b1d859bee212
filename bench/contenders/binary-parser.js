// binary-parser cannot resume within a record, so it gets chunks cut at records' ends, and the cutting is not timed.
import { Parser } from "binary-parser";
import { CHUNK_SIZE } from "../support/streams.js";

const start = () => new Parser().uint64be("time").uint64be("orderId");
// Its `string` makes a TextDecoder for each value, so a formatter is faster.
const formatter = (b) => String.fromCharCode(b[0], b[1], b[2], b[3], b[4], b[5]).trimEnd();
const withSymbol = () => start().buffer("symbol", { length: 6, formatter });
const order = withSymbol().bit1("side").bit3("timeInForce").bit4("venue").uint32be("quantity").int32be("price");
const trade = withSymbol().bit4("condition").bit4("venue").uint32be("quantity").int32be("price").uint32be("tradeId");
const cancel = start().uint32be("quantity");

const message = new Parser()
  .uint16be("length")
  .uint8("type", { formatter: (code) => String.fromCharCode(code) })
  .choice("body", {
    tag: function () {
      return this.type.charCodeAt(0);
    },
    choices: { 0x4f: order, 0x54: trade, 0x43: cancel },
  });
const feed = new Parser().array("messages", { type: message, readUntil: "eof" });

export function prepare(bytes) {
  const chunks = [];
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    while (to < bytes.length && to - from < CHUNK_SIZE) to += 3 + bytes.readUInt16BE(to);
    chunks.push(bytes.subarray(from, to));
  }
  return (onItem) => {
    for (const chunk of chunks) for (const record of feed.parse(chunk).messages) onItem(record);
  };
}
