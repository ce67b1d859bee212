import assert from "node:assert/strict";
import Decimal from "decimal.js";
import fc from "fast-check";
import t from "tap";
import { LimitFault, ProcessingFault } from "../../dist/diagnostics/faults.js";
import * as decimal from "../../dist/values/decimal.js";
import { compareValues, fromLexical, toLexical, toValue, valuesEqual } from "../../dist/values/lexical.js";

function fails(t, action, Fault, name = String(action)) {
  t.doesNotThrow(() => assert.throws(action, Fault), name);
}

function holds(t, name, ...property) {
  t.doesNotThrow(() => fc.assert(fc.property(...property), { seed: 240, numRuns: 400 }), name);
}

const decimals = fc
  .tuple(fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 30n), 10n ** 30n)), fc.integer({ min: -3, max: 5 }))
  .map(([units, scale]) => decimal.scaleBinaryDecimal(units, scale));

t.test("lexical forms become values, and values canonical forms", async (t) => {
  for (const [type, text, value, canonical] of [
    ["int", " +007\n", 7, "7"],
    ["byte", "-0", 0, "0"],
    ["long", "-9223372036854775808", -(2n ** 63n), "-9223372036854775808"],
    ["decimal", "+01.500", "1.5", "1.5"],
    ["decimal", "-.0", "0", "0"],
    ["double", "1e2", 100, "100.0"],
    ["double", "12345678", 12345678, "1.2345678E7"],
    ["double", "0.0001", 0.0001, "1.0E-4"],
    ["double", "-INF", -Infinity, "-INF"],
    ["float", "0.1", Math.fround(0.1), "0.1"],
    ["boolean", "1", true, "true"],
    ["hexBinary", "0aFf", Uint8Array.of(10, 255), "0AFF"],
    ["string", " a ", " a ", " a "],
  ]) {
    t.strictSame(fromLexical(type, text), value, `${type} ${text}`);
    t.equal(toLexical(type, value), canonical);
  }
});

t.test("invalid and out-of-range forms have no value", async (t) => {
  for (const [type, ...texts] of [
    ["byte", "128", "", "1.0", "0x1", "1 1"],
    ["nonNegativeInteger", "-1"],
    ["unsignedLong", "18446744073709551616"],
    ["decimal", "1e2", ".", "NaN"],
    ["float", "1e39", "Infinity"],
    ["boolean", "TRUE"],
    ["hexBinary", "A", "GG"],
  ]) {
    for (const text of texts) t.equal(fromLexical(type, text), undefined, `${type} ${text}`);
  }
});

t.test("a float is rounded once, from its digits", async (t) => {
  // 2^24 + 1 is midway between two floats, and the nearest double to both of the longer numerals.
  t.equal(fromLexical("float", "16777217"), 16777216);
  t.equal(fromLexical("float", "16777217.00000000000000000001"), 16777218);
  t.equal(fromLexical("float", "16777216.99999999999999999999"), 16777216);
  for (const type of ["float", "double"]) {
    holds(t, type, fc[type](), (value) => Object.is(fromLexical(type, toLexical(type, value)), value));
  }
});

t.test("JavaScript forms become values unless they may have lost digits", async (t) => {
  t.strictSame([toValue("long", 5), toValue("int", 5n), toValue("decimal", 1e-7)], [5n, 5, "0.0000001"]);
  for (const [type, input] of [
    ["long", 2 ** 53],
    ["int", 1.5],
    ["byte", 200],
    ["decimal", NaN],
    ["string", 1],
  ]) {
    fails(t, () => toValue(type, input), ProcessingFault, `${type} ${input}`);
  }
});

t.test("values compare by type", async (t) => {
  t.equal(compareValues("decimal", "9.5", "10"), -1);
  t.equal(compareValues("string", "\uffff", "😀"), -1);
  t.ok(Number.isNaN(compareValues("double", NaN, 1)));
  t.ok(valuesEqual("double", NaN, NaN) && valuesEqual("double", 0, -0));
  t.notOk(valuesEqual("hexBinary", Uint8Array.of(1), Uint8Array.of(1, 0)));
});

t.test("decimal arithmetic agrees with decimal.js", async (t) => {
  const Exact = Decimal.clone({ precision: 100 });
  holds(t, "order", decimals, decimals, (a, b) => decimal.compareDecimals(a, b) === new Exact(a).cmp(b));
  for (const [mode, theirs] of Object.entries({
    roundCeiling: Exact.ROUND_CEIL,
    roundFloor: Exact.ROUND_FLOOR,
    roundDown: Exact.ROUND_DOWN,
    roundUp: Exact.ROUND_UP,
    roundHalfEven: Exact.ROUND_HALF_EVEN,
    roundHalfDown: Exact.ROUND_HALF_DOWN,
    roundHalfUp: Exact.ROUND_HALF_UP,
  })) {
    holds(t, mode, decimals, fc.constantFrom("0.01", "1", "100", "0.25", "0.2", "30"), (value, step) => {
      const rounded = decimal.roundToIncrement(decimal.toScaled(value), decimal.toScaled(step), mode);
      return new Exact(value).toNearest(step, theirs).eq(decimal.fromScaled(rounded));
    });
  }
});

t.test("a virtual point never rounds, and an exponent cannot claim memory", async (t) => {
  t.equal(decimal.scaleBinaryDecimal(-50n, 3), "-0.05");
  t.equal(decimal.unscaleBinaryDecimal("4700", -2), 47n);
  fails(t, () => decimal.unscaleBinaryDecimal("0.005", 2), ProcessingFault);
  fails(t, () => decimal.fromScaled(decimal.readScaled("1e99999999999")), LimitFault);
});

t.test("a decimal is taken as it stands only if it is canonical", async (t) => {
  const texts = fc.array(fc.constantFrom(..."-.0017 "), { maxLength: 6 }).map((characters) => characters.join(""));
  const agrees = (text) => fromLexical("decimal", text) === decimal.canonicalDecimal(text.trim());
  t.doesNotThrow(() => fc.assert(fc.property(texts, agrees), { seed: 5, numRuns: 20_000 }));
});
