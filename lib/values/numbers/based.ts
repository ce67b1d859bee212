// §13.6.2: integers in textStandardBase 2, 8 or 16, which have no sign and no pattern.
import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { defaultLimits } from "../../diagnostics/limits.js";
import { checkDigitCount } from "../decimal.js";
import { integerValue } from "../lexical.js";
import { isIntegerType, type NumberType } from "../types.js";
import type { NumberConverter } from "./settings.js";

const bases = {
  2: { digits: /^[01]+$/, prefix: "0b" },
  8: { digits: /^[0-7]+$/, prefix: "0o" },
  16: { digits: /^[0-9a-fA-F]+$/, prefix: "0x" },
};

/** By character code: the digit's value, or one beyond every base. */
const digitValues = new Uint8Array(0x80).fill(16);
for (const digit of "0123456789abcdefABCDEF") digitValues[digit.charCodeAt(0)] = parseInt(digit, 16);

/** The value of a few digits, which a double holds exactly; -1 for any other text. */
function smallValue(text: string, radix: number): number {
  if (text.length === 0 || text.length > 13) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80 || digitValues[code] >= radix) return -1;
    value = value * radix + digitValues[code];
  }
  return value;
}

/** Its 24 bits are a whole number of digits in each base. */
const LOW_PART = 2 ** 24;

export function basedNumber(type: NumberType, base: "2" | "8" | "16"): NumberConverter<string> {
  if (!isIntegerType(type)) throw new SchemaFault(`textStandardBase ${base} cannot be used with xs:${type}`);
  const { digits, prefix } = bases[base];
  const radix = Number(base);
  const lowDigits = (LOW_PART - 1).toString(radix).length;
  return {
    parse(text, maxDigits = defaultLimits.numberDigits) {
      const small = smallValue(text, radix);
      if (small >= 0 && text.length <= maxDigits) return integerValue(type, small);
      if (!digits.test(text)) return undefined;
      checkDigitCount(text.length, maxDigits);
      return integerValue(type, BigInt(prefix + text));
    },
    explain: (text) =>
      digits.test(text) ? `it is out of range for xs:${type}` : `it is not a base-${base} number without a sign`,
    unparse(value) {
      const integer = value as number | bigint;
      if (integer < 0) throw new ProcessingFault(`${integer} is negative, but textStandardBase ${base} has no sign`);
      if (typeof integer === "bigint" || integer < 2 ** 31) return integer.toString(radix);
      // V8 is far slower with a number that is not a small integer.
      return (integer >>> 24).toString(radix) + (integer & (LOW_PART - 1)).toString(radix).padStart(lowDigits, "0");
    },
  };
}
