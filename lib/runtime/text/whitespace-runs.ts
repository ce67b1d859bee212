import type { Charset } from "../../encodings/index.js";

/** A shorter run costs less to read again than to remember. */
const SHORTEST = 32;
/** One delimiter can have several runs. */
const MOST = 4;

interface Run {
  readonly units: Uint8Array;
  readonly charset: Charset;
  readonly from: number;
  to: number;
}

/**
 * The latest long runs of whitespace. A delimiter with %WSP*; is tried at each character of a run, and again with each
 * chunk, which would take quadratic time without them. The owner clears them when its units move or change.
 */
export class WhitespaceRuns {
  private readonly runs: Run[] = [];

  clear(): void {
    if (this.runs.length > 0) this.runs.length = 0;
  }

  /** How far whitespace is known to go on from `at`. Characters are a multiple of `width` units long. */
  skip(units: Uint8Array, charset: Charset, at: number, end: number, width: number): number {
    if (this.runs.length === 0) return at;
    const run = this.find(units, charset, at, width);
    return run !== undefined && run.to <= end ? run.to : at;
  }

  note(units: Uint8Array, charset: Charset, from: number, to: number, width: number): void {
    if (to - from < SHORTEST) return;
    const run = this.find(units, charset, from, width);
    if (run !== undefined) run.to = to;
    else if (this.runs.push({ units, charset, from, to }) > MOST) this.runs.shift();
  }

  private find(units: Uint8Array, charset: Charset, at: number, width: number): Run | undefined {
    return this.runs.find(
      (run) =>
        run.units === units &&
        run.charset === charset &&
        run.from <= at &&
        at < run.to &&
        (at - run.from) % width === 0,
    );
  }
}
