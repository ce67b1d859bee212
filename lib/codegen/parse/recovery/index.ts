// The option `recover`: wraps each occurrence of the record. Without it, nothing here adds any code.
import type { ElementRegion } from "../../../regions/grammar.js";
import { isElement } from "../../../regions/shape.js";
import { join, js, nothing, when, type Code } from "../../code.js";
import { awaited, guarded, Relative, type Frame } from "../frame.js";
import { atBoundary, skipTo, withEmptyScope } from "../framing.js";
import { emitOccurrence } from "../occurrences.js";
import { checkpoint } from "../retained.js";
import type { Separation } from "../separators.js";
import { enter, type Occurrence } from "../simple.js";
import { fixedSize } from "./fixed-size.js";
import { followProbe } from "./follow.js";
import { evidenceNeeded, obstacle, routeTo, type Route } from "./route.js";
import { scans } from "./scan.js";
import { probeFrame, skeletonOf } from "./skeleton.js";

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

/** @param f the frame of the element's parent */
function recordId({ unit, view }: Frame, { offset }: ElementRegion): number | undefined {
  return unit.plan.recover?.find((id) => view.id !== undefined && id === view.id + offset);
}

/** Whether a record lies within the frame's element, whose variables must then stay within reach. */
export function holdsRecord({ unit, view }: Frame, { row }: ElementRegion): boolean {
  return unit.plan.recover?.some((id) => view.id !== undefined && id > view.id && id < view.id + row.size) ?? false;
}

/** Rejects keep their place in the numbering, so that a cause names the record as the input has it. */
export function rejectedCount(f: Frame, element: ElementRegion): { declare: Code; plus: Code } {
  const has = recordId(f, element) !== undefined;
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
function pastSeparator(f: Frame, separation: Separation | undefined): Code {
  if (!separation) return nothing;
  const [boundary, taken] = [atBoundary(f), awaited(f, "found", js`${f.scope}.take(${f.r})`)];
  return js`${boundary.code}
if (${boundary.value} < 0) return false;
if (${separation.isPostfix} || !${separation.owed}) { ${taken.code} }`;
}

/** `BadRecord.skips` */
function skips(real: Frame, record: ElementRegion, route: Route, separation: Separation | undefined): Code {
  const f = probeFrame(real);
  const [skeleton, bits] = [skeletonOf(record), fixedSize(record)];
  const [value, end] = [f.unit.names.next("value"), f.unit.names.next("end")];
  const skip = (scans: boolean, body: Code): Code => {
    const { save, restore } = checkpoint(f, record);
    return js`{ scans: ${scans}, *probe() {
${save}
try {\n${body}\n${pastSeparator(f, separation)}\nreturn true;\n} finally { ${restore} }
} }`;
  };
  const all = [
    when(skeleton, () => skip(false, js`let ${value};\n${emitOccurrence(f, skeleton!, { value, required: true })}`)),
    ...scans(f, record, separation).map((scan) => skip(true, scan)),
    when(bits, () =>
      skip(false, js`const ${end} = ${f.r}.position + ${bits};\n${skipTo(f, end, "the record", record.location)}`),
    ),
  ];
  if (all.every((each) => each === nothing)) {
    refuse(route, "only a full parse finds its length, and no separator or terminator surely marks its end");
  }
  return js`[${join(all)}]`;
}

/** A record that a separator should follow, and does not, has more in it than the schema allows. */
function wholeRecord(f: Frame, separation: Separation, at: Code, follows: Code): Code {
  const next = separation.isPostfix ? awaited(f, "found", js`${f.scope}.peek(${f.r})`) : atBoundary(f);
  const isLast = separation.isPostfix ? false : js`(yield* p.recovery.ends(${f.r}, () => ${follows}(true)))`;
  return js`if (${f.r}.position > ${at}) {
${next.code}
if (${next.value} < 0 && !${isLast}) { ${separation.noteMissing(f)} ${f.exit} }
}`;
}

/** As `emitOccurrence`, except that a record which fails is rejected if that is safe. */
export function recoverable(f: Frame, element: ElementRegion, occurrence: Occurrence, round: Round): Code {
  const id = recordId(f, element);
  if (id === undefined) return emitOccurrence(f, element, occurrence);
  const { r, unit } = f;
  const { separation, mark = js`-1`, count } = round;
  const route = routeTo(unit.grammar.root, id);
  const [at, hold, good, bad, follows] = ["at", "hold", "good", "bad", "follows"].map((hint) => unit.names.next(hint));
  const start = round.start ?? at;
  const trying = { ...f, exit: js`break ${bad};`, speculative: true, last: false };
  const inside = enter(f, element);
  const { save, restore } = checkpoint(f, element);
  const top = new Relative(undefined, 0);
  const document = withEmptyScope({ ...f, id: top, depth: top, ancestors: [] });
  const evidence = evidenceNeeded(route);
  const unproven = evidence === "goodRecord" ? js`${count} === 0` : evidence === "resolution";
  const absence = separation?.skipsFailures(element) ? separation.absence(probeFrame(f)) : undefined;
  const absent = absence && js`function* () {\n${absence.code}\nreturn ${absence.value} >= 0;\n}`;
  const ifOptional = (probe: Code | undefined): Code =>
    js`${mark} >= 0 && !marks.isResolved(${mark}) ? ${probe} : undefined`;
  return js`const ${at} = ${r}.position, ${hold} = p.recovery.hold(${r}, ${start});
${when(id > 0, () => js`const ${follows} = ${followProbe(f, route, document)};`)}
${save}
${good}: {
${bad}: {
${emitOccurrence(trying, element, { ...occurrence, stop: occurrence.stop && js`{ p.recovery.accept(${r}, ${hold}); ${occurrence.stop} }` })}
${when(separation, () => wholeRecord(enter(trying, element), separation!, at, follows))}
${guarded(inside, element.location, js`p.recovery.accept(${r}, ${hold});`)}
break ${good};
}
${restore}
if (!(yield* p.recovery.reject(${r}, {
site: ${unit.site("EXPRESSION_FAILED", "", element.location)}, id: ${id}, hold: ${hold}, start: ${start}, at: ${at},
doubted: ${unproven} && marks.isUncertain(${mark} >= 0 ? ${mark} : ${hold}),
absent: ${ifOptional(absent)},
follows: ${ifOptional(id > 0 ? js`() => ${follows}(${separation?.owed})` : undefined)},
skips: ${skips(f, element, route, separation)},
}))) ${f.exit}
${when(round.mark, () => js`if (${mark} >= 0) marks.top = ${mark};`)}
${when(count, () => js`rejected++;`)}
${round.next}
}`;
}
