// §9.2.4, §14.2.2: what becomes of the separator of an optional occurrence that adds nothing to the infoset. Each
// piece of code here ends by going on with the element's loop, by leaving the loop, or by failing.
import type { ElementRegion } from "../../regions/grammar.js";
import { js, nothing, type Code } from "../code.js";
import { type Computation, type ParseContext } from "./context.js";
import { atBoundary } from "./framing.js";
import { rewind } from "./positions.js";
import type { Separation } from "./separators.js";
import { enter } from "./simple.js";
import { marks, p } from "./state.js";

/** The place of one occurrence. */
export interface Place {
  readonly c: ParseContext;
  readonly element: ElementRegion;
  readonly separation: Separation;
  /** The positions before and after the separator that precedes it. */
  readonly start: Code;
  readonly at: Code;
  /** Whether the loop has made no progress. */
  readonly stuck: Code;
  /** How many occurrences the element can still have, this one included. */
  readonly left: Code;
}

/** Runs a probe at a position, while the slot's data is kept. */
function probing({ c: { r, unit }, start }: Place, position: Code, probe: Computation): Code {
  const held = unit.names.next("held");
  return js`const ${held} = ${marks.open(r, start)};\n${r.seek(position)};\n${probe.code}\n${marks.top} = ${held};`;
}

function absent({ separation, element, stuck }: Place): Code {
  return js`if (${stuck}) break;\n${separation.occurred(element)}\ncontinue;`;
}

function missing({ c, element, separation, start, at }: Place): Code {
  if (!separation.demandsAll(element)) return js`${rewind(c, start)}\nbreak;`;
  return js`if (${separation.isPostfix} || ${at} > ${start}) { ${separation.noteMissing(enter(c, element))} ${c.exit} }
${rewind(c, start)}
${separation.occurred()}
continue;`;
}

/** As the specification has it: an occurrence is absent if a delimiter stands where it would begin. */
function byDelimiter(place: Place): Code {
  const probe = place.separation.absence(place.c);
  return js`${probing(place, place.at, probe)}\nif (${probe.value} < 0) { ${missing(place)} }\n${absent(place)}`;
}

/**
 * As Daffodil has it: an occurrence that passed no data is absent whatever follows, so its separator is gone. If
 * content follows, the next child may use that separator as its own, which the example in §9.2.7 needs.
 * @param refused whether there was content, though it was not passed
 */
function byLength(place: Place, refused: Code): Code {
  const { c, element, separation, start, at } = place;
  const boundary = atBoundary(c);
  const enclosing = separation.atEnclosing();
  const beforeContent = (): Code =>
    js`${probing(place, start, enclosing)}
if (${enclosing.value} >= 0) { ${rewind(c, start)} break; }
${c.r.seek(at)};
${separation.occurred(element)}
${separation.passOn()}
break;`;
  return js`${probing(place, at, boundary)}
if (${boundary.value} < 0) {
if (${refused}) { ${missing(place)} }
${separation.separator.policy === "never" ? nothing : beforeContent()}
}
${absent(place)}`;
}

/** The occurrence had zero length, and has been taken back. A postfix separator has been passed. */
export function afterEmpty(place: Place): Code {
  if (place.separation.isPostfix) return absent(place);
  return place.separation.isIbm ? byDelimiter(place) : byLength(place, js`false`);
}

/** The occurrence failed, and the reader is back at the slot's start. */
export function afterFailure(place: Place): Code {
  const { c, element, separation, start, at, left } = place;
  if (!separation.skipsFailures(element))
    return js`${separation.noteAbsent(element, left)}\n${rewind(c, start)}\nbreak;`;
  if (separation.isIbm || separation.isPostfix) return byDelimiter(place);
  return js`if (!${p.lastFailure.isAt(c.r, at)}) { ${missing(place)} }
${byLength(place, p.lastFailure.isOfValue())}`;
}
