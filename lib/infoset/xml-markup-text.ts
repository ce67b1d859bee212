// Long text that is thick with references, as where an infoset holds HTML or XML. It is copied through a block, since V8
// makes quicker code for a buffer that is a constant, by more than the copying costs.
import type { Utf8Text } from "../values/utf8-text.js";
import type { ByteWindow } from "./byte-window.js";

const BLOCK_BYTES = 2 ** 14;
/** A zero byte follows the text, and a few more can be read after that. */
const block = new Uint8Array(BLOCK_BYTES + 8);
const view = new DataView(block.buffer);
/** How many bytes of the block have been read. */
let taken = 0;

/** Resolves the references at the start of the block, where they lie. Gives the count of characters. */
function resolveBlock(input: ByteWindow): number {
  let from = 0;
  let count = 0;
  for (;;) {
    let word = view.getInt32(from, true);
    if ((word & 0xff) !== 0x26) {
      // The lowest mark is that of the first "&", control character or byte beyond ASCII.
      let marks = (word | (word - 0x20202020) | ((word ^ 0x26262626) - 0x01010101)) & 0x80808080;
      if ((marks & 0x80) !== 0) {
        if ((word & 0xff) !== 0x0a) break;
        input.line++;
        marks = 0x8000;
      }
      view.setInt32(count, word, true);
      const length = marks === 0 ? 4 : (31 - Math.clz32(marks & (0 - marks))) >> 3;
      count = (count + length) | 0;
      from = (from + length) | 0;
      word = view.getInt32(from, true);
      if ((word & 0xff) !== 0x26) continue;
    }
    if (word === 0x3b746c26 /* &lt; */) block[count] = 0x3c;
    else if (word === 0x3b746726 /* &gt; */) block[count] = 0x3e;
    else if (word === 0x706d6126 /* &amp */ && block[from + 4] === 0x3b) {
      block[count] = 0x26;
      from = (from + 1) | 0;
    } else break;
    count = (count + 1) | 0;
    from = (from + 4) | 0;
  }
  taken = from;
  return count;
}

/**
 * A start on the work of `readInPlace`. It takes ASCII, line feeds, and the references to "<", ">" and "&".
 * @param end a place before which there is no "<" or "]"
 */
export function readMarkupText(input: ByteWindow, text: Utf8Text, end: number): void {
  const { bytes } = input;
  for (let isOpen = true; isOpen;) {
    const size = Math.min(end - input.at, BLOCK_BYTES);
    block.set(bytes.subarray(input.at, input.at + size));
    block[size] = 0;
    const count = resolveBlock(input);
    bytes.set(block.subarray(0, count), text.end);
    text.end += count;
    input.at += taken;
    // The end of a block may cut a reference.
    isOpen = size === BLOCK_BYTES && taken > size - "&amp;".length;
  }
}
