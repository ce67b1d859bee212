// §9.2: one occurrence of a ComplexElement.
import type { ComplexElementRegion, DelimiterPolicy } from "../../regions/grammar.js";
import { weight } from "../../regions/shape.js";
import { END } from "../../runtime/infoset-queue.js";
import { join, js, when, type Code } from "../code.js";
import { hasFewCopies } from "../sharing.js";
import { boxed, prefixed, type Spans } from "./content.js";
import { peek, site, type Context } from "./context.js";
import { Preamble, setVariables } from "./evaluate.js";
import { alignText, delimited, fill, inScope, leadingAlignment, nilDelimited, skip } from "./framing.js";
import { emitGroup } from "./groups.js";
import { keep } from "./kept.js";

/** V8 does not optimise very large functions, and a call costs about as much as a few fields. */
export const FUNCTION_TERMS = 100;
const INLINE_TERMS = 40;

export const prologue = js`const q = u.queue, t = out.tape;`;

function call(c: Context, { content, row }: ComplexElementRegion): Code {
  const { unit } = c;
  const ancestors = content.closed ? [{ ...c.ancestors.at(-1)!, item: undefined }] : c.ancestors;
  const locals = ancestors.flatMap(({ item, children }) => [item ?? [], children ?? []].flat());
  let name = unit.contentFunctions.get(content);
  if (!name) {
    const inner = { unit, ancestors, offset: 0, scope: js`scope`, box: js`box`, budget: { terms: FUNCTION_TERMS } };
    const body = (): Code => js`${prologue}\nu.base = base;\n${emitGroup(inner, content.group)}`;
    const parameters = join([js`u, out, base, scope, box`, ...locals]);
    name = unit.defineFunction(row.name, (own) => js`function* ${own}(${parameters}) {\n${body()}\n}`);
    unit.contentFunctions.set(content, name);
  }
  return js`yield* ${name}(${join([js`u, out, base + ${c.offset}`, c.scope, c.box, ...locals])});\nu.base = base;`;
}

function children(c: Context, element: ComplexElementRegion): Code {
  const { group } = element.content;
  const terms = weight(group);
  const inline = terms <= Math.min(INLINE_TERMS, c.budget.terms) && hasFewCopies(c.unit.uses, element.content);
  const budget = { terms };
  if (inline) c.budget.terms -= terms;
  const body = inline ? emitGroup({ ...c, budget }, group) : call(c, element);
  const end = when(!element.row.hidden, () => js`${peek}\nif (q.kind !== ${END}) u.unexpected();`);
  return js`${body}\n${site(c, element.location)}\n${end}`;
}

/** ComplexContent: a value, within the element's length. */
function content(
  c: Context,
  element: ComplexElementRegion,
  spans: Spans | undefined,
  value: (c: Context) => Code,
): Code {
  const { length, coding, framing } = element;
  const measured = (span: Code | undefined, code: Code): Code =>
    span ? js`${span}.open();\n${code}\n${span}.close();` : code;
  const within = (box: Code): Code => measured(spans?.value, value({ ...c, box, scope: js`rt.Scope.empty` }));
  if (length.kind === "implicit") return measured(spans?.content, measured(spans?.value, value(c)));
  if (length.kind === "prefixed") {
    if (length.units !== "bytes" || c.unit.wholeBytes)
      return prefixed(c, length, coding, framing, measured(spans?.content, within(js`undefined`)));
    const [box, declaration] = c.unit.local(
      "box",
      js`new ${c.unit.helper(js`Box`)}(out, ${element.row.name}, "bytes")`,
    );
    const whole = js`${declaration}\n${within(js`undefined`)}\n${box}.closeAtByte(${fill(c, framing)});`;
    return prefixed(c, length, coding, framing, measured(spans?.content, whole));
  }
  const align = alignText(c, coding, framing);
  if (length.kind !== "explicit" && length.kind !== "endOfParent")
    return js`${align}${measured(spans?.content, within(js`undefined`))}`;
  const offered = (box: Code): Code =>
    length.kind === "endOfParent" ? c.box : length.value.constant === undefined ? js`undefined` : box;
  return js`${align}${boxed(c, length, coding, framing, spans, (box) => within(offered(box)))}`;
}

/** §12.2. An element with no content keeps at least one delimiter: with none it may parse as nilled or as absent. */
function emptyPolicy({ empty, framing, length }: ComplexElementRegion): DelimiterPolicy | undefined {
  if (!empty || !framing.initiator || !framing.terminator || length.kind === "prefixed") return undefined;
  return empty.delimiters.initiator || empty.delimiters.terminator ? empty.delimiters : undefined;
}

/** @param present whether the head of the queue is this occurrence; if not, its children are all supplied */
export function complexOccurrence(outer: Context, element: ComplexElementRegion, present: Code): Code {
  const { framing, nil, row } = element;
  const nillable = nil?.kind === "empty" && !row.hidden;
  const [state, declaration] = outer.unit.local("state", js`${present} && q.value === null ? null : true`);
  const { inner, spans, code: keeping } = keep(outer, element, nillable ? state : js`true`);
  const preamble = new Preamble(inner);
  const c = inScope(inner, framing.terminator, preamble);
  const normal = delimited(
    c,
    framing,
    emptyPolicy(element),
    content(c, element, spans, (at) => children(at, element)),
  );
  let code = js`${when(!row.hidden, () => js`u.enter(${present});`)}\n${normal}`;
  if (nillable) {
    const nilled = nilDelimited(
      c,
      framing,
      nil.delimiters,
      content(c, element, spans, () => js``),
    );
    code = js`if (${state} === null) {\n${nilled}\n} else {\n${code}\n}`;
  }
  return js`${when(nillable, () => declaration)}
${keeping}
${leadingAlignment(c, framing)}${preamble.statements}
${code}
${skip(c, framing.trailingSkip, framing)}
${setVariables(c, element.statements.setVariables)}
${when(!row.hidden, () => js`q.shift();`)}`;
}
