// What generated code can reach from `rt`.
import type * as support from "../support.js";
import type { Scope as RealScope } from "../text/scope.js";
import type { Converter, Factories, NilLiteral, PackedNumber } from "./common.js";
import type { Members } from "./members.js";
import type { BitReads, Pattern, Retained, Text } from "./parse.js";
import type { TextWriter, UnparseSupport, WrittenLiteral } from "./unparse.js";

/** `rt` */
export type Support = Members<
  typeof support,
  | "Backoff"
  | "facetCheck"
  | "fn"
  | "ignoreFault"
  | "Initiators"
  | "lengthProblem"
  | "LikeBranches"
  | "lookAhead"
  | "measureComplex"
  | "measureText"
  | "Memo"
  | "messageAfter"
  | "plugIn"
  | "ShortStrings"
  | "Spans"
  | "starved"
  | "UnguardedFault"
  | "valuesEqual"
  | "withOccurrence",
  {
    bits: BitReads;
    direct: Members<typeof support.direct, "onEnd" | "onLeaf" | "onStart">;
    factories: Factories;
    retained: Retained;
    Scope: Members<typeof RealScope, "empty">;
    unparse: UnparseSupport;
  }
>;

/** What each factory makes, where generated code does more with it than pass it on. */
export interface Products {
  bidiText: Converter;
  binaryBoolean: Converter;
  binaryDecimal: Converter;
  binaryFloat: Converter;
  epochCalendar: Converter;
  nilLiteral: NilLiteral;
  nilWriter: TextWriter;
  packedCalendar: Converter;
  packedNumber: PackedNumber;
  pattern: Pattern;
  repValues: Converter;
  standardNumber: Converter;
  text: Text;
  textBoolean: Converter;
  textCalendar: Converter;
  textWriter: TextWriter;
  writtenLiteral: WrittenLiteral;
  zonedNumber: Converter;
}
