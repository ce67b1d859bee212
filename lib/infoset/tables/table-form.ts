// What a form of table consists of. Filling batches is apart from writing the file, so that the batches of several
// parsers, on any threads, can go into one file.
import { LimitError, ParseError, type Warning } from "../../diagnostics/errors.js";
import type { ElementInfo } from "../../runtime/elements.js";
import type { DirectColumns } from "../../runtime/parse/columns.js";
import type { InfosetSink } from "../../runtime/sink.js";
import type { WriterOptions } from "../writers.js";
import type { Table } from "./table.js";

/** Some rows, encoded. It is plain data that holds no file offset. Its bytes may be written over by the next batch. */
export interface TableBatch {
  readonly rows: number;
  readonly bytes: Uint8Array;
  /** Parquet: `bytes` is one page of each column in turn. */
  readonly pages?: readonly PageSizes[];
}

export interface PageSizes {
  /** In bytes, with the page's header. */
  readonly compressed: number;
  readonly uncompressed: number;
  /** Nulls included. */
  readonly values: number;
}

export interface FillSettings extends WriterOptions {
  /** The limit rowBytes. */
  readonly rowBytes: number;
  /** The number that messages give the first row. */
  readonly firstRow: number;
}

/** Takes the events of records, and gives batches. */
export interface BatchFiller extends InfosetSink {
  /** If a parser may write rows itself. `deliver` then takes their events. */
  readonly direct?: DirectColumns;
  /** Takes events from `from`, and gives the slot at which it stopped: `to`, or an event of another kind. */
  deliver?(slots: readonly unknown[], from: number, to: number): number;
  /** The input has paused. A form whose bytes do not depend on where its batches end gives its rows now. */
  pause?(): void;
  /** The rows that follow are of another input, and messages count them from there. Gives the warning about those before. */
  endInput(firstRow: number): Warning | void;
  /** Gives the whole rows that it still holds. */
  finish(): Warning | void;
}

/** Puts batches together. Each method gives the next pieces of the file. */
export interface TableFile {
  head(): Uint8Array[];
  /** The pieces may be parts of the batch's bytes, but it keeps none of those for later. */
  add(batch: TableBatch): Uint8Array[];
  tail(): Uint8Array[];
  /** In place of the tail, after a failure: whatever it takes for readers to refuse the file. */
  spoil(): Uint8Array[];
}

export interface TableForm {
  createFiller(settings: FillSettings, give: (batch: TableBatch) => void): BatchFiller;
  createFile(): TableFile;
  /** Takes back the bytes of a batch, or a piece of a file, that nothing will read again. */
  recycle?(bytes: Uint8Array): void;
}

/** What the file of each form exports. */
export interface TableModule {
  /** Loads the form's library, if it has one. */
  open(table: Table): Promise<TableForm>;
}

/** @param row counts from 1 */
export function misfitError(problem: string, { path }: ElementInfo, row: number): ParseError {
  return new ParseError("COLUMN_TYPE", `row ${row}: ${problem}`, { path });
}

export function repeatError(element: ElementInfo, row: number): ParseError {
  return misfitError("its column is no list, since its maxOccurs is 1, but it has a second occurrence", element, row);
}

export function rowSizeError(limit: number, { path }: ElementInfo, row: number): LimitError {
  return new LimitError(`row ${row} is larger than the limit rowBytes (${limit})`, { path });
}
