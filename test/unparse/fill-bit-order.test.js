import t from "tap";
import { compile } from "../../dist/index.js";
import { complex, element, schemaOf, sequence, sized } from "../support/schemas.js";

t.test("an element is filled in its own bit order, not that of an empty sequence in it", async (t) => {
  const lsb = 'bitOrder="leastSignificantBitFirst" byteOrder="littleEndian"';
  const terms = [
    complex("spare", `${sized(19)} ${lsb}`, sequence("")),
    element("n", "unsignedByte", `${sized(5)} ${lsb}`),
  ];
  const defaults = 'representation="binary" lengthUnits="bits" alignmentUnits="bits" fillByte="%#r5D;"';
  const format = await compile({ text: schemaOf(complex("r", lsb, sequence(lsb, ...terms)), defaults) });
  t.equal(Buffer.from(format.unparse({ r: { spare: {}, n: 1 } })).toString("hex"), "5d5d0d");
});
