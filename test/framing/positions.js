// §11.3, §11.4, §12.1: bit order, alignment and skips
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
  packed,
  parses,
  string,
} from "./cases.js";

const byte = (name, attributes = "") => element(name, "unsignedByte", `${binary} ${attributes}`);
const natural = (name, primitive) => element(name, primitive, `${binary} alignment="implicit"`);
const failing = '<dfdl:assert test="{ . eq 99 }"/>';
const inBits = 'alignmentUnits="bits"';

export default [
  [
    "a skip comes before the alignment",
    root(byte("a"), byte("b", 'leadingSkip="2" alignment="2" trailingSkip="1"'), byte("c")),
    both(hex("01 5F5F5F 02 5F 03"), { a: 1, b: 2, c: 3 }),
  ],
  [
    "each occurrence is aligned",
    root(byte("a", `alignment="3" ${many}`)),
    both(hex("01 5F5F 02 5F5F 03"), { a: [1, 2, 3] }),
  ],
  [
    "implicit alignment",
    root(byte("a"), natural("b", "short"), byte("c"), natural("d", "double")),
    both(hex("01 5F 0002 03 5F5F5F 3FF0000000000000"), { a: 1, b: 2, c: 3, d: 1 }),
  ],
  [
    "a complex element is aligned as its group",
    root(byte("a"), complex("c", 'alignment="implicit" initiator="("', sequence('alignment="2"', byte("b")))),
    both(hex("01 5F 28 5F 02"), { a: 1, c: { b: 2 } }),
  ],
  [
    "alignment counts from the start of the data",
    root(byte("a"), complex("c", length(2), sequence("", byte("b", 'alignment="2"')))),
    both(hex("01 5F 02"), { a: 1, c: { b: 2 } }),
  ],
  [
    "an alignment of 3 bits",
    root(
      bits("a", 1),
      bits("b", 4, 'alignment="3" fillByte="%#r00;"'),
      bits("c", 7, 'alignment="3" fillByte="%#r00;"'),
    ),
    both(hex("9E 05"), { a: 1, b: 15, c: 5 }),
  ],
  [
    "text aligns itself",
    root(bits("a", 3), string("b", `${length(1)} alignment="implicit" fillByte="%#r00;"`)),
    both(hex("A0 62"), { a: 5, b: "b" }),
  ],
  [
    "so do delimiters",
    root(bits("a", 3, 'terminator=";" fillByte="%#r00;"'), bits("b", 8)),
    both(hex("A0 3B 01"), { a: 5, b: 1 }),
  ],
  [
    "and separators",
    complex("r", "", sequence('separator="," fillByte="%#r00;"', bits("a", 3, many))),
    parses(hex("A0 2C 20"), { a: [5, 1] }),
  ],
  [
    "text cannot be given a lesser alignment",
    string("r", `${length(1)} alignment="4" ${inBits}`),
    badSchema(/multiple of/),
  ],
  [
    "a packed decimal is aligned to nibbles",
    element("r", "int", `${packed} ${length(1)} alignment="2" ${inBits}`),
    badSchema(/multiple of 4/),
  ],
  ["no alignment of zero", byte("r", 'alignment="0"'), badSchema(/alignment/)],
  [
    "no trailingSkip after unterminated content",
    string("r", `${delimited} trailingSkip="1"`),
    badSchema(/needs a terminator/),
  ],
  ["a skip needs its data", byte("r", 'trailingSkip="2"'), badData("ab", /trailing skip/)],
  [
    "a fill character is encoded",
    byte("r", 'leadingSkip="1" fillByte="%SP;" encoding="IBM037"'),
    both(hex("40 01"), 1),
  ],
  [
    "a fill character is one byte",
    byte("r", 'leadingSkip="1" fillByte="x" encoding="UTF-16"'),
    badInfoset(1, /single byte/, "SchemaDefinitionError"),
  ],
  [
    "a byte order from the data",
    commas(string("o", delimited), element("n", "short", `${binary} byteOrder="{ ../o }"`)),
    both("littleEndian,\x01\0", { o: "littleEndian", n: 1 }),
    badData("x,ab", /byteOrder/, "SchemaDefinitionError"),
  ],
  [
    "the bit order changes between bytes",
    root(bits("a", 3), bits("b", 5), bits("c", 3, lsbFirst), bits("d", 5, lsbFirst)),
    both(hex("22 11"), { a: 1, b: 2, c: 1, d: 2 }),
  ],
  [
    "a backtrack restores the bit order",
    root(
      bits("a", 4),
      choice(
        inBits,
        sequence(inBits, bits("b", 4), element("c", "unsignedByte", `${binary} ${lsbFirst}`, failing)),
        bits("d", 12),
      ),
    ),
    both(hex("1234"), { a: 1, d: 0x234 }),
  ],
  [
    "no big-endian with the least significant bit first",
    bits("r", 16, 'bitOrder="leastSignificantBitFirst"'),
    badSchema(/bitOrder/),
  ],
  [
    "unaligned floats and bytes",
    root(
      bits("a", 4),
      element("f", "float", `${binary} ${inBits}`),
      element("h", "hexBinary", `${length(1)} ${inBits}`),
      bits("b", 4),
    ),
    both(hex("1 3F800000 AB 2"), { a: 1, f: 1, h: hex("AB"), b: 2 }),
  ],
  [
    "branches that end at different bits",
    root(
      bits("k", 1),
      choice(
        `${inBits} choiceDispatchKey="{ xs:string(k) }"`,
        bits("a", 7, 'choiceBranchKey="0"'),
        bits("b", 3, 'choiceBranchKey="1"'),
      ),
      bits("c", 8),
    ),
    both(hex("01 02"), { k: 0, a: 1, c: 2 }),
    parses(hex("90 20"), { k: 1, b: 1, c: 2 }),
  ],
];
