// Gathers a piece's results in its worker, and sends them on in parcels of which only so many may be on their way.
import type { TableBatch } from "../infoset/tables/table-form.js";
import { joined } from "../runtime/layers/bytes.js";
import { nilRecord } from "../streams/nil-record.js";
import { flattened, withError } from "./errors.js";
import type { Parcel, Report } from "./messages.js";

const PARCEL_BYTES = 2 ** 19;
/** What a record or a report is taken to weigh. */
const ITEM_BYTES = 256;
/** A range's results seldom take more, so its worker seldom waits. */
const MOST_UNTAKEN_BYTES = 12 * 2 ** 20;

export class Outbox {
  isCancelled = false;
  private chunks: Uint8Array[] = [];
  private records: unknown[] = [];
  private batches: TableBatch[] = [];
  private reports: Report[] = [];
  private size = 0;
  /** The size of each parcel that the main thread has not taken yet, and their sum. */
  private readonly untaken: number[] = [];
  private untakenBytes = 0;
  private readonly waiters: (() => void)[] = [];

  constructor(private readonly post: (parcel: Parcel, transfer: ArrayBuffer[]) => void) {}

  get isFull(): boolean {
    return this.untakenBytes >= MOST_UNTAKEN_BYTES && !this.isCancelled;
  }

  addBytes(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.grow(chunk.length);
  }

  addRecord(record: unknown): void {
    this.records.push(record === nilRecord ? null : record);
    this.grow(ITEM_BYTES);
  }

  addBatch(batch: TableBatch): void {
    this.batches.push(batch);
    this.grow(ITEM_BYTES + batch.bytes.length);
  }

  addReport(report: Report): void {
    this.reports.push(withError(report, flattened));
    this.grow(ITEM_BYTES + (report.event === "reject" ? report.value.bytes.length : 0));
  }

  send(): void {
    const { chunks, records, batches, reports, size } = this;
    [this.chunks, this.records, this.batches, this.reports, this.size] = [[], [], [], [], 0];
    if (this.isCancelled || size === 0) return;
    const bytes = joined(chunks);
    this.untaken.push(size);
    this.untakenBytes += size;
    const buffers = [bytes, ...batches.map((batch) => batch.bytes)].map(({ buffer }) => buffer as ArrayBuffer);
    this.post({ bytes, records, batches, reports }, buffers);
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

  private grow(bytes: number): void {
    if ((this.size += bytes) >= PARCEL_BYTES) this.send();
  }

  private wake(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
