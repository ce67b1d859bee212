// The simple type for each kind of storage.
import type { Digits } from "../layout/picture.js";
import type { BinaryStorage, DisplayStorage, PackedStorage, Storage, TextStorage } from "../layout/storage.js";
import type { Settings } from "../settings.js";
import type { SimpleType } from "./definitions.js";
import { editedText, spacesOf, type NumberText } from "./edited.js";
import { byteOrderOf } from "./format.js";
import type { Attributes } from "./xml.js";

/** The figurative constants of COBOL, as DFDL entities. */
export const fillings = { spaces: "%SP;", "low-values": "%NUL;", "high-values": "%#rFF;" };

type Logical = Pick<SimpleType, "base" | "facets">;

const integersBySize: Record<number, readonly [unsigned: string, signed: string]> = {
  1: ["unsignedByte", "byte"],
  2: ["unsignedShort", "short"],
  3: ["unsignedInt", "int"],
  4: ["unsignedInt", "int"],
};
const longs = ["unsignedLong", "long"];
const unbounded = ["nonNegativeInteger", "integer"];

function integersOfDigits(digits: number): readonly string[] {
  if (digits <= 9) return integersBySize[4];
  return digits <= 18 ? longs : unbounded;
}

/** The facets tell a validator, and a writer of tables, how many digits there are. */
export function logicalType({ digits, scale, signed }: Digits, integers = integersOfDigits(digits)): Logical {
  if (scale === 0) return { base: integers[signed ? 1 : 0], facets: { totalDigits: digits } };
  const totalDigits = scale < 0 ? digits - scale : Math.max(digits, scale);
  return { base: "decimal", facets: { totalDigits, fractionDigits: Math.max(scale, 0) } };
}

/** Such as packed-S7V2, for 7 digits before the point and 2 after. */
function typeName(kind: string, { digits, scale, signed }: Digits): string {
  const start = `${kind}-${signed ? "S" : ""}`;
  if (scale < 0) return `${start}${digits}P${-scale}`;
  if (scale > digits) return `${start}P${scale - digits}-${digits}`;
  return start + (scale === 0 ? digits : `${digits - scale}V${scale}`);
}

const decimalSigned = ({ scale, signed }: Digits): string | undefined => (scale !== 0 && !signed ? "no" : undefined);

function textType({ encoding, justified }: Pick<TextStorage, "encoding" | "justified">): SimpleType {
  const name = ["text", encoding, justified && "right"].filter(Boolean).join("-");
  const textStringJustification = justified ? "right" : undefined;
  return {
    name,
    base: "string",
    properties: { encoding, textTrimKind: "padChar", textPadKind: "padChar", textStringJustification },
  };
}

/** The digits of a picture of 9, V and P, as a textNumberPattern. */
function plainDigits(symbols: string): string {
  return symbols
    .replace(/^S/, "")
    .replace(/V(?=P|$)/, "")
    .replaceAll("9", "0");
}

/** A number with an S and no SIGN SEPARATE has its sign in a digit. */
export const isPunched = ({ picture, sign }: DisplayStorage): boolean => picture.signed && !sign?.separate;

function zonedType({ picture, sign }: DisplayStorage): SimpleType {
  const digits = plainDigits(picture.symbols);
  // The + lets an unsigned number be read where a program gave it a plus sign.
  const textNumberPattern = sign?.leading ? `+${digits}` : `${digits}+`;
  return {
    name: typeName(sign?.leading ? "zoned-leading" : "zoned", picture),
    ...logicalType(picture),
    properties: {
      textNumberRep: "zoned",
      textNumberPattern,
      // Not every DFDL processor takes the leading zeros of a zoned number from its pattern.
      textPadKind: "padChar",
      textNumberPadCharacter: "0",
      decimalSigned: decimalSigned(picture),
    },
  };
}

function numberText({ picture, sign }: DisplayStorage, { decimalComma }: Settings): NumberText | undefined {
  const hasOnlyDigits = picture.category === "numeric" || /^S?9*\.9+$/.test(picture.symbols);
  if (!hasOnlyDigits) return picture.signed ? undefined : editedText(picture, decimalComma ? "," : ".");
  const digits = plainDigits(picture.symbols);
  const separate = sign?.leading ? `+${digits};-${digits}` : `${digits}+;${digits}-`;
  return { ...picture, pattern: picture.signed ? separate : digits };
}

/** Only a number whose digits show their own places can do without its leading zeros. */
function leftJustifiedType({ picture, encoding }: DisplayStorage, filling: keyof typeof fillings): SimpleType {
  return {
    name: typeName("left-justified", picture),
    ...logicalType(picture),
    properties: {
      encoding,
      textNumberPattern: plainDigits(picture.symbols).replace(/^0+/, "0"),
      decimalSigned: decimalSigned(picture),
      textTrimKind: "padChar",
      textPadKind: "padChar",
      textNumberJustification: "left",
      textNumberPadCharacter: fillings[filling],
    },
  };
}

function displayType(storage: DisplayStorage, settings: Settings): SimpleType {
  const { leftJustified } = settings;
  const { picture, encoding, blankWhenZero } = storage;
  const isPlain = /^9+(\.9+)?$/.test(picture.symbols) && !picture.signed && !blankWhenZero;
  if (leftJustified && isPlain) return leftJustifiedType(storage, leftJustified);
  const isZoned = picture.category === "numeric" && !storage.sign?.separate && !encoding;
  if (isZoned && (picture.signed || !blankWhenZero)) return zonedType(storage);
  const text = isPunched(storage) ? undefined : numberText(storage, settings);
  if (!text) return textType({ encoding });
  return {
    name: typeName(picture.category === "numeric" ? "display" : "edited", text),
    ...logicalType(text),
    properties: {
      encoding,
      textNumberPattern: text.pattern,
      textStandardZeroRep: blankWhenZero ? spacesOf(picture) : text.zeroRep,
      decimalSigned: decimalSigned(text),
      ...text.properties,
    },
  };
}

function binaryProperties(number: Digits): Attributes {
  const binaryDecimalVirtualPoint = number.scale === 0 ? undefined : number.scale;
  return { representation: "binary", binaryDecimalVirtualPoint, decimalSigned: decimalSigned(number) };
}

function packedType(storage: PackedStorage, { byteOrder }: Settings): SimpleType {
  const properties = { ...binaryProperties(storage), binaryNumberRep: storage.kind };
  return {
    name: typeName(storage.kind, storage),
    ...logicalType(storage),
    properties: { ...properties, byteOrder: ownByteOrder("big", byteOrder) },
  };
}

function ownByteOrder(own: Settings["byteOrder"] = "big", usual: Settings["byteOrder"] = "big"): string | undefined {
  return own === usual ? undefined : byteOrderOf(own);
}

function binaryType(storage: BinaryStorage, { byteOrder }: Settings): SimpleType {
  const { size, digits, signed, fillsBytes } = storage;
  const { base, facets } = logicalType(storage, integersBySize[size] ?? (size <= 8 ? longs : unbounded));
  return {
    name: digits === 0 ? `binary-${signed ? "S" : ""}${size * 8}-bits` : typeName("binary", storage),
    base,
    facets: fillsBytes ? undefined : facets,
    properties: { ...binaryProperties(storage), byteOrder: ownByteOrder(storage.byteOrder, byteOrder) },
  };
}

export function simpleTypeOf(storage: Storage, settings: Settings): SimpleType {
  switch (storage.kind) {
    case "text":
      return textType(storage);
    case "display":
      return displayType(storage, settings);
    case "packed":
    case "bcd":
      return packedType(storage, settings);
    case "binary":
      return binaryType(storage, settings);
    case "float": {
      const properties = { representation: "binary", byteOrder: ownByteOrder(storage.byteOrder, settings.byteOrder) };
      return { name: `float-${storage.size * 8}-bits`, base: storage.size === 4 ? "float" : "double", properties };
    }
    case "bytes":
      return { name: "bytes", base: "hexBinary", properties: {} };
  }
}

/** Whether some bytes are no value of it. Any bytes are a binary number or a float. */
export function canBeInvalid(storage: Storage, settings: Settings): boolean {
  if (storage.kind === "display") return hasPunchedPoint(storage) || simpleTypeOf(storage, settings).base !== "string";
  return storage.kind === "packed" || storage.kind === "bcd";
}

/** A picture such as S9(3).99, whose last digit holds the sign. COBOL has no such thing, but some tools write it. */
export function hasPunchedPoint(storage: DisplayStorage): boolean {
  const { picture, sign } = storage;
  return isPunched(storage) && !sign?.leading && /^S9+\.9+$/.test(picture.symbols);
}
