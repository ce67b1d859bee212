/** Bytes that hold text, with room after it so that a few more can be read without a test of the bounds. */
export interface AsciiSource {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The string of some ASCII bytes. */
  cut(start: number, end: number): string;
}

/**
 * ASCII text that is read where it lies, since making a string of it costs more than most uses of it do. Its owner moves
 * it on to the next text, so it must not be kept.
 */
export class AsciiText {
  start = 0;
  end = 0;

  constructor(readonly source: AsciiSource) {}

  get length(): number {
    return this.end - this.start;
  }

  toString(): string {
    return this.source.cut(this.start, this.end);
  }
}
