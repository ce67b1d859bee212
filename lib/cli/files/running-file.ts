// A file that is written as things happen, so that nothing queues up, and a later failure loses none of it.
import { closeSync, constants, fstatSync, ftruncateSync, openSync } from "node:fs";
import { cannot } from "../exit.js";
import { describeFile, followLinks, type FileName } from "./names.js";
import { writeAll } from "./output.js";

export class RunningFile {
  private fd: number | undefined = undefined;
  /** Whether the file was opened here, rather than by whoever started the command. */
  private isOwn = false;
  /** What an earlier run wrote stays until this run writes something, or is done. */
  private holdsEarlier = false;

  constructor(readonly file: FileName) {}

  get name(): string {
    return describeFile(this.file);
  }

  open(): void {
    if (this.fd !== undefined) return;
    this.attempt(() => {
      const target = followLinks(this.file);
      this.isOwn = typeof target === "string";
      this.fd = typeof target === "number" ? target : openSync(this.name, constants.O_WRONLY | constants.O_CREAT);
      this.holdsEarlier = fstatSync(this.fd).isFile() && this.isOwn;
    });
  }

  write(bytes: Uint8Array): void {
    const { fd } = this;
    if (fd === undefined) return;
    this.attempt(() => {
      if (this.holdsEarlier) ftruncateSync(fd);
      this.holdsEarlier = false;
      writeAll(fd, bytes);
    });
  }

  /** @param stopped whether an error cut the run short */
  close(stopped: boolean): void {
    if (!stopped) this.write(new Uint8Array());
    if (this.isOwn) this.attempt(() => this.fd !== undefined && closeSync(this.fd));
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw cannot("write", this.name, error);
    }
  }
}
