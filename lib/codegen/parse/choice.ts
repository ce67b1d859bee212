// §15: ChoiceContent.
import type { Expression } from "../../expressions/model.js";
import type { BranchKeys, ChoiceRegion, TermRegion } from "../../regions/grammar.js";
import { discriminates, isElement } from "../../regions/shape.js";
import { isIntegerType } from "../../values/types.js";
import { join, js, nothing, when, type Code } from "../code.js";
import { catchAllReport } from "./catch-all.js";
import { evaluate } from "./evaluate.js";
import { unlessInitiated } from "./first-initiator.js";
import { fail, where, type ParseContext } from "./context.js";
import { box } from "./framing.js";
import { emitGroup } from "./groups.js";
import { branchLookUp, occursOnce } from "./look-ups.js";
import { emitElement } from "./occurrences.js";
import { clearMembers } from "./output.js";
import { checkpoint } from "./retained.js";
import { emitRun, runAt } from "./runs.js";
import { marks, p } from "./state.js";
import { unlessRuledOut } from "./statements.js";

function branch(c: ParseContext, term: TermRegion, ifNoOccurrence?: Code): Code {
  const run = runAt(c, [term], 0);
  if (run.length > 0) return emitRun(c, run);
  if (!isElement(term)) return emitGroup(c, term);
  return emitElement({ ...c, runsOn: c.runsOn || term.row.isArray }, term, undefined, ifNoOccurrence);
}

/** §15.1.1 */
function speculated(c: ParseContext, { terms, initiatedContent, location }: ChoiceRegion): Code {
  const { r, unit } = c;
  const [chosen, start] = [unit.names.next("chosen"), unit.names.next("start")];
  const lookUp = branchLookUp(c, terms, start);
  const catchAll = catchAllReport(c, terms);
  const attempts = terms.map((term, index) => {
    const [mark, attempt] = [unit.names.next("mark"), unit.names.next("branch")];
    const isLast = index === terms.length - 1;
    const marked = !isLast || initiatedContent || discriminates(term);
    const { save, restore } = checkpoint(c, term);
    const initiated = initiatedContent ? js`${marks.resolve(mark)};` : nothing;
    const exhausted = js`${p.failChoice(r, unit.site("NO_MATCHING_BRANCH", "no branch of the choice matches", location), start)};`;
    const failed = isLast
      ? js`${when(marked, () => js`${marks.top} = ${mark};\nif (!${marks.isResolved(mark)}) `)}${exhausted}\n${c.exit}`
      : js`if (!${p.back(r, ...where(c, location, undefined, "a branch of the choice"), mark)}) ${c.exit}\n${restore}\n${clearMembers(c, term)}\n${lookUp.after(index)}${catchAll.failed(term)}`;
    const trying = { ...c, exit: js`break ${attempt};`, initiated, speculative: c.speculative || !isLast };
    // Step 5: a branch that gives no occurrence is missing. As in Daffodil, the last one may be all the same.
    const missing = (): Code =>
      js`if (!${marks.isResolved(mark)}) ${fail(trying, "INVALID_OCCURRENCES", "the branch has no occurrence", term.location)}`;
    const mayGiveNone = !isLast && isElement(term) && /parsed|expression/.test(term.occurs.kind);
    const tried = unit.names.next("tried");
    return js`${tried}: {
${lookUp.before(index, js`break ${tried};`)}
${when(!isLast && occursOnce(term) && !catchAll.isWanted, () => unlessInitiated(c, term, js`${lookUp.after(index)} break ${tried};`))}
${when(marked, () => js`const ${mark} = ${isLast ? marks.last(r) : marks.open(r, start)};`)}
${when(!isLast, () => save)}
${when(isLast, () => catchAll.report)}
${attempt}: {
${unlessRuledOut(trying, term)}
${branch(trying, term, mayGiveNone ? missing() : undefined)}
${when(marked, () => js`${marks.top} = ${mark};`)}
break ${chosen};
}
${failed}
}`;
  });
  return js`const ${start} = ${r.position};\n${lookUp.declaration}${catchAll.declaration}\n${chosen}: {\n${attempts}\n}`;
}

/** A key that is an integer made into a string is compared as the integer. */
function asInteger(key: Expression): { key: Expression; big: boolean } | undefined {
  const { tree } = key;
  if (tree.kind !== "prefix" || tree.operator !== "String" || !isIntegerType(tree.args[0].type)) return undefined;
  return { key: { ...key, tree: tree.args[0] }, big: tree.args[0].big === true };
}

/** §15.1.2 */
function dispatched(
  c: ParseContext,
  { terms, location }: ChoiceRegion,
  expression: Expression,
  branches: readonly BranchKeys[],
): Code {
  const integer = asInteger(expression);
  const key = evaluate(c, integer?.key ?? expression, "key");
  const number = integer ? key.value : c.unit.names.next("number");
  const hasRanges = branches.some(({ ranges }) => ranges.length > 0);
  const constant = (text: string): Code[] => {
    if (!integer) return [js`${text}`];
    return /^(0|-?[1-9]\d*)$/.test(text) ? [js`${integer.big ? BigInt(text) : Number(text)}`] : [];
  };
  const cases = branches.map(({ keys, ranges }, index) => {
    const constants = keys.flatMap(constant);
    const tests = [
      ...constants.map((each) => js`${key.value} === ${each}`),
      ...ranges.map(([min, max]) => js`(${number} >= ${min} && ${number} <= ${max})`),
    ];
    if (tests.length === 0) return nothing;
    const labels = hasRanges ? js`case ${join(tests, " || ")}:` : js`${constants.map((each) => js`case ${each}:`)}`;
    return js`${labels} {\n${branch({ ...c, initiated: nothing }, terms[index])}\nbreak;\n}`;
  });
  return js`${key.code}
${when(hasRanges && !integer, () => js`const ${number} = /^[+-]?\\d+$/.test(${key.value}) ? BigInt(${key.value}) : NaN;`)}
switch (${hasRanges ? true : key.value}) {
${cases}
default: ${when(!integer, () => js`if (${key.value} === "") ${p.refuse(...where(c, location), "the choiceDispatchKey is empty")};`)}
${fail(c, "NO_MATCHING_BRANCH", "no branch of the choice has the key", location, js`String(${key.value})`)}
}`;
}

export function emitChoice(outer: ParseContext, group: ChoiceRegion): Code {
  const { dispatch, length, location } = group;
  const content = (c: ParseContext): Code =>
    dispatch ? dispatched(c, group, dispatch.key, dispatch.branches) : speculated(c, group);
  if (length === undefined) return content(outer);
  return box(outer, js`${length}`, location, (c) =>
    content({ ...c, scope: outer.scope, constantScope: outer.constantScope }),
  );
}
