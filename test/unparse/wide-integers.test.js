import t from "tap";
import { compile } from "../../dist/index.js";
import { element, schemaOf, sized } from "../support/schemas.js";

t.test("an integer of more than 64 bits is extended by its sign, and must fit", async (t) => {
  for (const bits of [68, 72, 200, 512, 516, 1000]) {
    const half = 2n ** BigInt(bits - 1);
    for (const [type, min, max] of [
      ["integer", -half, half - 1n],
      ["nonNegativeInteger", 0n, 2n * half - 1n],
    ]) {
      const text = schemaOf(element("r", type, `${sized(bits)} lengthUnits="bits"`), 'representation="binary"');
      const format = await compile({ text });
      for (const r of [min, min + 1n, min / half, 0n, 128n, 256n, max]) {
        const expected = BigInt.asUintN(bits, r)
          .toString(16)
          .padStart(bits / 4, "0")
          .padEnd(Math.ceil(bits / 8) * 2, "0");
        t.equal(Buffer.from(format.unparse({ r })).toString("hex"), expected);
      }
      for (const r of [min - 1n, max + 1n]) t.throws(() => format.unparse({ r }), { name: "UnparseError" });
    }
  }
});
