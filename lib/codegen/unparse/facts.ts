// What can be said of a whole format, to leave out code that it does not need.
import type { SimpleContent, TermRegion } from "../../regions/grammar.js";
import { afterContent, afterDelimiter } from "../../regions/bit-in-byte.js";
import { isElement, perContent } from "../../regions/shape.js";

/** Whether a term, or any within it, passes a test. */
function anyTerm(test: (term: TermRegion) => boolean): (term: TermRegion) => boolean {
  const within = perContent((content) => holds(content.group));
  function holds(term: TermRegion): boolean {
    if (test(term)) return true;
    return isElement(term) ? term.kind === "complex" && within(term.content) : term.terms.some(holds);
  }
  return holds;
}

export const holdsEscapes = anyTerm(
  (term) => term.kind === "simple" && term.content.length.kind === "delimited" && !!term.content.length.escapeScheme,
);

export const holdsDelimited = anyTerm((term) => term.kind === "simple" && term.content.length.kind === "delimited");

export const holdsBlobs = anyTerm((term) => term.kind === "simple" && term.content.representation.kind === "blob");

function endsWithinByte(content: Pick<SimpleContent, "length" | "coding">): boolean {
  const { length } = content;
  return afterContent(0, content) !== 0 || (length.kind === "prefixed" && endsWithinByte(length.prefix));
}

/** Whether anything can end within a byte. */
export const holdsBits = anyTerm((term) => {
  if (term.kind === "calculated") return false;
  const { leadingSkip, trailingSkip, alignment, initiator, terminator } = term.framing;
  if (leadingSkip % 8 !== 0 || trailingSkip % 8 !== 0 || (alignment % 8 !== 0 && 8 % alignment !== 0)) return true;
  const separator = term.kind === "sequence" ? term.separator?.delimiters : undefined;
  if ([initiator, terminator, separator].some((delimiters) => afterDelimiter(0, delimiters) !== 0)) return true;
  if (!isElement(term)) return false;
  const content = term.kind === "simple" ? term.content : term;
  return content.length.kind !== "implicit" && endsWithinByte(content);
});
