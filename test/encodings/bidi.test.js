// GFD.207 §13.3. So that this file reads in one direction, A to F stand for Hebrew letters, and W to Z for Arabic ones.
// The visual orders and the shapes are those of ICU4J 78.3, from BidiTransform and ArabicShaping.
import fc from "fast-check";
import t from "tap";
import { VisualOrder } from "../../dist/runtime/bidi/ordering.js";
import { complex, element, sequence } from "../support/schemas.js";
import { bothWays, bytes, formatOf, hex, reads, writes } from "./formats.js";

const letters = { A: "\u05d0", B: "\u05d1", C: "\u05d2", D: "\u05d3", E: "\u{10900}", F: "\u{10901}" };
Object.assign(letters, { W: "\u0627", X: "\u0628", Y: "\u0644", Z: "\u0645" });
const spelt = (text) => text.replace(/[A-FW-Z]/g, (letter) => letters[letter]);
const utf8 = (text) => hex(Buffer.from(spelt(text)));

const plain = {
  encoding: "UTF-8",
  textBidi: "yes",
  textBidiOrdering: "visual",
  textBidiOrientation: "RTL",
  textBidiSymmetric: "yes",
  textBidiShaped: "no",
  textBidiNumeralShapes: "nominal",
};
const bidi = (type, attributes) => formatOf(element("r", type, attributes), plain);

t.test("ordering, orientation and symmetric swapping", async (t) => {
  for (const [textBidiOrientation, textBidiSymmetric, logical, visual] of [
    ["LTR", "yes", "to AB CD ok", "to DC BA ok"],
    ["RTL", "yes", "to AB CD ok", "ok DC BA to"],
    ["RTL", "yes", "AB [C] 204", "204 [C] BA"],
    ["RTL", "no", "AB [C] 204", "204 ]C[ BA"],
    ["LTR", "yes", "A<B", "B>A"],
    ["RTL", "yes", "ok!", "!ok"],
    ["RTL", "yes", "AB 4.5 kg", "kg 4.5 BA"],
    ["RTL", "yes", "XY 5%", "%5 YX"],
    ["RTL", "yes", "AB cafe\u0301", "cafe\u0301 BA"],
    ["LTR", "yes", "a EF 😀", "a FE 😀"],
    ["contextual_LTR", "yes", "AB ok CD!", "!DC ok BA"],
    ["contextual_RTL", "yes", "to AB ok!", "to BA ok!"],
    ["contextual_LTR", "yes", "1 2!", "1 2!"],
    ["contextual_RTL", "yes", "1 2!", "!2 1"],
    ["contextual_LTR", "yes", "to AB", "to BA"],
    ["contextual_RTL", "yes", "AB to", "to BA"],
  ])
    await bothWays(t, await bidi("string", { textBidiOrientation, textBidiSymmetric }), utf8(visual), spelt(logical));
  await bothWays(t, await bidi("string", { textBidiOrdering: "implicit" }), utf8("A(B)"), spelt("A(B)"));
});

t.test("visual text that is read is written back as it was", async (t) => {
  const words = fc.constantFrom(..."a bc A BC X YZ EF 1 23 \u0664 4.5 - % , ( ) !".split(" "), " ", " ");
  const texts = fc.array(words, { maxLength: 12 }).map((each) => spelt(each.join("")));
  for (const orientation of ["LTR", "RTL", "contextual_LTR", "contextual_RTL"]) {
    const order = new VisualOrder(orientation, true);
    const comesBack = (text) => {
      const [reading] = order.readings(order.toVisual(text));
      return order.toVisual(reading) === order.toVisual(text);
    };
    t.equal(fc.check(fc.property(texts, comesBack), { seed: 1, numRuns: 300 }).counterexample, null, orientation);
  }
});

t.test("shaping", async (t) => {
  const format = await bidi("string", { textBidiOrdering: "implicit", textBidiShaped: "yes" });
  for (const [logical, shaped] of [
    ["X XX XXX", "\ufe8f \ufe91\ufe90 \ufe91\ufe92\ufe90"],
    ["YW XYWX", "\ufefb \ufe91\ufefc\ufe8f"],
    ["X\u0651\u064eX\u064e", "\ufe91\ufe7d\ufe77\ufe90\ufe76"],
    ["X\u0640 X\u200cX X\u067eX", "\ufe91\u0640 \ufe8f\u200c\ufe8f \ufe91\u067e\ufe90"],
  ])
    await bothWays(t, format, utf8(shaped), spelt(logical));
  await bothWays(t, await bidi("string", { textBidiOrdering: "implicit" }), utf8("\ufe91X"), spelt("\ufe91X"));
  const mainframe = await bidi("string", { encoding: "IBM420", encodingErrorPolicy: "error", textBidiShaped: "yes" });
  await bothWays(t, mainframe, "bb b9 59 40 58 ba", spelt("YX XYWZ"));
});

t.test("numbers", async (t) => {
  const national = { textBidiNumeralShapes: "national", textNumberPattern: "0.0" };
  await bothWays(t, await bidi("decimal", national), utf8("\u0664.\u0665-"), "-4.5");
  await bothWays(t, await bidi("int", { textBidiOrientation: "LTR" }), utf8("-42"), -42);
  await reads(t, await bidi("int"), utf8("\u0664\u0662"), 42);
  await bothWays(t, await bidi("string", national), utf8("4 \u0664"), "\u0664 4");
  const zeros = { textPadKind: "padChar", textTrimKind: "padChar", textNumberPadCharacter: "%#x660;" };
  const sized = { lengthKind: "explicit", length: 2, lengthUnits: "characters", textNumberJustification: "right" };
  const padded = await bidi("int", { ...zeros, ...sized, textBidiNumeralShapes: "national" });
  await bothWays(t, padded, utf8("\u0660\u0660"), 0);
  t.throws(() => padded.parse(bytes(utf8("AB"))), { code: "INVALID_VALUE" });
});

t.test("calendars and booleans take the reading that is a value", async (t) => {
  const date = (calendarPattern, more) => bidi("date", { calendarPatternKind: "explicit", calendarPattern, ...more });
  await bothWays(t, await date("d MMM yyyy"), utf8("Jan 2024 15"), "2024-01-15");
  await bothWays(t, await date("MMM d yyyy"), utf8("Jan 15 2024"), "2024-01-15");
  const hebrew = await date(spelt("d 'AB' M yyyy"), { textBidiOrientation: "LTR", textBidiNumeralShapes: "national" });
  await bothWays(t, hebrew, utf8("15 2024 1 BA"), "2024-01-15");
  const reps = {
    textBooleanTrueRep: spelt("AB"),
    textBooleanFalseRep: spelt("CD"),
    lengthKind: "implicit",
    textBooleanJustification: "left",
    textBooleanPadCharacter: "%SP;",
  };
  await bothWays(
    t,
    await bidi("boolean", { ...reps, textPadKind: "padChar", textTrimKind: "padChar" }),
    utf8("BA"),
    true,
  );
});

t.test("delimiters, escapes, padding and nil values stay as the schema has them", async (t) => {
  const annotations = `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme escapeKind="escapeCharacter"
    escapeCharacter="/" escapeEscapeCharacter="/" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>`;
  const item = {
    maxOccurs: 3,
    initiator: spelt("CD("),
    escapeSchemeRef: "e",
    nillable: true,
    nilKind: "literalValue",
    nilValue: spelt("AD"),
  };
  const body = complex("r", "", sequence({ separator: "," }, element("a", "string", item)));
  const format = await formatOf(body, { ...plain, nilValueDelimiterPolicy: "both" }, { annotations });
  await bothWays(t, format, utf8("CD(B/,A,CD(AD"), { a: [spelt("A,B"), null] });

  const right = { textPadKind: "padChar", textTrimKind: "padChar", textStringJustification: "right" };
  const field = await bidi("string", {
    ...right,
    encoding: "IBM424",
    lengthKind: "explicit",
    length: 3,
    truncateSpecifiedLengthString: "yes",
  });
  await bothWays(t, field, "40 42 41", spelt("AB"));
  writes(t, field, spelt("ABCD"), "43 42 41");
});

t.test("the properties", async (t) => {
  const body = element("r", "string");
  const { textBidiOrdering, textBidiShaped, ...rest } = plain;
  await t.rejects(formatOf(body, rest), /textBidiOrdering is not defined/);
  await t.rejects(bidi("string", { textBidiOrientation: "up" }), /textBidiOrientation must be one of LTR, RTL/);
  await t.rejects(bidi("string", { textBidiShaped: "maybe" }), /textBidiShaped must be one of yes, no/);
  const otherwiseSpelt = { ...rest, textBidiTextOrdering: textBidiOrdering, textBidiTextShaped: textBidiShaped };
  await bothWays(t, await formatOf(body, otherwiseSpelt), utf8("BA"), spelt("AB"));
  const parseOnly = await formatOf(body, { ...rest, textBidiOrdering });
  await reads(t, parseOnly, utf8("BA"), spelt("AB"));
  t.throws(() => parseOnly.unparse({ r: "" }), /textBidiShaped is not defined/);
  await bothWays(t, await bidi("string", { textBidi: "no", textBidiOrientation: "up" }), utf8("AB"), spelt("AB"));
});
