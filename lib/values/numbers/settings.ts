import { oneOf } from "../settings.js";
import { integerTypes, isIntegerType, type Converter, type NumberType, type Value } from "../types.js";

/** §13.5 to §13.7 */
export const numberProperties = [
  "decimalSigned",
  "ignoreCase",
  "textNumberPattern",
  "textNumberCheckPolicy",
  "textNumberRounding",
  "textNumberRoundingMode",
  "textNumberRoundingIncrement",
  "textStandardDecimalSeparator",
  "textStandardGroupingSeparator",
  "textStandardExponentRep",
  "textStandardInfinityRep",
  "textStandardNaNRep",
  "textStandardZeroRep",
  "textStandardBase",
  "textZonedSignStyle",
  "binaryNumberRep",
  "binaryDecimalVirtualPoint",
  "binaryPackedSignCodes",
  "binaryNumberCheckPolicy",
] as const;

export type NumberProperty = (typeof numberProperties)[number];

/** Property values as the schema has them, with entities not yet decoded. */
export type NumberProperties = { readonly [Name in NumberProperty]?: string | undefined };

export interface NumberSettings extends NumberProperties {
  readonly type: NumberType;
}

export interface NumberConverter<Representation> extends Converter<Representation> {
  /** Where it is set, text of digits alone stands for that `number`, up to this one. */
  readonly mostPlain?: number;
  /** @param maxDigits the limit numberDigits, beyond which a `LimitFault` is thrown */
  parse(representation: Representation, maxDigits?: number): Value | undefined;
}

export function isLax(settings: NumberProperties, name: "textNumberCheckPolicy" | "binaryNumberCheckPolicy"): boolean {
  return oneOf(name, settings[name], ["strict", "lax"]) === "lax";
}

export function isSigned(settings: NumberSettings): boolean {
  if (isIntegerType(settings.type)) return integerTypes[settings.type].signed;
  return settings.type !== "decimal" || oneOf("decimalSigned", settings.decimalSigned, ["yes", "no"]) === "yes";
}
