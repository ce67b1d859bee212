// How much data a term can read, where its lengths bound that.
import type { ElementRegion, Framing, TermRegion } from "./grammar.js";
import { fixedBits, isElement, isFloating, perContent } from "./shape.js";

/** In bits from the start of a term. Infinity where there is no bound. */
interface Bounds {
  /** How far the term can move. */
  readonly length: number;
  /** How far its fields of fixed length can lie. */
  readonly reach: number;
}

const unbounded: Bounds = { length: Infinity, reach: Infinity };
const skipped = (length: number): Bounds => ({ length, reach: 0 });

function then(first: Bounds, second: Bounds): Bounds {
  const reach = second.reach === 0 ? first.reach : Math.max(first.reach, first.length + second.reach);
  return { length: first.length + second.length, reach };
}

function framed(framing: Framing, content: Bounds): Bounds {
  const { bitOrders, leadingSkip, alignment, initiator, terminator, trailingSkip } = framing;
  const changeOfBitOrder = bitOrders.size > 1 ? 7 : 0;
  const before = initiator ? Infinity : changeOfBitOrder + leadingSkip + alignment - 1;
  return [skipped(before), content, skipped(terminator ? Infinity : trailingSkip)].reduce(then);
}

const contentBounds = perContent((content) => boundsOf(content.group));

function occurrenceBounds(element: ElementRegion): Bounds {
  if (element.kind === "calculated") return skipped(0);
  const content = element.kind === "simple" ? element.content : element;
  if (content.length.kind !== "explicit" && content.length.kind !== "implicit") return unbounded;
  const length = fixedBits(content) ?? Infinity;
  const inside = element.kind === "simple" ? { length, reach: length } : contentBounds(element.content);
  const textAlignment = skipped(content.coding ? 7 : 0);
  return framed(
    element.framing,
    then(textAlignment, content.length.kind === "implicit" ? inside : { length, reach: inside.reach }),
  );
}

function boundsOf(term: TermRegion): Bounds {
  if (isElement(term)) {
    const one = occurrenceBounds(term);
    const count = /scalar|fixed|implicit/.test(term.occurs.kind) ? term.declaration.maxOccurs : Infinity;
    if (count === Infinity) return unbounded;
    return count <= 1 ? one : then(skipped(one.length * (count - 1)), one);
  }
  const parts = term.terms.map(boundsOf);
  if (term.kind === "choice") {
    const most = (key: keyof Bounds): number => parts.reduce((bits, part) => Math.max(bits, part[key]), 0);
    return framed(term.framing, { length: term.length ?? most("length"), reach: most("reach") });
  }
  if (term.separator || term.layer || !term.ordered || term.terms.some(isFloating)) return unbounded;
  return framed(term.framing, parts.reduce(then, skipped(0)));
}

/** With this many bits at hand, no field of one occurrence has to wait for data. Infinity if there is no such number. */
export const reachOf = (element: ElementRegion): number => occurrenceBounds(element).reach;

/** The most bits that all the occurrences of a term can take. Infinity if nothing bounds that, or it has delimiters. */
export const mostBitsOf = (term: TermRegion): number => boundsOf(term).length;

export const mostBitsOfOccurrence = (element: ElementRegion): number => occurrenceBounds(element).length;
