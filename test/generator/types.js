// The simple types of plans: the XSD type and the properties of each, and how to draw a value in its XSD form.
import { unitsOfDigits } from "./lengths.js";

const word = (random, letters) => Array.from({ length: random.between(1, 5) }, () => random.pick(letters)).join("");
const signed = (random, bound) => String(random.below(2 * bound) - bound);
const twoDigits = (number) => String(number).padStart(2, "0");
const hundredths = (random) => String(Number(signed(random, 9999)) / 100);

const LETTERS_BEYOND_ASCII = { "US-ASCII": "", "ISO-8859-1": "é", IBM037: "é" };
const lettersOf = (encoding) => [..."abcxyz", ...(LETTERS_BEYOND_ASCII[encoding] ?? "é€")];

export const wholeBytes = (bitLength = 4) => Math.ceil(bitLength / 8) * 8;

const binary = { representation: "binary", lengthKind: "implicit" };
const inBytes = (length) => ({ ...binary, lengthKind: "explicit", length });
const inBits = { alignmentUnits: "bits", lengthKind: "explicit" };

/** A text type has a `pattern` that matches its values, and takes any length kind. The others have their own length. */
export const TYPES = {
  string: {
    xsd: "string",
    pattern: "[a-zé€]+",
    value: (random, { encoding, marks = [] }) => word(random, [...lettersOf(encoding), ...marks]),
  },
  int: { xsd: "int", pattern: "-?[0-9]+", value: (random) => signed(random, 500) },
  decimal: {
    xsd: "decimal",
    pattern: "-?[0-9]+[.][0-9]{2}",
    properties: () => ({ textNumberPattern: "0.00" }),
    value: hundredths,
  },
  boolean: { xsd: "boolean", pattern: "yes|nay", value: (random) => random.pick(["true", "false"]) },
  date: {
    xsd: "date",
    pattern: "[0-9]{8}",
    value: (random) => `${random.between(1900, 2100)}-${twoDigits(random.between(1, 12))}-${random.between(10, 28)}`,
  },
  zoned: {
    xsd: "int",
    properties: () => ({
      textNumberRep: "zoned",
      textNumberPattern: "000+",
      lengthKind: "explicit",
      lengthUnits: "characters",
      length: 3,
    }),
    value: (random) => `${random.pick(["", "-"])}${random.between(100, 999)}`,
  },
  digit: {
    xsd: "int",
    properties: () => ({ lengthKind: "explicit", lengthUnits: "characters", length: 1 }),
  },
  size: {
    xsd: "int",
    properties: (term, encoding) => ({
      textNumberPattern: "00000",
      lengthKind: "explicit",
      lengthUnits: unitsOfDigits(encoding),
      length: 5,
    }),
  },
  bits: {
    xsd: "unsignedInt",
    properties: ({ bitLength = 4 }) => ({ ...binary, ...inBits, lengthUnits: "bits", length: bitLength }),
    value: (random, { bitLength = 4 }) => String(random.below(2 ** bitLength)),
  },
  short: { xsd: "short", properties: () => binary, value: (random) => signed(random, 2 ** 15) },
  long: { xsd: "long", properties: () => binary, value: (random) => String(BigInt(signed(random, 2 ** 20)) ** 3n) },
  double: { xsd: "double", properties: () => binary, value: hundredths },
  flag: { xsd: "boolean", properties: () => inBytes(1), value: (random) => random.pick(["true", "false"]) },
  hexBinary: {
    xsd: "hexBinary",
    properties: () => inBytes(2),
    value: (random) => random.between(0x1000, 0xffff).toString(16).toUpperCase(),
  },
  packed: {
    xsd: "int",
    properties: () => ({ ...inBytes(3), binaryNumberRep: "packed" }),
    value: (random) => signed(random, 99999),
  },
  bcd: {
    xsd: "unsignedInt",
    properties: () => ({ ...inBytes(2), binaryNumberRep: "bcd" }),
    value: (random) => String(random.below(10000)),
  },
  ascii7: {
    xsd: "string",
    properties: ({ endsWithinByte }) => ({
      ...inBits,
      encoding: "X-DFDL-US-ASCII-7-BIT-PACKED",
      lengthUnits: "characters",
      length: endsWithinByte ? 3 : 8,
    }),
    value: (random, { endsWithinByte }) => random.letters(endsWithinByte ? 3 : 8).toLowerCase(),
  },
};
