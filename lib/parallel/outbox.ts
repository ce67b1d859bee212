// Gathers a piece's results in its worker, and sends them on in parcels of which only so many may be on their way.
import type { TableBatch } from "../infoset/tables/table-form.js";
import { nilRecord } from "../streams/nil-record.js";
import { flattened, withError } from "./errors.js";
import type { Parcel, Report } from "./messages.js";
import { borrow, giveBack, LEAST_SLAB } from "./slabs.js";

/** It leaves room in a slab for the chunk that takes a parcel past it. */
const PARCEL_BYTES = LEAST_SLAB - 2 ** 18;
/** What a record or a report is taken to weigh. */
const ITEM_BYTES = 256;
/** A range's results seldom take more, so its worker seldom waits. */
const MOST_UNTAKEN_BYTES = 24 * 2 ** 20;

const NO_BYTES = Buffer.alloc(0);

export class Outbox {
  isCancelled = false;
  /** It is paused while the outbox is full. */
  source: { pause(): unknown; resume(): unknown } | undefined = undefined;
  /** Resolves when it is first full. */
  readonly filled: Promise<void>;
  private noteFull!: () => void;
  /** Holds the next parcel's text, or its batches, up to `used`. */
  private slab: Buffer = NO_BYTES;
  private used = 0;
  private records: unknown[] = [];
  private batches: TableBatch[] = [];
  private reports: Report[] = [];
  private size = 0;
  /** The parcels that have not been posted. */
  private readonly packed: Parcel[] = [];
  /** The size of each parcel that the main thread has not taken yet, and their sum. */
  private readonly untaken: number[] = [];
  private untakenBytes = 0;
  private readonly waiters: (() => void)[] = [];

  /** @param gathers whether parcels wait until it is full or closed. To wake the main thread for each costs time. */
  constructor(
    private readonly post: (parcels: readonly Parcel[]) => void,
    private readonly gathers: boolean,
  ) {
    this.filled = new Promise((resolve) => (this.noteFull = resolve));
  }

  get isFull(): boolean {
    return this.untakenBytes >= MOST_UNTAKEN_BYTES && !this.isCancelled;
  }

  addText(chunk: Uint8Array): void {
    this.copy(chunk);
    this.grow(chunk.length);
  }

  addRecord(record: unknown): void {
    this.records.push(record === nilRecord ? null : record);
    this.grow(ITEM_BYTES);
  }

  addBatch(batch: TableBatch): void {
    const bytes = this.copy(batch.bytes);
    this.batches.push({ ...batch, bytes });
    this.grow(ITEM_BYTES + bytes.length);
  }

  addReport(report: Report): void {
    this.reports.push(withError(report, flattened));
    this.grow(ITEM_BYTES + (report.event === "reject" ? report.value.bytes.length : 0));
  }

  /** Gives the last parcels. */
  close(): Parcel[] {
    this.pack();
    return this.packed;
  }

  /** Resolves once it is not full. */
  async room(): Promise<void> {
    while (this.isFull) await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  noteTaken(): void {
    this.untakenBytes -= this.untaken.shift()!;
    this.wake();
  }

  cancel(): void {
    this.isCancelled = true;
    this.wake();
  }

  private pack(): void {
    const { slab, used, records, batches, reports, size } = this;
    [this.slab, this.used, this.records, this.batches, this.reports, this.size] = [NO_BYTES, 0, [], [], [], 0];
    if (this.isCancelled || size === 0) return giveBack(slab);
    this.untaken.push(size);
    this.untakenBytes += size;
    this.packed.push({ bytes: slab.subarray(0, batches.length > 0 ? 0 : used), records, batches, reports, size });
  }

  private send(): void {
    this.pack();
    if (this.gathers && !this.isFull) return;
    this.post(this.packed.splice(0));
    if (!this.isFull) return;
    this.noteFull();
    this.source?.pause();
  }

  private copy(bytes: Uint8Array): Uint8Array {
    if (this.used + bytes.length > this.slab.length) {
      if (this.used > 0) this.send();
      this.slab = borrow(bytes.length);
    }
    const copy = this.slab.subarray(this.used, (this.used += bytes.length));
    // `set` would copy to shared memory a byte at a time.
    return copy.fill(bytes);
  }

  private grow(bytes: number): void {
    if ((this.size += bytes) >= PARCEL_BYTES) this.send();
  }

  private wake(): void {
    if (this.isFull) return;
    this.source?.resume();
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
