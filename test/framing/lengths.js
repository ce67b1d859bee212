// §12.3, but for endOfParent
import { complex, element, root, sequence } from "../support/schemas.js";
import {
  badData,
  badInfoset,
  badSchema,
  binary,
  bits,
  both,
  commas,
  delimited,
  hex,
  length,
  packed,
  padded,
  parses,
  string,
  type,
  unparses,
} from "./cases.js";

const prefix = (name, includes = "no", units = "bytes") =>
  `lengthKind="prefixed" prefixLengthType="${name}" prefixIncludesPrefixLength="${includes}" lengthUnits="${units}"`;
const pattern = (source) => `lengthKind="pattern" lengthPattern="${source}"`;
const byte = type("byte", "unsignedByte", binary);
const digit = type("digit", "int", length(1));
const digits = type("digits", "int", prefix("digit"));
const utf8 = 'encoding="UTF-8"';
const tail = string("t", length(1));
const sized = (least, most) => `<xs:minLength value="${least}"/><xs:maxLength value="${most}"/>`;

export default [
  [
    "explicit: delimiters are not looked for",
    commas(string("a", length(3)), tail),
    both("a,b,c", { a: "a,b", t: "c" }),
  ],
  [
    "explicit: a computed length is used both ways",
    root(element("n", "int", length(1)), string("a", length("{ ../n }"))),
    both("2ab", { n: 2, a: "ab" }),
    unparses({ n: 3, a: "x" }, "3x__"),
    badInfoset({ n: 1, a: "xy" }, /length is 1/),
    badData("3ab", /./),
  ],
  [
    "explicit: characters of varying width",
    root(string("a", `${length(2, "characters")} ${utf8}`), tail),
    both(hex("E282AC F09F9880 7A"), { a: "€😀", t: "z" }),
  ],
  [
    "explicit: a complex element in characters",
    root(
      complex(
        "c",
        `${length(3, "characters")} ${utf8}`,
        sequence("", string("a", `${length(1, "characters")} ${utf8}`)),
      ),
      tail,
    ),
    both(hex("C3A9 5F 5F 7A"), { c: { a: "é" }, t: "z" }),
    parses(hex("C3A9 C3A9 C3A9 7A"), { c: { a: "é" }, t: "z" }),
  ],
  [
    "explicit: a complex element in bits",
    root(complex("c", length(5, "bits"), sequence('alignmentUnits="bits"', bits("a", 2))), bits("b", 3)),
    parses(hex("85"), { c: { a: 2 }, b: 5 }),
  ],
  [
    "explicit: children cannot pass their box",
    complex("r", length(2), sequence("", string("a", length(3)))),
    badData("abc", /./),
    badInfoset({ a: "abc" }, /length is 2/),
  ],
  [
    "explicit: a box ends delimited content",
    root(complex("c", length(2), sequence("", string("a", delimited))), tail),
    both("abc", { c: { a: "ab" }, t: "c" }),
  ],
  [
    "explicit: hexBinary is filled, and not trimmed",
    element("r", "hexBinary", length(2)),
    unparses(hex("01"), hex("015F")),
    parses(hex("015F"), hex("015F")),
  ],
  [
    "explicit: truncation keeps whole characters",
    string("r", `${length(4)} ${utf8} truncateSpecifiedLengthString="yes"`),
    unparses("ab€", "ab__"),
  ],
  ["explicit: too long for the type", element("r", "short", `${binary} ${length(3)}`), badSchema(/at most 16/)],
  [
    "explicit: computed, and too long for the type",
    root(element("n", "int", length(1)), element("a", "short", `${binary} ${length("{ ../n }")}`)),
    badData("3abc", /at most 16/),
    badInfoset({ n: 3, a: 1 }, /at most 16/),
  ],
  [
    "explicit: no binary in characters",
    element("r", "int", `${binary} ${length(2, "characters")}`),
    badSchema(/characters/),
  ],
  ["explicit: a float has its own length", element("r", "float", `${binary} ${length(8)}`), badSchema(/32 bits/)],
  [
    "explicit: a packed decimal has whole nibbles",
    element("r", "int", `${packed} ${length(10, "bits")}`),
    badSchema(/multiple of 4/),
  ],
  [
    "explicit: three nibbles",
    root(element("a", "int", `${packed} ${length(12, "bits")}`), bits("b", 4)),
    both(hex("12D7"), { a: -12, b: 7 }),
  ],
  [
    "implicit: from the facets",
    root(element("a", "#two"), tail) + type("two", "string", "", sized(2, 2)),
    both("abc", { a: "ab", t: "c" }),
  ],
  [
    "prefixed: the prefix must be valid",
    type("small", "int", length(1), '<xs:maxInclusive value="2"/>') +
      string("r", 'lengthKind="prefixed" prefixLengthType="small" prefixIncludesPrefixLength="no"'),
    both("2ab", "ab"),
    badData("3abc", /the prefix: the value "3" is greater than maxInclusive 2/),
  ],
  [
    "implicit: the facets must agree",
    element("r", "#two") + type("two", "string", "", sized(1, 2)),
    badSchema(/must be equal/),
  ],
  [
    "implicit: the longer of a boolean's forms",
    root(
      element(
        "a",
        "boolean",
        'textBooleanTrueRep="yes" textBooleanFalseRep="no" textPadKind="padChar" textTrimKind="padChar" textBooleanPadCharacter="." textBooleanJustification="left"',
      ),
      tail,
    ),
    both("no.z", { a: false, t: "z" }),
  ],
  ["implicit: not for a text number", element("r", "int"), badSchema(/no implicit length/)],
  ["implicit: not for a packed decimal", element("r", "int", packed), badSchema(/no implicit length/)],
  [
    "delimited: padded to minLength",
    commas(element("a", "#three", `${delimited} ${padded(".")}`), tail) + type("three", "string", "", sized(3, 9)),
    both("a..,z", { a: "a", t: "z" }),
  ],
  [
    "delimited: hexBinary is filled to minLength",
    element("r", "#two", `${delimited} encoding="ISO-8859-1"`) + type("two", "hexBinary", "", sized(2, 9)),
    unparses(hex("01"), hex("015F")),
  ],
  [
    "delimited: hexBinary before a raw byte",
    root(element("a", "hexBinary", `${delimited} terminator="%#rFF;"`), tail),
    both(hex("80FE FF 7A"), { a: hex("80FE"), t: "z" }),
  ],
  [
    "delimited: a packed decimal",
    commas(element("a", "int", `${delimited} ${packed}`), tail),
    both(hex("01234D 2C 7A"), { a: -1234, t: "z" }),
  ],
  ["delimited: no other binary number", element("r", "int", `${delimited} ${binary}`), badSchema(/packed decimal/)],
  [
    "prefixed: text",
    root(string("a", prefix("byte")), tail) + byte,
    both("\x02abz", { a: "ab", t: "z" }),
    both("\0z", { a: "", t: "z" }),
    badInfoset({ a: "x".repeat(256), t: "z" }, /does not fit/),
  ],
  [
    "prefixed: counts itself",
    string("r", prefix("byte", "yes")) + byte,
    both("\x03ab", "ab"),
    badData("\0", /negative/, "SchemaDefinitionError"),
  ],
  [
    "prefixed: lies within the delimiters",
    string("r", `${prefix("digit")} initiator="(" terminator=")"`) + digit,
    both("(2a))", "a)"),
    both("(0)", ""),
  ],
  [
    "prefixed: counts the padding",
    element("r", "#three", `${prefix("digit")} ${padded(".")}`) + digit + type("three", "string", "", sized(3, 9)),
    both("3a..", "a"),
  ],
  [
    "prefixed: an int takes its whole width",
    element("r", "int", `${binary} ${prefix("byte")}`) + byte,
    both(hex("04 00000102"), 258),
    parses(hex("01 FF"), -1),
    badData(hex("05 0000000001"), /at most 32/),
  ],
  [
    "prefixed: an integer takes the fewest bytes",
    element("r", "integer", `${binary} ${prefix("byte")}`) + byte,
    both(hex("02 0080"), 128n),
    both(hex("01 80"), -128n),
    both(hex("01 00"), 0n),
  ],
  ["prefixed: a packed decimal", element("r", "int", `${packed} ${prefix("byte")}`) + byte, both(hex("02 012C"), 12)],
  [
    "prefixed: a double",
    element("r", "double", `${binary} ${prefix("byte")}`) + byte,
    both(hex("08 3FF0000000000000"), 1),
    badData(hex("04 3F800000"), /64 bits/),
  ],
  [
    "prefixed: text is aligned after a prefix of bits",
    string("r", `${prefix("nibble")} fillByte="%#r00;"`) + type("nibble", "int", `${binary} ${length(4, "bits")}`),
    both(hex("10 61"), "a"),
  ],
  [
    "prefixed: in bits",
    root(element("a", "unsignedByte", `${binary} ${prefix("byte", "no", "bits")}`)) + byte,
    both(hex("08 05"), { a: 5 }),
    parses(hex("03 A0"), { a: 5 }),
  ],
  [
    "prefixed: a nil",
    root(string("a", `${prefix("digit")} nillable="true" nilKind="literalValue" nilValue="nil"`)) + digit,
    both("3nil", { a: null }),
  ],
  [
    "prefixed: a default",
    root(element("a", "int", `${prefix("digit")} default="7"`)) + digit,
    parses("0", { a: 7 }),
    unparses({}, "17"),
  ],
  [
    "prefixed: a complex element in characters",
    root(
      complex(
        "c",
        `${prefix("byte", "no", "characters")} ${utf8}`,
        sequence('separator=","', string("a", `${delimited} ${utf8}`), string("b", `${delimited} ${utf8}`)),
      ),
      tail,
    ) + byte,
    both(hex("03 C3A9 2C C3A8 7A"), { c: { a: "é", b: "è" }, t: "z" }),
  ],
  [
    "prefixed: UTF-16 characters, and the prefix's own",
    string("r", `${prefix("wide", "yes", "characters")} encoding="UTF-16LE"`) +
      type("wide", "int", `${length(1, "characters")} encoding="UTF-16LE"`),
    both(hex("3300 6100 6200"), "ab"),
  ],
  [
    "prefixed: nested",
    string("r", prefix("digits")) + digits + digit,
    both("210abcdefghij", "abcdefghij"),
    both("10", ""),
  ],
  [
    "prefixed: nested, on a complex element",
    complex("r", prefix("digits"), sequence("", string("a", delimited))) + digits + digit,
    both("12ab", { a: "ab" }),
  ],
  [
    "prefixed: nested, and binary",
    string("r", prefix("size")) + type("size", "unsignedShort", `${binary} ${prefix("byte")}`) + byte,
    both(hex("02 0001 61"), "a"),
    parses(hex("01 01 61"), "a"),
  ],
  [
    "prefixed: nested, the inner counting itself",
    string("r", prefix("size")) + type("size", "int", prefix("digit", "yes")) + digit,
    both("22ab", "ab"),
  ],
  [
    "prefixed: nested, the outer counting its content",
    string("r", prefix("digits", "yes")) + digits + digit,
    both("13ab", "ab"),
    both("19abcdefgh", "abcdefgh"),
    both("211abcdefghi", "abcdefghi"),
  ],
  [
    "prefixed: nested, binary, the outer counting its content",
    string("r", prefix("size", "yes")) + type("size", "unsignedShort", `${binary} ${prefix("byte")}`) + byte,
    both(hex("02 0003 61"), "a"),
  ],
  [
    "prefixed: no prefix of its own type",
    string("r", prefix("own")) + type("own", "int", prefix("own")),
    badSchema(/one deep/),
  ],
  ...[
    'lengthKind="delimited"',
    'lengthKind="endOfParent"',
    pattern("."),
    ...['initiator="x"', 'terminator="x"', 'alignment="2"', 'leadingSkip="1"', 'trailingSkip="1"'].map(
      (each) => `${length(1)} ${each}`,
    ),
  ].map((attributes) => [
    `prefixed: no prefix with ${attributes}`,
    string("r", prefix("bad")) + type("bad", "int", attributes),
    badSchema(/prefixLengthType/),
  ]),
  [
    "prefixed: the length of a prefix may be a constant expression",
    string("r", prefix("size")) + type("size", "int", length("{ 1 }")),
    both("2ab", "ab"),
  ],
  [
    "prefixed: no prefix but an integer",
    string("r", prefix("bad")) + type("bad", "decimal", length(1)),
    badSchema(/integer/),
  ],
  [
    "pattern: no match is no length",
    root(string("a", pattern("[a-y]+")), tail),
    both("abz", { a: "ab", t: "z" }),
    both("z", { a: "", t: "z" }),
  ],
  [
    "pattern: looks ahead",
    root(string("a", pattern(".*?(?=--)")), string("b", delimited)),
    both("a-b--c", { a: "a-b", b: "--c" }),
  ],
  [
    "pattern: wide characters",
    root(string("a", `${pattern("[^z]+")} ${utf8}`), tail),
    both(hex("F09F9880 C3A9 7A"), { a: "😀é", t: "z" }),
  ],
  [
    "pattern: a complex element hides delimiters",
    commas(complex("c", pattern("..."), sequence("", string("a", delimited))), tail),
    both("a,b,z", { c: { a: "a,b" }, t: "z" }),
  ],
  [
    "pattern: hexBinary",
    root(element("a", "hexBinary", `${pattern("[^z]*")} encoding="ISO-8859-1"`), tail),
    both(hex("00FF 7A"), { a: hex("00FF"), t: "z" }),
  ],
  [
    "prefixed: nested, in characters of varying width",
    string("r", `${prefix("size", "yes", "characters")} ${utf8}`) +
      type("size", "int", `${prefix("digit")} ${utf8}`) +
      digit,
    both("12\xC3\xA9", "é"),
  ],
];
