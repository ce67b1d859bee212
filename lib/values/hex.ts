// xs:hexBinary to and from its digits.

/** By byte. */
export const hexPairs = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
/** The same as two character codes, the first in the low byte. */
const pairCodes = Uint16Array.from(hexPairs, (pair) => pair.charCodeAt(0) | (pair.charCodeAt(1) << 8));

/** By character code, or -1. */
const nibbles = Int8Array.from({ length: 256 }, (_, code) => {
  const nibble = parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(nibble) ? -1 : nibble;
});

/** Up to this many bytes, a loop over a string is quicker than a call to the platform. */
const SHORT = 32;
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const block = new Uint8Array(2 ** 14);
const blockView = new DataView(block.buffer);

/** Writes two ASCII digits for each byte. */
export function writeHex(bytes: Uint8Array, target: DataView, start: number): void {
  const { length } = bytes;
  let i = 0;
  for (let at = start; i + 4 <= length; i += 4, at += 8) {
    target.setInt32(at, pairCodes[bytes[i]] | (pairCodes[bytes[i + 1]] << 16), true);
    target.setInt32(at + 4, pairCodes[bytes[i + 2]] | (pairCodes[bytes[i + 3]] << 16), true);
  }
  for (; i < length; i++) target.setUint16(start + 2 * i, pairCodes[bytes[i]], true);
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

/** Fills `bytes` from `start` with what the first `count` pairs of the block stand for. False if any is no digits. */
function decodeBlock(count: number, bytes: Uint8Array, start: number): boolean {
  let all = 0;
  for (let i = 0; i < count; i++) {
    const pair = blockView.getUint16(2 * i, true);
    const byte = (nibbles[pair & 0xff] << 4) | nibbles[pair >> 8];
    all |= byte;
    bytes[start + i] = byte;
  }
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
    if (!fillBlock(part) || !decodeBlock(part.length >> 1, bytes, at >> 1)) return undefined;
  }
  return bytes;
}
