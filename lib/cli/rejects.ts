// --rejects and --recover: what becomes of the records that are skipped.
import type { Reject } from "../index.js";
import { tell } from "./exit.js";
import type { RunningFile } from "./files/running-file.js";
import type { Problems } from "./problems.js";

export class Rejects {
  private count = 0;
  private bytes = 0;

  constructor(
    private readonly file: RunningFile | undefined,
    private readonly problems: Problems,
  ) {}

  get any(): boolean {
    return this.count > 0;
  }

  add(reject: Reject, input: string | undefined): void {
    this.file?.write(reject.bytes);
    this.count++;
    this.bytes += reject.bytes.length;
    this.problems.addReject(reject, input);
  }

  tellTotal(): void {
    const place = this.file === undefined ? "" : `, written to ${this.file.name}`;
    if (this.any) tell("rejected", `${this.count} record(s), ${this.bytes} byte(s) in all${place}`);
  }
}
