// The column types of decimals, unbounded integers and calendars, from their representations and facets.
import { MOST_PRECISION, type ExactType, type ExactTypes, type ScalarType } from "../infoset/tables/column-types.js";
import type { ElementRegion, Grammar, SimpleContent } from "../regions/grammar.js";
import { fixedBits, perContent } from "../regions/shape.js";
import type { SimpleType } from "../schema/components.js";
import { timeZoneFor } from "../values/calendars/packed.js";
import { calendarPattern, hasLetter, implicitPatterns, isField, zoneLetters } from "../values/calendars/pattern.js";
import type { SimpleTypeFacets } from "../values/facets.js";
import { numberPattern } from "../values/numbers/pattern.js";
import { isCalendarType, type CalendarType } from "../values/types.js";

/** A number is an integer of at most `digits` digits, over 10 to the power `scale`. */
interface Digits {
  /** Undefined where nothing bounds them. */
  readonly digits: number | undefined;
  readonly scale: number;
}

/** Any integer of this many digits fits in 64 bits. */
const INT64_DIGITS = 18;

const settingsOf = ({ representation }: SimpleContent): Readonly<Record<string, unknown>> =>
  ("converter" in representation && representation.converter?.settings) || {};

/** The most characters in text of a fixed length. */
function mostCharacters(content: SimpleContent): number | undefined {
  const { length, coding } = content;
  if (length.kind !== "explicit" || length.value.constant === undefined) return undefined;
  if (length.units === "characters") return Number(length.value.constant);
  return Math.floor(fixedBits(content)! / (coding?.product?.characterBits ?? 8));
}

function textDigits(content: SimpleContent, isZoned: boolean): Digits | undefined {
  const { textNumberPattern, textStandardBase = "10" } = settingsOf(content) as Record<string, string | undefined>;
  const characters = mostCharacters(content);
  if (textStandardBase !== "10") {
    return { digits: characters && Math.ceil(characters * Math.log10(Number(textStandardBase))), scale: 0 };
  }
  const { virtualPoint, scale, exponent } = numberPattern(textNumberPattern!);
  if (exponent) return undefined;
  // §13.6.1: a pattern's fraction digits bound what is written, but not what is parsed.
  const hasFixedPoint = isZoned || virtualPoint !== 0;
  if (content.type === "decimal" && !hasFixedPoint) return undefined;
  return { digits: characters, scale };
}

function representedDigits(content: SimpleContent): Digits | undefined {
  const { representation } = content;
  const { binaryNumberRep, binaryDecimalVirtualPoint, virtualPoint } = settingsOf(content);
  if (representation.kind === "text") return textDigits(content, representation.converter?.factory === "zonedNumber");
  const bits = fixedBits(content);
  if (representation.kind === "integer") {
    const signBits = representation.signed ? 1 : 0;
    return { digits: bits && Math.ceil((bits - signBits) * Math.log10(2)), scale: Number(virtualPoint ?? 0) };
  }
  const signNibbles = binaryNumberRep === "packed" ? 1 : 0;
  return { digits: bits && Math.ceil(bits / 4) - signNibbles, scale: Number(binaryDecimalVirtualPoint ?? 0) };
}

/** The digits before the point that the bounds of a range allow. */
function boundedDigits(facets: SimpleTypeFacets, type: string): number | undefined {
  const least = facets.minInclusive ?? facets.minExclusive ?? (type === "nonNegativeInteger" ? "0" : undefined);
  const most = facets.maxInclusive ?? facets.maxExclusive;
  if (least === undefined || most === undefined) return undefined;
  return Math.max(...[least, most].map((bound) => bound.trim().replace(/^[+-]?0*|\..*/g, "").length));
}

/** @param known the scale of the representation, if it has one */
function declaredDigits({ facets, primitive }: SimpleType, known: number | undefined): Digits | undefined {
  const { totalDigits, fractionDigits } = facets;
  const scale = primitive === "decimal" ? (known ?? fractionDigits) : 0;
  // The point may stand anywhere among the digits.
  if (scale === undefined)
    return totalDigits === undefined ? undefined : { digits: 2 * totalDigits, scale: totalDigits };
  const whole = boundedDigits(facets, primitive);
  return { digits: totalDigits ?? (whole === undefined ? undefined : whole + scale), scale };
}

/** The representation goes before the facets, since it also holds the values that are not valid. */
function numberType(type: SimpleType, content: SimpleContent | undefined): ScalarType | null {
  const represented = content && representedDigits(content);
  const isUsable = represented?.digits !== undefined && represented.digits <= MOST_PRECISION;
  const known = isUsable ? represented : declaredDigits(type, represented && Math.max(represented.scale, 0));
  if (!known) return null;
  const scale = type.primitive === "decimal" ? Math.max(known.scale, 0) : 0;
  // With a scale and no bound on the digits, the widest decimal is the one to try.
  const unbounded = type.primitive === "decimal" && represented?.digits === undefined ? MOST_PRECISION : Infinity;
  const precision = Math.max((known.digits ?? unbounded) - Math.min(known.scale, 0), scale, 1);
  if (precision > MOST_PRECISION) return null;
  if (type.primitive !== "decimal" && precision <= INT64_DIGITS) return { type: "int64" };
  return { type: "decimal", precision, scale };
}

function calendarType(type: CalendarType, content: SimpleContent): ScalarType | null {
  const settings = settingsOf(content) as Record<string, string | undefined>;
  const { binaryCalendarEpoch, binaryCalendarRep, calendarPatternKind } = settings;
  if (binaryCalendarEpoch !== undefined) {
    const hasZone = /T.*[Z+-]|GMT|UTC/.test(binaryCalendarEpoch);
    return { type: hasZone ? "timestamp" : "localTimestamp" };
  }
  const source = calendarPatternKind === "implicit" ? implicitPatterns[type] : settings.calendarPattern!;
  const pattern = calendarPattern(type, source);
  const isFinerThanMicroseconds = pattern.some((item) => isField(item) && item.letter === "S" && item.count > 6);
  // With the letter I, each value decides whether it has a time zone, and how long its fraction is.
  if (isFinerThanMicroseconds || hasLetter(pattern, "I")) return null;
  const given = binaryCalendarRep
    ? timeZoneFor(binaryCalendarRep, settings.calendarTimeZone)
    : settings.calendarTimeZone;
  const zone = given?.trim() ?? "";
  const namesZone = hasLetter(pattern, zoneLetters);
  if (type === "dateTime") return { type: namesZone || zone !== "" ? "timestamp" : "localTimestamp" };
  // Neither Arrow nor Parquet has a date or a time with an offset.
  return !namesZone && (zone === "" || zone === "UTC") ? { type } : null;
}

function simpleTypeOf(element: ElementRegion): ScalarType | null {
  const type = element.declaration.type as SimpleType;
  const content = element.kind === "simple" ? element.content : undefined;
  const { primitive } = type;
  if (isCalendarType(primitive)) return content ? calendarType(primitive, content) : null;
  return ["decimal", "integer", "nonNegativeInteger"].includes(primitive) ? numberType(type, content) : null;
}

export function exactTypesOf({ root }: Grammar): ExactTypes {
  const contents: ExactType[][] = [];
  const indexOf = perContent(({ elements }): number => contents.push(elements.map(typeOf)) - 1);
  const typeOf = (element: ElementRegion): ExactType =>
    element.kind === "complex" ? indexOf(element.content) : simpleTypeOf(element);
  return { root: typeOf(root), contents };
}
