import t from "tap";
import { element, root } from "../support/schemas.js";
import { bothWays, formatOf } from "./formats.js";

const inBits = (...fields) => BigInt(`0b${fields.join("")}`).toString(16);

t.test("the packed ASCII encodings take either bit order", async (t) => {
  const body = (bits) =>
    root(
      element("n", "unsignedByte", {
        representation: "binary",
        lengthKind: "explicit",
        length: bits,
        lengthUnits: "bits",
      }),
      element("a", "string", { terminator: ";" }),
    );
  const under = (encoding, bitOrder, bits) =>
    formatOf(body(bits), {
      encoding: `X-DFDL-US-ASCII-${encoding}-BIT-PACKED`,
      bitOrder,
      byteOrder: "littleEndian",
      alignmentUnits: "bits",
    });
  await bothWays(t, await under(7, "mostSignificantBitFirst", 3), inBits("111", "1000001", "1000010", "0111011"), {
    n: 7,
    a: "AB",
  });
  await bothWays(t, await under(6, "mostSignificantBitFirst", 6), inBits("100000", "000001", "000010", "111011"), {
    n: 32,
    a: "AB",
  });
  await bothWays(t, await under(7, "leastSignificantBitFirst", 3), "0f 0a 77", { n: 7, a: "AB" });
});
