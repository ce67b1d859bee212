// The option `recover`: wraps each occurrence of the record. Without it, nothing here adds any code.
import type { ElementRegion } from "../../../regions/grammar.js";
import { isElement } from "../../../regions/shape.js";
import type * as contract from "../../../runtime/contract/index.js";
import { join, js, nothing, when, YIELD, type Code } from "../../code.js";
import { objectOf } from "../../references.js";
import { awaited, guarded, Relative, type ParseContext } from "../context.js";
import { atBoundary, skipTo, withEmptyScope } from "../framing.js";
import { emitOccurrence } from "../occurrences.js";
import { checkpoint } from "../retained.js";
import type { Separation } from "../separators.js";
import { enter, type Occurrence } from "../simple.js";
import { marks, p } from "../state.js";
import { fixedSize } from "./fixed-size.js";
import { followProbe } from "./follow.js";
import { evidenceNeeded, obstacle, routeTo, type Route } from "./route.js";
import { scans } from "./scan.js";
import { probeContext, lengthGrammarOf } from "./length-grammar.js";

/** What the loop over an element's occurrences knows of the one in hand. */
export interface Round {
  readonly separation?: Separation;
  /** Its position before any separator that precedes it. By default, the reader's. */
  readonly start?: Code;
  /** The occurrences accepted so far. */
  readonly count?: Code;
  /** Its point of uncertainty, which is negative if it has none. */
  readonly mark?: Code;
  /** Goes on to the next occurrence. */
  readonly next: Code;
}

/** @param c the context of the element's parent */
function recordId({ unit, view }: ParseContext, { offset }: ElementRegion): number | undefined {
  return unit.plan.recover?.find((id) => view.id !== undefined && id === view.id + offset);
}

/** Whether a record lies within the context's element, whose variables must then stay within reach. */
export function holdsRecord({ unit, view }: ParseContext, { row }: ElementRegion): boolean {
  return unit.plan.recover?.some((id) => view.id !== undefined && id > view.id && id < view.id + row.size) ?? false;
}

/** Rejects keep their place in the numbering, so that a cause names the record as the input has it. */
export function rejectedCount(c: ParseContext, element: ElementRegion): { declare: Code; plus: Code } {
  const has = recordId(c, element) !== undefined;
  return { declare: when(has, () => js`let rejected = 0;`), plus: when(has, () => js` + rejected`) };
}

function refuse(route: Route, reason: string): never {
  const path = route.filter(isElement).map(({ row }) => `/${row.name}`);
  throw new RangeError(`recover: there is no safe place to resume after a bad ${path.join("")}: ${reason}`);
}

/** Refuses a record that lies where none can be skipped. */
export function checkRecords(root: ElementRegion, ids: readonly number[] = []): void {
  for (const route of ids.map((id) => routeTo(root, id))) {
    const problem = obstacle(route);
    if (problem) refuse(route, problem);
  }
}

/** Checks that a separator can come here, and takes the one that goes with the record if none came before it. */
function pastSeparator(c: ParseContext, separation: Separation | undefined): Code {
  if (!separation) return nothing;
  const [boundary, taken] = [atBoundary(c), awaited(c, "found", c.scope.take(c.r))];
  return js`${boundary.code}
if (${boundary.value} < 0) return false;
if (${separation.isPostfix} || !${separation.isDue}) { ${taken.code} }`;
}

/** `BadRecord.skips` */
function skips(real: ParseContext, record: ElementRegion, route: Route, separation: Separation | undefined): Code {
  const c = probeContext(real);
  const [lengthGrammar, bits] = [lengthGrammarOf(record), fixedSize(record)];
  const [value, end] = [c.unit.names.next("value"), c.unit.names.next("end")];
  const skip = (scans: boolean, body: Code): Code => {
    const { save, restore } = checkpoint(c, record);
    const probe = js`function* () {
${save}
try {\n${body}\n${pastSeparator(c, separation)}\nreturn true;\n} finally { ${restore} }
}`;
    return objectOf<contract.Skip>({ scans, probe });
  };
  const all = [
    when(lengthGrammar, () =>
      skip(false, js`let ${value};\n${emitOccurrence(c, lengthGrammar!, { value, required: true })}`),
    ),
    ...scans(c, record, separation).map((scan) => skip(true, scan)),
    when(bits, () =>
      skip(false, js`const ${end} = ${c.r.position} + ${bits};\n${skipTo(c, end, "the record", record.location)}`),
    ),
  ];
  if (all.every((each) => each === nothing)) {
    refuse(route, "only a full parse finds its length, and no separator or terminator surely marks its end");
  }
  return js`[${join(all)}]`;
}

/** A record that a separator should follow, and does not, has more in it than the schema allows. */
function wholeRecord(c: ParseContext, separation: Separation, at: Code, follows: Code): Code {
  const next = separation.isPostfix ? awaited(c, "found", c.scope.peek(c.r)) : atBoundary(c);
  const isLast = separation.isPostfix ? false : js`(${YIELD}* ${p.recovery.ends(c.r, js`() => ${follows}(true)`)})`;
  return js`if (${c.r.position} > ${at}) {
${next.code}
if (${next.value} < 0 && !${isLast}) { ${separation.noteMissing(c)} ${c.exit} }
}`;
}

/** As `emitOccurrence`, except that a record which fails is rejected if that is safe. */
export function recoverable(c: ParseContext, element: ElementRegion, occurrence: Occurrence, round: Round): Code {
  const id = recordId(c, element);
  if (id === undefined) return emitOccurrence(c, element, occurrence);
  const { r, unit } = c;
  const { separation, mark = js`-1`, count } = round;
  const route = routeTo(unit.grammar.root, id);
  const [at, hold, good, bad, follows] = ["at", "hold", "good", "bad", "follows"].map((hint) => unit.names.next(hint));
  const start = round.start ?? at;
  const trying = { ...c, exit: js`break ${bad};`, speculative: true, last: false };
  const inside = enter(c, element);
  const { save, restore } = checkpoint(c, element);
  const top = new Relative(undefined, 0);
  const document = withEmptyScope({ ...c, id: top, depth: top, ancestors: [] });
  const evidence = evidenceNeeded(route);
  const unproven = evidence === "goodRecord" ? js`${count} === 0` : evidence === "resolution";
  const absence = separation?.skipsFailures(element) ? separation.absence(probeContext(c)) : undefined;
  const absent = absence && js`function* () {\n${absence.code}\nreturn ${absence.value} >= 0;\n}`;
  const ifOptional = (probe: Code | undefined): Code =>
    js`${mark} >= 0 && !${marks.isResolved(mark)} ? ${probe} : undefined`;
  const badRecord = (): Code =>
    objectOf<contract.BadRecord>({
      site: unit.site("EXPRESSION_FAILED", "", element.location),
      id,
      hold,
      start,
      at,
      doubted: js`${unproven} && ${marks.isUncertain(js`${mark} >= 0 ? ${mark} : ${hold}`)}`,
      absent: ifOptional(absent),
      follows: ifOptional(id > 0 ? js`() => ${follows}(${separation?.isDue})` : undefined),
      skips: skips(c, element, route, separation),
    });
  return js`const ${at} = ${r.position}, ${hold} = ${p.recovery.hold(r, start)};
${when(id > 0, () => js`const ${follows} = ${followProbe(c, route, document)};`)}
${save}
${good}: {
${bad}: {
${emitOccurrence(trying, element, { ...occurrence, stop: occurrence.stop && js`{ ${p.recovery.accept(r, hold)}; ${occurrence.stop} }` })}
${when(separation, () => wholeRecord(enter(trying, element), separation!, at, follows))}
${guarded(inside, element.location, js`${p.recovery.accept(r, hold)};`)}
break ${good};
}
${restore}
if (!(${YIELD}* ${p.recovery.reject(r, badRecord())})) ${c.exit}
${when(round.mark, () => js`if (${mark} >= 0) ${marks.top} = ${mark};`)}
${when(count, () => js`rejected++;`)}
${round.next}
}`;
}
