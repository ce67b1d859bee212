// §9.2: one occurrence of a SimpleElement, or of an element with dfdl:inputValueCalc.
import type { CalculatedElementRegion, ElementRegion, SimpleElementRegion } from "../../regions/grammar.js";
import { LEAF } from "../../runtime/contract/index.js";
import type { PrimitiveType, Value } from "../../values/types.js";
import { js, literal, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { rt } from "../references.js";
import { blobContent, constantLength, simpleContent, type Computing, type Source } from "./content.js";
import type { UnparseContext } from "./context.js";
import { deferrable, Preamble, setVariables } from "./evaluate.js";
import { delimited, inScope, leadingAlignment, nilDelimited, skip } from "./framing.js";
import { leafValue, orNull, passingValue } from "./leaves.js";
import { isKept, keep, type Keeping } from "./retained.js";
import { nilWriter, valueWriter } from "./representations.js";
import { head, q, u } from "./state.js";

function constant({ unit }: UnparseContext, value: Value | null): Code {
  return value instanceof Uint8Array ? unit.constant("bytes", literal(value)) : literal(value);
}

function validate(c: UnparseContext, element: ElementRegion & { type: PrimitiveType }, value: Code): Code {
  if (!c.unit.plan.validate) return nothing;
  const check = constraintCheck(c.unit, element.declaration);
  return when(check, () => js`if (${u.validating} && ${value} !== null) ${u.invalid(js`${check}(${value})`)};`);
}

/** @param passes whether the value is a `passingValue` */
function representation(
  element: SimpleElementRegion,
  { inner, item, spans }: Keeping,
  value: Code,
  compute?: Computing,
  passes = false,
): Code {
  const { framing, nil, content, mapping } = element;
  const preamble = new Preamble(inner);
  const { length } = content;
  const needsScope = length.kind === "delimited" && (length.escapeScheme || framing.terminator?.isConstant);
  const c = needsScope ? inScope(inner, framing.terminator, preamble) : inner;
  const logical = nil?.kind === "logical" && !compute ? js`(${value} ?? ${constant(c, nil.values[0])})` : value;
  const source: Source = {
    writer(within) {
      const mapped = mapping && within.make(mapping).unparse(value);
      const physical = mapped && nil?.kind === "logical" ? js`(${value} === null ? ${logical} : ${mapped})` : mapped;
      return valueWriter(c, content, framing, physical ?? logical, within, passes);
    },
    compute,
    item,
    spans,
    mayBeEmpty: content.type === "string" || content.type === "hexBinary",
  };
  const body =
    content.representation.kind === "blob"
      ? blobContent(c, content, framing, value, spans)
      : simpleContent(c, content, framing, source);
  let code = delimited(c, framing, content.length.kind === "prefixed" ? undefined : element.empty?.delimiters, body);
  if (nil?.kind === "literal" && !compute) {
    const writer = (within: Preamble): ReturnType<Source["writer"]> => nilWriter(c, content, framing, nil, within);
    const nilled = nilDelimited(
      c,
      framing,
      nil.delimiters,
      simpleContent(c, content, framing, { writer, spans, mayBeEmpty: true }),
    );
    code = js`if (${value} === null) {\n${nilled}\n} else {\n${code}\n}`;
  }
  return js`${leadingAlignment(c, framing)}${preamble.statements}\n${code}\n${skip(c, framing.trailingSkip, framing)}`;
}

/** §17: a value in the infoset is superseded. */
function computed(c: UnparseContext, element: SimpleElementRegion, present: Code): Code {
  const value = c.unit.names.next(element.row.name);
  const keeping = keep(c, element, js`undefined`);
  const { inner, item } = keeping;
  const { captures, instances, value: result } = deferrable(inner, element.outputValueCalc!);
  const compute = js`${value} = ${result};
if (${u.blocker} !== undefined) return;
${validate(c, element, value)}
${when(item, () => js`${item!.give(u, value)};`)}`;
  const isBlob = element.content.representation.kind === "blob";
  const { constant: fixed } = element.outputValueCalc!;
  let written;
  if (isBlob) written = js`(() => { ${compute} })();\n${representation(element, keeping, value)}`;
  else if (fixed === undefined || item)
    written = representation(element, keeping, value, { statements: compute, value, locals: instances });
  else
    written = js`${value} = ${constant(c, fixed)};\n${validate(c, element, value)}\n${representation(element, keeping, value)}`;
  const visible = !element.row.hidden;
  return js`${when(visible, () => js`if (${present} && ${head.kind} !== ${LEAF}) ${u.leaf(element.type)};`)}
let ${value};
${keeping.code}
${captures}
${written}
${setVariables(inner, element.statements.setVariables)}
${when(visible, () => js`if (${present}) ${q.shift()};`)}`;
}

/** Whether its value is written at once, and used for nothing else. */
function isOnlyWritten(c: UnparseContext, element: SimpleElementRegion): boolean {
  const { content, mapping, occurs, declaration } = element;
  const isChecked =
    occurs.kind === "stopValue" || (c.unit.plan.validate && constraintCheck(c.unit, declaration) !== undefined);
  return constantLength(content.length) !== undefined && !mapping && !isChecked && !isKept(c, element);
}

/** @param present whether the head of the queue is this occurrence; if not, it has a default or is computed */
export function simpleOccurrence(c: UnparseContext, element: SimpleElementRegion, present: Code): Code {
  if (element.outputValueCalc) return computed(c, element, present);
  const { type, nil, defaultValue, occurs } = element;
  const passes = isOnlyWritten(c, element);
  const given = orNull(passes ? passingValue(c, element.content) : leafValue(c, type), nil !== undefined);
  const [value, declaration] = c.unit.local(
    element.row.name,
    defaultValue === undefined ? given : js`!${present} ? ${constant(c, defaultValue)} : ${given}`,
  );
  const keeping = keep(c, element, value);
  const stops = (occurs.kind === "stopValue" ? occurs.values : []).map(
    (stop) =>
      js`if (${value} !== null && ${rt.valuesEqual(type, value, constant(c, stop))}) ${u.refuse("BAD_VALUE", "the infoset must not hold the occursStopValue")};`,
  );
  return js`${declaration}
${stops}
${validate(c, element, value)}
${keeping.code}
${representation(element, keeping, value, undefined, passes)}
${setVariables(keeping.inner, element.statements.setVariables)}
${defaultValue === undefined ? js`${q.shift()};` : js`if (${present}) ${q.shift()};`}`;
}

/** §16.1.5 */
export function stopOccurrence(c: UnparseContext, element: SimpleElementRegion, stop: Value): Code {
  const [value, declaration] = c.unit.local("stop", constant(c, stop));
  const keeping = keep(c, element, value, false);
  return js`${declaration}\n${keeping.code}\n${representation(element, keeping, value)}`;
}

/** It has no representation, so its value matters only to expressions, and the infoset can otherwise leave it out. */
export function calculatedOccurrence(c: UnparseContext, element: CalculatedElementRegion, present: Code): Code {
  const given = orNull(leafValue(c, element.type), element.row.nillable);
  const [value, declaration] = c.unit.local(element.row.name, js`!${present} ? undefined : ${given}`);
  const { inner, code } = keep(c, element, value);
  const { setVariables: all } = element.statements;
  const needsValue = all.some(({ value }) => value!.paths.some(({ up }) => up === 0));
  return js`${declaration}
${code}
${setVariables(inner, needsValue ? [] : all)}
if (${present}) {
${validate(c, element, value)}
${setVariables(inner, needsValue ? all : [])}
${q.shift()};
}`;
}
