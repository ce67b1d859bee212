// A value in XML is mostly written straight from the reader's bytes. In a CDATA section it takes the general way.
import fc from "fast-check";
import t from "tap";
import { element } from "../support/schemas.js";
import { binary, bits, fixed, formatOf, sequence, textOf } from "./formats.js";

async function outcome(format, content) {
  const warnings = [];
  const unparser = format.createUnparser({ infoset: "xml", warn: ({ message }) => warnings.push(message) });
  const xml = `<r><v>${content}</v></r>`;
  const chunks = await unparser
    .end(xml)
    .toArray()
    .catch((error) => error);
  return [Array.isArray(chunks) ? Buffer.concat(chunks).toString("hex") : chunks.message, ...warnings].join("\n");
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Each field is a type and its properties. Some of the texts must be written for each. */
async function checkFields(t, fields, texts, runs, options) {
  for (const [index, [type, properties]] of fields.entries()) {
    const format = await formatOf(sequence({}, element("v", type, properties)), options);
    const differing = [];
    let written = 0;
    for (const text of fc.sample(texts, { seed: index, numRuns: runs })) {
      const general = await outcome(format, `<![CDATA[${text}]]>`);
      if ((await outcome(format, escaped(text))) !== general) differing.push(text);
      if (/^[\da-f]+$/m.test(general)) written++;
    }
    t.strictSame([differing, written > 0], [[], true], `xs:${type} ${JSON.stringify(properties)}`);
  }
}

const digits = (maxLength) => fc.string({ unit: fc.constantFrom(..."0001234567899"), minLength: 1, maxLength });
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const sign = fc.constantFrom("", "", "-");
const nearBound = fc
  .tuple(fc.constantFrom(7n, 8n, 15n, 31n, 32n, 40n, 63n, 64n, 99n, 127n, 128n), fc.bigInt(-1n, 1n))
  .map(([power, step]) => String(2n ** power + step));
const wholeNumbers = joined(sign, fc.oneof(digits(3), digits(12), digits(45), nearBound));
const fractions = joined(sign, digits(6), fc.constant("."), fc.oneof(digits(2), digits(14)));
const exponents = fc.constantFrom("E0", "e+3", "E-4", "E12", "E-39", "E39", "E-320", "E999");
const scientific = joined(sign, digits(2), fc.constantFrom("", "."), digits(5), exponents);
const odd = fc.constantFrom(
  "",
  "-",
  "-0",
  "0",
  "0.0",
  "-0.0",
  "+1",
  " 1",
  "1 ",
  "1.",
  ".5",
  "1.2.3",
  "1E",
  "1-",
  "NaN",
  "16777217",
  "3.3554435E7",
);
const numerals = fc.oneof(wholeNumbers, wholeNumbers, fractions, scientific, odd);

t.test("binary numbers", async (t) => {
  const leastFirst = { byteOrder: "littleEndian" };
  const packed = { binaryNumberRep: "packed", binaryPackedSignCodes: "C D F C", binaryNumberCheckPolicy: "lax" };
  const decimal = (point, length) => ({ ...binary, ...fixed(length), binaryDecimalVirtualPoint: point });
  const fields = [
    ...["byte", "unsignedInt", "long", "unsignedLong", "float", "double"].map((type) => [type, binary]),
    ["long", { ...bits(41), ...leastFirst }],
    ["integer", bits(100)],
    ["integer", { ...bits(128), ...leastFirst }],
    ["nonNegativeInteger", bits(128)],
    ["decimal", decimal(2, 8)],
    ["decimal", { ...decimal(-1, 4), decimalSigned: "no" }],
    ["decimal", { ...decimal(3, 6), ...packed }],
    ["long", { ...binary, lengthKind: "delimited", encoding: "ISO-8859-1", binaryNumberRep: "ibm4690Packed" }],
  ];
  await checkFields(t, fields, numerals, 120);
});

t.test("text numbers", async (t) => {
  const fields = [
    ["short", "0"],
    ["unsignedLong", "#,##,##0"],
    ["integer", "*_+00000;*_-00000"],
    ["int", "#0.*~"],
    ["decimal", "0.00"],
    ["decimal", "#.###"],
    ["decimal", "$#,##0.0#####;($#)"],
    ["decimal", "000V00"],
    ["decimal", "0.##%"],
    ["decimal", "00.0#####E+0"],
    ["double", "0.0################"],
    ["double", "0.0000###E00"],
    ["float", "0.########E0"],
  ].map(([type, textNumberPattern]) => [type, { textNumberPattern }]);
  fields.push(["decimal", { textNumberPattern: "0.0", textStandardZeroRep: "nil", textStandardDecimalSeparator: ";" }]);
  await checkFields(t, fields, numerals, 120);
});

t.test("a number in another base has the digits of a bigint", async (t) => {
  const values = fc.sample(fc.integer({ min: 0, max: 2 ** 32 - 1 }), { seed: 1, numRuns: 100 });
  for (const base of [2, 8, 16]) {
    const format = await formatOf(sequence({}, element("v", "unsignedInt", { textStandardBase: base })));
    t.strictSame(
      values.map((v) => textOf(format, { v })),
      values.map((v) => BigInt(v).toString(base)),
    );
  }
});

t.test("booleans and hexBinary", async (t) => {
  const booleans = fc.constantFrom("true", "false", "1", "0", "tru", "truex", "falsy", "fals", " true", "");
  await checkFields(t, [["boolean", { textBooleanTrueRep: "y", textBooleanFalseRep: "n" }]], booleans, 40);
  const pairs = fc.array(fc.constantFrom("00", "7f", "A9", "Fe", "3B"), { maxLength: 300, size: "max" });
  const hex = joined(
    pairs.map((all) => all.join("")),
    fc.constantFrom("", "", "", "0", "G0", " "),
  );
  const delimited = { encoding: "ISO-8859-1", terminator: ";" };
  await checkFields(
    t,
    [delimited, fixed(280)].map((properties) => ["hexBinary", properties]),
    hex,
    40,
  );
});

t.test("calendars", async (t) => {
  const dateTimes = joined(
    fc.constantFrom("2024-02-29", "2023-02-29", "0000-01-01", "0987-12-31", "12345-06-07", "1969-12-31"),
    fc.constantFrom("T00:00:00", "T23:59:59", "T24:00:00", "T09:08:07.5", "T09:08:07.000", "T09:08:07.1234"),
    fc.constantFrom("", "Z", "-05:30", "+15:00"),
  );
  const explicit = (calendarPattern) => ({ calendarPatternKind: "explicit", calendarPattern });
  const counted = (binaryCalendarRep) => ({ ...binary, binaryCalendarRep, binaryCalendarEpoch: "1970-01-01T00:00:00" });
  const fields = [
    explicit("EEE d MMM yyyy HH:mm:ss.SSS Z"),
    counted("binarySeconds"),
    counted("binaryMilliseconds"),
    { ...binary, ...fixed(7), ...explicit("yyyyMMddHHmmss"), binaryCalendarRep: "bcd" },
  ];
  // White space around a value keeps it from every short cut.
  const texts = fc.sample(dateTimes, { seed: 1, numRuns: 60 });
  for (const properties of fields) {
    const format = await formatOf(sequence({}, element("v", "dateTime", properties)));
    const outcomes = (frame) => Promise.all(texts.map((text) => outcome(format, frame + text)));
    const general = (await outcomes(" ")).map((result) => result.replace(/: " /, ': "'));
    t.strictSame(await outcomes(""), general, JSON.stringify(properties));
  }
});

t.test("the commonest fields of a calendar pattern have the digits of the lexical form", async (t) => {
  const properties = { calendarPatternKind: "explicit", calendarPattern: "uuuu-MM-dd'T'HH:mm:ss" };
  const format = await formatOf(sequence({}, element("v", "dateTime", properties)));
  const dates = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  const texts = fc.sample(dates, { seed: 1, numRuns: 300 }).map((date) => date.toISOString().slice(0, 19));
  t.strictSame(
    texts.map((v) => textOf(format, { v })),
    texts,
  );
});

t.test("strings", async (t) => {
  const unit = fc.constantFrom(
    "a",
    "Z",
    " ",
    "word",
    "x".repeat(70),
    ";",
    '"',
    "<",
    "&",
    "\n",
    "~",
    "]",
    "é",
    "€",
    "Ȼ",
    "Ａ",
    "😀",
  );
  const padded = { textPadKind: "padChar", textStringPadCharacter: "_", textStringJustification: "right" };
  const annotations = `<dfdl:defineEscapeScheme name="quotes"><dfdl:escapeScheme escapeKind="escapeBlock"
    escapeBlockStart='"' escapeBlockEnd='"' escapeEscapeCharacter='"' extraEscapedCharacters=""
    generateEscapeBlock="whenNeeded"/></dfdl:defineEscapeScheme>`;
  const encodings = ["UTF-8", "US-ASCII", "ISO-8859-1", "IBM037", "UTF-16BE", "UTF-16LE", "UTF-32LE", "Shift_JIS"];
  const fields = [
    ...encodings.map((encoding) => ({ encoding, terminator: ";" })),
    { terminator: ";", escapeSchemeRef: "quotes" },
    { ...fixed(12), ...padded },
    { ...fixed(12, "characters"), ...padded },
    { ...fixed(6), ...padded, truncateSpecifiedLengthString: "yes" },
  ].map((properties) => ["string", properties]);
  await checkFields(t, fields, fc.string({ unit, maxLength: 6 }), 60, { annotations });
});
