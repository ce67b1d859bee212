// §14: SequenceContent.
import type { GroupRegion, LayerUse, SequenceRegion, TermRegion } from "../../regions/grammar.js";
import { afterDelimiter, afterTerm, either } from "../../regions/bit-in-byte.js";
import { isElement, isFloating, hasNoRepresentation, mayTrail, repeats } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, literal, nothing, when, type Code } from "../code.js";
import { typed } from "../references.js";
import { awaited, fail, guarded, type ParseContext } from "./context.js";
import { atBoundary, bitOrder, inScope, withEmptyScope } from "./framing.js";
import { inOwnFunction, partsOf } from "./functions.js";
import { emitGroup } from "./groups.js";
import { emitElement } from "./occurrences.js";
import { asFraming } from "./positions.js";
import { emitRun, runAt } from "./runs.js";
import { Separation } from "./separators.js";
import { p } from "./state.js";
import { emitAnyOrder } from "./unordered.js";
import { withSeparator } from "./unselected.js";

/** §14.2.2.3: a group with nothing required may, if it has zero length, come without its separator, where the policy allows that. */
function separatedGroup(outer: ParseContext, group: GroupRegion, separation: Separation, trailing: boolean): Code {
  const { policy, delimiters } = separation.separator;
  const c = { ...outer, bitInByte: either(outer.bitInByte, afterDelimiter(outer.bitInByte, delimiters)) };
  const { r } = c;
  if (policy === "never" || !(policy === "anyEmpty" ? mayTrail(group) : trailing)) {
    const code = js`${[separation.before(c), emitGroup(c, group), separation.after(c), separation.occurred()]}`;
    separation.settled();
    return code;
  }
  const [at, zero] = [c.unit.names.next("at"), c.unit.names.next("zero")];
  const missing = js`{ ${separation.noteMissing(c)} ${c.exit} }`;
  const before = separation.tryBefore(c);
  const after = separation.tryAfter();
  // Without its separator the group gets no data, so that it can only be empty.
  const limit = c.unit.names.next("limit");
  const parsed = js`${before.code}
const ${at} = ${r.position}, ${limit} = ${r.limit};
if (${before.value} < 0) ${r.setLimit(at)};
${emitGroup(c, group)}
if (${before.value} < 0) ${r.setLimit(limit)};
const ${zero} = ${r.position} === ${at};
${after.code}
if (${after.value} < 0 && !${zero}) ${missing}`;
  const occurred = separation.emptyGroupOccurred(zero);
  if (separation.isPostfix || policy !== "anyEmpty") {
    separation.forget();
    return js`${parsed}\nif (${before.value} >= 0 && ${after.value} >= 0) { ${occurred} }`;
  }
  const probe = atBoundary(c);
  return js`${parsed}
if (${before.value} >= 0) {
${occurred}
if (${zero}) { ${probe.code} if (${probe.value} < 0) ${separation.passOn()} }
}`;
}

function eachTerm(outer: ParseContext, terms: readonly TermRegion[], separation?: Separation): Code {
  const pieces: Code[] = [];
  const lastRequired = terms.findLastIndex((term) => !mayTrail(term));
  const delimiters = separation?.separator.delimiters;
  let { bitInByte } = outer;
  for (let index = 0; index < terms.length;) {
    const term = terms[index];
    const isLast = index === terms.length - 1;
    const runsOn = separation
      ? outer.runsOn && !separation.isPostfix && index >= lastRequired
      : outer.runsOn || !isLast || repeats(term);
    const c = { ...outer, bitInByte, last: outer.last && isLast, runsOn };
    const run = separation ? [] : runAt(c, terms, index);
    if (run.length > 0) pieces.push(emitRun(c, run));
    else if (isElement(term)) pieces.push(js`{\n${emitElement(c, term, separation)}\n}`);
    else
      pieces.push(
        js`{\n${separation && !hasNoRepresentation(term) ? separatedGroup(c, term, separation, index > lastRequired) : emitGroup(c, term)}\n}`,
      );
    for (const end = index + Math.max(run.length, 1); index < end; index++)
      bitInByte = afterTerm(bitInByte, terms[index], delimiters);
  }
  return js`${pieces}`;
}

/** A very long sequence takes several functions, unless its terms share a separator or the members of an object. */
export function inOrder(outer: ParseContext, { terms }: SequenceRegion, separation: Separation | undefined): Code {
  const maySplit =
    outer.hasManyChildren && !separation && !outer.atHand && outer.members.size === 0 && !outer.unit.plan.recover;
  const parts = maySplit ? partsOf(terms) : [];
  if (parts.length < 2) return eachTerm(outer, terms, separation);
  let { bitInByte } = outer;
  const calls = parts.map((part) => {
    const isLast = part === parts.at(-1);
    const c = { ...outer, bitInByte, last: outer.last && isLast, runsOn: outer.runsOn || !isLast };
    const value = c.unit.names.next("result");
    bitInByte = part.reduce((before, term) => afterTerm(before, term, undefined), bitInByte);
    const call = inOwnFunction(c, c.ancestors.at(-1)!.element, { value, required: true }, (inner) =>
      eachTerm(inner, part),
    );
    return js`let ${value};\n${call}`;
  });
  return js`${calls}`;
}

function layered(
  c: ParseContext,
  group: SequenceRegion,
  { name, namespace, variables }: LayerUse,
  content: (c: ParseContext) => Code,
): Code {
  const { unit } = c;
  const { location } = group;
  const r = typed<contract.Reader>(unit.names.next("layered"));
  const indexes = unit.constant(
    "variables",
    literal(Object.fromEntries([...variables].map(([local, { index }]) => [local, index]))),
  );
  const inner = withEmptyScope({ ...c, r, bitInByte: 0, last: false });
  const closed = awaited(inner, "closed", typed<contract.LayerReader>(r).close(), location);
  return js`let ${r};
${guarded(c, location, js`${r} = ${p.openLayer(c.r, unit.layer(name, namespace), indexes)};`, "LAYER_FAILED")}
${content(inner)}
${closed.code}
if (${closed.value} < 0) ${fail(inner, "LAYER_FAILED", "", location)}
${p.closeLayer()};`;
}

export function emitSequence(outer: ParseContext, group: SequenceRegion): Code {
  const { separator, layer, location } = group;
  const content = (at: ParseContext): Code => {
    const delimiter = inScope(at, separator?.delimiters);
    // The empty statement tells an element's loop that its initiator resolves its point of uncertainty.
    const c = { ...withSeparator(delimiter.context, separator), initiated: group.initiatedContent ? js`;` : nothing };
    const separation = separator && new Separation(at, group, delimiter);
    const anyOrder = !group.ordered || group.terms.some(isFloating);
    return js`${[
      delimiter.code,
      when(separation, () => js`${bitOrder(c, group.framing, location)}${separation!.declarations()}`),
      (anyOrder ? emitAnyOrder : inOrder)(c, group, separation),
      separation?.finish(c) ?? nothing,
    ]}`;
  };
  return layer ? asFraming(outer, "layer", layered(outer, group, layer, content)) : content(outer);
}
