// In code page 939, A is C1, a comma 6B, 日 4562, 本 4566, 、 4344, and the ideographic space 4040. 0E and 0F are the shifts.
import fc from "fast-check";
import t from "tap";
import { charsetNamed } from "../../dist/encodings/index.js";
import { choice, complex, element, root, sequence, simpleType } from "../support/schemas.js";
import { bothWays, bytes, formatOf, hex, parseByteByByte, reads, writes } from "./formats.js";

const mixed = (body, defaults, options) => formatOf(body, { encoding: "IBM939", ...defaults }, options);
const text = (name, attributes) => element(name, "string", attributes);
const sized = (length, lengthUnits = "bytes") => ({ lengthKind: "explicit", length, lengthUnits });
const padded = (textStringPadCharacter, textStringJustification = "left") => ({
  textPadKind: "padChar",
  textTrimKind: "padChar",
  textStringPadCharacter,
  textStringJustification,
});
const list = (separator, attributes) =>
  complex("r", "", sequence({ separator }, text("a", { maxOccurs: "unbounded", ...attributes })));
const escapes = (settings) => ({
  annotations: `<dfdl:defineEscapeScheme name="e"><dfdl:escapeScheme extraEscapedCharacters="" ${settings}/></dfdl:defineEscapeScheme>`,
});
const byCharacter = escapes('escapeKind="escapeCharacter" escapeCharacter="＼" escapeEscapeCharacter="＼"');
const byBlock = escapes(
  'escapeKind="escapeBlock" escapeBlockStart="「「" escapeBlockEnd="」" escapeEscapeCharacter="」" generateEscapeBlock="whenNeeded"',
);

t.test("a byte of a double-byte character is no delimiter", async (t) => {
  await bothWays(t, await mixed(list(",")), "0e 456b 0f 6b c1 0e 4562 4566 0f", { a: ["業", "A日本"] });
});

t.test("a double-byte delimiter is found within a run, and written in its own", async (t) => {
  const format = await mixed(list("、"));
  await reads(t, format, "0e 4562 4344 4566 4344 0f c1", { a: ["日", "本", "A"] });
  await bothWays(t, format, "0e 4562 0f 0e 4344 0f c1", { a: ["日", "A"] });
  await bothWays(t, await mixed(text("r", { initiator: "日%#x672C;" })), "0e 4562 4566 0f c1", "A");
  await t.rejects(mixed(text("r", { terminator: "%#r0F;" })), /holds a shift code of IBM939/);
});

t.test("lengths", async (t) => {
  const two = (attributes) => root(text("a", attributes), text("b"));
  await bothWays(t, await mixed(two(sized(5))), "c1 0e 4562 0f c2", { a: "A日", b: "B" });
  await bothWays(t, await mixed(two(sized(32, "bits"))), "0e 4562 0f c2", { a: "日", b: "B" });
  await reads(t, await mixed(two(sized(3))), "0e 4562 c2", { a: "日", b: "B" });
  for (const attributes of [sized(2, "characters"), { lengthKind: "pattern", lengthPattern: "A\\p{IsHan}" }]) {
    const format = await mixed(two(attributes));
    await bothWays(t, format, "c1 0e 4562 0f c2", { a: "A日", b: "B" });
    await reads(t, format, "c1 0e 4562 4566 0f", { a: "A日", b: "本" });
    await reads(t, format, "0e 0f c1 0e 4562 0f c2", { a: "A日", b: "B" });
  }
  const prefix = simpleType("n", "xs:unsignedByte", { representation: "binary", lengthKind: "implicit" });
  for (const [lengthUnits, length] of Object.entries({ bytes: "07", characters: "03" })) {
    const prefixed = { lengthKind: "prefixed", prefixLengthType: "n", prefixIncludesPrefixLength: "no", lengthUnits };
    await bothWays(t, await mixed(two(prefixed) + prefix), `${length} 0e 4562 4566 0f c1 c2`, { a: "日本A", b: "B" });
  }
  const rest = complex(
    "r",
    sized(3, "characters"),
    sequence(text("a", { lengthKind: "endOfParent", ...padded("%SP;") })),
  );
  await bothWays(t, await mixed(rest), "0e 4562 4566 0f 40", { a: "日本" });
});

t.test("valueLength counts shift codes among the bytes, and not among the characters", async (t) => {
  const lengthIn = (units) => element(units, "int", { inputValueCalc: `{ dfdl:valueLength(../a, '${units}') }` });
  const measured = root(text("a", { ...sized(8), ...padded("%SP;") }), lengthIn("bytes"), lengthIn("characters"));
  await reads(t, await mixed(measured), "0e 4562 4566 0f 40 40", { a: "日本", bytes: 6, characters: 2 });
  for (const [units, count] of Object.entries({ bytes: "f6", characters: "f2" })) {
    const length = element("n", "int", { ...sized(1), outputValueCalc: `{ dfdl:valueLength(../a, '${units}') }` });
    writes(t, await mixed(root(length, text("a"))), { a: "日本" }, `${count} 0e 4562 4566 0f`);
  }
});

t.test("padding", async (t) => {
  const field = (length, ...padding) => mixed(text("r", { ...length, ...padded(...padding), fillByte: "%#r40;" }));
  await bothWays(t, await field(sized(8), "%SP;"), "0e 4562 4040 0f 40 40", "日\u3000");
  await bothWays(t, await field(sized(8), "%#x3000;"), "0e 4562 4040 4040 0f", "日");
  await bothWays(t, await field(sized(7), "%#x3000;", "right"), "0e 4040 4040 0f c1", "A");
  await bothWays(t, await field(sized(10), "%#x3000;", "center"), "0e 4040 4040 4562 4040 0f", "日");
  await bothWays(t, await field(sized(3, "characters"), "%#x3000;"), "c1 0e 4040 4040 0f", "A");
  writes(t, await field(sized(4), "%#x3000;"), "A", "c1 40 40 40");
});

t.test("truncation keeps whole characters, and closes their run", async (t) => {
  const field = (length, side) =>
    mixed(text("r", { ...length, ...padded("%SP;", side), truncateSpecifiedLengthString: "yes" }));
  writes(t, await field(sized(6), "left"), "A日本", "c1 0e 4562 0f 40");
  writes(t, await field(sized(6), "right"), "日本A", "40 0e 4566 0f c1");
  writes(t, await field(sized(3), "left"), "日", "40 40 40");
  writes(t, await field(sized(2, "characters"), "right"), "A日日本", "0e 4562 4566 0f");
  const strict = await mixed(text("r", sized(5)));
  t.throws(() => strict.unparse({ r: "日本" }), /takes 6 bytes, but the length is 5/);
});

t.test("escapes", async (t) => {
  const format = await mixed(list(",", { escapeSchemeRef: "e" }), {}, byCharacter);
  await bothWays(t, format, "0e 4562 43e0 0f 6b 0e 43e0 43e0 456b 0f 6b c1", { a: ["日,＼業", "A"] });
});

t.test("nils", async (t) => {
  const nillable = (nilKind, nilValue, length) =>
    mixed(root(text("a", { nillable: true, nilKind, nilValue, ...length })));
  await bothWays(t, await nillable("literalValue", "日本"), "0e 4562 4566 0f", { a: null });
  await bothWays(t, await nillable("literalValue", "%#r0E;%#r0F;"), "0e 0f", { a: null });
  await bothWays(t, await nillable("literalCharacter", "日", sized(6)), "0e 4562 4562 0f", { a: null });
  await bothWays(t, await nillable("literalCharacter", "日", sized(2, "characters")), "0e 4562 4562 0f", { a: null });
  await bothWays(t, await nillable("literalCharacter", "%SP;", sized(4)), "0e 4040 0f", { a: "\u3000" });
});

t.test("bytes of binary content are no shift codes", async (t) => {
  const binary = complex("r", "", sequence({ separator: "," }, element("a", "hexBinary"), text("b")));
  await bothWays(t, await mixed(binary), "0e 6b c1", { a: bytes("0e"), b: "A" });
});

t.test("a run that only a failed branch saw does not go on", async (t) => {
  const asText = sequence(text("a", sized(1, "characters")), text("b", { initiator: "!" }));
  const asBytes = sequence(element("c", "hexBinary", sized(3)), text("d"));
  const format = await mixed(complex("r", "", choice(asText, asBytes)));
  await reads(t, format, "0e 4562 c1 c2", { c: bytes("0e4562"), d: "AB" });
});

t.test("a delimiter need not start at a byte", async (t) => {
  const nibble = (name) => element(name, "unsignedByte", { representation: "binary", ...sized(4, "bits") });
  const body = root(nibble("x"), sequence({ initiator: "業".repeat(20) }), nibble("y"));
  const format = await mixed(body, { "dfdlx:alignmentKind": "manual", alignmentUnits: "bits" });
  await bothWays(t, format, `1 0e ${"456b".repeat(20)} 0f 2`, { x: 1, y: 2 });
});

t.test("malformed text", async (t) => {
  const [replacing, strict] = [await mixed(list(",")), await mixed(list(","), { encodingErrorPolicy: "error" })];
  for (const [data, a] of Object.entries({
    "c1 0e 45 0f 6b c2": ["A\ufffd", "B"],
    "0e 4562 4140 4566 0f": ["日\ufffd本"],
    "0e 4562 45": ["日\ufffd"],
  })) {
    await reads(t, replacing, data, { a });
    t.throws(() => strict.parse(bytes(data)), { code: "INVALID_ENCODING" });
  }
  const warnings = [];
  const parser = replacing.createParser().on("warning", (warning) => warnings.push(warning));
  await parser.end(bytes("0e 4562 4140 0f")).toArray();
  t.match(warnings, [{ count: 2, byteOffset: 3 }]);
  await reads(t, await mixed(list("%NL;")), "0e 4562 15 c1", { a: ["日", "A"] });
});

t.test("an expression can choose the encoding", async (t) => {
  const format = await formatOf(root(text("e", { terminator: ";" }), text("a", { encoding: "{ ../e }" })));
  await bothWays(t, format, "39 33 33 3b 0e 8861 0f", { e: "933", a: "가" });
});

t.test("any text is parsed as its UTF-8 twin is, in any chunks, and what is written is read back", async (t) => {
  const ibm939 = charsetNamed("939");
  const sample = fc.string({
    unit: fc.constantFrom(..."AA ,,日業\u3000、、＼「「」\n"),
    minLength: 1,
    maxLength: 30,
    size: "max",
  });
  const outcome = async (parse) => {
    try {
      return JSON.stringify(await parse());
    } catch (error) {
      return error.code;
    }
  };
  const many = (attributes) => root(text("a", { maxOccurs: "unbounded", ...attributes }), text("b"));
  for (const [body, options] of [
    [list(", 、 %NL;")],
    [list("、%WSP*; 日業", padded("%#x3000;", "center"))],
    [list("、 ,", { escapeSchemeRef: "e" }), byCharacter],
    [list("、", { escapeSchemeRef: "e", ...padded("%SP;", "right") }), byBlock],
    [list("、", { nillable: true, nilKind: "literalValue", nilValue: "日 %ES;" })],
    [many({ ...sized(3, "characters"), ...padded("%#x3000;") })],
    [many({ lengthKind: "pattern", lengthPattern: "[^、]{1,4}", terminator: "、" })],
  ]) {
    const [format, twin] = [await mixed(body, {}, options), await formatOf(body, { encoding: "UTF-8" }, options)];
    const agrees = async (string) => {
      const data = ibm939.encode(string, true);
      const expected = await outcome(() => twin.parse(Buffer.from(string)).r);
      if ((await outcome(() => format.parse(data).r)) !== expected) return false;
      if ((await outcome(() => parseByteByByte(format, data))) !== expected) return false;
      if (!expected.startsWith("{")) return true;
      const infoset = { r: JSON.parse(expected) };
      const written = await outcome(() => {
        const output = format.unparse(infoset);
        return [ibm939.decode(output, 0, output.length, true), format.parse(output)];
      });
      return (
        written ===
        (await outcome(() => [String(Buffer.from(twin.unparse(infoset))), twin.parse(twin.unparse(infoset))]))
      );
    };
    const { counterexample } = await fc.check(fc.asyncProperty(sample, agrees), { seed: 1, numRuns: 40 });
    t.equal(counterexample, null, body);
  }
});

t.test("any bytes are parsed alike in any chunks", async (t) => {
  const data = fc.array(fc.constantFrom(0x0e, 0x0e, 0x0f, 0x15, 0x40, 0x43, 0x44, 0x45, 0x6b), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  const format = await mixed(list(", 、", padded("%SP;", "center")));
  const agrees = async (units) => {
    const whole = format.parse(bytes(hex(units))).r;
    return JSON.stringify(whole) === JSON.stringify(await parseByteByByte(format, units));
  };
  t.equal((await fc.check(fc.asyncProperty(data, agrees), { seed: 1, numRuns: 200 })).counterexample, null);
});
