// A short cut for the usual integer in an infoset of text: a few digits and nothing else.

/** So many digits always make an exact number. */
export const SAFE_DIGITS = 15;

function digitsFrom(text: string, start: number): number {
  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

const isShort = (input: unknown, most: number): input is string =>
  typeof input === "string" && input.length > 0 && input.length <= most;

/** -1 for anything but a string of at most `most` ASCII digits. */
export function plainDigits(input: unknown, most: number): number {
  return isShort(input, most) ? digitsFrom(input, 0) : -1;
}

/** The same, after an optional minus sign, which counts as a digit. Infinity for anything else. */
export function signedDigits(input: unknown, most: number): number {
  if (!isShort(input, most)) return Infinity;
  const minus = input.length > 1 && input.charCodeAt(0) === 0x2d ? 1 : 0;
  const size = digitsFrom(input, minus);
  return size < 0 ? Infinity : size - 2 * minus * size;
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

/** As `BigInt`, for a safe integer. */
export function safeToBigInt(value: number): bigint {
  return value < 0 ? -wholeToBigInt(-value) : wholeToBigInt(value);
}

/** The value of digits after an optional sign, or undefined for any other text. */
export function readBigInt(text: string): bigint | undefined {
  const { length } = text;
  const sign = length > 0 ? text.charCodeAt(0) : 0;
  const start = sign === 0x2d || sign === 0x2b ? 1 : 0;
  const lowStart = length - 9;
  let high = 0;
  let low = 0;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) return undefined;
    if (at < lowStart) high = high * 10 + digit;
    else low = low * 10 + digit;
  }
  if (length === start) return undefined;
  if (high >= Math.floor(2 ** 64 / 1e9)) return BigInt(text);
  // Arithmetic that is said to fit in 64 bits needs no bigints along the way.
  const size = BigInt.asUintN(64, wholeToBigInt(high) * 1_000_000_000n + wholeToBigInt(low));
  return sign === 0x2d ? -size : size;
}

/** As `Number` within the safe integers, and likewise quicker. Beyond them it gives some number that is beyond them. */
export function safeFromBigInt(value: bigint): number {
  if (BigInt.asIntN(64, value) !== value) return Infinity;
  whole[0] = value;
  return (
    halves.getInt32(littleEndian ? 4 : 0, littleEndian) * 2 ** 32 + halves.getUint32(littleEndian ? 0 : 4, littleEndian)
  );
}
