// §16.1.2, §16.1.3: occurrences that are points of uncertainty. One that fails, or that is empty, adds nothing. If it
// is absent (§9.2.4) it keeps its separator, and the array goes on; if it is missing, the array ends before it.
import type { ElementRegion } from "../../regions/grammar.js";
import { discriminates, keptWhenEmpty, occurrenceMayBeZeroLength } from "../../regions/shape.js";
import { js, nothing, when, type Code } from "../code.js";
import { afterEmpty, afterFailure, type Place } from "./absence.js";
import { bitsToCertainty } from "./certainty.js";
import { unlessInitiated } from "./first-initiator.js";
import { fail, known, placed, where, type ParseContext } from "./context.js";
import { occurrenceContext, pause, requiredUpTo, setIndex } from "./occurrences.js";
import { addMember } from "./output.js";
import { reportFraming } from "./positions.js";
import { rangeCode } from "./ranges.js";
import { recoverable } from "./recovery/index.js";
import { checkpoint } from "./retained.js";
import type { Separation } from "./separators.js";
import { enter } from "./simple.js";
import { marks, p } from "./state.js";

/** Under occursCountKind "parsed", Daffodil gives minOccurs no say in whether an empty occurrence is dropped. */
function dropsEveryEmpty(element: ElementRegion): boolean {
  if (element.kind === "calculated" || element.dialect === "ibm" || element.occurs.kind !== "parsed") return false;
  return element.kind === "complex" || element.defaultValue === undefined;
}

export function speculated(
  outer: ParseContext,
  element: ElementRegion,
  separation: Separation | undefined,
  count: Code,
): Code {
  const { occurs, declaration, location, row } = element;
  const { minOccurs } = declaration;
  const [least, most] = occurs.kind === "implicit" ? [minOccurs, declaration.maxOccurs] : [0, Infinity];
  const c = occurrenceContext(outer, element, separation);
  const { r, unit } = c;
  const inside = enter(c, element);
  const hints = ["array", "ordinal", "start", "at", "mark", "attempt", "zero", row.name];
  const [loop, ordinal, start, at, mark, attempt, zero, value] = hints.map((hint) => unit.names.next(hint));
  const range = rangeCode(outer, element, { ordinal, count, most, separation });
  const certain = least === 0 ? js`false` : js`${ordinal} <= ${least}`;
  const unlessCertain = (code: Code): Code => (least === 0 ? code : js`if (!(${certain})) ${code}`);
  const required = requiredUpTo(minOccurs, most, occurs.kind === "implicit" ? ordinal : js`${count} + 1`);
  const { save, restore } = checkpoint(c, element);
  const trying: ParseContext = {
    ...c,
    exit: js`break ${attempt};`,
    speculative: c.speculative || !outer.last,
    mayEnd: true,
    initiated: when(
      outer.initiated !== nothing,
      () => js`${outer.initiated}\n${unlessCertain(js`${marks.resolve(mark)};`)}`,
    ),
  };
  // §16.6. The first occurrence has no infix separator, and may have zero length without being stuck.
  const stuck = js`${r.position} === ${start}${when(separation && !separation.isPostfix, () => js` && ${separation!.isDue}`)}`;
  const place: Place | undefined = separation && {
    c,
    element,
    separation,
    start,
    at,
    stuck,
    left: js`${most + 1} - ${ordinal}`,
  };
  const before = separation?.tryBefore(c) ?? known(0);
  const missingSeparator = (): Code => {
    const isDemanded = separation!.demandsAll(element);
    const ifCertain = when(least > 0, () => js`if (${certain}) ${c.exit}`);
    const leave = isDemanded ? c.exit : js`${ifCertain} ${outer.ifUnseparated ?? nothing} break;`;
    return js`if (${before.value} < 0) { ${separation!.noteMissing(inside)} ${leave} }`;
  };
  const dropped = (): Code => js`${placed(inside, location, js`${marks.retract(mark, r)};`)}
${restore}
${when(separation?.isPostfix, () => reportFraming(inside, "separator", at))}
${marks.top} = ${mark};
${place ? afterEmpty(place) : js`break;`}`;
  const zeroLength = (): Code => {
    const isOptional = dropsEveryEmpty(element) || required === false ? true : js`!(${required})`;
    const isDropped = js`${isOptional} && ${value} !== null && ${!keptWhenEmpty(element)}`;
    const isUncertain = js`${zero} && !(${certain})`;
    if (most < Infinity)
      return js`if (${isUncertain} && !${marks.isResolved(mark)} && ${isDropped}) {\n${dropped()}\n}`;
    const problem = "an occurrence of an unbounded array consumes no data";
    return js`if (${isUncertain}) {
const endless = ${stuck};
if (${marks.isResolved(mark)}) {
if (endless && !(${required}) && ${row.isArray}) ${fail(enter(trying, element), "INVALID_OCCURRENCES", problem, location)}
} else if (endless ? !(${required}) || ${value} === undefined : ${isDropped}) {
${dropped()}
}
}`;
  };
  const ended = when(separation && discriminates(element) && !separation.demandsAll(element), () =>
    separation!.atEndOfData(c, unlessCertain(js`break;`)),
  );
  const mayBeZero = occurrenceMayBeZeroLength(element);
  const skipped = separation?.skipAbsent(c, element) ?? nothing;
  const unseparated = when(before.code !== nothing, missingSeparator);
  const occurrence = js`let ${value};
${recoverable(trying, element, { value, required }, { separation, start, count, mark, next: js`continue ${loop};` })}
${when(mayBeZero, () => js`const ${zero} = ${r.position} === ${at};`)}
${separation?.after(enter(trying, element)) ?? nothing}
${when(mayBeZero, zeroLength)}
${unlessCertain(js`${marks.top} = ${mark};`)}
if (${value} !== undefined) { ${addMember(c, element, value)} ${count}++; }
${when(mayBeZero && most === Infinity && !row.isArray, () => js`if (${stuck}) break ${loop};`)}
${separation?.occurred() ?? nothing}
${when(mayBeZero, () => js`if (${r.position} === ${start}) ${p.idle(r, ...where(inside, location))};`)}
continue ${loop};`;
  const head = separation || mayBeZero ? undefined : bitsToCertainty(c, element);
  const atHand = unit.names.next("headAtHand");
  const opened = js`${when(head, () => js`${atHand} ? ${marks.certain()} : `)}${marks.open(r, start)}`;
  const mayFail = element.kind !== "simple" || occurrence.mentions(attempt);
  const backtrack = p.back(r, ...where(inside, location, undefined, `an occurrence of ${row.name}`), mark);
  const afterBacktrack = (): Code => js`if (${certain} || ${when(head, () => js`${atHand} || `)}!${backtrack}) ${c.exit}
${restore}
${place ? afterFailure(place) : js`break;`}`;
  return js`${range.enter}
${loop}: for (let ${ordinal} = ${range.first}; ${ordinal} <= ${most}; ${ordinal}++) {
${range.reach}
${when(most > 1, () => pause(c))}
${setIndex(c, element, count)}
const ${start} = ${r.position};
${ended}
${before.code}
${unseparated}
const ${at} = ${before.code === nothing ? start : r.position};
${when(!separation, () => unlessInitiated(c, element, js`if (${certain}) ${c.exit} break;`))}
${when(head, () => js`const ${atHand} = ${r.pos} + ${head!} <= ${r.end};`)}
const ${mark} = ${least === 0 ? nothing : js`${certain} ? -1 : `}${opened};
${save}
${skipped}
${attempt}: {
${occurrence}
}
${when(mayFail, afterBacktrack)}
}`;
}
