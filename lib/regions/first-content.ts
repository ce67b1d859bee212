// What the data of a format can start with. Only before text can the bytes of a byte order mark be one.
import type { ElementRegion, GroupRegion, SimpleContent, TermRegion } from "./grammar.js";
import { fixedBits, isElement, mayBeMissing, perContent } from "./shape.js";

/** "binary" if it may start with anything but text; otherwise "nothing" if it may leave the start to what follows. */
type Start = "binary" | "nothing" | "text";

const contentStart = perContent((content) => termStart(content.group));

function simpleStart(content: SimpleContent): Start {
  if (content.length.kind === "prefixed") return simpleStart(content.length.prefix);
  if (fixedBits(content) === 0) return "nothing";
  return content.representation.kind === "text" ? "text" : "binary";
}

function elementStart(element: Exclude<ElementRegion, { kind: "calculated" }>): Start {
  if (element.kind === "simple") return simpleStart(element.content);
  return element.length.kind === "prefixed" ? simpleStart(element.length.prefix) : contentStart(element.content);
}

function anyOf(starts: readonly Start[]): Start {
  if (starts.includes("binary")) return "binary";
  return starts.length === 0 || starts.includes("nothing") ? "nothing" : "text";
}

function groupStart(group: GroupRegion): Start {
  if (group.kind === "choice") return anyOf(group.terms.map(termStart));
  const starts = group.terms.map(termStart);
  if (group.separator?.position === "prefix") return starts.some(isCertain) ? "text" : "nothing";
  const mayFloat = group.terms.some((term) => isElement(term) && term.kind !== "calculated" && term.floating);
  if ((!group.ordered || mayFloat) && starts.includes("binary")) return "binary";
  return starts.find(isCertain) ?? "nothing";
}

const isCertain = (start: Start): boolean => start !== "nothing";

function occurrenceStart(term: Exclude<TermRegion, { kind: "calculated" }>): Start {
  const { leadingSkip, initiator, terminator, trailingSkip } = term.framing;
  if (leadingSkip > 0) return "binary";
  if (initiator && !initiator.product?.mayBeEmpty) return "text";
  const start = isElement(term) ? elementStart(term) : groupStart(term);
  if (isCertain(start)) return start;
  if (terminator) return "text";
  return trailingSkip > 0 ? "binary" : "nothing";
}

function termStart(term: TermRegion): Start {
  if (term.kind === "calculated") return "nothing";
  const start = occurrenceStart(term);
  return start === "text" && isElement(term) && mayBeMissing(term) ? "nothing" : start;
}

/** Whether the first bytes may be binary content, a binary length prefix, or skipped. */
export function mayStartWithBinary(root: ElementRegion): boolean {
  return termStart(root) === "binary";
}
