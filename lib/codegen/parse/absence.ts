// §9.2.4, §14.2.2: what becomes of the separator of an optional occurrence that adds nothing to the infoset. Each
// piece of code here ends by going on with the element's loop, by leaving the loop, or by failing.
import type { ElementRegion } from "../../regions/grammar.js";
import { js, nothing, when, type Code } from "../code.js";
import { type Computation, type ParseContext } from "./context.js";
import { atBoundary, keepingData } from "./framing.js";
import { rewind } from "./positions.js";
import type { Separation } from "./separators.js";
import { enter } from "./simple.js";
import { p } from "./state.js";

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

/** Runs a probe at a position, while the place's data is kept. None is dropped while a plain function runs. */
function probing({ c, start }: Place, position: Code, probe: Computation): Code {
  const code = js`${c.r.seek(position)};\n${probe.code}`;
  return c.isPlain ? code : keepingData(c, start, code);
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
  const { c, element, separation, at, left } = place;
  const probe = separation.absence(c);
  // Under "never" the last occurrence has its separator before it, and need have no delimiter after it.
  const mayEndSequence = separation.demandsAll(element) && !separation.isPostfix;
  const isMissing = js`${probe.value} < 0${when(mayEndSequence, () => js` && ${left} > 1`)}`;
  return js`${probing(place, at, probe)}\nif (${isMissing}) { ${missing(place)} }\n${absent(place)}`;
}

/**
 * As Daffodil has it: an occurrence that passed no data is absent whatever follows, so its separator is gone. If
 * content follows, the next child may use that separator as its own, which the example in §9.2.7 needs.
 * Whatever it passed, an occurrence is absent if a delimiter stands where it began.
 * @param hadContent whether it passed some data, or found content that it refused
 */
function byLength(place: Place, hadContent: Code): Code {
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
if (${hadContent}) { ${missing(place)} }
${separation.separator.policy === "never" ? nothing : beforeContent()}
}
${absent(place)}`;
}

/** The occurrence had zero length, and has been taken back. A postfix separator has been passed. */
export function afterEmpty(place: Place): Code {
  if (place.separation.isPostfix) return absent(place);
  return place.separation.isIbm ? byDelimiter(place) : byLength(place, js`false`);
}

/**
 * Under anyEmpty, Daffodil ends the array and leaves the empty field to the next child. The field is the occurrence's
 * after all if more fields follow than the later children have room for, since Daffodil would then fail.
 */
function bySurplus(place: Place): Code {
  const { c, element, separation, start, at, left } = place;
  const ended = js`${separation.noteAbsent(element, left)}\n${rewind(c, start)}\nbreak;`;
  const surplus = separation.surplusAfter(c, element);
  if (!surplus) return ended;
  const [enclosing, absence] = [separation.atEnclosing(), separation.absence(c)];
  return js`${probing(place, start, enclosing)}
if (${enclosing.value} < 0) {
${probing(place, at, absence)}
if (${absence.value} >= 0) {
${keepingData(c, start, surplus.code)}
if (${surplus.value}) { ${absent(place)} }
}
}
${ended}`;
}

/** The occurrence failed, and the reader is back at the place's start. */
export function afterFailure(place: Place): Code {
  const { c, element, separation, at } = place;
  if (!separation.skipsFailures(element)) return bySurplus(place);
  if (separation.isIbm || separation.isPostfix) return byDelimiter(place);
  return byLength(place, js`!${p.lastFailure.isAt(c.r, at)} || ${p.lastFailure.isOfValue()}`);
}
