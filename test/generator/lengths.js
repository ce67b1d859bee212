// The length kinds that simple and complex elements share.
import { shortForm, tag } from "./markup.js";

const PREFIX_TYPES = {
  binaryPrefix: { representation: "binary", lengthKind: "explicit", length: 2 },
  textPrefix: { textNumberPattern: "00000", lengthKind: "explicit", length: 5 },
};

/** What follows a length can be aligned before that is known only if its digits take a fixed number of bytes. */
export const unitsOfDigits = (encoding) => (encoding === "UTF-8" ? "bytes" : "characters");

export function prefixedLength({ prefix }, { schema }) {
  const name = prefix === "text" ? "textPrefix" : "binaryPrefix";
  const properties = {
    ...PREFIX_TYPES[name],
    ...(prefix === "text" && { lengthUnits: unitsOfDigits(schema.encoding) }),
  };
  const restriction = tag("xs:restriction", { base: "xs:unsignedInt" });
  schema.define(name, tag("xs:simpleType", { name, ...shortForm(properties) }, restriction));
  return {
    lengthKind: "prefixed",
    prefixLengthType: `ex:${name}`,
    prefixIncludesPrefixLength: prefix === "includesItself" ? "yes" : "no",
  };
}

/** An upper bound on the length of an element's prefix. */
export const prefixBytes = ({ length }) => (length === "prefixed" ? 20 : 0);

/** The length is in an element before this one: see `withHelpers`. */
export const computedLength = ({ id }) => ({ lengthKind: "explicit", length: `{ ../length${id} }` });
