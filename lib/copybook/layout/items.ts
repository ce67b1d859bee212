// The entries as a tree of items, by their level numbers.
import { quote } from "../../diagnostics/errors.js";
import { invalid, unsupported } from "../errors.js";
import type { Entry } from "../source/entries.js";
import type { Reference } from "../source/syntax.js";
import type { Storage } from "./storage.js";

export interface Item {
  readonly entry: Entry;
  readonly parent: Item | undefined;
  /** Each area is an item, and then those that redefine it. An elementary item has none. */
  readonly areas: Item[][];
  /** The entries of levels 66, 78 and 88 that follow it, which take no room. */
  readonly notes: Entry[];
  storage?: Storage;
  /** In bytes from the start of the record, when every table is full. */
  offset: number;
  /** The bytes of one occurrence. */
  size: number;
}

const RECORD_LEVEL = 1;
const DEEPEST_LEVEL = 49;
const INDEPENDENT_LEVEL = 77;
const levelsWithoutRoom = [66, 78, 88];

export const nameOf = ({ entry }: Item): string => entry.name ?? "FILLER";

export const totalSize = ({ size, entry }: Item): number => size * (entry.occurs?.most ?? 1);

export const areaSize = (area: readonly Item[]): number =>
  area.reduce((most, item) => Math.max(most, totalSize(item)), 0);

/** The item and all that are under it, in the copybook's order. */
export function itemsIn(item: Item): Item[] {
  return [item, ...item.areas.flat().flatMap(itemsIn)];
}

/** The item and the groups that it is in, innermost first. */
export function lineageOf(item: Item): Item[] {
  return item.parent ? [item, ...lineageOf(item.parent)] : [item];
}

const isCalled = (item: Item, name: string): boolean => nameOf(item).toUpperCase() === name.toUpperCase();

export function isNamedBy(item: Item, [name, ...qualifiers]: Reference): boolean {
  if (!isCalled(item, name)) return false;
  let matched = 0;
  for (const group of lineageOf(item).slice(1)) {
    if (matched < qualifiers.length && isCalled(group, qualifiers[matched])) matched++;
  }
  return matched === qualifiers.length;
}

/** The item of a name that is nearest to `from`: under it, or else under the innermost group that has one. */
export function findNear(from: Item, reference: Reference): Item | undefined {
  for (const scope of lineageOf(from)) {
    const found = itemsIn(scope).filter((item) => isNamedBy(item, reference));
    if (found.length > 0) return found.findLast((item) => item.offset < from.offset) ?? found[0];
  }
  return undefined;
}

function checkEntry(entry: Entry): void {
  const { level, occurs } = entry;
  if (level < RECORD_LEVEL || (level > DEEPEST_LEVEL && level !== INDEPENDENT_LEVEL))
    throw invalid(entry, `${level} is not a level number`);
  if (!occurs) return;
  if (occurs.most === Infinity) throw unsupported(entry, "OCCURS UNBOUNDED");
  if (occurs.most < Math.max(occurs.least ?? 0, 1)) throw invalid(entry, "the maximum of OCCURS is too small");
}

function addTo(group: Item, item: Item): void {
  const { redefines } = item.entry;
  if (group.entry.picture)
    throw invalid(item.entry, `${nameOf(group)} has a PICTURE, so it can have no items under it`);
  const area = group.areas.at(-1);
  // A copybook's first item may redefine something in the program that copies it.
  if (redefines === undefined || area === undefined) group.areas.push([item]);
  else if (area.some((other) => isCalled(other, redefines))) area.push(item);
  else throw invalid(item.entry, `REDEFINES names ${quote(redefines)}, but the item before it is ${nameOf(area[0])}`);
}

function itemOf(entry: Entry, parent?: Item): Item {
  return { entry, parent, areas: [], notes: [], offset: 0, size: 0 };
}

/** The items at level 01. One is supplied for entries that come under none. Level 77 counts only if there is no other. */
export function recordsOf(entries: readonly Entry[]): Item[] {
  const records: Item[] = [];
  let last: Item | undefined;
  for (const entry of entries) {
    if (levelsWithoutRoom.includes(entry.level)) {
      last?.notes.push(entry);
      continue;
    }
    checkEntry(entry);
    if (entry.level === RECORD_LEVEL || entry.level === INDEPENDENT_LEVEL) {
      records.push((last = itemOf(entry)));
      continue;
    }
    let group = last && lineageOf(last).find((item) => item.entry.level < entry.level);
    if (!group) {
      group = itemOf({ location: entry.location, level: RECORD_LEVEL, name: "record", text: "", clauses: "" });
      records.push(group);
    }
    addTo(group, (last = itemOf(entry, group)));
  }
  const proper = records.filter(({ entry }) => entry.level === RECORD_LEVEL);
  return proper.length > 0 ? proper : records;
}
