import { SchemaFault } from "../../diagnostics/faults.js";
import { joined } from "../../encodings/shifts.js";
import type { LiteralPart } from "../../values/string-literal.js";
import type { Coding } from "../text/coding.js";

/** Gives a SchemaFault as the result, for a property that is an error only where it is used. */
export function faultOr<Result>(make: () => Result): Result | SchemaFault {
  try {
    return make();
  } catch (error) {
    if (error instanceof SchemaFault) return error;
    throw error;
  }
}

/** §6.3.1.3: a delimiter or a nil value as it is written. */
export class WrittenLiteral {
  private readonly encoded: Uint8Array | SchemaFault;
  /** If it is from one to four bytes: how many bits, and those bytes with the first lowest. Otherwise `bits` is 0. */
  readonly bits: number = 0;
  readonly word: number = 0;

  constructor(
    parts: readonly LiteralPart[],
    readonly coding: Coding,
    property: string,
    newLine: () => string,
  ) {
    const unitsOf = (part: LiteralPart): number[] => {
      if (part.kind === "byte") return [part.byte];
      if (part.kind === "text") return [...coding.literal(part.text, property)];
      if (part.name === "ES" || part.name === "WSP*") return [];
      return [...coding.literal(part.name === "NL" ? newLine() : " ", property)];
    };
    this.encoded = faultOr(() => {
      const units = Uint8Array.from(parts.flatMap(unitsOf));
      return coding.shifts ? joined(units) : units;
    });
    if (this.encoded instanceof SchemaFault || this.encoded.length > 4 || coding.unitBits !== 8) return;
    this.bits = this.encoded.length * 8;
    this.word = this.encoded.reduceRight((word, byte) => (word << 8) | byte, 0);
  }

  get units(): Uint8Array {
    if (this.encoded instanceof Uint8Array) return this.encoded;
    throw this.encoded;
  }
}
