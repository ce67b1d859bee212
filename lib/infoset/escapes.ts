/** The longest that an ASCII character may become. Eight bytes are written for each. */
export const LONGEST_ESCAPE = 6;

/** How a form of the infoset writes the characters of a string: the rule itself, and a table of it for the usual ones. */
export class Escapes {
  /**
   * By byte of UTF-8: how many bytes stand for it. It is 0 for the first bytes of U+0080 to U+00BF and of U+E000 to
   * U+FFFF, which `escape` must see. A lone surrogate is encoded as one of the latter.
   */
  readonly lengths = new Uint8Array(256).fill(1);
  /** By byte of UTF-8: the bytes that stand for it, as a little-endian double. */
  readonly words = new Float64Array(256);

  /** @param escape changes no character from U+00A0 to U+D7FF, and no surrogate pair */
  constructor(readonly escape: (text: string) => string) {
    const encoder = new TextEncoder();
    const word = new Uint8Array(8);
    const view = new DataView(word.buffer);
    for (let byte = 0; byte < 256; byte++) {
      word.fill(0)[0] = byte;
      if (byte < 0x80) this.lengths[byte] = encoder.encodeInto(escape(String.fromCharCode(byte)), word).written;
      this.words[byte] = view.getFloat64(0, true);
    }
    for (const first of [0xc2, 0xee, 0xef]) this.lengths[first] = 0;
  }
}
