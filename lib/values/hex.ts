// xs:hexBinary to and from its digits.
import type { Utf8Text } from "./utf8-text.js";

/** By byte. */
export const hexPairs = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
/** The same as two character codes, the first in the low byte. */
export const pairCodes = Uint16Array.from(hexPairs, (pair) => pair.charCodeAt(0) | (pair.charCodeAt(1) << 8));

/** The inverse of `pairCodes`, for digits of either case. It has -1 for any other two characters. */
const bytesByPair = new Int16Array(2 ** 16).fill(-1);
const digitCodes = Array.from("0123456789ABCDEFabcdef", (digit) => [digit.charCodeAt(0), parseInt(digit, 16)]);
for (const [first, high] of digitCodes) {
  for (const [second, low] of digitCodes) bytesByPair[first | (second << 8)] = (high << 4) | low;
}

/** Up to this many bytes, a loop over a string is quicker than a call to the platform. */
const SHORT = 32;
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const block = new Uint8Array(2 ** 14);
const blockView = new DataView(block.buffer);

/** From this many bytes on, it pays to look them up two at a time. */
const LONG = 512;
/** The four character codes of each two bytes, once `fillQuadCodes` has been called. */
export const quadCodes = new Int32Array(2 ** 16);

export function fillQuadCodes(): void {
  if (quadCodes[0] !== 0) return;
  for (let two = 0; two < quadCodes.length; two++) quadCodes[two] = pairCodes[two & 0xff] | (pairCodes[two >> 8] << 16);
}

/** Writes all but the last few bytes, and gives how many. */
function writeQuads(bytes: Uint8Array, target: DataView): number {
  fillQuadCodes();
  const codes = quadCodes;
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length - (bytes.length % 4);
  for (let i = 0; i < count; i += 4) {
    const four = source.getInt32(i, true);
    target.setInt32(2 * i, codes[four & 0xffff], true);
    target.setInt32(2 * i + 4, codes[four >>> 16], true);
  }
  return count;
}

export function hexFromBytes(bytes: Uint8Array): string {
  if (bytes.length > SHORT) {
    const codes = new DataView(new ArrayBuffer(bytes.length * 2));
    const done = bytes.length < LONG ? 0 : writeQuads(bytes, codes);
    for (let i = done; i < bytes.length; i++) codes.setUint16(2 * i, pairCodes[bytes[i]], true);
    return decoder.decode(codes);
  }
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += hexPairs[bytes[i]];
  return text;
}

/**
 * Turns the first `count` pairs of digits in the block into bytes, where they lie. False if any is no digits. V8 makes
 * quicker code for a buffer that is a constant, by more than the copying costs.
 */
function decodeBlock(count: number): boolean {
  let all = 0;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const front = blockView.getInt32(2 * i, true);
    const back = blockView.getInt32(2 * i + 4, true);
    const first = bytesByPair[front & 0xffff];
    const second = bytesByPair[front >>> 16];
    const third = bytesByPair[back & 0xffff];
    const fourth = bytesByPair[back >>> 16];
    all |= first | second | third | fourth;
    blockView.setInt32(i, first | (second << 8) | (third << 16) | (fourth << 24), true);
  }
  for (; i < count; i++) all |= block[i] = bytesByPair[blockView.getUint16(2 * i, true)];
  return all >= 0;
}

function decodePairs(pairs: DataView, start: number, bytes: Uint8Array): boolean {
  let all = 0;
  const last = bytes.length - 1;
  for (let i = 0; i < last; i += 2) {
    const digits = pairs.getInt32(start + 2 * i, true);
    all |= (bytes[i] = bytesByPair[digits & 0xffff]) | (bytes[i + 1] = bytesByPair[digits >>> 16]);
  }
  if (last >= 0) all |= bytes[last] = bytesByPair[pairs.getUint16(start + 2 * last, true)];
  return all >= 0;
}

/** @param fill puts the digits from one place up to another in the block, or gives false */
function decodeLong(bytes: Uint8Array, fill: (start: number, end: number) => boolean): boolean {
  for (let at = 0; at < bytes.length; at += block.length / 2) {
    const count = Math.min(bytes.length - at, block.length / 2);
    if (!fill(2 * at, 2 * (at + count)) || !decodeBlock(count)) return false;
    bytes.set(block.subarray(0, count), at);
  }
  return true;
}

/** Fills `bytes` from text with two characters for each. False unless those are all digits. */
export function decodeHex({ source, start }: Utf8Text, bytes: Uint8Array): boolean {
  if (bytes.length < LONG) return decodePairs(source.view, start, bytes);
  return decodeLong(bytes, (from, to) => {
    block.set(source.bytes.subarray(start + from, start + to));
    return true;
  });
}

/** Puts the text in the block, as far as it fits. False if it is not ASCII. */
function fillBlock(text: string): boolean {
  if (text.length > 2 * SHORT) {
    const { read, written } = encoder.encodeInto(text, block);
    return read === text.length && written === read;
  }
  let all = 0;
  for (let i = 0; i < text.length; i++) all |= block[i] = text.charCodeAt(i);
  return all < 0x80;
}

/** Undefined unless the text is pairs of digits. */
export function bytesFromHex(text: string): Uint8Array | undefined {
  if (text.length % 2 !== 0) return undefined;
  const bytes = new Uint8Array(text.length / 2);
  const isHex =
    bytes.length < LONG
      ? fillBlock(text) && decodePairs(blockView, 0, bytes)
      : decodeLong(bytes, (from, to) => fillBlock(text.slice(from, to)));
  return isHex ? bytes : undefined;
}
