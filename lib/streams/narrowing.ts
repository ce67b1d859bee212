// Lets a general parser, which gives every event, stand in for the parser of any plan.
import { ObjectBuilder } from "../infoset/object-builder.js";
import type { ElementInfo, Elements } from "../runtime/elements.js";
import { EMPTY_ARRAY, END, KINDS, LEAF, RECORD, START, type EventBuffer } from "../runtime/parse/events.js";
import type { ParserPlan } from "../runtime/parse/plan.js";
import type { ParserProgram } from "../runtime/parse/program.js";
import type { Value } from "../values/types.js";

const holds = (outer: ElementInfo, inner: ElementInfo): boolean =>
  inner.id >= outer.id && inner.id < outer.id + outer.row.size;

/** Whether the plan hands an element over: what `viewOf` in lib/codegen/parse/output.ts decides for generated code. */
function wantedBy(plan: ParserPlan, elements: Elements): (element: ElementInfo) => boolean {
  const records = plan.records.map((id) => elements.get(id));
  const select = (plan.select ?? [0]).map((id) => elements.get(id));
  const decide = (element: ElementInfo): boolean =>
    records.includes(element) ||
    (records.some((record) => holds(record, element)) &&
      select.some((selected) => holds(selected, element) || holds(element, selected)));
  const known: (boolean | undefined)[] = [];
  return (element) => (known[element.id] ??= decide(element));
}

/** Events only become fewer, so the new ones are put where the old ones ended, and the held ones do not move. */
function rewriter(plan: ParserPlan, elements: Elements, events: EventBuffer): (ready: number) => void {
  const { slots } = events;
  const wanted = wantedBy(plan, elements);
  let to = 0;
  const give = (code: number, value: unknown): void => {
    slots[to++] = code;
    slots[to++] = value;
  };
  const builder = new ObjectBuilder((value, { id }) => give(id * KINDS + RECORD, value));
  return (ready) => {
    const { head } = events;
    to = head;
    for (let at = head; at < ready; at += 2) {
      const code = slots[at] as number;
      const value = slots[at + 1];
      const kind = code & (KINDS - 1);
      if (kind !== START && kind !== END && kind !== LEAF && kind !== EMPTY_ARRAY) {
        give(code, value);
        continue;
      }
      const element = elements.get((code - kind) / KINDS);
      if (!wanted(element) || (kind === EMPTY_ARRAY && plan.records.includes(element.id))) continue;
      if (!plan.objects) give(code, value);
      else if (kind === LEAF) builder.leaf(element, value as Value | null);
      else if (kind === START) builder.start();
      else if (kind === END) builder.end(element);
      else builder.emptyArray(element);
    }
    events.head = ready - (to - head);
    while (to > head) slots[--ready] = slots[--to];
  };
}

/** The plan whose parser can stand in for this one's, and for most others. Recovery depends on what may follow. */
export function widened({
  positions,
  recover,
  repeat,
}: Pick<ParserPlan, "positions" | "recover" | "repeat">): ParserPlan {
  const wide = { records: [0], objects: false, validate: true, positions, recover };
  return recover ? { ...wide, repeat } : { ...wide, repeat: true, general: true };
}

/** The same for plans that differ only in the order of their keys, in options that are off, or in mere offers. */
export function keyOf(plan: ParserPlan): string {
  const options = Object.entries(plan).filter(([name, value]) => value && name !== "listeners" && name !== "columns");
  return JSON.stringify(options.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function narrowed(general: ParserProgram, plan: ParserPlan, elements: Elements): ParserProgram {
  const everything = !plan.objects && plan.select === undefined && plan.records[0] === 0;
  return {
    ...general,
    run(state) {
      state.validating = plan.validate;
      return general.run(state, plan.repeat);
    },
    rewriter: everything ? undefined : ({ events }) => rewriter(plan, elements, events),
  };
}
