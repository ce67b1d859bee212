// §13: from the bits of simple content to its value. The reader does not move.
import type { Representation, SimpleContent } from "../../regions/grammar.js";
import type { Recipe } from "../../regions/recipes.js";
import { fixedBits } from "../../regions/shape.js";
import { lengthProblem } from "../../runtime/binary-length.js";
import { integerTypes, isIntegerType } from "../../values/types.js";
import { Code, js, literal, when } from "../code.js";
import { make } from "./evaluate.js";
import { fail, guarded, type Frame } from "./frame.js";

/** Content that is at hand. The frame's phase is that of its start. */
export interface Source {
  /** Its length in bits. */
  readonly value: Code;
  readonly scanner?: Code;
  /** Where a run of fields has them in variables: its first byte's index, and the reader's `bytes` and `view`. */
  readonly direct?: { readonly at: Code; readonly bytes: Code; readonly view: Code };
}

type Integer = Representation & { kind: "integer" };

const access = ({ r }: Frame, { direct }: Source): NonNullable<Source["direct"]> =>
  direct ?? { at: js`(${r}.pos >>> 3)`, bytes: js`${r}.bytes`, view: js`${r}.view` };

/** Whether reading the content can fail. */
export function mayFail(content: SimpleContent): boolean {
  const { representation: rep } = content;
  if (rep.kind === "text") return rep.converter !== undefined || rep.text.product?.coding.strict !== false;
  if (rep.kind === "hexBinary") return false;
  return fixedBits(content) === undefined || ("converter" in rep && rep.converter !== undefined) || rep.kind === "blob";
}

export function converted(
  f: Frame,
  content: Pick<SimpleContent, "type" | "location">,
  recipe: Recipe,
  input: Code,
  result: Code,
  secondTry?: (raw: Code) => Code,
): Code {
  const { type, location } = content;
  const converter = make(f, recipe);
  const raw = f.unit.names.next("raw");
  const attempt = (text: Code): Code => js`${converter.value}.parse(${text}, p.limits.numberDigits)`;
  const parse = js`${result} = ${attempt(raw)}${when(secondTry, () => js` ?? ${attempt(secondTry!(raw))}`)};`;
  return js`${converter.code}
const ${raw} = ${input};
${/Number|Decimal/.test(recipe.factory) ? guarded(f, location, parse) : parse}
if (${result} === undefined) ${fail(f, "INVALID_VALUE", `xs:${type}`, location, raw, converter.value)}`;
}

/** The usual integer in text is a few digits, which need no string on their way to a number. */
function readTextOrDigits(
  f: Frame,
  content: SimpleContent,
  rep: Representation & { kind: "text" },
  source: Source,
  result: Code,
): Code {
  const general = readText(f, content, rep, source, result);
  const most =
    rep.converter?.factory === "standardNumber"
      ? (rep.converter as Recipe<"standardNumber">).product?.mostPlain
      : undefined;
  if (most === undefined || f.phase !== 0 || !rep.text.product?.hasPlainDigits) return general;
  const { at, bytes } = access(f, source);
  const digits = js`${make(f, rep.text).value}.digits(${bytes}, ${at}, ${source.value}, p.limits.numberDigits)`;
  const isEscaped = when(
    content.length.kind === "delimited" && content.length.escapeScheme,
    () => js` || ${f.r}.progress.cutCount !== 0`,
  );
  return js`${result} = ${digits};\nif (${result} < 0 || ${result} > ${most}${isEscaped}) {\n${general}\n}`;
}

function readText(
  f: Frame,
  content: SimpleContent,
  rep: Representation & { kind: "text" },
  source: Source,
  result: Code,
): Code {
  const text = make(f, source.scanner ? undefined : rep.text);
  const coding = rep.text.product?.coding;
  const bits = fixedBits(content);
  const filled = "units" in content.length && content.length.units !== "characters";
  let read = js`${text.value}.read(${f.r}, ${source.value}, ${filled})`;
  let suspect = js`${f.r}.hasReplaced && ${result}.includes("\\ufffd")`;
  const isBytewise = coding?.characterBits === 8 || (coding?.unitBits === 8 && !coding.strict);
  if (source.scanner) read = js`${source.scanner}.read(${f.r}, ${source.value})`;
  else if (f.phase === 0 && coding && isBytewise && bits !== undefined && bits % 8 === 0) {
    const { at, bytes, view } = access(f, source);
    const length = bits / 8;
    const { table } = coding.charset;
    if (length === 1 && table && !rep.text.product!.pad && !(coding.strict && table.includes(0xfffd))) {
      const name = f.unit.constants.get("table", js`${text.value}.coding.charset.table`);
      read = js`String.fromCharCode(${name}[${bytes}[${at}]])`;
      suspect = js`${name}[${bytes}[${at}]] === 0xfffd`;
    } else if (length <= 8 && !rep.converter) {
      read = js`${f.unit.constants.get("strings", js`new rt.ShortStrings(${text.value}, ${length})`)}.at(${f.r}, ${view}, ${at})`;
    } else read = js`${text.value}.at(${f.r}, ${at}, ${at} + ${length})`;
  }
  const withZero = (raw: Code): Code => js`${make(f, rep.text).value}.withZero(${raw}, ${source.value})`;
  const malformed = (): Code => {
    const problem = `the text is not valid ${coding?.charset.name ?? "in its encoding"}`;
    return js`if (${result} === undefined) ${fail(f, "INVALID_ENCODING", problem, content.location)}`;
  };
  const mayReplace = coding?.strict !== true && coding?.charset.table?.includes(0xfffd) !== false;
  const replaced = js`p.replaced(${f.r}, ${f.id.code()}, ${source.value}, ${source.scanner ?? text.value}.coding, ${filled && !source.scanner});`;
  return js`${text.code}
${result} = ${read};
${when(coding?.strict !== false, malformed)}
${when(mayReplace, () => js`if (${suspect}) ${replaced}`)}
${when(rep.converter, () => converted(f, content, rep.converter!, result, result, rep.text.product?.kept ? withZero : undefined))}`;
}

/** A `number`, for a constant length of up to 53 bits. */
function smallInteger(f: Frame, rep: Integer, source: Source, bits: number, littleEndian: Code): Code {
  const { r, phase } = f;
  const { at, view } = access(f, source);
  const signed = rep.signed && bits > 1;
  const word = (size: number, offset: number, isSigned: boolean): Code =>
    js`${view}.${new Code(`get${isSigned ? "Int" : "Uint"}${size}`)}(${at} + ${offset}${when(size > 8, () => js`, ${littleEndian}`)})`;
  if (phase === 0 && [8, 16, 32].includes(bits)) return word(bits, 0, signed);
  const order = rep.littleEndian.product;
  if (phase === 0 && (bits === 40 || bits === 48) && order !== undefined) {
    return js`${word(bits - 32, order ? 4 : 0, signed)} * ${2 ** 32} + ${word(32, order ? 0 : (bits - 32) / 8, false)}`;
  }
  const lsb = rep.littleEndian.settings.bitOrder === "leastSignificantBitFirst";
  if (bits + (phase ?? 7) <= 32 && (bits <= 8 || order === lsb)) {
    const offset = phase ?? js`(${r}.pos & 7)`;
    const top = lsb
      ? js`${view}.getUint32(${at}, true) << (${32 - bits} - ${offset})`
      : js`${view}.getUint32(${at}) << ${offset}`;
    return js`(${top}) ${signed ? js`>>` : js`>>>`} ${32 - bits}`;
  }
  return js`rt.bits.${signed ? js`signed` : js`unsigned`}(${r}, ${bits}, ${littleEndian})`;
}

function readInteger(f: Frame, content: SimpleContent, rep: Integer, source: Source, littleEndian: Code): Code {
  const bits = fixedBits(content);
  const big = !isIntegerType(content.type) || integerTypes[content.type].big;
  if (bits !== undefined && bits <= 53) {
    const number = smallInteger(f, rep, source, bits, littleEndian);
    return big ? js`BigInt(${number})` : number;
  }
  if (bits === 64 && f.phase === 0) {
    const { at, view } = access(f, source);
    const member = (name: string): Code => f.unit.constants.get(name, js`rt.bits.${new Code(name)}`);
    const [double, word] = [member("double64"), member(rep.signed ? "signed64" : "unsigned64")];
    const exactly = js`${view}.${rep.signed ? js`getBigInt64` : js`getBigUint64`}(${at}, ${littleEndian})`;
    // V8 calls out of optimised code for getBigInt64, but not to read a typed array. Only a NaN may lose bits on the way.
    return js`(Number.isNaN(${double}[0] = ${view}.getFloat64(${at}, ${littleEndian})) ? ${exactly} : ${word}[0])`;
  }
  if (big) return js`rt.bits.big(${f.r}, ${source.value}, ${littleEndian}, ${rep.signed}, p.limits.numberDigits)`;
  return js`rt.bits.${rep.signed ? js`signed` : js`unsigned`}(${f.r}, ${source.value}, ${littleEndian})`;
}

function readBytes(
  f: Frame,
  content: SimpleContent,
  rep: Representation & { kind: "bytes" },
  source: Source,
  order: Code,
  result: Code,
): Code {
  const general = converted(
    f,
    content,
    rep.converter,
    js`rt.bits.bigEndianBytes(${f.r}, ${source.value}, ${order})`,
    result,
  );
  const bits = fixedBits(content) ?? NaN;
  const inPlace = f.phase === 0 && bits % 8 === 0 && bits <= 256 && rep.littleEndian.product === false;
  if (!inPlace || rep.converter.factory !== "packedNumber") return general;
  const { at, bytes } = access(f, source);
  const parse = js`${result} = ${make(f, rep.converter).value}.parseAt(${bytes}, ${at}, ${at} + ${bits / 8}, p.limits.numberDigits);`;
  return js`${guarded(f, content.location, parse)}\nif (${result} === undefined) {\n${general}\n}`;
}

/** Daffodil's tunable maxHexBinaryLengthInBytes */
export function checkHexBinaryLength(f: Frame, content: SimpleContent, bits: Code): Code {
  const most = f.unit.grammar.tunables.maxHexBinaryLengthInBytes;
  if (content.representation.kind !== "hexBinary" || (fixedBits(content) ?? Infinity) <= most * 8) return js``;
  const problem = `the value is longer than the tunable maxHexBinaryLengthInBytes, ${most}`;
  return js`if (${bits} > ${most * 8}) ${fail(f, "INVALID_LENGTH", "", content.location, js`${problem}`)}`;
}

/** §12.3.7.2, for a length that comes from the data. */
function checkLength(f: Frame, content: SimpleContent, bits: Code): Code {
  const { representation: rep, location } = content;
  const fixed = fixedBits(content);
  if (fixed !== undefined && lengthProblem(rep, fixed) === undefined) return js``;
  const rule =
    rep.kind === "integer"
      ? { kind: rep.kind, minBits: rep.minBits, maxBits: rep.maxBits }
      : { kind: rep.kind, bits: "bits" in rep ? rep.bits : undefined };
  const problem = js`rt.lengthProblem(${f.unit.constants.get("lengthRule", literal(rule))}, ${bits})`;
  return js`if (${problem} !== undefined) ${fail(f, "INVALID_LENGTH", "", location, problem)}`;
}

export function readValue(f: Frame, content: SimpleContent, source: Source, result: Code): Code {
  const { representation: rep } = content;
  if (rep.kind === "text") return readTextOrDigits(f, content, rep, source, result);
  if (rep.kind === "hexBinary" || rep.kind === "blob")
    return js`${result} = rt.bits.hexBinary(${f.r}, ${source.value});`;
  const order = make(f, rep.littleEndian);
  let read: Code;
  if (rep.kind === "bytes") read = readBytes(f, content, rep, source, order.value, result);
  else if (rep.kind === "integer") {
    const integer = readInteger(f, content, rep, source, order.value);
    read = rep.converter ? converted(f, content, rep.converter, integer, result) : js`${result} = ${integer};`;
    if (!rep.converter && (rep.maxBits ?? Infinity) > 64) read = guarded(f, content.location, read);
  } else if (f.phase === 0) {
    const { at, view } = access(f, source);
    read = js`${result} = ${view}.${rep.bits === 32 ? js`getFloat32` : js`getFloat64`}(${at}, ${order.value});`;
  } else read = js`${result} = rt.bits.float(${f.r}, ${rep.bits}, ${order.value});`;
  return js`${checkLength(f, content, source.value)}${order.code}\n${read}`;
}
