// Turns a parser's events into the lines of CSV.
import { quote, type Warning } from "../../../diagnostics/errors.js";
import type { ElementInfo } from "../../../runtime/elements.js";
import { toLexical } from "../../../values/lexical.js";
import type { PrimitiveType, Value } from "../../../values/types.js";
import { JsonWriter } from "../../json-writer.js";
import {
  misfitError,
  repeatError,
  rowSizeError,
  type BatchFiller,
  type FillSettings,
  type TableBatch,
} from "../table-form.js";
import type { Field } from "../table.js";
import { cellOf, isFormula, lineOf } from "./cells.js";

const decoder = new TextDecoder();

/** The characters after which a batch ends. */
const BATCH = 2 ** 15;

export class CsvFiller implements BatchFiller {
  /** By the element's id: its column. A struct has none. */
  private readonly columnOf: (number | undefined)[] = [];
  /** By the element's id: the latest row that it occurred in. */
  private readonly latestRow: (number | undefined)[] = [];
  /** Of the open row. A list's cell holds its items as JSON, without the brackets. */
  private readonly cells: (string | undefined)[];
  /** Writes one item of a list at a time. */
  private readonly json: JsonWriter;
  /** The elements that are open within such an item. */
  private depth = 0;
  private row: number;
  private rowSize = 0;
  private text = "";
  private rowsInText = 0;
  private formulas: { count: number; readonly first: string } | undefined = undefined;

  /** @param columns the fields that are lists or scalars, outside any list */
  constructor(
    private readonly records: readonly ElementInfo[],
    private readonly columns: readonly Field[],
    private readonly settings: FillSettings,
    private readonly give: (batch: TableBatch) => void,
  ) {
    columns.forEach(({ elements }, column) => elements.forEach(({ id }) => (this.columnOf[id] = column)));
    this.row = settings.firstRow;
    this.cells = columns.map(() => undefined);
    this.json = new JsonWriter({ lines: true, bigNumbersAsStrings: settings.bigNumbersAsStrings });
  }

  start(element: ElementInfo): void {
    if (!this.isInList(element)) return this.setCell(element, true);
    this.json.start(element);
    this.depth++;
  }

  end(element: ElementInfo): void {
    if (this.depth === 0) return this.endIfRecord(element);
    this.json.end(element);
    this.depth--;
    this.noteJson(element);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    if (this.isInList(element)) {
      this.json.leaf(element, value);
      this.noteJson(element);
    } else {
      this.setCell(element, value);
      this.endIfRecord(element);
    }
  }

  emptyArray({ id }: ElementInfo): void {
    const column = this.columnOf[id];
    if (column !== undefined && this.columns[column].isList) this.cells[column] ??= "";
  }

  pause(): void {
    if (this.rowsInText > 0) this.give({ rows: this.rowsInText, bytes: new TextEncoder().encode(this.text) });
    this.text = "";
    this.rowsInText = 0;
  }

  finish(): Warning | undefined {
    this.pause();
    return this.endInput(1);
  }

  endInput(firstRow: number): Warning | undefined {
    this.row = firstRow;
    this.latestRow.length = 0;
    if (!this.formulas) return undefined;
    const { count, first } = this.formulas;
    this.formulas = undefined;
    const strings = count === 1 ? "1 string" : `${count} strings`;
    const remedy = "verbatimFormulas (--verbatim-formulas) writes them as they are";
    const message = `an apostrophe was put before ${strings} that a spreadsheet would run as a formula, first in ${first}; ${remedy}`;
    return { code: "formulaGuarded", message, count };
  }

  private isInList({ id }: ElementInfo): boolean {
    const column = this.columnOf[id];
    return this.depth > 0 || (column !== undefined && this.columns[column].isList);
  }

  private checkSize(size: number, element: ElementInfo): void {
    if (size > this.settings.rowBytes) throw rowSizeError(this.settings.rowBytes, element, this.row);
  }

  /** Adds the item to its list, if it is whole. */
  private noteJson(element: ElementInfo): void {
    this.checkSize(this.rowSize + this.json.length, element);
    if (this.depth > 0) return;
    const column = this.columnOf[element.id]!;
    const item = decoder.decode(this.json.take()).trimEnd();
    const earlier = this.cells[column];
    this.cells[column] = earlier ? `${earlier},${item}` : item;
    this.rowSize += item.length + 1;
  }

  /** The value of a complex element is `true`. */
  private setCell(element: ElementInfo, value: Value | null): void {
    if (this.latestRow[element.id] === this.row) throw repeatError(element, this.row);
    this.latestRow[element.id] = this.row;
    const column = this.columnOf[element.id];
    if (column === undefined || value === null) return;
    const cell = this.cellFor(element, value);
    this.checkSize((this.rowSize += cell.length), element);
    this.cells[column] = cell;
  }

  private cellFor(element: ElementInfo, value: Value): string {
    const { type } = element;
    if (type === "complex") return "true";
    if (type === "hexBinary") return cellOf(toLexical(type, value));
    if (type !== "string" && type !== "anyURI") return toLexical(type as PrimitiveType, value);
    const text = value as string;
    if (/\p{Surrogate}/u.test(text)) {
      throw misfitError(`the value ${quote(text)} does not fit a column of UTF-8 text`, element, this.row);
    }
    if (this.settings.verbatimFormulas || !isFormula(text)) return cellOf(text);
    (this.formulas ??= { count: 0, first: `${element.path} of row ${this.row}` }).count++;
    return cellOf(`'${text}`);
  }

  private endIfRecord(element: ElementInfo): void {
    if (!this.records.includes(element)) return;
    const cells = this.cells.map((cell, column) => {
      if (cell === undefined) return "";
      return this.columns[column].isList ? cellOf(`[${cell}]`) : cell;
    });
    this.text += lineOf(cells);
    this.cells.fill(undefined);
    this.rowSize = 0;
    this.row++;
    this.rowsInText++;
    if (this.text.length >= BATCH) this.pause();
  }
}
