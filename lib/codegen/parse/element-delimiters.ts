// §9.2.1, §9.2.2: an element's initiator and terminator, which its nil and empty representations may lack.
import type { ComplexElementRegion, DelimiterPolicy, SimpleElementRegion } from "../../regions/grammar.js";
import { emptyContentMayParse } from "../../regions/shape.js";
import { js, nothing, when, type Code } from "../code.js";
import { awaited, known, type Computation, type ParseContext } from "./context.js";
import { alone, atBoundary, keepingData, notFound, required, take, type Delimiter } from "./framing.js";
import { p } from "./state.js";

type Represented = SimpleElementRegion | ComplexElementRegion;

export interface Initiation {
  readonly code: Code;
  /** Whether the initiator was as this policy has it. */
  conforms(policy: DelimiterPolicy): Code;
  /** Fails if the initiator was missing, unless the condition holds. */
  excuse(condition: Code): Code;
  /** Whether it was found; undefined where it must be. */
  readonly found: Code | undefined;
  readonly mayBeRequired: boolean;
}

export const nilPolicy = ({ nil }: Represented): DelimiterPolicy | undefined =>
  nil && nil.kind !== "logical" ? nil.delimiters : undefined;

/** @param mayBeRequired an optional occurrence that is empty and has no delimiters is as good as missing */
export function initiation(c: ParseContext, element: Represented, mayBeRequired: boolean): Initiation {
  const { framing, location, empty } = element;
  const certain = {
    conforms: (policy: DelimiterPolicy) => js`${policy.initiator}`,
    excuse: () => nothing,
    found: undefined,
    mayBeRequired,
  };
  if (!framing.initiator) return { code: nothing, ...certain };
  const initiator = alone(c, framing.initiator);
  const bareEmpty =
    empty &&
    !empty.delimiters.initiator &&
    !element.treatAsAbsent &&
    (mayBeRequired || (empty.delimiters.terminator && framing.terminator));
  if (!bareEmpty && nilPolicy(element)?.initiator !== false) {
    return { code: js`${initiator.code}\n${required(c, initiator, location)}\n${c.initiated}`, ...certain };
  }
  const { code, value } = take(initiator);
  return {
    code: js`${initiator.code}\n${code}`,
    conforms: (policy) => (policy.initiator ? js`${value} >= 0` : js`${value} < 0`),
    excuse: (condition) => js`if (${value} < 0 && !(${condition})) ${notFound(c, initiator, location)}`,
    found: js`${value} >= 0`,
    mayBeRequired,
  };
}

/** Narrows `isEmpty`: where the empty representation is the initiator alone, a terminator makes it a normal one. */
export function lacksTerminator(
  c: ParseContext,
  element: Represented,
  evaluated: Delimiter,
  isEmpty: Code,
): Computation {
  const { framing, empty } = element;
  if (!framing.initiator || !empty?.delimiters.initiator || empty.delimiters.terminator) return known(isEmpty);
  const { scope } = alone(c, framing.terminator!, evaluated).context;
  const { code, value } = awaited(c, "found", js`${isEmpty} ? ${scope.peek(c.r)} : 0`);
  return { code, value: js`${value} < 0` };
}

/**
 * §9.2.1: narrows `isNil`. A terminator that the nil representation lacks shows that the occurrence is not nil, unless
 * it could be a delimiter of what encloses the element, or the content could be nothing else.
 * @param outer the context around the element, with the reader at the start of content of `bits` bits
 */
export function unterminatedNil(
  outer: ParseContext,
  element: Represented,
  evaluated: Delimiter,
  isNil: Code,
  bits: Code,
): Computation {
  const { r, unit } = outer;
  const { terminator } = element.framing;
  const value = unit.names.next("isNil");
  if (!terminator || nilPolicy(element)?.terminator !== false) return { code: js`const ${value} = ${isNil};`, value };
  const from = unit.names.next("from");
  const own = awaited(outer, "found", alone(outer, terminator, evaluated).context.scope.peek(r));
  const enclosing = atBoundary(outer);
  const probe = js`${r.pos} += ${bits};
${own.code}
if (${own.value} > 0) { ${enclosing.code} ${value} = ${enclosing.value} >= 0; }
${r.seek(from)};`;
  const code = js`let ${value} = ${isNil};
if (${value}${when(!emptyContentMayParse(element), () => js` && ${bits} > 0`)}) {
const ${from} = ${r.position};
${keepingData(outer, from, probe)}
}`;
  return { code, value };
}

/** @param is whether the content was found to be a literal nil, and to be empty */
export function termination(
  c: ParseContext,
  element: Represented,
  evaluated: Delimiter,
  start: Initiation,
  is: { nil: Code; empty: Code },
): Code {
  const { framing, location, empty, finalTerminatorOptional } = element;
  if (!framing.terminator) return nothing;
  const scanned = element.kind === "simple" && element.content.length.kind === "delimited";
  const terminator = scanned ? evaluated : alone(c, framing.terminator, evaluated);
  const found = take(terminator);
  const emptyLacksIt =
    empty !== undefined &&
    !empty.delimiters.terminator &&
    (start.mayBeRequired || (empty.delimiters.initiator && framing.initiator !== undefined));
  const end = awaited(c, "end", p.atEnd());
  const missing = finalTerminatorOptional
    ? js`{ ${end.code} if (${end.value} < 0) ${notFound(c, terminator, location)} }`
    : notFound(c, terminator, location);
  // After an initiator, a terminator makes zero-length content a normal representation.
  let code = js`${found.code}\nif (${found.value} < 0${when(emptyLacksIt, () => js` && !(${is.empty})`)}) ${missing}`;
  if (emptyLacksIt && start.found) code = js`if (${start.found} || !(${is.empty})) {\n${code}\n}`;
  return nilPolicy(element)?.terminator === false ? js`if (!(${is.nil})) {\n${code}\n}` : code;
}
