// The elements of a format as its users see them, unfolded on demand from a table in which each type stands once.
import type { PrimitiveType } from "../values/types.js";

/** An element of the format. There is one object for each place in the schema's tree, so compare by identity. */
export interface Element {
  readonly name: string;
  /** "" where there is none. */
  readonly namespace: string;
  /** Local names from the root, without indexes: `/feed/trade/price`. */
  readonly path: string;
  readonly type: PrimitiveType | "complex";
}

export interface ElementRow {
  readonly name: string;
  readonly namespace: string;
  readonly prefix: string;
  /** Its key in its parent's object: the name, with `#2`, `#3` ... where it can follow a sibling of that name. */
  readonly key: string;
  readonly type: PrimitiveType | "complex";
  readonly isArray: boolean;
  /** §16.1.3 to §16.1.5: set where it is no array, but the data can hold several occurrences all the same. */
  readonly mayRepeat?: boolean;
  /** Whether its parent can be complete without it: it is optional, defaultable, computed, or in a choice. */
  readonly mayBeAbsent: boolean;
  /** The choices around it within its parent, each as a number of its own and the branch that holds the element. */
  readonly branches?: readonly (readonly [choice: number, branch: number])[];
  readonly nillable: boolean;
  readonly hidden: boolean;
  /** The elements in its subtree, itself included. */
  readonly size: number;
  /** For a complex element, the index in `ElementTable.contents` of its children. */
  readonly content?: number;
}

export interface ElementTable {
  readonly root: ElementRow;
  readonly contents: readonly (readonly ElementRow[])[];
}

/** V8 compares the names of properties, and the literals of generated code, by address. Other strings it must read. */
export const interned = (text: string): string => Object.keys({ __proto__: null, [text]: true })[0];

export class ElementInfo implements Element {
  readonly name: string;
  readonly namespace: string;
  readonly path: string;
  readonly type: PrimitiveType | "complex";
  readonly #row: ElementRow;
  readonly #id: number;
  readonly #parent: ElementInfo | undefined;
  readonly #table: ElementTable;
  #children: readonly ElementInfo[] | undefined;

  constructor(table: ElementTable, row = table.root, id = 0, parent?: ElementInfo) {
    this.name = interned(row.name);
    this.namespace = interned(row.namespace);
    this.path = `${parent?.path ?? ""}/${row.name}`;
    this.type = row.type;
    this.#row = row;
    this.#id = id;
    this.#parent = parent;
    this.#table = table;
  }

  get row(): ElementRow {
    return this.#row;
  }

  /** Its position in the whole tree, in preorder. Generated code names elements by it. */
  get id(): number {
    return this.#id;
  }

  get parent(): ElementInfo | undefined {
    return this.#parent;
  }

  /** In schema order, hidden ones too. */
  get children(): readonly ElementInfo[] {
    if (this.#children) return this.#children;
    const rows = this.#row.content === undefined ? [] : this.#table.contents[this.#row.content];
    let next = this.#id + 1;
    return (this.#children = rows.map((row) => {
      const child = new ElementInfo(this.#table, row, next, this);
      next += row.size;
      return child;
    }));
  }
}

/** Finds elements by id or path. */
export class Elements {
  readonly root: ElementInfo;
  /** Those unfolded so far. */
  readonly byId: (ElementInfo | undefined)[] = [];

  constructor(readonly table: ElementTable) {
    this.root = new ElementInfo(table);
  }

  get(id: number): ElementInfo {
    return this.byId[id] ?? this.unfold(id);
  }

  /** The visible elements with that path: several where siblings share a name. Prefixes are ignored. */
  find(path: string): ElementInfo[] {
    const steps = path.replace(/^\//, "").split("/");
    let candidates: readonly ElementInfo[] = [this.root];
    let found: ElementInfo[] = [];
    for (const step of steps) {
      const name = step.slice(step.indexOf(":") + 1);
      found = candidates.filter((element) => element.name === name && !element.row.hidden);
      candidates = found.flatMap((element) => element.children);
    }
    return found;
  }

  private unfold(id: number): ElementInfo {
    let element = this.root;
    while (element.id !== id) element = element.children.findLast((child) => child.id <= id)!;
    return (this.byId[id] = element);
  }
}
