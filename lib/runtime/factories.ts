// Everything that a factory call of the region grammar can make. Each takes plain settings, and may throw a SchemaFault.
import { quote } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import { charsetNamed, isEbcdic, zoneCharacters, type Encoding } from "../encodings/index.js";
import { binaryBoolean, textBoolean } from "../values/booleans.js";
import { epochCalendar, packedCalendar, textCalendar } from "../values/calendars/index.js";
import { scaleBinaryDecimal, unscaleBinaryDecimal } from "../values/decimal.js";
import * as numbers from "../values/numbers/index.js";
import { repValues } from "../values/rep-values.js";
import { defined } from "../values/settings.js";
import { literalText, newlines, parseLiteral } from "../values/string-literal.js";
import type { Converter, PrimitiveType, Value } from "../values/types.js";
import { bidiText } from "./bidi/index.js";
import type { Layer } from "./layers/index.js";
import { Coding, type CodingSettings } from "./text/coding.js";
import { Delimiters, type DelimiterSettings } from "./text/delimiters.js";
import { EscapeScheme, type EscapeSchemeSettings } from "./text/escape-scheme.js";
import { NilLiteral, type NilSettings } from "./text/nil-literal.js";
import { Pattern } from "./text/pattern.js";
import { Text, type TextSettings } from "./text/text.js";
import { TextWriter, type TextWriterSettings } from "./unparse/text-writer.js";
import { WrittenLiteral } from "./unparse/written-literal.js";

/** A function that expressions can call. */
export interface ExpressionFunction {
  readonly name: string;
  readonly namespace: string;
  readonly parameters: readonly PrimitiveType[];
  readonly result: PrimitiveType;
  /** What it throws is a processing error. */
  evaluate(...args: Value[]): Value;
}

/** The built-in ones and the user's. */
export interface PlugIns {
  readonly layers: readonly Layer[];
  readonly functions: readonly ExpressionFunction[];
  readonly encodings: readonly Encoding[];
}

export function plugIn<PlugIn extends Layer | ExpressionFunction>(
  all: readonly PlugIn[],
  name: string,
  namespace: string,
): PlugIn {
  const found = all.find((each) => each.name === name && each.namespace === namespace);
  if (!found) throw new SchemaFault(`the format needs the plug-in {${namespace}}${name}`);
  return found;
}

function littleEndian({ byteOrder, bitOrder }: { byteOrder: string; bitOrder: string }): boolean {
  if (byteOrder === "littleEndian") return true;
  if (byteOrder !== "bigEndian")
    throw new SchemaFault(`byteOrder must be bigEndian or littleEndian, not ${quote(byteOrder)}`);
  if (bitOrder === "mostSignificantBitFirst") return false;
  throw new SchemaFault(`bitOrder="${bitOrder}" cannot go with byteOrder="bigEndian"`);
}

/** §12.1 */
function fillByte(settings: { fillByte?: string; encoding?: string }, plugIns: PlugIns): number {
  const literal = defined("fillByte", settings.fillByte);
  const [part] = parseLiteral(literal);
  if (part.kind === "byte") return part.byte;
  const charset = charsetNamed(defined("encoding", settings.encoding), undefined, plugIns.encodings);
  const bytes = charset.unitBits === 8 ? charset.encode(literalText(literal), true) : undefined;
  if (bytes?.length === 1) return bytes[0];
  throw new SchemaFault(`the fillByte ${quote(literal)} is not a single byte in ${charset.name}`);
}

/** §12.2 */
function outputNewLine(settings: { outputNewLine?: string }): string {
  const literal = defined("outputNewLine", settings.outputNewLine);
  const text = literalText(literal);
  if (newlines.includes(text)) return text;
  throw new SchemaFault(`outputNewLine must be %CR;, %LF;, %CR;%LF;, %NEL; or %LS;, not ${quote(literal)}`);
}

/** The first alternative of a delimiter or of a nil value. */
function writtenLiteral(settings: { of: Delimiters | NilLiteral; outputNewLine?: string }): WrittenLiteral {
  const { of } = settings;
  const property = of instanceof Delimiters ? of.kind : "nilValue";
  return new WrittenLiteral(of.alternatives[0], of.coding, property, () => outputNewLine(settings));
}

function zonedNumber({ coding, ...settings }: numbers.NumberSettings & { coding: Coding }): Converter<string> {
  const { charset } = coding;
  if (!isEbcdic(charset)) return numbers.zonedNumber({ ...settings, ebcdic: false });
  const zone = (first: number): string => zoneCharacters(charset, first);
  const overpunch = { positive: zone(0xc0), negative: zone(0xd0) + zone(0xb0) };
  return numbers.zonedNumber({ ...settings, ebcdic: true, overpunch });
}

function binaryDecimal({ virtualPoint }: { virtualPoint: number }): numbers.NumberConverter<bigint> {
  return {
    parse: (unscaled, maxDigits) => scaleBinaryDecimal(unscaled, virtualPoint, maxDigits),
    explain: () => "it is not a decimal",
    unparse: (value) => unscaleBinaryDecimal(String(value), virtualPoint),
  };
}

/** §13.8, where the representation is not IEEE or is computed. */
function binaryFloat({
  type,
  binaryFloatRep,
}: {
  type: "float" | "double";
  binaryFloatRep: string;
}): Converter<Uint8Array> {
  if (binaryFloatRep === "ibm390Hex") return numbers.ibm390Float({ type });
  if (binaryFloatRep !== "ieee")
    throw new SchemaFault(`binaryFloatRep must be ieee or ibm390Hex, not ${quote(binaryFloatRep)}`);
  const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    parse: (bytes) => (type === "float" ? viewOf(bytes).getFloat32(0) : viewOf(bytes).getFloat64(0)),
    explain: () => `it is not an xs:${type}`,
    unparse(value) {
      const bytes = new Uint8Array(type === "float" ? 4 : 8);
      viewOf(bytes)[type === "float" ? "setFloat32" : "setFloat64"](0, Number(value));
      return bytes;
    },
  };
}

export const factories = {
  coding: (settings: CodingSettings, plugIns: PlugIns) => new Coding(settings, plugIns.encodings),
  text: (settings: TextSettings) => new Text(settings),
  delimiters: (settings: DelimiterSettings) => new Delimiters(settings),
  escapeScheme: (settings: EscapeSchemeSettings) => new EscapeScheme(settings),
  nilLiteral: (settings: NilSettings) => new NilLiteral(settings),
  pattern: ({ source, coding }: { source: string; coding: Coding }) => new Pattern(source, coding),
  fillByte,
  outputNewLine,
  writtenLiteral,
  textWriter: (settings: TextWriterSettings) => new TextWriter(settings),
  nilWriter: ({ of, units }: { of: NilLiteral; units: TextWriterSettings["units"] }) =>
    new TextWriter({ coding: of.coding, units }),
  littleEndian,
  standardNumber: numbers.standardNumber,
  zonedNumber,
  packedNumber: numbers.packedNumber,
  binaryDecimal,
  binaryFloat,
  bidiText,
  textBoolean,
  binaryBoolean,
  textCalendar,
  packedCalendar,
  epochCalendar,
  repValues,
};

/** What each factory takes. */
export type FactorySettings = { [Name in keyof typeof factories]: Parameters<(typeof factories)[Name]>[0] };
