// The variables that every function of a generated unparser has. `base` is the id that elements' offsets count from.
import type * as contract from "../../runtime/contract/index.js";
import { js } from "../code.js";
import { typed } from "../references.js";

export const u = typed<contract.UnparseState>(js`u`);
export const q = typed<contract.InfosetQueue>(js`q`);
export const { head } = q;
/** The data's own output, or that of the innermost layer. */
export const out = typed<contract.Output>(js`out`);
export const t = typed<contract.Tape>(js`t`);

/** Declares the others, in a function that is given `u` and `out`. */
export const prologue = js`const ${q} = ${u.infoset}, ${t} = ${out.tape};`;
