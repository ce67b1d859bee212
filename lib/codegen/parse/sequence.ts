// §14: SequenceContent.
import type { GroupRegion, LayerUse, Separator, SequenceRegion, TermRegion } from "../../regions/grammar.js";
import { afterDelimiter, afterTerm, either, type BitInByte } from "../../regions/bit-in-byte.js";
import { isElement, isFloating, hasNoRepresentation, mayTrail, repeats } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, literal, nothing, when, type Code } from "../code.js";
import { typed } from "../references.js";
import { awaited, fail, guarded, type ParseContext } from "./context.js";
import { atBoundary, bitOrder, inScope, withEmptyScope } from "./framing.js";
import { inOwnFunction, isVeryLong, maySplit, partsOf } from "./functions.js";
import { emitGroup } from "./groups.js";
import { emitElement } from "./occurrences.js";
import { emitOptionals, optionalsAt } from "./optional-tail.js";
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

/** The terms of a sequence, with the context of each. */
class Terms {
  /** Before each term. */
  private readonly bitsInByte: BitInByte[];
  private readonly lastRequired: number;

  constructor(
    outer: ParseContext,
    private readonly terms: readonly TermRegion[],
    delimiters: Separator["delimiters"] | undefined,
  ) {
    this.bitsInByte = [outer.bitInByte];
    for (const term of terms) this.bitsInByte.push(afterTerm(this.bitsInByte.at(-1), term, delimiters));
    this.lastRequired = terms.findLastIndex((term) => !mayTrail(term));
  }

  /** The code of the terms from `from` up to `to`. */
  emit(outer: ParseContext, from: number, to: number, separation: Separation | undefined): Code {
    const part = this.terms.slice(from, to);
    const pieces: Code[] = [];
    for (let index = from; index < to;) {
      const c = this.contextOf(outer, index, separation);
      const run = separation ? [] : runAt(c, part, index - from);
      const optionals = separation ? optionalsAt(c, part, index - from, separation) : [];
      const emitOptional = (at: number, ifUnseparated: Code): Code =>
        this.term({ ...this.contextOf(outer, index + at, separation), ifUnseparated }, index + at, separation);
      if (run.length > 0) pieces.push(emitRun(c, run));
      else if (optionals.length > 0) pieces.push(emitOptionals(c, optionals, separation!, emitOptional));
      else pieces.push(this.term(c, index, separation));
      index += Math.max(run.length, optionals.length, 1);
    }
    return js`${pieces}`;
  }

  private contextOf(outer: ParseContext, index: number, separation: Separation | undefined): ParseContext {
    const isLast = index === this.terms.length - 1;
    const runsOn = separation
      ? outer.runsOn && !separation.isPostfix && index >= this.lastRequired
      : outer.runsOn || !isLast || repeats(this.terms[index]);
    return {
      ...outer,
      bitInByte: this.bitsInByte[index],
      last: outer.last && isLast,
      runsOn,
      ifUnseparated: undefined,
    };
  }

  private term(c: ParseContext, index: number, separation: Separation | undefined): Code {
    const term = this.terms[index];
    if (isElement(term)) return js`{\n${emitElement(c, term, separation)}\n}`;
    if (!separation || hasNoRepresentation(term)) return js`{\n${emitGroup(c, term)}\n}`;
    return js`{\n${separatedGroup(c, term, separation, index > this.lastRequired)}\n}`;
  }
}

/** Whether a sequence takes several functions. Any separator and members must then be kept where all can set them. */
function isSplit(c: ParseContext, group: SequenceRegion): boolean {
  const sharesMembers = c.members.size === 0 || c.memberList !== undefined;
  return Boolean(c.hasManyChildren) && maySplit(c) && sharesMembers && (!group.separator || isVeryLong(group));
}

export function inOrder(c: ParseContext, group: SequenceRegion, separation: Separation | undefined): Code {
  const terms = new Terms(c, group.terms, separation?.separator.delimiters);
  const starts = isSplit(c, group) ? partsOf(group.terms) : [];
  if (starts.length <= 2) return terms.emit(c, 0, group.terms.length, separation);
  const value = c.unit.names.next("result");
  const calls = starts.slice(1).map((to, part) => {
    const own = separation?.forPart();
    const emit = (inner: ParseContext): Code => terms.emit(inner, starts[part], to, own?.forPart());
    return inOwnFunction(c, c.ancestors.at(-1)!.element, { value, required: true }, emit, own?.variables);
  });
  return js`let ${value};\n${calls}`;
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
    const separation = separator && new Separation(at, group, delimiter, isSplit(c, group));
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
