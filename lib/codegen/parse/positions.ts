// The option `positions`. Without it, nothing here adds any code.
import type { ElementRegion, SimpleContent } from "../../regions/grammar.js";
import type * as contract from "../../runtime/contract/index.js";
import type { FramingRegion } from "../../runtime/contract/index.js";
import { js, nothing, when, type Code } from "../code.js";
import { make } from "./evaluate.js";
import type { ParseContext } from "./context.js";
import { p } from "./state.js";

/** Reports what the code consumes as framing of the context's element. */
export function asFraming(c: ParseContext, region: FramingRegion, code: Code): Code {
  if (!c.unit.plan.positions || code === nothing) return code;
  const from = c.unit.names.next("from");
  return js`const ${from} = ${c.r.position};\n${code}\n${reportFraming(c, region, from)}`;
}

/** Reports what lies between a position and the reader. */
export function reportFraming(c: ParseContext, region: FramingRegion, from: Code): Code {
  return when(c.unit.plan.positions, () => js`${p.spans.framing(c.r, c.id.code(), region, from)};`);
}

/** @param c the context of the element's occurrences, in its parent */
export function asOccurrence(c: ParseContext, { offset, row }: ElementRegion, code: Code): Code {
  if (!c.unit.plan.positions) return code;
  const from = c.unit.names.next("from");
  const index = row.isArray ? js`index[${c.depth.code()}]` : undefined;
  const mark = (region: contract.PositionSpan["region"]): Code =>
    js`${p.spans.mark(c.r, c.id.plus(offset).code(), region, from, index)};`;
  return js`const ${from} = ${c.r.position};\n${mark("open")}\n${code}\n${mark("close")}`;
}

/** Reports the simple content that comes next, and its padding. */
export function contentPosition(c: ParseContext, { representation }: SimpleContent, bits: Code): Code {
  if (!c.unit.plan.positions) return nothing;
  const text = make(c, representation.kind === "text" ? representation.text : undefined);
  return js`${text.code}\n${p.spans.content(c.r, c.id.code(), bits, text.value)};`;
}

/** Returns to before a separator that belongs to no occurrence after all. */
export function rewind(c: ParseContext, start: Code): Code {
  const report = when(c.unit.plan.positions, () => js` ${p.spans.mark(c.r, c.id.code(), "rewind", start)};`);
  return js`${c.r.seek(start)};${report}`;
}
