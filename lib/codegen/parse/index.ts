// §9.2: Document. Generates a `ParserProgram` (lib/runtime/parse/program.ts).
import type { ElementRegion, Grammar } from "../../regions/grammar.js";
import { afterOccurrence } from "../../regions/bit-in-byte.js";
import { mayStartWithBinary } from "../../regions/first-content.js";
import { perContent } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import type { ParserPlan } from "../../runtime/contract/index.js";
import type { PlugIns } from "../../runtime/factories.js";
import { js, literal, nothing, when, type Code } from "../code.js";
import { Program } from "../program.js";
import { objectOf, rt } from "../references.js";
import { countUses } from "../sharing.js";
import { planForColumns } from "./columns.js";
import { awaited, fail, ParserUnit, Relative, type ParseContext } from "./context.js";
import { elementEncodings, textEncoding } from "./encodings.js";
import { withEmptyScope } from "./framing.js";
import { FUNCTION_TERMS } from "./functions.js";
import { emitElement, pause } from "./occurrences.js";
import { documentView } from "./output.js";
import { asFraming } from "./positions.js";
import { rangeCode } from "./ranges.js";
import { checkRecords } from "./recovery/index.js";
import { checkSplittable } from "./splittable.js";
import { p, parameters, prologue, q, variables } from "./state.js";
import { variableDefaults } from "./statements.js";

const contentDepth = perContent((content) =>
  content.elements.reduce((most, child) => Math.max(most, arrayDepth(child)), 0),
);

function arrayDepth(element: ElementRegion): number {
  return (element.row.isArray ? 1 : 0) + (element.kind === "complex" ? contentDepth(element.content) : 0);
}

function nothingLeft(c: ParseContext): Code {
  const end = awaited(c, "end", p.atEnd());
  const leftOver = fail(c, "LEFT_OVER_DATA", "data is left over", c.unit.grammar.root.location);
  return js`${end.code}\nif (${end.value} < 0) ${leftOver}\nreturn true;`;
}

/** Root elements, back to back. A general parser is told whether it is to stop after one. */
function messages(c: ParseContext): Code {
  const { r, unit } = c;
  const { root, mutableVariables } = unit.grammar;
  const { general, split } = unit.plan;
  const [ordinal, count, start] = ["ordinal", "count", "start"].map((hint) => unit.names.next(hint));
  const range = rangeCode(c, root, { ordinal, count, most: Infinity, separation: undefined });
  const end = awaited(c, "end", p.atEnd());
  const stuck = fail(c, "LEFT_OVER_DATA", "a message consumes no data, so data is left over", root.location);
  const loop = split
    ? js`let ${count} = 0;\n${range.enter}\nfor (let ${ordinal} = ${range.first}; ; ${ordinal}++)`
    : js`for (;;)`;
  return js`${loop} {
${range.reach}
if (${when(general, () => js`repeat && `)}${r.pos} + 8 > ${r.end}) { ${end.code} if (${end.value} === 0) return true; }
${pause(c)}
const ${start} = ${r.position};
${when(mutableVariables.size > 0, () => js`${variables.restart()};`)}
${emitElement(c, root)}
${when(general, () => js`if (!repeat) {\n${nothingLeft(c)}\n}`)}
if (${r.position} === ${start}) ${stuck}
${when(split, () => js`${count}++;`)}
}`;
}

function document(c: ParseContext): Code {
  const { root } = c.unit.grammar;
  const markedEncoding = mayStartWithBinary(root) ? undefined : c.unit.grammar.markedEncoding;
  const { r } = c;
  const lsb = root.kind === "calculated" ? false : root.framing.bitOrder === "leastSignificantBitFirst";
  return js`const r = ${p.data};
${prologue}
${when(c.unit.plan.positions, () => js`${p.spans} = ${new rt.Spans(q)};`)}
${r.lsb} = ${lsb};
${variableDefaults(c)}
${variables.start()};
${when(markedEncoding, () => asFraming(c, "byteOrderMark", awaited(c, "mark", p.takeByteOrderMark(markedEncoding)).code))}
${c.unit.plan.repeat ? messages(c) : js`${emitElement(c, root)}\n${nothingLeft(c)}`}`;
}

export function emitParser(grammar: Grammar, asked: ParserPlan, plugIns: PlugIns): Program {
  const { root } = grammar;
  const plan = planForColumns(root, asked);
  checkRecords(root, plan.recover);
  if (plan.split) checkSplittable(grammar, plan.split.id);
  const unit = new ParserUnit(grammar, plan, countUses(root), plugIns);
  const context = withEmptyScope({
    unit,
    r: parameters.r,
    exit: js`return false;`,
    scope: parameters.scope,
    constantScope: true,
    bitInByte: !plan.repeat || afterOccurrence(0, root) === 0 ? 0 : undefined,
    id: new Relative(undefined, 0),
    depth: new Relative(undefined, 0),
    ancestors: [],
    view: documentView(plan),
    members: new Map(),
    initiated: nothing,
    speculative: false,
    last: !plan.repeat,
    runsOn: plan.repeat,
    budget: { terms: FUNCTION_TERMS },
  });
  const run = js`function* parse(p${when(plan.general, () => js`, repeat`)}) {\n${document(context)}\n}`;
  const program = objectOf<contract.ParserProgram>({
    sites: unit.table("sites", unit.sites),
    arrayDepth: arrayDepth(root),
    textEncoding: textEncoding(unit),
    encodings: literal(elementEncodings(unit)),
    run,
  });
  return new Program(unit, program);
}
