// Numbers and booleans in binary representations.
import { Bits } from "../../support/bits.js";
import { BINARY, digits, element, integer, joined, noise, row, sequence, several, sized } from "./row.js";

const fields = (types, attributes = "") => sequence(...types.map((type) => element(type, type, attributes)));
const samples = (type) => sequence(element("sample", type, 'minOccurs="16" maxOccurs="16" occursCountKind="fixed"'));
const measurement = (random) => (random.below(2 ** 32) / 2 ** 31 - 1) * 10 ** random.between(-4, 8);

function ieee(random, ArrayType) {
  return Buffer.from(ArrayType.from(several(16, () => measurement(random))).buffer);
}

/** Daffodil misplaces the point of a packed decimal whose last digit is 0. */
const exact = (random, count) => digits(random, count - 1) + random.between(1, 9);
const packed = (random, count) => Buffer.from(exact(random, count) + random.pick("CCD"), "hex");
const PACKED = `${BINARY} binaryPackedSignCodes="C D F C" binaryNumberCheckPolicy="strict"`;
const WIDTHS = [1, 3, 5, 7, 11, 13, 2, 22];

const bitFields = (name, order, leastFirst) =>
  row(name, {
    format: `${BINARY} alignmentUnits="bits" ${order}`,
    content: sequence(...WIDTHS.map((width) => element(`bits${width}`, "unsignedInt", sized(width, "bits")))),
    record: (random) =>
      WIDTHS.reduce((bits, width) => bits.number(width, random.below(2 ** width)), new Bits({ leastFirst })).toBytes(),
    size: 5e4,
  });

export const binaryNumbers = [
  row("integers", {
    format: BINARY,
    content: fields(["byte", "unsignedByte", "short", "unsignedShort", "int", "unsignedInt"]),
    record: (random) => noise(random, 14),
  }),
  row("longs", {
    format: `${BINARY} byteOrder="littleEndian"`,
    content: fields(["long", "unsignedLong"]),
    record: (random) => noise(random, 16),
  }),
  row("big-integers", {
    format: BINARY,
    content: fields(["integer", "nonNegativeInteger"], sized(16)),
    record: (random) => noise(random, 32),
  }),
  row("binary-decimals", {
    format: `${BINARY} binaryDecimalVirtualPoint="2"`,
    content: sequence(element("price", "decimal", sized(4)), element("total", "decimal", sized(8))),
    record: (random) => joined(integer(32, random.between(-1e6, 1e7)), integer(64, digits(random, 13))),
  }),
  row("doubles", {
    format: `${BINARY} byteOrder="littleEndian"`,
    content: samples("double"),
    record: (random) => ieee(random, Float64Array),
    size: 4e5,
    canonical: Number,
  }),
  row("floats", {
    format: `${BINARY} byteOrder="littleEndian"`,
    content: samples("float"),
    record: (random) => ieee(random, Float32Array),
    size: 2e5,
    canonical: Math.fround,
  }),
  bitFields("bits-most-first", "", false),
  bitFields("bits-least-first", 'byteOrder="littleEndian" bitOrder="leastSignificantBitFirst"', true),
  row("packed", {
    format: `${PACKED} binaryNumberRep="packed" binaryDecimalVirtualPoint="2"`,
    content: sequence(
      element("count", "int", sized(3)),
      element("amount", "decimal", sized(6)),
      element("balance", "decimal", sized(10)),
    ),
    record: (random) => joined([5, 11, 19].map((count) => packed(random, count))),
  }),
  row("bcd-and-4690", {
    format: `${PACKED} binaryDecimalVirtualPoint="3"`,
    content: sequence(
      element("account", "unsignedLong", `${sized(6)} binaryNumberRep="bcd"`),
      element("weight", "decimal", `${sized(4)} binaryNumberRep="bcd" decimalSigned="no"`),
      element("change", "int", `${sized(3)} binaryNumberRep="ibm4690Packed"`),
    ),
    record: (random) =>
      Buffer.from(digits(random, 12) + exact(random, 8) + random.pick("DF") + digits(random, 5), "hex"),
  }),
  row("binary-booleans", {
    format: `${BINARY} binaryBooleanTrueRep="1" binaryBooleanFalseRep="0"`,
    content: sequence(element("wide", "boolean"), ...several(4, (at) => element(`flag${at}`, "boolean", sized(1)))),
    record: (random) => [0, 0, 0, ...several(5, () => random.below(2))],
    size: 5e4,
  }),
];
