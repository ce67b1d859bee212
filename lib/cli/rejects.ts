// --rejects and --recover: what becomes of the records that are skipped.
import { openSync, writeFileSync } from "node:fs";
import type { Reject } from "../index.js";
import { tell } from "./exit.js";

export class Rejects {
  private count = 0;
  private bytes = 0;
  /** It stays open until the command ends. */
  private fd: number | undefined;

  constructor(private readonly file: string | undefined) {}

  get any(): boolean {
    return this.count > 0;
  }

  open(): void {
    if (this.file !== undefined) this.fd = openSync(this.file, "w");
  }

  /** Writes at once, so that nothing queues up, and a later failure loses none. */
  add({ bytes, offset, cause }: Reject): void {
    if (this.fd !== undefined) writeFileSync(this.fd, bytes);
    this.count++;
    this.bytes += bytes.length;
    tell(`rejected ${bytes.length} byte(s) at byte ${offset}`, cause.message);
  }

  summarize(): void {
    const place = this.file === undefined ? "" : `, written to ${this.file}`;
    if (this.any) tell("rejected", `${this.count} record(s), ${this.bytes} byte(s) in all${place}`);
  }
}
