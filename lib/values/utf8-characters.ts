// Single characters of UTF-8, for scanners that work on bytes.

/** The code point of the sequence of two to four bytes at a place, or -1 if it is malformed. Surrogates count. */
export function codePointAt(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  const second = bytes[at + 1] ^ 0x80;
  if (first < 0xc2 || second > 0x3f) return -1;
  if (first < 0xe0) return ((first & 0x1f) << 6) | second;
  const third = bytes[at + 2] ^ 0x80;
  if (third > 0x3f) return -1;
  const code = ((first & 0x0f) << 12) | (second << 6) | third;
  if (first < 0xf0) return code < 0x800 ? -1 : code;
  const fourth = bytes[at + 3] ^ 0x80;
  const astral = (code << 6) | fourth;
  return first > 0xf4 || fourth > 0x3f || astral < 0x10000 || astral > 0x10ffff ? -1 : astral;
}

/** The bytes of a code point beyond ASCII. */
export const widthOf = (code: number): number => (code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
