// --rejects and --recover: what becomes of the records that are skipped.
import { closeSync, constants, fstatSync, ftruncateSync, openSync } from "node:fs";
import type { Reject } from "../index.js";
import { cannot, tell } from "./exit.js";
import { followLinks } from "./files/names.js";
import { writeAll } from "./files/output.js";

export class Rejects {
  private count = 0;
  private bytes = 0;
  private fd: number | undefined;
  /** Whether the file was opened here, rather than by whoever started the command. */
  private isOwn = false;
  /** An earlier run's rejects stay until this run has one of its own, or is done. */
  private holdsEarlier = false;

  constructor(private readonly file: string | undefined) {}

  get any(): boolean {
    return this.count > 0;
  }

  open(): void {
    const { file } = this;
    if (file === undefined || this.fd !== undefined) return;
    this.attempt(() => {
      const target = followLinks(file);
      this.isOwn = typeof target === "string";
      this.fd = typeof target === "number" ? target : openSync(file, constants.O_WRONLY | constants.O_CREAT);
      this.holdsEarlier = fstatSync(this.fd).isFile() && this.isOwn;
    });
  }

  /** Writes at once, so that nothing queues up, and a later failure loses none. */
  add({ bytes, offset, cause }: Reject, input: string | undefined): void {
    this.write(bytes);
    this.count++;
    this.bytes += bytes.length;
    tell(`rejected ${bytes.length} byte(s) at byte ${offset}`, cause.message, input);
  }

  /** @param stopped whether an error cut the run short */
  close(stopped: boolean): void {
    if (!stopped) this.write(new Uint8Array());
    if (this.isOwn) this.attempt(() => this.fd !== undefined && closeSync(this.fd));
    const place = this.file === undefined ? "" : `, written to ${this.file}`;
    if (this.any) tell("rejected", `${this.count} record(s), ${this.bytes} byte(s) in all${place}`);
  }

  private write(bytes: Uint8Array): void {
    const { fd } = this;
    if (fd === undefined) return;
    this.attempt(() => {
      if (this.holdsEarlier) ftruncateSync(fd);
      this.holdsEarlier = false;
      writeAll(fd, bytes);
    });
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw cannot("write", this.file!, error);
    }
  }
}
