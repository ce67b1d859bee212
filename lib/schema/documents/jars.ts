// Reads jars, in which schemas are published on Maven.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";

export class Jar {
  private readonly bytes: Uint8Array;
  private readonly entries = new Set<string>();

  /** Throws if the file cannot be read as a zip archive. */
  constructor(file: string) {
    this.bytes = readFileSync(file);
    // A filter that takes nothing sees every name, and has nothing inflated.
    unzipSync(this.bytes, { filter: ({ name }) => !this.entries.add(name) });
  }

  has(entry: string): boolean {
    return this.entries.has(entry);
  }

  read(entry: string): Uint8Array {
    if (!this.has(entry)) throw new Error(`the jar holds no ${entry}`);
    return unzipSync(this.bytes, { filter: ({ name }) => name === entry })[entry];
  }
}
