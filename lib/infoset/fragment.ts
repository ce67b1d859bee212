import { stageView } from "./stage.js";

const view = stageView;
const encoder = new TextEncoder();

/** The bytes that the first four words hold. */
const HEAD = 32;
let scratch = new DataView(new ArrayBuffer(256));

/** Text that is written again and again, eight bytes at a time. Well-formed UTF-8 is never the pattern of a NaN. */
export class Fragment {
  readonly length: number;
  // A field that is first given a fraction holds a double from then on, with no check of its type.
  readonly first: number = 0.5;
  readonly second: number = 0.5;
  readonly third: number = 0.5;
  readonly fourth: number = 0.5;
  readonly rest: number[] = [];

  constructor(readonly text: string) {
    const room = 3 * text.length + HEAD;
    if (scratch.byteLength < room) scratch = new DataView(new ArrayBuffer(room));
    // With spaces after the text, no word is a small integer.
    this.length = encoder.encodeInto(text, new Uint8Array(scratch.buffer, 0, room).fill(0x20)).written;
    this.first = scratch.getFloat64(0, true);
    this.second = scratch.getFloat64(8, true);
    this.third = scratch.getFloat64(16, true);
    this.fourth = scratch.getFloat64(24, true);
    for (let at = HEAD; at < this.length; at += 8) this.rest.push(scratch.getFloat64(at, true));
  }
}

function writeRest(at: number, words: readonly number[]): void {
  for (let i = 0; i < words.length; i++) view.setFloat64(at + i * 8, words[i], true);
}

/** Writes to the stage, and gives where it ended. It may overwrite 16 bytes beyond that. */
export function writeFragment(at: number, fragment: Fragment): number {
  const { length } = fragment;
  view.setFloat64(at, fragment.first, true);
  view.setFloat64(at + 8, fragment.second, true);
  if (length > 16) {
    view.setFloat64(at + 16, fragment.third, true);
    view.setFloat64(at + 24, fragment.fourth, true);
    if (length > HEAD) writeRest(at + HEAD, fragment.rest);
  }
  return at + length;
}
