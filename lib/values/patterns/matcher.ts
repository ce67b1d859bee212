import { takesLinearTime } from "./ambiguity.js";
import { Automaton } from "./automaton.js";
import { Backtracker, NEED_MORE, NO_MATCH } from "./backtracker.js";
import { isTranslatable, longestQuickText } from "./cost.js";
import { PrefixTranslator, SENTINEL } from "./prefix-translator.js";
import { Program } from "./program.js";
import type { Dialect } from "./sets.js";
import { Translator } from "./translator.js";
import type { Node } from "./tree.js";

const beyondLatin1 = /[\u0100-\uffff]/;

function lengthOfMatch(regExp: RegExp, text: string): number {
  regExp.lastIndex = 0;
  return regExp.test(text) ? regExp.lastIndex : NO_MATCH;
}

/** Matches with RegExp, which cannot be stopped, where that is sure to end soon; otherwise with the backtracker. */
export class Matcher {
  /** For complete text. Undefined if the pattern has no translation. */
  private readonly whole: RegExp | undefined = undefined;
  private readonly longestQuickText: number = -1;
  // These are made when they are first needed.
  private prefix: RegExp | undefined = undefined;
  private backtracker: Backtracker | undefined = undefined;
  private made: { automaton: Automaton | undefined } | undefined = undefined;
  private linear: boolean | undefined = undefined;
  private linearInLatin1: boolean | undefined = undefined;

  /** Throws a `SchemaFault` for a set that the dialect lacks. */
  constructor(
    private readonly tree: Node,
    private readonly dialect: Dialect,
    private readonly source: string,
  ) {
    if (isTranslatable(tree)) {
      this.whole = new RegExp(new Translator(tree, dialect).translate(), "svy");
      this.longestQuickText = longestQuickText(tree);
    } else this.backtracker = this.newBacktracker();
  }

  /** As `DataPattern.match`. */
  match(text: string, complete: boolean): number {
    const endsInHalfAPair = !complete && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    const known = endsInHalfAPair ? text.slice(0, -1) : text;
    if (known.length <= this.longestQuickText || this.isLinearOn(known)) {
      try {
        return complete ? lengthOfMatch(this.whole!, known) : this.matchPrefix(known);
      } catch {
        // RegExp has run out of room.
      }
    }
    return (this.backtracker ??= this.newBacktracker()).match(known, complete);
  }

  automaton(): Automaton | undefined {
    return (this.made ??= { automaton: Automaton.of(this.tree, this.dialect) }).automaton;
  }

  private matchPrefix(text: string): number {
    this.prefix ??= new RegExp(new PrefixTranslator(this.tree, this.dialect).translate(), "svy");
    const length = lengthOfMatch(this.prefix, text + SENTINEL);
    return length > text.length ? NEED_MORE : length;
  }

  private isLinearOn(text: string): boolean {
    if (this.whole === undefined) return false;
    if ((this.linear ??= takesLinearTime(this.tree, this.dialect, "any"))) return true;
    return (this.linearInLatin1 ??= takesLinearTime(this.tree, this.dialect, "latin1")) && !beyondLatin1.test(text);
  }

  private newBacktracker(): Backtracker {
    return new Backtracker(new Program(this.tree, this.dialect), this.source);
  }
}
