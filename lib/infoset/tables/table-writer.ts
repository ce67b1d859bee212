// Writes records as a table: it loads the form, has batches filled, and puts them into the form's file.
import type { Warning } from "../../diagnostics/errors.js";
import type { ElementInfo } from "../../runtime/elements.js";
import type { DirectColumns } from "../../runtime/parse/columns.js";
import type { Value } from "../../values/types.js";
import type { InfosetWriter } from "../writers.js";
import type { BatchFiller, FillSettings, TableBatch, TableFile, TableForm } from "./table-form.js";

/** For a parser that has a part of the records, and whose batches go into a file elsewhere. */
export interface BatchRoute {
  /** Takes each batch. The writer then has no output of its own. */
  readonly takeBatch?: (batch: TableBatch) => void;
  /** The number of its first row among those of its input, from 1. */
  readonly firstRow?: number;
}

const NOTHING = new Uint8Array(0);

export class TableWriter implements InfosetWriter {
  length = 0;
  private loading: Promise<void> | undefined = undefined;
  private form!: TableForm;
  private filler!: BatchFiller;
  private file: TableFile | undefined = undefined;
  /** What there is to take, last first. */
  private pieces: Uint8Array[] = [];
  private isOpen = false;

  constructor(
    private readonly openForm: () => Promise<TableForm>,
    private readonly settings: FillSettings,
    private takeBatch: BatchRoute["takeBatch"],
  ) {}

  load(): Promise<void> {
    return (this.loading ??= this.openForm().then((form) => {
      this.form = form;
      this.file = this.takeBatch ? undefined : form.createFile();
      this.filler = form.createFiller(this.settings, (batch) => this.route(batch));
      this.queue(this.file?.head());
      this.isOpen = true;
    }));
  }

  /** Once it is loaded, and if a parser may write rows itself. */
  get columns(): DirectColumns | undefined {
    return this.filler.direct;
  }

  /** Takes events from `from`, and gives the slot at which it stopped: `to`, or one that it leaves to the methods below. */
  deliver(slots: readonly unknown[], from: number, to: number): number {
    return this.filler.deliver?.(slots, from, to) ?? from;
  }

  start(element: ElementInfo): void {
    this.filler.start(element);
  }

  end(element: ElementInfo): void {
    this.filler.end(element);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    this.filler.leaf(element, value);
  }

  emptyArray(element: ElementInfo): void {
    this.filler.emptyArray(element);
  }

  take(): Uint8Array {
    if (this.isOpen) this.filler.pause?.();
    const piece = this.pieces.pop() ?? NOTHING;
    this.length -= piece.length;
    return piece;
  }

  endInput(): Warning | void {
    return this.filler.endInput(1);
  }

  finish(isWhole: boolean): Warning | void {
    if (!this.isOpen) return undefined;
    this.isOpen = false;
    const warning = this.filler.finish();
    this.queue(isWhole ? this.file?.tail() : this.file?.spoil());
    return warning;
  }

  /** For one that has a route and has finished without an error. Its buffers then serve for another part. */
  reopen({ takeBatch, firstRow }: Required<BatchRoute>): void {
    this.takeBatch = takeBatch;
    this.filler.endInput(firstRow);
    this.isOpen = true;
  }

  recycle(piece: Uint8Array): void {
    this.form.recycle?.(piece);
  }

  private route(batch: TableBatch): void {
    if (!this.takeBatch) return this.queue(this.file!.add(batch));
    this.takeBatch(batch);
    this.recycle(batch.bytes);
  }

  private queue(pieces: readonly Uint8Array[] = []): void {
    this.pieces = [...pieces.toReversed(), ...this.pieces];
    for (const { length } of pieces) this.length += length;
  }
}
