// The buffers of one column, in Arrow's layout. They start as zeros, so that a null costs nothing to write.
import { utf8 } from "../../encodings/utf8.js";
import type { DirectColumn } from "../../runtime/parse/columns.js";
import { clearBitsFrom, countBits, dropBits, firstBits } from "./bits.js";
import type { ColumnType } from "./column-types.js";

/** The part of a column that is in one batch. Numbers are little-endian. */
export interface ColumnData {
  readonly length: number;
  readonly nullCount: number;
  /** A bit for each slot, from the lowest: 1 where there is a value. The members of a null struct are null. */
  readonly validity: Uint8Array;
  /** For a string, binary or list: `length + 1` offsets of 32 bits, into `values` or the slots of its child. */
  readonly offsets: Uint8Array;
  readonly values: Uint8Array;
  readonly children: readonly ColumnData[];
}

export interface Misfit {
  readonly slot: number;
  readonly row: number;
  readonly value: unknown;
}

/** The bits that each slot takes in `values`. */
const valueBits: Record<ColumnType["type"], number> = {
  ...{ int8: 8, int16: 16, int32: 32, int64: 64, uint8: 8, uint16: 16, uint32: 32, uint64: 64 },
  ...{ float32: 32, float64: 64, decimal: 128, boolean: 1, date: 32, time: 64, timestamp: 64, localTimestamp: 64 },
  ...{ string: 0, binary: 0, struct: 0, list: 0 },
};

/** Buffers that have grown beyond this, for a large row, are not kept. */
const LARGEST_KEPT = 2 ** 25;
const LARGEST_KEPT_TEXT = 2 ** 22;

/** Longer strings are encoded sooner by the platform. */
const SHORT_STRING = 32;

const OFFSETS_AHEAD = 4;

const NOTHING = new Uint8Array(0);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function grown(bytes: Uint8Array, size: number): Uint8Array {
  const larger = new Uint8Array(size);
  larger.set(bytes);
  return larger;
}

export class ColumnBuffer implements DirectColumn {
  /** The latest slot that was opened. */
  slot = -1;
  /** For a string or binary, the bytes that are in `values`; for a list, its items. */
  end = 0;
  values: Uint8Array = NOTHING;
  view = viewOf(NOTHING);
  /** `values` again, in the platform's byte order. V8 stores a bigint here much sooner than through a DataView. */
  words: BigInt64Array = new BigInt64Array(0);
  /** What a slot takes, null or not, with the members of a struct but without the items of a list. */
  readonly slotBytes: number;
  /** The struct or list that it is in. */
  private parent: ColumnBuffer = this;
  /** The first value that did not fit, while its row is not yet final. */
  misfit: Misfit | undefined = undefined;
  private validity: Uint8Array = NOTHING;
  private offsets: Uint8Array = NOTHING;
  private offsetView = this.view;
  private capacity = 0;
  /** The offsets that have been written. */
  private started = 0;
  private hasGaps = false;
  private readonly bits: number;
  private readonly hasOffsets: boolean;

  /** @param isCertain it is null just where its struct is, which then keeps its validity and makes room in it */
  constructor(
    type: ColumnType["type"],
    private readonly isCertain: boolean,
    private readonly children: readonly ColumnBuffer[] = [],
  ) {
    this.bits = valueBits[type];
    this.hasOffsets = this.bits === 0 && type !== "struct";
    const own = Math.ceil((this.bits + 1) / 8) + (this.hasOffsets ? 4 : 0);
    this.slotBytes = type === "struct" ? children.reduce((sum, child) => sum + child.slotBytes, own) : own;
    for (const child of children) child.parent = this;
  }

  /** Takes the slot of its struct, or that of its list's next item. */
  begin(): void {
    const { parent } = this;
    const slot = parent.hasOffsets === true ? parent.end : parent.slot;
    if (this.slot >= slot) this.truncate(slot);
    if (this.isCertain === true) this.slot = slot;
    else this.open(slot);
  }

  /** Makes room for a value in a slot, and marks it as not null. Those that are passed over stay null. */
  open(slot: number): void {
    if (slot >= this.capacity) this.grow(slot);
    this.validity[slot >> 3] |= 1 << (slot & 7);
    this.slot = slot;
  }

  /** Lets the contents of a slot start at `end`. */
  start(slot: number): void {
    const { offsetView, end } = this;
    let at = this.started;
    for (; at <= slot; at++) offsetView.setInt32(4 * at, end, true);
    this.started = at;
  }

  addString(slot: number, text: string): boolean {
    const { length } = text;
    const start = this.roomFor(slot, 3 * length);
    const { values } = this;
    let allBits = length > SHORT_STRING ? 0x80 : 0;
    if (allBits === 0) for (let at = 0; at < length; at++) allBits |= values[start + at] = text.charCodeAt(at);
    const added = allBits < 0x80 ? length : utf8.encodeInto(text, values, start, true);
    if (added >= 0) this.endAt(slot, start + added);
    return added >= 0;
  }

  /** It takes four bytes at a time, and does not branch on where the padding starts. */
  addAscii(slot: number, source: DataView, from: number, length: number, pad: number): boolean {
    const start = this.roomFor(slot, length + 3);
    const { view } = this;
    const pads = Math.imul(pad, 0x01010101);
    let allBits = 0;
    let kept = 0;
    for (let at = 0; at < length; at += 4) {
      const mask = length - at >= 4 ? -1 : (1 << (8 * (length - at))) - 1;
      const word = source.getInt32(from + at, true) & mask;
      view.setInt32(start + at, word, true);
      allBits |= word;
      const unpadded = 4 - (Math.clz32((word ^ pads) & mask) >> 3);
      kept ^= (kept ^ (at + unpadded)) & (-unpadded >> 31);
    }
    if ((allBits & 0x80808080) !== 0) return false;
    this.endAt(slot, start + kept);
    return true;
  }

  addBytes(slot: number, bytes: Uint8Array): void {
    const start = this.roomFor(slot, bytes.length);
    this.values.set(bytes, start);
    this.endAt(slot, start + bytes.length);
  }

  /** The bytes that the first slots take beyond `slotBytes` each: those of strings, binaries and items. */
  extraBytes(length: number): number {
    const extent = this.extentOf(length);
    let bytes = this.hasOffsets ? extent * (this.children[0]?.slotBytes ?? 1) : 0;
    for (const child of this.children) bytes += child.extraBytes(extent);
    return bytes;
  }

  /** The first slots, which are valid until the next change. */
  data(length: number, parent?: Pick<ColumnData, "nullCount" | "validity">): ColumnData {
    if (length >= this.capacity) this.grow(length);
    if (this.hasOffsets) this.start(length);
    const extent = this.extentOf(length);
    const nulls = this.isCertain ? parent! : this.nullsAmong(length);
    return {
      length,
      nullCount: nulls.nullCount,
      validity: nulls.validity,
      offsets: this.offsets.subarray(0, 4 * (length + 1)),
      values: firstBits(this.values, this.hasOffsets ? 8 * extent : length * this.bits),
      children: this.children.map((child) => child.data(extent, nulls)),
    };
  }

  truncate(length: number, parentUsed = this.slot + 1): void {
    const used = this.isCertain ? parentUsed : this.slot + 1;
    const extent = this.extentOf(length);
    if (this.hasOffsets) this.end = extent;
    clearBitsFrom(this.validity, length, used);
    clearBitsFrom(this.values, length * this.bits, used * this.bits);
    this.started = Math.min(this.started, length);
    this.slot = Math.min(this.slot, length - 1);
    if (this.misfit && this.misfit.slot >= length) this.misfit = undefined;
    for (const child of this.children) child.truncate(extent, used);
  }

  /** Takes off the first slots, and moves any others down. */
  drop(length: number, parentUsed = 0): void {
    const used = this.isCertain ? parentUsed : this.slot + 1;
    const extent = this.extentOf(length);
    dropBits(this.validity, length, used);
    if (this.hasOffsets) this.dropContents(length, extent);
    else dropBits(this.values, length * this.bits, used * this.bits);
    this.slot = Math.max(this.slot - length, -1);
    this.misfit &&= { ...this.misfit, slot: this.misfit.slot - length };
    for (const child of this.children) child.drop(extent, used);
    if (!this.isCertain && this.slot < 0 && this.capacity * this.slotBytes > LARGEST_KEPT) this.free();
  }

  /** How much of `values`, or how many slots of its children, the first slots take. */
  private extentOf(length: number): number {
    if (!this.hasOffsets) return length;
    return length < this.started ? this.offsetView.getInt32(4 * length, true) : this.end;
  }

  private nullsAmong(length: number): Pick<ColumnData, "nullCount" | "validity"> {
    const validity = firstBits(this.validity, length);
    return { nullCount: length - countBits(validity), validity };
  }

  private dropContents(length: number, extent: number): void {
    const { offsetView, values, end } = this;
    this.started = Math.max(this.started - length, 0);
    for (let at = 0; at < this.started; at++)
      offsetView.setInt32(4 * at, offsetView.getInt32(4 * (at + length), true) - extent, true);
    if (values.length > LARGEST_KEPT_TEXT) this.setValues(values.slice(extent, end));
    else values.copyWithin(0, extent, end);
    this.end -= extent;
  }

  private free(): void {
    this.setValues(NOTHING);
    this.offsets = this.validity = NOTHING;
    this.offsetView = this.view;
    this.capacity = this.started = 0;
    for (const child of this.children) child.free();
  }

  /** For a string or binary. Gives where its bytes are to start. */
  private roomFor(slot: number, length: number): number {
    const { end } = this;
    if (slot >= this.started) {
      this.hasGaps ||= slot > this.started;
      this.start(slot);
    }
    if (end + length > this.values.length) this.setValues(grown(this.values, 2 * (end + length)));
    return end;
  }

  /** In a column with nulls the next few slots start there too, so that the next value seldom has to loop over them. */
  private endAt(slot: number, end: number): void {
    const { offsetView } = this;
    const at = 4 * slot;
    offsetView.setInt32(at + 4, end, true);
    this.started = slot + 2;
    this.end = end;
    if (this.hasGaps === false) return;
    offsetView.setInt32(at + 8, end, true);
    offsetView.setInt32(at + 12, end, true);
    offsetView.setInt32(at + 16, end, true);
    this.started = slot + 1 + OFFSETS_AHEAD;
  }

  private setValues(values: Uint8Array): void {
    this.values = values;
    this.view = viewOf(values);
    if (this.bits === 64) this.words = new BigInt64Array(values.buffer);
  }

  private grow(slot: number): void {
    const capacity = (this.capacity = Math.max(2 * this.capacity, (slot | 7) + 1));
    this.validity = grown(this.validity, capacity / 8);
    if (this.hasOffsets) this.offsetView = viewOf((this.offsets = grown(this.offsets, 4 * (capacity + OFFSETS_AHEAD))));
    else this.setValues(grown(this.values, (capacity * this.bits) / 8));
    for (const child of this.children) if (child.isCertain) child.grow(capacity - 1);
  }
}
