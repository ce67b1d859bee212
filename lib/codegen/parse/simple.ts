// §9.3.2.1: one occurrence of a simple element.
import type {
  CalculatedElementRegion,
  DelimiterPolicy,
  ElementRegion,
  SimpleElementRegion,
} from "../../regions/grammar.js";
import { afterDelimiter, afterLeadingAlignment, atContent } from "../../regions/bit-in-byte.js";
import { LEAF } from "../../runtime/contract/index.js";
import type { PrimitiveType, Value } from "../../values/types.js";
import { join, js, literal, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { rt } from "../references.js";
import { shortCutOr } from "./column-values.js";
import { initiation, lacksTerminator, termination, unterminatedNil, type Initiation } from "./element-delimiters.js";
import { evaluate, make } from "./evaluate.js";
import { awaited, fail, giveUp, known, where, type Ancestor, type ParseContext } from "./context.js";
import { bitOrder, inScope, leadingAlignment, trailingSkip } from "./framing.js";
import { simpleExtent } from "./lengths.js";
import { event, recordEvent, viewOf } from "./output.js";
import { contentPosition } from "./positions.js";
import { keep, keepMeasure, slotOf } from "./retained.js";
import { p } from "./state.js";
import { expressionAssertions, patternAssertions, setVariables } from "./statements.js";
import { skippedIfSafe } from "./unselected.js";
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

/** The context within an element, from that of its parent. */
export function enter(c: ParseContext, element: ElementRegion, own: Omit<Ancestor, "element"> = {}): ParseContext {
  return {
    ...c,
    id: c.id.plus(element.offset),
    view: viewOf(c, element),
    ancestors: [...c.ancestors, { element, ...own }],
  };
}

function isAnyOf(type: PrimitiveType, value: Code, candidates: readonly Value[]): Code {
  const primitive = type === "string" || type === "decimal" || /^(number|bigint|boolean)$/.test(typeof candidates[0]);
  const equals = (other: Value): Code =>
    primitive && other === other ? js`${value} === ${literal(other)}` : rt.valuesEqual(type, value, literal(other));
  return js`(${join(candidates.map(equals), " || ")})`;
}

/** Whether the value is of no use to an expression, to validation, or to the element's own loop. */
function isOnlyForOutput(parent: ParseContext, c: ParseContext, element: SimpleElementRegion): boolean {
  const { plan, grammar } = c.unit;
  const asked = slotOf(parent, element)?.items || grammar.retention.parse.inspected.has(element.declaration);
  return !(asked || plan.validate || element.nil || element.occurs.kind === "stopValue");
}

/** The normal representation, or a logical nil. */
export function normalValue(
  parent: ParseContext,
  c: ParseContext,
  element: SimpleElementRegion,
  source: Source,
  value: Code,
): Code {
  const checked = checkHexBinaryLength(c, element.content, source.value);
  const read = (): Code => logicalValue(c, element, source, value);
  if (!isOnlyForOutput(parent, c, element)) return js`${checked}${read()}`;
  if (c.view.form !== "none") return js`${checked}${shortCutOr(parent, c, element, source, value, read())}`;
  const skip = js`${value} = true;`;
  const canFail = mayFail(element.content) || element.mapping !== undefined;
  return js`${checked}${canFail ? skippedIfSafe(c, source, skip, read) : skip}`;
}

function logicalValue(c: ParseContext, element: SimpleElementRegion, source: Source, value: Code): Code {
  const { content, mapping, nil, location } = element;
  const read = readValue(c, content, source, value);
  const mapped = when(mapping, () => converted(c, { type: content.type, location }, mapping!, value, value));
  if (nil?.kind !== "logical") return js`${read}\n${mapped}`;
  const folded = (): Value[] => nil.values.map((each) => String(each).toLowerCase());
  const isNil = nil.ignoreCase
    ? isAnyOf("string", js`${value}.toLowerCase()`, folded())
    : isAnyOf(content.type, value, nil.values);
  return js`${read}\nif (${isNil}) ${value} = null;\nelse {\n${mapped}\n}`;
}

/** §9.4.2; undefined where zero length is only a normal representation, or a failure to have one. */
function emptyValue(c: ParseContext, element: SimpleElementRegion, { value, required }: Occurrence): Code | undefined {
  const { empty, defaultValue, content, location, occurs, framing, nil } = element;
  const hasEmptyValue = content.type === "string" || content.type === "hexBinary";
  const speculates = occurs.kind === "implicit" || occurs.kind === "parsed";
  const missing = (problem: string): Code =>
    fail(c, "INVALID_VALUE", `it is required, but is empty${problem}`, location);
  const choose = (ifRequired: Code, otherwise: Code): Code => {
    if (typeof required === "boolean") return required ? ifRequired : otherwise;
    return js`if (${required}) { ${ifRequired} } else { ${otherwise} }`;
  };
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

function measureOf(c: ParseContext, { content, declaration }: SimpleElementRegion, bits: Code, measure: Code): Code {
  if (!c.unit.grammar.retention.parse.measured.has(declaration)) return nothing;
  if (content.representation.kind !== "text") return js`${measure} = ${new rt.retained.Measure(bits, bits)};`;
  const text = make(c, content.representation.text);
  return js`${text.code}\n${measure} = ${rt.measureText(c.r, bits, text.value)};`;
}

/** Passes the content on in pieces. */
function blob(c: ParseContext, { location }: SimpleElementRegion, bits: Code, value: Code): Code {
  // Naming a blob cannot be undone.
  if (c.isPlain) return giveUp(c);
  const end = c.unit.names.next("end");
  const wanted = c.view.form !== "none";
  const copied = awaited(c, "copied", wanted ? p.copyBlob(c.r, c.id.code(), value, end) : c.r.skipTo(end));
  return js`const ${end} = ${c.r.position} + ${bits};
${value} = ${wanted ? p.blobUri(...where(c, location)) : ""};
${copied.code}
if (${copied.value} < 0) ${fail(c, "UNEXPECTED_END", "the blob", location, js`${end} - ${c.r.position}`)}`;
}

/** All that follows the initiator. */
function representation(
  parent: ParseContext,
  outer: ParseContext,
  element: SimpleElementRegion,
  start: Initiation,
  occurrence: Occurrence,
  measure: Code,
): Code {
  const { content, framing, nil, empty, location } = element;
  const { value } = occurrence;
  const terminator = inScope(outer, framing.terminator);
  const extent = simpleExtent(terminator.context, content);
  const c = { ...terminator.context, bitInByte: atContent(outer.bitInByte, content) };
  const isEmpty = empty ? js`${extent.value} === 0 && ${start.conforms(empty.delimiters)}` : js`false`;
  const nilLiteral = make(c, nil?.kind === "literal" ? nil.literal : undefined);
  const looksNil = (delimiters: DelimiterPolicy): Code =>
    js`${start.conforms(delimiters)} && ${nilLiteral.value.matches(c.r, extent.value)}`;
  const { code: nilTest, value: isNil } =
    nil?.kind === "literal"
      ? unterminatedNil(outer, element, terminator, looksNil(nil.delimiters), extent.value)
      : known(false);
  const whenEmpty = emptyValue(c, element, occurrence);
  let read =
    content.representation.kind === "blob"
      ? blob(c, element, extent.value, value)
      : normalValue(parent, c, element, extent, value);
  if (whenEmpty) {
    const bare = lacksTerminator(c, element, terminator, isEmpty);
    read = js`${bare.code}if (${bare.value}) { ${whenEmpty} } else {\n${read}\n}`;
  }
  read = js`${start.excuse(js`${isNil} || ${isEmpty}`)}\n${read}`;
  if (nil?.kind === "literal") {
    read = js`${nilLiteral.code}
${nilTest}
if (${isNil}) ${value} = null; else {\n${read}\n}`;
  }
  return js`${terminator.code}
${extent.code}
${contentPosition(c, content, extent.value)}
${read}
${measureOf(c, element, extent.value, measure)}
${when(content.representation.kind !== "blob", () => js`${c.r.pos} += ${extent.value};`)}
${termination(c, element, terminator, start, { nil: isNil, empty: isEmpty })}
${trailingSkip(c, framing, location)}`;
}

/** §9.5: what follows the representation, for an occurrence that has a value. */
export function conclusion(
  parent: ParseContext,
  element: SimpleElementRegion | CalculatedElementRegion,
  value: Code,
  measure?: Code,
): Code {
  const c = enter(parent, element, { value, measure });
  const { statements, declaration, location } = element;
  const check = c.unit.plan.validate && !element.row.hidden ? constraintCheck(c.unit, declaration) : undefined;
  return js`${[
    keep(parent, element, value),
    keepMeasure(parent, element, measure),
    setVariables(c, statements),
    expressionAssertions(c, statements),
    when(check, () => js`${p.validate(...where(c, location), value, check)};`),
    c.view.form === "events" ? event(c, LEAF, value) : recordEvent(c, value),
  ]}`;
}

export function simpleOccurrence(parent: ParseContext, element: SimpleElementRegion, occurrence: Occurrence): Code {
  const { framing, statements, location, declaration, occurs } = element;
  const { value, required, stop } = occurrence;
  const c = enter(parent, element);
  const measured = c.unit.grammar.retention.parse.measured.has(declaration);
  const measure = measured ? c.unit.names.next("measure") : undefined;
  const aligned = { ...c, bitInByte: afterLeadingAlignment(c.bitInByte, framing) };
  const start = initiation(aligned, element, required !== false);
  const inside = { ...c, bitInByte: start.found ? undefined : afterDelimiter(aligned.bitInByte, framing.initiator) };
  const body = representation(parent, inside, element, start, occurrence, measure ?? nothing);
  const concluded = conclusion(parent, element, value, measure);
  const stopping =
    occurs.kind === "stopValue"
      ? js`if (${value} != null && ${isAnyOf(element.type, value, occurs.values)}) ${stop}`
      : nothing;
  return js`${[
    when(measure, () => js`let ${measure};`),
    patternAssertions(c, statements),
    leadingAlignment(c, framing, location),
    bitOrder(aligned, framing, location),
    start.code,
    body,
    stopping,
    required === true || concluded.isEmpty ? concluded : js`if (${value} !== undefined) {\n${concluded}\n}`,
  ]}`;
}

/** §17 */
export function calculatedOccurrence(parent: ParseContext, element: CalculatedElementRegion, value: Code): Code {
  const c = enter(parent, element);
  const result = evaluate(c, element.inputValueCalc, "calculated");
  const measured = c.unit.grammar.retention.parse.measured.has(element.declaration);
  const measure = measured ? c.unit.constant("measure", new rt.retained.Measure(0, 0, 0, 0)) : undefined;
  return js`${patternAssertions(c, element.statements)}
${result.code}
${value} = ${result.value};
${conclusion(parent, element, value, measure)}`;
}
