// Multiplying by a power of ten to about 100 bits, with each number held as the sum of two doubles.

/** Within this, no step of a product overflows or loses bits to underflow. */
export const MAX_POWER = 270;

/** The nearest double to each power from -MAX_POWER, and what is left of it. Each is worked out on first use. */
const heads = new Float64Array(2 * MAX_POWER + 1);
const tails = new Float64Array(2 * MAX_POWER + 1);

function workOut(power: number): void {
  const shift = power < 0 ? 110 - Math.floor(power * Math.log2(10)) : 0;
  const exact = power < 0 ? (1n << BigInt(shift)) / 10n ** BigInt(-power) : 10n ** BigInt(power);
  const head = Number(exact);
  const scale = Number(1n << BigInt(shift));
  heads[power + MAX_POWER] = head / scale;
  tails[power + MAX_POWER] = Number(exact - BigInt(head)) / scale;
}

/** The nearest double. */
export function tenTo(power: number): number {
  if (heads[power + MAX_POWER] === 0) workOut(power);
  return heads[power + MAX_POWER];
}

/** The leading 26 bits, so that a product of two such halves is exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** What `value * tenTo(power)` lacks of the true product (Dekker's method). */
export function productError(value: number, power: number): number {
  const ten = tenTo(power);
  const valueHigh = upperHalf(value);
  const tenHigh = upperHalf(ten);
  const valueLow = value - valueHigh;
  const tenLow = ten - tenHigh;
  const rounding = valueHigh * tenHigh - value * ten + valueHigh * tenLow + valueLow * tenHigh + valueLow * tenLow;
  return rounding + value * tails[power + MAX_POWER];
}
