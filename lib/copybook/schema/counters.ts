// The fields that OCCURS DEPENDING ON names.
import { invalid, unsupported } from "../errors.js";
import { findNear, nameOf, type Item } from "../layout/items.js";
import type { Settings } from "../settings.js";
import { nilValuesOf } from "./nil.js";
import { descendantsOf, elementOf, stepsBetween, type ElementNode } from "./nodes.js";
import { simpleTypeOf } from "./simple-types.js";

export function counterOf(table: Item): Item | undefined {
  const reference = table.entry.occurs?.dependingOn;
  return reference && findNear(table, reference);
}

function counterElement(table: ElementNode, settings: Settings): ElementNode {
  const { entry, offset } = table.item!;
  const field = counterOf(table.item!);
  if (!field) throw invalid(entry, `DEPENDING ON names ${entry.occurs!.dependingOn![0]}, which is not in the record`);
  if (field.offset >= offset)
    throw unsupported(entry, `a count that does not come before its table, ${nameOf(field)},`);
  const counter = elementOf(field, table);
  if (!counter) throw invalid(entry, `${nameOf(field)} is a group, in another table, or in a layout that is not taken`);
  if (/hexBinary|float|double/.test(simpleTypeOf(counter.storage!, settings).base))
    throw invalid(entry, `${nameOf(field)} is not a whole number, so it cannot be a count`);
  return counter;
}

/** Whether there is one table for each value of the count, and the count has no other value than a number. */
function isComputable(counter: ElementNode, table: ElementNode, settings: Settings): boolean {
  const { down } = stepsBetween(counter, table);
  const isPlainNumber = simpleTypeOf(counter.storage!, settings).base !== "string" && !nilValuesOf(counter, settings);
  return isPlainNumber && counter.branch === table.branch && down.slice(0, -1).every(({ occurs }) => !occurs);
}

export function linkCounters(record: ElementNode, settings: Settings): void {
  for (const table of descendantsOf(record).filter(({ occurs }) => occurs?.dependingOn)) {
    const counter = (table.counter = counterElement(table, settings));
    if (isComputable(counter, table, settings)) counter.counts ??= table;
  }
}
