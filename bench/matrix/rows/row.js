// What the rows share: the schema around a record, and ways to make its bytes.
import { complex, schemaOf, sequence } from "../../../test/support/schemas.js";
import { Bits } from "../../support/bits.js";

export { appinfo, choice, complex, element, sequence, simpleType } from "../../../test/support/schemas.js";

export const BINARY = 'representation="binary" lengthKind="implicit"';
export const TEXT = 'lengthKind="delimited" textNumberPattern="0"';
/** For a complex element that is as long as its content. */
export const WHOLE = 'lengthKind="implicit"';
export const QUALIFIED =
  'targetNamespace="urn:example" xmlns="urn:example" xmlns:m="urn:example" elementFormDefault="qualified"';
export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'maxOccurs="unbounded"';
/** For a sequence that is one line of fields. */
export const LINE = 'separator="," terminator="%LF;"';

export const sized = (length, units = "bytes") => `lengthKind="explicit" length="${length}" lengthUnits="${units}"`;

/**
 * A row whose root, `data`, holds any number of `record`. It is given:
 * - `content`: the record's model group;
 * - `record(random)`: a record's bytes, or its text in UTF-8;
 * - `format`: the schema's default properties;
 * - `globals`, and the `namespaces`, `imports` and `annotations` of the schema;
 * - `size`: the bytes in one pass;
 * - `canonical(text)`: a value's one spelling, where XML allows the two processors several.
 */
export function row(name, { content, record, format = TEXT, globals = "", size = 1e5, canonical, ...header }) {
  const data = complex("data", WHOLE, sequence(complex("record", `${WHOLE} ${MANY}`, content)));
  return {
    name,
    text: schemaOf(data + globals, format, header),
    root: "data",
    records: "/data/record",
    record: (random) => Buffer.from(record(random)),
    size,
    canonical,
  };
}

export const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const joined = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
export const line = (...fields) => `${fields.flat().join(",")}\n`;
export const integer = (width, value) => new Bits().number(width, value).toBytes();
export const noise = (random, length) => Buffer.from(several(length, () => random.below(256)));
export const digits = (random, count) => random.between(1, 9) + several(count - 1, () => random.below(10)).join("");
export const padded = (value, width) => String(value).padStart(width, "0");

const WORDS = "amber bridge cargo delta engine fjord granite harbour island jetty kiln lantern mill of to a".split(" ");
export const word = (random) => random.pick(WORDS);
export const words = (random, count) => several(count, () => word(random)).join(" ");
