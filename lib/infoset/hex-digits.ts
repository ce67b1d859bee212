// xs:hexBinary as upper-case ASCII digits, on the stage.
import { fillQuadCodes, pairCodes, quadCodes } from "../values/hex.js";
import { stageView } from "./stage.js";

const view = stageView;
const pairs = pairCodes;
const quads = quadCodes;

/** The most bytes that `writeHex` takes. */
export const HEX_BLOCK = 2 ** 13;
/** From this many bytes on, it pays to copy them to the block and look them up two at a time. */
const LONG = 256;

const block = new Uint8Array(HEX_BLOCK);
const blockView = new DataView(block.buffer);

function writeBlock(start: number, count: number): void {
  for (let from = 0, at = start; from < count; from = (from + 8) | 0, at = (at + 16) | 0) {
    const first = blockView.getInt32(from, true);
    const second = blockView.getInt32((from + 4) | 0, true);
    view.setInt32(at, quads[first & 0xffff], true);
    view.setInt32((at + 4) | 0, quads[first >>> 16], true);
    view.setInt32((at + 8) | 0, quads[second & 0xffff], true);
    view.setInt32((at + 12) | 0, quads[second >>> 16], true);
  }
}

/** Gives where it ended. It may overwrite 14 bytes beyond that. */
export function writeHex(start: number, bytes: Uint8Array): number {
  const { length } = bytes;
  if (length < LONG) for (let i = 0; i < length; i++) view.setUint16(start + 2 * i, pairs[bytes[i]], true);
  else {
    fillQuadCodes();
    block.set(bytes);
    writeBlock(start, length);
  }
  return start + 2 * length;
}
