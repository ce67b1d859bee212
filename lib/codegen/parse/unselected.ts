// The option `select` spares a value that is not wanted its conversion, but only where a failure to convert could be no
// part of a parse that succeeds. Data that parses then gives the same result with the option as without it.
import type { Framing, Separator } from "../../regions/grammar.js";
import type { Product } from "../../regions/factory-calls.js";
import { newlines, whitespace, type LiteralPart } from "../../values/string-literal.js";
import { join, js, literal, type Code } from "../code.js";
import type { ParseContext } from "./context.js";
import { access, type Source } from "./values.js";

/** Whether a term consumes no data after its content. */
export const endsBare = ({ terminator, trailingSkip }: Framing): boolean => !terminator && trailingSkip === 0;

function textsOf(part: Exclude<LiteralPart, { kind: "byte" }>): string[] {
  if (part.kind === "text") return [part.text];
  return part.name === "NL" ? newlines : whitespace;
}

/** Every byte that a match can hold. */
function bytesOf({ alternatives, coding }: Product<"delimiters">): number[] {
  return alternatives.flat().flatMap((part) => {
    if (part.kind === "byte") return [part.byte];
    const characters = textsOf(part).flatMap((text) => [...text, ...text.toLowerCase(), ...text.toUpperCase()]);
    return characters.flatMap((character) => [...(coding.charset.encode(character, true) ?? [])]);
  });
}

/** The context within a sequence, whose separators could take what a last array leaves of the data. */
export function withSeparator(c: ParseContext, separator: Separator | undefined): ParseContext {
  if (!separator || !c.last || !c.unit.plan.select) return c;
  const { product } = separator.delimiters;
  if (product?.coding.unitBits !== 8) return { ...c, last: false };
  return { ...c, separatorBytes: [...new Set([...(c.separatorBytes ?? []), ...bytesOf(product)])] };
}

/** For content that nothing uses, and that can fail to convert. */
export function skippedIfSafe(c: ParseContext, source: Source, skip: Code, convert: () => Code): Code {
  if (!c.unit.plan.select || c.speculative) return convert();
  if (!c.mayEnd) return skip;
  // A failure would end the last array. The parse could then succeed only if nothing but separators were left.
  const signsOfData = [js`${source.value} >= 8`];
  if (c.separatorBytes) {
    if (c.bitInByte !== 0) return convert();
    const flags = Uint8Array.from({ length: 256 }, (_, byte) => Number(c.separatorBytes!.includes(byte)));
    const { bytes, at } = access(c, source);
    signsOfData.push(js`${c.unit.constant("inSeparator", literal(flags))}[${bytes}[${at}]] === 0`);
  }
  return js`if (${join(signsOfData, " && ")}) ${skip} else {\n${convert()}\n}`;
}
