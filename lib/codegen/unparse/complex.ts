// §9.2: one occurrence of a ComplexElement.
import type { ComplexElementRegion, DelimiterPolicy } from "../../regions/grammar.js";
import type * as contract from "../../runtime/contract/index.js";
import { END } from "../../runtime/contract/index.js";
import { js, when, type Code } from "../code.js";
import { emptyScope, type Reference } from "../references.js";
import { boxed, prefixed, type Spans } from "./content.js";
import { peek, site, type UnparseContext } from "./context.js";
import { Preamble, setVariables } from "./evaluate.js";
import { alignText, delimited, fill, inScope, leadingAlignment, nilDelimited, skip } from "./framing.js";
import { askWhole, childrenOf } from "./functions.js";
import { keep } from "./retained.js";
import { head, out, q, u } from "./state.js";

function children(c: UnparseContext, element: ComplexElementRegion, whole: Code | undefined): Code {
  const end = when(!element.row.hidden, () => js`${peek(c)}\nif (${head.kind} !== ${END}) ${u.unexpected()};`);
  return js`${childrenOf(c, element, whole)}\n${site(c, element.location)}\n${end}`;
}

/** ComplexContent: a value, within the element's length. */
function content(
  c: UnparseContext,
  element: ComplexElementRegion,
  spans: Spans | undefined,
  value: (c: UnparseContext) => Code,
): Code {
  const { length, coding, framing } = element;
  const measured = (span: Reference<contract.Span> | undefined, code: Code): Code =>
    span ? js`${span.open()};\n${code}\n${span.close()};` : code;
  const within = (box: Code): Code => measured(spans?.value, value({ ...c, box, scope: emptyScope }));
  if (length.kind === "implicit") return measured(spans?.content, measured(spans?.value, value(c)));
  if (length.kind === "prefixed") {
    if (length.units !== "bytes" || c.unit.wholeBytes)
      return prefixed(c, length, coding, framing, measured(spans?.content, within(js`undefined`)));
    const [box, declaration] = c.unit.local<contract.Box>(
      "box",
      new c.unit.helpers.Box(out, element.row.name, "bytes"),
    );
    const whole = js`${declaration}\n${within(js`undefined`)}\n${box.closeAtByte(fill(c, framing))};`;
    return prefixed(c, length, coding, framing, measured(spans?.content, whole));
  }
  const align = alignText(c, coding, framing);
  if (length.kind !== "explicit" && length.kind !== "endOfParent")
    return js`${align}${measured(spans?.content, within(js`undefined`))}`;
  const offered = (box: Code): Code => {
    if (length.kind === "endOfParent") return c.box;
    return length.value.constant === undefined ? js`undefined` : box;
  };
  return js`${align}${boxed(c, length, coding, framing, spans, (box) => within(offered(box)))}`;
}

/** §12.2. An element with no content keeps at least one delimiter: with none it may parse as nilled or as absent. */
function emptyPolicy({ empty, framing, length }: ComplexElementRegion): DelimiterPolicy | undefined {
  if (!empty || !framing.initiator || !framing.terminator || length.kind === "prefixed") return undefined;
  return empty.delimiters.initiator || empty.delimiters.terminator ? empty.delimiters : undefined;
}

/** @param present whether the head of the queue is this occurrence; if not, its children are all supplied */
export function complexOccurrence(outer: UnparseContext, element: ComplexElementRegion, present: Code): Code {
  const { framing, nil, row } = element;
  const nillable = nil?.kind === "empty" && !row.hidden;
  const [state, declaration] = outer.unit.local("state", js`${present} && ${head.value} === null ? null : true`);
  const { inner, spans, code: keeping } = keep(outer, element, nillable ? state : js`true`);
  const preamble = new Preamble(inner);
  const c = inScope(inner, framing.terminator, preamble);
  const whole = askWhole(c, element, present);
  const normal = delimited(
    c,
    framing,
    emptyPolicy(element),
    content(c, element, spans, (at) => children(at, element, whole?.name)),
  );
  let code = js`${when(whole, () => whole!.code)}${when(!row.hidden, () => js`${u.enter(present)};`)}\n${normal}`;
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
${when(!row.hidden, () => js`${q.shift()};`)}`;
}
