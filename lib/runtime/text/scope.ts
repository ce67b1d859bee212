import type { Charset } from "../../encodings/index.js";
import type { Reader } from "../parse/reader.js";
import type { Coding } from "./coding.js";
import { DelimiterSearch } from "./delimiter-search.js";
import type { Delimiters } from "./delimiters.js";
import type { EscapeScheme } from "./escape-scheme.js";
import { MatchMemo } from "./match-memo.js";
import { matchLongest, matchUnits, MORE, NO_MATCH, type Literal } from "./matching.js";
import { Scanner } from "./scanner.js";
import type { Text } from "./text.js";
import type { WhitespaceRuns } from "./whitespace-runs.js";

// What the next byte says, by itself, of the delimiters in scope.
const NONE = 0;
const OWN = 1;
const ENCLOSING = 2;
const UNDECIDED = 3;

const literalsIn = (delimiters: Delimiters, charset: Charset): readonly Literal[] =>
  delimiters.coding.unitBits === charset.unitBits ? delimiters.literals : delimiters.encodedIn(charset);

/** §12.3.2: the separators and terminators in scope. There is one object for each nesting of them. */
export class Scope {
  static readonly empty = new Scope(undefined, undefined);

  /** Innermost first. */
  readonly all: readonly Delimiters[];
  private readonly byByte = new Uint8Array(256);
  private readonly enclosing: readonly Literal[];
  /** The bytes of the innermost, if it is one fixed sequence of them and no other starts alike. */
  private readonly exact: Uint8Array | undefined;
  /** For `longestOwn` and `anyInScope`, where the units are the data's bytes. Each is made on first use. */
  private ownMemo: MatchMemo | undefined = undefined;
  private anyMemo: MatchMemo | undefined = undefined;
  private readonly inner = new WeakMap<Delimiters, Scope>();
  private lastInner: Scope | undefined = undefined;
  private scanners: Scanner[] = [];
  private searches: WeakMap<Charset, DelimiterSearch> | undefined = undefined;
  private lastSearch: DelimiterSearch | undefined = undefined;

  private constructor(
    private readonly parent: Scope | undefined,
    private readonly own: Delimiters | undefined,
  ) {
    this.all = own && parent ? [own, ...parent.all] : [];
    this.enclosing = own && parent ? parent.literalsFor(own.coding.charset) : [];
    if (!own) return;
    const { byByte } = this;
    for (const [byte, whole] of this.enclosing.flatMap((literal) => literal.starts())) {
      byByte[byte] = whole && byByte[byte] !== UNDECIDED ? ENCLOSING : UNDECIDED;
    }
    for (const [byte, whole] of own.literals.flatMap((literal) => literal.starts())) {
      byByte[byte] = whole && byByte[byte] !== UNDECIDED ? OWN : UNDECIDED;
    }
    const { exact } = own;
    const contested = this.enclosing.some((literal) => literal.starts().some(([byte]) => byte === exact?.[0]));
    this.exact = contested ? undefined : exact;
    if (!own.isBytewise || own.mayBeEmpty) byByte.fill(UNDECIDED);
  }

  with(delimiters: Delimiters): Scope {
    const last = this.lastInner;
    if (last !== undefined && last.own === delimiters) return last;
    // Siblings take turns with their terminators, but each is mostly in one scope.
    const opened = delimiters.lastScope as Scope | undefined;
    if (opened !== undefined && opened.parent === this) return opened;
    let scope = this.inner.get(delimiters);
    if (!scope) this.inner.set(delimiters, (scope = new Scope(this, delimiters)));
    delimiters.lastScope = scope;
    return (this.lastInner = scope);
  }

  /** All of them, for matching on the units of this encoding. Each keeps its own bytes where the units are alike. */
  literalsFor(charset: Charset): Literal[] {
    return this.all.flatMap((each) => literalsIn(each, charset));
  }

  search(charset: Charset): DelimiterSearch {
    const { lastSearch } = this;
    return lastSearch !== undefined && lastSearch.charset === charset ? lastSearch : this.otherSearch(charset);
  }

  private otherSearch(charset: Charset): DelimiterSearch {
    const searches = (this.searches ??= new WeakMap());
    const inScope = (): [Delimiters, readonly Literal[]][] => this.all.map((each) => [each, literalsIn(each, charset)]);
    if (!searches.has(charset)) searches.set(charset, new DelimiterSearch(charset, inScope()));
    return (this.lastSearch = searches.get(charset)!);
  }

  scanner(coding: Coding, text: Text | undefined, escapeScheme: EscapeScheme | undefined): Scanner {
    const { scanners } = this;
    for (let i = 0; i < scanners.length; i++) {
      const each = scanners[i];
      if (each.text === text && each.escapeScheme === escapeScheme && each.coding === coding) return each;
    }
    const separators = this.all.filter(({ kind }) => kind === "separator").flatMap(({ literals }) => literals);
    const escapes = [escapeScheme?.character, escapeScheme?.escapeEscape];
    const problem = escapes.some((units) => units && separators.some((literal) => literal.startsWith(units)))
      ? "a separator in scope cannot begin with the escapeCharacter or the escapeEscapeCharacter"
      : undefined;
    const scanner = new Scanner(this.literalsFor(coding.charset), coding, text, escapeScheme, problem);
    // Escape schemes can come from the data.
    if (scanners.push(scanner) > 64) this.scanners = [scanner];
    return scanner;
  }

  /** As `Delimiters.take` for the innermost, except that a longer match of an enclosing one is NO_MATCH. */
  take(reader: Reader): number {
    const { pos } = reader;
    if ((pos & 7) === 0 && pos + 8 <= reader.end) {
      const found = this.byByte[reader.bytes[pos >>> 3]];
      if (found === OWN) {
        reader.pos = pos + 8;
        return 1;
      }
      if (found !== UNDECIDED) return NO_MATCH;
    }
    return this.match(reader, true);
  }

  /** As `take`, without moving. */
  peek(reader: Reader): number {
    const { pos } = reader;
    if ((pos & 7) === 0 && pos + 8 <= reader.end && this.byByte[reader.bytes[pos >>> 3]] === NONE) return NO_MATCH;
    return this.match(reader, false);
  }

  /** 0 if a delimiter in scope, or the end of the data or of its box, comes next; otherwise NO_MATCH or MORE. */
  atBoundary(reader: Reader): number {
    const { pos } = reader;
    if (pos >= reader.end) return reader.mayGrow() ? MORE : 0;
    if (!this.own) return NO_MATCH;
    if ((pos & 7) === 0 && pos + 8 <= reader.end) {
      const found = this.byByte[reader.bytes[pos >>> 3]];
      if (found !== UNDECIDED) return found === NONE ? NO_MATCH : 0;
    }
    if (this.own.isBytewise && (pos & 7) === 0) {
      const found = (this.anyMemo ?? this.newAnyMemo()).at(reader.bytes, pos >>> 3, reader.end >>> 3);
      if (found !== MORE) return found;
    }
    const { window } = reader;
    for (window.open(this.own.coding); ;) {
      const found = this.anyInScope(window.units, window.start, window.end, window.final, window.runs);
      if (found !== MORE || !window.extend()) return found;
    }
  }

  private newAnyMemo(): MatchMemo {
    return (this.anyMemo = new MatchMemo((units, start, end) => this.anyInScope(units, start, end, false)));
  }

  private anyInScope(units: Uint8Array, start: number, end: number, final: boolean, runs?: WhitespaceRuns): number {
    const own = matchLongest(this.own!.literals, units, start, end, final, runs);
    const other = own > 0 ? own : matchLongest(this.enclosing, units, start, end, final, runs);
    if (other > 0) return 0;
    return own === MORE || other === MORE ? MORE : NO_MATCH;
  }

  private match(reader: Reader, consumes: boolean): number {
    const { pos } = reader;
    const isInBytes = (pos & 7) === 0 && this.own!.isBytewise;
    const length = isInBytes ? this.matchBytes(reader.bytes, pos >>> 3, reader.end >>> 3) : MORE;
    if (length === MORE) return this.matchInWindow(reader, consumes);
    if (consumes && length > 0) reader.pos = pos + length * 8;
    return length;
  }

  /** MORE for whatever it cannot tell at once. */
  private matchBytes(bytes: Uint8Array, start: number, end: number): number {
    if (this.exact !== undefined) return matchUnits(this.exact, bytes, start, end, false);
    return (this.ownMemo ?? this.newOwnMemo()).at(bytes, start, end);
  }

  private newOwnMemo(): MatchMemo {
    return (this.ownMemo = new MatchMemo((units, start, end) => this.longestOwn(units, start, end, false)));
  }

  private matchInWindow({ window }: Reader, consumes: boolean): number {
    for (window.open(this.own!.coding); ;) {
      const length = this.longestOwn(window.units, window.start, window.end, window.final, window.runs);
      if (consumes && length >= 0) window.consume(length);
      if (length !== MORE || !window.extend()) return length;
    }
  }

  private longestOwn(units: Uint8Array, start: number, end: number, final: boolean, runs?: WhitespaceRuns): number {
    const length = matchLongest(this.own!.literals, units, start, end, final, runs);
    if (length <= 0) return length;
    const other = matchLongest(this.enclosing, units, start, end, final, runs);
    if (other === MORE) return MORE;
    return other > length ? NO_MATCH : length;
  }
}
