// The size of a term whose every part has a constant length. Offsets are in bits, from a byte boundary.
import type { ElementRegion, GroupRegion, TermRegion } from "../../../regions/grammar.js";
import { startsInOwnOrder } from "../../../regions/bit-in-byte.js";
import type { FactoryCall } from "../../../regions/factory-calls.js";
import { fixedBits, isElement, perContent, isSpeculated } from "../../../regions/shape.js";

// NaN stands for a size that data decides.
const same = (sizes: readonly number[]): number => (sizes.every((size) => size === sizes[0]) ? sizes[0] : NaN);

const aligned = (at: number, alignment = NaN): number =>
  8 % alignment === 0 ? Math.ceil(at / alignment) * alignment : NaN;

function afterDelimiter(at: number, factoryCall: FactoryCall<"delimiters"> | undefined): number {
  if (!factoryCall?.product) return factoryCall ? NaN : at;
  const { alternatives, coding } = factoryCall.product;
  const sizes = alternatives.map((parts) =>
    parts.reduce((bits, part) => {
      if (part.kind === "text") return bits + (coding.charset.encode(part.text, true)?.length ?? NaN) * coding.unitBits;
      return part.kind === "byte" ? bits + 8 : NaN;
    }, 0),
  );
  return aligned(at, coding.alignment) + same(sizes);
}

const knownSizes = perContent(() => new Map<number, number>());

function afterContent(at: number, element: Exclude<ElementRegion, { kind: "calculated" }>): number {
  if (element.nil && element.nil.kind !== "logical" && (element.framing.initiator || element.framing.terminator))
    return NaN;
  const content = element.kind === "simple" ? element.content : element;
  if (element.kind === "simple" || element.length.kind !== "implicit") {
    return (content.coding ? aligned(at, content.coding.product?.alignment) : at) + (fixedBits(content) ?? NaN);
  }
  const [known, bitInByte] = [knownSizes(element.content), at % 8];
  if (!known.has(bitInByte)) known.set(bitInByte, afterOne(bitInByte, element.content.group) - bitInByte);
  return element.nil ? NaN : at + known.get(bitInByte)!;
}

const contentOrders = perContent((content) => [...new Set(ordersOf(content.group))]);

/** The bit orders that a term changes to. */
function ordersOf(term: TermRegion): string[] {
  if (term.kind === "calculated") return [];
  if (term.kind === "simple") return [term.framing.bitOrder];
  const own = startsInOwnOrder(term.framing) ? [term.framing.bitOrder] : [];
  return [...own, ...(term.kind === "complex" ? contentOrders(term.content) : term.terms.flatMap(ordersOf))];
}

/** §11: a change of bit order within a byte skips the rest of it, and leaves the size unknown here. */
function afterInTurn(start: number, terms: readonly TermRegion[]): number {
  let at = start;
  let ordersInByte = new Set<string>();
  for (const term of terms) {
    const isRealigned = term.kind !== "calculated" && term.framing.alignment === 8 && term.framing.leadingSkip === 0;
    const isWithinByte = at % 8 !== 0 && !isRealigned;
    ordersInByte = new Set([...(isWithinByte ? ordersInByte : []), ...ordersOf(term)]);
    if (isWithinByte && ordersInByte.size > 1) return NaN;
    at = afterAll(at, term);
  }
  return at;
}

function afterTerms(at: number, group: GroupRegion): number {
  if (group.kind === "choice")
    return group.length === undefined ? same(group.terms.map((term) => afterAll(at, term))) : at + group.length;
  return group.separator || group.layer ? NaN : afterInTurn(at, group.terms);
}

function afterOne(at: number, term: TermRegion): number {
  if (term.kind === "calculated" || Number.isNaN(at)) return at;
  const { leadingSkip, alignment, initiator, terminator, trailingSkip } = term.framing;
  const start = afterDelimiter(aligned(at + leadingSkip, alignment), initiator);
  return (
    afterDelimiter(isElement(term) ? afterContent(start, term) : afterTerms(start, term), terminator) + trailingSkip
  );
}

function afterAll(at: number, term: TermRegion): number {
  const end = afterOne(at, term);
  if (!isElement(term) || term.occurs.kind === "scalar") return end;
  if (isSpeculated(term) || /expression|stopValue/.test(term.occurs.kind)) return NaN;
  const size = same([end - at, afterOne(end, term) - end]);
  return at + size * term.declaration.maxOccurs;
}

/** Of one occurrence, with its framing. */
export function fixedSize(term: TermRegion): number | undefined {
  const bits = afterOne(0, term);
  return Number.isNaN(bits) ? undefined : bits;
}
