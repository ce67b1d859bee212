// Short cuts for the usual xs:decimal, as a count of units of its last place that a double holds exactly.

/** Up to this many digits add up exactly in a double. */
export const quickDigits = 15;
/** Every count of units is below this. */
export const UNITS_BOUND = 10 ** quickDigits;

/** All that a double holds exactly. */
export const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The count of digits after the point. */
export function placesOf(decimal: string): number {
  const point = decimal.indexOf(".");
  return point < 0 ? 0 : decimal.length - point - 1;
}

/** decimal × 10^scale, or NaN unless that is whole and within `UNITS_BOUND`. */
export function unitsOf(decimal: string, scale: number): number {
  const start = decimal.charCodeAt(0) === 0x2d ? 1 : 0;
  let units = 0;
  let missing = scale;
  for (let at = start; at < decimal.length; at++) {
    const digit = decimal.charCodeAt(at) - 0x30;
    if (digit >= 0) units = units * 10 + digit;
    else missing -= decimal.length - at - 1;
  }
  if (missing < 0 || missing >= powersOfTen.length) return NaN;
  units *= powersOfTen[missing];
  if (units >= UNITS_BOUND) return NaN;
  return start === 0 ? units : 0 - units;
}

/** The inverse of `unitsOf`. Undefined for NaN, and for units or a scale beyond those that it gives and takes. */
export function decimalFromUnits(units: number, scale: number): string | undefined {
  const size = Math.abs(units);
  if (!(size < UNITS_BOUND) || scale < 0 || scale >= powersOfTen.length) return undefined;
  if (size === 0) return "0";
  if (size < 1e9 && scale <= SMALL_SCALE) return smallDecimalText(units < 0, size | 0, scale);
  return decimalText(units < 0, size, scale);
}

/** The most that `smallDecimalText` takes. */
export const SMALL_SCALE = 3;

const plainGroups = Array.from({ length: 1000 }, (_, n) => String(n));
const signedGroups = [...plainGroups, ...plainGroups.map((digits) => `-${digits}`)];
const paddedGroups = plainGroups.map((digits) => digits.padStart(3, "0"));
/** For each scale up to 3, each fraction as it is written: with its point, and without trailing zeros. */
const fractions = [1, 10, 100, 1000].map((count, scale) =>
  Array.from({ length: count }, (_, n) => `.${String(n).padStart(scale, "0")}`.replace(/\.?0+$/, "")),
);

/** Joining groups from a table takes half as long as `String` does for a number that it has not seen lately. */
export function wholeText(whole: number): string {
  if (whole < 1000) return plainGroups[whole | 0];
  if (whole < 1e6) {
    const thousands = ((whole | 0) / 1000) | 0;
    return plainGroups[thousands] + paddedGroups[(whole | 0) - thousands * 1000];
  }
  const high = Math.floor(whole / 1000);
  return wholeText(high) + paddedGroups[whole - high * 1000];
}

/** As `decimalText`, in 32-bit arithmetic and with no branch on the sign, which is seldom predictable. */
export function smallDecimalText(negative: boolean, units: number, scale: number): string {
  const { length } = fractions[scale];
  const whole = (units / length) | 0;
  const fraction = fractions[scale][units - whole * length];
  const sign = -Number(negative) & 1000;
  if (whole < 1000) return signedGroups[sign + whole] + fraction;
  const thousands = (whole / 1000) | 0;
  const rest = paddedGroups[whole - thousands * 1000] + fraction;
  if (thousands < 1000) return signedGroups[sign + thousands] + rest;
  const millions = (thousands / 1000) | 0;
  return signedGroups[sign + millions] + paddedGroups[thousands - millions * 1000] + rest;
}

/** The most digits that `decimalFromDigits` takes. */
export const LISTED_DIGITS = 40;
/** A list for the character codes of each length of text, which then takes one allocation. */
const codeLists = Array.from({ length: LISTED_DIGITS + 3 }, (_, length) => Array.from({ length }, () => 0));

/**
 * A decimal that is not zero.
 * @param digits from the last to the first, which is not 0 unless it is the one before the point
 * @param count more than `scale`
 */
export function decimalFromDigits(negative: boolean, digits: Uint8Array, count: number, scale: number): string {
  let last = 0;
  while (last < scale && digits[last] === 0) last++;
  const codes = codeLists[Number(negative) + count - last + Number(last < scale)];
  let at = 0;
  if (negative) codes[at++] = 0x2d;
  for (let place = count - 1; place >= last; place--) {
    if (place === scale - 1) codes[at++] = 0x2e;
    codes[at++] = 0x30 + digits[place];
  }
  return String.fromCharCode.apply(undefined, codes);
}

/** For units above zero. */
function decimalText(negative: boolean, units: number, scale: number): string {
  // Eight digits at a time take 32-bit arithmetic.
  const high = Math.floor(units / 1e8) | 0;
  let rest = (units - high * 1e8) | 0;
  if (scale > 0 && rest % 10 === 0) return decimalText(negative, units / 10, scale - 1);
  let count = Math.max(scale + 1, high > 0 ? 9 : 1);
  while (count < quickDigits && units >= powersOfTen[count]) count++;
  const codes = codeLists[Number(negative) + count + Number(scale > 0)];
  codes[0] = 0x2d;
  for (let place = 0, at = codes.length - 1; place < count; place++) {
    if (place === scale && scale > 0) codes[at--] = 0x2e;
    if (place === 8) rest = high;
    const next = (rest / 10) | 0;
    codes[at--] = 0x30 + rest - next * 10;
    rest = next;
  }
  return String.fromCharCode.apply(undefined, codes);
}

/** The digits of |plain| × 10^scale with no leading zeros, or undefined if that is not whole. */
export function unitDigits(plain: string, scale: number): string | undefined {
  const start = plain.charCodeAt(0) === 0x2d ? 1 : 0;
  const point = plain.indexOf(".");
  if (point < 0) {
    const whole = start === 0 ? plain : plain.slice(1);
    if (scale === 0 || whole === "0") return whole;
    if (scale > 0) return whole + "0".repeat(scale);
    return whole.endsWith("0".repeat(-scale)) ? whole.slice(0, scale) : undefined;
  }
  const missing = scale - (plain.length - point - 1);
  if (missing < 0) return undefined;
  let first = point + 1;
  let whole = "";
  if (plain.charCodeAt(start) !== 0x30) whole = plain.slice(start, point);
  else while (plain.charCodeAt(first) === 0x30) first++;
  return missing === 0 ? whole + plain.slice(first) : whole + plain.slice(first) + "0".repeat(missing);
}
