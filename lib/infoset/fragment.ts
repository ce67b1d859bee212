import { utf8 } from "../encodings/utf8.js";

/** The bytes that `writeFragment` may overwrite beyond the end of the text. */
export const FRAGMENT_OVERRUN = 16;

let scratch = new DataView(new ArrayBuffer(256));

/** Text that is written again and again. */
export class Fragment {
  readonly length: number;
  /** Well-formed UTF-8 is never the pattern of a NaN, so these doubles keep every bit. */
  readonly words: number[] = [];

  constructor(text: string) {
    const room = text.length * utf8.maxUnits + FRAGMENT_OVERRUN;
    if (scratch.byteLength < room) scratch = new DataView(new ArrayBuffer(room));
    // With spaces after the text no word is a small integer, so V8 holds every fragment's words in the same way.
    const bytes = new Uint8Array(scratch.buffer, 0, room).fill(0x20);
    this.length = utf8.encodeInto(text, bytes, 0, false);
    for (let at = 0; at < Math.max(this.length, FRAGMENT_OVERRUN); at += 8)
      this.words.push(scratch.getFloat64(at, true));
  }
}

/** Gives where it ended. */
export function writeFragment(view: DataView, at: number, { words, length }: Fragment): number {
  view.setFloat64(at, words[0], true);
  view.setFloat64(at + 8, words[1], true);
  if (length > 16) for (let i = 2; i < words.length; i++) view.setFloat64(at + i * 8, words[i], true);
  return at + length;
}
