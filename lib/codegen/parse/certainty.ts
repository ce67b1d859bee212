// Streaming schemas say that a record exists with a discriminator that is always true, just after its first fields. If
// those fields cannot fail, then the record is certain as soon as their data is at hand, and nothing need be held.
import { advanced, type BitInByte } from "../../regions/bit-in-byte.js";
import type { ElementRegion, Framing, SimpleElementRegion, Statements, TermRegion } from "../../regions/grammar.js";
import { fixedBits, isFloating } from "../../regions/shape.js";
import { lengthProblem } from "../../runtime/binary-length.js";
import type { ParseContext } from "./context.js";
import { alignmentFill } from "./framing.js";
import { runAt } from "./runs.js";
import { alwaysPasses } from "./statements.js";
import { mayFail } from "./values.js";

const NO_STATEMENTS: Statements = { assertions: [], newVariableInstances: [], setVariables: [] };

const countOf = ({ assertions, newVariableInstances, setVariables }: Statements): number =>
  assertions.length + newVariableInstances.length + setVariables.length;

const onlyResolves = ({ statements }: TermRegion): boolean =>
  countOf(statements) === 1 &&
  statements.assertions.some((each) => each.kind === "discriminator" && alwaysPasses(each));

function isUnframed(framing: Framing, bitInByte: BitInByte): boolean {
  const { initiator, terminator, leadingSkip, trailingSkip, alignment, bitOrders } = framing;
  const takesNoBits = leadingSkip + trailingSkip === 0 && alignmentFill(bitInByte, alignment) === 0;
  return !initiator && !terminator && takesNoBits && (bitOrders.size === 1 || bitInByte === 0);
}

/** The children of a sequence that does nothing but parse them in order. */
function childrenInOrder(term: TermRegion, bitInByte: BitInByte): readonly TermRegion[] | undefined {
  if (term.kind !== "sequence" || term.separator || term.layer || term.initiatedContent) return undefined;
  return term.ordered && !term.terms.some(isFloating) && isUnframed(term.framing, bitInByte) ? term.terms : undefined;
}

function cannotFail({ content, mapping, statements }: SimpleElementRegion): boolean {
  const { representation: rep } = content;
  if (mayFail(content) || mapping || countOf(statements) > 0) return false;
  if (rep.kind === "text") return true;
  const isNumber = rep.kind === "integer" || rep.kind === "ieee";
  return isNumber && rep.littleEndian.product !== undefined && lengthProblem(rep, fixedBits(content)!) === undefined;
}

/** The bits that make an occurrence certain. Undefined if no count of them does. */
export function bitsToCertainty(c: ParseContext, element: ElementRegion): number | undefined {
  const { recover, positions, split } = c.unit.plan;
  if (recover || positions || split || element.kind !== "complex" || element.nil) return undefined;
  const { group } = element.content;
  const isBare = element.length.kind === "implicit" && isUnframed(element.framing, c.bitInByte);
  const terms =
    isBare && countOf(element.statements) + countOf(group.statements) === 0
      ? childrenInOrder(group, c.bitInByte)
      : undefined;
  const resolving = terms?.find(onlyResolves);
  if (!terms || !resolving) return undefined;
  const head = terms.slice(0, terms.indexOf(resolving));
  if (resolving.kind === "simple") head.push({ ...resolving, statements: NO_STATEMENTS });
  const fields = runAt(c, head, 0);
  const bits = fields.at(-1)?.end;
  if (!bits || fields.length < head.length || !fields.every((field) => cannotFail(field.element))) return undefined;
  const followsAtOnce =
    resolving.kind === "simple" || childrenInOrder(resolving, advanced(c.bitInByte, bits))?.length === 0;
  return followsAtOnce ? bits : undefined;
}
