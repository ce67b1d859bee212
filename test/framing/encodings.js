// §11, Appendix D, and the byte order marks of GFD.207 §11.1
import { choice, complex, element, root, sequence } from "../support/schemas.js";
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
  lsbFirst,
  many,
  optional,
  padded,
  parses,
  string,
  type,
  unparses,
} from "./cases.js";

const strict = (encoding) => `encoding="${encoding}" encodingErrorPolicy="error"`;
const lax = (encoding) => `encoding="${encoding}" encodingErrorPolicy="replace"`;
const whole = (attributes) => string("r", `${delimited} ${attributes}`);
const variable = 'utf16Width="variable"';
const tail = string("t", length(1));
const packed7 = `encoding="X-DFDL-US-ASCII-7-BIT-PACKED" ${lsbFirst} alignmentUnits="bits"`;
const inEncoding = (encoding, ...terms) =>
  complex("r", `encoding="${encoding}"`, sequence(`encoding="${encoding}" separator=","`, ...terms));
const inUtf16 = (...terms) => complex("r", 'encoding="UTF-16"', sequence(...terms));
const letter = (attributes = "") => string("s", `${length(2)} encoding="UTF-16" ${attributes}`);
const short = element("n", "short", binary);

export default [
  ...["\xFF", "\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"].map((bytes) => [
    "UTF-8 is strict",
    whole(strict("utf-8")),
    badData(`a${bytes}`, /not valid UTF-8/),
  ]),
  [
    "ASCII has seven bits",
    string("r", `${length(2)} ${strict("ASCII")}`),
    badData("a\x80", /not valid/),
    badInfoset("aé", /cannot be written/),
  ],
  [
    "a number that cannot be decoded",
    element("r", "int", `${delimited} ${strict("UTF-8")}`),
    badData("1\xFF", /not valid/),
  ],
  [
    "a decoding error backtracks",
    complex(
      "r",
      "",
      choice("", string("a", `${delimited} ${strict("UTF-8")}`), string("b", `${delimited} encoding="ISO-8859-1"`)),
    ),
    both("\xE9", { b: "é" }),
  ],
  [
    "a decoding error in a pattern's match",
    complex("r", `lengthKind="pattern" lengthPattern=".*" ${strict("UTF-8")}`, sequence("", tail)),
    badData("a\xFFb", /not valid UTF-8/),
  ],
  [
    "a decoding error in an assert's match",
    element("r", "hexBinary", `${length(2)} ${strict("UTF-8")}`, '<dfdl:assert testKind="pattern" testPattern="a."/>'),
    badData("a\xFF", /not valid UTF-8/),
    parses("ab", hex("6162")),
  ],
  [
    "bad bytes after a match are no error",
    root(
      string("a", `lengthKind="pattern" lengthPattern="a+" ${strict("UTF-8")}`),
      element("b", "hexBinary", length(1)),
    ),
    both("aa\xFF", { a: "aa", b: hex("FF") }),
  ],
  [
    "replacement does not hide a delimiter",
    commas(string("a", `${delimited} ${lax("UTF-8")}`), tail),
    parses("a\xE2\x82,z", { a: "a\ufffd", t: "z" }),
  ],
  [
    "a replacement is one character",
    root(string("a", `${length(2, "characters")} ${lax("UTF-8")}`), tail),
    parses("\xFFaz", { a: "\ufffda", t: "z" }),
  ],
  [
    "a pattern sees the replacement",
    root(string("a", `lengthKind="pattern" lengthPattern="[^z]*" ${lax("UTF-8")}`), tail),
    parses("\xFF\xC3\xA9z", { a: "\ufffdé", t: "z" }),
  ],
  [
    "a fragment in a length of bytes is fill",
    root(string("a", `${length(3)} ${strict("UTF-16BE")}`), tail),
    both(hex("0061 5F 7A"), { a: "a", t: "z" }),
  ],
  [
    "it is fill after padding too",
    string("r", `${length(5)} ${strict("UTF-16BE")} ${padded(".")}`),
    both(hex("0061 002E 5F"), "a"),
  ],
  [
    "as in Daffodil, it is replaced under replace",
    string("r", `${length(3)} ${lax("UTF-8")}`),
    parses("a\xE2\x82", "a\ufffd"),
  ],
  ["one substitute for each character", whole(lax("IBM037")), unparses("A😀€", hex("C1 3F 3F"))],
  ["a lone surrogate cannot be UTF-8", whole(strict("UTF-8")), badInfoset("\ud800", /cannot be written/)],
  [
    "fixed UTF-16 counts surrogates",
    root(string("a", `${length(3, "characters")} ${strict("UTF-16BE")}`), tail),
    both(hex("D83D DE00 DC00 7A"), { a: "😀\udc00", t: "z" }),
  ],
  [
    "variable UTF-16 counts pairs",
    root(string("a", `${length(2, "characters")} ${strict("UTF-16LE")} ${variable}`), tail),
    both(hex("3DD8 00DE 6100 7A"), { a: "😀a", t: "z" }),
    badData(hex("00DE 6100 7A"), /not valid/),
    badInfoset({ a: "\udc00a", t: "z" }, /cannot be written/),
  ],
  [
    "variable UTF-16 replaces a lone surrogate",
    whole(`${lax("UTF-16BE")} ${variable}`),
    parses(hex("D83D 0061"), "\ufffda"),
    unparses("\ud83d", hex("FFFD")),
  ],
  [
    "variable UTF-16 truncates between characters",
    string("r", `${length(1, "characters")} ${strict("UTF-16BE")} ${variable} truncateSpecifiedLengthString="yes"`),
    unparses("😀a", hex("D83D DE00")),
  ],
  [
    "variable UTF-16 under a pattern",
    root(string("a", `lengthKind="pattern" lengthPattern="." ${strict("UTF-16BE")} ${variable}`), tail),
    both(hex("D83D DE00 7A"), { a: "😀", t: "z" }),
  ],
  [
    "UTF-32",
    string("r", `${length(1, "characters")} ${strict("UTF-32LE")}`),
    both(hex("00F60100"), "😀"),
    badData(hex("00001100"), /not valid/),
  ],
  ...Object.entries({
    500: "C1",
    1047: "C1",
    1140: "C1",
    1200: "0041",
    1202: "4100",
    1252: "41",
    367: "41",
    1232: "00000041",
    437: "41",
    923: "41",
  }).map(([ccsid, bytes]) => [`CCSID ${ccsid}`, whole(strict(ccsid)), both(hex(bytes), "A")]),
  ["no unknown encoding", whole('encoding="klingon"'), badSchema(/klingon/)],
  [
    "an encoding from the data",
    commas(string("e", delimited), string("a", `${length(1, "characters")} encoding="{ ../e }"`)),
    both("utf-16le,a\0", { e: "utf-16le", a: "a" }),
    both("UTF-8,\xC3\xA9", { e: "UTF-8", a: "é" }),
    badData("x,a", /"x"/, "SchemaDefinitionError"),
  ],
  [
    "packed text after bits, with delimiters",
    root(bits("n", 3, lsbFirst), string("a", `${delimited} ${packed7} terminator="%DEL;"`), bits("m", 1, lsbFirst)),
    both(hex("0F0A 87FF"), { n: 7, a: "ABC", m: 1 }),
  ],
  [
    "packed text under a pattern",
    root(
      bits("n", 3, lsbFirst),
      string("a", `lengthKind="pattern" lengthPattern="[A-Z]+" ${packed7}`),
      bits("m", 8, lsbFirst),
    ),
    both(hex("0F0A 87FF"), { n: 7, a: "ABC", m: 255 }),
  ],
  [
    "a mark of UTF-8",
    whole('encoding="UTF-8"'),
    parses(hex("EFBBBF 61"), "a"),
    parses(hex("EFBBBF"), ""),
    both(hex("EFBB80"), "\ufec0"),
    parses(hex("EFBBBF EFBBBF"), "\ufeff"),
  ],
  [
    "a mark is outside the root's length",
    string("r", `${length(1)} encoding="UTF-8" initiator="("`),
    parses(hex("EFBBBF 28 61"), "a"),
  ],
  [
    "a mark of UTF-16",
    inEncoding(
      "UTF-16",
      string("a", `${delimited} encoding="UTF-16"`),
      string("b", `${delimited} encoding="UTF-16BE"`),
    ),
    parses(hex("FFFE 6100 2C00 0062"), { a: "a", b: "b" }),
    parses(hex("FEFF 0061 002C 0062"), { a: "a", b: "b" }),
  ],
  [
    "a mark of UTF-32",
    whole('encoding="UTF-32"'),
    parses(hex("FFFE0000 61000000"), "a"),
    parses(hex("0000FEFF 00000061"), "a"),
    both(hex("00000061"), "a"),
  ],
  ["a mark leaves binary numbers alone", inUtf16(letter(), short), parses(hex("FFFE 6100 0001"), { s: "a", n: 1 })],
  [
    "binary numbers that look like a mark",
    inUtf16(element("n", "short", `${binary} ${many}`)),
    both(hex("FFFE 0007 0009"), { n: [-2, 7, 9] }),
  ],
  [
    "bytes that look like a mark of UTF-8",
    element("r", "hexBinary", `${length(4)} encoding="UTF-8"`),
    both(hex("EFBBBF 00"), hex("EFBBBF 00")),
  ],
  [
    "no mark before a number that follows nothing",
    inUtf16(string("c", "inputValueCalc=\"{ 'c' }\""), sequence(), string("e", length(0)), short),
    parses(hex("FEFF"), { c: "c", e: "", n: -257 }),
  ],
  [
    "no mark where the text is optional",
    inUtf16(letter(`${optional} initiator="("`), short),
    parses(hex("FFFE"), { n: -2 }),
  ],
  [
    "no mark where one branch is binary",
    inUtf16(choice(letter('initiator="("'), short)),
    parses(hex("FFFE"), { n: -2 }),
  ],
  ["no mark in skipped bytes", inUtf16(letter('leadingSkip="2"')), parses(hex("FFFE 0061"), { s: "a" })],
  [
    "no mark in a binary length prefix",
    inUtf16(string("s", 'lengthKind="prefixed" prefixLengthType="size" prefixIncludesPrefixLength="no"')) +
      type("size", "unsignedShort", `${binary} lengthKind="implicit"`),
    parses(hex(`FEFF ${"61".repeat(0xfeff)}`), { s: "a".repeat(0xfeff) }),
  ],
  [
    "a mark before the initiator of a number",
    inUtf16(element("n", "short", `${binary} initiator="(" encoding="UTF-16"`)),
    parses(hex("FFFE 2800 0001"), { n: 1 }),
  ],
  ["no mark where the name has the byte order", whole('encoding="UTF-16LE"'), both(hex("FFFE 6100"), "\ufeffa")],
  [
    "a mark that an initiator stands for is left to it",
    whole('encoding="UTF-16" initiator="%#xFEFF;"'),
    both(hex("FEFF 0061"), "a"),
  ],
  [
    "so it is in raw bytes",
    whole('encoding="UTF-8" initiator="%#rEF;%#rBB;%#rBF; %ES;"'),
    both(hex("EFBBBF 61"), "a"),
    parses("a", "a"),
  ],
  [
    "a raw pad byte is not decoded",
    string("r", `${length(4)} ${padded("%#rFF;")} ${strict("UTF-8")}`),
    both(hex("C3A9 FFFF"), "é"),
  ],
  [
    "half a pair in a length of bytes is fill",
    string("r", `${length(4)} ${strict("UTF-16BE")} ${variable}`),
    parses(hex("0061 D83D"), "a"),
  ],
  [
    "six-bit text has no lower case",
    string("r", `${length(4, "characters")} ${strict("X-DFDL-US-ASCII-6-BIT-PACKED")} ${lsbFirst}`),
    both(hex("B13CD3"), "1234"),
    badInfoset("abcd", /cannot be written/),
  ],
];
