// Writes records straight into the columns of a table. See lib/runtime/parse/columns.ts.
import { plainType, sparkSubstitutes } from "../../infoset/tables/column-types.js";
import { BITS_16, BITS_32, BITS_64, BITS_8, storageOf, TEXT } from "../../infoset/tables/storage.js";
import { isCertain } from "../../infoset/tables/table.js";
import { reachOf } from "../../regions/bounds.js";
import type { ComplexContent, ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement, isFloating, isSpeculated, perContent } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import type { ParserPlan } from "../../runtime/contract/index.js";
import type { PrimitiveType } from "../../values/types.js";
import { js, nothing, when, type Code } from "../code.js";
import { typed, type Reference } from "../references.js";
import type { ParseContext } from "./context.js";
import { routeTo, type Route } from "./recovery/route.js";
import { p, q } from "./state.js";

/** In bits. The limit rowBytes is checked only once a row is whole, so it could not stop arrays that go on and on. */
const LONGEST_WITH_ARRAYS = 2 ** 16 * 8;

const { columns } = p;

/** Gives a test of whether a term, or any within it, has some trait. */
function anywhere(hasTrait: (term: TermRegion) => boolean): (term: TermRegion) => boolean {
  const inContent = perContent(({ group }): boolean => inTerm(group));
  const inTerm = (term: TermRegion): boolean =>
    hasTrait(term) || (isElement(term) ? term.kind === "complex" && inContent(term.content) : term.terms.some(inTerm));
  return inTerm;
}

const holdsArray = anywhere((term) => isElement(term) && term.row.isArray);
/** There an element is tried again after it has been found, which would take its slot back. */
const holdsUnordered = anywhere((term) => isFloating(term) || (term.kind === "sequence" && !term.ordered));

const holdsNulls = anywhere((term) => (isElement(term) ? isSpeculated(term) : term.kind === "choice"));
const isUncertain = (term: TermRegion): boolean =>
  isElement(term) ? isSpeculated(term) : term.kind === "choice" && !term.dispatch;

function suitsColumns(route: Route): boolean {
  const record = route.at(-1)!;
  if (record.kind !== "complex") return false;
  const { group } = record.content;
  // A point of uncertainty can hold a great many rows, and each takes room for its nulls, which the data does not bound.
  const mayHoldManyNulls = route.slice(0, -1).some(isUncertain) && holdsNulls(group);
  if (mayHoldManyNulls || holdsUnordered(group)) return false;
  return !holdsArray(group) || reachOf(record) <= LONGEST_WITH_ARRAYS;
}

/** Columns are written by the code that would build objects. Records that do not suit that are given as events. */
export function planForColumns(root: ElementRegion, plan: ParserPlan): ParserPlan {
  if (!plan.columns) return plan;
  const suits = suitsColumns(routeTo(root, plan.records[0]));
  return suits ? { ...plan, objects: true } : { ...plan, columns: undefined };
}

export const writesColumns = ({ unit, view }: ParseContext): boolean =>
  unit.plan.columns !== undefined && view.form === "objects";

export const columnAt = (id: Code): Reference<contract.Column> => typed<contract.Column>(js`${columns.byId}[${id}]`);

export const startRow = (c: ParseContext): Code =>
  when(writesColumns(c) && c.view.isRecord, () => js`${columns.startRow(q)};`);

export const beginColumn = (c: ParseContext): Code =>
  when(writesColumns(c), () => js`${columnAt(c.id.code()).begin()};`);

/** Only the integers of a fixed width, and strings, have a column type that their XSD type alone decides. */
function store(c: ParseContext, type: PrimitiveType, id: Code, slot: Code, value: Code): Code {
  const plain = plainType(type);
  const scalar = (c.unit.plan.columns === "spark" && sparkSubstitutes[plain.type]) || plain;
  const storage = storageOf(type, scalar);
  const column = columnAt(id);
  const general = js`${columns.write(id, slot, value)};`;
  if (storage === BITS_8) return js`${column.values}[${slot}] = ${value};`;
  if (storage === BITS_16) return js`${column.view.setInt16(js`2 * ${slot}`, value, true)};`;
  if (storage === BITS_32) return js`${column.view.setInt32(js`4 * ${slot}`, value, true)};`;
  if (storage === BITS_64) return js`${column.words}[${slot}] = ${value};`;
  // A string is `true` if its bytes have been copied already.
  return storage === TEXT && type === "string"
    ? js`if (${value} !== true && !${column.addString(slot, value)}) ${general}`
    : general;
}

/** Whether an element of the group can be begun, and then not be there after all. */
function mayGiveUpElement(term: TermRegion): boolean {
  if (isElement(term)) return term.kind === "complex" && (term.occurs.kind !== "scalar" || term.nil !== undefined);
  return (term.kind === "choice" && !term.dispatch) || term.terms.some(mayGiveUpElement);
}

function takeBackIfAbsent(c: ParseContext, { offset, row }: ElementRegion, slot: Code, value: Code): Code {
  if (row.type !== "complex" || row.isArray || isCertain(row)) return nothing;
  const column = columnAt(c.id.plus(offset).code());
  return js`if (${value} !== true && ${column.slot} === ${slot}) ${column.truncate(slot)};`;
}

function writeMember(c: ParseContext, { offset, row }: ElementRegion, slot: Code, value: Code): Code {
  const id = c.id.plus(offset).code();
  const column = columnAt(id);
  if (row.isArray) return js`${columns.endList(id, js`${value} !== undefined`)};`;
  if (row.type === "complex") return nothing;
  const stored = store(c, row.type, id, slot, value);
  return isCertain(row) ? stored : js`if (${value} != null) { ${column.open(slot)}; ${stored} }`;
}

/** In place of building an object. The column of an element without members only tells that it occurred. */
export function writeMembers(c: ParseContext, { group }: ComplexContent, result: Code): Code {
  const slot = c.unit.names.next("slot");
  const id = c.id.code();
  const members = [...c.members].map(([element, value]) => writeMember(c, element, slot, value));
  const takeBack = (): Code =>
    js`${[...c.members].map(([element, value]) => takeBackIfAbsent(c, element, slot, value))}`;
  return js`const ${slot} = ${columnAt(id).slot};
${members.length > 0 ? members : js`${columns.write(id, slot, true)};`}
${when(mayGiveUpElement(group), takeBack)}
${result} = true;`;
}
