// §13: how each representation is written.
import type { Framing, LengthUnits, Nil, SimpleContent } from "../../regions/grammar.js";
import { untried, type FactoryCall } from "../../regions/factory-calls.js";
import { fixedBits } from "../../regions/shape.js";
import { lengthProblem } from "../../runtime/binary-length.js";
import type * as contract from "../../runtime/contract/index.js";
import { NATURAL } from "../../runtime/contract/index.js";
import { integerTypes, isIntegerType } from "../../values/types.js";
import { js, literal, type Code } from "../code.js";
import { dataOf, typed, type Reference } from "../references.js";
import type { UnparseContext } from "./context.js";
import type { Preamble } from "./evaluate.js";
import { fill, written } from "./framing.js";
import { takesNumeral } from "./leaves.js";
import { u } from "./state.js";

/** In both, the length is in `unitsOf` the content, or is NATURAL. */
export interface ContentWriter {
  write(tape: Reference<contract.Tape>, length: Code): Code;
  /** Fixes the span of the value alone. Undefined where the value takes all the content. */
  measure?(span: Reference<contract.Span>): Code;
}

export function unitsOf({ length, representation, coding }: SimpleContent): LengthUnits {
  if ("units" in length) return length.units;
  const widthVaries = coding?.product !== undefined && coding.product.characterBits === undefined;
  return representation.kind === "text" && (length.kind !== "endOfParent" || widthVaries) ? "characters" : "bits";
}

function inBits(content: SimpleContent, length: Code): Code {
  const bits = fixedBits(content);
  if (bits !== undefined) return literal(bits);
  return content.length.kind === "explicit" && content.length.units === "bytes" ? js`${length} * 8` : length;
}

function textWriter(content: SimpleContent, coding: FactoryCall<"coding">): FactoryCall<"textWriter"> {
  const { representation: rep, length } = content;
  const { padding, truncation } = rep.kind === "text" ? rep : { padding: undefined, truncation: undefined };
  const least: contract.FactorySettings["textWriter"]["padding"] =
    length.kind === "endOfParent" && unitsOf(content) === "bits" && padding
      ? { ...padding, minLength: padding.minLength * (coding.product?.characterBits ?? 8) }
      : padding;
  return untried("textWriter", { coding, units: unitsOf(content), padding: least, truncation }, content.location);
}

function integer(c: UnparseContext, content: SimpleContent, value: Code, preamble: Preamble): ContentWriter {
  const { representation: rep, type, length: kind } = content;
  if (rep.kind !== "integer") throw new TypeError("not an integer");
  const { binary } = c.unit.helpers;
  const { signed, minBits, maxBits } = rep;
  const littleEndian = preamble.make(rep.littleEndian);
  const converter = rep.converter && preamble.make(rep.converter);
  const constant = kind.kind === "explicit" ? fixedBits(content) : (maxBits ?? NATURAL);
  const rule = c.unit.constant("rule", dataOf<contract.BinaryLengthRule>({ kind: "integer", minBits, maxBits }));
  const big = converter !== undefined || (isIntegerType(type) && integerTypes[type].big);
  return {
    write(tape, length) {
      if (constant === maxBits && !converter) {
        if (constant === 8) return js`${tape.byte(value)};`;
        if (constant === 16) return js`${tape.int16(value, littleEndian)};`;
        if (constant === 32) return js`${tape.int32(value, littleEndian)};`;
        if (constant === 64) return js`${binary.int64(tape, value, littleEndian)};`;
      }
      const bits =
        constant === undefined || (constant !== NATURAL && lengthProblem(rep, constant))
          ? binary.checkedLength(rule, inBits(content, length))
          : constant;
      const number = converter ? converter.unparse(value, bits) : value;
      return js`${binary[big ? "bigInteger" : "integer"](tape, number, bits, signed, littleEndian)};`;
    },
  };
}

/** As `integer`, for a value that may be a `Numeral`. */
function numeralOrInteger(c: UnparseContext, content: SimpleContent, given: Code, preamble: Preamble): ContentWriter {
  const { representation: rep, length: kind } = content;
  if (rep.kind !== "integer") throw new TypeError("not an integer");
  const { numberOf, writeNumeral } = c.unit.helpers;
  const general = integer(c, content, numberOf(given), preamble);
  const bits = kind.kind === "explicit" ? fixedBits(content) : rep.maxBits;
  const littleEndian = rep.littleEndian.product;
  if (bits === undefined || lengthProblem(rep, bits) || littleEndian === undefined) return general;
  const scale = Number(rep.converter?.settings.virtualPoint ?? 0);
  return {
    write: (tape, length) =>
      js`if (!${writeNumeral(tape, given, scale, bits, rep.signed, littleEndian)}) ${general.write(tape, length)}`,
  };
}

function text(
  c: UnparseContext,
  content: SimpleContent,
  framing: Framing,
  value: Code,
  preamble: Preamble,
  mayBeNumeral: boolean,
): ContentWriter {
  const { representation: rep, length: kind } = content;
  const writer = preamble.make(textWriter(content, content.coding!));
  const converter = rep.kind === "text" && rep.converter && preamble.make(rep.converter);
  let string = value;
  if (converter)
    string = mayBeNumeral ? typed<contract.StandardNumber>(converter).unparseNumeral(value) : converter.unparse(value);
  const scheme = kind.kind === "delimited" && kind.escapeScheme && preamble.make(kind.escapeScheme);
  const computed = c.computedScope === true || (kind.kind === "delimited" && !kind.escapeScheme?.isConstant);
  const escaper = scheme ? c.unit.helpers.Escaper.of(scheme, c.scope, computed) : undefined;
  const filler = fillIn(c, framing, preamble);
  const scope = kind.kind === "delimited" && !scheme ? c.scope : undefined;
  return {
    write: (tape, length) => js`${writer.write(tape, string, length, filler, escaper, scope)};`,
    measure: (span) => js`${writer.measure(span, string, escaper)};`,
  };
}

function fillIn(c: UnparseContext, framing: Framing, preamble: Preamble): Code {
  return framing.fillByte.isConstant ? fill(c, framing) : preamble.keep("fill", fill(c, framing));
}

/** @param passes whether the value is a `passingValue` */
export function valueWriter(
  c: UnparseContext,
  content: SimpleContent,
  framing: Framing,
  value: Code,
  preamble: Preamble,
  passes = false,
): ContentWriter {
  const { representation: rep, length: kind } = content;
  const { binary } = c.unit.helpers;
  const mayBeNumeral = passes && takesNumeral(content);
  const checked = (bits: number | undefined, length: Code): Code => {
    if (kind.kind !== "explicit") return bits === undefined ? length : literal(bits);
    if (kind.value.constant !== undefined) return inBits(content, length);
    const rule = c.unit.constant("rule", dataOf<contract.BinaryLengthRule>({ kind: rep.kind, bits }));
    return binary.checkedLength(rule, inBits(content, length));
  };
  switch (rep.kind) {
    case "text":
      return text(c, content, framing, value, preamble, mayBeNumeral);
    case "integer":
      return (mayBeNumeral ? numeralOrInteger : integer)(c, content, value, preamble);
    case "ieee": {
      const order = preamble.make(rep.littleEndian);
      return {
        write: (tape, length) => js`${binary.float(tape, value, checked(rep.bits, length), order)};`,
      };
    }
    case "bytes": {
      const [converter, order] = [preamble.make(rep.converter), preamble.make(rep.littleEndian)];
      const write = binary[rep.converter.factory === "packedNumber" ? "packed" : "converted"];
      return { write: (tape, length) => js`${write(tape, converter, value, checked(rep.bits, length), order)};` };
    }
    case "hexBinary": {
      const filler = fillIn(c, framing, preamble);
      const bits = fixedBits(content) ?? Infinity;
      const most = c.unit.grammar.tunables.maxHexBinaryLengthInBytes;
      const tooLong = `the value is longer than the tunable maxHexBinaryLengthInBytes, ${most}`;
      const coding =
        kind.kind === "delimited" && content.coding!.isConstant ? preamble.make(content.coding!) : undefined;
      return {
        write: (tape, length) =>
          js`if (${value}.length > ${most}) ${u.refuse("BAD_VALUE", tooLong)};\n${binary.hexBinary(tape, value, inBits(content, length), rep.minLength, filler, coding && c.scope, coding)};`,
        measure: (span) => js`${span.fix(js`Math.min(${value}.length * 8, ${bits})`)};`,
      };
    }
    case "blob":
      throw new TypeError("a blob is copied, not written");
  }
}

/** §13.16: NilLiteralValue or NilLiteralCharacters. */
export function nilWriter(
  c: UnparseContext,
  content: SimpleContent,
  framing: Framing,
  nil: Nil & { kind: "literal" },
  preamble: Preamble,
): ContentWriter {
  const filler = fillIn(c, framing, preamble);
  const writer = preamble.make(
    content.representation.kind === "text"
      ? textWriter(content, content.coding!)
      : untried("nilWriter", { of: nil.literal, units: unitsOf(content) }, content.location),
  );
  if (nil.literal.settings.nilKind === "literalCharacter") {
    const character = preamble.make(nil.literal).repeated;
    return { write: (tape, length) => js`${writer.writeRepeated(tape, character, length, filler)};` };
  }
  const units = preamble.make(written(nil.literal, framing)).units;
  return {
    write: (tape, length) => js`${writer.writeUnits(tape, units, length, filler)};`,
    measure: (span) => js`${writer.measure(span, units)};`,
  };
}
