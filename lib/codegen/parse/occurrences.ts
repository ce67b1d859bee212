// §16: the occurrences of one element, with their separators.
import type { ElementRegion } from "../../regions/grammar.js";
import { afterDelimiter, atOccurrences, either } from "../../regions/bit-in-byte.js";
import { occurrenceMayBeZeroLength, isSpeculated } from "../../regions/shape.js";
import { PAUSE, PLAIN_SLOTS } from "../../runtime/contract/index.js";
import { js, nothing, when, YIELD, type Code } from "../code.js";
import { complexOccurrence } from "./complex.js";
import { evaluate } from "./evaluate.js";
import { unlessInitiated } from "./first-initiator.js";
import { fail, giveUp, known, where, type ParseContext } from "./context.js";
import { inOwnFunction } from "./functions.js";
import { addMember, endArray, startArray } from "./output.js";
import { asOccurrence } from "./positions.js";
import { rangeCode, steppingContext, steppingGrammar } from "./ranges.js";
import { recoverable, rejectedCount } from "./recovery/index.js";
import type { Separation } from "./separators.js";
import { calculatedOccurrence, enter, simpleOccurrence, type Occurrence } from "./simple.js";
import { speculated } from "./speculation.js";
import { p, q } from "./state.js";

/** Gives the consumer a turn once a batch of events is full. */
export function pause(c: ParseContext): Code {
  if (c.isPlain) return js`if (${q.n} > ${q.pauseAt} + ${PLAIN_SLOTS}) ${giveUp(c)}`;
  return js`if (${q.n} > ${q.pauseAt}) ${YIELD} ${PAUSE};`;
}

export function emitOccurrence(c: ParseContext, element: ElementRegion, occurrence: Occurrence): Code {
  const lengthsOnly = steppingGrammar(c, element);
  if (lengthsOnly) return emitOccurrence(steppingContext(c), lengthsOnly, occurrence);
  if (element.kind === "calculated")
    return asOccurrence(c, element, calculatedOccurrence(c, element, occurrence.value));
  const code =
    element.kind === "simple" ? simpleOccurrence(c, element, occurrence) : complexOccurrence(c, element, occurrence);
  return asOccurrence(c, element, code);
}

/** The context for the occurrences of an element, in its parent. */
export function occurrenceContext(
  c: ParseContext,
  element: ElementRegion,
  separation: Separation | undefined,
): ParseContext {
  const delimiters = separation?.separator.delimiters;
  const bitInByte = atOccurrences(c.bitInByte, element, delimiters);
  const { isArray } = element.row;
  return {
    ...c,
    bitInByte: either(bitInByte, afterDelimiter(bitInByte, delimiters)),
    depth: c.depth.plus(isArray ? 1 : 0),
    last: c.last && !isArray,
  };
}

export function setIndex(c: ParseContext, element: ElementRegion, count: Code): Code {
  return when(element.row.isArray, () => js`index[${c.depth.code()}] = ${count}${rejectedCount(c, element).plus} + 1;`);
}

/** §9.6 */
export function validateCount(c: ParseContext, element: ElementRegion, count: Code): Code {
  const { minOccurs, maxOccurs } = element.declaration;
  if (!c.unit.plan.validate || element.row.hidden || /scalar|fixed|implicit/.test(element.occurs.kind)) return nothing;
  return js`${p.validateCount(...where(c, element.location), element.row.name, count, minOccurs, maxOccurs)};`;
}

export function requiredUpTo(minOccurs: number, maxOccurs: number, ordinal: Code): Code | boolean {
  return minOccurs === 0 ? false : minOccurs >= maxOccurs || js`${ordinal} <= ${minOccurs}`;
}

function scalar(c: ParseContext, element: ElementRegion, separation: Separation | undefined): Code {
  const value = c.unit.names.next(element.row.name);
  const own = element.kind === "calculated" ? undefined : separation;
  const inside = enter(c, element);
  const code = js`${[
    own?.before(inside) ?? nothing,
    own?.skipAbsent(c, element) ?? nothing,
    js`let ${value};`,
    recoverable(occurrenceContext(c, element, own), element, { value, required: true }, { next: js`continue;` }),
    own?.after(inside) ?? nothing,
    own?.occurred() ?? nothing,
    addMember(c, element, value),
  ]}`;
  own?.settled();
  return code;
}

/** §16.1.1, §16.1.4, §16.1.5: there is no point of uncertainty. */
function counted(outer: ParseContext, element: ElementRegion, separation: Separation | undefined, count: Code): Code {
  const { occurs, declaration, location } = element;
  const c = occurrenceContext(outer, element, separation);
  const { r, unit } = c;
  const inside = enter(c, element);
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
    : js`${p.idle(r, ...where(inside, location))};`;
  const stopped = unit.names.next("stopped");
  const range = rangeCode(outer, element, { ordinal, count, most: total.value, separation });
  const round = { separation, start, count, next: js`continue ${loop};` };
  return js`${total.code}
${range.enter}
${loop}: for (let ${ordinal} = ${range.first}; ${ordinal} <= ${total.value}; ${ordinal}++) {
${range.reach}
${when(!c.atHand || mayIdle, () => pause(c))}
${setIndex(c, element, count)}
${when(mayIdle || unit.plan.recover, () => js`const ${start} = ${r.position};`)}
${separation?.before(inside) ?? nothing}
${separation?.skipAbsent(c, element) ?? nothing}
let ${value}${when(stops, () => js`, ${stopped} = false`)};
${item}: {
${recoverable(c, element, { value, required, stop: js`{ ${stopped} = true; break ${item}; }` }, round)}
}
${separation?.after(inside) ?? nothing}
${separation?.occurred() ?? nothing}
${when(stops, () => js`if (${stopped}) break;`)}
if (${value} !== undefined) { ${addMember(c, element, value)} ${count}++; }
${when(mayIdle, () => js`if (${r.position} === ${start}${when(separation && stops, () => js` && ${ordinal} > 1`)}) ${idle}`)}
}`;
}

/** All the occurrences of an element as a function of their own, which is not called if they cannot begin here. */
function elementInOwnFunction(c: ParseContext, element: ElementRegion): Code {
  const [none, result] = [c.unit.names.next("none"), c.unit.names.next("result")];
  const member = c.memberList ? undefined : c.members.get(element);
  const call = inOwnFunction(c, element, { value: member ?? result, required: true }, (inner) =>
    emitElement({ ...inner, hasManyChildren: false }, element),
  );
  const own = occurrenceContext(c, element, undefined);
  const noOccurrence = js`${[startArray(c, element), endArray(c, element, js`0`), validateCount(c, element, js`0`)]} break ${none};`;
  const mayBeMissing = isSpeculated(element) && element.declaration.minOccurs === 0;
  return js`${none}: {
${when(mayBeMissing, () => js`${setIndex(own, element, js`0`)}\n${unlessInitiated(own, element, noOccurrence)}`)}
${when(!member, () => js`let ${result};`)}
${call}
}`;
}

export function emitElement(c: ParseContext, element: ElementRegion, separation?: Separation, ifNone?: Code): Code {
  const { occurs, declaration } = element;
  if (occurs.kind === "scalar") return scalar(c, element, separation);
  const count = c.unit.names.next("count");
  if (c.hasManyChildren && element.kind === "complex" && !separation && !ifNone && !c.unit.plan.recover) {
    return elementInOwnFunction(c, element);
  }
  const bound = c.unit.grammar.tunables.maxOccursBounds;
  separation?.forget();
  return js`${[
    js`let ${count} = 0;`,
    rejectedCount(c, element).declare,
    startArray(c, element),
    (isSpeculated(element) ? speculated : counted)(c, element, separation, count),
    when(ifNone, () => js`if (${count} === 0) ${ifNone}`),
    endArray(c, element, count),
    when(
      bound < declaration.maxOccurs && bound < 2 ** 31 - 1,
      () => js`${p.boundOccurrences(...where(c, element.location), count, bound)};`,
    ),
    validateCount(c, element, count),
  ]}`;
}
