// §16, §9.4.3: the occurrences of an element, those that the infoset lacks included.
import { isSupplied } from "../../regions/elements.js";
import type { ElementRegion } from "../../regions/grammar.js";
import { hasDefault } from "../../regions/shape.js";
import { unsupplied } from "../../regions/terms.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, nothing, when, type Code } from "../code.js";
import type { Reference } from "../references.js";
import { complexOccurrence } from "./complex.js";
import { isNext, peek, site, type UnparseContext } from "./context.js";
import { closeSlots } from "./retained.js";
import { calculatedOccurrence, simpleOccurrence, stopOccurrence } from "./simple.js";
import { u } from "./state.js";

/** Puts the separators of a sequence around the occurrences of one of its children. */
export interface Separating {
  /** @param optional whether this occurrence is one; undefined if it never is */
  around(code: Code, optional?: Code): Code;
  /** What follows `count` occurrences. */
  absent(count: Code): Code;
  /** Whether `absent` can write separators that stay. */
  readonly keepsPlace?: boolean;
  /** The `Separators`, if the child may be trailing. */
  readonly trailingIn?: Reference<contract.Separators>;
}

export const unseparated: Separating = { around: (code) => code, absent: () => nothing };

const isBounded = ({ occurs }: ElementRegion): boolean => /scalar|fixed|implicit/.test(occurs.kind);

/** Whether the unparser can make a required occurrence by itself. */
function canSupply(element: ElementRegion): boolean {
  if (element.kind !== "complex") return isSupplied(element);
  // Under "parsed", Daffodil writes none. One with no default to give would be only delimiters that the data never had.
  const isLeftOut = element.occurs.kind === "parsed" && element.dialect === "daffodil" && !hasDefault(element);
  return !isLeftOut && !unsupplied(element.content.group);
}

function occurrence(c: UnparseContext, element: ElementRegion, present: Code): Code {
  if (element.kind === "calculated") return calculatedOccurrence(c, element, present);
  return element.kind === "simple" ? simpleOccurrence(c, element, present) : complexOccurrence(c, element, present);
}

function scalar(c: UnparseContext, element: ElementRegion, separating: Separating): Code {
  if (element.row.hidden) return separating.around(occurrence(c, element, js`false`));
  if (c.ancestors.length === 0 || !canSupply(element)) {
    return js`${peek(c)}\nif (!(${isNext(element)})) ${u.missing()};\n${separating.around(occurrence(c, element, js`true`))}`;
  }
  const [present, declaration] = c.unit.local("present", isNext(element));
  return js`${peek(c)}\n${declaration}\n${separating.around(occurrence(c, element, present))}`;
}

function checkCount(c: UnparseContext, element: ElementRegion, count: Code): Code {
  const { minOccurs, maxOccurs } = element.declaration;
  if (!c.unit.plan.validate || isBounded(element) || element.row.hidden) return nothing;
  const range = `, but minOccurs is ${minOccurs} and maxOccurs is ${maxOccurs === Infinity ? "unbounded" : maxOccurs}`;
  return js`if (${count} < ${minOccurs} || ${count} > ${maxOccurs}) ${u.invalid(js`"the element occurs " + ${count} + " time(s)" + ${range}`)};`;
}

function repeated(c: UnparseContext, element: ElementRegion, separating: Separating, here: Code): Code {
  const { unit } = c;
  const { minOccurs, maxOccurs } = element.declaration;
  const { occurs, row } = element;
  const supplies = canSupply(element);
  const needed = supplies || isBounded(element) ? minOccurs : 0;
  const count = unit.names.next("count");
  const [outer, saveFrame] = unit.local("frame", u.frame);
  const [present, declaration] = unit.local("present", row.hidden ? js`false` : isNext(element));
  const frame = js`${u.frame} = ${new unit.helpers.Frame(outer, js`base + ${c.offset}`, js`++${count}`)};`;
  const optional = occurs.kind === "fixed" || occurs.kind === "expression" ? undefined : js`${count} > ${minOccurs}`;
  const body = (isPresent: Code): Code => js`${frame}
${when(!supplies && needed > 0, () => js`if (!${isPresent}) ${u.missing()};`)}
${separating.around(occurrence(c, element, isPresent), optional)}
${u.frame} = ${outer};
${here}`;
  const look = js`${when(!row.hidden, () => peek(c))}\n${declaration}`;
  const hasRoom = isBounded(element) && maxOccurs !== Infinity ? js`${count} < ${maxOccurs}` : js`true`;
  const loop = (): Code => {
    // V8 takes far longer to optimise a loop than an `if`.
    if (isBounded(element) && maxOccurs === 1 && needed === 0)
      return js`${look}\nif (${present}) {\n${body(js`true`)}\n}`;
    const isDone = js`!${present} && ${count} >= ${needed}`;
    return js`while (${hasRoom}) {\n${look}\nif (${isDone}) break;\n${body(needed === 0 ? js`true` : present)}\n}`;
  };
  const stop = occurs.kind === "stopValue" && element.kind === "simple" && stopOccurrence(c, element, occurs.values[0]);
  return js`let ${count} = 0;
${saveFrame}
${when(maxOccurs > 0 || !isBounded(element), loop)}
${checkCount(c, element, count)}
${stop ? js`${frame}\n${separating.around(stop)}\n${u.frame} = ${outer};` : separating.absent(count)}`;
}

export function emitElement(outer: UnparseContext, element: ElementRegion, separating = unseparated): Code {
  const c = { ...outer, offset: outer.offset + element.offset, trailingIn: undefined };
  const here = site(c, element.location);
  const code =
    element.occurs.kind === "scalar" ? scalar(c, element, separating) : repeated(c, element, separating, here);
  return js`{\n${here}\n${code}\n${closeSlots(c, element)}\n}`;
}
