import * as dataGrammar from "#grammar/data-pattern";
import * as xsdGrammar from "#grammar/xsd-pattern";
import { SchemaFault } from "../../diagnostics/faults.js";
import type { Automaton } from "./automaton.js";
import { javaDialect } from "./java-sets.js";
import { Matcher } from "./matcher.js";
import type { Node } from "./tree.js";
import { xsdDialect, xsdRange } from "./xsd-sets.js";

export { NEED_MORE, NO_MATCH } from "./backtracker.js";

export interface DataPattern {
  /**
   * Matches at the start of `text`, and gives the length of the match in UTF-16 code units, or NO_MATCH. Unless the
   * text is `complete`, gives NEED_MORE where more text could change that. Throws a `LimitFault` if the match takes
   * too long.
   */
  match(text: string, complete: boolean): number;
  /** The quickest way to match, where the pattern has one. */
  automaton(): Automaton | undefined;
}

export interface ValuePattern {
  /** Whether it matches the whole text. Throws a `LimitFault` if that takes too long to tell. */
  test(text: string): boolean;
}

/** Replaces each \Q..\E by escapes. As in Java, this comes before all other syntax. */
function expandQuotes(source: string): string {
  const escape = (character: string): string => `\\x{${character.codePointAt(0)?.toString(16)}}`;
  return source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
    quoted === undefined ? whole : [...quoted].map(escape).join(""),
  );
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
export const dataPattern: (source: string) => DataPattern = compiler(
  (source) => new Matcher(dataGrammar.parse(expandQuotes(source)) as Node, javaDialect, source),
);

/** The regular expression of a pattern facet, which must match a whole value. */
export const xsdPattern: (source: string) => ValuePattern = compiler((source) => {
  const tree = xsdGrammar.parse(source, { range: xsdRange }) as Node;
  const whole: Node = { kind: "sequence", items: [tree, { kind: "anchor", name: "end", flags: "" }] };
  const matcher = new Matcher(whole, xsdDialect, source);
  return { test: (text) => matcher.match(text, true) >= 0 };
});
