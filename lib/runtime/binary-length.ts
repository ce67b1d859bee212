/** What a binary representation asks of its length. */
export interface BinaryLengthRule {
  readonly kind: string;
  readonly bits?: number;
  readonly minBits?: number;
  readonly maxBits?: number;
}

/** §12.3.7.2: what is wrong with this length, or undefined. */
export function lengthProblem({ kind, bits, minBits, maxBits }: BinaryLengthRule, length: number): string | undefined {
  if (bits !== undefined) return length === bits ? undefined : `its length must be ${bits} bits, not ${length}`;
  if (kind === "bytes" && length % 4 !== 0)
    return `the length of a packed decimal must be a multiple of 4 bits, not ${length}`;
  if (minBits !== undefined && length < minBits) return `its length must be at least ${minBits} bit(s), not ${length}`;
  if (maxBits !== undefined && length > maxBits) return `its length must be at most ${maxBits} bits, not ${length}`;
  return undefined;
}
