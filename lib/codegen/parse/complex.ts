// §9.3.2.2: one occurrence of a complex element.
import { isSpeculated } from "../../regions/shape.js";
import { reachOf } from "../../regions/bounds.js";
import type { ComplexContent, ComplexElementRegion } from "../../regions/grammar.js";
import { afterDelimiter, afterLeadingAlignment, atContent } from "../../regions/bit-in-byte.js";
import { END, LEAF, START } from "../../runtime/contract/index.js";
import { join, js, nothing, when, type Code } from "../code.js";
import { rt } from "../references.js";
import { hasFewCopies } from "../sharing.js";
import { callContent, mayRestart } from "./calls.js";
import { beginColumn, startRow, writeMembers } from "./columns.js";
import { directPrologue, goDirect, mayCallListeners } from "./direct.js";
import { endsBare } from "./unselected.js";
import { initiation, termination, unterminatedNil, type Initiation } from "./element-delimiters.js";
import { make } from "./evaluate.js";
import { awaited, fail, giveUp, guarded, known, type ParseContext } from "./context.js";
import { atBoundary, box, inScope, leadingAlignment, runsOnWithin, trailingSkip, withEmptyScope } from "./framing.js";
import { CALL_TERMS, FUNCTION_TERMS, inOwnFunction, isVeryLong, maySplit, ownWeight } from "./functions.js";
import { emitGroup } from "./groups.js";
import { extentOf } from "./lengths.js";
import { buildObject, event, memberVariables, recordEvent } from "./output.js";
import { asFraming } from "./positions.js";
import { holdsRecord } from "./recovery/index.js";
import { keep, keepMeasure, newNode } from "./retained.js";
import { enter, type Occurrence } from "./simple.js";
import { marks } from "./state.js";
import { expressionAssertions, patternAssertions, setVariables } from "./statements.js";

/** In bits. Longer records are cut by the end of a chunk too often to gain from having two versions. */
const LONGEST_RECORD = 4096 * 8;

/** Sets `result` to the plain object, or else to `true`. */
function children(outer: ParseContext, content: ComplexContent, result: Code): Code {
  const isShared = outer.view.form === "objects" && maySplit(outer) && isVeryLong(content.group);
  const memberList = isShared ? outer.unit.names.next("members") : undefined;
  const members = memberVariables(outer, content, memberList);
  const hasManyChildren = ownWeight(content.group) > FUNCTION_TERMS;
  const c = { ...outer, members, memberList, initiated: nothing, hasManyChildren };
  c.budget.terms -= ownWeight(content.group);
  const declaration = memberList
    ? js`const ${memberList} = new Array(${members.size});`
    : when(members.size > 0, () => js`let ${join([...members.values()])};`);
  const build = c.unit.plan.columns ? writeMembers : buildObject;
  return js`${declaration}${beginColumn(c)}
${emitGroup(c, content.group)}
${c.view.form === "objects" ? build(c, content, result) : js`${result} = true;`}`;
}

const repeatsAt = ({ unit }: ParseContext, { row }: ComplexElementRegion, depth: number): boolean =>
  row.isArray || (unit.plan.repeat && depth === 0);

function complexValue(c: ParseContext, element: ComplexElementRegion, result: Code): Code {
  const { content } = element;
  const weight = ownWeight(content.group);
  const isTiny = content.elements.every(({ kind }) => kind !== "complex") && weight <= CALL_TERMS;
  const fits = hasFewCopies(c.unit.uses, content) && weight <= c.budget.terms;
  // What repeats is where the time goes, so it is kept out of generators.
  const waits = !c.isPlain && c.atHand === undefined;
  const gainsByCall = waits && repeatsAt(c, element, c.ancestors.length - 1) && mayRestart(c);
  const inline = holdsRecord(c, element) || isTiny || (fits && !gainsByCall);
  return inline ? js`{\n${children(c, content, result)}\n}` : callContent(c, element, result, children);
}

/** §12.3.6: what the children leave of the parent is unused. */
function untilEndOfParent(c: ParseContext, element: ComplexElementRegion, value: (c: ParseContext) => Code): Code {
  const { r } = c;
  const skipped = awaited(c, "skipped", r.skipRest());
  const unused = js`${skipped.code}\nif (${skipped.value} < 0) ${fail(c, "UNEXPECTED_END", "the parent's length", element.location)}`;
  return js`${value(withEmptyScope({ ...c, last: false }))}\n${asFraming(c, "unused", unused)}`;
}

/** ComplexContent, and the `Measure` of it if one is asked for. */
function complexContent(
  c: ParseContext,
  element: ComplexElementRegion,
  bits: Code,
  result: Code,
  measure: Code | undefined,
): Code {
  const { r, unit } = c;
  const { length, location, declaration } = element;
  const [start, valueBits, hold] = ["start", "valueBits", "hold"].map((hint) => unit.names.next(hint));
  const value = (inner: ParseContext): Code =>
    js`${complexValue(inner, element, result)}${when(measure, () => js`\n${valueBits} = ${r.position} - ${start};`)}`;
  let code: Code;
  if (length.kind === "implicit") code = value(c);
  else if (length.kind === "endOfParent") code = untilEndOfParent(c, element, value);
  else {
    // §18.5.3: the children can ask for a length that is specified.
    const ancestors = [...c.ancestors.slice(0, -1), { ...c.ancestors.at(-1)!, measure }];
    const characters = js`${bits} / ${element.coding?.product?.characterBits ?? NaN} || undefined`;
    const specified = when(
      measure,
      () =>
        js`${measure} = ${new rt.retained.Measure(length.kind === "prefixed" ? bits : NaN, bits, characters, characters)};`,
    );
    code = js`${specified}${box({ ...c, ancestors, bitInByte: atContent(c.bitInByte, element) }, bits, location, value)}`;
  }
  if (!measure) return code;
  const coding = unit.grammar.retention.parse.measured.get(declaration)?.characters ? element.characters() : undefined;
  const counts = coding !== undefined && coding.product?.characterBits === undefined;
  const characters = make(c, coding);
  return js`const ${start} = ${r.position}${when(counts, () => js`, ${hold} = ${marks.hold(r)}`)};
let ${valueBits};
${code}
${characters.code}
${measure} = ${rt.measureComplex(r, start, valueBits, characters.value)};
${when(counts, () => guarded(c, location, js`${marks.letGo(hold, r)};`))}`;
}

/** All that follows the initiator. */
function representation(
  parent: ParseContext,
  outer: ParseContext,
  element: ComplexElementRegion,
  start: Initiation,
  result: Code,
  measure?: Code,
): Code {
  const { framing, length, nil, empty, location } = element;
  const terminator = inScope(outer, framing.terminator);
  const c = { ...terminator.context, last: outer.last && endsBare(framing), runsOn: runsOnWithin(outer, framing) };
  const { r } = c;
  const measured = length.kind !== "implicit" && length.kind !== "endOfParent";
  const extent = measured ? extentOf(c, element) : known(undefined);
  const needsProbe = nil !== undefined || start.found !== undefined;
  const probe = needsProbe && !measured ? atBoundary(length.kind === "implicit" ? c : withEmptyScope(c)) : extent;
  const looksEmpty = js`${probe.value} === 0`;
  const begin = c.unit.names.next("begin");
  const tracksEmpty = empty !== undefined && (start.found !== undefined || !empty.delimiters.terminator);
  const isEmpty = tracksEmpty ? js`${r.position} === ${begin} && ${start.conforms(empty.delimiters)}` : js`false`;
  const events = c.view.form === "events";
  let content = js`${start.excuse(empty ? js`${looksEmpty} && ${start.conforms(empty.delimiters)}` : js`false`)}
${keep(parent, element, c.ancestors.at(-1)!.node ?? js`true`)}
${when(events, () => event(c, START))}
${complexContent(c, element, extent.value, result, measure)}
${start.excuse(isEmpty)}`;
  if (nil?.kind === "empty") {
    const nilled = js`${result} = null; ${keep(parent, element, js`null`)} ${when(measure, () => js`${measure} = ${new rt.retained.Measure(0, 0, 0, 0)};`)}`;
    const isNil = unterminatedNil(
      outer,
      element,
      terminator,
      js`${looksEmpty} && ${start.conforms(nil.delimiters)}`,
      js`0`,
    );
    content = js`${isNil.code}\nif (${isNil.value}) { ${nilled} } else {\n${content}\n}`;
  }
  return js`${[
    terminator.code,
    extent.code,
    when(probe !== extent, () => probe.code),
    when(tracksEmpty, () => js`const ${begin} = ${r.position};`),
    content,
    termination(c, element, terminator, start, { nil: js`${result} === null`, empty: isEmpty }),
    trailingSkip(c, framing, location),
  ]}`;
}

export function complexOccurrence(parent: ParseContext, element: ComplexElementRegion, occurrence: Occurrence): Code {
  const emit = (c: ParseContext): Code => framedOccurrence(c, element, occurrence);
  const { plan } = parent.unit;
  const repeats = repeatsAt(parent, element, parent.ancestors.length);
  const mayBeAtHand = repeats && parent.atHand === undefined && !plan.recover && !plan.positions;
  const reach = mayBeAtHand ? reachOf(element) : Infinity;
  if (reach <= LONGEST_RECORD) {
    // V8 forgets what it knows at each place where a generator can resume. So records that lie whole within a chunk,
    // as nearly all do, have code that never waits.
    const { r } = parent;
    const atHand = { ...parent, atHand: true, callsListeners: mayCallListeners(parent) };
    const cut = parent.isPlain
      ? giveUp(parent)
      : inOwnFunction({ ...parent, atHand: false }, element, occurrence, emit);
    return js`if (${r.pos} + ${reach} > ${r.end} && ${r.mayGrow()}) {
${cut}
} else {
${when(atHand.callsListeners, () => directPrologue)}
${when(!isSpeculated(element), () => goDirect(atHand))}
${emit(atHand)}
}`;
  }
  const isFramed = element.framing.initiator !== undefined || element.framing.terminator !== undefined;
  return parent.hasManyChildren && isFramed && !parent.unit.plan.recover
    ? inOwnFunction(parent, element, occurrence, emit)
    : emit(parent);
}

function framedOccurrence(parent: ParseContext, element: ComplexElementRegion, { value, required }: Occurrence): Code {
  const { framing, statements, location, declaration, nil } = element;
  const { names, grammar } = parent.unit;
  const fresh = newNode(parent, element);
  const node = fresh && names.next(`${element.row.name}_kept`);
  const measure = grammar.retention.parse.measured.has(declaration) ? names.next("measure") : undefined;
  const c = enter(parent, element, { node });
  const after = enter(parent, element, { node, measure, value: js`(${value} === null ? null : true)` });
  const aligned = { ...c, bitInByte: afterLeadingAlignment(c.bitInByte, framing) };
  const start = initiation(aligned, element, required !== false);
  const inside = { ...c, bitInByte: start.found ? undefined : afterDelimiter(aligned.bitInByte, framing.initiator) };
  const closing = nil ? js`if (${value} === null) ${event(c, LEAF, js`null`)} else ${event(c, END)}` : event(c, END);
  return js`${[
    when(fresh, () => js`const ${node} = ${fresh};`),
    when(measure, () => js`let ${measure};`),
    patternAssertions(c, statements),
    leadingAlignment(c, framing, location),
    start.code,
    startRow(c),
    representation(parent, inside, element, start, value, measure),
    keepMeasure(parent, element, measure),
    setVariables(after, statements),
    expressionAssertions(after, statements),
    c.view.form === "events" ? closing : recordEvent(c, value),
  ]}`;
}
