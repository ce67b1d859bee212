// §12.1: GeneralFormat aligns every term to a byte, so fields of a few bits do not follow one another.
import type { Term } from "../components.js";
import { isBuiltIn } from "../warnings.js";
import type { Advice } from "./finding.js";
import { representedType, valueOf } from "./terms.js";

function endsWithinByte(term: Term): boolean {
  const isInBits = valueOf(term, "lengthKind") === "explicit" && valueOf(term, "lengthUnits") === "bits";
  return representedType(term) !== undefined && isInBits && Number(valueOf(term, "length")) % 8 > 0;
}

/** Whether it starts at a byte only because nobody said otherwise. */
function isAlignedUnasked(term: Term): boolean {
  const isUnasked = (name: string): boolean => isBuiltIn(term.properties.peek(name)?.location.file ?? "");
  return isUnasked("alignment") && isUnasked("alignmentUnits") && valueOf(term, "alignmentKind") !== "manual";
}

export function bitFieldAdvice(term: Term): Advice[] {
  if (term.kind !== "sequence") return [];
  const { terms } = term;
  const field = terms.find(
    (each, at) => at > 0 && [terms[at - 1], each].every(endsWithinByte) && isAlignedUnasked(each),
  );
  if (field?.kind !== "element") return [];
  const message =
    `the element ${field.name} skips to the next byte, as its alignment is 1 byte; ` +
    'for it to follow the bits before it, set alignmentUnits="bits"';
  return [{ term: field, code: "bitFieldAligned", message, location: field.location }];
}
