// Every format property: its legal values, and the annotations that may carry it.
import { anyText, count, expression, integerIn, matching, oneOf, orKeyword, qName, type Form } from "../forms.js";
import * as literal from "./literal-rules.js";

/** The format annotations (§7.1), and xs:enumeration, which takes short forms only. */
export type AnnotationPoint =
  "format" | "element" | "simpleType" | "sequence" | "choice" | "group" | "escapeScheme" | "enumeration";

export interface PropertyRow {
  readonly places: readonly AnnotationPoint[];
  /** Checked wherever the property is written. Values with any form but `anyText` are trimmed. */
  readonly form: Form;
  /** Checked only if the property is used, since a format may hold a value that suits none of its users. */
  readonly literal?: literal.LiteralRule;
  /** Whether an expression may stand for the value. */
  readonly computed?: boolean;
  /** Whether it is Daffodil's, and so belongs in the dfdlx: or daf: namespace. */
  readonly extension?: boolean;
}

type Rows = Record<string, Omit<PropertyRow, "places">>;

const enumeration = (values: string): { form: Form } => ({ form: oneOf(values) });
const yesNo = enumeration("yes no");
const checkPolicy = enumeration("strict lax");
const justification = enumeration("left right center");
const delimiterPolicy = enumeration("none initiator terminator both");
const padKind = enumeration("none padChar");
const padCharacter = { form: anyText, literal: literal.characterOrByte };
const unsignedInt = integerIn(0, 2 ** 32 - 1);
const ignored = { form: anyText };
const computedLiteral = (rule: literal.LiteralRule): Rows[string] => ({ form: anyText, literal: rule, computed: true });

/** §11, §12.1, §12.2 */
const framing: Rows = {
  bitOrder: enumeration("mostSignificantBitFirst leastSignificantBitFirst"),
  encoding: { form: matching(/^\S+$/, "the name of an encoding"), computed: true },
  utf16Width: enumeration("fixed variable"),
  ignoreCase: yesNo,
  encodingErrorPolicy: enumeration("error replace"),
  alignment: { form: orKeyword(count, "implicit") },
  alignmentUnits: enumeration("bits bytes"),
  alignmentKind: { ...enumeration("automatic manual"), extension: true },
  fillByte: padCharacter,
  leadingSkip: { form: count },
  trailingSkip: { form: count },
  initiator: computedLiteral(literal.delimiters),
  terminator: computedLiteral(literal.delimiters),
  outputNewLine: computedLiteral(literal.newline),
  byteOrder: { ...enumeration("bigEndian littleEndian"), computed: true },
};

/** §12.2, §12.3, §13.1 to §13.5 */
const content: Rows = {
  emptyValueDelimiterPolicy: delimiterPolicy,
  emptyElementParsePolicy: enumeration("treatAsEmpty treatAsAbsent"),
  documentFinalTerminatorCanBeMissing: yesNo,
  lengthKind: enumeration("explicit delimited prefixed implicit pattern endOfParent"),
  lengthUnits: enumeration("bits bytes characters"),
  length: { form: count, computed: true },
  prefixIncludesPrefixLength: yesNo,
  prefixLengthType: { form: orKeyword(qName, "") },
  lengthPattern: { form: anyText },
  representation: enumeration("text binary"),
  textPadKind: padKind,
  textTrimKind: padKind,
  textOutputMinLength: { form: count },
  escapeSchemeRef: { form: orKeyword(qName, "") },
  textBidi: yesNo,
  textBidiOrdering: ignored,
  textBidiTextOrdering: ignored,
  textBidiOrientation: ignored,
  textBidiSymmetric: ignored,
  textBidiShaped: ignored,
  textBidiTextShaped: ignored,
  textBidiNumeralShapes: ignored,
  textStringJustification: justification,
  textStringPadCharacter: padCharacter,
  truncateSpecifiedLengthString: yesNo,
  decimalSigned: yesNo,
  objectKind: { ...enumeration("bytes chars"), extension: true },
  repType: { form: qName, extension: true },
};

/** §13.6 to §13.8 */
const numbers: Rows = {
  textNumberRep: enumeration("standard zoned"),
  textNumberJustification: justification,
  textNumberPadCharacter: padCharacter,
  textNumberPattern: { form: anyText },
  textNumberRounding: enumeration("pattern explicit"),
  textNumberRoundingMode: enumeration(
    "roundCeiling roundFloor roundDown roundUp roundHalfEven roundHalfDown roundHalfUp roundUnnecessary",
  ),
  textNumberRoundingIncrement: { form: matching(/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, "a number") },
  textNumberCheckPolicy: checkPolicy,
  textStandardDecimalSeparator: computedLiteral(literal.characters),
  textStandardGroupingSeparator: computedLiteral(literal.character),
  textStandardExponentRep: computedLiteral(literal.text),
  textStandardInfinityRep: { form: anyText, literal: literal.text },
  textStandardNaNRep: { form: anyText, literal: literal.text },
  textStandardZeroRep: { form: anyText, literal: literal.zeroReps },
  textStandardBase: { form: count, literal: literal.numberBase },
  textZonedSignStyle: enumeration("asciiStandard asciiTranslatedEBCDIC asciiCARealiaModified asciiTandemModified"),
  binaryNumberRep: enumeration("packed bcd binary ibm4690Packed"),
  binaryDecimalVirtualPoint: { form: integerIn(-(2 ** 31), 2 ** 31 - 1) },
  binaryPackedSignCodes: { form: anyText },
  binaryNumberCheckPolicy: checkPolicy,
  binaryFloatRep: { ...enumeration("ieee ibm390Hex"), computed: true },
};

/** §13.9, §13.10 */
const booleans: Rows = {
  textBooleanTrueRep: computedLiteral(literal.texts),
  textBooleanFalseRep: computedLiteral(literal.texts),
  textBooleanJustification: justification,
  textBooleanPadCharacter: padCharacter,
  binaryBooleanTrueRep: { form: orKeyword(unsignedInt, "") },
  binaryBooleanFalseRep: { form: unsignedInt },
};

/** §13.11 to §13.13 */
const calendars: Rows = {
  calendarPattern: { form: anyText },
  calendarPatternKind: enumeration("explicit implicit"),
  calendarCheckPolicy: checkPolicy,
  calendarTimeZone: { form: anyText },
  calendarObserveDST: yesNo,
  calendarFirstDayOfWeek: enumeration("Monday Tuesday Wednesday Thursday Friday Saturday Sunday"),
  calendarDaysInFirstWeek: { form: integerIn(1, 7) },
  calendarCenturyStart: { form: integerIn(0, 99) },
  calendarLanguage: { form: anyText, computed: true },
  textCalendarJustification: justification,
  textCalendarPadCharacter: padCharacter,
  binaryCalendarRep: enumeration("packed bcd ibm4690Packed binarySeconds binaryMilliseconds"),
  binaryCalendarEpoch: { form: anyText },
};

/** §13.16, §13.17, §14.4, §16 */
const elements: Rows = {
  nilKind: enumeration("literalValue logicalValue literalCharacter"),
  nilValue: { form: anyText, literal: literal.nilValues },
  nilValueDelimiterPolicy: delimiterPolicy,
  useNilForDefault: yesNo,
  floating: yesNo,
  occursCountKind: enumeration("fixed expression parsed implicit stopValue"),
  occursCount: { form: expression, computed: true },
  occursStopValue: { form: anyText },
  parseUnparsePolicy: { ...enumeration("both parseOnly unparseOnly"), extension: true },
  runtimeProperties: { form: anyText, extension: true },
};

/** §14 */
const sequences: Rows = {
  sequenceKind: enumeration("ordered unordered"),
  separator: computedLiteral(literal.separators),
  separatorPosition: enumeration("infix prefix postfix"),
  separatorSuppressionPolicy: enumeration("never anyEmpty trailingEmpty trailingEmptyStrict"),
  layer: { form: orKeyword(qName, ""), extension: true },
};

/** §15 */
const choices: Rows = {
  choiceLengthKind: enumeration("implicit explicit"),
  choiceLength: { form: count },
};

const branches: Rows = {
  choiceBranchKey: { form: anyText, literal: literal.optionalTexts },
  choiceBranchKeyRanges: { form: anyText, extension: true },
};

/** §13.2.1 */
const escapes: Rows = {
  escapeKind: enumeration("escapeCharacter escapeBlock"),
  escapeCharacter: computedLiteral(literal.character),
  escapeBlockStart: { form: anyText, literal: literal.nonEmptyText },
  escapeBlockEnd: { form: anyText, literal: literal.nonEmptyText },
  escapeEscapeCharacter: computedLiteral(literal.optionalCharacter),
  extraEscapedCharacters: computedLiteral(literal.optionalCharacters),
  generateEscapeBlock: enumeration("always whenNeeded"),
  escapeCharacterPolicy: enumeration("all delimiters"),
};

/** §17 */
const calculations: Rows = {
  inputValueCalc: { form: expression, computed: true },
  outputValueCalc: { form: expression, computed: true },
};

const repValues: Rows = {
  repValues: { form: anyText, extension: true },
  repValueRanges: { form: anyText, extension: true },
};

const groups: AnnotationPoint[] = ["sequence", "choice", "group"];
const everywhere: AnnotationPoint[] = ["format", "element", "simpleType", ...groups];

const sections: [Rows, AnnotationPoint[]][] = [
  [{ ref: { form: qName } }, everywhere],
  [{ suppressSchemaDefinitionWarnings: { form: anyText, extension: true } }, everywhere],
  [framing, everywhere],
  [{ ...content, ...numbers, ...booleans, ...calendars }, ["format", "element", "simpleType"]],
  [elements, ["format", "element"]],
  [sequences, ["format", "sequence", "group"]],
  [choices, ["format", "choice", "group"]],
  [{ initiatedContent: yesNo }, ["format", ...groups]],
  [{ hiddenGroupRef: { form: qName } }, ["sequence"]],
  [{ choiceDispatchKey: { form: expression, computed: true } }, ["choice", "group"]],
  [branches, ["element", ...groups]],
  [escapes, ["escapeScheme"]],
  [calculations, ["element"]],
  [repValues, ["enumeration", "simpleType"]],
];

export const propertyTable: ReadonlyMap<string, PropertyRow> = new Map(
  sections.flatMap(([rows, places]) => Object.entries(rows).map(([name, row]) => [name, { ...row, places }] as const)),
);
