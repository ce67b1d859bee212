// §16: the occurrences of one element, with their separators.
import type { ElementRegion } from "../../regions/grammar.js";
import { afterDelimiter, atOccurrences, either } from "../../regions/phase.js";
import { occurrenceMayBeZeroLength } from "../../regions/shape.js";
import { PAUSE } from "../../runtime/parse/program.js";
import { js, nothing, when, type Code } from "../code.js";
import { complexOccurrence } from "./complex.js";
import { evaluate } from "./evaluate.js";
import { fail, known, where, type Frame } from "./frame.js";
import { unlessInitiated } from "./first-initiator.js";
import { outlined } from "./functions.js";
import { addMember, endArray, startArray } from "./output.js";
import { asOccurrence } from "./positions.js";
import { recoverable, rejectedCount } from "./recovery/index.js";
import type { Separation } from "./separators.js";
import { calculatedOccurrence, enter, simpleOccurrence, type Occurrence } from "./simple.js";
import { speculated } from "./speculation.js";

export const pause = js`if (q.n > q.pauseAt) yield ${PAUSE};`;

export function emitOccurrence(f: Frame, element: ElementRegion, occurrence: Occurrence): Code {
  if (element.kind === "calculated")
    return asOccurrence(f, element, calculatedOccurrence(f, element, occurrence.value));
  const code =
    element.kind === "simple" ? simpleOccurrence(f, element, occurrence) : complexOccurrence(f, element, occurrence);
  return asOccurrence(f, element, code);
}

/** The frame for the occurrences of an element, in its parent. */
export function occurrenceFrame(f: Frame, element: ElementRegion, separation: Separation | undefined): Frame {
  const delimiters = separation?.separator.delimiters;
  const phase = atOccurrences(f.phase, element, delimiters);
  const { isArray } = element.row;
  return {
    ...f,
    phase: either(phase, afterDelimiter(phase, delimiters)),
    depth: f.depth.plus(isArray ? 1 : 0),
    last: f.last && !isArray,
  };
}

export function setIndex(f: Frame, element: ElementRegion, count: Code): Code {
  return when(element.row.isArray, () => js`index[${f.depth.code()}] = ${count}${rejectedCount(f, element).plus} + 1;`);
}

/** §9.6 */
export function validateCount(f: Frame, element: ElementRegion, count: Code): Code {
  const { minOccurs, maxOccurs } = element.declaration;
  if (!f.unit.plan.validate || element.row.hidden || /scalar|fixed|implicit/.test(element.occurs.kind)) return nothing;
  return js`p.validateCount(${where(f, element.location)}, ${element.row.name}, ${count}, ${minOccurs}, ${maxOccurs});`;
}

export function requiredUpTo(minOccurs: number, maxOccurs: number, ordinal: Code): Code | boolean {
  return minOccurs === 0 ? false : minOccurs >= maxOccurs || js`${ordinal} <= ${minOccurs}`;
}

function scalar(f: Frame, element: ElementRegion, separation: Separation | undefined): Code {
  const value = f.unit.names.next(element.row.name);
  const own = element.kind === "calculated" ? undefined : separation;
  const inside = enter(f, element);
  const code = js`${[
    own?.before(inside) ?? nothing,
    own?.skipAbsent(f, element) ?? nothing,
    js`let ${value};`,
    recoverable(occurrenceFrame(f, element, own), element, { value, required: true }, { next: js`continue;` }),
    own?.after(inside) ?? nothing,
    own?.occurred() ?? nothing,
    addMember(f, element, value),
  ]}`;
  own?.settled();
  return code;
}

/** §16.1.1, §16.1.4, §16.1.5: there is no point of uncertainty. */
function counted(outer: Frame, element: ElementRegion, separation: Separation | undefined, count: Code): Code {
  const { occurs, declaration, location } = element;
  const f = occurrenceFrame(outer, element, separation);
  const { r, unit } = f;
  const inside = enter(f, element);
  const [loop, ordinal, start, value, item] = ["array", "ordinal", "start", element.row.name, "item"].map((hint) =>
    unit.names.next(hint),
  );
  const stops = occurs.kind === "stopValue";
  const total =
    occurs.kind === "expression"
      ? evaluate(enter(outer, element), occurs.count, "occursCount")
      : known(stops ? Infinity : declaration.maxOccurs);
  const required = requiredUpTo(
    declaration.minOccurs,
    occurs.kind === "fixed" ? declaration.maxOccurs : Infinity,
    ordinal,
  );
  const mayIdle = occurrenceMayBeZeroLength(element);
  const idle = stops
    ? fail(inside, "INVALID_OCCURRENCES", "the stop value was not found", location)
    : js`p.idle(${r}, ${where(inside, location)});`;
  const stopped = unit.names.next("stopped");
  const round = { separation, start, count, next: js`continue ${loop};` };
  return js`${total.code}
${loop}: for (let ${ordinal} = 1; ${ordinal} <= ${total.value}; ${ordinal}++) {
${when(!f.atHand || mayIdle, () => pause)}
${setIndex(f, element, count)}
${when(mayIdle || unit.plan.recover, () => js`const ${start} = ${r}.position;`)}
${separation?.before(inside) ?? nothing}
${separation?.skipAbsent(f, element) ?? nothing}
let ${value}${when(stops, () => js`, ${stopped} = false`)};
${item}: {
${recoverable(f, element, { value, required, stop: js`{ ${stopped} = true; break ${item}; }` }, round)}
}
${separation?.after(inside) ?? nothing}
${separation?.occurred() ?? nothing}
${when(stops, () => js`if (${stopped}) break;`)}
if (${value} !== undefined) { ${addMember(f, element, value)} ${count}++; }
${when(mayIdle, () => js`if (${r}.position === ${start}${when(separation && stops, () => js` && ${ordinal} > 1`)}) ${idle}`)}
}`;
}

/** All the occurrences of an element as a function of their own, which is not called if they cannot begin here. */
function outlinedElement(f: Frame, element: ElementRegion, speculates: boolean): Code {
  const [none, result] = [f.unit.names.next("none"), f.unit.names.next("result")];
  const member = f.members.get(element);
  const call = outlined(f, element, { value: member ?? result, required: true }, (inner) =>
    emitElement({ ...inner, crowded: false }, element),
  );
  const own = occurrenceFrame(f, element, undefined);
  const noOccurrence = js`${[startArray(f, element), endArray(f, element, js`0`), validateCount(f, element, js`0`)]} break ${none};`;
  const mayBeMissing = speculates && element.declaration.minOccurs === 0;
  return js`${none}: {
${when(mayBeMissing, () => js`${setIndex(own, element, js`0`)}\n${unlessInitiated(own, element, noOccurrence)}`)}
${when(!member, () => js`let ${result};`)}
${call}
}`;
}

export function emitElement(f: Frame, element: ElementRegion, separation?: Separation, ifNone?: Code): Code {
  const { occurs, declaration } = element;
  if (occurs.kind === "scalar") return scalar(f, element, separation);
  const count = f.unit.names.next("count");
  const speculates =
    occurs.kind === "parsed" || (occurs.kind === "implicit" && declaration.minOccurs < declaration.maxOccurs);
  if (f.crowded && element.kind === "complex" && !separation && !ifNone && !f.unit.plan.recover) {
    return outlinedElement(f, element, speculates);
  }
  const bound = f.unit.grammar.tunables.maxOccursBounds;
  separation?.forget();
  return js`${[
    js`let ${count} = 0;`,
    rejectedCount(f, element).declare,
    startArray(f, element),
    (speculates ? speculated : counted)(f, element, separation, count),
    when(ifNone, () => js`if (${count} === 0) ${ifNone}`),
    endArray(f, element, count),
    when(
      bound < declaration.maxOccurs && bound < 2 ** 31 - 1,
      () => js`p.boundOccurrences(${where(f, element.location)}, ${count}, ${bound});`,
    ),
    validateCount(f, element, count),
  ]}`;
}
