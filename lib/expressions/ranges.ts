// Interval arithmetic on integers, which shows where plain numbers are exact and where a check cannot fail.
import { integerTypes, type IntegerType } from "../values/types.js";
import type { Range } from "./model.js";

export const unbounded: Range = { min: undefined, max: undefined };

const maxSafe = BigInt(Number.MAX_SAFE_INTEGER);
export const safeRange: Range = { min: -maxSafe, max: maxSafe };
export const countRange: Range = { min: 0n, max: maxSafe };

/** Positions, lengths and counts of occurrences. 2^50 bits is 128 TiB, and leaves room for arithmetic in numbers. */
export const sizeRange: Range = { min: 0n, max: 2n ** 50n - 1n };

export function rangeOfType(type: IntegerType): Range {
  const { bits, signed } = integerTypes[type];
  if (bits === undefined) return signed ? unbounded : { min: 0n, max: undefined };
  const size = 1n << BigInt(bits);
  return signed ? { min: -size / 2n, max: size / 2n - 1n } : { min: 0n, max: size - 1n };
}

export function isWithin(inner: Range, outer: Range): boolean {
  return (
    (outer.min === undefined || (inner.min !== undefined && inner.min >= outer.min)) &&
    (outer.max === undefined || (inner.max !== undefined && inner.max <= outer.max))
  );
}

export const isSafe = (range: Range): boolean => isWithin(range, safeRange);
export const mayBeNegative = ({ min }: Range): boolean => min === undefined || min < 0n;
export const mayBeZero = (range: Range): boolean => isWithin({ min: 0n, max: 0n }, range);

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);

type Bound = bigint | undefined;

function both(a: Bound, b: Bound, combine: (a: bigint, b: bigint) => bigint): Bound {
  return a === undefined || b === undefined ? undefined : combine(a, b);
}

export function union(a: Range, b: Range): Range {
  return { min: both(a.min, b.min, least), max: both(a.max, b.max, greatest) };
}

/** The part of `a` that lies in `b`; all of `b` if there is none. */
export function narrowed(a: Range, b: Range): Range {
  const min = both(a.min, b.min, greatest) ?? a.min ?? b.min;
  const max = both(a.max, b.max, least) ?? a.max ?? b.max;
  return min !== undefined && max !== undefined && min > max ? b : { min, max };
}

export function negated({ min, max }: Range): Range {
  return { min: max === undefined ? undefined : -max, max: min === undefined ? undefined : -min };
}

export function sum(a: Range, b: Range): Range {
  return { min: both(a.min, b.min, (x, y) => x + y), max: both(a.max, b.max, (x, y) => x + y) };
}

export function product(a: Range, b: Range): Range {
  if (a.min === undefined || a.max === undefined || b.min === undefined || b.max === undefined) return unbounded;
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
  return { min: corners.reduce(least), max: corners.reduce(greatest) };
}

export function absolute(range: Range): Range {
  return { min: 0n, max: union(range, negated(range)).max };
}

/** Holds however the quotient is rounded to an integer. */
export function quotient(a: Range, b: Range): Range {
  const divisor = b.min !== undefined && b.min > 0n ? b.min : 1n;
  const max = both(absolute(a).max, divisor, (x, y) => (x + y - 1n) / y);
  return { min: mayBeNegative(a) || mayBeNegative(b) ? negated({ min: 0n, max }).min : 0n, max };
}

/** A remainder has the sign of its dividend. */
export function remainder(a: Range, b: Range): Range {
  const size = narrowed(absolute(a), absolute(b));
  return mayBeNegative(a) ? union(size, negated(size)) : size;
}
