import assert from "node:assert/strict";
import fc from "fast-check";
import t from "tap";
import { LimitFault, ProcessingFault, SchemaFault } from "../../dist/diagnostics/faults.js";
import { compile } from "../../dist/index.js";
import { scaleBinaryDecimal } from "../../dist/values/decimal.js";
import * as numbers from "../../dist/values/numbers/index.js";
import { element, schemaOf } from "../support/schemas.js";

const defaults = {
  decimalSigned: "yes",
  textNumberCheckPolicy: "strict",
  textNumberRounding: "pattern",
  textStandardBase: "10",
  textStandardDecimalSeparator: ".",
  textStandardGroupingSeparator: ",",
  textStandardExponentRep: "E",
  textStandardInfinityRep: "Inf",
  textStandardNaNRep: "NaN",
  textStandardZeroRep: "",
  textZonedSignStyle: "asciiStandard",
  binaryDecimalVirtualPoint: "0",
  binaryPackedSignCodes: "C D F C",
  binaryNumberCheckPolicy: "strict",
};
const lax = { textNumberCheckPolicy: "lax", binaryNumberCheckPolicy: "lax" };
const explicit = (mode, increment = "0") => ({
  textNumberRounding: "explicit",
  textNumberRoundingMode: mode,
  textNumberRoundingIncrement: increment,
});

const standard = (type, textNumberPattern, more) =>
  numbers.standardNumber({ ...defaults, type, textNumberPattern, ...more });
const zoned = (type, textNumberPattern, more) =>
  numbers.zonedNumber({ ...defaults, type, textNumberPattern, ebcdic: false, ...more });
const packed = (type, binaryNumberRep, more) => numbers.packedNumber({ ...defaults, type, binaryNumberRep, ...more });
const bytes = (hex) => new Uint8Array(Buffer.from(hex, "hex"));

/** Checks both directions for each [value, representation]. */
function both(t, converter, ...rows) {
  for (const [value, data] of rows) {
    t.ok(Object.is(converter.parse(data), value), `${data} parses as ${value}`);
    t.strictSame(converter.unparse(value, typeof data === "string" ? undefined : data.length), data);
  }
}

function refuses(t, converter, ...rows) {
  for (const data of rows) t.equal(converter.parse(data), undefined, `${data} is refused`);
}

function fails(t, action, Fault, name = String(action)) {
  t.doesNotThrow(() => assert.throws(action, Fault), name);
}

function holds(t, name, ...property) {
  t.doesNotThrow(() => fc.assert(fc.property(...property), { seed: 240, numRuns: 400 }), name);
}

const units = fc.oneof(
  fc.bigInt(-9999n, 9999n),
  fc.bigInt(-(10n ** 16n), 10n ** 16n),
  fc.bigInt(-(10n ** 40n), 10n ** 40n),
);
const decimals = (scale) => units.map((each) => scaleBinaryDecimal(each, scale));

t.test("a pattern writes and reads", async (t) => {
  for (const [pattern, value, text] of [
    ["0", "-42", "-42"],
    ["0000.00", "7.5", "0007.50"],
    ["#.##", "0.5", "0.5"],
    ["#.00", "0.5", ".50"],
    [".##", "0", ".0"],
    ["0.", "8", "8."],
    ["#,##,##0", "987654321", "98,76,54,321"],
    ["£#,##0.00;[£#]", "-1234.5", "[£1,234.50]"],
    ["0;0-", "-3", "3-"],
    ["'#1 ''a'' '0' P'", "6", "#1 'a' 6 P"],
    ["0.0%", "0.256", "25.6%"],
    ["0‰", "0.256", "256‰"],
    ["0'%'", "25", "25%"],
    ["00V000", "-1.5", "-01500"],
    ["PPP00", "0.00047", "47"],
    ["#0PPP", "47000", "47"],
    ["*.<###0>", "7", "...<7>"],
    ["<*_###0>", "7", "<___7>"],
    ["<###0*_>", "7", "<7___>"],
    ["<###0>*_", "7", "<7>___"],
    ["*~###0;<*~0>", "-7", "<~7>"],
    ["###0*~;<0>*~", "-7", "<7>~"],
    ["*0###0", "0", "0000"],
    ["0.0#E+00", "4200", "4.2E+03"],
    ["00.#E0", "0.0042", "42E-4"],
    ["##0.###E0", "0.04207", "42.07E-3"],
    [".00E0", "42", ".42E2"],
    ["#E0", "123456789", "1.23456789E8"],
    ["0.00E0", "0", "0.00E0"],
    ["@@@", "0.05", "0.0500"],
    ["@@#E0", "700", "7.0E2"],
  ]) {
    both(t, standard("decimal", pattern), [value, text]);
  }
});

t.test("symbols stand in for those of the pattern", async (t) => {
  const symbols = {
    textStandardDecimalSeparator: ", ·",
    textStandardGroupingSeparator: "%SP;",
    textStandardZeroRep: "no%WSP+;sum -",
  };
  const converter = standard("double", "#,##0.0;(#)", symbols);
  both(t, converter, [1234.5, "1 234,5"], [0, "no sum"], [-Infinity, "(Inf)"], [NaN, "NaN"]);
  t.strictSame(
    ["2·5", "no\t sum", "-", "NO SUM"].map((text) => converter.parse(text)),
    [2.5, 0, 0, undefined],
  );
  t.equal(standard("int", "0", { ...symbols, ignoreCase: "yes" }).parse("NO SUM"), 0);
  both(t, standard("double", "0.0E0", { textStandardExponentRep: "" }), [150, "1.5+2"], [0.15, "1.5-1"]);
  both(t, standard("double", "0.0"), [-0, "-0.0"]);
  both(t, standard("float", "0.############"), [Math.fround(0.1), "0.1"]);
});

t.test("lax parsing takes what strict parsing refuses", async (t) => {
  for (const [pattern, text, value] of [
    ["0", " 12\t", "12"],
    ["0", "+12", "12"],
    ["0", "- 12", "-12"],
    ["0.00", "12", "12"],
    ["#,##0", "12,34", "1234"],
    ["#,##0", "1234,567", "1234567"],
    ["#,##0", "1 234", "1234"],
    ["$0;($0)", "12", "12"],
    ["$0;($0)", "-$12", "-12"],
    ["$0;($0)", "($12", "-12"],
    ["0 kg", "12kg", "12"],
  ]) {
    t.equal(standard("decimal", pattern, lax).parse(text), value, text);
    refuses(t, standard("decimal", pattern), text);
  }
  refuses(t, standard("decimal", "0", lax), "", "-", ".", "1,000", "1.2.3", "1E", "5-", "1 2", "0x10", "Inf");
  refuses(t, standard("decimal", "#,##0.0", lax), "1,2", "1,234,", "1.234,5");
  refuses(t, standard("decimal", "0V0", lax), "1.5");
  t.equal(standard("decimal", "0").parse("001.250e1"), "12.5", "the separator and exponent are always recognized");
});

t.test("a value that the type lacks is refused, never rounded", async (t) => {
  both(t, standard("byte", "0"), [-128, "-128"], [127, "127"]);
  both(t, standard("unsignedLong", "0"), [2n ** 64n - 1n, "18446744073709551615"], [5n, "5"]);
  refuses(t, standard("byte", "0"), "128", "-129", "1.5", "1E3", "1E999999999999");
  refuses(t, standard("unsignedLong", "0"), "-1", "18446744073709551616");
  refuses(t, standard("float", "0"), "1E39");
  refuses(t, standard("decimal", "0", { decimalSigned: "no" }), "-1");
  t.ok(Object.is(standard("int", "0").parse("-0"), 0));
  t.equal(standard("int", "0.#").parse("2.50E1"), 25);
  t.equal(standard("byte", "0").explain("128"), "128 is out of range for xs:byte (-128 to 127)");
  t.match(standard("int", "0.#").explain("1.5"), "fraction");
  fails(t, () => standard("decimal", "0", { decimalSigned: "no" }).unparse("-1"), ProcessingFault);
});

t.test("the count of digits is limited", async (t) => {
  fails(t, () => standard("decimal", "0").parse("1E999999999999"), LimitFault);
  fails(t, () => standard("decimal", "0").parse("1E-999999999999"), LimitFault);
  fails(t, () => standard("integer", "0").parse("12345", 4), LimitFault);
  fails(t, () => standard("integer", "0", { textStandardBase: "2" }).parse("10101", 4), LimitFault);
  fails(t, () => zoned("integer", "0+").parse("12345", 4), LimitFault);
  fails(t, () => packed("integer", "packed").parse(bytes("12345C"), 4), LimitFault);
  t.equal(standard("integer", "0").parse("1234", 4), 1234n);
});

t.test("rounding", async (t) => {
  for (const [mode, expected] of Object.entries({
    roundCeiling: "3 4 3 -2",
    roundFloor: "2 3 2 -3",
    roundDown: "2 3 2 -2",
    roundUp: "3 4 3 -3",
    roundHalfEven: "2 4 2 -2",
    roundHalfDown: "2 3 2 -2",
    roundHalfUp: "3 4 2 -3",
  })) {
    const converter = standard("decimal", "0", explicit(mode));
    t.equal(["2.5", "3.5", "2.01", "-2.5"].map((value) => converter.unparse(value)).join(" "), expected, mode);
  }
  for (const [pattern, value, text, more] of [
    ["#25", "1090", "1100"],
    ["0.05", "1.024", "1.00"],
    ["@@", "99.5", "100"],
    ["0.0E0", "9.96", "1.0E1"],
    ["##0.0E0", "999", "1.0E3"],
    ["0V0", "1.25", "12"],
    ["0.05", "1.024", "1.03", explicit("roundUp")],
    ["0.##", "1.3", "1.50", explicit("roundUp", "0.25")],
    ["0.0", "1.26", "1.3", explicit("roundHalfUp", "0.001")],
  ]) {
    t.equal(standard("decimal", pattern, more).unparse(value), text, `${value} as ${pattern}`);
  }
  fails(t, () => standard("decimal", "0.0", explicit("roundUnnecessary")).unparse("0.25"), ProcessingFault);
});

t.test("other bases", async (t) => {
  const base = (type, textStandardBase) => numbers.standardNumber({ type, textStandardBase });
  both(t, base("int", "2"), [5, "101"]);
  both(t, base("int", "8"), [64, "100"]);
  both(t, base("integer", "16"), [2n ** 80n - 1n, "f".repeat(20)]);
  refuses(t, base("byte", "16"), "", "80", "-1", "0x1", "g");
  fails(t, () => base("int", "16").unparse(-1), ProcessingFault);
  fails(t, () => base("decimal", "16"), SchemaFault);
});

t.test("the empty pattern stands for plain numbers, and rounds nothing", async (t) => {
  both(t, standard("decimal", ""), ["12.875", "12.875"], ["-40", "-40"], ["0.1234567891", "0.1234567891"]);
  both(t, standard("int", ""), [-1234567, "-1234567"], [0, "0"]);
  both(t, standard("double", ""), [1e21, "1" + "0".repeat(21)], [1.5e-9, "0.0000000015"]);
  refuses(t, standard("decimal", "", lax), "1,234");
  t.equal(standard("decimal", "", explicit("roundUp", "0.05")).unparse("1.26"), "1.30");
});

t.test("a schema with the empty pattern compiles, with a warning", async (t) => {
  const format = await compile(
    { text: schemaOf(element("price", "decimal", 'textNumberPattern=""')) },
    { allWarnings: true },
  );
  t.same(format.parse(Buffer.from("12.875")), { price: "12.875" });
  t.match(format.warnings, [{ message: /textNumberPattern cannot be empty/ }]);
});

t.test("the signs of a pattern match those that look like them, unless they are quoted", async (t) => {
  for (const policy of [{}, lax]) {
    for (const minus of "\u2212\u2010\u2012\u2013\u207b\u208b\u2796\ufe63\uff0d") {
      t.equal(standard("int", "0;0-", policy).parse(`25${minus}`), -25);
      t.equal(standard("int", "0", policy).parse(`${minus}25`), -25);
      t.equal(standard("double", "0.0E0", policy).parse(`1.5E${minus}2`), 0.015);
    }
    t.equal(standard("int", "0+;0-", policy).parse("25\uff0b"), 25);
    t.equal(standard("decimal", "0%", policy).parse("25\u066a"), "0.25");
    t.equal(standard("decimal", "0‰", policy).parse("25\u0609"), "0.025");
    refuses(t, standard("int", "0;0'-'", policy), "25\u2212");
    refuses(t, standard("int", "0;0-", policy), "25\u2014");
  }
});

t.test("illegal settings", async (t) => {
  for (const pattern of [";0", "0#", "0.#0", "0,", "0,,0", "'0", "0*", "*a0*b", "0 0", "@0", "@.#", "#,##0E0"]) {
    fails(t, () => standard("decimal", pattern), SchemaFault, pattern);
  }
  for (const pattern of ["0V#", "0V0V0", "0V0.0", "P0P", "P#0", "0PE0", "*x0V0"]) {
    fails(t, () => standard("decimal", pattern), SchemaFault, pattern);
  }
  for (const more of [
    { textStandardDecimalSeparator: undefined },
    { textStandardDecimalSeparator: "," },
    { textStandardGroupingSeparator: "ab" },
    { textStandardExponentRep: "%#r45;" },
    { textStandardInfinityRep: "" },
    { textStandardZeroRep: "NaN" },
    { textStandardZeroRep: "%WSP*;" },
    { textStandardZeroRep: "%NL;" },
    { textStandardBase: "3" },
    explicit("roundUp", "-1"),
  ]) {
    fails(t, () => standard("double", "#,##0.0", more), SchemaFault, JSON.stringify(more));
  }
  fails(t, () => standard("int", "0V0"), SchemaFault);
  const unneeded = { textStandardDecimalSeparator: undefined, textStandardNaNRep: undefined };
  t.equal(standard("int", "0", unneeded).parse("1"), 1);
});

t.test("zoned numbers", async (t) => {
  for (const [textZonedSignStyle, plus, minus] of [
    ["asciiStandard", "047", "04w"],
    ["asciiTranslatedEBCDIC", "04G", "04P"],
    ["asciiCARealiaModified", "047", "04'"],
    ["asciiTandemModified", "047", "04\x87"],
  ]) {
    both(t, zoned("int", "000+", { textZonedSignStyle }), [47, plus], [-47, minus]);
  }
  const ebcdic = zoned("decimal", "+00V00", { ebcdic: true, textZonedSignStyle: undefined });
  both(t, ebcdic, ["4.7", "{470"], ["-14.07", "J407"]);
  t.strictSame([ebcdic.parse("1407"), ebcdic.parse("£407")], ["14.07", "-14.07"]);
  refuses(t, ebcdic, "", "140P", "-140", "1.40", "1 40");
  t.equal(ebcdic.unparse("-0.001"), "{000");
  t.equal(ebcdic.unparse("9.995"), "A000");
  const overpunch = { positive: "äABCDEFGHI", negative: "üJKLMNOPQR" };
  both(t, zoned("int", "00+", { ebcdic: true, overpunch }), [-10, "1ü"]);

  both(t, zoned("unsignedInt", "000+", { ebcdic: true }), [47, "047"]);
  t.equal(zoned("unsignedInt", "000+", { ebcdic: true, ...lax }).parse(" 4G"), 47);
  refuses(t, zoned("unsignedInt", "000+", { ebcdic: true }), "04P");
  refuses(t, zoned("unsignedInt", "000", { ebcdic: true }), "04G");
  fails(t, () => zoned("decimal", "0", { decimalSigned: "no" }).unparse("-1"), ProcessingFault);
  for (const pattern of ["00", "+0+", "+0;0", "+0.0", "+@"])
    fails(t, () => zoned("int", pattern), SchemaFault, pattern);
  fails(t, () => zoned("unsignedInt", "0", lax), SchemaFault);
  fails(t, () => zoned("float", "0+"), SchemaFault);
});

t.test("packed numbers", async (t) => {
  const int = packed("int", "packed");
  both(t, int, [47, bytes("047C")], [-470, bytes("00470D")], [0, bytes("0C")]);
  both(t, packed("unsignedInt", "packed"), [47, bytes("047F")]);
  both(t, packed("int", "packed", { binaryPackedSignCodes: "A B F 0" }), [1, bytes("1A")], [0, bytes("00")]);
  both(t, packed("decimal", "packed", { binaryDecimalVirtualPoint: "4" }), ["-0.047", bytes("470D")]);
  both(t, packed("decimal", "bcd", { binaryDecimalVirtualPoint: "-2" }), ["47000", bytes("0470")]);
  const ibm4690 = packed("int", "ibm4690Packed");
  both(t, ibm4690, [470, bytes("F470")], [-470, bytes("D470")], [-47, bytes("FFFD47")], [47, bytes("47")]);
  t.equal(int.parseAt(bytes("FF047CFF"), 1, 3), 47);
  t.strictSame(
    ["1F", "1A", "1B"].map((hex) => packed("int", "packed", lax).parse(bytes(hex))),
    [1, 1, -1],
  );
  refuses(t, int, ...["", "1A", "1B", "11", "AC", "1A1C", "02147483648C"].map(bytes));
  refuses(t, packed("int", "packed", lax), bytes("10"));
  refuses(t, packed("unsignedInt", "packed"), bytes("1D"));
  refuses(t, ibm4690, ...["FF", "FD", "1F", "DD11"].map(bytes));
  t.equal(int.explain(bytes("1A")), "A is not a valid sign nibble");
  fails(t, () => int.unparse(1000, 2), ProcessingFault);
  fails(t, () => packed("decimal", "packed").unparse("0.5"), ProcessingFault);
  fails(t, () => packed("integer", "bcd").unparse(-1n), ProcessingFault);
  fails(t, () => packed("int", "bcd"), SchemaFault);
  fails(t, () => packed("int", "packed", { binaryPackedSignCodes: "D C F C" }), SchemaFault);
});

t.test("packed digits keep their leading zeros", async (t) => {
  for (const [binaryNumberRep, hex] of [
    ["packed", "007C"],
    ["ibm4690Packed", "F007"],
  ]) {
    const layout = numbers.packedLayout({ ...defaults, binaryNumberRep });
    t.equal(numbers.packedDigits(layout, bytes(hex)), "007");
    t.strictSame(numbers.digitsToPacked(layout, "007"), bytes(hex));
    t.equal(numbers.packedDigits(layout, bytes("D11D")), undefined);
  }
});

t.test("IBM hexadecimal floats", async (t) => {
  const float = numbers.ibm390Float({ type: "float" });
  const double = numbers.ibm390Float({ type: "double" });
  both(t, float, [16, bytes("42100000")], [-0.75, bytes("C0C00000")], [0, bytes("00000000")]);
  both(t, double, [0.1, bytes("401999999999999A")], [2 ** -260, bytes("0010000000000000")]);
  t.strictSame(float.unparse(Math.fround(0.1)), bytes("4019999A"));
  t.equal(float.parse(bytes("43001000")), 1, "a fraction need not be normalized");
  t.equal(double.parse(bytes("40FFFFFFFFFFFFFF")), 1);
  refuses(t, float, bytes("7F100000"), bytes("01100000"), bytes("4110"));
  for (const value of [NaN, Infinity, 1e76, 1e-300]) fails(t, () => double.unparse(value), ProcessingFault);
  holds(t, "doubles return", fc.double({ min: 1e-78, max: 7e75, noNaN: true }), (value) =>
    Object.is(double.parse(double.unparse(value)), value),
  );
});

t.test("what is written is read back", async (t) => {
  const returns = (converter) => (value) => Object.is(converter.parse(converter.unparse(value)), value);
  for (const pattern of ["0.###", "#,##0.000;(#)", "#0V000", "#E0", "*x#####0.0##%"]) {
    holds(t, pattern, decimals(3), returns(standard("decimal", pattern)));
  }
  holds(t, "integer", units, returns(standard("integer", "0")));
  holds(t, "double", fc.double(), returns(standard("double", "#E0")));
  holds(t, "float", fc.float(), returns(standard("float", "#E0")));
  holds(t, "zoned", decimals(2), returns(zoned("decimal", "000V00+", { ebcdic: true })));
  for (const rep of ["packed", "ibm4690Packed"]) {
    for (const scale of [-2, 0, 5, 30]) {
      holds(t, rep, decimals(scale), returns(packed("decimal", rep, { binaryDecimalVirtualPoint: String(scale) })));
    }
  }
});

t.test("the quick path agrees with the full one", async (t) => {
  const texts = fc.string({ unit: fc.constantFrom(..."0001579.-"), maxLength: 18 });
  for (const type of ["int", "unsignedLong", "decimal", "float", "double"]) {
    const converter = standard(type, "0.#", lax);
    // A leading blank means nothing to lax parsing, but keeps the text off the quick path.
    holds(t, type, texts, (text) => Object.is(converter.parse(text), converter.parse(" " + text)));
  }
});

t.test("a packed decimal has the same value at any length", async (t) => {
  const digits = fc.string({ unit: fc.constantFrom(..."000012599"), maxLength: 14 });
  const last = fc.constantFrom("0C", "7C", "0D", "7D", "5F", "0A", "3A", "31", "AC");
  const signed = fc.constantFrom("yes", "no");
  holds(t, "both agree", digits, last, fc.nat(4), signed, (text, end, point, decimalSigned) => {
    const settings = { binaryDecimalVirtualPoint: String(point), binaryPackedSignCodes: "C D F A", decimalSigned };
    const converter = packed("decimal", "packed", settings);
    const value = converter.parse(bytes(text.padStart(text.length + (text.length % 2), "0") + end));
    if (!/^\d[CDF]$/.test(end) || (end[1] === "D" && decimalSigned === "no")) {
      return value === converter.parse(bytes(text.padStart(40, "0") + end));
    }
    return value === scaleBinaryDecimal(BigInt(text + end[0]) * (end[1] === "D" ? -1n : 1n), point);
  });
});

t.test("the short cuts for writing agree with the general ways", async (t) => {
  const units = fc
    .integer({ min: 0, max: 17 })
    .chain((digits) => fc.bigInt(-(10n ** BigInt(digits)), 10n ** BigInt(digits)));
  const decimals = fc.tuple(units, fc.nat(4)).map(([whole, scale]) => scaleBinaryDecimal(whole, scale));
  const check = (...parts) => t.doesNotThrow(() => fc.assert(fc.property(...parts), { seed: 5, numRuns: 2000 }));

  let taken = 0;
  check(
    decimals,
    fc.nat(4),
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom("yes", "no"),
    fc.constantFrom("packed", "bcd", "ibm4690Packed"),
    (value, point, length, decimalSigned, rep) => {
      const settings = { binaryDecimalVirtualPoint: String(point), binaryPackedSignCodes: "C D F A", decimalSigned };
      const converter = packed("decimal", rep, settings);
      const fewest = new Uint8Array(converter.usualLength(value));
      if (converter.unparseAt(value, fewest, 0, fewest.length))
        assert.deepEqual([...fewest], [...converter.unparse(value)]);
      const target = new Uint8Array(length + 2);
      const isWritten = converter.unparseAt(value, target, 1, 1 + length);
      if (isWritten) taken++;
      assert.deepEqual([...target], [0, ...(isWritten ? converter.unparse(value, length) : new Uint8Array(length)), 0]);
    },
  );
  t.ok(taken > 200);

  // A suffix rules the short cut out.
  const patterns = ["0", "#0", "00000", "0.00", "000.0##", "0.##", "0.", "#.00"];
  const pairs = patterns.map((pattern) => [pattern, `${pattern}x`]);
  for (const [type, values] of [
    ["decimal", decimals],
    ["int", fc.integer()],
    ["double", fc.nat()],
  ]) {
    const converters = pairs.map((pair) => pair.map((pattern) => standard(type, pattern)));
    check(
      fc.constantFrom(...converters),
      values,
      ([bare, suffixed], value) => `${bare.unparse(value)}x` === suffixed.unparse(value),
    );
  }
});
