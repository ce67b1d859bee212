import { LimitFault } from "../../diagnostics/faults.js";
import { codePointAt, widthOf } from "../../values/utf8-characters.js";
import type { Charset } from "../../encodings/index.js";
import { isSurrogate, REPLACEMENT } from "../../encodings/strings.js";
import { type Automaton, DECIDED, END_OF_TEXT, MATCHED, UNKNOWN } from "../../values/patterns/automaton.js";
import type { Reader } from "../parse/reader.js";
import type { UnitWindow } from "../parse/unit-window.js";
import { MORE, NO_MATCH } from "./matching.js";

/** The automaton has run out of room. */
export const ABANDONED = -3;

export function refuseLookAhead({ limits }: Reader): never {
  throw new LimitFault(`a pattern looks further ahead than the limit patternCharacters, ${limits.patternCharacters}`);
}

const LONG_RUN = 24;
const views = new WeakMap<Uint8Array, DataView>();

/** 1 if the table has 1 for each byte of the word. */
const allOf = (table: Uint8Array, word: number): number =>
  table[word & 255] & table[(word >> 8) & 255] & table[(word >> 16) & 255] & table[word >>> 24];

/** How far a match has got. Lengths are in units. */
class Scan {
  state = UNKNOWN;
  length = 0;
  /** How many more units than UTF-16 code units there are in `length`. */
  surplus = 0;
  longest = NO_MATCH;
  /** The reader's position, for a scan that waits. */
  position = 0;
}

/** Runs a pattern's automaton over the units of the data, without decoding them or reading any twice. */
export class PatternScanner {
  /** Whether it has ever read U+FFFD. Until it has, all that it matched was valid. */
  hasMetReplacement = false;
  /** The kind of each unit that is a whole character, and of each longer character in the first plane. */
  private readonly unitKinds = new Uint8Array(256);
  private codeKinds: Uint8Array | undefined = undefined;
  /** For a state that has had a long run, 1 for each unit that is known to stay in it. */
  private readonly staying = new Map<number, Uint8Array>();
  private scan = new Scan();
  private readonly waiting = new WeakMap<Reader, Scan>();

  static canRead(charset: Charset): boolean {
    return charset.table !== undefined || charset.name === "UTF-8";
  }

  constructor(
    readonly automaton: Automaton,
    private readonly charset: Charset,
  ) {}

  /** The length of the match in the reader's open window, in units; otherwise NO_MATCH, MORE or ABANDONED. */
  match(reader: Reader): number {
    const { automaton } = this;
    const { window, progress } = reader;
    const scan = this.begin(reader);
    progress.count = 0;
    while (scan.state !== UNKNOWN) {
      const room = reader.limits.patternCharacters + scan.surplus;
      this.followKnown(scan, window, Math.min(window.end, window.start + room));
      if (automaton.rows[scan.state + DECIDED] === 1) return scan.longest;
      if (this.followOne(scan, window)) {
        if (scan.length - scan.surplus > reader.limits.patternCharacters) refuseLookAhead(reader);
      } else if (window.final) scan.state = automaton.next(scan.state, END_OF_TEXT);
      else if (!window.extend()) return this.wait(reader);
    }
    return ABANDONED;
  }

  private begin(reader: Reader): Scan {
    const waiting = reader.progress.count > 0 ? this.waiting.get(reader) : undefined;
    if (waiting?.position === reader.position && waiting.length === reader.progress.count) {
      this.waiting.delete(reader);
      return (this.scan = waiting);
    }
    const { scan } = this;
    scan.state = this.automaton.start();
    scan.length = scan.surplus = 0;
    scan.longest = NO_MATCH;
    return scan;
  }

  private wait(reader: Reader): number {
    const { scan } = this;
    scan.position = reader.position;
    reader.progress.count = scan.length;
    this.waiting.set(reader, scan);
    this.scan = new Scan();
    return MORE;
  }

  /** Goes on for as long as each character's kind and next state have been worked out before. */
  private followKnown(scan: Scan, { units, start }: UnitWindow, end: number): void {
    const { unitKinds, codeKinds } = this;
    const { rows } = this.automaton;
    let { state, longest } = scan;
    let at = start + scan.length;
    for (;;) {
      // Most characters leave the state as it is, and these look-ups need not wait for each other.
      let next = state;
      const stop = Math.min(end, at + LONG_RUN);
      while (at < stop && (next = rows[state + unitKinds[units[at]]]) === state) at++;
      if (at === stop && at < end) {
        at = this.skipRun(state, units, at, end);
        continue;
      }
      if (rows[state + MATCHED] >= 0) longest = at - start - rows[state + MATCHED];
      if (at >= end) break;
      if (next === UNKNOWN) {
        const code = codeKinds === undefined ? -1 : codePointAt(units, at);
        if (code < 0 || code > 0xffff || at + widthOf(code) > end) break;
        if ((next = rows[state + codeKinds![code]]) === UNKNOWN) break;
        at += widthOf(code) - 1;
        scan.surplus += widthOf(code) - 1;
      }
      state = next;
      at++;
    }
    scan.state = state;
    scan.longest = longest;
    scan.length = at - start;
  }

  /** Goes on through a long run, eight units at a time, over those that have been seen to stay in its state. */
  private skipRun(state: number, units: Uint8Array, from: number, end: number): number {
    let stays = this.staying.get(state);
    if (stays === undefined) this.staying.set(state, (stays = new Uint8Array(256)));
    for (let at = from - LONG_RUN; at < from; at++) stays[units[at]] = 1;
    if (end - from < LONG_RUN) return from;
    let view = views.get(units);
    if (view === undefined) views.set(units, (view = new DataView(units.buffer, units.byteOffset, units.length)));
    let at = from;
    while (at + 8 <= end && (allOf(stays, view.getInt32(at, true)) & allOf(stays, view.getInt32(at + 4, true))) === 1)
      at += 8;
    return at;
  }

  /** Takes any one character. False if the window has no more. */
  private followOne(scan: Scan, { units, start, end, final }: UnitWindow): boolean {
    const { automaton, charset } = this;
    const at = start + scan.length;
    const width = charset.unitsAt(units, at, end) || (final ? end - at : 0);
    if (width === 0) return false;
    let code = charset.table?.[units[at]] ?? units[at];
    let kind: number;
    if (charset.table !== undefined || code < 0x80) kind = this.unitKinds[units[at]] ||= automaton.kindOf(code, 1);
    else {
      code = codePointAt(units, at);
      if (code < 0 || isSurrogate(code) || widthOf(code) !== width) code = REPLACEMENT;
      kind = this.kindOfCode(code, width);
    }
    this.hasMetReplacement ||= code === REPLACEMENT;
    scan.state = automaton.next(scan.state, kind);
    scan.length += width;
    scan.surplus += width - (code > 0xffff ? 2 : 1);
    return true;
  }

  private kindOfCode(code: number, width: number): number {
    if (code > 0xffff || width !== widthOf(code)) return this.automaton.kindOf(code, width);
    return ((this.codeKinds ??= new Uint8Array(0x10000))[code] ||= this.automaton.kindOf(code, width));
  }
}
