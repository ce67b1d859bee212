// §13: the representation of each simple type.
import type { SimpleType } from "../schema/components.js";
import { isExpression, words } from "../schema/forms.js";
import { integerTypes, isCalendarType, isFloatType, isIntegerType, type PrimitiveType } from "../values/types.js";
import { bidiText } from "./bidi.js";
import { coding } from "./framing.js";
import type { Padding, Representation } from "./grammar.js";
import type { PropertyReader } from "./properties.js";
import type { FactoryCall } from "./factory-calls.js";

type Text = Representation & { kind: "text" };

const rounding = ["textNumberRounding", "textNumberRoundingMode", "textNumberRoundingIncrement"] as const;
const numberPattern = ["textNumberPattern", "textNumberCheckPolicy", "decimalSigned", ...rounding] as const;
const specialNumbers = ["textStandardInfinityRep", "textStandardNaNRep", "textStandardZeroRep"] as const;
const numberSymbols = [
  "textStandardDecimalSeparator",
  "textStandardGroupingSeparator",
  "textStandardExponentRep",
] as const;
const packing = ["binaryPackedSignCodes", "binaryNumberCheckPolicy"] as const;
const calendarPattern = [
  "calendarPatternKind",
  "calendarPattern",
  "calendarCheckPolicy",
  "calendarTimeZone",
  "calendarObserveDST",
  "calendarFirstDayOfWeek",
  "calendarDaysInFirstWeek",
  "calendarCenturyStart",
] as const;

function calendarSettings<Own>(
  properties: PropertyReader,
  type: PrimitiveType,
  own: Own,
): Own & Record<"type" | "minValidYear" | "maxValidYear", string> {
  const { minValidYear, maxValidYear } = properties.context.schema.tunables;
  return { type, minValidYear: String(minValidYear), maxValidYear: String(maxValidYear), ...own };
}

function textConverter(properties: PropertyReader, type: PrimitiveType): Text["converter"] {
  if (type === "string") return undefined;
  if (type === "boolean") {
    const reps = properties.settings([], ["textBooleanTrueRep", "textBooleanFalseRep"]);
    const fixed = /explicit|implicit/.test(properties.get("lengthKind"));
    const sameLength = fixed && ["textPadKind", "textTrimKind"].some((name) => properties.optional(name) === "none");
    return properties.factoryCall("textBoolean", { ...reps, ignoreCase: properties.yes("ignoreCase"), sameLength });
  }
  if (isCalendarType(type)) {
    const settings = properties.settings(calendarPattern, ["calendarLanguage"]);
    return properties.factoryCall("textCalendar", calendarSettings(properties, type, settings));
  }
  if (properties.get("textNumberRep") === "zoned") {
    const settings = properties.settings([...numberPattern, "textZonedSignStyle"]);
    return properties.factoryCall("zonedNumber", { type, ...settings, coding: coding(properties) });
  }
  const textStandardBase = properties.assumed("textStandardBase");
  const settings =
    textStandardBase === "10"
      ? properties.settings([...numberPattern, ...specialNumbers, "ignoreCase"], numberSymbols)
      : {};
  if (textStandardBase === "10" && properties.optional("textNumberPattern") === "") {
    const message = "the property textNumberPattern cannot be empty, and is taken to stand for plain numbers";
    properties.context.schema.warn("emptyTextNumberPattern", message, properties.location);
  }
  if (textStandardBase === "10") warnOfDigitSeparators(properties);
  return properties.factoryCall("standardNumber", { type, textStandardBase, ...settings });
}

/** Itself, or as a character entity. */
const DIGIT = /^(\d|%#0*(4[89]|5[0-7]);|%#x0*3\d;)$/;

/** §13.6 */
function warnOfDigitSeparators(properties: PropertyReader): void {
  for (const name of ["textStandardDecimalSeparator", "textStandardGroupingSeparator"]) {
    const separators = properties.optional(name) ?? "";
    if (isExpression(separators) || !words(separators).some((each) => DIGIT.test(each))) continue;
    properties.warn(
      name,
      `${name} cannot be a digit; it is read as a digit, and a number that needs it is not written`,
    );
  }
}

/** The word that the names of its text properties have. */
function familyOf(type: PrimitiveType): string {
  if (type === "string") return "String";
  if (type === "boolean") return "Boolean";
  return isCalendarType(type) ? "Calendar" : "Number";
}

function textRepresentation(properties: PropertyReader, { primitive: type, minLength }: SimpleType): Text {
  const { context } = properties;
  const isBidi = properties.assumed("textBidi") === "yes";
  const family = familyOf(type);
  const justification = (): Padding["justification"] => properties.get(`text${family}Justification`);
  const character = (): string => properties.get(`text${family}PadCharacter`);
  const trims = properties.get("textTrimKind") === "padChar";
  const trim = trims ? { padCharacter: character(), justification: justification(), numeric: family === "Number" } : {};
  // A bad pad character is refused whether or not anything is unparsed.
  if (properties.optional("textPadKind") === "padChar") properties.find(`text${family}PadCharacter`);
  const padding = context.forUnparse((): Padding | undefined => {
    if (properties.get("textPadKind") === "none") return undefined;
    const least = type === "string" ? minLength : properties.optional("textOutputMinLength");
    return { character: character(), justification: justification(), minLength: Number(least ?? 0) };
  });
  const truncates = type === "string" && properties.optional("truncateSpecifiedLengthString") === "yes";
  const text = properties.factoryCall("text", { coding: coding(properties), ...trim });
  const converter = textConverter(properties, type);
  return {
    kind: "text",
    text,
    converter: isBidi ? bidiText(properties, converter, family === "Number") : converter,
    padding,
    truncation: truncates ? context.forUnparse(justification) : undefined,
  };
}

function littleEndian(properties: PropertyReader): FactoryCall<"littleEndian"> {
  const byteOrder = properties.computed("byteOrder");
  return properties.factoryCall("littleEndian", { byteOrder, bitOrder: properties.assumed("bitOrder") });
}

function binaryCalendar(properties: PropertyReader, type: PrimitiveType): Representation {
  const binaryCalendarRep = properties.get("binaryCalendarRep");
  const bits = { binarySeconds: 32, binaryMilliseconds: 64 }[binaryCalendarRep];
  const own = bits
    ? properties.settings(["binaryCalendarEpoch"])
    : properties.settings([...calendarPattern, ...packing]);
  const settings = calendarSettings(properties, type, { binaryCalendarRep, ...own });
  const order = { littleEndian: littleEndian(properties) };
  if (!bits) return { kind: "bytes", converter: properties.factoryCall("packedCalendar", settings), bits, ...order };
  const converter = properties.factoryCall("epochCalendar", settings);
  return { kind: "integer", signed: true, minBits: bits, maxBits: bits, converter, ...order };
}

function binaryFloat(properties: PropertyReader, type: "float" | "double"): Representation {
  const binaryFloatRep = properties.computed("binaryFloatRep");
  const common = { bits: type === "float" ? 32 : 64, littleEndian: littleEndian(properties) } as const;
  if (binaryFloatRep === "ieee") return { kind: "ieee", ...common };
  return { kind: "bytes", converter: properties.factoryCall("binaryFloat", { type, binaryFloatRep }), ...common };
}

function virtualPoint(properties: PropertyReader): number {
  const point = properties.number("binaryDecimalVirtualPoint");
  const { minBinaryDecimalVirtualPoint: min, maxBinaryDecimalVirtualPoint: max } = properties.context.schema.tunables;
  if (point >= min && point <= max) return point;
  return properties.refuse(`binaryDecimalVirtualPoint ${point} is outside the range ${min} to ${max} of the tunables`);
}

function binaryNumber(properties: PropertyReader, type: PrimitiveType): Representation {
  const binaryNumberRep = properties.get("binaryNumberRep");
  const point = type === "decimal" ? virtualPoint(properties) : undefined;
  const order = { littleEndian: littleEndian(properties) };
  if (binaryNumberRep !== "binary") {
    const settings = { type, binaryNumberRep, binaryDecimalVirtualPoint: point?.toString() };
    const converter = properties.factoryCall("packedNumber", {
      ...settings,
      ...properties.settings([...packing, "decimalSigned"]),
    });
    return { kind: "bytes", converter, bits: undefined, ...order };
  }
  const { signed, bits } = isIntegerType(type)
    ? integerTypes[type]
    : { signed: properties.yes("decimalSigned"), bits: undefined };
  const minBits = signed && !properties.context.schema.tunables.allowSignedIntegerLength1Bit ? 2 : 1;
  const converter = point === undefined ? undefined : properties.factoryCall("binaryDecimal", { virtualPoint: point });
  return { kind: "integer", signed, minBits, maxBits: bits, converter, ...order };
}

export function representation(properties: PropertyReader, simpleType: SimpleType): Representation {
  const type = simpleType.primitive;
  if (type === "hexBinary") return { kind: "hexBinary", minLength: simpleType.minLength ?? 0 };
  if (type === "anyURI") {
    if (properties.get("objectKind") !== "bytes") properties.refuse('xs:anyURI needs dfdlx:objectKind="bytes"');
    return { kind: "blob" };
  }
  if (type === "string" || properties.get("representation") === "text")
    return textRepresentation(properties, simpleType);
  if (isCalendarType(type)) return binaryCalendar(properties, type);
  if (isFloatType(type)) return binaryFloat(properties, type);
  if (type !== "boolean") return binaryNumber(properties, type);
  const reps = { trueRep: properties.get("binaryBooleanTrueRep"), falseRep: properties.get("binaryBooleanFalseRep") };
  const converter = properties.factoryCall("binaryBoolean", reps);
  return { kind: "integer", signed: false, minBits: 1, maxBits: 32, converter, littleEndian: littleEndian(properties) };
}

/** §12.1.1. Text then aligns itself, as its encoding requires. */
export function implicitAlignment(rep: Representation): number {
  if (rep.kind === "text") return 1;
  if (rep.kind === "integer") return rep.maxBits ?? 8;
  return rep.kind === "ieee" || rep.kind === "bytes" ? (rep.bits ?? 8) : 8;
}
