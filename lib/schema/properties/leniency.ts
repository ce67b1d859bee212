// Properties that the specification refuses and Daffodil runs: in the wrong place, or with a wrong value.
import type { AnnotationPoint, PropertyRow } from "./property-table.js";

type Treatment = "obeyed" | "ignored";

const misplaced: Readonly<Record<string, Partial<Record<AnnotationPoint, Treatment>> | undefined>> = {
  choiceDispatchKey: { format: "obeyed" },
  choiceBranchKey: { format: "obeyed", simpleType: "ignored" },
  choiceBranchKeyRanges: { format: "obeyed" },
  hiddenGroupRef: { format: "ignored", group: "ignored" },
  emptyElementParsePolicy: { sequence: "ignored", choice: "ignored", group: "ignored" },
};

/** What becomes of a property on an annotation that it does not belong to. Undefined if it is an error. */
export function treatmentOf(name: string, { extension }: PropertyRow, point: AnnotationPoint): Treatment | undefined {
  return misplaced[name]?.[point] ?? (extension && point !== "format" ? "ignored" : undefined);
}

export interface Correction {
  readonly value: string;
  /** A clause that follows the property's name. */
  readonly reason: string;
}

/** A whole item of a list of string literals. */
const loneOptionalWhitespace = /(?<!\S)%WSP\*;(?!\S)/g;

const corrections: Readonly<Record<string, ((value: string) => Correction) | undefined>> = {
  // §13.6
  textNumberRoundingIncrement: (value) => ({
    value: Number(value) < 0 ? "0" : value,
    reason: "cannot be negative, and is taken as 0",
  }),
  // §13.6. Daffodil never reads empty text as zero, though it writes zero so.
  textStandardZeroRep: (value) => ({
    value: value.replace(loneOptionalWhitespace, "%WSP+;"),
    reason: "cannot have %WSP*; on its own, which is taken as %WSP+;",
  }),
  // §13.11.1
  calendarPattern: (value) => ({
    value: value.split("'").length % 2 === 0 ? `${value}'` : value,
    reason: "has a quotation that is not closed, which is taken to run to its end",
  }),
};

/** The legal value that means what Daffodil makes of an illegal one. Undefined if there is none to correct. */
export function correctionOf(name: string, value: string): Correction | undefined {
  const correction = corrections[name]?.(value);
  return correction?.value === value ? undefined : correction;
}
