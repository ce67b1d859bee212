// §13.9, §13.10: the representations of xs:boolean.
import { quote } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import { defined } from "./settings.js";
import { literalText } from "./string-literal.js";
import type { Converter } from "./types.js";

export interface TextBooleanSettings {
  readonly textBooleanTrueRep?: string;
  readonly textBooleanFalseRep?: string;
  readonly ignoreCase: boolean;
  /** Whether the length is fixed and there is no padding to make up a difference. */
  readonly sameLength: boolean;
}

function repsOf(name: string, list: string | undefined): string[] {
  const reps = (defined(name, list).match(/[^ \t\r\n]+/g) ?? []).map(literalText);
  if (reps.length === 0) throw new SchemaFault(`${name} must not be empty`);
  return reps;
}

export function textBoolean(settings: TextBooleanSettings): Converter<string> & { readonly longest: number } {
  const trues = repsOf("textBooleanTrueRep", settings.textBooleanTrueRep);
  const falses = repsOf("textBooleanFalseRep", settings.textBooleanFalseRep);
  const lengths = [...trues, ...falses].map((rep) => [...rep].length);
  if (settings.sameLength && new Set(lengths).size > 1) {
    throw new SchemaFault(
      "with a fixed length and no padding, textBooleanTrueRep and textBooleanFalseRep must have one length",
    );
  }
  const fold = (text: string): string => (settings.ignoreCase ? text.toLowerCase() : text);
  // There are few, and a Map would first have to hash each text.
  const reps = [...trues, ...falses].map(fold);
  return {
    longest: Math.max(...lengths),
    parse(text) {
      const folded = fold(text);
      for (let at = 0; at < reps.length; at++) if (reps[at] === folded) return at < trues.length;
      return undefined;
    },
    explain: () => `it is none of ${[...trues, ...falses].map(quote).join(", ")}`,
    unparse: (value) => (value ? trues[0] : falses[0]),
  };
}

/** `unparse` takes the length in bits. */
export function binaryBoolean({ trueRep, falseRep }: { trueRep: string; falseRep: string }): Converter<bigint> {
  const whenFalse = BigInt(falseRep);
  const whenTrue = trueRep === "" ? undefined : BigInt(trueRep);
  // The data has at most 32 bits.
  const [trueNumber, falseNumber] = [Number(whenTrue), Number(whenFalse)];
  return {
    parse(bits) {
      const number = Number(bits);
      if (number === trueNumber || number === falseNumber) return number === trueNumber;
      // An empty binaryBooleanTrueRep stands for any other bits.
      return whenTrue === undefined ? true : undefined;
    },
    explain: () => `it is neither binaryBooleanTrueRep, ${trueRep}, nor binaryBooleanFalseRep, ${falseRep}`,
    unparse: (value, length = 32) => (value ? (whenTrue ?? BigInt.asUintN(length, ~whenFalse)) : whenFalse),
  };
}
