// The buffers of one column, in Arrow's layout. They start as zeros, so that a null costs nothing to write.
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

/** The bits that each slot takes in `values`. */
const valueBits: Record<ColumnType["type"], number> = {
  ...{ int8: 8, int16: 16, int32: 32, int64: 64, uint8: 8, uint16: 16, uint32: 32, uint64: 64 },
  ...{ float32: 32, float64: 64, decimal: 128, boolean: 1, date: 32, time: 64, timestamp: 64, localTimestamp: 64 },
  ...{ string: 0, binary: 0, struct: 0, list: 0 },
};

/** Buffers that have grown beyond this, for a large row, are not kept. */
const LARGEST_KEPT = 2 ** 25;
const LARGEST_KEPT_TEXT = 2 ** 22;

const NOTHING = new Uint8Array(0);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
export const bitAt = (bits: Uint8Array, at: number): number => (bits[at >> 3] >> (at & 7)) & 1;

const bitCounts = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll("0", "").length);

function countBits(bits: Uint8Array, length: number): number {
  const whole = length >> 3;
  let count = length % 8 === 0 ? 0 : bitCounts[bits[whole] & ((1 << (length % 8)) - 1)];
  for (let at = 0; at < whole; at++) count += bitCounts[bits[at]];
  return count;
}

function grown(bytes: Uint8Array, size: number): Uint8Array {
  const larger = new Uint8Array(size);
  larger.set(bytes);
  return larger;
}

export class ColumnBuffer {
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
  private validity: Uint8Array = NOTHING;
  private offsets: Uint8Array = NOTHING;
  private offsetView = this.view;
  private capacity = 0;
  /** The offsets that have been written. */
  private started = 0;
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

  /** For a string or binary: makes room for that many bytes after `end`. */
  reserve(length: number): void {
    if (this.end + length <= this.values.length) return;
    this.values = grown(this.values, Math.max(2 * this.values.length, this.end + length));
  }

  /** The first slots, which are valid until `clear`. */
  data(length: number, parent?: Pick<ColumnData, "nullCount" | "validity">): ColumnData {
    if (length >= this.capacity) this.grow(length);
    if (this.hasOffsets) this.start(length);
    const extent = this.hasOffsets ? this.offsetView.getInt32(4 * length, true) : length;
    const nulls = this.isCertain ? parent! : this.nullsAmong(length);
    return {
      length,
      nullCount: nulls.nullCount,
      validity: nulls.validity,
      offsets: this.offsets.subarray(0, 4 * (length + 1)),
      values: this.values.subarray(0, this.hasOffsets ? extent : Math.ceil((length * this.bits) / 8)),
      children: this.children.map((child) => child.data(extent, nulls)),
    };
  }

  private nullsAmong(length: number): Pick<ColumnData, "nullCount" | "validity"> {
    const validity = this.validity.subarray(0, Math.ceil(length / 8));
    return { nullCount: length - countBits(validity, length), validity };
  }

  /** Empties it. It keeps its buffers unless they are large. */
  clear(parentUsed = 0, dropsBuffers = false): void {
    const drops = dropsBuffers || (!this.isCertain && this.capacity * this.slotBytes > LARGEST_KEPT);
    if (drops) {
      this.offsets = this.validity = NOTHING;
      this.view = this.offsetView = viewOf(NOTHING);
      this.words = new BigInt64Array(0);
      this.capacity = 0;
    }
    if (drops || (this.hasOffsets && this.values.length > LARGEST_KEPT_TEXT)) this.values = NOTHING;
    const used = this.isCertain ? parentUsed : this.slot + 1;
    this.validity.fill(0, 0, Math.ceil(used / 8));
    this.values.fill(0, 0, Math.ceil((used * this.bits) / 8));
    this.slot = -1;
    this.end = this.started = 0;
    for (const child of this.children) child.clear(used, drops);
  }

  private grow(slot: number): void {
    const capacity = (this.capacity = Math.max(2 * this.capacity, (slot | 7) + 1));
    this.validity = grown(this.validity, capacity / 8);
    if (this.hasOffsets) this.offsetView = viewOf((this.offsets = grown(this.offsets, 4 * capacity)));
    else this.view = viewOf((this.values = grown(this.values, (capacity * this.bits) / 8)));
    if (this.bits === 64) this.words = new BigInt64Array(this.values.buffer);
    for (const child of this.children) if (child.isCertain) child.grow(capacity - 1);
  }
}
