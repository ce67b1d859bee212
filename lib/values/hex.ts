// xs:hexBinary to and from its digits.

/** By byte. */
export const hexPairs = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
/** The same as two character codes, the first in the low byte. */
const pairCodes = Uint16Array.from(hexPairs, (pair) => pair.charCodeAt(0) | (pair.charCodeAt(1) << 8));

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
/** The four character codes of each two bytes. It is made on first use. */
let quadCodes: Int32Array | undefined;

/** Writes all but the last few bytes, and gives how many. */
function writeQuads(bytes: Uint8Array, target: DataView, start: number): number {
  quadCodes ??= new Int32Array(2 ** 16).map((_, two) => pairCodes[two & 0xff] | (pairCodes[two >> 8] << 16));
  const codes = quadCodes;
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length - (bytes.length % 4);
  for (let i = 0; i < count; i += 4) {
    const four = source.getInt32(i, true);
    target.setInt32(start + 2 * i, codes[four & 0xffff], true);
    target.setInt32(start + 2 * i + 4, codes[four >>> 16], true);
  }
  return count;
}

/** Writes two ASCII digits for each byte. */
export function writeHex(bytes: Uint8Array, target: DataView, start: number): void {
  const done = bytes.length < LONG ? 0 : writeQuads(bytes, target, start);
  for (let i = done; i < bytes.length; i++) target.setUint16(start + 2 * i, pairCodes[bytes[i]], true);
}

export function hexFromBytes(bytes: Uint8Array): string {
  if (bytes.length > SHORT) {
    const codes = new DataView(new ArrayBuffer(bytes.length * 2));
    writeHex(bytes, codes, 0);
    return decoder.decode(codes);
  }
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += hexPairs[bytes[i]];
  return text;
}

/** Fills `bytes` from `start` with what the `count` pairs of digits at `from` stand for. False if any is no digits. */
export function decodeHex(pairs: DataView, from: number, count: number, bytes: Uint8Array, start: number): boolean {
  const table = bytesByPair;
  let all = 0;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const first = pairs.getInt32(from + 2 * i, true);
    const second = pairs.getInt32(from + 2 * i + 4, true);
    const at = start + i;
    all |= (bytes[at] = table[first & 0xffff]) | (bytes[at + 1] = table[first >>> 16]);
    all |= (bytes[at + 2] = table[second & 0xffff]) | (bytes[at + 3] = table[second >>> 16]);
  }
  for (; i < count; i++) all |= bytes[start + i] = table[pairs.getUint16(from + 2 * i, true)];
  return all >= 0;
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
  for (let at = 0; at < text.length; at += block.length) {
    const part = text.slice(at, at + block.length);
    if (!fillBlock(part) || !decodeHex(blockView, 0, part.length >> 1, bytes, at >> 1)) return undefined;
  }
  return bytes;
}
