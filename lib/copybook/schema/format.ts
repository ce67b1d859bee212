// The schema's dfdl:format. DFDL has no built-in defaults, and with all of them here the schema includes no other.
import { isEbcdic } from "../../encodings/index.js";
import type { Settings } from "../settings.js";
import { tag, type Attributes, type Xml } from "./xml.js";

const newlines = { lf: "%LF;", crlf: "%CR;%LF;", nel: "%NEL;" };

const signStyles = { ebcdic: "asciiTranslatedEBCDIC", ascii: "asciiStandard" };

const usualProperties: Attributes = {
  representation: "text",
  lengthKind: "explicit",
  lengthUnits: "bytes",
  occursCountKind: "fixed",
  encodingErrorPolicy: "error",
  truncateSpecifiedLengthString: "no",
  textPadKind: "none",
  textTrimKind: "none",
  textStringJustification: "left",
  textStringPadCharacter: "%SP;",
  textNumberRep: "standard",
  textNumberCheckPolicy: "lax",
  textNumberJustification: "right",
  textNumberPadCharacter: "%SP;",
  textNumberRounding: "explicit",
  textNumberRoundingMode: "roundUnnecessary",
  textNumberRoundingIncrement: "0",
  textStandardBase: "10",
  // DFDL cannot turn exponents off, and with the usual E, damaged digits such as 1E3 would be read as 1000.
  textStandardExponentRep: "NO-EXPONENT",
  textStandardInfinityRep: "Inf",
  textStandardNaNRep: "NaN",
  textStandardZeroRep: "",
  decimalSigned: "yes",
  binaryNumberRep: "binary",
  binaryNumberCheckPolicy: "lax",
  binaryPackedSignCodes: "C D F C",
  bitOrder: "mostSignificantBitFirst",
  alignment: "1",
  alignmentUnits: "bytes",
  leadingSkip: "0",
  trailingSkip: "0",
  fillByte: "%#r00;",
  initiator: "",
  terminator: "",
  separator: "",
  separatorPosition: "infix",
  separatorSuppressionPolicy: "anyEmpty",
  emptyValueDelimiterPolicy: "both",
  nilValueDelimiterPolicy: "both",
  useNilForDefault: "no",
  escapeSchemeRef: "",
  ignoreCase: "no",
  initiatedContent: "no",
  sequenceKind: "ordered",
  choiceLengthKind: "implicit",
  floating: "no",
  textBidi: "no",
  textOutputMinLength: "0",
  utf16Width: "fixed",
};

export const byteOrderOf = (order: Settings["byteOrder"] = "big"): string => `${order}Endian`;

/** The characters that end a line, for a character class. Outside EBCDIC, the byte of NEL is more often text. */
export function lineEnds({ charset, newline }: Settings): string {
  return isEbcdic(charset) || newline === "nel" ? "\\r\\n\\x85" : "\\r\\n";
}

export function formatOf(settings: Settings): Xml {
  const { charset, decimalComma, newline = "lf", zonedSign = "ebcdic" } = settings;
  return tag("dfdl:format", {
    encoding: charset.name,
    byteOrder: byteOrderOf(settings.byteOrder),
    binaryFloatRep: settings.floatFormat === "ibm" ? "ibm390Hex" : "ieee",
    textZonedSignStyle: signStyles[isEbcdic(charset) ? "ebcdic" : zonedSign],
    textStandardDecimalSeparator: decimalComma ? "," : ".",
    textStandardGroupingSeparator: decimalComma ? "." : ",",
    outputNewLine: newlines[newline],
    documentFinalTerminatorCanBeMissing: settings.recordFormat === "lines" ? "yes" : "no",
    ...usualProperties,
  });
}
