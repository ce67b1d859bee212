// §14.3, §14.4: sequences whose elements can come out of order.
import type { ElementRegion, SequenceRegion } from "../../regions/grammar.js";
import { discriminates, isFloating, mayBeMissing } from "../../regions/shape.js";
import { join, js, literal, nothing, when, type Code } from "../code.js";
import { evaluate } from "./evaluate.js";
import { fail, guarded, known, where, type Computation, type ParseContext } from "./context.js";
import { memberLookUp } from "./look-ups.js";
import { emitOccurrence, occurrenceContext, pause, setIndex, validateCount } from "./occurrences.js";
import { addMember, endArray, startArray } from "./output.js";
import { rewind } from "./positions.js";
import { checkpoint } from "./retained.js";
import type { Separation } from "./separators.js";
import { enter } from "./simple.js";
import { marks, p, q } from "./state.js";

/** The members to try, in turn, when `next` is the first that keeps its place and can still occur. */
function candidates({ ordered }: SequenceRegion, members: readonly ElementRegion[], next: number): number[] {
  const all = members.map((_, index) => index).filter((index) => members[index].kind !== "calculated");
  if (!ordered) return all;
  const barrier = all.find(
    (index) => index >= next && !isFloating(members[index]) && members[index].occurs.kind === "scalar",
  );
  const inPlace = all.filter((index) => index >= next && index <= (barrier ?? Infinity));
  return [...inPlace, ...all.filter((index) => isFloating(members[index]) && !inPlace.includes(index))];
}

/** §14.2.1: where position matters, an absent representation stands for the next optional element that keeps its place. */
function afterAbsence(members: readonly ElementRegion[], next: number): number {
  const index = members.findIndex((each, at) => at >= next && !isFloating(each) && each.kind !== "calculated");
  return index >= 0 && !members[index].row.isArray && mayBeMissing(members[index]) ? index + 1 : next;
}

export function emitAnyOrder(outer: ParseContext, group: SequenceRegion, separation: Separation | undefined): Code {
  const members = group.terms as readonly ElementRegion[];
  const c = {
    ...outer,
    last: false,
    runsOn: outer.runsOn || !separation,
    bitInByte: separation && outer.bitInByte !== 0 ? undefined : outer.bitInByte,
  };
  const { r, unit } = c;
  const hints = ["members", "next", "beyond", "start", "at", "first", "runs", "hold", "member"];
  const [loop, next, beyond, start, at, first, runs, hold, member] = hints.map((hint) => unit.names.next(hint));
  const counts = members.map((element) => unit.names.next(`${element.row.name}_count`));
  const sorts = c.view.form === "events";
  const startRun = (index: number, from: Code = js`${q.base} + ${q.n}`): Code =>
    when(sorts, () => js`${runs}.push(${index}, ${from});`);
  separation?.forget();
  // In Daffodil's unordered sequences nothing is absent: an empty field belongs to the first member that takes it.
  const keepsEmpty = separation !== undefined && !separation.isIbm && !group.ordered;

  /** For each array that has a stop value, whether that has been found. */
  const stops = members.map(() => unit.names.next("hasStopped"));
  /** The count that ends the occurrences of a member that keeps its place. */
  const mostOf = (element: ElementRegion): Computation | undefined => {
    const { occurs, declaration } = element;
    if (occurs.kind === "expression") return evaluate(enter(c, element), occurs.count, "occursCount");
    return group.ordered && !/parsed|stopValue/.test(occurs.kind) ? known(declaration.maxOccurs) : undefined;
  };

  // Floating elements are tried in an order that changes.
  const lookUp = memberLookUp(c, group.ordered ? [] : members, (each) => occurrenceContext(c, each, separation), at);

  const attempt = (element: ElementRegion, index: number): Code => {
    const [mark, label, value] = ["mark", "attempt", element.row.name].map((hint) => unit.names.next(hint));
    const count = counts[index];
    const { minOccurs, maxOccurs } = element.declaration;
    const { save, restore } = checkpoint(c, element);
    const initiated = when(group.initiatedContent, () => js`${marks.resolve(mark)};`);
    const own = {
      ...occurrenceContext(c, element, separation),
      exit: js`break ${label};`,
      speculative: true,
      initiated,
    };
    const required = element.occurs.kind === "scalar" || (minOccurs > 0 && js`${count} < ${minOccurs}`);
    const placed = group.ordered && !isFloating(element);
    const { occurs } = element;
    const most = mostOf(element);
    const repeats = maxOccurs > 1 || element.row.mayRepeat;
    const [item, stopped] = ["item", "stopped"].map((hint) => unit.names.next(hint));
    const stop = js`{ ${stopped} = true; ${value} = undefined; break ${item}; }`;
    const isNothing = keepsEmpty
      ? js`${r.position} === ${start} && ${!separation.isPostfix} && ${separation.isDue}`
      : js`${r.position} === ${at} && ${count} >= ${minOccurs} && (${value} !== null || ${count} > 0)`;
    return js`case ${index}: {
${lookUp.before(index, js`continue;`)}
${when(most, () => js`${most!.code}\nif (${count} >= ${most!.value}) continue;`)}
${setIndex(own, element, count)}
const ${mark} = ${marks.open(r, start)};
${save}
${r.seek(at)};
${label}: {
let ${value}, ${stopped} = false;
${item}: {
${emitOccurrence(own, element, { value, required, stop })}
}
if (${isNothing} && !${marks.isResolved(mark)}) break ${label};
${separation?.after(enter(own, element)) ?? nothing}
${marks.top} = ${mark};
${startRun(index, first)}
if (${value} !== undefined) { ${addMember(c, element, value)} ${count}++; }
${placed ? js`${beyond} = ${index + 1}; ${next} = ${repeats ? index : index + 1};` : js`${next} = ${beyond};`}
${when(occurs.kind === "stopValue", () => js`if (${stopped}) { ${stops[index]} = true; ${next} = ${beyond}; }`)}
${separation?.occurred() ?? nothing}
if (${r.position} === ${start}) ${p.idle(r, ...where(c, element.location))};
continue ${loop};
}
if (!${p.back(r, ...where(enter(c, element), element.location), mark)}) ${c.exit}
${restore}
${lookUp.after(index)}
continue;
}`;
  };

  const checkCount = (element: ElementRegion, index: number): Code => {
    const { occurs, declaration, row, location } = element;
    const count = counts[index];
    const failIf = (wrong: Code, must: string): Code =>
      js`if (${wrong}) ${fail(c, "INVALID_OCCURRENCES", `the element ${row.name} must ${must}, but the count is`, location, js`String(${count})`)}`;
    if (occurs.kind === "stopValue") return failIf(js`!${stops[index]}`, "end with its stop value");
    if (occurs.kind === "expression") {
      const most = mostOf(element)!;
      return js`${most.code}\n${failIf(js`${count} < ${most.value}`, "occur as often as its occursCount says")}`;
    }
    const wrong = occurs.kind === "scalar" ? js`${count} !== 1` : js`${count} < ${declaration.minOccurs}`;
    return when(!mayBeMissing(element), () => failIf(wrong, `occur ${declaration.minOccurs} time(s)`));
  };

  const conclude = (element: ElementRegion, index: number): Code => {
    const count = counts[index];
    if (element.kind === "calculated") {
      const value = unit.names.next(element.row.name);
      return js`${startRun(index)}\nlet ${value};\n${emitOccurrence(c, element, { value, required: true })}\n${addMember(c, element, value)}`;
    }
    return js`${checkCount(element, index)}\n${startRun(index)}\n${endArray(c, element, count)}\n${validateCount(c, element, count)}`;
  };

  const orders = Array.from({ length: group.ordered ? members.length + 1 : 1 }, (_, from) =>
    candidates(group, members, from),
  );
  const before = separation?.tryBefore(c) ?? known(0);
  const cases = members.map((element, index) => (element.kind === "calculated" ? nothing : attempt(element, index)));
  const probe = keepsEmpty ? undefined : separation?.absence(c);
  const isPositional = group.ordered && separation !== undefined && separation.separator.policy !== "anyEmpty";
  const afterAbsences = orders.map((_, from) => afterAbsence(members, from));
  const passOver = when(
    isPositional,
    () => js`${next} = ${beyond} = ${unit.constant("afterAbsences", literal(afterAbsences))}[${next}];`,
  );
  const absence = (): Code => js`const held = ${marks.open(r, start)};
${r.seek(at)};
${probe!.code}
${marks.top} = held;
if (${probe!.value} >= 0 && (${r.position} > ${start} || !(${separation!.isPostfix} || ${separation!.isDue}))) { ${separation!.occurred()} ${passOver} continue; }`;
  return js`${when(sorts, () => js`const ${hold} = ${marks.hold(r)}, ${runs} = [];`)}
let ${join([next, beyond, ...counts].map((name) => js`${name} = 0`))};
${members.map(({ occurs }, index) => when(occurs.kind === "stopValue", () => js`let ${stops[index]} = false;`))}
${members.map((element) => startArray(c, element))}
${loop}: for (;;) {
${pause(c)}
const ${start} = ${r.position};
${when(members.some(discriminates), () => separation?.atEndOfData(c, js`break;`) ?? nothing)}
${before.code}
if (${before.value} < 0) { ${separation?.noteMissing(c) ?? nothing} break; }
const ${at} = ${r.position}, ${first} = ${q.base} + ${q.n};
${lookUp.declaration}
for (const ${member} of ${unit.constant("candidates", literal(orders))}[${next}]) switch (${member}) {
${cases}
}
${when(probe, absence)}
${rewind(c, start)}
break;
}
${members.map(conclude)}
${when(sorts, () => js`${guarded(c, group.location, js`${marks.letGo(hold, r)};`)}\n${q.sort(runs)};`)}`;
}
