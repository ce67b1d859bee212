// A short cut for the usual integer in an infoset of text: a few digits and nothing else.

/** So many digits always make an exact number. */
export const SAFE_DIGITS = 15;

/** -1 for anything but a string of at most `most` ASCII digits. */
export function plainDigits(input: unknown, most: number): number {
  if (typeof input !== "string" || input.length === 0 || input.length > most) return -1;
  let value = 0;
  for (let at = 0; at < input.length; at++) {
    const digit = input.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

const halves = new DataView(new ArrayBuffer(8));
const whole = new BigUint64Array(halves.buffer);
const littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** For a safe integer that is not negative. `BigInt()` is a call into V8's runtime, and several times as slow. */
export function wholeToBigInt(value: number): bigint {
  halves.setUint32(littleEndian ? 0 : 4, value, littleEndian);
  halves.setUint32(littleEndian ? 4 : 0, value / 2 ** 32, littleEndian);
  return whole[0];
}
