// §13: from the bits of simple content to its value. The reader does not move.
import type { Representation, SimpleContent } from "../../regions/grammar.js";
import type { FactoryCall } from "../../regions/factory-calls.js";
import { fixedBits } from "../../regions/shape.js";
import { lengthProblem } from "../../runtime/binary-length.js";
import type * as contract from "../../runtime/contract/index.js";
import { integerTypes, isIntegerType } from "../../values/types.js";
import { js, literal, when, type Code } from "../code.js";
import { rt, typed, type Reference } from "../references.js";
import { make } from "./evaluate.js";
import { fail, guarded, where, type ParseContext } from "./context.js";
import { p } from "./state.js";

/** Content that is at hand. The context's `bitInByte` is that of its start. */
export interface Source {
  /** Its length in bits. */
  readonly value: Code;
  readonly scanner?: Reference<contract.Scanner>;
  /** Where a run of fields has them in variables: its first byte's index, and the reader's `bytes` and `view`. */
  readonly direct?: { readonly at: Code; readonly bytes: Code; readonly view: Reference<contract.View> };
}

type ConverterFactory = {
  [F in keyof contract.Products]: contract.Products[F] extends contract.Converter ? F : never;
}[keyof contract.Products];

type Integer = Representation & { kind: "integer" };

export const access = ({ r }: ParseContext, { direct }: Source): NonNullable<Source["direct"]> =>
  direct ?? { at: js`(${r.pos} >>> 3)`, bytes: r.bytes, view: typed<contract.View>(r.view) };

/** Whether reading the content can fail. */
export function mayFail(content: SimpleContent): boolean {
  const { representation: rep } = content;
  if (rep.kind === "text") return rep.converter !== undefined || rep.text.product?.coding.strict !== false;
  if (rep.kind === "hexBinary") return false;
  return fixedBits(content) === undefined || ("converter" in rep && rep.converter !== undefined) || rep.kind === "blob";
}

export function converted(
  c: ParseContext,
  content: Pick<SimpleContent, "type" | "location">,
  factoryCall: FactoryCall<ConverterFactory>,
  input: Code,
  result: Code,
  secondTry?: (raw: Code) => Code,
): Code {
  const { type, location } = content;
  const converter = make(c, factoryCall);
  const raw = c.unit.names.next("raw");
  const attempt = (text: Code): Code => converter.value.parse(text, p.limits.numberDigits);
  const parse = js`${result} = ${attempt(raw)}${when(secondTry, () => js` ?? ${attempt(secondTry!(raw))}`)};`;
  return js`${converter.code}
const ${raw} = ${input};
${/Number|Decimal|bidiText/.test(factoryCall.factory) ? guarded(c, location, parse) : parse}
if (${result} === undefined) ${fail(c, "INVALID_VALUE", `xs:${type}`, location, raw, converter.value)}`;
}

/** The usual integer in text is a few digits, which need no string on their way to a number. */
function readTextOrDigits(
  c: ParseContext,
  content: SimpleContent,
  rep: Representation & { kind: "text" },
  source: Source,
  result: Code,
): Code {
  const general = readText(c, content, rep, source, result);
  const most =
    rep.converter?.factory === "standardNumber"
      ? (rep.converter as FactoryCall<"standardNumber">).product?.mostPlain
      : undefined;
  if (most === undefined || c.bitInByte !== 0 || !rep.text.product?.hasPlainDigits) return general;
  const { at, bytes } = access(c, source);
  const digits = make(c, rep.text).value.digits(bytes, at, source.value, p.limits.numberDigits);
  const isEscaped = when(
    content.length.kind === "delimited" && content.length.escapeScheme,
    () => js` || ${c.r.progress.cutCount} !== 0`,
  );
  return js`${result} = ${digits};\nif (${result} < 0 || ${result} > ${most}${isEscaped}) {\n${general}\n}`;
}

/** Warns of text after the escape block of the value just read. */
function afterBlock(c: ParseContext, { length, location }: SimpleContent): Code {
  return when(
    length.kind === "delimited" && length.escapeScheme?.settings.escapeKind === "escapeBlock",
    () => js`if (${c.r.progress.shortBlockBits} !== 0) ${p.textAfterBlock(c.r, ...where(c, location))};`,
  );
}

function readText(
  c: ParseContext,
  content: SimpleContent,
  rep: Representation & { kind: "text" },
  source: Source,
  result: Code,
): Code {
  const text = make(c, source.scanner ? undefined : rep.text);
  const coding = rep.text.product?.coding;
  const bits = fixedBits(content);
  const filled = "units" in content.length && content.length.units !== "characters";
  let read = text.value.read(c.r, source.value, filled);
  let suspect = js`${c.r.hasReplaced} && ${result}.includes("\\ufffd")`;
  const isBytewise = coding?.characterBits === 8 || (coding?.unitBits === 8 && !coding.strict);
  if (source.scanner) read = source.scanner.read(c.r, source.value);
  else if (c.bitInByte === 0 && coding && isBytewise && bits !== undefined && bits % 8 === 0) {
    const { at, bytes, view } = access(c, source);
    const length = bits / 8;
    const { table } = coding.charset;
    if (length === 1 && table && !rep.text.product!.pad && !(coding.strict && table.includes(0xfffd))) {
      const name = c.unit.constant("table", text.value.coding.charset.table);
      read = js`String.fromCharCode(${name}[${bytes}[${at}]])`;
      suspect = js`${name}[${bytes}[${at}]] === 0xfffd`;
    } else if (length <= 8 && !rep.converter) {
      const strings = c.unit.constant("strings", new rt.ShortStrings(text.value, length));
      read = typed<contract.ShortStrings>(strings).at(c.r, view, at);
    } else read = text.value.at(c.r, at, js`${at} + ${length}`);
  }
  const withZero = (raw: Code): Code => make(c, rep.text).value.withZero(raw, source.value);
  const malformed = (): Code => {
    const problem = `the text is not valid ${coding?.charset.name ?? "in its encoding"}`;
    return js`if (${result} === undefined) ${fail(c, "INVALID_ENCODING", problem, content.location)}`;
  };
  const mayReplace = coding?.strict !== true && coding?.charset.table?.includes(0xfffd) !== false;
  const replaced = js`${p.replaced(c.r, c.id.code(), source.value, (source.scanner ?? text.value).coding, filled && !source.scanner)};`;
  return js`${text.code}
${result} = ${read};
${when(coding?.strict !== false, malformed)}
${afterBlock(c, content)}
${when(mayReplace, () => js`if (${suspect}) ${replaced}`)}
${when(rep.converter, () => converted(c, content, rep.converter!, result, result, rep.text.product?.kept ? withZero : undefined))}`;
}

/** A `number`, for a constant length of up to 53 bits. */
function smallInteger(c: ParseContext, rep: Integer, source: Source, bits: number, littleEndian: Code): Code {
  const { r, bitInByte } = c;
  const { at, view } = access(c, source);
  const signed = rep.signed && bits > 1;
  const word = (size: 8 | 16 | 32, offset: number, isSigned: boolean): Code => {
    const [index, sign] = [js`${at} + ${offset}`, isSigned ? "Int" : "Uint"] as const;
    return size === 8 ? view[`get${sign}8`](index) : view[`get${sign}${size}`](index, littleEndian);
  };
  if (bitInByte === 0 && (bits === 8 || bits === 16 || bits === 32)) return word(bits, 0, signed);
  const order = rep.littleEndian.product;
  if (bitInByte === 0 && (bits === 40 || bits === 48) && order !== undefined) {
    return js`${word(bits === 40 ? 8 : 16, order ? 4 : 0, signed)} * ${2 ** 32} + ${word(32, order ? 0 : (bits - 32) / 8, false)}`;
  }
  const lsb = rep.littleEndian.settings.bitOrder === "leastSignificantBitFirst";
  if (bits + (bitInByte ?? 7) <= 32 && (bits <= 8 || order === lsb)) {
    const offset = bitInByte ?? js`(${r.pos} & 7)`;
    const top = lsb
      ? js`${view.getUint32(at, true)} << (${32 - bits} - ${offset})`
      : js`${view.getUint32(at)} << ${offset}`;
    return js`(${top}) ${signed ? js`>>` : js`>>>`} ${32 - bits}`;
  }
  return rt.bits[signed ? "signed" : "unsigned"](r, bits, littleEndian);
}

function readInteger(c: ParseContext, content: SimpleContent, rep: Integer, source: Source, littleEndian: Code): Code {
  const bits = fixedBits(content);
  const big = !isIntegerType(content.type) || integerTypes[content.type].big;
  if (bits !== undefined && bits <= 53) {
    const number = smallInteger(c, rep, source, bits, littleEndian);
    // A converter takes a number too, which is far quicker to make.
    return big && !rep.converter ? js`BigInt(${number})` : number;
  }
  if (bits === 64 && c.bitInByte === 0) {
    const { at, view } = access(c, source);
    const array = (name: "double64" | "signed64" | "unsigned64"): Code => c.unit.constant(name, rt.bits[name]);
    const [double, word] = [array("double64"), array(rep.signed ? "signed64" : "unsigned64")];
    const exactly = view[rep.signed ? "getBigInt64" : "getBigUint64"](at, littleEndian);
    const order = rep.littleEndian.product;
    if (rep.converter && order !== undefined) {
      const high = view[rep.signed ? "getInt32" : "getUint32"](js`${at} + ${order ? 4 : 0}`, order);
      const low = view.getUint32(js`${at} + ${order ? 0 : 4}`, order);
      return js`(${high} < ${2 ** 20} && ${high} > ${-(2 ** 20)} ? ${high} * ${2 ** 32} + ${low} : ${exactly})`;
    }
    // V8 calls out of optimised code for getBigInt64, but not to read a typed array. Only a NaN may lose bits on the way.
    return js`(Number.isNaN(${double}[0] = ${view.getFloat64(at, littleEndian)}) ? ${exactly} : ${word}[0])`;
  }
  if (big) return rt.bits.big(c.r, source.value, littleEndian, rep.signed, p.limits.numberDigits);
  return rt.bits[rep.signed ? "signed" : "unsigned"](c.r, source.value, littleEndian);
}

/** In bits: the longest packed number that is read where it lies. */
const LONGEST_IN_PLACE = 256;

function readBytes(
  c: ParseContext,
  content: SimpleContent,
  rep: Representation & { kind: "bytes" },
  source: Source,
  order: Code,
  result: Code,
): Code {
  const general = converted(c, content, rep.converter, rt.bits.bigEndianBytes(c.r, source.value, order), result);
  const bits = fixedBits(content);
  const mayBeBytes = bits === undefined || (bits % 8 === 0 && bits <= LONGEST_IN_PLACE);
  const inPlace = c.bitInByte === 0 && mayBeBytes && rep.littleEndian.product === false;
  if (!inPlace || rep.converter.factory !== "packedNumber") return general;
  const { at, bytes } = access(c, source);
  const converter = make(c, rep.converter as FactoryCall<"packedNumber">).value;
  const value = converter.parseAt(bytes, at, js`${at} + (${source.value} >>> 3)`, p.limits.numberDigits);
  const isBytes = js`(${source.value} & 7) === 0 && ${source.value} <= ${LONGEST_IN_PLACE}`;
  const parse = js`${result} = ${bits === undefined ? js`${isBytes} ? ${value} : undefined` : value};`;
  return js`${guarded(c, content.location, parse)}\nif (${result} === undefined) {\n${general}\n}`;
}

/** Daffodil's tunable maxHexBinaryLengthInBytes */
export function checkHexBinaryLength(c: ParseContext, content: SimpleContent, bits: Code): Code {
  const most = c.unit.grammar.tunables.maxHexBinaryLengthInBytes;
  if (content.representation.kind !== "hexBinary" || (fixedBits(content) ?? Infinity) <= most * 8) return js``;
  const problem = `the value is longer than the tunable maxHexBinaryLengthInBytes, ${most}`;
  return js`if (${bits} > ${most * 8}) ${fail(c, "INVALID_LENGTH", "", content.location, js`${problem}`)}`;
}

/** §12.3.7.2, for a length that comes from the data. */
function checkLength(c: ParseContext, content: SimpleContent, bits: Code): Code {
  const { representation: rep, location } = content;
  const fixed = fixedBits(content);
  if (fixed !== undefined && lengthProblem(rep, fixed) === undefined) return js``;
  const rule: contract.BinaryLengthRule =
    rep.kind === "integer"
      ? { kind: rep.kind, minBits: rep.minBits, maxBits: rep.maxBits }
      : { kind: rep.kind, bits: "bits" in rep ? rep.bits : undefined };
  const problem = rt.lengthProblem(c.unit.constant("lengthRule", literal(rule)), bits);
  return js`if (${problem} !== undefined) ${fail(c, "INVALID_LENGTH", "", location, problem)}`;
}

/** Whether the element's value goes into an event, and no expression sees it. */
function onlyPassesOn({ unit, view, ancestors }: ParseContext): boolean {
  const { declaration } = ancestors.at(-1)!.element;
  const parent = ancestors.at(-2)?.element.declaration;
  const retention = unit.grammar.retention.parse;
  const isAsked = retention.inspected.has(declaration) || (parent && retention.slot(parent, declaration)?.items);
  return view.form === "events" && !isAsked;
}

export function readValue(c: ParseContext, content: SimpleContent, source: Source, result: Code): Code {
  const { representation: rep } = content;
  if (rep.kind === "text") return readTextOrDigits(c, content, rep, source, result);
  if (rep.kind === "hexBinary" || rep.kind === "blob")
    return js`${result} = ${rt.bits[onlyPassesOn(c) ? "passingHexBinary" : "hexBinary"](c.r, source.value)};`;
  const order = make(c, rep.littleEndian);
  let read: Code;
  if (rep.kind === "bytes") read = readBytes(c, content, rep, source, order.value, result);
  else if (rep.kind === "integer") {
    const integer = readInteger(c, content, rep, source, order.value);
    read = rep.converter ? converted(c, content, rep.converter, integer, result) : js`${result} = ${integer};`;
    if (!rep.converter && (rep.maxBits ?? Infinity) > 64) read = guarded(c, content.location, read);
  } else if (c.bitInByte === 0) {
    const { at, view } = access(c, source);
    read = js`${result} = ${view[`getFloat${rep.bits}`](at, order.value)};`;
  } else read = js`${result} = ${rt.bits.float(c.r, rep.bits, order.value)};`;
  return js`${checkLength(c, content, source.value)}${order.code}\n${read}`;
}
