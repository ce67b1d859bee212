// Builds the nodes of a record from its items.
import { areaSize, itemsIn, nameOf, totalSize, type Item } from "../layout/items.js";
import { alternativesOf } from "../layout/rules.js";
import type { Storage } from "../layout/storage.js";
import type { Settings } from "../settings.js";
import { counterOf, linkCounters } from "./counters.js";
import { Names, xmlName } from "./names.js";
import type { Branch, ElementNode, Node } from "./nodes.js";
import { canBeInvalid, hasPunchedPoint } from "./simple-types.js";

/** Where nodes are being added. */
interface Place {
  readonly parent: ElementNode;
  readonly branch: Branch | undefined;
  readonly content: Node[];
  readonly names: Names;
  /** Whether a table with DEPENDING ON takes the room of its maximum. */
  readonly padsTables: boolean;
  /** Whether nothing follows, in a record whose length may vary. */
  readonly isOpenEnded: boolean;
}

type Details = Pick<ElementNode, "offset" | "size"> & Partial<ElementNode>;

function addElement(place: Place, name: string, details: Details): ElementNode {
  const { parent, branch, names } = place;
  const element: ElementNode = { kind: "element", name: names.unique(name), parent, branch, content: [], ...details };
  place.content.push(element);
  return element;
}

function inside(
  parent: ElementNode,
  areas: readonly (readonly Item[])[],
  outer: Omit<Place, "parent" | "content" | "names">,
): Place {
  const names = new Names(new Set(areas.flat().map((item) => xmlName(nameOf(item)))));
  return { ...outer, parent, content: parent.content, names, isOpenEnded: outer.isOpenEnded && !parent.occurs };
}

class RecordBuilder {
  private readonly counters: ReadonlySet<Item>;
  private readonly keepsEveryByte: boolean;

  constructor(
    layouts: readonly Item[],
    private readonly settings: Settings,
  ) {
    this.counters = new Set(layouts.flatMap(itemsIn).flatMap((item) => counterOf(item) ?? []));
    const { table } = settings.charset;
    this.keepsEveryByte = table !== undefined && new Set(table).size === 256 && !table.includes(0xfffd);
  }

  /** Bytes with no meaning are text where that loses none of them, since they are mostly spaces. */
  private opaque(size: number, replaced?: Storage): Storage {
    const isText = !replaced || replaced.kind === "text" || replaced.kind === "display";
    return { kind: isText && this.keepsEveryByte ? "text" : "bytes", size };
  }

  /** What a fixed-length record has after its layout. With a record length, it takes up the room that tables leave. */
  addRest(place: Place, offset: number, length: number): void {
    const purpose = "The rest of the record";
    const varies = !place.padsTables && this.counters.size > 0 && this.settings.recordLength !== undefined;
    if (!varies) return this.addPadding(place, offset, length, purpose);
    const size = length - offset;
    addElement(place, "FILLER", { offset, size, purpose, storage: this.opaque(size), fillsTo: length });
  }

  private addPadding(place: Place, offset: number, end: number, purpose: string): void {
    const size = end - offset;
    if (size > 0) addElement(place, "FILLER", { offset, size, purpose, storage: this.opaque(size) });
  }

  private addSlack(place: Place, offset: number, end: number): void {
    const size = end - offset;
    if (size > 0)
      addElement(place, "FILLER", { offset, size, purpose: "Slack bytes of SYNC", storage: { kind: "bytes", size } });
  }

  private addNumberOrInvalid(place: Place, item: Item, name: string): void {
    const { offset, size, storage } = item;
    const [valid, invalid] = [0, 1].map((): Branch => ({ content: [] }));
    place.content.push({ kind: "choice", parent: place.parent, offset, branches: [valid, invalid] });
    const number = addElement({ ...place, branch: valid, content: valid.content }, name, {
      offset,
      size,
      item,
      storage,
    });
    addElement({ ...place, branch: invalid, content: invalid.content }, `${number.name}-INVALID`, {
      offset,
      size,
      purpose: "The same bytes, if they are not a number",
      storage: this.opaque(size, storage),
    });
  }

  /** Gives the element of a table. */
  private addElementary(place: Place, item: Item, storage: Storage): ElementNode | undefined {
    const { offset, size, entry } = item;
    const name = xmlName(nameOf(item));
    const details = { offset, size, item, occurs: entry.occurs };
    if (entry.name === undefined) return addElement(place, name, { ...details, storage: this.opaque(size, storage) });
    const isChoice = this.settings.keepInvalid && canBeInvalid(storage, this.settings) && !this.counters.has(item);
    const isComputed = storage.kind === "display" && hasPunchedPoint(storage);
    if (!isChoice && !isComputed) return addElement(place, name, { ...details, storage });
    // Only an element can repeat, and these take more than one.
    const table = entry.occurs && addElement(place, name, details);
    const within = table ? inside(table, [], place) : place;
    if (isChoice) this.addNumberOrInvalid(within, item, name);
    else addElement(within, name, { offset, size, item, storage });
    return table;
  }

  private addGroup(place: Place, group: Item): ElementNode {
    const { offset, size, entry } = group;
    const element = addElement(place, xmlName(nameOf(group)), { offset, size, item: group, occurs: entry.occurs });
    this.addAreas(inside(element, group.areas, place), group);
    return element;
  }

  private addItem(place: Place, item: Item): void {
    const { storage, offset, entry } = item;
    const table = storage ? this.addElementary(place, item, storage) : this.addGroup(place, item);
    if (!entry.occurs?.dependingOn || !place.padsTables) return;
    const size = totalSize(item);
    const purpose = `The room for occurrences of ${table!.name} that are not there`;
    addElement(place, "FILLER", { offset, size, purpose, storage: this.opaque(size), unusedOf: table });
  }

  /** @param end where the area does, if the layout is to be padded so far */
  private addLayout(place: Place, layout: Item, end: number | undefined): void {
    if (end === undefined) return this.addItem(place, layout);
    this.addItem({ ...place, padsTables: true, isOpenEnded: false }, layout);
    this.addPadding(place, layout.offset + totalSize(layout), end, `What ${nameOf(layout)} leaves of the area`);
  }

  addArea(place: Place, area: readonly Item[]): void {
    const { offset } = area[0];
    const end = area.length === 1 || place.isOpenEnded ? undefined : offset + areaSize(area);
    const alternatives = alternativesOf(area, this.settings);
    if (alternatives[0].conditions.length === 0) return this.addLayout(place, alternatives[0].layout, end);
    const branches = alternatives.map((alternative) => ({ alternative, content: [] }));
    place.content.push({ kind: "choice", parent: place.parent, offset, branches });
    for (const branch of branches) {
      this.addLayout({ ...place, branch, content: branch.content }, branch.alternative.layout, end);
    }
  }

  addAreas(place: Place, group: Item): void {
    let end = group.offset;
    for (const area of group.areas) {
      this.addSlack(place, end, area[0].offset);
      this.addArea({ ...place, isOpenEnded: place.isOpenEnded && area === group.areas.at(-1) }, area);
      end = area[0].offset + areaSize(area);
    }
    this.addSlack(place, end, group.offset + group.size);
  }
}

export interface RecordNodes {
  readonly record: ElementNode;
  /** Those of its children, for one more. */
  readonly names: Names;
}

/**
 * @param layouts 01 levels that share the record
 * @param length that of a fixed-length record
 */
export function recordNodes(name: string, layouts: readonly Item[], length: number, settings: Settings): RecordNodes {
  const builder = new RecordBuilder(layouts, settings);
  const [first] = alternativesOf(layouts, settings);
  const { layout } = first;
  const isOneGroup = first.conditions.length === 0 && !layout.storage && !layout.entry.occurs;
  const size = isOneGroup ? layout.size : areaSize(layouts);
  const item = isOneGroup ? layout : undefined;
  const record: ElementNode = {
    kind: "element",
    name,
    parent: undefined,
    branch: undefined,
    offset: 0,
    size,
    item,
    content: [],
  };
  const isOpenEnded = settings.recordFormat !== "fixed";
  const padsTables = settings.occurs === "padded";
  const place = inside(record, isOneGroup ? layout.areas : [layouts], { branch: undefined, padsTables, isOpenEnded });
  if (isOneGroup) builder.addAreas(place, layout);
  else builder.addArea(place, layouts);
  if (!isOpenEnded) builder.addRest(place, size, length);
  linkCounters(record, settings);
  return { record, names: place.names };
}
