// Keeps the elements that expressions can reach.
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import type { Slot } from "../../regions/retention.js";
import { elementsOf, perContent } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import type { ElementRow } from "../../runtime/elements.js";
import { join, js, nothing, when, type Code } from "../code.js";
import { constraintCheck } from "../constraints.js";
import { typed, type Reference } from "../references.js";
import { newSpan, type Spans } from "./content.js";
import type { UnparseContext } from "./context.js";
import { slotName } from "./evaluate.js";
import { u } from "./state.js";

export function slotOf({ unit, ancestors }: UnparseContext, element: ElementRegion): Slot | undefined {
  const parent = ancestors.at(-1);
  return parent && unit.retention.slot(parent.element.declaration, element.row);
}

const qName = ({ name, namespace }: ElementRow): string => `${name} ${namespace}`;

/** The last child of each name. */
const lastChildren = perContent(({ elements }) => new Map(elements.map((child) => [qName(child.row), child])));

const slotCode = (c: UnparseContext, slot: Slot): Reference<contract.Slot> =>
  typed<contract.Slot>(js`${c.ancestors.at(-1)!.children}.${slotName(slot.number)}`);

export interface Keeping {
  /** The context of the element's own expressions. */
  readonly inner: UnparseContext;
  readonly item: Reference<contract.Item> | undefined;
  readonly spans: Spans | undefined;
  /** Makes the occurrence known. */
  readonly code: Code;
}

/** Whether an expression can reach an occurrence's value or its length. */
export function isKept(c: UnparseContext, element: ElementRegion, counts = true): boolean {
  const { measured, inspected } = c.unit.retention;
  const isMeasured = element.kind !== "calculated" && measured.has(element.declaration);
  return Boolean(counts && slotOf(c, element)?.items) || isMeasured || inspected.has(element.declaration);
}

/** @param value of the `Item` */
export function keep(c: UnparseContext, element: ElementRegion, value: Code, counts = true): Keeping {
  const { unit } = c;
  const { declaration, row } = element;
  const slot = counts ? slotOf(c, element) : undefined;
  const measured = element.kind === "calculated" ? undefined : unit.retention.measured.get(declaration);
  const statements: Code[] = [];
  const declare = <Of extends contract.AnyMembers>(hint: string, initializer: Code): Reference<Of> => {
    const [name, statement] = unit.local<Of>(hint, initializer);
    statements.push(statement);
    return name;
  };
  const asked = unit.retention.slotsOf(declaration);
  const named = element.kind === "complex" && asked.length > 0 ? element.content.elements : [];
  const names = new Map(named.map((child) => [unit.retention.slot(declaration, child.row)?.number, child.row.name]));
  const slots = asked.map(
    ({ number, many }) => js`${slotName(number)}: ${new unit.helpers.kept.Slot(names.get(number) ?? row.name, many)}`,
  );
  const children = slots.length > 0 ? declare(`${row.name}_children`, js`{ ${join(slots)} }`) : undefined;
  const visible = children && element.kind === "complex" && element.nil ? js`${value} && ${children}` : children;
  const item = isKept(c, element, counts)
    ? declare<contract.Item>(
        row.name,
        new unit.helpers.kept.Item(row.name, value, visible, constraintCheck(c.unit, declaration)),
      )
    : undefined;
  const inner = { ...c, ancestors: [...c.ancestors, { element, item, children }] };
  let spans;
  if (measured) {
    const own =
      element.kind === "simple" && element.content.representation.kind === "text" ? element.content.coding : undefined;
    const counted = (): typeof own => (element.kind === "complex" ? element.characters() : own);
    const coding = measured.characters ? counted() : undefined;
    spans = { value: item!.valueLength, content: item!.contentLength };
    statements.push(js`${spans.value} = ${newSpan(inner, coding)};\n${spans.content} = ${newSpan(inner, coding)};`);
  }
  if (slot) statements.push(js`${slotCode(c, slot).add(u, slot.items ? item : undefined)};`);
  return { inner, item, spans, code: js`${statements}` };
}

/** Closes the slots whose last element lies in `term`, but not those that `branch` has an element of. */
export function closeSlots(c: UnparseContext, term: TermRegion, branch?: TermRegion): Code {
  const parent = c.ancestors.at(-1);
  if (parent?.children === undefined || parent.element.kind !== "complex") return nothing;
  const last = lastChildren(parent.element.content);
  const pending = new Set(branch && elementsOf(branch).map((element) => slotOf(c, element)));
  const closings = elementsOf(term).map((element) => {
    const slot = slotOf(c, element);
    const isLast = slot && !pending.has(slot) && last.get(qName(element.row)) === element;
    return when(isLast, () => js`${slotCode(c, slot!).close(u)};`);
  });
  return js`${closings}`;
}
