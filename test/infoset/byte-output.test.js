// Every output writes to one stage, which is smaller than some values.
import assert from "node:assert/strict";
import fc from "fast-check";
import t from "tap";
import { ByteOutput } from "../../dist/infoset/byte-output.js";
import { Escapes } from "../../dist/infoset/escapes.js";
import { Fragment } from "../../dist/infoset/fragment.js";
import { STAGE_LIMIT } from "../../dist/infoset/stage.js";
import { escapeText } from "../../dist/infoset/xml-text.js";

const escapes = new Escapes(escapeText);
const hexOf = (bytes) => Buffer.from(bytes).toString("hex").toUpperCase();
const graphemes = (maxLength) => fc.string({ unit: "grapheme", maxLength });
const overflowing = fc.constantFrom("a<", "é😀", "x\ue000").map((part) => part.repeat(STAGE_LIMIT / 2));
const texts = fc.oneof({ arbitrary: graphemes(60), weight: 30 }, overflowing);
const bytes = fc.tuple(fc.uint8Array({ minLength: 1 }), fc.constantFrom(0, 5, 255, 257, 8193, STAGE_LIMIT));

/** A method, its arguments, and the text that it must write. */
const writes = fc.oneof(
  fc.maxSafeInteger().map((value) => ["integer", [value], value]),
  fc.integer({ min: -1e9, max: 1e9 }).map((value) => ["integer", [value], value]),
  ...[53n, 70n, 128n, 258n].map((bits) =>
    fc.bigInt(-(2n ** bits), 2n ** bits).map((value) => ["bigInteger", [value], value]),
  ),
  texts.map((text) => ["fragment", [new Fragment(text)], text]),
  texts.map((text) => ["text", [text], text]),
  texts.map((text) => ["escaped", [text, escapes], escapeText(text)]),
  bytes.map(([part, length]) => Buffer.alloc(length, part)).map((value) => ["hex", [value], hexOf(value)]),
);
const steps = fc.record({ which: fc.nat(2), write: writes, share: fc.constantFrom(0, 0, 0.5, 1) });

t.test("outputs that take turns each give their own text", async (t) => {
  const takeTurns = (steps) => {
    const sides = [0, 1, 2].map(() => ({ output: new ByteOutput(), taken: [], expected: "" }));
    for (const { which, write, share } of steps) {
      const [side, [method, values, text]] = [sides[which], write];
      side.output[method](...values);
      side.expected += text;
      if (share > 0) side.taken.push(side.output.take(Math.floor(side.output.length * share)));
    }
    for (const { output, taken, expected } of sides)
      assert.ok(Buffer.concat([...taken, output.take()]).equals(Buffer.from(expected)));
  };
  const property = fc.property(fc.array(steps, { maxLength: 40, size: "max" }), takeTurns);
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 60 }));
});

t.test("integers at each power of two and of ten", async (t) => {
  const powers = Array.from({ length: 260 }, (_, n) => [2n ** BigInt(n), 10n ** BigInt(n % 80)]).flat();
  const values = powers.flatMap((power) => [power - 1n, power, -power, -power - 1n]);
  const output = new ByteOutput();
  for (const value of values) {
    output.bigInteger(value);
    output.byte(0x2c);
  }
  t.equal(Buffer.from(output.take()).toString(), `${values},`);
});

t.test("a byte is put among those that wait", async (t) => {
  const [output, other] = [new ByteOutput(), new ByteOutput()];
  output.text("ab");
  other.text("x");
  output.text("cd");
  output.insert(3, 0x2d);
  output.text("e");
  t.equal(Buffer.from(output.take()).toString(), "abc-de");
  t.equal(Buffer.from(other.take()).toString(), "x");
});
