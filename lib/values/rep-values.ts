// dfdlx:repValues and dfdlx:repValueRanges: enumerated strings that are represented by integers.
import { quote } from "../diagnostics/errors.js";
import { ProcessingFault, SchemaFault } from "../diagnostics/faults.js";
import { fromLexical } from "./lexical.js";
import type { Converter, IntegerType } from "./types.js";

type Integer = number | bigint;

export interface RepValuesSettings {
  readonly type: IntegerType;
  readonly enumerations: readonly { value: string; repValues?: string; repValueRanges?: string }[];
}

export function repValues({ type, enumerations }: RepValuesSettings): Converter<Integer> {
  if (enumerations.length === 0) throw new SchemaFault("a type with dfdlx:repType needs at least one enumeration");
  const integers = (list = ""): Integer[] =>
    (list.match(/\S+/g) ?? []).map((text) => {
      const integer = fromLexical(type, text) as Integer | undefined;
      if (integer === undefined) throw new SchemaFault(`the representation ${quote(text)} is not a valid xs:${type}`);
      return integer;
    });
  const singles = new Map<Integer, string>();
  const ranges: { min: Integer; max: Integer; value: string }[] = [];
  const canonical = new Map<string, Integer>();
  const inRange = (integer: Integer): string | undefined =>
    ranges.find(({ min, max }) => integer >= min && integer <= max)?.value;
  const implied = enumerations.every((each) => each.repValues === undefined && each.repValueRanges === undefined);
  for (const [index, { value, repValues, repValueRanges }] of enumerations.entries()) {
    const own = integers(implied ? String(index) : repValues);
    const bounds = integers(repValueRanges);
    if (bounds.length % 2 !== 0) throw new SchemaFault("dfdlx:repValueRanges needs an even number of values");
    if (own.length + bounds.length === 0) {
      throw new SchemaFault(`the enumeration ${quote(value)} needs dfdlx:repValues or dfdlx:repValueRanges`);
    }
    for (let at = 0; at < bounds.length; at += 2) {
      const [min, max] = bounds.slice(at);
      if (min > max) throw new SchemaFault(`in dfdlx:repValueRanges, ${min} is greater than ${max}`);
      ranges.push({ min, max, value });
    }
    for (const integer of own) if (!singles.has(integer)) singles.set(integer, value);
    if (!canonical.has(value)) canonical.set(value, own[0] ?? bounds[0]);
  }
  return {
    parse: (integer) => singles.get(integer) ?? inRange(integer),
    explain: () => "it is in no dfdlx:repValues or dfdlx:repValueRanges",
    unparse(value) {
      const integer = canonical.get(String(value));
      if (integer === undefined) throw new ProcessingFault(`${quote(String(value))} is not one of the enumerations`);
      return integer;
    },
  };
}
