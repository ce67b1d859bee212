// Generated code can write a record straight into the columns of a table, ahead of the rows that are final. It does so
// as it would build objects: the simple members of a complex element are written once its content has been parsed.
// Backtracking undoes nothing. What a failed attempt has left is taken back when its slot is next begun, or when its
// parent turns out to lack it. A record's one event is of the kind RECORD, and holds the number of its row.
import type { Value } from "../../values/types.js";
import type { EventBuffer } from "./events.js";

/** The buffers of one column, in Arrow's layout. */
export interface DirectColumn {
  /** For a complex element: the latest slot that was begun. */
  readonly slot: number;
  /** The same bytes, three times. */
  readonly values: Uint8Array;
  readonly view: DataView;
  readonly words: BigInt64Array;
  /** At the start of a complex element's content. */
  begin(): void;
  /** Makes room for a value in a slot, and marks it as not null. */
  open(slot: number): void;
  /** False if the string is not well-formed. */
  addString(slot: number, text: string): boolean;
  /** Copies a string's bytes without the padding on their right. False unless all are ASCII. No padding is 0xFF. */
  addAscii(slot: number, source: DataView, from: number, length: number, pad: number): boolean;
  /** Takes back the slots from `length` on. */
  truncate(length: number): void;
}

/** Stands in for the array of an element's occurrences. */
export interface DirectList {
  push(value: Value | null): void;
}

export interface DirectColumns {
  /** By the id of the element. For an array it is the column of its items. */
  readonly byId: readonly (DirectColumn | undefined)[];
  startRow(events: EventBuffer): void;
  /** Gives the row's number. */
  endRow(isNil: boolean): number;
  /** Stores any value in a slot that is open. One that does not fit is an error only if its row comes to be final. */
  write(id: number, slot: number, value: Value): void;
  startList(id: number): DirectList;
  /** At the end of its parent's content. */
  endList(id: number, isPresent: boolean): void;
}
