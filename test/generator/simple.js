// The content of a simple element: its length, escapes, nil and values.
import { drawsFor } from "./draws.js";
import { isEnded, scopeWithin, widthOf } from "./framing.js";
import { computedLength, prefixBytes, prefixedLength } from "./lengths.js";
import { tag } from "./markup.js";
import { TYPES, wholeBytes } from "./types.js";

const FIELD_CHARACTERS = 8;
const padded = { lengthUnits: "characters", textPadKind: "padChar", textTrimKind: "padChar" };

const LENGTHS = {
  delimited: () => ({ lengthKind: "delimited" }),
  explicit: () => ({ lengthKind: "explicit", length: FIELD_CHARACTERS, ...padded }),
  implicit: () => ({ lengthKind: "implicit", ...padded }),
  pattern: ({ type }) => ({ lengthKind: "pattern", lengthPattern: TYPES[type].pattern }),
  endOfParent: () => ({ lengthKind: "endOfParent" }),
  computed: computedLength,
  prefixed: prefixedLength,
};

/** Each kind of nil, with the length kinds that allow it. */
const NILS = {
  literal: { lengths: ["delimited", "prefixed", "explicit"], nilKind: "literalValue", nilValue: "NIL" },
  empty: { lengths: ["delimited", "prefixed"], nilKind: "literalValue", nilValue: "%ES;" },
  character: { lengths: ["explicit"], nilKind: "literalCharacter", nilValue: "N" },
  logical: { lengths: ["delimited", "explicit"], nilKind: "logicalValue", nilValue: "777" },
};

function lengthKindOf(term, scope, encoding) {
  const { type, length = "delimited" } = term;
  if (!TYPES[type].pattern) return undefined;
  const isLast = scope.endsParent && !term.occurs && !term.terminator && !term.trailingSkip;
  if (term.endOfParent && isLast && length !== "computed" && widthOf(encoding) === 1) return "endOfParent";
  if (length === "pattern" && (term.leadingSkip || term.trailingSkip || term.alignment)) return "delimited";
  return length === "implicit" && (type !== "string" || encoding === "UTF-8") ? "explicit" : length;
}

function allowsNil({ nil, length, type }, encoding) {
  if (!NILS[nil]?.lengths.includes(length)) return false;
  if (nil === "character") return widthOf(encoding) === 1;
  return nil !== "logical" || type === "int";
}

/** The term without the features that its type, length or place do not allow, and with a terminator if it needs one. */
export function settledSimple(planned, scope) {
  const term = { ...planned, type: planned.type ?? "string" };
  const within = scopeWithin(term, scope);
  if (term.type === "ascii7" && !scope.schema.leastSignificantBitFirst) term.type = "bits";
  if (term.type === "bits" && !term.endsWithinByte && !term.sharesByte) term.bitLength = wholeBytes(term.bitLength);
  if (term.type === "zoned" && !["US-ASCII", "IBM037"].includes(within.encoding)) term.type = "int";
  term.length = lengthKindOf(term, scope, within.encoding);
  if (["delimited", "pattern"].includes(term.length) && !isEnded(within)) {
    Object.assign(term, { terminator: term.terminator ?? "plain", needsTerminator: true });
  }
  if (!allowsNil(term, within.encoding)) delete term.nil;
  const isString = term.type === "string";
  if (!isString || term.length !== "delimited") delete term.escape;
  if (!isString || !["delimited", "prefixed", "computed"].includes(term.length)) delete term.empty;
  if (term.type !== "bits" || term.initiator || term.terminator) delete term.otherBitOrder;
  if (term.occurs || ["computed", "implicit"].includes(term.length) || scope.selectsBranch) delete term.default;
  return term;
}

function bitOrderOf({ otherBitOrder }, { schema }) {
  if (!otherBitOrder) return {};
  if (schema.leastSignificantBitFirst) return { bitOrder: "mostSignificantBitFirst" };
  return { bitOrder: "leastSignificantBitFirst", byteOrder: "littleEndian" };
}

/** What an escape scheme has to deal with: the separators in scope, and its own marks. */
const marksOf = ({ escape }, scope) => (escape ? [...scope.separators, escape === "block" ? "'" : "\\"] : []);

export function simpleContent(term, scope) {
  const { xsd, properties, value } = TYPES[term.type];
  const { nilKind, nilValue } = NILS[term.nil] ?? {};
  const valueAt = (place) => {
    const random = drawsFor(place, term.id, "value");
    if (term.empty && drawsFor(place, term.id, "empty").below(2) === 0) return "";
    return value(random, { ...term, encoding: scope.encoding, marks: marksOf(term, scope) });
  };
  const lengthFacets = ["xs:minLength", "xs:maxLength"].map((facet) => tag(facet, { value: FIELD_CHARACTERS }));
  return {
    xsd,
    facets: term.length === "implicit" ? lengthFacets : [],
    properties: {
      ...properties?.(term, scope.encoding),
      ...LENGTHS[term.length]?.(term, scope),
      ...bitOrderOf(term, scope),
      escapeSchemeRef: term.escape && `ex:${term.escape}`,
    },
    nil: { nilKind, nilValue },
    default: term.default && value(drawsFor("", term.id, "default"), { ...term, encoding: "US-ASCII" }),
    valueAt: term.valueAt ?? valueAt,
    maxBytes: 14 * widthOf(scope.encoding) + prefixBytes(term),
  };
}
