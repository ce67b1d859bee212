// What generated code writes rows through, ahead of those that are final. See lib/runtime/parse/columns.ts.
import type { DirectColumns, DirectList } from "../../runtime/parse/columns.js";
import { KINDS, RECORD, type EventBuffer } from "../../runtime/parse/events.js";
import type { Value } from "../../values/types.js";
import { ColumnBuffer } from "./column-buffer.js";
import { store } from "./store.js";
import type { Field, Table } from "./table.js";
import type { Target } from "./targets.js";

/** Some hundred rows are written ahead of their batch, and each takes all its slots, null or not. */
const MOST_SLOT_BYTES = 2 ** 13;

const hasOneSource = ({ elements, fields }: Field): boolean =>
  elements.length === 1 && !elements[0].row.mayRepeat && fields.every(hasOneSource);

/** Whether the columns are the children of one record, and each takes one element's values. */
export function suitsDirectRows({ records, fields }: Table, row: ColumnBuffer): boolean {
  const isOwnColumn = fields[0].elements[0] === records[0];
  return records.length === 1 && !isOwnColumn && fields.every(hasOneSource) && row.slotBytes <= MOST_SLOT_BYTES;
}

class List implements DirectList {
  private readonly list: ColumnBuffer;
  private readonly items: ColumnBuffer;
  private readonly isSimple: boolean;

  constructor(
    private readonly table: DirectRows,
    private readonly target: Target,
  ) {
    this.list = target.list!;
    this.items = target.buffer!;
    this.isSimple = target.element.type !== "complex";
  }

  start(): this {
    this.list.begin();
    this.list.start(this.list.slot);
    return this;
  }

  push(value: Value | null): void {
    const slot = this.list.end++;
    if (value === null) return this.items.truncate(slot);
    if (this.isSimple === false) return;
    this.items.open(slot);
    this.table.writeTo(this.target, slot, value);
  }

  end(isPresent: boolean): void {
    const { list, items } = this;
    const { slot } = this.target.parent;
    if (!isPresent && list.slot === slot) list.truncate(slot);
    else if (items.slot >= list.end) items.truncate(list.end);
  }
}

export class DirectRows implements DirectColumns {
  readonly byId: readonly (ColumnBuffer | undefined)[];
  /** The rows are as the items of a list, whose `end` is the slot of the one that is being written. */
  private readonly rows: ColumnBuffer;
  /** Those in the buffers whose events have been delivered. */
  finalRows = 0;
  /** The rows of earlier batches. A row's number is these plus its slot. */
  private dropped = 0;
  private readonly lists: readonly (List | undefined)[];
  /** Each that has been given a value that did not fit, in order. */
  private readonly doubtful = new Set<Target>();

  constructor(
    private readonly row: ColumnBuffer,
    private readonly targets: readonly (Target | undefined)[],
  ) {
    this.byId = Array.from(targets, (target) => target && (target.buffer ?? row));
    this.lists = Array.from(targets, (target) => target?.list && new List(this, target));
    this.rows = new ColumnBuffer("list", false, [row]);
  }

  /** The new row follows the last whose event has not been taken back. */
  startRow({ slots, head, n }: EventBuffer): void {
    let at = n - 2;
    while (at >= head && ((slots[at] as number) & (KINDS - 1)) !== RECORD) at -= 2;
    this.rows.end = at >= head ? (slots[at + 1] as number) - this.dropped + 1 : this.finalRows;
  }

  endRow(isNil: boolean): number {
    if (isNil) {
      this.row.truncate(this.rows.end);
      this.row.slot = this.rows.end;
    }
    return this.dropped + this.rows.end;
  }

  write(id: number, slot: number, value: Value): void {
    this.writeTo(this.targets[id]!, slot, value);
  }

  writeTo(target: Target, slot: number, value: Value): void {
    if (store(target, slot, value)) return;
    target.buffer!.misfit ??= { slot, row: this.dropped + this.rows.end, value };
    this.doubtful.add(target);
  }

  startList(id: number): DirectList {
    return this.lists[id]!.start();
  }

  endList(id: number, isPresent: boolean): void {
    this.lists[id]!.end(isPresent);
  }

  /** The first column that has a value which does not fit, within that many rows of the buffers. */
  misfitBefore(rows: number): Target | undefined {
    if (this.doubtful.size === 0) return undefined;
    const found = [...this.doubtful].filter(({ buffer }) => buffer!.misfit && buffer!.misfit.row < this.dropped + rows);
    return found.sort((a, b) => a.element.id - b.element.id)[0];
  }

  noteDropped(rows: number): void {
    this.dropped += rows;
    this.rows.end -= rows;
    this.finalRows = 0;
  }
}
