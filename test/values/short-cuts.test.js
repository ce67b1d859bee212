// Each quick way of converting a value, against the platform's own or the general one.
import assert from "node:assert/strict";
import Decimal from "decimal.js";
import fc from "fast-check";
import t from "tap";
import { ByteOutput } from "../../dist/infoset/byte-output.js";
import { compile } from "../../dist/index.js";
import { Escapes } from "../../dist/infoset/escapes.js";
import { jsonFormOf, writeJsonValue } from "../../dist/infoset/json-values.js";
import { lexicalStyle } from "../../dist/infoset/value-kinds.js";
import { escapeText } from "../../dist/infoset/xml-text.js";
import * as arithmetic from "../../dist/runtime/functions/decimals.js";
import { canonicalCalendar } from "../../dist/values/calendars/xsd.js";
import { compareDecimals, readScaled, scaled } from "../../dist/values/decimal.js";
import { readUsualFloat } from "../../dist/values/floats/nearest.js";
import { Digits, findShortest } from "../../dist/values/floats/shortest.js";
import { fromLexical, toLexical } from "../../dist/values/lexical.js";
import { packedLayout, packedNumber } from "../../dist/values/numbers/index.js";
import { LogicalNumber } from "../../dist/values/numbers/logical.js";
import { readNibbles } from "../../dist/values/numbers/nibbles.js";
import { element, schemaOf } from "../support/schemas.js";

function holds(name, numRuns, ...property) {
  t.doesNotThrow(() => fc.assert(fc.property(...property), { seed: 15, numRuns }), name);
}

function written(write) {
  const output = new ByteOutput();
  write(output);
  return Buffer.from(output.take()).toString();
}

const oneOf = fc.constantFrom;
const json = (type, value) => written((output) => writeJsonValue(output, jsonFormOf(type, false), value));
const textOf = (characters, maxLength) => fc.string({ unit: oneOf(...characters), maxLength, size: "max" });
const exponents = (most) => fc.integer({ min: -most, max: most });
const numerals = (digits, most) =>
  fc.tuple(fc.bigInt(1n, 10n ** digits), exponents(most)).map(([units, power]) => `${units}e${power}`);
const nudges = oneOf(1, 1 + 2 ** -52, 1 - 2 ** -53, 1 + 2 ** -23, 1 - 2 ** -24, -1);
const doubles = fc
  .tuple(
    fc.oneof(
      fc.double({ noNaN: true }),
      numerals(17n, 25).map(Number),
      numerals(3n, 12).map(Number),
      exponents(130).map((power) => 2 ** power),
    ),
    nudges,
  )
  .map(([value, nudge]) => value * nudge);

holds(
  "the digits of a double",
  8000,
  doubles.filter((value) => Number.isFinite(value) && value !== 0),
  (value) => {
    assert.equal(json("double", value), String(value));
    const text = written((output) => output.float("double", value, lexicalStyle));
    assert.ok(text === "" || text === toLexical("double", value), text);
  },
);

const floats = doubles.map(Math.fround).filter((value) => Math.abs(value) > 2 ** -126 && Number.isFinite(value));
holds("the digits of a float", 8000, floats, (value) => {
  const shortest = [6, 7, 8, 9].map((count) => value.toPrecision(count)).find((text) => Math.fround(text) === value);
  assert.equal(Number(toLexical("float", value)), Number(shortest));
  assert.equal(json("float", value), toLexical("float", value));
});

t.test("usual floats and doubles take the short cuts", async (t) => {
  const digits = new Digits();
  t.ok(findShortest("double", 0.1 + 0.2, digits));
  t.same({ ...digits }, { high: 300000000, low: 4, magnitude: -1 });
  t.ok(findShortest("float", Math.fround(123.456), digits));
  t.same({ ...digits }, { high: 123456000, low: 0, magnitude: 2 });
  t.equal(readUsualFloat("double", "-3.0000000000000004E-1"), -(0.1 + 0.2));
  t.ok(Number.isNaN(readUsualFloat("double", "9007199254740993")), "but not one midway between two");
});

const numeralForm = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
holds("reading a double", 12_000, fc.oneof(doubles.map(String), numerals(19n, 330), textOf("0019.-+eE", 7)), (text) => {
  assert.equal(readScaled(text) !== undefined, numeralForm.test(text));
  const isValid = numeralForm.test(text) && Number.isFinite(Number(text));
  assert.equal(fromLexical("double", text), isValid ? Number(text) : undefined);
});

const edges = oneOf(0n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 10n ** 16n, 10n ** 18n, 2n ** 63n, 2n ** 64n);
const bigs = fc.oneof(
  fc.bigInt(-(2n ** 65n), 2n ** 65n),
  fc.tuple(edges, fc.bigInt(-2n, 2n), oneOf(1n, -1n)).map(([edge, step, sign]) => sign * edge + step),
  fc.tuple(fc.bigInt(0n, 10n ** 11n), fc.bigInt(-2n, 2n)).map(([high, step]) => high * 10n ** 8n + step),
);
holds("big integers, both ways", 4000, bigs, (value) => {
  assert.equal(json("integer", value), String(value));
  assert.equal(fromLexical("integer", String(value)), value);
  assert.equal(fromLexical("long", String(value)), BigInt.asIntN(64, value) === value ? value : undefined);
  assert.equal(fromLexical("unsignedInt", String(value)), value >= 0n && value < 2n ** 32n ? Number(value) : undefined);
});

const binary = 'representation="binary" lengthKind="explicit" length="{ $length }"';
const annotations = '<dfdl:defineVariable name="length" type="xs:int" external="true"/>';
const wideInteger = await compile({ text: schemaOf(element("n", "integer"), binary, { annotations }) });
holds("binary integers of any length", 200, fc.uint8Array({ minLength: 1, maxLength: 80, size: "max" }), (bytes) => {
  const options = { variables: { length: bytes.length } };
  const n = BigInt.asIntN(8 * bytes.length, BigInt(`0x${Buffer.from(bytes).toString("hex")}`));
  assert.deepEqual(wideInteger.parse(bytes, options), { n });
  assert.deepEqual([...wideInteger.unparse({ n }, options)], [...bytes]);
});

const repeats = oneOf(1, 1, 9, 1500);
holds("hexBinary, both ways", 600, textOf("09afAF3c".repeat(6) + "g:İ", 16), repeats, (part, count) => {
  const text = "a0".repeat(6 * (count - 1)) + part;
  const bytes = fromLexical("hexBinary", text);
  assert.equal(bytes && toLexical("hexBinary", bytes), /^([\da-f]{2})*$/i.test(text) ? text.toUpperCase() : undefined);
  if (bytes) assert.equal(json("hexBinary", bytes), `"${text.toUpperCase()}"`);
});

const xmlEscapes = new Escapes(escapeText);
const awkward = [...'ab<&>"\\\0\n\r\x7f\x85£é\u07ff\u0800\ud7ff😀\ue000\uf0ff\uffff', "\ud800", "\udfff"];
holds("escaping", 1500, textOf(awkward, 4), repeats, oneOf(0, 49, 50, 51, 8191), (part, count, lead) => {
  const text = "x".repeat(lead) + part.repeat(count * 2);
  assert.equal(
    written((output) => output.escaped(text, xmlEscapes)),
    escapeText(text),
  );
  assert.equal(json("string", text), JSON.stringify(text).replaceAll("\x7f", "\\u007f").replaceAll("\x85", "\\u0085"));
});

const Exact = Decimal.clone({ precision: 200 });
const plain = (number) => (number.isZero() ? "0" : number.toFixed());
const decimals = fc
  .tuple(fc.oneof(numerals(2n, 3), numerals(8n, 9), numerals(16n, 24)), oneOf(1, -1, 1, -1, 0))
  .map(([text, sign]) => plain(new Exact(text).times(sign)));
holds("decimal arithmetic", 2000, decimals, decimals, exponents(4), (a, b, places) => {
  const exact = new Exact(a);
  assert.equal(arithmetic.addDecimals(a, b), plain(exact.plus(b)));
  assert.equal(arithmetic.subtractDecimals(a, b), plain(exact.minus(b)));
  assert.equal(arithmetic.multiplyDecimals(a, b), plain(exact.times(b)));
  assert.equal(arithmetic.decimalToInteger(a), BigInt(plain(exact.trunc())));
  assert.equal(compareDecimals(a, b), exact.cmp(b));
  const modes = { floor: "FLOOR", ceiling: "CEIL", halfUp: "HALF_CEIL", halfEven: "HALF_EVEN" };
  for (const [direction, mode] of Object.entries(modes)) {
    const rounded = exact.toNearest(`1e${-places}`, Exact[`ROUND_${mode}`]);
    assert.equal(arithmetic.roundDecimal(a, places, direction), plain(rounded));
  }
  if (b === "0") return;
  const quotient = arithmetic.divideDecimals(a, b);
  assert.equal(quotient, plain(exact.div(b).toDecimalPlaces(new Exact(quotient).decimalPlaces())));
});

const packedSettings = fc.record({
  type: oneOf("decimal", "integer", "unsignedInt"),
  binaryNumberRep: oneOf("packed", "bcd", "ibm4690Packed"),
  binaryDecimalVirtualPoint: oneOf("0", "2", "7", "20", "-2"),
  binaryNumberCheckPolicy: oneOf("strict", "lax"),
});
const nibbles = fc
  .tuple(textOf("FFD0", 5), textOf("00123456789", 26), textOf("CDFA", 1))
  .map((parts) => parts.join(""))
  .map((text) => Buffer.from(text.length % 2 ? `0${text}` : text, "hex"));
holds("packed numbers, both ways", 6000, packedSettings, nibbles, (chosen, bytes) => {
  const settings = { ...chosen, decimalSigned: "yes", binaryPackedSignCodes: "C D F C" };
  const { type, binaryDecimalVirtualPoint } = settings;
  const converter = packedNumber(settings);
  const read = readNibbles(packedLayout(settings), bytes, 0, bytes.length);
  const exponent = type === "decimal" ? -binaryDecimalVirtualPoint : 0;
  const logical = new LogicalNumber(type, type !== "unsignedInt");
  const value = typeof read === "string" ? undefined : logical.fromScaled(scaled(read.negative, read.digits, exponent));
  assert.equal(converter.parse(bytes), value);
  const target = new Uint8Array(bytes.length);
  if (value === undefined || !converter.unparseAt(value, target, 0, target.length)) return;
  assert.deepEqual(target, converter.unparse(value, target.length));
});

const calendars = fc.tuple(
  oneOf("2024-02-29", "0001-12-31", "0000-01-01", "2023-02-29", "-0044-03-15", "10000-01-01"),
  oneOf("00:00:00", "23:59:59", "24:00:00", "12:60:00"),
  fc.oneof(
    oneOf(""),
    textOf("005", 12).map((digits) => `.${digits}`),
  ),
  oneOf("", "Z", "+00:00", "-00:00", "-05:30", "+14:00", "+14:01", "+01:60", "+0100"),
);
holds("reading a calendar", 3000, calendars, ([date, time, fraction, zone]) => {
  const texts = { date: date + zone, time: time + fraction + zone, dateTime: `${date}T${time}${fraction}${zone}` };
  // White space leads to the general reader.
  for (const [type, text] of Object.entries(texts)) {
    assert.equal(canonicalCalendar(type, text), canonicalCalendar(type, ` ${text}`));
  }
});
