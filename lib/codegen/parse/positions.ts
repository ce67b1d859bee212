// The option `positions`. Without it, nothing here adds any code.
import type { ElementRegion, SimpleContent } from "../../regions/grammar.js";
import type { FramingRegion } from "../../runtime/parse/spans.js";
import { js, nothing, when, type Code } from "../code.js";
import { make } from "./evaluate.js";
import type { Frame } from "./frame.js";

/** Reports what the code consumes as framing of the frame's element. */
export function asFraming(f: Frame, region: FramingRegion | Code, code: Code): Code {
  if (!f.unit.plan.positions || code === nothing) return code;
  const from = f.unit.names.next("from");
  return js`const ${from} = ${f.r}.position;\n${code}\np.spans.framing(${f.r}, ${f.id.code()}, ${region}, ${from});`;
}

/** @param f the frame of the element's occurrences, in its parent */
export function asOccurrence(f: Frame, { offset, row }: ElementRegion, code: Code): Code {
  if (!f.unit.plan.positions) return code;
  const from = f.unit.names.next("from");
  const index = row.isArray ? js`index[${f.depth.code()}]` : undefined;
  const mark = (region: string): Code =>
    js`p.spans.mark(${f.r}, ${f.id.plus(offset).code()}, ${region}, ${from}, ${index});`;
  return js`const ${from} = ${f.r}.position;\n${mark("open")}\n${code}\n${mark("close")}`;
}

/** Reports the simple content that comes next, and its padding. */
export function contentPosition(f: Frame, { representation }: SimpleContent, bits: Code): Code {
  if (!f.unit.plan.positions) return nothing;
  const text = make(f, representation.kind === "text" ? representation.text : undefined);
  return js`${text.code}\np.spans.content(${f.r}, ${f.id.code()}, ${bits}, ${text.value});`;
}

/** Returns to before a separator that belongs to no occurrence after all. */
export function rewind(f: Frame, start: Code): Code {
  const report = when(f.unit.plan.positions, () => js` p.spans.mark(${f.r}, ${f.id.code()}, "rewind", ${start});`);
  return js`${f.r}.seek(${start});${report}`;
}
