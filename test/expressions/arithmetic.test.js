// Integer ranges decide between numbers and bigints. Whatever they decide, the result must be the exact one.
import fc from "fast-check";
import t from "tap";
import { ProcessingFault } from "../../dist/diagnostics/faults.js";
import { rangeOfType } from "../../dist/expressions/ranges.js";
import { integerTypes } from "../../dist/values/types.js";
import { compile, element, evaluate } from "./host.js";

const types = Object.keys(integerTypes);
const ancestors = [
  element(
    "root",
    types.map((type) => element(type, type)),
  ),
];

const valuesOf = (type) => {
  const { min = -(2n ** 70n), max = 2n ** 70n } = rangeOfType(type);
  return fc.oneof(fc.constantFrom(min, max, 0n, 1n, min + 1n), fc.bigInt({ min, max }));
};
const documents = fc.record(Object.fromEntries(types.map((type) => [type, valuesOf(type)])));

const floor = (a, b) => (a - (((a % b) + b) % b)) / b;

/** The source of each operation, and its meaning. The last two need operands that fit a long. */
const operations = [
  [(a, b) => `(${a} + ${b})`, (a, b) => a + b],
  [(a, b) => `(${a} - ${b})`, (a, b) => a - b],
  [(a, b) => `(${a} * ${b})`, (a, b) => a * b],
  [(a, b) => `(${a} idiv ${b})`, (a, b) => a / b],
  [(a, b) => `(${a} mod ${b})`, (a, b) => a % b],
  [(a, b) => `xs:integer(${a} div ${b})`, (a, b) => a / b],
  [(a, b) => `xs:integer(xs:integer(${a}) div 3 - ${b})`, (a, b) => (a - 3n * b) / 3n],
  [(a, b) => `xs:integer(${a} - xs:integer(${b}) div -4)`, (a, b) => (4n * a + b) / 4n],
  [(a, b) => `xs:integer(fn:floor(${a} div ${b}))`, floor],
  [(a, b) => `xs:integer(fn:ceiling(${a} div ${b}))`, (a, b) => -floor(-a, b)],
  [(a, b) => `fn:abs(-${a} - ${b})`, (a, b) => (a + b < 0n ? -a - b : a + b)],
  [(a, b) => `(if (${a} lt ${b}) then ${a} else ${b})`, (a, b) => (a < b ? a : b)],
  [(a, b) => `xs:int(${a} eq ${b})`, (a, b) => BigInt(a === b)],
  [(a, b) => `dfdlx:bitAnd(xs:long(${a}), xs:long(${b}))`, (a, b) => long(a) & long(b)],
  [(a, b) => `dfdlx:bitXor(xs:long(${a}), xs:long(${b}))`, (a, b) => long(a) ^ long(b)],
];

function long(value) {
  if (BigInt.asIntN(64, value) !== value) throw new RangeError("not a long");
  return value;
}

const leaves = fc.oneof(
  fc.constantFrom(...types).map((type) => ({ source: type, value: (document) => document[type] })),
  fc.constantFrom(1n, -1n, 8n, 2n ** 31n, 2n ** 53n).map((n) => ({ source: `(${n})`, value: () => n })),
);

const over = (operands) =>
  fc.tuple(fc.constantFrom(...operations), operands, operands).map(([[source, value], a, b]) => ({
    source: source(a.source, b.source),
    value: (document) => value(a.value(document), b.value(document)),
  }));

function outcome(compute, failure) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof failure) return "fails";
    throw error;
  }
}

t.test("integer arithmetic agrees with bigints", async (t) => {
  // A path is added, so that no expression fails as a constant.
  const expressions = over(fc.oneof(leaves, over(leaves))).map(({ source, value }) => ({
    source: `byte * 0 + ${source}`,
    value,
  }));
  const agrees = fc.property(expressions, documents, ({ source, value }, document) => {
    const held = Object.fromEntries(
      types.map((type) => [type, (integerTypes[type].big ? BigInt : Number)(document[type])]),
    );
    const expression = compile(source, "integer", { ancestors });
    return outcome(() => evaluate(expression, [held]), ProcessingFault) === outcome(() => value(document), RangeError);
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 18, numRuns: 1000 }));
});
