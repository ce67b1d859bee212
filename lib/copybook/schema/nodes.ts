// The elements and choices of a record: its items, without the layouts that are not taken, and with all padding.
import type { Item } from "../layout/items.js";
import type { Alternative } from "../layout/rules.js";
import type { Storage } from "../layout/storage.js";
import type { Occurs } from "../source/syntax.js";

export interface ElementNode {
  readonly kind: "element";
  readonly name: string;
  /** Undefined for a record. */
  readonly parent: ElementNode | undefined;
  /** The innermost branch that it is in. */
  readonly branch: Branch | undefined;
  /** In bytes from the start of the record, when every table is full. */
  readonly offset: number;
  /** The bytes of one occurrence, likewise. */
  readonly size: number;
  /** Undefined for bytes that the copybook does not name. */
  readonly item?: Item;
  /** What those bytes are. */
  readonly purpose?: string;
  readonly occurs?: Occurs;
  /** Undefined for a complex element. */
  readonly storage?: Storage;
  readonly content: Node[];
  /** The table whose unused occurrences it stands for. */
  readonly unusedOf?: ElementNode;
  /** The length to which it fills up its record, after tables that vary. */
  readonly fillsTo?: number;
  /** Of a table with DEPENDING ON: its count. */
  counter?: ElementNode;
  /** Of such a count: the table from which it is computed on unparsing. */
  counts?: ElementNode;
  /** The record may end before it does. */
  mayBeShort?: boolean;
}

export interface Branch {
  /** Undefined in the choice between a number and its invalid bytes. */
  readonly alternative?: Alternative;
  readonly content: Node[];
}

export interface ChoiceNode {
  readonly kind: "choice";
  readonly parent: ElementNode;
  readonly offset: number;
  readonly branches: readonly Branch[];
}

export type Node = ElementNode | ChoiceNode;

/** The elements that are children of the same parent, in any branch. */
export function elementsIn(content: readonly Node[]): ElementNode[] {
  return content.flatMap((node) =>
    node.kind === "element" ? node : node.branches.flatMap((branch) => elementsIn(branch.content)),
  );
}

export function descendantsOf(element: ElementNode): ElementNode[] {
  return elementsIn(element.content).flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The record first, and the element last. */
export function ancestryOf(element: ElementNode): ElementNode[] {
  return element.parent ? [...ancestryOf(element.parent), element] : [element];
}

/** How a path goes from one element to another: so many steps up, then down through these. */
export function stepsBetween(from: ElementNode, to: ElementNode): { up: number; down: ElementNode[] } {
  const [here, there] = [ancestryOf(from), ancestryOf(to)];
  const shared = here.filter((element, depth) => there[depth] === element).length;
  return { up: here.length - shared, down: there.slice(shared) };
}

/** The element of a field, if a path from `from` can reach it. */
export function elementOf(field: Item, from: ElementNode): ElementNode | undefined {
  const found = descendantsOf(ancestryOf(from)[0]).find(({ item, storage }) => item === field && storage);
  return found && stepsBetween(from, found).down.every(({ occurs }) => !occurs) ? found : undefined;
}
