// §11.2.1.3: characters that encodingErrorPolicy="replace" wrote as the encoding's substitute.
import type { ErrorPlace, Warning } from "../../diagnostics/errors.js";
import type { Charset } from "../../encodings/index.js";

/** Sums up those of one unparse. */
export class Substitutions {
  private first: { readonly character: string; readonly encoding: string; readonly place: ErrorPlace } | undefined;
  private count = 0;

  /** @param place gives that of the text in hand */
  constructor(private readonly place: () => ErrorPlace) {}

  add(text: string, charset: Charset): void {
    for (const character of text) {
      if (charset.encode(character, true) !== undefined) continue;
      this.first ??= { character, encoding: charset.name, place: this.place() };
      this.count++;
    }
  }

  /** Gives the warning once, if there is anything to warn of. */
  take(): Warning | undefined {
    const { first, count } = this;
    if (!first) return undefined;
    this.first = undefined;
    const { character, encoding, place } = first;
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    const characters =
      count === 1 ? `1 character that ${encoding} lacks was` : `${count} characters that ${encoding} lacks were`;
    const message = `${characters} replaced with a substitute, the first U+${code} in ${place.path}; check dfdl:encoding`;
    return { code: "unmappableCharactersReplaced", message, count, location: place.location };
  }
}
