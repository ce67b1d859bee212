import { SchemaFault } from "../../diagnostics/faults.js";
import { isAscii } from "../../encodings/strings.js";
import type { Reader } from "../parse/reader.js";
import { LONGEST_CUT } from "../parse/string-window.js";
import type { UnitWindow } from "../parse/unit-window.js";
import type { Coding } from "./coding.js";
import type { EscapeScheme } from "./escape-scheme.js";
import { Joiner } from "./joiner.js";
import { MatchMemo } from "./match-memo.js";
import { matchLongest, matchUnits, MORE, NO_MATCH, type Literal } from "./matching.js";
import { IN_BLOCK, LEADING, OPEN, type ScanProgress } from "./scan-progress.js";
import type { Text } from "./text.js";
import type { WhitespaceRuns } from "./whitespace-runs.js";

// What a unit can be the start of.
const PLAIN = 0;
const DELIMITER = 1;
const UNDECIDED = 2;

const NO_ESCAPES: Partial<EscapeScheme> = {};

const FIRST = 1;
const SECOND = 2;

/** The bits that the table has for any byte of the word. */
const anyOf = (table: Uint8Array, word: number): number =>
  table[word & 255] | table[(word >> 8) & 255] | table[(word >> 16) & 255] | table[word >>> 24];

/** §12.3.2, §13.2.1: finds the end of delimited content, and the escapes in it. */
export class Scanner {
  private readonly byUnit = new Uint8Array(256);
  /** 1 for each byte that content can start with and need no more than a search for its end. */
  private readonly plainStart = new Uint8Array(256);
  /** Where a scan goes by characters: FIRST or SECOND for each unit that a delimiter or an escape can have there. */
  private readonly byPlace = new Uint8Array(256);
  private readonly leftPad: Uint8Array | undefined;
  private readonly blockStart: Uint8Array | undefined;
  private readonly stepsByUnit: boolean;
  /** The bytes that open and close an escape block, and that may escape its end, if each is one byte; otherwise -1. */
  private readonly opening: number = -1;
  private readonly closing: number = -1;
  private readonly escaping: number = -1;
  /** Whether ASCII content is its own text. */
  private readonly isVerbatim: boolean;
  private memo: MatchMemo | undefined = undefined;

  constructor(
    private readonly delimiters: readonly Literal[],
    readonly coding: Coding,
    readonly text: Text | undefined,
    readonly escapeScheme: EscapeScheme | undefined,
    /** What is wrong with using the escape scheme in this scope. */
    private readonly problem: string | undefined,
  ) {
    const { byUnit } = this;
    for (const [unit, whole] of delimiters.flatMap((literal) => literal.starts())) {
      byUnit[unit] = whole || byUnit[unit] === DELIMITER ? DELIMITER : UNDECIDED;
    }
    if (escapeScheme?.character) {
      for (const units of [escapeScheme.character, escapeScheme.escapeEscape]) if (units) byUnit[units[0]] = UNDECIDED;
    }
    // A raw byte in a delimiter may be one that continues a character of UTF-8.
    const mayMislead = coding.characterBits === undefined && byUnit.subarray(0x80, 0xc0).some((use) => use !== PLAIN);
    this.stepsByUnit = text === undefined || (coding.charset.selfSynchronizing && !mayMislead);
    if (!this.stepsByUnit) {
      this.notePlaces();
      byUnit.fill(UNDECIDED);
    }
    this.leftPad = text?.trimsLeft ? text.pad : undefined;
    this.blockStart = escapeScheme?.blockStart;
    if (coding.unitBits === 8 && problem === undefined) this.plainStart.fill(1);
    for (const units of [this.leftPad, this.blockStart]) if (units) this.plainStart[units[0]] = 0;
    const isAsciiInBytes = coding.charset.asciiCompatible && coding.unitBits === 8;
    this.isVerbatim = text !== undefined && text.pad === undefined && isAsciiInBytes;
    const { blockStart, blockEnd, escapeEscape = blockEnd } = escapeScheme ?? {};
    const isSimple = [blockStart, blockEnd, escapeEscape].every((units) => units?.length === 1);
    if (isSimple && this.stepsByUnit && coding.unitBits === 8 && problem === undefined && !this.leftPad) {
      [this.opening, this.closing, this.escaping] = [blockStart![0], blockEnd![0], escapeEscape![0]];
    }
  }

  private notePlaces(): void {
    const { byPlace, byUnit, escapeScheme } = this;
    const seconds = this.delimiters.map((literal) => literal.secondUnits());
    const escapes = escapeScheme?.character ? [escapeScheme.character, escapeScheme.escapeEscape] : [];
    for (const units of escapes) if (units) seconds.push(units.length > 1 ? [units[1]] : undefined);
    if (seconds.includes(undefined)) byPlace.fill(SECOND);
    for (const unit of seconds.flatMap((units) => units ?? [])) byPlace[unit] = SECOND;
    for (const [unit, use] of byUnit.entries()) if (use !== PLAIN) byPlace[unit] |= FIRST;
  }

  /** The length of the content in bits; NO_MATCH if an escape block has no end; or MORE. The reader does not move. */
  scan(reader: Reader): number {
    const { pos, bytes, progress } = reader;
    const start = pos >>> 3;
    const { byUnit } = this;
    if (progress.stage === LEADING && progress.at === 0 && (pos & 7) === 0) {
      const end = reader.end >>> 3;
      // Most content is a few plain bytes up to a delimiter.
      if (this.plainStart[bytes[start]] === 1) {
        let at = start;
        let bits = 0;
        const stop = Math.min(end, start + LONGEST_CUT + 1);
        for (let byte; at < stop && byUnit[(byte = bytes[at])] === PLAIN; at++) bits |= byte;
        if (at === stop) at = this.skipPlain(reader, at, end);
        if (at < end && (byUnit[bytes[at]] === DELIMITER || this.isAtLongDelimiter(reader, at))) {
          progress.cutCount = 0;
          progress.isAscii = bits < 0x80 && at < stop;
          return (at - start) * 8;
        }
      } else if (bytes[start] === this.opening) {
        const length = this.scanQuoted(bytes, start, end, progress);
        if (length > 0) return length * 8;
      }
    }
    return this.scanInStages(reader);
  }

  /** Through long content, eight bytes at a time. */
  private skipPlain({ bytes, view }: Reader, from: number, end: number): number {
    const { byUnit } = this;
    let at = from;
    while (
      at + 8 <= end &&
      (anyOf(byUnit, view.getInt32(at, true)) | anyOf(byUnit, view.getInt32(at + 4, true))) === PLAIN
    )
      at += 8;
    while (at < end && byUnit[bytes[at]] === PLAIN) at++;
    return at;
  }

  /** False if that byte could start an escape, or it takes more data to tell. */
  private isAtLongDelimiter({ bytes, end, window }: Reader, at: number): boolean {
    const { character, escapeEscape } = this.escapeScheme ?? NO_ESCAPES;
    if (!this.stepsByUnit || (character && (bytes[at] === character[0] || bytes[at] === escapeEscape?.[0])))
      return false;
    return this.delimiterAt(bytes, at, end >>> 3, false, window.runs) > 0;
  }

  private delimiterAt(units: Uint8Array, at: number, end: number, final: boolean, runs?: WhitespaceRuns): number {
    const length = (this.memo ??= MatchMemo.ofLongest(this.delimiters)).at(units, at, end);
    return length === MORE ? matchLongest(this.delimiters, units, at, end, final, runs) : length;
  }

  /** The bytes in a block that a delimiter of one byte follows at once; 0 for anything else. */
  private scanQuoted(bytes: Uint8Array, start: number, end: number, progress: ScanProgress): number {
    const { closing, escaping } = this;
    let bits = 0;
    progress.cutCount = 0;
    progress.cut(0, 1);
    for (let at = start + 1; at + 1 < end; at++) {
      const byte = bytes[at];
      bits |= byte;
      if (byte !== closing && byte !== escaping) continue;
      if (byte === escaping && bytes[at + 1] === closing) {
        if (this.escapeScheme!.escapeEscape === undefined) return 0;
        progress.cut(at++ - start, 1);
      } else if (byte === closing) {
        progress.cut(at - start, 1);
        progress.isAscii = bits < 0x80;
        return this.byUnit[bytes[at + 1]] === DELIMITER ? at + 1 - start : 0;
      }
    }
    return 0;
  }

  private scanInStages(reader: Reader): number {
    const { window, progress } = reader;
    if (this.problem !== undefined) throw new SchemaFault(this.problem);
    if (progress.at === 0) progress.cutCount = 0;
    progress.isAscii = false;
    window.open(this.coding, this.text !== undefined);
    for (;;) {
      let length = progress.stage === LEADING ? this.scanLeading(window, progress) : 0;
      if (progress.stage === IN_BLOCK) length = this.scanBlock(window, progress);
      if (progress.stage === OPEN) length = this.scanOpen(window, progress);
      if (length !== MORE) {
        progress.at = 0;
        progress.stage = LEADING;
        return length < 0 ? length : window.endText(length);
      }
      if (!window.extend()) return reader.waitWithin(window.bitsIn(progress.at));
    }
  }

  /** The trimmed and unescaped text of the content just scanned; undefined if it is malformed. */
  read(reader: Reader, bits: number): string | undefined {
    const text = this.text!;
    const { pos, progress } = reader;
    if (progress.isAscii && this.isVerbatim && bits <= LONGEST_CUT * 8) {
      const start = pos >>> 3;
      if (progress.cutCount === 0) return reader.strings.cut(start, start + (bits >>> 3), undefined);
      return this.unquote(reader, start);
    }
    if (progress.cutCount !== 0) return this.withoutEscapeCharacters(reader, bits) ?? this.unescape(reader, bits);
    if ((pos & 7) !== 0 || this.coding.unitBits !== 8) return text.read(reader, bits, false);
    return text.at(reader, pos >>> 3, (pos + bits) >>> 3);
  }

  /** After `scanQuoted`, whose cuts are the first and last of the content. */
  private unquote({ strings, progress: { cuts, cutCount } }: Reader, start: number): string {
    let result = strings.cut(start + 1, start + cuts[2], undefined);
    for (let i = 4; i < cutCount; i += 2) result += strings.cut(start + cuts[i - 1], start + cuts[i], undefined);
    return result;
  }

  /** Undefined unless the content is short, and ASCII that needs no trimming. */
  private withoutEscapeCharacters({ pos, bytes, strings, progress }: Reader, bits: number): string | undefined {
    const start = pos >>> 3;
    const end = start + (bits >>> 3);
    const isUsual = this.isVerbatim && this.blockStart === undefined && (pos & 7) === 0 && bits <= LONGEST_CUT * 8;
    if (!isUsual || !isAscii(bytes, start, end)) return undefined;
    const { cuts, cutCount } = progress;
    let result = strings.cut(start, start + cuts[0], undefined);
    for (let i = 2; i < cutCount; i += 2) result += strings.cut(start + cuts[i - 1], start + cuts[i], undefined);
    return result + strings.cut(start + cuts[cutCount - 1], end, undefined);
  }

  private unescape(reader: Reader, bits: number): string | undefined {
    const text = this.text!;
    const { progress } = reader;
    const { units, start, end: untrimmed } = reader.window.over(this.coding, bits);
    const end = text.trimEnd(units, start + progress.lastCutEnd, untrimmed);
    const result = new Joiner();
    let at = text.trimStart(units, start, untrimmed);
    let isMalformed = false;
    const decodeUpTo = (stop: number): void => {
      const piece = stop > at && !isMalformed ? text.decode(reader, units, at, stop) : "";
      if (piece === undefined) isMalformed = true;
      else if (piece !== "") result.add(piece);
    };
    progress.forEachCut((from, to) => {
      decodeUpTo(start + from);
      at = start + to;
    });
    decodeUpTo(end);
    if (isMalformed) return undefined;
    if (this.blockStart !== undefined && end > at) progress.shortBlockBits = reader.window.bitsIn(at - start);
    return result.toString();
  }

  /** Left padding, which no delimiter ends, and the start of an escape block. */
  private scanLeading({ units, start, end, final }: UnitWindow, progress: ScanProgress): number {
    const { leftPad, blockStart } = this;
    if (leftPad !== undefined) {
      let length;
      while ((length = matchUnits(leftPad, units, start + progress.at, end, final)) > 0) progress.at += length;
      if (length === MORE) return MORE;
    }
    const length = blockStart === undefined ? NO_MATCH : matchUnits(blockStart, units, start + progress.at, end, final);
    if (length === MORE) return MORE;
    progress.stage = length > 0 ? IN_BLOCK : OPEN;
    if (length > 0) {
      progress.cut(progress.at, length);
      progress.at += length;
    }
    return 0;
  }

  private scanBlock({ units, start, end, final }: UnitWindow, progress: ScanProgress): number {
    const blockEnd = this.escapeScheme!.blockEnd!;
    const { escapeEscape } = this.escapeScheme!;
    const first = blockEnd[0];
    const second = escapeEscape === undefined ? first : escapeEscape[0];
    for (let at = start + progress.at; ;) {
      if (this.stepsByUnit) while (at < end && units[at] !== first && units[at] !== second) at++;
      progress.at = at - start;
      if (at >= end) return final ? NO_MATCH : MORE;
      const escape = escapeEscape === undefined ? NO_MATCH : matchUnits(escapeEscape, units, at, end, final);
      const escaped = escape < 0 ? escape : matchUnits(blockEnd, units, at + escape, end, final);
      const closing = escaped === NO_MATCH ? matchUnits(blockEnd, units, at, end, final) : NO_MATCH;
      if (escaped === MORE || closing === MORE) return MORE;
      if (closing > 0) {
        progress.cut(at - start, closing);
        progress.at += closing;
        progress.stage = OPEN;
        return 0;
      }
      if (escaped > 0) progress.cut(at - start, escape);
      const step = escaped > 0 ? escape + escaped : this.width(units, at, end, final);
      if (step === MORE) return MORE;
      at += step;
    }
  }

  private scanOpen({ units, start, end, final, runs }: UnitWindow, progress: ScanProgress): number {
    const { byUnit } = this;
    for (let at = start + progress.at; ;) {
      if (this.stepsByUnit) while (at < end && byUnit[units[at]] === PLAIN) at++;
      else at = this.skipCharacters(units, at, end);
      if (at < end ? byUnit[units[at]] === DELIMITER : final) return at - start;
      progress.at = at - start;
      if (at >= end) return MORE;
      let step = this.escapeScheme?.character ? this.escape(units, at, end, final, progress) : NO_MATCH;
      if (step === NO_MATCH) {
        const delimiter = this.delimiterAt(units, at, end, final, runs);
        if (delimiter > 0) return at - start;
        step = delimiter === MORE ? MORE : this.width(units, at, end, final);
      }
      if (step === MORE) return MORE;
      at += step;
    }
  }

  /** Passes whole characters whose first two units show that no delimiter or escape starts with them. */
  private skipCharacters(units: Uint8Array, from: number, end: number): number {
    const { byPlace } = this;
    const { charset } = this.coding;
    const { fixedUnits } = charset;
    let at = from;
    while (at + 1 < end && ((byPlace[units[at]] & FIRST) === 0 || (byPlace[units[at + 1]] & SECOND) === 0)) {
      const width = fixedUnits ?? charset.unitsAt(units, at, end);
      if (width === 0 || at + width > end) break;
      at += width;
    }
    return at;
  }

  /** The units taken by an escape at `at` and by what it escapes; otherwise NO_MATCH or MORE. */
  private escape(units: Uint8Array, at: number, end: number, final: boolean, progress: ScanProgress): number {
    const { escapeEscape, settings } = this.escapeScheme!;
    const character = this.escapeScheme!.character!;
    let escape = escapeEscape === undefined ? NO_MATCH : matchUnits(escapeEscape, units, at, end, final);
    let escaped = escape < 0 ? escape : matchUnits(character, units, at + escape, end, final);
    if (escaped === NO_MATCH) {
      escape = matchUnits(character, units, at, end, final);
      if (escape < 0) return escape;
      escaped = this.delimiterAt(units, at + escape, end, final);
      if (escaped !== MORE && escaped <= 0 && settings.escapeCharacterPolicy === "delimiters") return escape;
      // Only the escapeEscapeCharacter can escape the escapeCharacter.
      const again = escaped === MORE ? MORE : matchUnits(character, units, at + escape, end, final);
      escaped = again === NO_MATCH ? this.width(units, at + escape, end, final) : again === MORE ? MORE : 0;
    }
    if (escaped === MORE) return MORE;
    progress.cut(progress.at, escape);
    return escape + escaped;
  }

  /** The units in the character at `at`, or in the fragment of one that ends the data; or MORE. */
  private width(units: Uint8Array, at: number, end: number, final: boolean): number {
    const width = at >= end ? 0 : this.stepsByUnit ? 1 : this.coding.charset.unitsAt(units, at, end);
    return width > 0 ? width : final ? end - at : MORE;
  }
}
