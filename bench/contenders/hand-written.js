// The limit: a loop that knows the feed, has the whole file in memory, and checks nothing.
function symbolAt(bytes, at) {
  const text = String.fromCharCode(
    bytes[at],
    bytes[at + 1],
    bytes[at + 2],
    bytes[at + 3],
    bytes[at + 4],
    bytes[at + 5],
  );
  let length = 6;
  while (length > 0 && bytes[at + length - 1] === 0x20) length--;
  return text.slice(0, length);
}

function bodyAt(bytes, view, at, type) {
  const time = view.getBigUint64(at);
  const orderId = view.getBigUint64(at + 8);
  if (type === "C") return { time, orderId, quantity: view.getUint32(at + 16) };
  const symbol = symbolAt(bytes, at + 16);
  const flags = bytes[at + 22];
  const venue = flags & 15;
  const quantity = view.getUint32(at + 23);
  const price = view.getInt32(at + 27);
  return type === "O"
    ? { time, orderId, symbol, side: flags >> 7, timeInForce: (flags >> 4) & 7, venue, quantity, price }
    : { time, orderId, symbol, condition: flags >> 4, venue, quantity, price, tradeId: view.getUint32(at + 31) };
}

export function prepare(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return (onItem) => {
    for (let at = 0; at < bytes.length;) {
      const length = view.getUint16(at);
      const type = String.fromCharCode(bytes[at + 2]);
      onItem({ length, type, body: bodyAt(bytes, view, at + 3, type) });
      at += 3 + length;
    }
  };
}
