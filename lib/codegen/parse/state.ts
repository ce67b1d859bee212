// The variables that every function of a generated parser has.
import type * as contract from "../../runtime/contract/index.js";
import { js, Local } from "../code.js";
import { typed } from "../references.js";

export const p = typed<contract.ParseState>(js`p`);
export const q = typed<contract.EventBuffer>(js`q`);
export const marks = typed<contract.Marks>(js`marks`);
export const variables = typed<contract.Variables>(js`variables`);

/** Declares them, with `index` and `slots`, in a function that is given `p`. */
export const prologue = js`const ${q} = ${p.events}, ${marks} = ${p.marks}, ${variables} = ${p.variables}, index = ${p.index}, slots = ${q.slots};`;

/** What a function for shared content is told of its place. */
export const parameters = {
  r: typed<contract.Reader>(new Local("r")),
  scope: typed<contract.Scope>(new Local("scope")),
  id: new Local("id"),
  depth: new Local("depth"),
};
