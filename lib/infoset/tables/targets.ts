// The buffers of a table's columns, and which of them each element goes to.
import type { ElementInfo } from "../../runtime/elements.js";
import { ColumnBuffer } from "./column-buffer.js";
import type { ScalarType } from "./column-types.js";
import { storageOf } from "./storage.js";
import type { Field, Table } from "./table.js";

/** Where an element's occurrences go. */
export interface Target {
  readonly element: ElementInfo;
  readonly isRecord: boolean;
  readonly isCertain: boolean;
  /** The struct, or the row, that it is a member of. */
  readonly parent: ColumnBuffer;
  readonly list: ColumnBuffer | undefined;
  /** Undefined for a record whose children are the columns. */
  readonly buffer: ColumnBuffer | undefined;
  readonly scalar: ScalarType | undefined;
  readonly storage: number;
}

interface Member {
  readonly field: Field;
  readonly buffer: ColumnBuffer;
  readonly list: ColumnBuffer | undefined;
}

/** All targets come from this one literal, so that they have one shape. */
function targetOf(element: ElementInfo, isRecord: boolean, parent: ColumnBuffer, member?: Member): Target {
  const { field, buffer, list } = member ?? {};
  const scalar = field?.scalar;
  const isCertain = field?.isCertain ?? false;
  return { element, isRecord, isCertain, parent, list, buffer, scalar, storage: storageOf(element.type, scalar) };
}

/** The targets are by their elements' ids. The members of `row` are the columns. */
export function targetsOf({ records, fields }: Table): { row: ColumnBuffer; targets: (Target | undefined)[] } {
  const targets: (Target | undefined)[] = [];

  function memberOf(field: Field): Member {
    const { scalar, isCertain, isList } = field;
    const buffer = scalar ? new ColumnBuffer(scalar.type, isCertain) : structOf(field.fields, isCertain);
    return { field, buffer, list: isList ? new ColumnBuffer("list", false, [buffer]) : undefined };
  }

  function structOf(own: readonly Field[], isCertain: boolean): ColumnBuffer {
    const members = own.map(memberOf);
    const children = members.map(({ buffer, list }) => list ?? buffer);
    const parent = new ColumnBuffer("struct", isCertain, children);
    for (const member of members) {
      for (const element of member.field.elements) {
        targets[element.id] = targetOf(element, records.includes(element), parent, member);
      }
    }
    return parent;
  }

  const row = structOf(fields, false);
  for (const element of records) targets[element.id] ??= targetOf(element, true, row);
  return { row, targets };
}
