// Fills column buffers from a parser's events, with no object for a record, and has them encoded a batch at a time.
import { quote } from "../../diagnostics/errors.js";
import { utf8 } from "../../encodings/utf8.js";
import type { ElementInfo } from "../../runtime/elements.js";
import { END, KINDS, LEAF, START } from "../../runtime/parse/events.js";
import { toLexical } from "../../values/lexical.js";
import type { PrimitiveType, Value } from "../../values/types.js";
import { ColumnBuffer, type ColumnData } from "./column-buffer.js";
import { typeName, type ScalarType } from "./column-types.js";
import { writeDate, writeDecimal, writeInt64, writeTime } from "./exact-values.js";
import { misfitError, repeatError, rowSizeError, type BatchFiller, type FillSettings } from "./table-form.js";
import type { Field, Table } from "./table.js";

/** A batch ends with the row that takes it past this many bytes for each column, within the bounds below. */
const BYTES_PER_COLUMN = 2 ** 15;
const LEAST_BATCH = 2 ** 20;
const MOST_BATCH = 2 ** 23;
/** Whatever the limit rowBytes, the offsets of a batch must fit in 31 bits. */
const MOST_ROW = 2 ** 30;

// The commonest ways to store a value, as small numbers, which V8 tells apart sooner than the names of types.
const STRUCT = 0;
const TEXT = 1;
const BITS_8 = 2;
const BITS_16 = 3;
const BITS_32 = 4;
const BITS_64 = 5;
const OTHER = 6;

const storages: Partial<Record<ScalarType["type"], number>> = {
  ...{ string: TEXT, int8: BITS_8, int16: BITS_16, int32: BITS_32, int64: BITS_64 },
  ...{ uint8: BITS_8, uint16: BITS_16, uint32: BITS_32, uint64: BITS_64 },
};

function storageOf({ type }: ElementInfo, scalar: ScalarType | undefined): number {
  if (!scalar) return STRUCT;
  // The values of other types may be too large, or no bigints.
  if (scalar.type === "int64" && type !== "long") return OTHER;
  return storages[scalar.type] ?? OTHER;
}

/** Where an element's occurrences go. */
interface Target {
  readonly element: ElementInfo;
  readonly isRecord: boolean;
  /** The struct, or the row, that it is a member of. */
  readonly parent: ColumnBuffer;
  readonly list: ColumnBuffer | undefined;
  /** Undefined for a record whose children are the columns. */
  readonly buffer: ColumnBuffer | undefined;
  readonly scalar: ScalarType | undefined;
  readonly storage: number;
}

export class ColumnFiller implements BatchFiller {
  /** By the element's id. */
  private readonly targets: (Target | undefined)[] = [];
  private readonly row: ColumnBuffer;
  private readonly batchBytes: number;
  private readonly rowBytes: number;
  /** The whole rows in this batch, and in those before it. */
  private rows = 0;
  private earlierRows: number;
  /** The bytes in this batch, and the most that it may have before the open row ends. */
  private size = 0;
  private sizeLimit = 0;

  /** @param encode takes a batch as one struct, whose buffers are used again afterwards */
  constructor(
    { records, fields }: Table,
    { rowBytes, firstRow }: FillSettings,
    private readonly encode: (batch: ColumnData) => void,
  ) {
    this.row = this.structOf(fields, records);
    for (const element of records) {
      const none = { list: undefined, buffer: undefined, scalar: undefined, storage: STRUCT };
      this.targets[element.id] ??= { element, isRecord: true, parent: this.row, ...none };
    }
    const columns = this.targets.filter((target) => target?.scalar).length;
    this.batchBytes = Math.min(Math.max(columns * BYTES_PER_COLUMN, LEAST_BATCH), MOST_BATCH);
    this.earlierRows = firstRow - 1;
    this.rowBytes = Math.min(rowBytes, MOST_ROW);
  }

  private structOf(fields: readonly Field[], records: readonly ElementInfo[]): ColumnBuffer {
    const members = fields.map((field) => {
      const buffer = field.scalar ? new ColumnBuffer(field.scalar.type) : this.structOf(field.fields, records);
      return { field, buffer, list: field.isList ? new ColumnBuffer("list", [buffer]) : undefined };
    });
    const parent = new ColumnBuffer(
      "struct",
      members.map(({ buffer, list }) => list ?? buffer),
    );
    for (const { field, buffer, list } of members) {
      const { scalar } = field;
      for (const element of field.elements) {
        this.targets[element.id] = {
          element,
          isRecord: records.includes(element),
          parent,
          list,
          buffer,
          scalar,
          storage: storageOf(element, scalar),
        };
      }
    }
    return parent;
  }

  deliver(slots: readonly unknown[], from: number, to: number): number {
    const { targets } = this;
    let at = from;
    for (; at < to; at += 2) {
      const code = slots[at] as number;
      const kind = code & (KINDS - 1);
      if (kind > LEAF) break;
      const target = targets[code >> 3]!;
      if (kind !== END) this.add(target, kind === START ? true : (slots[at + 1] as Value | null));
      if (kind !== START && target.isRecord) this.endRow();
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
    this.row.clear();
    this.earlierRows += this.rows;
    this.rows = this.size = 0;
  }

  private get rowNumber(): number {
    return this.earlierRows + this.rows + 1;
  }

  private startRow(): void {
    this.row.open(this.rows);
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
    if (target.isRecord) this.startRow();
    const { list, buffer } = target;
    if (buffer === undefined) return;
    let { slot } = target.parent;
    if (list !== undefined) {
      this.count(buffer.slotBytes, target);
      list.open(slot);
      list.start(slot);
      slot = list.end++;
    } else if (buffer.slot === slot) throw repeatError(target.element, this.rowNumber);
    if (value === null) return void (buffer.slot = slot);
    buffer.open(slot);
    if (target.storage !== STRUCT && !this.write(target, buffer, slot, value)) this.refuse(target, value);
  }

  /** False if the value does not fit. */
  private write(target: Target, buffer: ColumnBuffer, slot: number, value: Value): boolean {
    const { view } = buffer;
    switch (target.storage) {
      case TEXT:
        return this.writeText(target, buffer, slot, value);
      case BITS_8:
        view.setInt8(slot, value as number);
        return true;
      case BITS_16:
        view.setInt16(2 * slot, value as number, true);
        return true;
      case BITS_32:
        view.setInt32(4 * slot, value as number, true);
        return true;
      case BITS_64:
        view.setBigUint64(8 * slot, value as bigint, true);
        return true;
      default:
        return this.writeOther(target, buffer, slot, value);
    }
  }

  private writeOther(target: Target, buffer: ColumnBuffer, slot: number, value: Value): boolean {
    const { view } = buffer;
    const scalar = target.scalar!;
    switch (scalar.type) {
      case "decimal":
        return writeDecimal(view, 16 * slot, String(value), scalar);
      case "date":
        return writeDate(view, 4 * slot, value as string);
      case "int64":
        return writeInt64(view, 8 * slot, BigInt(value as bigint | number));
      case "float32":
        view.setFloat32(4 * slot, value as number, true);
        return true;
      case "float64":
        view.setFloat64(8 * slot, value as number, true);
        return true;
      case "boolean":
        buffer.values[slot >> 3] |= Number(value) << (slot & 7);
        return true;
      case "binary":
        this.writeBytes(target, buffer, slot, value as Uint8Array);
        return true;
      default:
        return writeTime(view, 8 * slot, value as string, scalar.type);
    }
  }

  private writeText(target: Target, buffer: ColumnBuffer, slot: number, value: Value): boolean {
    const text = typeof value === "string" ? value : toLexical(target.element.type as PrimitiveType, value);
    buffer.start(slot);
    buffer.reserve(text.length * utf8.maxUnits);
    const length = utf8.encodeInto(text, buffer.values, buffer.end, true);
    if (length < 0) return false;
    buffer.end += length;
    this.count(length, target);
    return true;
  }

  private writeBytes(target: Target, buffer: ColumnBuffer, slot: number, bytes: Uint8Array): void {
    this.count(bytes.length, target);
    buffer.start(slot);
    buffer.reserve(bytes.length);
    buffer.values.set(bytes, buffer.end);
    buffer.end += bytes.length;
  }

  private refuse({ element, scalar }: Target, value: Value): never {
    const type = scalar!.type === "string" ? "UTF-8 text" : typeName(scalar!);
    throw misfitError(`the value ${quote(String(value))} does not fit a column of ${type}`, element, this.rowNumber);
  }
}
