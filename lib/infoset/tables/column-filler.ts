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

const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

function storageOf({ type }: ElementInfo, scalar: ScalarType | undefined): number {
  if (!scalar) return STRUCT;
  // The values of other types may be too large, or no bigints.
  if (scalar.type === "int64" && type !== "long") return OTHER;
  const storage = storages[scalar.type] ?? OTHER;
  return storage === BITS_64 && !isLittleEndian ? OTHER : storage;
}

/** Where an element's occurrences go. */
interface Target {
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
  return { element, isRecord, isCertain, parent, list, buffer, scalar, storage: storageOf(element, scalar) };
}

/** False if the target takes something else. It is small, so that V8 puts it into the loop over the events. */
function storeInteger({ storage, buffer }: Target, slot: number, value: Value): boolean {
  if (storage === BITS_8) buffer!.values[slot] = value as number;
  else if (storage === BITS_32) buffer!.view.setInt32(4 * slot, value as number, true);
  else if (storage === BITS_64) buffer!.words[slot] = value as bigint;
  else if (storage === BITS_16) buffer!.view.setInt16(2 * slot, value as number, true);
  else return false;
  return true;
}

export class ColumnFiller implements BatchFiller {
  /** By the element's id. */
  private readonly targets: (Target | undefined)[] = [];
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
    { records, fields }: Table,
    { rowBytes, firstRow }: FillSettings,
    private readonly encode: (batch: ColumnData) => void,
  ) {
    this.row = this.structOf(fields, records, false);
    for (const element of records) {
      this.targets[element.id] ??= targetOf(element, true, this.row);
    }
    const columns = this.targets.filter((target) => target?.scalar).length;
    this.batchBytes = Math.min(Math.max(columns * BYTES_PER_COLUMN, LEAST_BATCH), MOST_BATCH);
    this.earlierRows = firstRow - 1;
    this.rowBytes = Math.min(rowBytes, MOST_ROW);
  }

  private structOf(fields: readonly Field[], records: readonly ElementInfo[], isCertain: boolean): ColumnBuffer {
    const members = fields.map((field) => {
      const buffer = field.scalar
        ? new ColumnBuffer(field.scalar.type, field.isCertain)
        : this.structOf(field.fields, records, field.isCertain);
      return { field, buffer, list: field.isList ? new ColumnBuffer("list", false, [buffer]) : undefined };
    });
    const parent = new ColumnBuffer(
      "struct",
      isCertain,
      members.map(({ buffer, list }) => list ?? buffer),
    );
    for (const member of members) {
      for (const element of member.field.elements) {
        this.targets[element.id] = targetOf(element, records.includes(element), parent, member);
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
    this.row.clear();
    this.earlierRows += this.rows;
    this.rows = this.size = 0;
  }

  endInput(): void {
    this.earlierRows = -this.rows;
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
    if (target.storage === STRUCT) buffer.slot = slot;
    else if (target.storage === TEXT) {
      if (!this.writeText(target, buffer, slot, value)) this.refuse(target, value);
    } else if (!storeInteger(target, slot, value) && !this.writeOther(target, buffer, slot, value)) {
      this.refuse(target, value);
    }
  }

  /** False if the value does not fit. */
  private writeOther(target: Target, buffer: ColumnBuffer, slot: number, value: Value): boolean {
    const { view } = buffer;
    const scalar = target.scalar!;
    switch (scalar.type) {
      case "decimal":
        return writeDecimal(view, 16 * slot, String(value), scalar);
      case "date":
        return writeDate(view, 4 * slot, value as string);
      case "uint64":
        view.setBigUint64(8 * slot, value as bigint, true);
        return true;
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
