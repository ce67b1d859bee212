import * as dataGrammar from "#grammar/data-pattern";
import * as xsdGrammar from "#grammar/xsd-pattern";
import { LimitFault, SchemaFault } from "../../diagnostics/faults.js";
import { javaDialect } from "./java-sets.js";
import { PrefixTranslator, SENTINEL } from "./prefix-translator.js";
import { Translator } from "./translator.js";
import { type Node, nodesOf } from "./tree.js";
import { xsdDialect, xsdRange } from "./xsd-sets.js";

export const NO_MATCH = -1;
export const NEED_MORE = -2;

export interface DataPattern {
  /**
   * Matches at the start of `text`, and gives the length of the match in UTF-16 code units, or NO_MATCH. Unless the
   * text is `complete`, gives NEED_MORE where more text could change that. Throws LimitFault if the match needs more
   * room for backtracking than the JavaScript engine has.
   */
  match(text: string, complete: boolean): number;
}

/** Replaces each \Q..\E by escapes. As in Java, this comes before all other syntax. */
function expandQuotes(source: string): string {
  const escape = (character: string): string => `\\x{${character.codePointAt(0)?.toString(16)}}`;
  return source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
    quoted === undefined ? whole : [...quoted].map(escape).join(""),
  );
}

/** A back reference can ignore case only by the flag i, which holds for the whole RegExp. */
function flagsFor(tree: Node): string {
  const flagged = nodesOf(tree).filter((node) => node.kind === "set" || node.kind === "reference");
  const caseless = flagged.filter((node) => node.flags.includes("i"));
  if (!caseless.some((node) => node.kind === "reference")) return "svy";
  if (caseless.length === flagged.length) return "isvy";
  throw new SchemaFault("A back reference can ignore case only if the whole pattern does");
}

class CompiledPattern implements DataPattern {
  private readonly whole: RegExp;
  private readonly prefix: RegExp;

  constructor(private readonly source: string) {
    const tree = dataGrammar.parse(expandQuotes(source)) as Node;
    const flags = flagsFor(tree);
    this.whole = new RegExp(new Translator(tree, javaDialect).translate(), flags);
    this.prefix = new RegExp(new PrefixTranslator(tree, javaDialect).translate(), flags);
  }

  match(text: string, complete: boolean): number {
    if (complete) return this.lengthOfMatch(this.whole, text);
    const endsInHalfAPair = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    const known = endsInHalfAPair ? text.slice(0, -1) : text;
    const length = this.lengthOfMatch(this.prefix, known + SENTINEL);
    return length > known.length ? NEED_MORE : length;
  }

  private lengthOfMatch(regExp: RegExp, text: string): number {
    regExp.lastIndex = 0;
    try {
      return regExp.test(text) ? regExp.lastIndex : NO_MATCH;
    } catch (cause) {
      const detail = `is too complex to match against ${text.length} characters`;
      throw new LimitFault(`The pattern ${JSON.stringify(this.source)} ${detail}`, { cause });
    }
  }
}

/** Adds a cache to `compile`, and makes its errors name the pattern. */
function compiler<Compiled>(compile: (source: string) => Compiled): (source: string) => Compiled {
  const cache = new Map<string, Compiled>();
  return (source) => {
    let compiled = cache.get(source);
    try {
      if (compiled === undefined) cache.set(source, (compiled = compile(source)));
      return compiled;
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof SchemaFault || error instanceof RangeError)) throw error;
      throw new SchemaFault(`Invalid regular expression ${JSON.stringify(source)}: ${error.message}`);
    }
  };
}

/** §19: the regular expression of a dfdl:lengthPattern or dfdl:testPattern. */
export const dataPattern: (source: string) => DataPattern = compiler((source) => new CompiledPattern(source));

/** The regular expression of a pattern facet, which must match a whole value. */
export const xsdPattern: (source: string) => RegExp = compiler((source) => {
  const tree = xsdGrammar.parse(source, { range: xsdRange }) as Node;
  return new RegExp(`^${new Translator(tree, xsdDialect).translate()}$`, "sv");
});
