// Lays the elements of a record out as the fields of a table.
import type { ElementInfo, ElementRow } from "../../runtime/elements.js";
import type { PrimitiveType } from "../../values/types.js";
import {
  commonType,
  plainType,
  sparkSubstitutes,
  type Column,
  type ColumnType,
  type ExactType,
  type ExactTypes,
  type ScalarType,
} from "./column-types.js";

/** A column, with the elements that fill it: several where the branches of a choice share a name. */
export interface Field {
  readonly name: string;
  readonly elements: readonly ElementInfo[];
  readonly isList: boolean;
  /** Whether it has one value wherever its parent does. */
  readonly isCertain: boolean;
  /** The type of its value, or of each item of its list. Undefined for a struct. */
  readonly scalar: ScalarType | undefined;
  /** The members of a struct. */
  readonly fields: readonly Field[];
}

export interface Table {
  /** Each occurrence of one of these is a row. */
  readonly records: readonly ElementInfo[];
  readonly fields: readonly Field[];
}

export interface TableSource {
  readonly records: readonly ElementInfo[];
  /** Undefined for a compiled module that does not have them. */
  readonly exactTypes: ExactTypes | undefined;
  readonly forSpark: boolean;
  isWanted(element: ElementInfo): boolean;
}

/** A schema of a few lines can unfold into millions of elements, and every field takes buffers of its own. */
const MOST_FIELDS = 100_000;

/** Whether an element that is no array has a value wherever its parent does. */
export const isCertain = ({ mayBeAbsent, nillable }: ElementRow): boolean => !mayBeAbsent && !nillable;

/** Gives each name as it is the first time, and then with `#2`, `#3` and so on. */
export function distinctNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let distinct = name;
    for (let count = 2; taken.has(distinct); count++) distinct = `${name}#${count}`;
    taken.add(distinct);
    return distinct;
  };
}

function exactTypeOf(types: ExactTypes, element: ElementInfo): ExactType {
  const { parent } = element;
  if (!parent) return types.root;
  return types.contents[exactTypeOf(types, parent) as number][parent.children.indexOf(element)];
}

class Layout {
  private count = 0;

  constructor(private readonly source: TableSource) {}

  wantedChildren(parents: readonly ElementInfo[]): ElementInfo[] {
    return parents.flatMap(({ children }) => children).filter((each) => !each.row.hidden && this.source.isWanted(each));
  }

  /** Elements with one key share a field, unless one is simple and another complex. */
  fieldsOf(elements: readonly ElementInfo[], hasOneParent: boolean): Field[] {
    const groups = new Map<string, ElementInfo[]>();
    for (const element of elements) {
      const key = `${element.row.key} ${element.type === "complex"}`;
      groups.set(key, [...(groups.get(key) ?? []), element]);
    }
    const distinct = distinctNames();
    return [...groups.values()].map((group) => this.fieldOf(distinct(group[0].row.key), group, hasOneParent));
  }

  private fieldOf(name: string, elements: readonly ElementInfo[], hasOneParent: boolean): Field {
    if (++this.count > MOST_FIELDS) {
      throw new RangeError(`The table would have more than ${MOST_FIELDS} columns: choose some with select (--select)`);
    }
    const isList = elements.some((each) => each.row.isArray && !this.source.records.includes(each));
    const fields = this.fieldsOf(this.wantedChildren(elements), elements.length === 1);
    return {
      name,
      elements,
      isList,
      isCertain: hasOneParent && elements.length === 1 && !isList && isCertain(elements[0].row),
      fields,
      scalar: fields.length > 0 ? undefined : this.scalarOf(elements),
    };
  }

  private scalarOf(elements: readonly ElementInfo[]): ScalarType {
    // Parquet has no struct without members. All that such an element tells is that it occurred.
    if (elements[0].type === "complex") return { type: "boolean" };
    return elements.map((element) => this.typeOf(element)).reduce(commonType);
  }

  private typeOf(element: ElementInfo): ScalarType {
    const { exactTypes, forSpark } = this.source;
    const exact = exactTypes && (exactTypeOf(exactTypes, element) as ScalarType | null);
    const scalar = exact ?? plainType(element.type as PrimitiveType);
    return forSpark ? (sparkSubstitutes[scalar.type] ?? scalar) : scalar;
  }
}

/** The columns are the record's children. A record that has none is itself the one column. */
export function tableOf(source: TableSource): Table {
  const { records } = source;
  const layout = new Layout(source);
  const children = layout.wantedChildren(records);
  const hasChildren = children.length > 0 && records.every(({ type }) => type === "complex");
  return { records, fields: layout.fieldsOf(hasChildren ? children : records, hasChildren && records.length === 1) };
}

export function columnsOf(fields: readonly Field[]): Column[] {
  return fields.map(({ name, isList, scalar, fields: members }) => {
    const item: ColumnType = scalar ? { ...scalar } : { type: "struct", columns: columnsOf(members) };
    return isList ? { name, type: "list", item } : { name, ...item };
  });
}
