// Turns a parser's events into the lines of CSV.
import type { Warning } from "../../../diagnostics/errors.js";
import type { ElementInfo } from "../../../runtime/elements.js";
import { END, KINDS, LEAF } from "../../../runtime/parse/events.js";
import type { Value } from "../../../values/types.js";
import { ByteOutput } from "../../byte-output.js";
import { Escapes } from "../../escapes.js";
import { ValueForm } from "../../value-forms.js";
import { repeatError, rowSizeError, type BatchFiller, type FillSettings, type TableBatch } from "../table-form.js";
import type { Field } from "../table.js";
import { cellOf, isOwnCell } from "./cells.js";
import { Lists } from "./lists.js";
import { Row } from "./row.js";
import { TextGuard } from "./text-guard.js";

/** Made when it is first needed, since every program loads this file. */
let verbatim: Escapes | undefined;

/** The bytes after which a batch ends. */
const BATCH = 2 ** 16;
const NO_COLUMN = -1;

/** Where the occurrences of an element go. */
interface Destination {
  readonly element: ElementInfo;
  /** A struct has none. */
  readonly column: number;
  readonly isList: boolean;
  readonly isRecord: boolean;
  readonly isText: boolean;
  readonly form: ValueForm;
  /** The latest row that it occurred in. */
  latestRow: number;
}

function formFor(type: ElementInfo["type"]): ValueForm {
  verbatim ??= new Escapes((text) => text);
  // The value of a complex element is `true`.
  return new ValueForm(type === "complex" ? "boolean" : type, verbatim);
}

export class CsvFiller implements BatchFiller {
  /** Both by the element's id. Those within an item of a list have neither. */
  private readonly columnOf: (number | undefined)[] = [];
  private readonly destinations: (Destination | undefined)[] = [];
  private readonly cells: Row;
  private readonly lists: Lists;
  private readonly guard: TextGuard;
  private readonly textForm = formFor("string");
  /** The elements that are open within an item of a list. */
  private depth = 0;
  private row: number;
  /** Of its cells other than lists. */
  private rowSize = 0;
  private readonly output = new ByteOutput();
  private rowsInOutput = 0;

  /** @param columns the fields that are lists or scalars, outside any list */
  constructor(
    private readonly records: readonly ElementInfo[],
    private readonly columns: readonly Field[],
    private readonly settings: FillSettings,
    private readonly give: (batch: TableBatch) => void,
  ) {
    columns.forEach(({ elements }, column) => elements.forEach(({ id }) => (this.columnOf[id] = column)));
    this.row = settings.firstRow;
    this.cells = new Row(columns.length);
    const listColumns = [...columns.keys()].filter((column) => columns[column].isList);
    this.lists = new Lists(listColumns, settings);
    this.guard = new TextGuard(settings.verbatimFormulas ?? false);
  }

  /** Takes the events outside lists. */
  deliver(slots: readonly unknown[], from: number, to: number): number {
    if (this.depth > 0) return from;
    for (let slot = from; slot < to; slot += 2) {
      const code = slots[slot] as number;
      const kind = code & (KINDS - 1);
      const destination = kind <= LEAF ? this.destinations[code >> 3] : undefined;
      if (destination === undefined || destination.isList === true) return slot;
      if (kind !== END) this.setCell(destination, kind === LEAF ? (slots[slot + 1] as Value | null) : true);
      if (destination.isRecord === true && (kind === END || kind === LEAF)) this.endRow();
    }
    return to;
  }

  start(element: ElementInfo): void {
    if (!this.isInList(element)) return this.setCell(this.destinationOf(element), true);
    this.lists.json.start(element);
    this.depth++;
  }

  end(element: ElementInfo): void {
    if (this.depth === 0) return this.endIfRecord(element);
    this.lists.json.end(element);
    this.depth--;
    this.noteJson(element);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    if (this.isInList(element)) {
      this.lists.json.leaf(element, value);
      this.noteJson(element);
    } else {
      this.setCell(this.destinationOf(element), value);
      this.endIfRecord(element);
    }
  }

  emptyArray({ id }: ElementInfo): void {
    const column = this.columnOf[id];
    if (column !== undefined && this.columns[column].isList) this.cells.values[column] ??= "";
  }

  pause(): void {
    if (this.rowsInOutput > 0) this.give({ rows: this.rowsInOutput, bytes: this.output.take() });
    this.rowsInOutput = 0;
  }

  finish(): Warning | undefined {
    this.pause();
    return this.endInput(1);
  }

  endInput(firstRow: number): Warning | undefined {
    this.row = firstRow;
    this.destinations.forEach((destination) => (destination!.latestRow = 0));
    return this.guard.takeWarning();
  }

  private destinationOf(element: ElementInfo): Destination {
    return (this.destinations[element.id] ??= this.describe(element));
  }

  private describe(element: ElementInfo): Destination {
    const { id, type } = element;
    const column = this.columnOf[id] ?? NO_COLUMN;
    return {
      element,
      column,
      isList: column !== NO_COLUMN && this.columns[column].isList,
      isRecord: this.records.includes(element),
      isText: type === "string" || type === "anyURI",
      form: formFor(type),
      latestRow: 0,
    };
  }

  private isInList(element: ElementInfo): boolean {
    return this.depth > 0 || this.destinationOf(element).isList;
  }

  private checkSize(element: ElementInfo): void {
    const { rowBytes } = this.settings;
    if (this.rowSize + this.lists.json.length > rowBytes) throw rowSizeError(rowBytes, element, this.row);
  }

  private noteJson(element: ElementInfo): void {
    this.checkSize(element);
    if (this.depth === 0) this.lists.endItem(this.columnOf[element.id]!);
  }

  private setCell(destination: Destination, value: Value | null): void {
    const { element, column } = destination;
    if (destination.latestRow === this.row) throw repeatError(element, this.row);
    destination.latestRow = this.row;
    if (column === NO_COLUMN || value === null) return;
    if (typeof value === "number") this.cells.set(column, destination.form, value);
    else this.setOtherCell(destination, value);
  }

  private setOtherCell({ element, column, form, isText }: Destination, value: Value): void {
    let cell = value;
    if (typeof value === "string") {
      cell = isText && !isOwnCell(value) ? this.guard.cellFor(value, element, this.row) : value;
      this.rowSize += cell.length;
    } else if (typeof value === "object") {
      if (value.length === 0) cell = cellOf("");
      this.rowSize += 2 * value.length;
    }
    this.checkSize(element);
    this.cells.set(column, form, cell);
  }

  private endIfRecord(element: ElementInfo): void {
    if (this.destinationOf(element).isRecord) this.endRow();
  }

  private endRow(): void {
    const { cells, output } = this;
    this.lists.moveTo(cells.values);
    for (const column of this.lists.columns) {
      const items = cells.values[column];
      if (items !== undefined) cells.set(column, this.textForm, cellOf(`[${items}]`));
    }
    cells.writeTo(output);
    this.rowSize = 0;
    this.row++;
    this.rowsInOutput++;
    if (output.length >= BATCH) this.pause();
  }
}
