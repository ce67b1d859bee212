import { ProcessingFault } from "../../diagnostics/faults.js";
import { dataPattern, NEED_MORE, type DataPattern } from "../../values/patterns/index.js";
import type { Reader } from "../parse/reader.js";
import type { Coding } from "./coding.js";
import { MORE, NO_MATCH } from "./matching.js";
import { ABANDONED, PatternScanner, refuseLookAhead } from "./pattern-scanner.js";

/** The first try looks this many units further than the pattern's last match went. */
const MARGIN = 16;

/** Beyond this many units, a match that needs more data is tried again only when there is a good deal more. */
const SHORT_MATCH = 256;

/** §12.3.5, §7.5: a regular expression, matched against the data that comes next. */
export class Pattern {
  private readonly pattern: DataPattern;
  private scanner: PatternScanner | undefined;
  private firstWindow = 2 * MARGIN;

  constructor(
    readonly source: string,
    readonly coding: Coding,
  ) {
    this.pattern = dataPattern(source);
    const automaton = PatternScanner.canRead(coding.charset) ? this.pattern.automaton() : undefined;
    this.scanner = automaton && new PatternScanner(automaton, coding.charset);
  }

  /** The length of the match in bits; otherwise NO_MATCH or MORE. The reader does not move. */
  match(reader: Reader): number {
    const { lastMatch: last, position, limit } = reader;
    if (last.pattern === this && last.position === position && last.limit === limit) return last.bits;
    const bits = this.search(reader);
    // With shift codes, the match depends on the text before it too.
    if (bits === MORE || this.coding.shifts) return bits;
    last.pattern = this;
    last.position = position;
    last.limit = limit;
    return (last.bits = bits);
  }

  private search(reader: Reader): number {
    const { scanner, coding } = this;
    const { window } = reader;
    window.open(coding);
    const count = scanner === undefined ? ABANDONED : scanner.match(reader);
    if (count === ABANDONED) {
      this.scanner = undefined;
      return this.searchText(reader);
    }
    if (count < 0) return count;
    if (coding.strict && scanner!.hasMetReplacement)
      this.checkDecodes(window.units, window.start, window.start + count);
    return window.endText(count);
  }

  /** Decodes the open window, more of it each time, until that settles the match. */
  private searchText(reader: Reader): number {
    const { window, progress, limits } = reader;
    const { coding } = this;
    for (let size = Math.max(this.firstWindow, progress.count * 2); ; size *= 3) {
      window.extend(size);
      const { units, start } = window;
      const all = window.end - start <= size && !window.mayExtend();
      const final = window.final && all;
      const stop = Math.min(window.end, start + size);
      if (all && !final && progress.count > SHORT_MATCH && stop - start < progress.count * 2 && reader.postpone())
        return MORE;
      const end = final ? stop : coding.wholeCharacters(units, start, stop);
      const decoded = coding.charset.decode(units, start, end, false)!;
      const overlong = decoded.length > limits.patternCharacters;
      const text = overlong ? decoded.slice(0, limits.patternCharacters) : decoded;
      const length = this.pattern.match(text, final && !overlong);
      if (length !== NEED_MORE) {
        progress.count = 0;
        if (length < 0) return NO_MATCH;
        const count = decoded.length === end - start ? length : this.unitsOf(length, units, start, end);
        if (coding.strict && text.includes("\ufffd")) this.checkDecodes(units, start, start + count);
        this.firstWindow = Math.min(count + MARGIN, SHORT_MATCH);
        return window.endText(count);
      }
      if (overlong) refuseLookAhead(reader);
      progress.count = stop - start;
      if (all) return MORE;
    }
  }

  /** §11.2.1.1. What lies beyond the match may be anything. */
  private checkDecodes(units: Uint8Array, start: number, end: number): void {
    const { charset } = this.coding;
    if (charset.decode(units, start, end, true) !== undefined) return;
    throw new ProcessingFault(`the text that the pattern matches is not valid ${charset.name}`);
  }

  /** The units that decode to the first `length` UTF-16 code units. */
  private unitsOf(length: number, units: Uint8Array, start: number, end: number): number {
    const { charset, shifts } = this.coding;
    let at = start;
    for (let decoded = 0; decoded < length && at < end;) {
      const width = charset.unitsAt(units, at, end) || end - at;
      decoded += width === 1 && !shifts ? 1 : charset.decode(units, at, at + width, false)!.length;
      at += width;
    }
    return at - start;
  }
}
