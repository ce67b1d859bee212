// In an encoding of variable width, a length in characters gives the length in bits only if all the text is ASCII.
import type { SimpleContent } from "./grammar.js";

/** Printable ASCII, with no entity that could stand for anything else. */
const PLAIN = /^(%SP;|[ -$&-~])*$/;

/** Whether it is a number whose every character takes one byte, whatever its value. */
export function isAsciiNumber({ representation, coding }: SimpleContent): boolean {
  if (representation.kind !== "text") return false;
  const { converter, padding } = representation;
  const isNumber = converter?.factory === "standardNumber" && converter.isConstant;
  if (!isNumber || coding?.product?.unitBits !== 8 || !coding.product.charset.asciiCompatible) return false;
  const texts = [...Object.values(converter.settings), padding?.character].filter((each) => typeof each === "string");
  return texts.every((text) => PLAIN.test(text));
}
