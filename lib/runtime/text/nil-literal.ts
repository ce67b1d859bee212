import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import { parseLiteralList, type LiteralPart } from "../../values/string-literal.js";
import type { Reader } from "../parse/reader.js";
import { Coding } from "./coding.js";
import { Literal, matchUnits } from "./matching.js";
import { padUnits, type Text } from "./text.js";

export interface NilSettings {
  readonly nilKind: "literalValue" | "literalCharacter";
  readonly nilValue: string;
  readonly ignoreCase: boolean;
  /** For text. */
  readonly text?: Text;
  /** For binary content, if the value has characters in it. */
  readonly coding?: Coding;
}

const bytesOnly = { encoding: "ISO-8859-1", encodingErrorPolicy: "error", bitOrder: "", aligned: false };

/** §13.16: NilLiteralValue or NilLiteralCharacters. */
export class NilLiteral {
  readonly coding: Coding;
  /** The first is the one to write. */
  readonly alternatives: readonly (readonly LiteralPart[])[];
  /** For literalCharacter. */
  readonly repeated: Uint8Array | undefined;
  private readonly literals: readonly Literal[];
  private readonly text: Text | undefined;

  constructor({ nilKind, nilValue, ignoreCase, text, coding }: NilSettings) {
    this.text = text;
    this.coding = text?.coding ?? coding ?? new Coding(bytesOnly, []);
    this.alternatives = parseLiteralList(nilValue);
    const classes = this.alternatives.flat().filter((part) => part.kind === "class");
    const barred = classes.find(({ name }) => nilKind === "literalCharacter" || (!text && name !== "ES"));
    if (barred) throw new SchemaFault(`%${barred.name}; is not allowed in this nilValue, ${quote(nilValue)}`);
    if (nilKind === "literalCharacter" && this.alternatives.flat().length !== 1) {
      throw new SchemaFault(`with nilKind="literalCharacter", nilValue must be one character, not ${quote(nilValue)}`);
    }
    this.repeated = nilKind === "literalCharacter" ? padUnits(nilValue, this.coding) : undefined;
    this.literals = this.alternatives.map((parts) => new Literal(parts, this.coding.charset, ignoreCase));
  }

  get mayBeEmpty(): boolean {
    return this.literals.some((literal) => literal.mayBeEmpty);
  }

  /** Whether the next `bits` bits are nil. The reader does not move. */
  matches(reader: Reader, bits: number): boolean {
    const { units, start, end } = reader.window.over(this.coding, bits);
    const { repeated, text } = this;
    if (repeated) {
      for (let at = start; at < end; at += repeated.length) {
        if (
          matchUnits(repeated, units, at, end, true) < 0 &&
          this.literals[0].match(units, at, end, true) !== repeated.length
        )
          return false;
      }
      return end > start;
    }
    if (bits > 0 && end === start) return false;
    const from = text ? text.trimStart(units, start, end) : start;
    const to = text ? text.trimEnd(units, from, end) : end;
    return this.isLiteral(units, from, to) || (to - from < end - start && this.isLiteral(units, start, end));
  }

  private isLiteral(units: Uint8Array, start: number, end: number): boolean {
    for (const literal of this.literals) if (literal.match(units, start, end, true) === end - start) return true;
    return false;
  }
}
