// Sequences of many optional elements, and values and reports by the thousand.
import t from "tap";
import { compile } from "../../dist/index.js";
import { agreeWithGeneral, outcomeOf, textOf } from "../support/outcomes.js";
import { complex, element, root, schemaOf, sequence, simpleType } from "../support/schemas.js";

const formatOf = (...schema) => compile({ text: schemaOf(...schema) });
const several = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const parse = (format, text, options) => format.parse(Buffer.from(text), options).r;

/** Every seventh is an array. */
const fields = (count, type = "string") =>
  several(count, (at) => element(`f${at}`, type, `minOccurs="0" maxOccurs="${at % 7 === 6 ? 2 : 1}"`));
const row = (attributes, ...terms) =>
  complex("r", "", sequence(`separator="," terminator=";" ${attributes}`, ...terms));
const trailing = 'separatorSuppressionPolicy="trailingEmpty"';

t.test("a sequence that has ended gives its empty arrays, and fails at its last element", async (t) => {
  const format = await formatOf(row(trailing, ...fields(14, "int")));
  t.same(parse(format, "1,2;"), { f0: 1, f1: 2, f6: [], f13: [] });
  t.same(parse(format, ",,,,,,6;"), { f6: [6], f13: [] });
  const sized = several(30, (at) => element(`f${at}`, "int", 'minOccurs="0" lengthKind="explicit" length="1"'));
  const unended = await formatOf(complex("r", "", sequence(`separator="," ${trailing}`, ...sized)));
  t.throws(() => parse(unended, "1,2x"), {
    path: "/r/f29",
    message: /the separator "," \(among others\) was not found/,
  });
});

t.test("one that takes several functions keeps its separators, members and policy", async (t) => {
  const last = element("n", "int", 'inputValueCalc="{ fn:count(../f6) + fn:count(../f55) }"');
  const text = `a${",".repeat(6)}b,c${",".repeat(55)}d,e`;
  const format = await formatOf(row(trailing, ...fields(63), last));
  const arrays = Object.fromEntries(several(9, (at) => [`f${7 * at + 6}`, []]));
  t.same(parse(format, `${text};`), { ...arrays, f0: "a", f6: ["b", "c"], f55: ["d", "e"], n: 4 });
  await agreeWithGeneral(t, format, textOf(",", ",,,,,,,,,,,", "a", ";"));

  const strict = await formatOf(row('separatorSuppressionPolicy="trailingEmptyStrict"', ...fields(20)));
  t.equal(parse(strict, `${",".repeat(21)}z;`).f19, "z");
  t.throws(() => parse(strict, `${",".repeat(21)};`), { code: "INVALID_OCCURRENCES" });
});

t.test("a field with thousands of escapes", async (t) => {
  const scheme = (properties) =>
    `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme ${properties} generateEscapeBlock="whenNeeded"
      extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
  const quotes = `escapeKind="escapeBlock" escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"'`;
  const slashes = 'escapeKind="escapeCharacter" escapeCharacter="/" escapeEscapeCharacter="/"';
  const values = [510, 511, 512, 9000, 3, 1023].map((count) =>
    several(count, (at) => `${"é".repeat(at % 3)}"`).join(""),
  );
  for (const [properties, escape] of [
    [quotes, (value) => `"${value.replaceAll('"', '""')}"`],
    [slashes, (value) => value.replaceAll('"', '/"')],
  ]) {
    const field = element("s", "string", 'maxOccurs="unbounded" escapeSchemeRef="e"');
    const defaults = 'lengthKind="delimited" encoding="UTF-8"';
    const format = await formatOf(row("", field), defaults, { annotations: scheme(properties) });
    const expected = values.map((value) => `/r/s=${value}`);
    for (const size of [1e6, 777]) t.same(await outcomeOf(format, `${values.map(escape).join()};`, size), expected);
  }
});

t.test("validation errors that have been held each keep their own place", async (t) => {
  const small = simpleType("small", "xs:int", "", '<xs:maxInclusive value="5"/>');
  const numbers = sequence('separator=","', element("n", "#small", 'maxOccurs="unbounded"'));
  const format = await formatOf(root(complex("o", 'minOccurs="0"', numbers)) + small);
  const errors = [];
  parse(format, "7,1,88", { validate: true, report: (error) => errors.push(error) });
  t.match(errors, [
    { path: "/r/o/n[1]", byteOffset: 1, detail: /7/ },
    { path: "/r/o/n[3]", byteOffset: 6, detail: /88/ },
  ]);
});
