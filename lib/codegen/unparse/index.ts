// §9.2: Document. Generates an `UnparserProgram` (lib/runtime/unparse/state.ts).
import type { Grammar } from "../../regions/grammar.js";
import { END_OF_DOCUMENT } from "../../runtime/infoset-queue.js";
import type { UnparserPlan } from "../../runtime/unparse/program.js";
import { js } from "../code.js";
import { Program } from "../program.js";
import { peek, site, UnparserUnit, type Context } from "./context.js";
import { newInstance, variableDefaults } from "./evaluate.js";
import { FUNCTION_TERMS, prologue } from "./functions.js";
import { emitElement } from "./occurrences.js";

/** Throws a SchemaDefinitionError if the format cannot be unparsed. */
export function emitUnparser(grammar: Grammar, plan: UnparserPlan): Program {
  const { root, unparseErrors, mutableVariables } = grammar;
  if (unparseErrors.length > 0) throw unparseErrors[0];
  const unit = new UnparserUnit(grammar, plan);
  const c: Context = {
    unit,
    ancestors: [],
    offset: 0,
    scope: js`rt.Scope.empty`,
    box: js`undefined`,
    budget: { terms: FUNCTION_TERMS },
  };
  const lsb = root.kind !== "calculated" && root.framing.bitOrder === "leastSignificantBitFirst";
  const run = js`function* unparse(u) {
const out = u.data, base = 0;
${prologue}
${site(c, root.location)}
t.lsb = ${lsb};
${variableDefaults(c)}
for (let count = 1; ; count++) {
${peek(c)}
if (q.kind === ${END_OF_DOCUMENT}) return;
if (count === 1) u.writeByteOrderMark(${grammar.markedEncoding});
${[...mutableVariables].map((variable) => newInstance(c, variable))}
u.frame = new ${unit.helper(js`Frame`)}(undefined, 0, 1);
${emitElement(c, root)}
u.frame = undefined;
u.checkFinished();
}
}`;
  return new Program(
    unit,
    js`{ files: ${unit.table("files", unit.files)}, sites: ${unit.table("sites", unit.sites)}, run: ${run} }`,
  );
}
