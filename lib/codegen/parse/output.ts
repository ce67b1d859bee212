// What becomes of a parsed element: events, a plain object, or nothing.
import type { ComplexContent, ElementRegion, TermRegion } from "../../regions/grammar.js";
import { elementsOf, isElement } from "../../regions/shape.js";
import { EMPTY_ARRAY, KINDS, RECORD, type ParserPlan } from "../../runtime/contract/index.js";
import { join, js, nothing, propertyKey, type Code } from "../code.js";
import { rt } from "../references.js";
import type { ParseContext, View } from "./context.js";
import { directOr } from "./direct.js";
import { p, q } from "./state.js";

export function documentView(plan: ParserPlan): View {
  return { form: "none", isRecord: false, inRecord: false, selected: plan.select === undefined, id: 0 };
}

export function viewOf({ unit, view: parent }: ParseContext, { offset, row }: ElementRegion): View {
  const { records, select = [], recover = [], split, objects } = unit.plan;
  const id = parent.id === undefined ? NaN : parent.id + offset;
  const holds = (ids: readonly number[]): boolean => ids.some((other) => other > id && other < id + row.size);
  const isRecord = records.includes(id);
  const inRecord = parent.inRecord || isRecord;
  const selected = parent.selected || select.includes(id);
  const wanted = inRecord && !row.hidden && (selected || isRecord || holds(select));
  const form = objects ? "objects" : "events";
  const leadsToPlanned = holds([...records, ...recover, ...(selected ? [] : select), ...(split ? [split.id] : [])]);
  return { form: wanted ? form : "none", isRecord, inRecord, selected, id: leadsToPlanned ? id : undefined };
}

export function event(c: ParseContext, kind: number, value: Code = js`undefined`): Code {
  const buffered = js`{ const n = ${q.n}; slots[n] = ${c.id.code(KINDS, kind)}; slots[n + 1] = ${value}; ${q.n} = n + 2; }`;
  return directOr(c, kind, value, buffered);
}

export function recordEvent(c: ParseContext, value: Code): Code {
  if (!c.view.isRecord || c.view.form !== "objects") return nothing;
  return event(c, RECORD, c.unit.plan.columns ? p.columns.endRow(js`${value} === null`) : value);
}

/** Gives an occurrence to its parent's object. */
export function addMember(c: ParseContext, element: ElementRegion, value: Code): Code {
  const member = c.members.get(element);
  if (!member) return nothing;
  if (element.row.isArray) return js`${member}.push(${value});`;
  return element.row.mayRepeat ? js`${member} = ${rt.withOccurrence(member, value)};` : js`${member} = ${value};`;
}

export function startArray(c: ParseContext, element: ElementRegion): Code {
  const member = c.members.get(element);
  if (!member || !element.row.isArray) return nothing;
  return js`${member} = ${c.unit.plan.columns ? p.columns.startList(c.id.plus(element.offset).code()) : js`[]`};`;
}

export function endArray(c: ParseContext, element: ElementRegion, count: Code): Code {
  const { form, isRecord } = viewOf(c, element);
  if (form !== "events" || isRecord || !element.row.isArray) return nothing;
  return js`if (${count} === 0) ${event({ ...c, id: c.id.plus(element.offset) }, EMPTY_ARRAY)}`;
}

/** After a backtrack. */
export function clearMembers(c: ParseContext, term: TermRegion): Code {
  return js`${elementsOf(term).flatMap((element) => (c.members.has(element) ? js`${c.members.get(element)} = undefined;` : []))}`;
}

/** @param list the array whose items they are to be, if they are not variables of their own */
export function memberVariables(c: ParseContext, content: ComplexContent, list?: Code): Map<ElementRegion, Code> {
  const wanted =
    c.view.form === "objects" ? content.elements.filter((child) => viewOf(c, child).form === "objects") : [];
  return new Map(wanted.map((child, at) => [child, list ? js`${list}[${at}]` : c.unit.names.next(child.row.name)]));
}

type Shape = readonly ElementRegion[];

/** More literals than this cost more in code than they save in time. */
const MOST_SHAPES = 40;

/** Every set of members that a term can give; undefined if there are too many. */
function shapesOf(c: ParseContext, term: TermRegion): Shape[] | undefined {
  if (isElement(term)) {
    if (!c.members.has(term)) return [[]];
    return term.occurs.kind === "scalar" || term.row.isArray ? [[term]] : [[term], []];
  }
  let shapes: Shape[] = term.kind === "choice" ? [] : [[]];
  for (const child of term.terms) {
    const own = shapesOf(c, child);
    if (!own) return undefined;
    shapes =
      term.kind === "choice" ? [...shapes, ...own] : shapes.flatMap((shape) => own.map((more) => [...shape, ...more]));
    if (shapes.length > MOST_SHAPES) return undefined;
  }
  return shapes;
}

function certainMembers(c: ParseContext, term: TermRegion): ElementRegion[] {
  if (isElement(term)) return term.occurs.kind === "scalar" || term.row.isArray ? [term] : [];
  return term.kind === "choice" ? [] : term.terms.flatMap((child) => certainMembers(c, child));
}

/** Builds the object from the variables of its members: as one literal where it can, since that is fastest. */
export function buildObject(c: ParseContext, { group }: ComplexContent, result: Code): Code {
  const variable = (element: ElementRegion): Code => c.members.get(element)!;
  const literal = (shape: Shape): Code =>
    js`{ ${join(shape.map((each) => js`${propertyKey(each.row.key)}: ${variable(each)}`))} }`;
  const choose = (shapes: readonly Shape[]): Code => {
    const decisive = shapes.flat().find((element) => !shapes.every((shape) => shape.includes(element)));
    if (!decisive) return literal(shapes[0]);
    const [present, absent] = [true, false].map((has) => shapes.filter((shape) => shape.includes(decisive) === has));
    return js`${variable(decisive)} !== undefined ? (${choose(present)}) : ${choose(absent)}`;
  };
  const shapes = shapesOf(c, group);
  if (shapes && shapes.flat().length <= c.members.size + 200) return js`${result} = ${choose(shapes)};`;
  const all = [...c.members.keys()];
  const certain = new Set(certainMembers(c, group));
  const first = all.findIndex((element) => !certain.has(element));
  const rest = (first < 0 ? [] : all.slice(first)).map((element) => {
    const [key, value] = [element.row.key, variable(element)];
    const store =
      key === "__proto__" ? js`${result} = { ...${result}, [${key}]: ${value} };` : js`${result}[${key}] = ${value};`;
    return certain.has(element) ? store : js`if (${value} !== undefined) ${store}`;
  });
  return js`${result} = ${literal(first < 0 ? all : all.slice(0, first))};\n${rest}`;
}
