import type { Reader } from "./reader.js";
import type { FailureCode, Site } from "./sites.js";

/** What the parser itself asks of its newest failure. Which failure to report is the affair of diagnosis/. */
export class LastFailure {
  private reader: Reader | undefined = undefined;
  private position = -1;
  private site = -1;
  private id = -1;
  /** For an assertion: the value that it tested. */
  subject: unknown = undefined;

  constructor(private readonly sites: readonly Site[]) {}

  set(reader: Reader, site: number, id: number, subject: unknown): void {
    this.reader = reader;
    this.position = reader.position;
    this.site = site;
    this.id = id;
    this.subject = subject;
  }

  isOf(site: number, id: number): boolean {
    return this.site === site && this.id === id;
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
