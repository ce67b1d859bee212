/** The longest that an ASCII character may become. Eight bytes are written for each. */
export const LONGEST_ESCAPE = 6;

const EACH_BYTE = 0x01010101;

/** How a form of the infoset writes the characters of a string: the rule itself, and a table of it for the usual ones. */
export class Escapes {
  /**
   * By byte of UTF-8: how many bytes stand for it. It is 0 for the first bytes of U+0080 to U+00BF and of U+E000 to
   * U+FFFF, which `escape` must see. A lone surrogate is encoded as one of the latter.
   */
  readonly lengths = new Uint8Array(256).fill(1);
  /** By byte of UTF-8: the bytes that stand for it, as a little-endian double. */
  readonly words = new Float64Array(256);
  /** The printable ASCII characters that are escaped, each in all four bytes of a word. */
  private readonly marks: Int32Array;

  /** @param escape changes at most three of printable ASCII, nothing from U+00A0 to U+D7FF, and no surrogate pair */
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
    const marks = [...this.lengths.keys()].filter((byte) => byte >= 0x20 && byte < 0x7f && this.lengths[byte] > 1);
    this.marks = Int32Array.from({ length: 3 }, (_, index) => (marks[index] ?? 0) * EACH_BYTE);
  }

  /** A count of the leading bytes that are printable ASCII and stand for themselves. It tests four at a time. */
  plainLength(view: DataView, count: number): number {
    const [first, second, third] = this.marks;
    let at = 0;
    for (; at + 4 <= count; at += 4) {
      const word = view.getInt32(at, true);
      // A byte's top bit ends up set if it is from 0x7F up, or below 0x20, or a mark, which the XOR makes zero.
      const unprintable = word | (word + EACH_BYTE) | (word - 0x20 * EACH_BYTE);
      const marked = ((word ^ first) - EACH_BYTE) | ((word ^ second) - EACH_BYTE) | ((word ^ third) - EACH_BYTE);
      if (((unprintable | marked) & 0x80808080) !== 0) break;
    }
    return at;
  }
}
