// Daffodil's dfdlx:repValues and dfdlx:repValueRanges: an integer stands for at most one enumeration.
import { quote } from "../../diagnostics/errors.js";
import type { Enumeration } from "../components.js";
import { words } from "../forms.js";
import { refuse } from "../problems.js";

interface Interval {
  readonly min: bigint;
  readonly max: bigint;
  readonly enumeration: Enumeration;
}

/** What is not an integer, or not a range, is refused when the values are converted. */
function intervalsOf(enumeration: Enumeration): Interval[] {
  const integers = (list = ""): bigint[] =>
    words(list)
      .filter((word) => /^[+-]?\d+$/.test(word))
      .map(BigInt);
  const intervals = integers(enumeration.repValues).map((value) => ({ min: value, max: value, enumeration }));
  const bounds = integers(enumeration.repValueRanges);
  for (let at = 1; at < bounds.length; at += 2) intervals.push({ min: bounds[at - 1], max: bounds[at], enumeration });
  return intervals.filter(({ min, max }) => min <= max);
}

const checked = new WeakSet<readonly Enumeration[]>();

export function checkRepValues(enumerations: readonly Enumeration[]): void {
  if (checked.has(enumerations)) return;
  const bare = enumerations.find((each) => each.repValues === undefined && each.repValueRanges === undefined);
  if (bare) refuse(bare.location, `the enumeration ${quote(bare.value)} needs dfdlx:repValues or dfdlx:repValueRanges`);
  const intervals = enumerations.flatMap(intervalsOf).sort((a, b) => Number(a.min - b.min));
  for (let at = 1; at < intervals.length; at++) {
    const [earlier, { min, enumeration }] = [intervals[at - 1], intervals[at]];
    if (min > earlier.max) continue;
    const both = `${quote(earlier.enumeration.value)} and of ${quote(enumeration.value)}`;
    refuse(enumeration.location, `the dfdlx:repValues or dfdlx:repValueRanges of ${both} overlap at ${min}`);
  }
  checked.add(enumerations);
}
