// Warns of values that are written, but will not be parsed back as they were.
import { printable, quote, type ErrorPlace, type Warning } from "../../diagnostics/errors.js";
import type { Charset } from "../../encodings/index.js";
import { Tallies } from "../tallies.js";
import type { FoundDelimiter } from "../text/delimiter-search.js";

type Describe = (total: number, path: string | undefined) => string;

/** Sums up those of one unparse. */
export class ValueWarnings {
  private readonly tallies = new Tallies();

  /** @param place gives that of the value in hand */
  constructor(private readonly place: () => ErrorPlace) {}

  /** §11.2.1.3: for text that encodingErrorPolicy="replace" wrote with the encoding's substitute. */
  substituted(text: string, charset: Charset): void {
    const lacking = [...text].filter((character) => charset.encode(character, true) === undefined);
    if (lacking.length === 0) return;
    const first = lacking[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    this.add("unmappableCharactersReplaced", lacking.length, (total, path) => {
      const [characters, were] = total === 1 ? ["1 character", "was"] : [`${total} characters`, "were"];
      const replaced = `${characters} that ${charset.name} lacks ${were} replaced with a substitute`;
      return `${replaced}, the first U+${first} in ${path}; check dfdl:encoding`;
    });
  }

  /** For a delimited value that has no escape scheme. */
  holdsDelimiter({ delimiters: { kind, source }, isWhole }: FoundDelimiter, isText: boolean): void {
    this.add("delimiterInValue", 1, (total, path) => {
      const values = total === 1 ? "1 value holds a delimiter" : `${total} values hold a delimiter`;
      const remedy = isText ? "give it an escape scheme (dfdl:escapeSchemeRef)" : "give it another dfdl:lengthKind";
      const first = `the first is ${path}, with the ${kind} ${quote(source)}`;
      const outcome = isWhole ? "so the data will not" : "or a part of one at the end, so the data may not";
      return `${values}, ${outcome} parse back as it was written; ${first}: ${remedy}, or change the value`;
    });
  }

  /** §7.7.3: what was written before has the default, and what is written after has the new value. */
  variableChanged(name: string): void {
    this.add("variableSet", 1, (total, path) => {
      const times = total === 1 ? "" : `, the first of ${total} such changes`;
      return `the variable ${name} is set after its default value has been read, in ${path}${times}`;
    });
  }

  /** Gives each warning once. */
  take(): Warning[] {
    return this.tallies.take();
  }

  private add(code: string, count: number, describe: Describe): void {
    // Only the first is described, and a place is slow to make.
    const { path, location }: ErrorPlace = this.tallies.has(code) ? {} : this.place();
    this.tallies.add({
      event: "tally",
      code,
      count,
      describe: (total) => ({ message: printable(describe(total, path)), location }),
    });
  }
}
