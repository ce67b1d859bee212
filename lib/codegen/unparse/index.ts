// §9.2: Document. Generates an `UnparserProgram` (lib/runtime/unparse/state.ts).
import type { Grammar } from "../../regions/grammar.js";
import type * as contract from "../../runtime/contract/index.js";
import { END_OF_DOCUMENT, type UnparserPlan } from "../../runtime/contract/index.js";
import type { PlugIns } from "../../runtime/factories.js";
import { js } from "../code.js";
import { Program } from "../program.js";
import { objectOf, emptyScope } from "../references.js";
import { peek, site, UnparserUnit, type UnparseContext } from "./context.js";
import { newInstance, variableDefaults } from "./evaluate.js";
import { FUNCTION_TERMS } from "./functions.js";
import { emitElement } from "./occurrences.js";
import { head, prologue, t, u } from "./state.js";

/** Throws a SchemaDefinitionError if the format cannot be unparsed. */
export function emitUnparser(grammar: Grammar, plan: UnparserPlan, plugIns: PlugIns): Program {
  const { root, unparseErrors, mutableVariables } = grammar;
  if (unparseErrors.length > 0) throw unparseErrors[0];
  const unit = new UnparserUnit(grammar, plan, plugIns);
  const c: UnparseContext = {
    unit,
    ancestors: [],
    offset: 0,
    scope: emptyScope,
    box: js`undefined`,
    budget: { terms: FUNCTION_TERMS },
  };
  const lsb = root.kind !== "calculated" && root.framing.bitOrder === "leastSignificantBitFirst";
  const run = js`function* unparse(u) {
const out = ${u.data}, base = 0;
${prologue}
${site(c, root.location)}
${t.lsb} = ${lsb};
${variableDefaults(c)}
for (let count = 1; ; count++) {
${peek(c)}
if (${head.kind} === ${END_OF_DOCUMENT}) return;
if (count === 1) ${u.writeByteOrderMark(grammar.markedEncoding)};
${[...mutableVariables].map((variable) => newInstance(c, variable))}
${u.frame} = ${new unit.helpers.Frame(undefined, 0, 1)};
${emitElement(c, root)}
${u.frame} = undefined;
${u.checkFinished()};
}
}`;
  const [files, sites] = [unit.table("files", unit.files), unit.table("sites", unit.sites)];
  return new Program(unit, objectOf<contract.UnparserProgram>({ files, sites, run }));
}
