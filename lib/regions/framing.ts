// §11, §12.1, §12.2: what surrounds the content of any term.
import type { BitOrder } from "../encodings/index.js";
import { markedEncoding } from "../runtime/byte-order-mark.js";
import { isExpression, words } from "../schema/forms.js";
import type { Framing } from "./grammar.js";
import type { PropertyReader } from "./properties.js";
import { fromByteOrderMark, type Computed, untried, type FactoryCall } from "./factory-calls.js";

const alignsItself = (properties: PropertyReader): boolean => properties.optional("alignmentKind") !== "manual";

/** The property, whose likely values are noted in `Grammar.encodings`. */
function encodingOf(properties: PropertyReader): string | Computed {
  const encoding = properties.computed("encoding");
  const { encodings } = properties.context;
  if (typeof encoding === "string") encodings.add(encoding);
  else {
    const defaults = encoding.expression.variables.map(({ defaultValue }) => defaultValue?.value ?? "");
    for (const text of [properties.get("encoding"), ...defaults])
      for (const piece of text.split(/['"]/)) encodings.add(piece.trim());
  }
  return encoding;
}

/** §11: the term's encoding, and what goes with it. */
export function coding(properties: PropertyReader): FactoryCall<"coding"> {
  const encoding = encodingOf(properties);
  const wide = properties.context.markedEncoding?.match(/16|32/);
  const followsMark = wide && (typeof encoding !== "string" || markedEncoding(encoding)?.match(/16|32/));
  return properties.factoryCall("coding", {
    encoding,
    computed: typeof encoding !== "string" || undefined,
    utf16Width: properties.optional("utf16Width"),
    encodingErrorPolicy: properties.assumed("encodingErrorPolicy"),
    bitOrder: properties.assumed("bitOrder"),
    aligned: alignsItself(properties),
    littleEndianMark: followsMark ? fromByteOrderMark : undefined,
  });
}

const byteOrderMark = /(^| )(\ufeff|%#x0*FEFF;|%#65279;|%#rEF;%#rBB;%#rBF;|%#rFE;%#rFF;|%#rFF;%#rFE;)/i;

const mayMatchNothing = (literal: string): boolean => /^(%ES;|%WSP\*;)+$/.test(literal);

/** §12.2 allows no initiator of zero length under initiatedContent. Daffodil takes one beside others, but never matches it. */
function initiatorsWithLength(properties: PropertyReader, list: string): string {
  const literals = words(list);
  if (literals.every(mayMatchNothing) || !literals.some(mayMatchNothing)) return list;
  properties.warn("initiator", 'an initiator cannot match nothing where its group has initiatedContent="yes"');
  return literals
    .filter((literal) => !/^(%ES;)+$/.test(literal))
    .map((literal) => (mayMatchNothing(literal) ? "%WSP+;" : literal))
    .join(" ");
}

export function delimiters(
  properties: PropertyReader,
  kind: "initiator" | "terminator" | "separator",
  mustHaveLength = false,
): FactoryCall<"delimiters"> | undefined {
  if (properties.get(kind) === "") return undefined;
  let literals = properties.computed(kind);
  if (literals === "" && properties.constantResult(kind, "string") === "") {
    properties.warn(kind, `the expression for the ${kind} must not give an empty string, and is taken as no ${kind}`);
    return undefined;
  }
  if (kind === "initiator" && mustHaveLength && !isExpression(properties.get(kind))) {
    literals = initiatorsWithLength(properties, literals as string);
  }
  if (kind === "initiator" && byteOrderMark.test(properties.get(kind))) properties.context.modelsMark = true;
  const ignoreCase = properties.yes("ignoreCase");
  const ownCoding = coding(properties);
  const bitOrder = ownCoding.product?.charset.bitOrder;
  if (bitOrder) properties.context.bitOrders.add(bitOrder);
  return properties.factoryCall("delimiters", {
    kind,
    literals,
    coding: ownCoding,
    ignoreCase,
    mustHaveLength,
  });
}

function inAlignmentUnits(properties: PropertyReader, count: number): number {
  return count === 0 || properties.get("alignmentUnits") === "bits" ? count : count * 8;
}

function skip(properties: PropertyReader, name: "leadingSkip" | "trailingSkip"): number {
  const bits = inAlignmentUnits(properties, properties.number(name));
  const limit = properties.context.schema.tunables.maxSkipLengthInBytes;
  if (bits > limit * 8) properties.refuse(`${name} is more than the tunable maxSkipLengthInBytes, ${limit}`);
  return bits;
}

function alignment(properties: PropertyReader, implicit: number): number {
  if (!alignsItself(properties)) return 1;
  if (properties.get("alignment") === "implicit") return implicit;
  return inAlignmentUnits(properties, properties.number("alignment")) || properties.refuse("alignment cannot be 0");
}

function fillByte(properties: PropertyReader): FactoryCall<"fillByte"> {
  const literal = properties.optional("fillByte");
  const needsEncoding = literal !== undefined && !literal.startsWith("%#r") && properties.find("encoding");
  const encoding = needsEncoding ? properties.context.forUnparse(() => encodingOf(properties)) : undefined;
  return untried("fillByte", { fillByte: literal, encoding }, properties.location);
}

function outputNewLine(properties: PropertyReader): FactoryCall<"outputNewLine"> {
  // A bad value keeps the format from unparsing even if nothing here needs it.
  properties.context.forUnparse(() => properties.find("outputNewLine"));
  const writesNewLine = ["initiator", "terminator", "separator", "nilValue"].some((name) => {
    const value = properties.peek(name);
    return value !== undefined && (value.includes("%NL;") || isExpression(value));
  });
  const value =
    writesNewLine && properties.context.policy !== "parseOnly" && properties.find("outputNewLine")
      ? properties.computed("outputNewLine", "unparse")
      : undefined;
  return untried("outputNewLine", { outputNewLine: value }, properties.location);
}

export interface FramingRules {
  /** §12.1.1 */
  readonly implicitAlignment: number;
  /** Whether the enclosing group has initiatedContent="yes". */
  readonly initiated: boolean;
  /** Whether the content is found by scanning for the terminator. */
  readonly scanned?: boolean;
  /** That of a packed encoding, which overrides the property. */
  readonly bitOrder?: BitOrder;
}

export function framing(properties: PropertyReader, rules: FramingRules): Framing {
  const { implicitAlignment, initiated, scanned } = rules;
  const bitOrder = rules.bitOrder ?? (properties.assumed("bitOrder") as BitOrder);
  properties.context.bitOrders.add(bitOrder);
  const leadingSkip = skip(properties, "leadingSkip");
  const initiator = delimiters(properties, "initiator", initiated);
  if (initiated && !initiator) properties.refuse('it needs an initiator, since its group has initiatedContent="yes"');
  return {
    leadingSkip,
    alignment: alignment(properties, implicitAlignment),
    initiator,
    terminator: delimiters(properties, "terminator", scanned),
    trailingSkip: skip(properties, "trailingSkip"),
    bitOrder,
    bitOrders: properties.context.bitOrders,
    fillByte: fillByte(properties),
    outputNewLine: outputNewLine(properties),
  };
}
