import { latin1String } from "../../encodings/strings.js";
import type { Buffered } from "./buffered.js";

/** A substring may keep the whole of its parent alive, so the parent is small. */
const SIZE = 1024;

/** The longest string that is cut from the window. */
export const LONGEST_CUT = SIZE / 4;

const mapped = new Uint8Array(SIZE);
const mappedView = new DataView(mapped.buffer);

/** Four bytes at a time, since the checks on each access cost more than the look-up. */
function map(view: DataView, from: number, to: number, table: Uint16Array): void {
  const target = mappedView;
  let at = from;
  for (; at + 4 <= to; at += 4) {
    const word = view.getInt32(at, true);
    const low = table[word & 255] | (table[(word >> 8) & 255] << 8);
    target.setInt32(at - from, low | (table[(word >> 16) & 255] << 16) | (table[word >>> 24] << 24), true);
  }
  for (; at < to; at++) mapped[at - from] = table[view.getUint8(at)];
}

/** A stretch of the reader's bytes as a string. Cutting a short string from it costs far less than making one. */
export class StringWindow {
  private text = "";
  private from = 0;
  private to = 0;
  private table: Uint16Array | undefined = undefined;

  constructor(private readonly reader: Buffered) {}

  /** @param table gives each byte's character, below U+0100; by default that is its own code */
  cut(start: number, end: number, table: Uint16Array | undefined): string {
    if (end > this.to || start < this.from || table !== this.table) this.moveTo(start, table);
    return this.text.substring(start - this.from, end - this.from);
  }

  /** The reader has moved its bytes. */
  clear(): void {
    this.to = 0;
  }

  private moveTo(from: number, table: Uint16Array | undefined): void {
    const { bytes, filled } = this.reader;
    const to = Math.min(from + SIZE, filled);
    if (table) map(this.reader.view, from, to, table);
    this.text = table ? latin1String(mapped, 0, to - from) : latin1String(bytes, from, to);
    this.from = from;
    this.to = to;
    this.table = table;
  }
}
