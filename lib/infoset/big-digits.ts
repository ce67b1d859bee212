// As digits.ts, for a bigint.
import { writeEight, writeInteger, writeUpToEight } from "./digits.js";
import { stageView } from "./stage.js";

const view = stageView;

const MINUS = 0x2d;

const word = new BigInt64Array([1n]);
const unsignedWord = new BigUint64Array(word.buffer);
const halves = new Int32Array(word.buffer);
const TWO_TO_64 = 2n ** 64n;
const LOW = halves.indexOf(1);

const MOST_LIMBS = 16;
const MOST_GROUPS = 10;
/** The digits of a bigint in groups of eight, least significant first, before any carries. */
const groups = new Float64Array(MOST_GROUPS);
/** The same for the weight of each limb of 16 bits. */
const weights = new Float64Array(MOST_LIMBS * MOST_GROUPS);
for (let index = 0; index < weights.length; index++) {
  const [limb, group] = [Math.floor(index / MOST_GROUPS), index % MOST_GROUPS];
  weights[index] = Number(((1n << BigInt(16 * limb)) / 10n ** BigInt(8 * group)) % 10n ** 8n);
}

/** Adds the four limbs that `halves` holds. The weight of the last has at most `count` groups. */
function addLimbs(first: number, count: number): void {
  const low = halves[LOW];
  const high = halves[1 - LOW];
  for (let group = 0, at = first * MOST_GROUPS; group < count; group++, at++) {
    const lower = (low & 0xffff) * weights[at] + (low >>> 16) * weights[at + MOST_GROUPS];
    groups[group] +=
      lower + (high & 0xffff) * weights[at + 2 * MOST_GROUPS] + (high >>> 16) * weights[at + 3 * MOST_GROUPS];
  }
}

/** For more than 64 bits, up to 256; otherwise -1. It takes a third as long as `String` and a copy do. */
function writeWide(at: number, value: bigint): number {
  const negative = value < 0n;
  for (let group = 0; group < MOST_GROUPS; group++) groups[group] = 0;
  let count = 0;
  for (let rest = negative ? -value : value, limb = 0; ; rest >>= 64n) {
    if (limb === MOST_LIMBS) return -1;
    word[0] = rest;
    // A limb takes just under five digits.
    count = (5 * (limb + 4) + 7) >> 3;
    addLimbs(limb, count);
    limb += 4;
    if (rest < TWO_TO_64) break;
  }
  for (let group = 1; group < count; group++) {
    const carry = Math.floor(groups[group - 1] / 1e8);
    groups[group - 1] -= carry * 1e8;
    groups[group] += carry;
  }
  while (groups[count - 1] === 0) count--;
  view.setUint8(at, MINUS);
  let end = writeUpToEight(at + Number(negative), groups[--count] | 0);
  while (count > 0) end = writeEight(end, groups[--count] | 0);
  return end;
}

/** Gives -1 for a value of more than 256 bits. */
export function writeBigInteger(at: number, value: bigint): number {
  word[0] = value;
  const isSigned = word[0] === value;
  if (!isSigned && unsignedWord[0] !== value) return writeWide(at, value);
  const negative = isSigned && halves[1 - LOW] < 0;
  const low = negative ? -halves[LOW] : halves[LOW];
  const high = negative ? ~halves[1 - LOW] + Number(low === 0) : halves[1 - LOW] >>> 0;
  const rounded = high * 2 ** 32 + (low >>> 0);
  if (high < 2 ** 20) return writeInteger(at, negative ? -rounded : rounded);
  // The quotient may be out by one. Its remainder is small, and so is exact in the low 32 bits.
  const quotient = Math.floor(rounded / 1e8);
  const rest = (low - Math.imul(quotient, 1e8)) | 0;
  const carry = Math.floor(rest / 1e8);
  const next = writeInteger(at, negative ? -(quotient + carry) : quotient + carry);
  return writeEight(next, rest - carry * 1e8);
}
