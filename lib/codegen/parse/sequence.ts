// §14: SequenceContent.
import type { GroupRegion, LayerUse, SequenceRegion, TermRegion } from "../../regions/grammar.js";
import { afterDelimiter, afterTerm, either } from "../../regions/phase.js";
import { isElement, isFloating, isVacant, mayTrail } from "../../regions/shape.js";
import { js, literal, nothing, when, type Code } from "../code.js";
import { awaited, fail, guarded, type Frame } from "./frame.js";
import { atBoundary, bitOrder, inScope, withEmptyScope } from "./framing.js";
import { outlined, stretchesOf } from "./functions.js";
import { emitGroup } from "./groups.js";
import { emitElement } from "./occurrences.js";
import { asFraming } from "./positions.js";
import { emitRun, runAt } from "./runs.js";
import { Separation } from "./separators.js";
import { emitAnyOrder } from "./unordered.js";

/** §14.2.2.3: a group with nothing required may, if it has zero length, come without its separator, where the policy allows that. */
function separatedGroup(outer: Frame, group: GroupRegion, separation: Separation, trailing: boolean): Code {
  const { policy, delimiters } = separation.separator;
  const f = { ...outer, phase: either(outer.phase, afterDelimiter(outer.phase, delimiters)) };
  const { r } = f;
  if (policy === "never" || !(policy === "anyEmpty" ? mayTrail(group) : trailing)) {
    const code = js`${[separation.before(f), emitGroup(f, group), separation.after(f), separation.occurred()]}`;
    separation.settled();
    return code;
  }
  const [at, zero] = [f.unit.names.next("at"), f.unit.names.next("zero")];
  const missing = js`{ ${separation.noteMissing(f)} ${f.exit} }`;
  const before = separation.tryBefore(f);
  const after = separation.tryAfter();
  // Without its separator the group gets no data, so that it can only be empty.
  const limit = f.unit.names.next("limit");
  const parsed = js`${before.code}
const ${at} = ${r}.position, ${limit} = ${r}.limit;
if (${before.value} < 0) ${r}.setLimit(${at});
${emitGroup(f, group)}
if (${before.value} < 0) ${r}.setLimit(${limit});
const ${zero} = ${r}.position === ${at};
${after.code}
if (${after.value} < 0 && !${zero}) ${missing}`;
  const occurred = separation.emptyGroupOccurred(zero);
  if (separation.isPostfix || policy !== "anyEmpty") {
    separation.forget();
    return js`${parsed}\nif (${before.value} >= 0 && ${after.value} >= 0) { ${occurred} }`;
  }
  const probe = atBoundary(f);
  return js`${parsed}
if (${before.value} >= 0) {
${occurred}
if (${zero}) { ${probe.code} if (${probe.value} < 0) ${separation.prepaid()} }
}`;
}

function eachTerm(outer: Frame, terms: readonly TermRegion[], separation?: Separation): Code {
  const pieces: Code[] = [];
  const lastRequired = terms.findLastIndex((term) => !mayTrail(term));
  const delimiters = separation?.separator.delimiters;
  let { phase } = outer;
  for (let index = 0; index < terms.length;) {
    const f = { ...outer, phase, last: outer.last && index === terms.length - 1 };
    const term = terms[index];
    const run = separation ? [] : runAt(f, terms, index);
    if (run.length > 0) pieces.push(emitRun(f, run));
    else if (isElement(term)) pieces.push(js`{\n${emitElement(f, term, separation)}\n}`);
    else
      pieces.push(
        js`{\n${separation && !isVacant(term) ? separatedGroup(f, term, separation, index > lastRequired) : emitGroup(f, term)}\n}`,
      );
    for (const end = index + Math.max(run.length, 1); index < end; index++)
      phase = afterTerm(phase, terms[index], delimiters);
  }
  return js`${pieces}`;
}

/** A very long sequence takes several functions, unless its terms share a separator or the members of an object. */
export function inOrder(outer: Frame, { terms }: SequenceRegion, separation: Separation | undefined): Code {
  const maySplit =
    outer.crowded && !separation && !outer.atHand && outer.members.size === 0 && !outer.unit.plan.recover;
  const stretches = maySplit ? stretchesOf(terms) : [];
  if (stretches.length < 2) return eachTerm(outer, terms, separation);
  let { phase } = outer;
  const calls = stretches.map((stretch) => {
    const f = { ...outer, phase, last: outer.last && stretch === stretches.at(-1) };
    const value = f.unit.names.next("result");
    phase = stretch.reduce((before, term) => afterTerm(before, term, undefined), phase);
    const call = outlined(f, f.ancestors.at(-1)!.element, { value, required: true }, (inner) =>
      eachTerm(inner, stretch),
    );
    return js`let ${value};\n${call}`;
  });
  return js`${calls}`;
}

function layered(
  f: Frame,
  group: SequenceRegion,
  { name, namespace, variables }: LayerUse,
  content: (f: Frame) => Code,
): Code {
  const { unit } = f;
  const { location } = group;
  const r = unit.names.next("layered");
  const indexes = unit.constants.get(
    "variables",
    literal(Object.fromEntries([...variables].map(([local, { index }]) => [local, index]))),
  );
  const inner = withEmptyScope({ ...f, r, phase: 0, last: false });
  const closed = awaited(inner, "closed", js`${r}.close()`, location);
  return js`let ${r};
${guarded(f, location, js`${r} = p.openLayer(${f.r}, ${unit.layer(name, namespace)}, ${indexes});`, "LAYER_FAILED")}
${content(inner)}
${closed.code}
if (${closed.value} < 0) ${fail(inner, "LAYER_FAILED", "", location)}
p.readers.pop();`;
}

export function emitSequence(outer: Frame, group: SequenceRegion): Code {
  const { separator, layer, location } = group;
  const content = (at: Frame): Code => {
    const delimiter = inScope(at, separator?.delimiters);
    // The empty statement tells an element's loop that its initiator resolves its point of uncertainty.
    const f = { ...delimiter.frame, initiated: group.initiatedContent ? js`;` : nothing };
    const separation = separator && new Separation(at, group, delimiter);
    const anyOrder = !group.ordered || group.terms.some(isFloating);
    return js`${[
      delimiter.code,
      when(separation, () => js`${bitOrder(f, group.framing, location)}${separation!.declarations()}`),
      (anyOrder ? emitAnyOrder : inOrder)(f, group, separation),
      separation?.finish(f) ?? nothing,
    ]}`;
  };
  return layer ? asFraming(outer, "layer", layered(outer, group, layer, content)) : content(outer);
}
