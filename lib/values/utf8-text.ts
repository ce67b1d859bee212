/** Bytes that hold text, with room after it so that a few more can be read without a test of the bounds. */
export interface TextSource {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  stringOf(text: Utf8Text): string;
}

/**
 * Well-formed UTF-8 that is read where it lies, since making a string of it costs more than most uses of it do. Its owner
 * moves it on to the next text, so it must not be kept.
 */
export class Utf8Text {
  start = 0;
  end = 0;
  isAscii = true;

  constructor(readonly source: TextSource) {}

  /** In bytes. */
  get length(): number {
    return this.end - this.start;
  }

  toString(): string {
    return this.source.stringOf(this);
  }
}
