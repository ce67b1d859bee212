// The length kinds, and alignment.
import { BINARY, complex, digits, element, integer, joined, noise, padded } from "./row.js";
import { row, sequence, several, simpleType, sized, word, words } from "./row.js";

const pattern = (expression) => `lengthKind="pattern" lengthPattern="${expression}"`;
const LATIN = `${BINARY} encoding="ISO-8859-1"`;
const counted = (width, bytes) => joined(integer(width, bytes.length), bytes);
const zeros = (length) => Buffer.alloc(length);
const withoutMarkers = (bytes) => bytes.map((byte) => byte % 255);

export const lengths = [
  row("hex-chunks", {
    format: BINARY,
    content: sequence(
      element("length", "unsignedInt", "outputValueCalc=\"{ dfdl:valueLength(../bytes, 'bytes') }\""),
      element("kind", "string", sized(4)),
      element("bytes", "hexBinary", sized("{ ../length }")),
      element("check", "hexBinary", sized(4)),
    ),
    record(random) {
      const length = random.between(1000, 8000);
      return joined(integer(32, length), random.letters(4), noise(random, length + 4));
    },
    size: 1e6,
  }),
  row("hex-by-pattern", {
    format: LATIN,
    content: sequence(
      element("scan", "hexBinary", pattern("[\\x00-\\xFF]*?(?=\\xFF[\\x01-\\xFE])")),
      element("marker", "hexBinary", sized(2)),
    ),
    record: (random) => joined(withoutMarkers(noise(random, random.between(2e4, 6e4))), Uint8Array.of(0xff, 0xd9)),
    size: 1e6,
  }),
  row("hex-delimited", {
    format: LATIN,
    content: sequence(element("frame", "hexBinary", 'lengthKind="delimited" terminator="%#rFF;"')),
    record: (random) => joined(withoutMarkers(noise(random, random.between(10, 90))), Uint8Array.of(0xff)),
    size: 2e5,
  }),
  row("text-by-pattern", {
    format: 'lengthKind="implicit" textNumberPattern="0"',
    content: sequence(
      element("code", "string", pattern("[A-Z]{2,5}")),
      element("number", "int", pattern("[0-9]+")),
      element("note", "string", `${pattern("[^;]*")} terminator=";"`),
    ),
    record: (random) => `${random.letters(random.between(2, 5))}${digits(random, 5)}${words(random, 3)};`,
  }),
  row("prefixed", {
    format: `${BINARY} prefixIncludesPrefixLength="no"`,
    globals:
      simpleType("binaryLength", "xs:unsignedShort") +
      simpleType("textLength", "xs:unsignedInt", `representation="text" textNumberPattern="000" ${sized(3)}`),
    content: sequence(
      element("name", "string", 'lengthKind="prefixed" prefixLengthType="binaryLength"'),
      element("note", "string", 'lengthKind="prefixed" prefixLengthType="textLength"'),
    ),
    record(random) {
      const note = words(random, 4);
      return joined(counted(16, word(random)), padded(note.length, 3), note);
    },
  }),
  row("nested-lengths", {
    format: `${BINARY} prefixIncludesPrefixLength="no"`,
    globals: simpleType("size", "xs:unsignedByte"),
    content: sequence(
      complex(
        "outer",
        'lengthKind="prefixed" prefixLengthType="size"',
        sequence(
          element("tag", "unsignedShort"),
          complex(
            "inner",
            sized(12),
            sequence(element("id", "int"), element("rest", "string", 'lengthKind="delimited"')),
          ),
        ),
      ),
    ),
    record: (random) => counted(8, joined(noise(random, 6), random.letters(8))),
  }),
  row("aligned", {
    format: `${BINARY} fillByte="%#r00;"`,
    content: sequence(
      element("kind", "byte"),
      element("value", "int", 'alignment="4"'),
      element("flags", "short", 'leadingSkip="2" trailingSkip="4"'),
    ),
    record: (random) => joined(noise(random, 1), zeros(3), noise(random, 4), zeros(2), noise(random, 2), zeros(4)),
  }),
  row("delimiter-lists", {
    format: 'lengthKind="delimited" ignoreCase="yes" outputNewLine="%CR;%LF;"',
    content: sequence(
      'initiator="row%WSP*;[" separator="%WSP*;::%WSP*; ;" terminator="]%NL;"',
      ...several(3, (at) => element(`text${at}`, "string")),
    ),
    record: (random) =>
      `${random.pick(["row[", "ROW  ["])}${several(3, () => word(random)).join(random.pick(["::", " :: ", ";"]))}]\r\n`,
  }),
];
