// §13.7.1.1: a binary integer, straight from the digits of a numeral.
import { isNumeral, type Numeral } from "../../values/numeral.js";
import type { Value } from "../../values/types.js";
import type { Tape } from "./tape.js";

const MOST_BITS = 256;
const WORD = 2 ** 32;
/** So many digits are taken at a time. */
const GROUP_DIGITS = 9;
const GROUP = 10 ** GROUP_DIGITS;
/** No more than fit in `words`. */
const MOST_DIGITS = 77;

/** The least significant first. */
const words = new Uint32Array(MOST_BITS / 32);

/** Puts in `words` the whole number of a numeral's first `count` digits, and gives how many words that takes. */
function convert(numeral: Numeral, count: number): number {
  const first = ((count - 1) % GROUP_DIGITS) + 1;
  words[0] = numeral.part(0, first);
  let used = 1;
  for (let at = first; at < count; at += GROUP_DIGITS) {
    let carry = numeral.part(at, at + GROUP_DIGITS);
    for (let i = 0; i < used; i++) {
      const word = words[i];
      const low = (Math.imul(word, GROUP) + carry) >>> 0;
      // The product is not exact as a double, but it is near enough to give the high word once the low one is known.
      carry = ((word * GROUP + (carry - low)) / WORD + 0.5) | 0;
      words[i] = low;
    }
    if (carry !== 0) words[used++] = carry;
  }
  return used;
}

/** Makes the first `count` words the two's complement of the number in the first `used`, if `sign` is 1 and not 0. */
function extend(used: number, count: number, sign: number): void {
  let carry = sign;
  for (let i = 0; i < count; i++) {
    const word = (((i < used ? words[i] : 0) ^ -sign) + carry) | 0;
    carry &= Number(word === 0);
    words[i] = word;
  }
}

/** Writes a numeral times 10^scale, if that is whole and surely fits. For anything else it gives false. */
export function writeNumeral(
  tape: Tape,
  given: Value | Numeral,
  scale: number,
  bits: number,
  signed: boolean,
  littleEndian: boolean,
): boolean {
  if (!isNumeral(given) || bits < 1 || bits > MOST_BITS || bits > tape.valueBytes * 8) return false;
  const digits = given.places + scale;
  if (digits < given.count || digits > MOST_DIGITS || (!signed && given.negative)) return false;
  const used = convert(given, digits);
  if (32 * used - Math.clz32(words[used - 1]) > (signed ? bits - 1 : bits)) return false;
  const whole = bits >> 5;
  const odd = bits & 31;
  extend(used, (bits + 31) >> 5, Number(given.negative));
  if (odd > 0 && !littleEndian) tape.int(words[whole] | 0, odd, false);
  for (let i = 0; i < whole; i++) tape.int32(words[littleEndian ? i : whole - 1 - i] | 0, littleEndian);
  if (odd > 0 && littleEndian) tape.int(words[whole] | 0, odd, true);
  return true;
}
