// §12.3.6: where an element with lengthKind="endOfParent" may stand.
import { refuse } from "./context.js";
import type { ComplexContent, ElementRegion, GroupRegion, Length, TermRegion } from "./grammar.js";
import { isElement, isFloating, perContent } from "./shape.js";

const isBox = (group: GroupRegion): boolean => group.kind === "choice" && group.length !== undefined;

/** The elements in a term that reach to the end of something outside it. */
function openEnded(term: TermRegion): ElementRegion[] {
  if (!isElement(term)) return isBox(term) ? [] : term.terms.flatMap(openEnded);
  if (term.kind === "calculated") return [];
  return (term.kind === "simple" ? term.content : term).length.kind === "endOfParent" ? [term] : [];
}

function bar({ location, row }: ElementRegion, problem: string): never {
  refuse(location, `element ${row.name}: with lengthKind="endOfParent", ${problem}`);
}

const wideTextIn = perContent((content): ElementRegion | undefined => wideText(openEnded(content.group)));

/** The first of them, or of their own open-ended children, whose characters are not single bytes. */
function wideText(elements: readonly ElementRegion[]): ElementRegion | undefined {
  const within = (element: ElementRegion): ElementRegion | undefined => {
    if (element.kind === "complex") return wideTextIn(element.content);
    const isText = element.kind === "simple" && element.content.representation.kind === "text";
    const coding = isText ? element.content.coding?.product : undefined;
    return coding && coding.characterBits !== 8 ? element : undefined;
  };
  return elements.map(within).find(Boolean);
}

function checkSingleBytes(elements: readonly ElementRegion[]): void {
  const wide = wideText(elements);
  if (wide) bar(wide, "text needs a single-byte encoding, unless the length of its parent is in characters");
}

/** What a group has that would come between its last element and the end of the parent. */
function obstacle(group: GroupRegion): string | undefined {
  if (group.framing.terminator) return "have a terminator";
  if (group.framing.trailingSkip > 0) return "have a trailingSkip";
  if (group.kind === "choice") return undefined;
  if (!group.ordered) return "be unordered";
  if (group.separator?.position === "postfix") return "have a postfix separator";
  return group.terms.some(isFloating) ? "have floating elements" : undefined;
}

export function checkOpenEndedInGroup(group: GroupRegion): void {
  const elements = group.terms.flatMap(openEnded);
  if (elements.length === 0) return;
  const [first] = elements;
  const array = elements.find(({ row }) => row.isArray);
  if (array) bar(array, "it cannot be an array");
  if (isBox(group)) return checkSingleBytes(elements);
  const problem = obstacle(group);
  if (problem) bar(first, `its ${group.kind} cannot ${problem}`);
  const last = group.terms.findLast((term) => term.kind !== "calculated")!;
  if (group.kind === "sequence" && !openEnded(last).includes(first)) bar(first, "nothing can follow it in its parent");
}

export function checkOpenEndedInElement(length: Length, { group }: ComplexContent): void {
  const elements = openEnded(group);
  if (elements.length === 0) return;
  if (length.kind === "implicit") bar(elements[0], 'its parent cannot have lengthKind "implicit" or "delimited"');
  if ("units" in length && length.units !== "characters") checkSingleBytes(elements);
}
