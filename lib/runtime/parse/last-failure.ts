import type { Reader } from "./reader.js";
import type { FailureCode, Site } from "./sites.js";

/** What the parser itself asks of its newest failure. Which failure to report is the affair of diagnosis/. */
export class LastFailure {
  private reader: Reader | undefined = undefined;
  private position = -1;
  private site = -1;

  constructor(private readonly sites: readonly Site[]) {}

  set(reader: Reader, site: number): void {
    this.reader = reader;
    this.position = reader.position;
    this.site = site;
  }

  /** Whether it came before anything after this position had been passed. */
  isAt(reader: Reader, position: number): boolean {
    return this.reader === reader && this.position === position;
  }

  /** Whether it was of content that had been found, but did not convert. */
  isOfValue(): boolean {
    return this.code === "INVALID_VALUE";
  }

  /** Undefined before the first failure. */
  get code(): FailureCode | undefined {
    return this.sites[this.site]?.[0];
  }
}
