// The elements that expressions can reach: how they are kept, taken back, and found by a path.
import type { Expression, PathStep, PathUse } from "../../expressions/model.js";
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { declarationOf, type Slot } from "../../regions/retention.js";
import { elementsOf } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import type { ElementDeclaration } from "../../schema/components.js";
import { Code, join, js, nothing } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { rt, typed } from "../references.js";
import type { Ancestor, ParseContext } from "./context.js";

const field = ({ number }: Slot): Code => new Code(`kept${number}`);
const measureField = ({ number }: Slot): Code => new Code(`measure${number}`);

/** A new object for the kept children of an element, if it has any. */
export function newNode(c: ParseContext, { declaration }: ElementRegion): Code | undefined {
  const fields = c.unit.grammar.retention.parse.slotsOf(declaration).flatMap((slot) => {
    const empty = slot.many ? js`[]` : js`undefined`;
    const kept = js`${field(slot)}: ${slot.many && !slot.items ? js`0` : empty}`;
    return slot.measured ? [kept, js`${measureField(slot)}: ${empty}`] : [kept];
  });
  return fields.length > 0 ? js`{ ${join(fields)} }` : undefined;
}

/** @param c the context of the element's parent */
export function slotOf(c: ParseContext, element: ElementRegion): Slot | undefined {
  const parent = c.ancestors.at(-1);
  return parent && c.unit.grammar.retention.parse.slot(parent.element.declaration, element.declaration);
}

/** @param c the context of the element's parent */
export function keep(c: ParseContext, element: ElementRegion, kept: Code): Code {
  const slot = slotOf(c, element);
  if (!slot) return nothing;
  const place = js`${c.ancestors.at(-1)!.node}.${field(slot)}`;
  if (slot.many) return slot.items ? js`${place}.push(${kept});` : js`${place}++;`;
  return js`${place} = ${slot.items ? kept : true};`;
}

/** For occurrences that lie before a range, of which only the count can be asked. */
export function keepCount(c: ParseContext, element: ElementRegion, count: Code): Code {
  const slot = slotOf(c, element);
  return slot ? js`${c.ancestors.at(-1)!.node}.${field(slot)} += ${count};` : nothing;
}

/** For the occurrence that was kept last. */
export function keepMeasure(c: ParseContext, element: ElementRegion, measure: Code | undefined): Code {
  const slot = slotOf(c, element);
  if (!slot?.measured || !measure) return nothing;
  const { node } = c.ancestors.at(-1)!;
  const index = slot.many ? js`[${node}.${field(slot)}.length - 1]` : nothing;
  return js`${node}.${measureField(slot)}${index} = ${measure};`;
}

/** Code to run before a term is tried, and after it has been backtracked. */
export function checkpoint(c: ParseContext, term: TermRegion): { save: Code; restore: Code } {
  const node = c.ancestors.at(-1)?.node;
  const slots = node ? [...new Set(elementsOf(term).flatMap((element) => slotOf(c, element) ?? []))] : [];
  const pieces = slots.map((slot) => {
    const place = js`${node}.${field(slot)}${slot.many && slot.items ? js`.length` : nothing}`;
    const saved = c.unit.names.next("saved");
    return [js`const ${saved} = ${place};`, js`${place} = ${saved};`];
  });
  return { save: js`${pieces.map(([save]) => save)}`, restore: js`${pieces.map(([, restore]) => restore)}` };
}

const measureOf = typed<contract.Measure>;

type Evaluate = (expression: Expression) => Code;

function answer(
  c: ParseContext,
  use: PathUse,
  target: ElementDeclaration,
  kept: Code,
  measure: Code,
  evaluate: Evaluate,
): Code {
  const { name } = target;
  const value = js`(${kept} ?? ${rt.retained.valueless(kept, name, c.discriminating)})`;
  const present = js`(${kept} === undefined ? ${rt.retained.absent(name, c.discriminating)} : ${kept})`;
  switch (use.asks) {
    case "value":
      return value;
    case "exists":
      return js`${kept} !== undefined`;
    case "count":
      return js`${kept} === undefined ? 0 : 1`;
    case "nilled":
      return js`${present} === null`;
    case "checkConstraints": {
      const check = constraintCheck(c.unit, target);
      return js`${kept} !== undefined${check ? js` && (${kept} === null || ${check}(${kept}) === undefined)` : nothing}`;
    }
    default:
      return measureOf(js`(${present}, ${measure} ?? ${rt.retained.unfinished(name)})`)[use.asks](evaluate(use.units!));
  }
}

function answerForAncestor(
  c: ParseContext,
  use: PathUse,
  { element, value, measure }: Ancestor,
  evaluate: Evaluate,
): Code {
  const unparsed = element.kind === "complex" || use.asks === "exists" || use.asks === "count";
  const kept = value ?? (unparsed ? js`true` : rt.retained.unfinished(element.row.name));
  return answer(c, use, element.declaration, kept, measure ?? js`undefined`, evaluate);
}

export function emitPath(c: ParseContext, use: PathUse, evaluate: Evaluate): Code {
  const start = c.ancestors[c.ancestors.length - 1 - use.up];
  if (use.steps.length === 0) return answerForAncestor(c, use, start, evaluate);
  const retention = c.unit.grammar.retention.parse;
  const tolerant = use.asks === "count" || use.asks === "exists";
  const one = (all: Code, slot: Slot, { index, elements }: PathStep): Code => {
    if (!slot.many) return all;
    const { name } = elements[0];
    if (!index) return rt.retained.only(js`${all} ?? []`, name);
    return tolerant ? js`${all}?.[${evaluate(index)} - 1]` : rt.retained.item(js`${all} ?? []`, evaluate(index), name);
  };
  let parents = [start.element.declaration];
  // An element has no node yet while its own count is evaluated.
  let node = start.node ?? js`undefined?`;
  let slot!: Slot;
  for (const [at, step] of use.steps.entries()) {
    slot = parents.flatMap((parent) => retention.slot(parent, step.elements[0]) ?? [])[0];
    parents = step.elements.map(declarationOf);
    if (at < use.steps.length - 1) node = js`${one(js`${node}.${field(slot)}`, slot, step)}?`;
  }
  const last = use.steps[use.steps.length - 1];
  const all = js`${node}.${field(slot)}`;
  if (slot.many && tolerant) {
    const count = js`(${all}${slot.items ? js`?.length` : nothing} ?? 0)`;
    const index = last.index && evaluate(last.index);
    if (use.asks === "exists" && last.elements.every((each) => !each.isArray && !each.isOptional)) {
      return js`${rt.retained.atMostOne(count, last.elements[0].name)} > 0`;
    }
    const selected = index ? js`(${index} >= 1 && ${index} <= ${count} ? 1 : 0)` : count;
    return use.asks === "count" ? selected : js`${selected} > 0`;
  }
  return answer(c, use, parents[0], one(all, slot, last), one(js`${node}.${measureField(slot)}`, slot, last), evaluate);
}
