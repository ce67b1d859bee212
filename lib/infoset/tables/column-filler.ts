// Fills column buffers from a parser's events, or takes the rows that the parser has written there itself, and has them
// encoded a batch at a time.
import type { ElementInfo } from "../../runtime/elements.js";
import { END, KINDS, LEAF, RECORD, START } from "../../runtime/parse/events.js";
import type { Value } from "../../values/types.js";
import type { ColumnBuffer, ColumnData } from "./column-buffer.js";
import { DirectRows, suitsDirectRows } from "./direct-rows.js";
import { STRUCT } from "./storage.js";
import { refusal, store, storeInteger } from "./store.js";
import { repeatError, rowSizeError, type BatchFiller, type FillSettings } from "./table-form.js";
import type { Table } from "./table.js";
import { targetsOf, type Target } from "./targets.js";

/** A batch ends with the row that takes it past this many bytes for each column, within the bounds below. */
const BYTES_PER_COLUMN = 2 ** 15;
const LEAST_BATCH = 2 ** 20;
const MOST_BATCH = 2 ** 23;
/** Whatever the limit rowBytes, the offsets of a batch must fit in 31 bits. */
const MOST_ROW = 2 ** 30;

export class ColumnFiller implements BatchFiller {
  readonly direct: DirectRows | undefined;
  /** By the element's id. */
  private readonly targets: readonly (Target | undefined)[];
  private readonly row: ColumnBuffer;
  private readonly batchBytes: number;
  private readonly rowBytes: number;
  /** The whole rows in this batch. */
  private rows = 0;
  /** What must be added to them to give the whole rows of the present input. */
  private earlierRows: number;
  /** The bytes in this batch, and the most that it may have before the open row ends. */
  private size = 0;
  private sizeLimit = 0;

  /** @param encode takes a batch as one struct, whose buffers are used again afterwards */
  constructor(
    table: Table,
    { rowBytes, firstRow }: FillSettings,
    private readonly encode: (batch: ColumnData) => void,
  ) {
    const { row, targets } = targetsOf(table);
    const columns = targets.filter((target) => target?.scalar).length;
    this.row = row;
    this.targets = targets;
    this.direct = suitsDirectRows(table, row) ? new DirectRows(row, targets) : undefined;
    this.batchBytes = Math.min(Math.max(columns * BYTES_PER_COLUMN, LEAST_BATCH), MOST_BATCH);
    this.earlierRows = firstRow - 1;
    this.rowBytes = Math.min(rowBytes, MOST_ROW);
  }

  deliver(slots: readonly unknown[], from: number, to: number): number {
    const { targets } = this;
    let at = from;
    for (; at < to; at += 2) {
      const code = slots[at] as number;
      const kind = code & (KINDS - 1);
      if (kind > LEAF) return kind === RECORD ? this.takeRows(slots, at, to) : at;
      const target = targets[code >> 3]!;
      const value = kind === START ? true : (slots[at + 1] as Value | null);
      if (kind === LEAF && target.isCertain === true && storeInteger(target, target.parent.slot, value!)) continue;
      if (kind !== END) this.add(target, value);
      if (kind !== START && target.isRecord === true) this.endRow();
    }
    return at;
  }

  start({ id }: ElementInfo): void {
    this.add(this.targets[id]!, true);
  }

  end({ id }: ElementInfo): void {
    if (this.targets[id]!.isRecord) this.endRow();
  }

  leaf(element: ElementInfo, value: Value | null): void {
    this.add(this.targets[element.id]!, value);
    this.end(element);
  }

  emptyArray({ id }: ElementInfo): void {
    const target = this.targets[id];
    target?.list?.open(target.parent.slot);
  }

  finish(): void {
    if (this.rows > 0) this.encode(this.row.data(this.rows));
    this.row.drop(this.rows);
    this.direct?.noteDropped(this.rows);
    this.earlierRows += this.rows;
    this.rows = this.size = 0;
  }

  endInput(firstRow: number): void {
    this.earlierRows = firstRow - 1 - this.rows;
  }

  private get rowNumber(): number {
    return this.earlierRows + this.rows + 1;
  }

  private startRow(isNil: boolean): void {
    if (!isNil) this.row.open(this.rows);
    this.row.slot = this.rows;
    this.sizeLimit = this.size + this.rowBytes;
    this.size += this.row.slotBytes;
  }

  private endRow(): void {
    this.rows++;
    if (this.size >= this.batchBytes) this.finish();
  }

  private count(bytes: number, { element }: Target): void {
    this.size += bytes;
    if (this.size > this.sizeLimit) throw rowSizeError(this.rowBytes, element, this.rowNumber);
  }

  /** One occurrence. The value of a complex element is `true`. */
  private add(target: Target, value: Value | null): void {
    const slot = target.isCertain === true ? target.parent.slot : this.place(target, value);
    if (slot >= 0) this.write(target, slot, value!);
  }

  /** Opens the occurrence's slot and gives it, or -1 if there is nothing to write there. */
  private place(target: Target, value: Value | null): number {
    const { list, buffer } = target;
    if (target.isRecord) this.startRow(value === null && buffer === undefined);
    if (buffer === undefined) return -1;
    let { slot } = target.parent;
    if (list !== undefined) {
      this.count(buffer.slotBytes, target);
      list.open(slot);
      list.start(slot);
      slot = list.end++;
    } else if (buffer.slot === slot) throw repeatError(target.element, this.rowNumber);
    buffer.slot = slot;
    if (value === null) return -1;
    buffer.open(slot);
    return slot;
  }

  private write(target: Target, slot: number, value: Value): void {
    const buffer = target.buffer!;
    const { end } = buffer;
    if (target.storage === STRUCT) buffer.slot = slot;
    else if (!store(target, slot, value)) throw refusal(target, value, this.rowNumber);
    if (buffer.end > end) this.count(buffer.end - end, target);
  }

  /** Takes a series of rows that the parser has written, and gives the slot of the event after them. */
  private takeRows(slots: readonly unknown[], from: number, to: number): number {
    let end = from;
    while (end < to && slots[end] === slots[from]) end += 2;
    for (let left = (end - from) / 2; left > 0;) {
      let count = left;
      while (count > 1 && !this.arePlain(count)) count >>= 1;
      if (count === 1) this.checkRow(this.targets[(slots[from] as number) >> 3]!);
      this.size = this.sizeWith(count);
      this.rows += count;
      this.direct!.finalRows = this.rows;
      if (this.size >= this.batchBytes) this.finish();
      left -= count;
    }
    return end;
  }

  private sizeWith(moreRows: number): number {
    const rows = this.rows + moreRows;
    return rows * this.row.slotBytes + this.row.extraBytes(rows);
  }

  /** Whether it is sure that none of the next rows has an error or ends the batch. */
  private arePlain(count: number): boolean {
    const size = this.sizeWith(count);
    return size < this.batchBytes && size - this.size <= this.rowBytes && !this.direct!.misfitBefore(this.rows + count);
  }

  private checkRow({ element }: Target): void {
    const misfit = this.direct!.misfitBefore(this.rows + 1);
    if (misfit) throw refusal(misfit, misfit.buffer!.misfit!.value, this.rowNumber);
    if (this.sizeWith(1) - this.size > this.rowBytes) throw rowSizeError(this.rowBytes, element, this.rowNumber);
  }
}
