// §14.2.3: under anyEmpty an absent field loses its separator, so that the fields after it change places.
import type { ElementDeclaration, Schema, Term } from "../components.js";
import type { Advice } from "./finding.js";
import { childrenOf, isCalculated, valueOf } from "./terms.js";

/** Whether anything but its place tells a term from its neighbours. */
function isRecognizable(term: Term): boolean {
  if (valueOf(term, "initiator") || term.assertions.length > 0) return true;
  const children = childrenOf(term);
  if (term.kind === "choice") return children.every(isRecognizable);
  return children.length > 0 && isRecognizable(children[0]);
}

function isOptionalField(term: Term, separatesLines: boolean): term is ElementDeclaration {
  if (term.kind !== "element" || term.minOccurs > 0 || term.maxOccurs !== 1) return false;
  // An optional line, such as a header, is absent with its line end.
  if (separatesLines && term.type.kind === "complex") return false;
  const isCounted = valueOf(term, "occursCountKind") === "expression";
  return !isCounted && !valueOf(term, "terminator") && !isRecognizable(term);
}

function isParseOnly({ root, tunables: { parseUnparsePolicy } }: Schema): boolean {
  return (parseUnparsePolicy === "fromRoot" ? valueOf(root, "parseUnparsePolicy") : parseUnparsePolicy) === "parseOnly";
}

export function optionalFieldAdvice(term: Term, schema: Schema): Advice[] {
  if (term.kind !== "sequence" || valueOf(term, "separatorSuppressionPolicy") !== "anyEmpty") return [];
  const separator = valueOf(term, "separator");
  // Between runs of whitespace there is no empty field.
  if (!separator || /^%WSP[+*];$/.test(separator)) return [];
  if (valueOf(term, "sequenceKind") !== "ordered" || isParseOnly(schema)) return [];
  const fields = term.terms.filter((each) => !isCalculated(each));
  const last = fields.findLastIndex((each) => !isRecognizable(each));
  const separatesLines = /%(NL|LF|CR);/.test(separator);
  const optional = fields.slice(0, Math.max(0, last)).find((each) => isOptionalField(each, separatesLines));
  if (!optional) return [];
  const kind = valueOf(optional, "occursCountKind") === "parsed" ? ', and occursCountKind="implicit" on the field' : "";
  const message =
    `when the optional element ${optional.name} is absent or empty, separatorSuppressionPolicy="anyEmpty" leaves out ` +
    "its separator on unparsing, and the fields after it move up a place; to keep their places, set " +
    `separatorSuppressionPolicy="trailingEmpty" or "never" on the sequence${kind}`;
  return [{ term, code: "optionalFieldShifts", message, location: term.location }];
}
