// §16: the occurrences of one element, with their separators.
import type { ElementRegion } from "../../regions/grammar.js";
import { afterDelimiter, atOccurrences, either } from "../../regions/phase.js";
import { occurrenceMayBeZeroLength } from "../../regions/shape.js";
import { PAUSE } from "../../runtime/parse/state.js";
import { js, nothing, type Code } from "../code.js";
import { complexOccurrence } from "./complex.js";
import { evaluate } from "./evaluate.js";
import { fail, guarded, known, when, where, type Frame } from "./frame.js";
import { addMember, endArray, startArray } from "./output.js";
import { asOccurrence, rewind } from "./positions.js";
import { recoverable, rejectedCount } from "./recovery/index.js";
import { checkpoint } from "./retained.js";
import type { Separation } from "./separators.js";
import { calculatedOccurrence, enter, simpleOccurrence, type Occurrence } from "./simple.js";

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

function requiredUpTo(minOccurs: number, maxOccurs: number, ordinal: Code): Code | boolean {
  return minOccurs === 0 ? false : minOccurs >= maxOccurs || js`${ordinal} <= ${minOccurs}`;
}

function scalar(f: Frame, element: ElementRegion, separation: Separation | undefined): Code {
  const value = f.unit.names.next(element.row.name);
  const own = element.kind === "calculated" ? undefined : separation;
  const inside = enter(f, element);
  const code = js`${[
    own?.before(inside) ?? nothing,
    js`let ${value};`,
    recoverable(occurrenceFrame(f, element, own), element, { value, required: true }, { next: js`continue;` }),
    own?.after(inside) ?? nothing,
    own?.occurred(false) ?? nothing,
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
${pause}
${setIndex(f, element, count)}
${when(mayIdle || unit.plan.recover, () => js`const ${start} = ${r}.position;`)}
${separation?.before(inside) ?? nothing}
let ${value}${when(stops, () => js`, ${stopped} = false`)};
${item}: {
${recoverable(f, element, { value, required, stop: js`{ ${stopped} = true; break ${item}; }` }, round)}
}
${separation?.after(inside) ?? nothing}
${separation?.occurred(false) ?? nothing}
${when(stops, () => js`if (${stopped}) break;`)}
if (${value} !== undefined) { ${addMember(f, element, value)} ${count}++; }
${when(mayIdle, () => js`if (${r}.position === ${start}${when(separation && stops, () => js` && ${ordinal} > 1`)}) ${idle}`)}
}`;
}

/**
 * §16.1.2, §16.1.3. An optional occurrence that fails, or that succeeds with zero length, adds nothing. It keeps its
 * separator if it is absent (§9.2.4); if not, it is missing, and ends the array.
 */
function speculated(outer: Frame, element: ElementRegion, separation: Separation | undefined, count: Code): Code {
  const { occurs, declaration, location } = element;
  const { minOccurs } = declaration;
  const [least, most] = occurs.kind === "implicit" ? [minOccurs, declaration.maxOccurs] : [0, Infinity];
  const f = occurrenceFrame(outer, element, separation);
  const { r, unit } = f;
  const inside = enter(f, element);
  const hints = ["array", "ordinal", "start", "at", "mark", "attempt", "nothing", "zero", element.row.name];
  const [loop, ordinal, start, at, mark, attempt, dropped, zero, value] = hints.map((hint) => unit.names.next(hint));
  const certain = least === 0 ? js`false` : js`${ordinal} <= ${least}`;
  const unlessCertain = (code: Code): Code => (least === 0 ? code : js`if (!(${certain})) ${code}`);
  const positional = separation?.separator.policy === "never" && occurs.kind === "implicit";
  const required = requiredUpTo(minOccurs, most, occurs.kind === "implicit" ? ordinal : js`${count} + 1`);
  const { save, restore } = checkpoint(f, element);
  const trying: Frame = {
    ...f,
    exit: js`break ${attempt};`,
    speculative: f.speculative || !outer.last,
    initiated: when(
      outer.initiated !== nothing,
      () => js`${outer.initiated}\n${unlessCertain(js`marks.resolve(${mark});`)}`,
    ),
  };
  const before = separation?.tryBefore(f) ?? known(0);
  const missingSeparator = (): Code =>
    js`if (${before.value} < 0) { ${separation!.noteMissing(inside)} if (${certain} || ${positional}) ${f.exit} break; }`;
  const noProgress = js`${r}.position === ${start}${when(separation && !separation.isPostfix, () => js` && ${separation!.owed}`)}`;
  const stuck = fail(
    enter(trying, element),
    "INVALID_OCCURRENCES",
    "an occurrence of an unbounded array consumes no data",
    location,
  );
  const zeroLength = js`if (${zero} && !(${certain})) {
const optional = !(${required}), endless = ${most === Infinity} && ${noProgress};
if (marks.isResolved(${mark})) { if (endless && optional && ${element.row.isArray}) ${stuck} }
else if (optional && (${value} !== null || endless)) {
${guarded(inside, location, js`marks.retract(${mark}, ${r});`)}
${restore}
marks.top = ${mark};
break ${dropped};
}
}`;
  const mayBeZero = occurrenceMayBeZeroLength(element);
  const round = { separation, start, count, mark, next: js`continue ${loop};` };
  const body = js`${recoverable(trying, element, { value, required }, round)}
const ${zero} = ${mayBeZero ? js`${r}.position === ${at}` : false};
${when(mayBeZero, () => zeroLength)}
${separation?.after(enter(trying, element)) ?? nothing}
${unlessCertain(js`marks.top = ${mark};`)}
if (${value} !== undefined) { ${addMember(f, element, value)} ${count}++; }
${when(mayBeZero && most === Infinity && !element.row.isArray, () => js`if (${noProgress}) break ${loop};`)}
${separation?.occurred(js`${zero} && !(${certain})`) ?? nothing}
${when(mayBeZero, () => js`if (${r}.position === ${start}) p.idle(${r}, ${where(inside, location)});`)}
continue ${loop};`;
  let absence = js`break;`;
  if (separation) {
    const probe = separation.absence(f);
    absence = js`const held = marks.open(${r}, ${start});
${r}.seek(${at});
${probe.code}
marks.top = held;
if (${probe.value} < 0) {
${when(positional, () => js`if (${separation.isPostfix} || ${at} > ${start}) { ${separation.noteMissing(inside)} ${f.exit} }`)}
${rewind(f, start)}
${when(positional, () => separation.occurred(false))}
${positional ? js`continue;` : js`break;`}
}
if (${noProgress}) break;
${separation.occurred(js`true`)}`;
  }
  return js`${loop}: for (let ${ordinal} = 1; ${ordinal} <= ${most}; ${ordinal}++) {
${when(most > 1, () => pause)}
${setIndex(f, element, count)}
const ${start} = ${r}.position;
${before.code}
${when(before.code !== nothing, missingSeparator)}
const ${at} = ${before.code === nothing ? start : js`${r}.position`};
const ${mark} = ${least === 0 ? nothing : js`${certain} ? -1 : `}marks.open(${r}, ${start});
${save}
${dropped}: {
${attempt}: {
let ${value};
${body}
}
if (${certain} || !p.back(${r}, ${where(inside, location, undefined, `an occurrence of ${element.row.name}`)}, ${mark})) ${f.exit}
${restore}
}
${absence}
}`;
}

export function emitElement(f: Frame, element: ElementRegion, separation?: Separation): Code {
  const { occurs, declaration } = element;
  if (occurs.kind === "scalar") return scalar(f, element, separation);
  const count = f.unit.names.next("count");
  const speculates =
    occurs.kind === "parsed" || (occurs.kind === "implicit" && declaration.minOccurs < declaration.maxOccurs);
  const bound = f.unit.grammar.tunables.maxOccursBounds;
  separation?.forget();
  return js`${[
    js`let ${count} = 0;`,
    rejectedCount(f, element).declare,
    startArray(f, element),
    (speculates ? speculated : counted)(f, element, separation, count),
    endArray(f, element, count),
    when(
      bound < declaration.maxOccurs && bound < 2 ** 31 - 1,
      () => js`p.boundOccurrences(${where(f, element.location)}, ${count}, ${bound});`,
    ),
    validateCount(f, element, count),
  ]}`;
}
