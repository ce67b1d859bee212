// What can be said of a term without data.
import type {
  ComplexElementRegion,
  SimpleElementRegion,
  ComplexContent,
  ElementRegion,
  Framing,
  GroupRegion,
  Length,
  Nil,
  SimpleContent,
  TermRegion,
} from "./grammar.js";
import type { FactoryCall } from "./factory-calls.js";

export const isElement = (term: TermRegion): term is ElementRegion => "declaration" in term;

export const repeats = (term: TermRegion): boolean => isElement(term) && term.row.isArray;

export const isFloating = (term: TermRegion): boolean => "floating" in term && term.floating;

/** Through model groups, but not into complex elements. */
export function elementsOf(term: TermRegion): ElementRegion[] {
  return isElement(term) ? [term] : term.terms.flatMap(elementsOf);
}

/** Whether a term's own elements follow IBM DFDL's rules on absence. */
export function isForIbm(term: TermRegion): boolean {
  return elementsOf(term).some((element) => element.kind !== "calculated" && element.dialect === "ibm");
}

/** Remembers the result for each content, since contents are shared. */
export function perContent<Result>(compute: (content: ComplexContent) => Result): (content: ComplexContent) => Result {
  const known = new WeakMap<ComplexContent, Result>();
  return (content) => {
    if (!known.has(content)) known.set(content, compute(content));
    return known.get(content)!;
  };
}

/** The bits in one unit of a length, where that is fixed. */
export function unitBits(length: Length, coding: FactoryCall<"coding"> | undefined): number | undefined {
  if (!("units" in length)) return undefined;
  if (length.units === "characters") return coding?.product?.characterBits;
  return length.units === "bytes" ? 8 : 1;
}

/** The length of the content, where that is fixed. */
export function fixedBits({ length, coding }: Pick<SimpleContent, "length" | "coding">): number | undefined {
  if (length.kind !== "explicit" || length.value.constant === undefined) return undefined;
  const bits = unitBits(length, coding);
  return bits === undefined ? undefined : Number(length.value.constant) * bits;
}

const mayBeNothing = (delimiters: FactoryCall<"delimiters"> | undefined): boolean =>
  delimiters?.product?.mayBeEmpty ?? true;

function framingMayBeNothing({ leadingSkip, initiator, terminator, trailingSkip }: Framing): boolean {
  return leadingSkip + trailingSkip === 0 && mayBeNothing(initiator) && mayBeNothing(terminator);
}

const contentMayBeZeroLength = perContent((content) => mayBeZeroLength(content.group));

/** §9.2.5, for one occurrence. False only where that is certain. */
export function occurrenceMayBeZeroLength(element: ElementRegion): boolean {
  if (element.kind === "calculated") return true;
  const { framing, empty, nil } = element;
  const { length } = element.kind === "simple" ? element.content : element;
  if (!empty || length.kind === "prefixed" || framing.leadingSkip + framing.trailingSkip > 0) return false;
  const policies = [empty.delimiters, ...(nil && nil.kind !== "logical" ? [nil.delimiters] : [])];
  const bare = policies.some(
    ({ initiator, terminator }) =>
      (!initiator || mayBeNothing(framing.initiator)) &&
      (!terminator || mayBeNothing(framing.terminator) || element.finalTerminatorOptional),
  );
  return bare && (element.kind === "simple" || nil !== undefined || contentMayBeZeroLength(element.content));
}

/** Whether an occurrence of it can be a point of uncertainty. */
export function isSpeculated({ occurs, declaration }: ElementRegion): boolean {
  return occurs.kind === "parsed" || (occurs.kind === "implicit" && declaration.minOccurs < declaration.maxOccurs);
}

/** Whether an element need not occur at all. */
export function mayBeMissing({ occurs, declaration }: ElementRegion): boolean {
  return (
    occurs.kind === "parsed" ||
    occurs.kind === "expression" ||
    (declaration.minOccurs === 0 && occurs.kind !== "stopValue")
  );
}

/** For all the occurrences of a term. False only where that is certain. */
export function mayBeZeroLength(term: TermRegion): boolean {
  if (isElement(term)) return mayBeMissing(term) || occurrenceMayBeZeroLength(term);
  if (!framingMayBeNothing(term.framing)) return false;
  return term.kind === "choice" ? !term.length && term.terms.some(mayBeZeroLength) : term.terms.every(mayBeZeroLength);
}

/** §14.2.1, for a term by itself: it is potentially trailing if this holds for it and for all that follow it. */
export function mayTrail(term: TermRegion): boolean {
  if (isElement(term)) return term.kind === "calculated" || mayBeMissing(term);
  if (!framingMayBeNothing(term.framing)) return false;
  return term.kind === "choice" ? term.terms.some(mayTrail) : term.terms.every(mayTrail);
}

/** A sequence with no children, statements or delimiters of its own. As in Daffodil, it has no separator. */
export function hasNoRepresentation(term: TermRegion): boolean {
  if (term.kind !== "sequence" || term.terms.length > 0 || term.layer) return false;
  const { leadingSkip, initiator, terminator, trailingSkip } = term.framing;
  const { assertions, setVariables, newVariableInstances } = term.statements;
  const extras = leadingSkip + trailingSkip + assertions.length + setVariables.length + newVariableInstances.length;
  return extras === 0 && !initiator && !terminator;
}

function nilMayBeEmpty(nil: Nil | undefined): boolean {
  return nil?.kind === "literal" ? (nil.literal.product?.mayBeEmpty ?? true) : nil?.kind === "empty";
}

/** Whether an occurrence of zero length can succeed: unlike a string, an empty number needs a default or a nil. */
export function zeroLengthMayParse(element: ElementRegion): boolean {
  if (!occurrenceMayBeZeroLength(element)) return false;
  return element.kind === "calculated" || nilMayBeEmpty(element.nil) || emptyContentMayParse(element);
}

/** Whether content of zero length can succeed, other than as a nil. */
export function emptyContentMayParse(element: SimpleElementRegion | ComplexElementRegion): boolean {
  if (element.kind === "complex") return contentMayParseFromNothing(element.content);
  return /^(string|hexBinary|anyURI)$/.test(element.content.type) || element.defaultValue !== undefined;
}

const contentMayParseFromNothing = perContent((content) => mayParseFromNothing(content.group));

function mayParseFromNothing(term: TermRegion): boolean {
  if (isElement(term)) return mayBeMissing(term) || zeroLengthMayParse(term);
  if (!mayBeZeroLength(term)) return false;
  return term.kind === "choice" ? term.terms.some(mayParseFromNothing) : term.terms.every(mayParseFromNothing);
}

const contentYieldsFromNothing = perContent((content) => yieldsFromNothing(content.group));

/** The children that can occur though the group's data has no separator. */
function unseparatedChildren(group: GroupRegion): readonly TermRegion[] {
  const separator = group.kind === "sequence" ? group.separator : undefined;
  if (!separator || (separator.position === "infix" && separator.policy === "anyEmpty")) return group.terms;
  const first = separator.position === "infix" ? group.terms.find(({ kind }) => kind !== "calculated") : undefined;
  return group.terms.filter((child) => child === first || !isElement(child) || child.kind === "calculated");
}

/** Whether a term that turns out to have zero length adds a value to the infoset; for a choice, whether it can. */
function yieldsFromNothing(term: TermRegion): boolean {
  if (!isElement(term)) {
    return unseparatedChildren(term).some((child) => mayParseFromNothing(child) && yieldsFromNothing(child));
  }
  if (term.kind === "calculated") return true;
  if (term.dialect === "ibm" || !zeroLengthMayParse(term)) return false;
  const { occurs, declaration } = term;
  const isCounted = occurs.kind === "expression";
  if (isCounted && Number(occurs.count.constant ?? declaration.minOccurs) === 0) return false;
  if (nilMayBeEmpty(term.nil)) return true;
  return term.kind === "complex" ? keptWhenEmpty(term) : isCounted || !mayBeMissing(term);
}

/** Daffodil keeps an optional complex occurrence of zero length if it holds a value, where §9.4.2.3 drops it. */
export function keptWhenEmpty(element: ElementRegion): boolean {
  return element.kind === "complex" && contentYieldsFromNothing(element.content);
}

const contentHasDefault = perContent(({ elements }) => elements.some(hasDefault));

/** Whether a default value lies anywhere in an element. */
export function hasDefault(element: ElementRegion): boolean {
  if (element.kind === "complex") return contentHasDefault(element.content);
  return element.kind === "simple" && element.defaultValue !== undefined;
}

const contentDiscriminates = perContent((content) => discriminates(content.group));

/** Whether a discriminator lies anywhere in a term. */
export function discriminates(term: TermRegion): boolean {
  if (term.statements.assertions.some(({ kind }) => kind === "discriminator")) return true;
  return isElement(term)
    ? term.kind === "complex" && contentDiscriminates(term.content)
    : term.terms.some(discriminates);
}

const contentWeight = perContent((content) => weight(content.group));

/** The terms in a term, itself included: a measure of the code that it takes. */
export function weight(term: TermRegion): number {
  if (isElement(term)) return term.kind === "complex" ? 1 + contentWeight(term.content) : 1;
  return term.terms.reduce((sum, child) => sum + weight(child), 1);
}
