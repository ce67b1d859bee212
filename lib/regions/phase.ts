// The phase is the position within a byte, from 0 to 7, or undefined where data decides it. Where it is known,
// generated code needs no alignment and reads whole bytes directly.
import type {
  ComplexContent,
  ElementRegion,
  Framing,
  GroupRegion,
  Length,
  SimpleContent,
  TermRegion,
} from "./grammar.js";
import type { Recipe } from "./recipes.js";
import { fixedBits, isElement, perContent, unitBits } from "./shape.js";

export type Phase = number | undefined;

export const advanced = (phase: Phase, bits: number): Phase => (phase === undefined ? undefined : (phase + bits) % 8);

export const either = (a: Phase, b: Phase): Phase => (a === b ? a : undefined);

export function aligned(phase: Phase, alignment: number): Phase {
  if (alignment % 8 === 0) return 0;
  if (phase === undefined || 8 % alignment !== 0) return undefined;
  return (Math.ceil(phase / alignment) * alignment) % 8;
}

export function afterLeadingAlignment(phase: Phase, { leadingSkip, alignment }: Framing): Phase {
  return aligned(advanced(phase, leadingSkip), alignment);
}

/** An encoding that depends on data has units of a byte. */
export function textAlignment({ product, settings }: Recipe<"coding">): number {
  return product?.alignment ?? (settings.aligned ? 8 : 1);
}

/** §12.1.2 */
function atText(phase: Phase, coding: Recipe<"coding"> | undefined): Phase {
  if (!coding || phase === 0) return phase;
  return aligned(phase, textAlignment(coding));
}

function afterText(phase: Phase, coding: Recipe<"coding"> | undefined): Phase {
  return coding && (coding.product?.unitBits ?? 8) === 8 ? atText(phase, coding) : undefined;
}

export function afterDelimiter(phase: Phase, delimiters: Recipe<"delimiters"> | undefined): Phase {
  return delimiters ? afterText(phase, delimiters.settings.coding as Recipe<"coding">) : phase;
}

type Content = Pick<SimpleContent, "length" | "coding">;

/** After any PrefixLength, and the alignment of text. */
export function atContent(phase: Phase, { length, coding }: Content): Phase {
  return atText(length.kind === "prefixed" ? afterContent(phase, length.prefix) : phase, coding);
}

function afterLength(phase: Phase, content: Content): Phase {
  const { length, coding } = content;
  const bits = fixedBits(content);
  if (bits !== undefined) return advanced(phase, bits);
  if (unitBits(length, coding) === 8) return phase;
  return length.kind === "endOfParent" || unitBits(length, coding) === 1 ? undefined : afterText(phase, coding);
}

export const afterContent = (phase: Phase, content: Content): Phase => afterLength(atContent(phase, content), content);

const knownPhases = perContent(() => new Map<Phase, Phase>());

function afterChildren(phase: Phase, content: ComplexContent): Phase {
  const known = knownPhases(content);
  if (!known.has(phase)) known.set(phase, afterTerm(phase, content.group));
  return known.get(phase);
}

const isImplicit = (length: Length): boolean => length.kind === "implicit";

export function afterOccurrence(phase: Phase, element: ElementRegion): Phase {
  if (element.kind === "calculated") return phase;
  const { framing, nil, empty } = element;
  const start = afterLeadingAlignment(phase, framing);
  const inside = afterDelimiter(start, framing.initiator);
  let end;
  if (element.kind === "simple") end = afterContent(inside, element.content);
  else end = isImplicit(element.length) ? afterChildren(inside, element.content) : afterContent(inside, element);
  if (nil?.kind === "empty") end = either(end, inside);
  // A nil or empty representation may lack delimiters.
  const bare = (nil !== undefined || empty !== undefined) && framing.initiator !== undefined && inside !== start;
  return bare ? undefined : advanced(either(end, afterDelimiter(end, framing.terminator)), framing.trailingSkip);
}

/** The phase before every occurrence of an element, given that before the first, and any separator between them. */
export function atOccurrences(phase: Phase, element: ElementRegion, separator?: Recipe<"delimiters">): Phase {
  const start = either(phase, afterDelimiter(phase, separator));
  return element.occurs.kind === "scalar" ? start : either(start, afterOccurrence(start, element));
}

/** For a term with its separators, if it is in a sequence that has them. */
export function afterTerm(phase: Phase, term: TermRegion, separator?: Recipe<"delimiters">): Phase {
  if (term.kind === "calculated") return phase;
  let end;
  if (!isElement(term)) end = afterGroup(either(phase, afterDelimiter(phase, separator)), term);
  else {
    const start = atOccurrences(phase, term, separator);
    end = afterOccurrence(start, term);
    if (term.occurs.kind !== "scalar") end = either(start, end);
  }
  return either(end, afterDelimiter(end, separator));
}

/** The phase at the first child of a group. */
export function insideGroup(phase: Phase, group: GroupRegion): Phase {
  const start = afterDelimiter(afterLeadingAlignment(phase, group.framing), group.framing.initiator);
  if (group.kind === "choice") return start;
  if (group.layer) return 0;
  if (group.ordered && !group.terms.some((term) => "floating" in term && term.floating)) return start;
  return group.terms.every((term) => afterTerm(start, term, group.separator?.delimiters) === start) ? start : undefined;
}

function afterGroup(phase: Phase, group: GroupRegion): Phase {
  const start = insideGroup(phase, group);
  let end: Phase;
  if (group.kind === "choice") {
    end = group.length === undefined ? group.terms.map((term) => afterTerm(start, term)).reduce(either) : start;
  } else if (group.layer) end = 0;
  else end = group.terms.reduce((at: Phase, term) => afterTerm(at, term, group.separator?.delimiters), start);
  if (group.kind === "sequence" && !group.ordered) end = either(start, end);
  return advanced(afterDelimiter(end, group.framing.terminator), group.framing.trailingSkip);
}
