// §9.2.4, §14.2.2: what becomes of the separator of an optional occurrence that adds nothing to the infoset. Each
// piece of code here ends by going on with the element's loop, by leaving the loop, or by failing.
import type { ElementRegion } from "../../regions/grammar.js";
import { js, nothing, type Code } from "../code.js";
import { type Computation, type Frame } from "./frame.js";
import { atBoundary } from "./framing.js";
import { rewind } from "./positions.js";
import type { Separation } from "./separators.js";
import { enter } from "./simple.js";

/** The place of one occurrence. */
export interface Slot {
  readonly f: Frame;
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
function probing({ f: { r, unit }, start }: Slot, position: Code, probe: Computation): Code {
  const held = unit.names.next("held");
  return js`const ${held} = marks.open(${r}, ${start});\n${r}.seek(${position});\n${probe.code}\nmarks.top = ${held};`;
}

function absent({ separation, element, stuck }: Slot): Code {
  return js`if (${stuck}) break;\n${separation.occurred(element)}\ncontinue;`;
}

function missing({ f, element, separation, start, at }: Slot): Code {
  if (!separation.demandsAll(element)) return js`${rewind(f, start)}\nbreak;`;
  return js`if (${separation.isPostfix} || ${at} > ${start}) { ${separation.noteMissing(enter(f, element))} ${f.exit} }
${rewind(f, start)}
${separation.occurred()}
continue;`;
}

/** As the specification has it: an occurrence is absent if a delimiter stands where it would begin. */
function byDelimiter(slot: Slot): Code {
  const probe = slot.separation.absence(slot.f);
  return js`${probing(slot, slot.at, probe)}\nif (${probe.value} < 0) { ${missing(slot)} }\n${absent(slot)}`;
}

/**
 * As Daffodil has it: an occurrence that passed no data is absent whatever follows, so its separator is gone. If
 * content follows, the next child may use that separator as its own, which the example in §9.2.7 needs.
 * @param refused whether there was content, though it was not passed
 */
function byLength(slot: Slot, refused: Code): Code {
  const { f, element, separation, start, at } = slot;
  const boundary = atBoundary(f);
  const enclosing = separation.atEnclosing();
  const beforeContent = (): Code =>
    js`${probing(slot, start, enclosing)}
if (${enclosing.value} >= 0) { ${rewind(f, start)} break; }
${f.r}.seek(${at});
${separation.occurred(element)}
${separation.prepaid()}
break;`;
  return js`${probing(slot, at, boundary)}
if (${boundary.value} < 0) {
if (${refused}) { ${missing(slot)} }
${separation.separator.policy === "never" ? nothing : beforeContent()}
}
${absent(slot)}`;
}

/** The occurrence had zero length, and has been taken back. A postfix separator has been passed. */
export function afterEmpty(slot: Slot): Code {
  if (slot.separation.isPostfix) return absent(slot);
  return slot.separation.isIbm ? byDelimiter(slot) : byLength(slot, js`false`);
}

/** The occurrence failed, and the reader is back at the slot's start. */
export function afterFailure(slot: Slot): Code {
  const { f, element, separation, start, at, left } = slot;
  if (!separation.skipsFailures(element))
    return js`${separation.noteAbsent(element, left)}\n${rewind(f, start)}\nbreak;`;
  if (separation.isIbm || separation.isPostfix) return byDelimiter(slot);
  return js`if (!p.failures.stalledAt(${f.r}, ${at})) { ${missing(slot)} }
${byLength(slot, js`p.failures.refusedValue`)}`;
}
