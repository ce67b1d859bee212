// §9.3.2.1: one occurrence of a simple element.
import type { CalculatedElementRegion, ElementRegion, SimpleElementRegion } from "../../regions/grammar.js";
import { afterDelimiter, afterLeadingAlignment, atContent } from "../../regions/phase.js";
import { LEAF } from "../../runtime/parse/events.js";
import type { PrimitiveType, Value } from "../../values/types.js";
import { join, js, literal, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { initiation, lacksTerminator, termination, type Initiation } from "./element-delimiters.js";
import { evaluate, make } from "./evaluate.js";
import { awaited, fail, where, type Ancestor, type Frame } from "./frame.js";
import { bitOrder, inScope, leadingAlignment, trailingSkip } from "./framing.js";
import { simpleExtent } from "./lengths.js";
import { event, recordEvent, viewOf } from "./output.js";
import { contentPosition } from "./positions.js";
import { keep, keepMeasure, slotOf } from "./retained.js";
import { expressionAssertions, patternAssertions, setVariables } from "./statements.js";
import { checkHexBinaryLength, converted, mayFail, readValue, type Source } from "./values.js";

/** One occurrence, as its element's loop sees it. */
export interface Occurrence {
  /** A variable that is undefined at first, and stays so if nothing is added to the infoset. */
  readonly value: Code;
  /** §9.4.1.2: `true`, `false`, or a test. */
  readonly required: Code | boolean;
  /** For a stop value: leaves, before the occurrence is added to the infoset. */
  readonly stop?: Code;
}

/** The frame within an element, from that of its parent. */
export function enter(f: Frame, element: ElementRegion, own: Omit<Ancestor, "element"> = {}): Frame {
  return {
    ...f,
    id: f.id.plus(element.offset),
    view: viewOf(f, element),
    ancestors: [...f.ancestors, { element, ...own }],
  };
}

function isAnyOf(type: PrimitiveType, value: Code, candidates: readonly Value[]): Code {
  const primitive = type === "string" || type === "decimal" || /^(number|bigint|boolean)$/.test(typeof candidates[0]);
  const equals = (other: Value): Code =>
    primitive && other === other
      ? js`${value} === ${literal(other)}`
      : js`rt.valuesEqual(${type}, ${value}, ${literal(other)})`;
  return js`(${join(candidates.map(equals), " || ")})`;
}

/** Whether nothing depends on the value, so that it need not be read. */
function isUnused(parent: Frame, f: Frame, element: SimpleElementRegion): boolean {
  const { plan, grammar } = f.unit;
  const asked = slotOf(parent, element)?.items || grammar.retention.parse.inspected.has(element.declaration);
  if (asked || f.view.form !== "none" || plan.validate || element.nil || element.occurs.kind === "stopValue")
    return false;
  return (!mayFail(element.content) && !element.mapping) || (plan.select !== undefined && !f.speculative);
}

/** The normal representation, or a logical nil. */
export function normalValue(parent: Frame, f: Frame, element: SimpleElementRegion, source: Source, value: Code): Code {
  const { content, mapping, nil, location } = element;
  const checked = checkHexBinaryLength(f, content, source.value);
  if (isUnused(parent, f, element)) return js`${checked}${value} = true;`;
  const read = js`${checked}${readValue(f, content, source, value)}`;
  const mapped = when(mapping, () => converted(f, { type: content.type, location }, mapping!, value, value));
  if (nil?.kind !== "logical") return js`${read}\n${mapped}`;
  const folded = (): Value[] => nil.values.map((each) => String(each).toLowerCase());
  const isNil = nil.ignoreCase
    ? isAnyOf("string", js`${value}.toLowerCase()`, folded())
    : isAnyOf(content.type, value, nil.values);
  return js`${read}\nif (${isNil}) ${value} = null;\nelse {\n${mapped}\n}`;
}

/** §9.4.2; undefined where zero length is only a normal representation, or a failure to have one. */
function emptyValue(f: Frame, element: SimpleElementRegion, { value, required }: Occurrence): Code | undefined {
  const { empty, defaultValue, content, location, occurs, framing, nil } = element;
  const hasEmptyValue = content.type === "string" || content.type === "hexBinary";
  const speculates = occurs.kind === "implicit" || occurs.kind === "parsed";
  const missing = (problem: string): Code =>
    fail(f, "INVALID_VALUE", `it is required, but is empty${problem}`, location);
  const choose = (ifRequired: Code, otherwise: Code): Code =>
    typeof required === "boolean"
      ? required
        ? ifRequired
        : otherwise
      : js`if (${required}) { ${ifRequired} } else { ${otherwise} }`;
  if (!empty || content.representation.kind === "blob") return undefined;
  if (nil?.kind === "logical" && nil.values.includes("")) return undefined;
  if (element.treatAsAbsent) return choose(missing(', and emptyElementParsePolicy is "treatAsAbsent"'), nothing);
  const optional = hasEmptyValue
    ? js`${value} = ${literal(content.type === "string" ? "" : new Uint8Array(0))};`
    : nothing;
  if (defaultValue !== undefined) return choose(js`${value} = ${literal(defaultValue)};`, optional);
  const framed = framing.initiator !== undefined || framing.terminator !== undefined;
  const skipsEmpty = occurs.kind === "stopValue" || (speculates && framed);
  return hasEmptyValue || !skipsEmpty || required === true ? undefined : choose(missing(""), nothing);
}

function measureOf(f: Frame, { content, declaration }: SimpleElementRegion, bits: Code, measure: Code): Code {
  if (!f.unit.grammar.retention.parse.measured.has(declaration)) return nothing;
  if (content.representation.kind !== "text") return js`${measure} = new rt.retained.Measure(${bits}, ${bits});`;
  const text = make(f, content.representation.text);
  return js`${text.code}\n${measure} = rt.measureText(${f.r}, ${bits}, ${text.value});`;
}

/** Passes the content on in pieces. */
function blob(f: Frame, { location }: SimpleElementRegion, bits: Code, value: Code): Code {
  const end = f.unit.names.next("end");
  const wanted = f.view.form !== "none";
  const copied = awaited(
    f,
    "copied",
    wanted ? js`p.copyBlob(${f.r}, ${f.id.code()}, ${value}, ${end})` : js`${f.r}.skipTo(${end})`,
  );
  return js`const ${end} = ${f.r}.position + ${bits};
${value} = ${wanted ? js`p.blobUri(${where(f, location)})` : ""};
${copied.code}
if (${copied.value} < 0) ${fail(f, "UNEXPECTED_END", "the blob", location, js`${end} - ${f.r}.position`)}`;
}

/** All that follows the initiator. */
function representation(
  parent: Frame,
  outer: Frame,
  element: SimpleElementRegion,
  start: Initiation,
  occurrence: Occurrence,
  measure: Code,
): Code {
  const { content, framing, nil, empty, location } = element;
  const { value } = occurrence;
  const terminator = inScope(outer, framing.terminator);
  const extent = simpleExtent(terminator.frame, content);
  const f = { ...terminator.frame, phase: atContent(outer.phase, content) };
  const isEmpty = empty ? js`${extent.value} === 0 && ${start.conforms(empty.delimiters)}` : js`false`;
  const nilLiteral = make(f, nil?.kind === "literal" ? nil.literal : undefined);
  const isNil = nil?.kind === "literal" ? f.unit.names.next("isNil") : js`false`;
  const whenEmpty = emptyValue(f, element, occurrence);
  let read =
    content.representation.kind === "blob"
      ? blob(f, element, extent.value, value)
      : normalValue(parent, f, element, extent, value);
  if (whenEmpty) {
    const bare = lacksTerminator(f, element, terminator, isEmpty);
    read = js`${bare.code}if (${bare.value}) { ${whenEmpty} } else {\n${read}\n}`;
  }
  read = js`${start.excuse(js`${isNil} || ${isEmpty}`)}\n${read}`;
  if (nil?.kind === "literal") {
    read = js`${nilLiteral.code}
const ${isNil} = ${start.conforms(nil.delimiters)} && ${nilLiteral.value}.matches(${f.r}, ${extent.value});
if (${isNil}) ${value} = null; else {\n${read}\n}`;
  }
  return js`${terminator.code}
${extent.code}
${contentPosition(f, content, extent.value)}
${read}
${measureOf(f, element, extent.value, measure)}
${when(content.representation.kind !== "blob", () => js`${f.r}.pos += ${extent.value};`)}
${termination(f, element, terminator, start, { nil: isNil, empty: isEmpty })}
${trailingSkip(f, framing, location)}`;
}

/** §9.5: what follows the representation, for an occurrence that has a value. */
export function conclusion(
  parent: Frame,
  element: SimpleElementRegion | CalculatedElementRegion,
  value: Code,
  measure?: Code,
): Code {
  const f = enter(parent, element, { value, measure });
  const { statements, declaration, location } = element;
  const check = f.unit.plan.validate && !element.row.hidden ? constraintCheck(f.unit, declaration) : undefined;
  return js`${[
    keep(parent, element, value),
    keepMeasure(parent, element, measure),
    setVariables(f, statements),
    expressionAssertions(f, statements),
    when(check, () => js`p.validate(${where(f, location)}, ${value}, ${check});`),
    f.view.form === "events" ? event(f, LEAF, value) : recordEvent(f, value),
  ]}`;
}

export function simpleOccurrence(parent: Frame, element: SimpleElementRegion, occurrence: Occurrence): Code {
  const { framing, statements, location, declaration, occurs } = element;
  const { value, required, stop } = occurrence;
  const f = enter(parent, element);
  const measured = f.unit.grammar.retention.parse.measured.has(declaration);
  const measure = measured ? f.unit.names.next("measure") : undefined;
  const aligned = { ...f, phase: afterLeadingAlignment(f.phase, framing) };
  const start = initiation(aligned, element, required !== false);
  const inside = { ...f, phase: start.found ? undefined : afterDelimiter(aligned.phase, framing.initiator) };
  const body = representation(parent, inside, element, start, occurrence, measure ?? nothing);
  const concluded = conclusion(parent, element, value, measure);
  const stopping =
    occurs.kind === "stopValue"
      ? js`if (${value} != null && ${isAnyOf(element.type, value, occurs.values)}) ${stop}`
      : nothing;
  return js`${[
    when(measure, () => js`let ${measure};`),
    patternAssertions(f, statements),
    leadingAlignment(f, framing, location),
    bitOrder(aligned, framing, location),
    start.code,
    body,
    stopping,
    required === true || concluded.text === "" ? concluded : js`if (${value} !== undefined) {\n${concluded}\n}`,
  ]}`;
}

/** §17 */
export function calculatedOccurrence(parent: Frame, element: CalculatedElementRegion, value: Code): Code {
  const f = enter(parent, element);
  const result = evaluate(f, element.inputValueCalc, "calculated");
  const measured = f.unit.grammar.retention.parse.measured.has(element.declaration);
  const measure = measured ? f.unit.constants.get("measure", js`new rt.retained.Measure(0, 0, 0, 0)`) : undefined;
  return js`${patternAssertions(f, element.statements)}
${result.code}
${value} = ${result.value};
${conclusion(parent, element, value, measure)}`;
}
