// `parse` and `unparse` keep their set-up between calls, and nothing else of one call reaches another.
import fc from "fast-check";
import t from "tap";
import { compile } from "../../dist/index.js";
import { samples } from "../modules/samples.js";
import { dataOf, list, numbers } from "./formats.js";

const { schema, data } = samples.shop;

function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error.message;
  }
}

t.test("any series of calls gives what each would give as the first", async (t) => {
  const text = String(data);
  const texts = [text, text.replaceAll(",", "|"), text.slice(0, -9), text.replace("0301", "XX01"), "0:!", ""];
  const choices = [
    undefined,
    {},
    { validate: true },
    { variables: { comma: "|" } },
    { variables: { comma: "," } },
    { select: ["/shop/count"] },
    { select: ["/shop/count", "/shop/sale/date"] },
    { limits: { valueBytes: 4 } },
    { limits: { valueBytes: 400 } },
    { bitLength: 24 },
  ];
  const calls = [];
  for (const options of choices) {
    const own = await compile(schema);
    // Each limit makes a set-up that no call has used.
    const unused = (backtrackBytes) => ({ ...options, limits: { ...options?.limits, backtrackBytes } });
    for (const [index, input] of texts.map((each) => Buffer.from(each)).entries()) {
      const expected = outcome(() => own.parse(input, unused(1000 + index)));
      calls.push({ call: (format) => format.parse(input, options), expected });
      if (options?.select || options?.bitLength) continue;
      const unparsed = outcome(() => own.unparse(expected, unused(1000 + index)));
      calls.push({ call: (format) => format.unparse(expected, options), expected: unparsed });
    }
  }
  const format = await compile(schema);
  const series = fc.sample(fc.constantFrom(...calls), { numRuns: 1000, seed: 15 });
  t.strictSame(
    series.map(({ call }) => outcome(() => call(format))),
    series.map(({ expected }) => expected),
  );
});

t.test("options that are changed in place take effect", async (t) => {
  const format = await compile(schema);
  const options = { variables: { comma: "," }, limits: {} };
  const infoset = format.parse(data, options);
  t.match(String(Buffer.from(format.unparse(infoset, options))), "20240302,tea");
  options.variables.comma = "|";
  t.match(String(Buffer.from(format.unparse(infoset, options))), "20240302|tea");
  t.throws(() => format.parse(data, options), { name: "ParseError" });
  options.variables.comma = ",";
  options.limits.valueBytes = 2;
  t.throws(() => format.parse(data, options), { name: "LimitError" });
  const select = ["/shop/count"];
  t.strictSame(format.parse(data, { select }), { shop: { count: 3 } });
  select[0] = "/shop";
  t.strictSame(format.parse(data, { select }), infoset);
});

t.test("a call can be made within another", async (t) => {
  const n = numbers(600).map((each) => each + 9000);
  const inner = [];
  const parsing = { validate: true, report: () => inner.push(list.parse(dataOf([7]), parsing).r.n[0]) };
  list.parse(dataOf(numbers(900)), parsing);
  t.strictSame(list.parse(dataOf(n), parsing), { r: { n } });
  const unparsing = { validate: true, report: () => inner.push(list.unparse({ r: { n: [7] } }, unparsing)[0] - 48) };
  t.strictSame(Buffer.from(list.unparse({ r: { n } }, unparsing)), dataOf(n));
  t.strictSame(inner, Array(1200).fill(7));
});
