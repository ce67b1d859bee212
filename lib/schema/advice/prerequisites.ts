// Properties that have an effect only beside another.
import { isCalendarType, isFloatType, isIntegerType, type PrimitiveType } from "../../values/types.js";
import type { Term } from "../components.js";
import { isCalculated, representedType, valueOf } from "./terms.js";

/** What a term lacks for a property to have an effect, in words; undefined if it lacks nothing. */
type Need = (term: Term) => string | undefined;

interface Prerequisites {
  /** Whether the property could have an effect on a term of this kind. */
  suits(term: Term): boolean;
  readonly needs: readonly Need[];
}

const set =
  (name: string, ...values: string[]): Need =>
  (term) => {
    const actual = valueOf(term, name);
    if (actual !== undefined && values.includes(actual)) return undefined;
    const wanted = values.map((value) => `"${value}"`).join(" or ");
    return `${name}=${wanted}${actual === undefined ? "" : ` (it is "${actual}" here)`}`;
  };

const delimiter =
  (name: string): Need =>
  (term) =>
    valueOf(term, name) ? undefined : `a ${name} on the same ${term.kind}`;

const nillable: Need = (term) => (term.kind === "element" && term.nillable ? undefined : 'nillable="true"');

const repeated: Need = (term) =>
  term.kind === "element" && term.minOccurs === 1 && term.maxOccurs === 1
    ? "maxOccurs (or minOccurs) other than 1"
    : undefined;

/** Whoever turns either off beside a pad character knows of both. */
const padded: Need = ({ properties }) => {
  const kinds = ["textPadKind", "textTrimKind"].map((name) => properties.peek(name));
  if (kinds.some((kind) => kind?.value === "padChar" || kind?.explicit)) return undefined;
  return 'textTrimKind="padChar" (to parse) or textPadKind="padChar" (to unparse)';
};

const paddedOrTruncated: Need = (term) =>
  valueOf(term, "truncateSpecifiedLengthString") === "yes" ? undefined : padded(term);

/** §13.6: a zoned number has no base. */
const decimalBase: Need = (term) => {
  const hasBase = valueOf(term, "textNumberRep") === "standard" && valueOf(term, "textStandardBase") !== undefined;
  return hasBase ? set("textStandardBase", "10")(term) : undefined;
};

const [text, binary] = [set("representation", "text"), set("representation", "binary")];

const ofType =
  (test: (type: PrimitiveType) => boolean) =>
  (term: Term): boolean => {
    const type = representedType(term);
    return type !== undefined && test(type);
  };

const isExact = (type: PrimitiveType): boolean => isIntegerType(type) || type === "decimal";
const exactNumbers = ofType(isExact);
const numbers = ofType((type) => isExact(type) || isFloatType(type));
const calendars = ofType(isCalendarType);
const booleans = ofType((type) => type === "boolean");
const strings = ofType((type) => type === "string");
const convertedValues = (term: Term): boolean => numbers(term) || calendars(term) || booleans(term);
const textualValues = (term: Term): boolean => strings(term) || convertedValues(term);
const elements = (term: Term): boolean => term.kind === "element" && !isCalculated(term) && !valueOf(term, "repType");

const rows: readonly [names: string, suits: Prerequisites["suits"], ...needs: Need[]][] = [
  ["length", elements, set("lengthKind", "explicit")],
  ["lengthPattern", elements, set("lengthKind", "pattern")],
  ["prefixLengthType prefixIncludesPrefixLength", elements, set("lengthKind", "prefixed")],
  ["escapeSchemeRef", textualValues, set("lengthKind", "delimited")],
  ["truncateSpecifiedLengthString", strings, set("lengthKind", "explicit", "implicit")],
  ["documentFinalTerminatorCanBeMissing", elements, delimiter("terminator")],
  ["occursCount", elements, repeated, set("occursCountKind", "expression")],
  ["occursStopValue", elements, repeated, set("occursCountKind", "stopValue")],
  ["nilValue useNilForDefault", elements, nillable],
  ["textStringPadCharacter", strings, padded],
  ["textStringJustification", strings, paddedOrTruncated],
  ["textNumberPadCharacter textNumberJustification", numbers, text, padded],
  ["textCalendarPadCharacter textCalendarJustification", calendars, text, padded],
  ["textBooleanPadCharacter textBooleanJustification", booleans, text, padded],
  ["textOutputMinLength", convertedValues, text, set("textPadKind", "padChar")],
  ["textNumberRep", numbers, text],
  ["textNumberPattern", numbers, text, decimalBase],
  ["textStandardDecimalSeparator textStandardGroupingSeparator", numbers, text, set("textNumberRep", "standard")],
  ["textZonedSignStyle", numbers, text, set("textNumberRep", "zoned")],
  ["textNumberRoundingMode textNumberRoundingIncrement", numbers, text, set("textNumberRounding", "explicit")],
  ["textBidiOrdering textBidiOrientation textBidiSymmetric textBidiShaped", textualValues, set("textBidi", "yes")],
  ["textBidiNumeralShapes", numbers, text, set("textBidi", "yes")],
  ["textBooleanTrueRep textBooleanFalseRep", booleans, text],
  ["calendarPattern", calendars, set("calendarPatternKind", "explicit")],
  ["byteOrder", convertedValues, binary],
  ["binaryNumberRep binaryDecimalVirtualPoint", exactNumbers, binary],
  ["binaryPackedSignCodes", exactNumbers, binary, set("binaryNumberRep", "packed")],
  ["binaryFloatRep", ofType(isFloatType), binary],
  ["binaryBooleanTrueRep binaryBooleanFalseRep", booleans, binary],
  ["binaryCalendarRep", calendars, binary],
  ["binaryCalendarEpoch", calendars, binary, set("binaryCalendarRep", "binarySeconds", "binaryMilliseconds")],
  ["separatorPosition separatorSuppressionPolicy", ({ kind }) => kind === "sequence", delimiter("separator")],
  ["choiceLength", ({ kind }) => kind === "choice", set("choiceLengthKind", "explicit")],
];

export const prerequisites: ReadonlyMap<string, Prerequisites> = new Map(
  rows.flatMap(([names, suits, ...needs]) => names.split(" ").map((name) => [name, { suits, needs }] as const)),
);
