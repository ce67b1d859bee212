// The position within a byte, from 0 to 7, or undefined where data decides it. Where it is known, generated code needs
// no alignment and reads whole bytes directly.
import type {
  ComplexContent,
  ElementRegion,
  Framing,
  GroupRegion,
  Length,
  SimpleContent,
  TermRegion,
} from "./grammar.js";
import type { FactoryCall } from "./factory-calls.js";
import { fixedBits, isElement, perContent, unitBits } from "./shape.js";

export type BitInByte = number | undefined;

export const advanced = (bitInByte: BitInByte, bits: number): BitInByte =>
  bitInByte === undefined ? undefined : (bitInByte + bits) % 8;

export const either = (a: BitInByte, b: BitInByte): BitInByte => (a === b ? a : undefined);

export function aligned(bitInByte: BitInByte, alignment: number): BitInByte {
  if (alignment % 8 === 0) return 0;
  if (bitInByte === undefined || 8 % alignment !== 0) return undefined;
  return (Math.ceil(bitInByte / alignment) * alignment) % 8;
}

/** §11: where the bit order changes, the rest of the byte is skipped. Only the data tells what the order was before. */
export const afterBitOrder = (bitInByte: BitInByte, { bitOrders }: Framing): BitInByte =>
  bitOrders.size > 1 && bitInByte !== 0 ? undefined : bitInByte;

/** Whether a term's bit order applies from its very start. A complex term with no left framing leaves it to its children. */
export const startsInOwnOrder = ({ leadingSkip, initiator }: Framing): boolean =>
  leadingSkip > 0 || initiator !== undefined;

export function afterLeadingAlignment(bitInByte: BitInByte, framing: Framing): BitInByte {
  return aligned(advanced(afterBitOrder(bitInByte, framing), framing.leadingSkip), framing.alignment);
}

/** An encoding that depends on data has units of a byte. */
export function textAlignment({ product, settings }: FactoryCall<"coding">): number {
  return product?.alignment ?? (settings.aligned ? 8 : 1);
}

/** §12.1.2 */
function atText(bitInByte: BitInByte, coding: FactoryCall<"coding"> | undefined): BitInByte {
  if (!coding || bitInByte === 0) return bitInByte;
  return aligned(bitInByte, textAlignment(coding));
}

function afterText(bitInByte: BitInByte, coding: FactoryCall<"coding"> | undefined): BitInByte {
  return coding && (coding.product?.unitBits ?? 8) === 8 ? atText(bitInByte, coding) : undefined;
}

export function afterDelimiter(bitInByte: BitInByte, delimiters: FactoryCall<"delimiters"> | undefined): BitInByte {
  return delimiters ? afterText(bitInByte, delimiters.settings.coding as FactoryCall<"coding">) : bitInByte;
}

type Content = Pick<SimpleContent, "length" | "coding">;

/** After any PrefixLength, and the alignment of text. */
export function atContent(bitInByte: BitInByte, { length, coding }: Content): BitInByte {
  return atText(length.kind === "prefixed" ? afterContent(bitInByte, length.prefix) : bitInByte, coding);
}

function afterLength(bitInByte: BitInByte, content: Content): BitInByte {
  const { length, coding } = content;
  const bits = fixedBits(content);
  if (bits !== undefined) return advanced(bitInByte, bits);
  if (unitBits(length, coding) === 8) return bitInByte;
  return length.kind === "endOfParent" || unitBits(length, coding) === 1 ? undefined : afterText(bitInByte, coding);
}

export const afterContent = (bitInByte: BitInByte, content: Content): BitInByte =>
  afterLength(atContent(bitInByte, content), content);

const knownEnds = perContent(() => new Map<BitInByte, BitInByte>());

function afterChildren(bitInByte: BitInByte, content: ComplexContent): BitInByte {
  const known = knownEnds(content);
  if (!known.has(bitInByte)) known.set(bitInByte, afterTerm(bitInByte, content.group));
  return known.get(bitInByte);
}

const isImplicit = (length: Length): boolean => length.kind === "implicit";

export function afterOccurrence(bitInByte: BitInByte, element: ElementRegion): BitInByte {
  if (element.kind === "calculated") return bitInByte;
  const { framing, nil, empty } = element;
  const start = afterLeadingAlignment(bitInByte, framing);
  const inside = afterDelimiter(start, framing.initiator);
  let end;
  if (element.kind === "simple") end = afterContent(inside, element.content);
  else end = isImplicit(element.length) ? afterChildren(inside, element.content) : afterContent(inside, element);
  if (nil?.kind === "empty") end = either(end, inside);
  // A nil or empty representation may lack delimiters.
  const bare = (nil !== undefined || empty !== undefined) && framing.initiator !== undefined && inside !== start;
  return bare ? undefined : advanced(either(end, afterDelimiter(end, framing.terminator)), framing.trailingSkip);
}

/** Before every occurrence of an element, given the position before the first, and any separator between them. */
export function atOccurrences(
  bitInByte: BitInByte,
  element: ElementRegion,
  separator?: FactoryCall<"delimiters">,
): BitInByte {
  const start = either(bitInByte, afterDelimiter(bitInByte, separator));
  return element.occurs.kind === "scalar" ? start : either(start, afterOccurrence(start, element));
}

/** For a term with its separators, if it is in a sequence that has them. */
export function afterTerm(bitInByte: BitInByte, term: TermRegion, separator?: FactoryCall<"delimiters">): BitInByte {
  if (term.kind === "calculated") return bitInByte;
  let end;
  if (!isElement(term)) end = afterGroup(either(bitInByte, afterDelimiter(bitInByte, separator)), term);
  else {
    const start = atOccurrences(bitInByte, term, separator);
    end = afterOccurrence(start, term);
    if (term.occurs.kind !== "scalar") end = either(start, end);
  }
  return either(end, afterDelimiter(end, separator));
}

/** At the first child of a group. */
export function insideGroup(bitInByte: BitInByte, group: GroupRegion): BitInByte {
  const start = afterDelimiter(afterLeadingAlignment(bitInByte, group.framing), group.framing.initiator);
  if (group.kind === "choice") return start;
  if (group.layer) return 0;
  if (group.ordered && !group.terms.some((term) => "floating" in term && term.floating)) return start;
  return group.terms.every((term) => afterTerm(start, term, group.separator?.delimiters) === start) ? start : undefined;
}

function afterGroup(bitInByte: BitInByte, group: GroupRegion): BitInByte {
  const start = insideGroup(bitInByte, group);
  let end: BitInByte;
  if (group.kind === "choice") {
    end = group.length === undefined ? group.terms.map((term) => afterTerm(start, term)).reduce(either) : start;
  } else if (group.layer) end = 0;
  else end = group.terms.reduce((at: BitInByte, term) => afterTerm(at, term, group.separator?.delimiters), start);
  if (group.kind === "sequence" && !group.ordered) end = either(start, end);
  return advanced(afterDelimiter(end, group.framing.terminator), group.framing.trailingSkip);
}
