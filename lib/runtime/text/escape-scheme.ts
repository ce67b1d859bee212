import { SchemaFault } from "../../diagnostics/faults.js";
import { literalCharacter, literalText } from "../../values/string-literal.js";
import type { Coding } from "./coding.js";

export interface EscapeSchemeSettings {
  readonly escapeKind: "escapeCharacter" | "escapeBlock";
  readonly escapeCharacter?: string;
  readonly escapeCharacterPolicy?: "all" | "delimiters";
  readonly escapeBlockStart?: string;
  readonly escapeBlockEnd?: string;
  readonly escapeEscapeCharacter: string;
  readonly extraEscapedCharacters?: string;
  readonly generateEscapeBlock?: "always" | "whenNeeded";
  readonly coding: Coding;
}

/** §13.2.1, in the units of the element's encoding. It has either a character or a block. */
export class EscapeScheme {
  readonly character: Uint8Array | undefined = undefined;
  readonly blockStart: Uint8Array | undefined = undefined;
  readonly blockEnd: Uint8Array | undefined = undefined;
  readonly escapeEscape: Uint8Array | undefined = undefined;

  constructor(readonly settings: EscapeSchemeSettings) {
    const {
      coding,
      escapeCharacter = "",
      escapeBlockStart = "",
      escapeBlockEnd = "",
      escapeEscapeCharacter,
    } = settings;
    const character = (name: string, literal: string): Uint8Array => {
      if (/[ \t\r\n]/.test(literal)) throw new SchemaFault(`whitespace in ${name} must be written as an entity`);
      return coding.literal(literalCharacter(literal), name);
    };
    if (settings.escapeKind === "escapeCharacter") this.character = character("escapeCharacter", escapeCharacter);
    else {
      this.blockStart = coding.literal(literalText(escapeBlockStart), "escapeBlockStart");
      this.blockEnd = coding.literal(literalText(escapeBlockEnd), "escapeBlockEnd");
    }
    if (escapeEscapeCharacter !== "") this.escapeEscape = character("escapeEscapeCharacter", escapeEscapeCharacter);
  }
}
