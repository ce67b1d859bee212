// Arbitrary schemas, each with an arbitrary for its values. Elements named `len...` and `tag...` are computed.
import fc from "fast-check";
import { element } from "../support/schemas.js";
import { binary, bits, choice, complex, fixed, many, sequence, simpleType } from "./formats.js";

export const annotations = `
<dfdl:defineEscapeScheme name="slash"><dfdl:escapeScheme escapeKind="escapeCharacter" escapeCharacter="/"
  escapeEscapeCharacter="/" extraEscapedCharacters=""/></dfdl:defineEscapeScheme>
<dfdl:defineEscapeScheme name="quotes"><dfdl:escapeScheme escapeKind="escapeBlock" escapeBlockStart="'" escapeBlockEnd="'"
  escapeEscapeCharacter="'" extraEscapedCharacters="" generateEscapeBlock="whenNeeded"/></dfdl:defineEscapeScheme>`;

export const definitions = [
  simpleType("inBits", "unsignedInt", bits(19)),
  simpleType("inText", "int", { ...fixed(6), textNumberPattern: "000000" }),
  simpleType("tiny", "unsignedByte", binary),
  simpleType("nested", "int", { lengthKind: "prefixed", prefixLengthType: "tiny", textNumberPattern: "0" }),
].join("");

const words = (characters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength });
const bytes = fc.uint8Array({ minLength: 1, maxLength: 40 });
const prefixLengthType = fc.constantFrom("inBits", "inText", "nested");

// A term is a function of a name that is unique, and gives its schema text and an arbitrary for its members.
const member = (name, values) => values.map((value) => ({ [name]: value }));
const leaf = (type, properties, values) => (name) => ({
  xml: element(name, type, properties),
  values: member(name, values),
});
const merged = (terms) => fc.tuple(...terms.map(({ values }) => values)).map((parts) => Object.assign({}, ...parts));

function together(terms, name) {
  const made = terms.map((term, index) => term(`${name}${index}`));
  return { xml: made.map(({ xml }) => xml).join(""), values: merged(made) };
}

function integer(length, signed, alignment, byteOrder) {
  const range = 1n << BigInt(signed ? length - 1 : length);
  const values = fc.bigInt({ min: signed ? -range : 0n, max: range - 1n });
  const [type, cast] =
    length <= 32 ? [signed ? "int" : "unsignedInt", Number] : [signed ? "integer" : "nonNegativeInteger", BigInt];
  return leaf(type, { ...bits(length), alignment, byteOrder }, values.map(cast));
}

function leaves({ byteOrders, alignments }) {
  const padded = (textStringJustification) => ({
    textPadKind: "padChar",
    textTrimKind: "padChar",
    textStringJustification,
  });
  const justification = fc.constantFrom("left", "right", "center");
  return fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.integer({ min: 2, max: 80 }), fc.boolean(), alignments, byteOrders)
        .map((args) => integer(...args)),
    },
    byteOrders.map((byteOrder) => leaf("double", { ...binary, byteOrder }, fc.double({ noNaN: true }))),
    fc
      .tuple(justification, fc.constantFrom("bytes", "characters"))
      .map(([side, units]) => leaf("string", { ...fixed(12, units), ...padded(side) }, words("aé€", 1, 4))),
    fc
      .constantFrom("slash", "quotes")
      .map((escapeSchemeRef) => leaf("string", { terminator: ";", escapeSchemeRef }, words("a€;,/'", 1, 6))),
    prefixLengthType.map((type) =>
      leaf("hexBinary", { lengthKind: "prefixed", prefixLengthType: type, lengthUnits: "bytes" }, bytes),
    ),
    prefixLengthType.map((type) =>
      leaf("string", { lengthKind: "prefixed", prefixLengthType: type, lengthUnits: "characters" }, words("aé€", 1, 9)),
    ),
  );
}

/** A length of known width leaves a hole, and one in text a gap. */
function measured(inText, children) {
  return (name) => {
    const inner = together(children, name);
    const outputValueCalc = `{ dfdl:valueLength(../${name}, 'bits') }`;
    const form = inText ? { terminator: ":", textNumberPattern: "0" } : bits(21);
    const length = element(`len${name}`, "unsignedInt", { ...form, outputValueCalc });
    const box = complex(name, fixed(`{ ../len${name} }`, "bits"), sequence({}, inner.xml));
    return { xml: length + box, values: member(name, inner.values) };
  };
}

/** A field whose width in bits depends on a later string, so that nothing between them knows its place in a byte. */
function shifted(children) {
  return (name) => {
    const inner = together(children, name);
    const width = element(`len${name}`, "unsignedByte", {
      ...bits(4),
      outputValueCalc: `{ dfdl:valueLength(../${name}, 'bytes') + 1 }`,
    });
    const field = element(`${name}f`, "unsignedInt", bits(`{ ../len${name} }`));
    const later = leaf("string", { terminator: ";" }, words("ab", 1, 9))(name);
    const values = merged([{ values: member(`${name}f`, fc.nat(3)) }, inner, later]);
    return { xml: width + field + inner.xml + later.xml, values };
  };
}

function counted(children) {
  return (name) => {
    const inner = together(children, name);
    const count = element(`len${name}`, "unsignedByte", { ...bits(3), outputValueCalc: `{ fn:count(../${name}) }` });
    const array = complex(
      name,
      { ...many, occursCountKind: "expression", occursCount: `{ ../len${name} }` },
      sequence({}, inner.xml),
    );
    return { xml: count + array, values: member(name, fc.array(inner.values, { maxLength: 3 })) };
  };
}

function dispatched(first, second) {
  return (name) => {
    const branches = [first, second].map((children, key) => {
      const inner = together(children, `${name}b${key}`);
      return {
        xml: complex(`${name}b${key}`, { choiceBranchKey: key }, sequence({}, inner.xml)),
        values: member(`${name}b${key}`, inner.values),
      };
    });
    const tag = element(`tag${name}`, "unsignedByte", {
      ...bits(1),
      outputValueCalc: `{ if (fn:exists(../${name}b0)) then 0 else 1 }`,
    });
    const xml = tag + choice({ choiceDispatchKey: `{ xs:string(./tag${name}) }` }, ...branches.map(({ xml }) => xml));
    return { xml, values: fc.oneof(...branches.map(({ values }) => values)) };
  };
}

function prefixedBox(type, children) {
  return (name) => {
    const inner = together(children, name);
    const properties = { lengthKind: "prefixed", prefixLengthType: type, lengthUnits: "bytes" };
    return { xml: complex(name, properties, sequence({}, inner.xml)), values: member(name, inner.values) };
  };
}

/** Optional numbers, which only their positions tell apart. */
function positional(separatorPosition, separatorSuppressionPolicy) {
  return (name) => {
    const keys = ["a", "b", "c"].map((suffix) => name + suffix);
    const numbers = keys.map((key) => element(key, "int", { minOccurs: 0, textNumberPattern: "0" }));
    const properties = {
      separator: ",",
      separatorPosition,
      separatorSuppressionPolicy,
      initiator: "[",
      terminator: "]",
    };
    const values = fc.record(Object.fromEntries(keys.map((key) => [key, fc.nat(99)])), { requiredKeys: [] });
    return { xml: sequence(properties, ...numbers), values };
  };
}

/** Within a length that is written in text, alignment past a byte would depend on the length's own width. */
function terms(options, depth) {
  const list = (within) => fc.array(terms(within, depth - 1), { minLength: 1, maxLength: 3 });
  if (depth === 0) return leaves(options);
  const loose = { ...options, alignments: fc.constantFrom(1, 2, 8) };
  return fc.oneof(
    leaves(options),
    list(options).map((children) => measured(false, children)),
    list(loose).map((children) => measured(true, children)),
    list(options).map(shifted),
    list(options).map(counted),
    fc.tuple(list(options), list(options)).map((branches) => dispatched(...branches)),
    fc.tuple(prefixLengthType, list(loose)).map((args) => prefixedBox(...args)),
    fc
      .tuple(fc.constantFrom("infix", "prefix", "postfix"), fc.constantFrom("never", "trailingEmpty"))
      .map((args) => positional(...args)),
  );
}

/** Gives `{ defaults, group, values }`. */
export const schemas = fc.boolean().chain((lsb) => {
  const byteOrders = lsb ? fc.constant("littleEndian") : fc.constantFrom("bigEndian", "littleEndian");
  const defaults = lsb ? { bitOrder: "leastSignificantBitFirst", byteOrder: "littleEndian" } : {};
  const options = { byteOrders, alignments: fc.constantFrom(1, 1, 2, 8, 16, 32) };
  return fc.array(terms(options, 3), { minLength: 1, maxLength: 3 }).map((children) => {
    const { xml, values } = together(children, "e");
    return { defaults, group: sequence({}, xml), values };
  });
});
