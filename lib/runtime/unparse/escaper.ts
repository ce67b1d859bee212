import { ProcessingFault, SchemaFault } from "../../diagnostics/faults.js";
import { literalCharacter } from "../../values/string-literal.js";
import type { EscapeScheme } from "../text/escape-scheme.js";
import { matchLongest, matchUnits, type Literal } from "../text/matching.js";
import { Overlaps } from "../text/overlaps.js";
import { WhitespaceRuns } from "../text/whitespace-runs.js";
import type { Scope } from "../text/scope.js";
import { Suspects } from "../text/suspects.js";
import { Tape } from "./tape.js";

const SHORT = 4096;
const scratch = new Tape();

const stands = (expected: Uint8Array, units: Uint8Array, at: number, end: number): boolean =>
  matchUnits(expected, units, at, end, true) > 0;

/** §13.2.1: escapes text, in the units of its encoding, against the delimiters in scope. */
export class Escaper {
  private static last: Escaper | undefined;
  private static readonly known = new WeakMap<Scope, WeakMap<EscapeScheme, Escaper>>();
  /** Whether even text with no suspects goes in a block. */
  readonly always: boolean;
  private readonly delimiters: readonly Literal[];
  private readonly overlaps: Overlaps;
  private readonly extras: readonly Uint8Array[];
  /** Of anything that is to be escaped. */
  readonly suspects: Suspects;
  /** A unit below this is a whole character. */
  private readonly singleBelow: number;
  private readonly runs = new WhitespaceRuns();

  private constructor(
    private readonly scheme: EscapeScheme,
    private readonly scope: Scope,
    computed: boolean,
  ) {
    const { coding, extraEscapedCharacters = "", escapeCharacterPolicy } = scheme.settings;
    const extras = scheme.character && escapeCharacterPolicy === "delimiters" ? "" : extraEscapedCharacters;
    this.always = scheme.character === undefined && scheme.settings.generateEscapeBlock === "always";
    const asciiBelow = coding.charset.asciiCompatible ? 0x80 : 0;
    this.singleBelow = coding.charset.fixedUnits === 1 ? 0x100 : asciiBelow;
    this.delimiters = scope.literalsFor(coding.charset);
    // Under this policy, an escape character would be read as data if no delimiter happened to follow the value.
    const escapesOnlyDelimiters = scheme.character !== undefined && escapeCharacterPolicy === "delimiters";
    this.overlaps = new Overlaps(escapesOnlyDelimiters ? [] : this.delimiters, this.delimiters);
    const escapes = [scheme.character, scheme.escapeEscape];
    if (escapes.some((units) => units && this.delimiters.some((literal) => literal.startsWith(units)))) {
      const Fault = computed ? ProcessingFault : SchemaFault;
      throw new Fault(
        "a separator or terminator in scope cannot begin with the escapeCharacter or the escapeEscapeCharacter",
      );
    }
    this.extras = (extras.match(/[^ \t\r\n]+/g) ?? []).map((literal) =>
      coding.literal(literalCharacter(literal), "extraEscapedCharacters"),
    );
    const marks = [scheme.character, scheme.blockStart, scheme.blockEnd].filter((units) => units !== undefined);
    this.suspects = new Suspects(this.delimiters, [...this.extras, ...marks]);
  }

  /** @param computed whether the scheme or a delimiter comes from the infoset, which is then what is at fault */
  static of(scheme: EscapeScheme, scope: Scope, computed: boolean): Escaper {
    const { last } = Escaper;
    if (last !== undefined && last.scope === scope && last.scheme === scheme) return last;
    let byScheme = Escaper.known.get(scope);
    if (byScheme === undefined) Escaper.known.set(scope, (byScheme = new WeakMap()));
    let escaper = byScheme.get(scheme);
    if (escaper === undefined) byScheme.set(scheme, (escaper = new Escaper(scheme, scope, computed)));
    return (Escaper.last = escaper);
  }

  /** Undefined if the first `count` units need no escaping. The result lasts until the next call. */
  escape(units: Uint8Array, count: number): Tape | undefined {
    const { suspects, scheme, always } = this;
    if (!always && suspects.first(units, count) === count) return undefined;
    this.runs.clear();
    if (scheme.character === undefined && !always && !this.needsBlock(units, count)) return undefined;
    const tape = count < SHORT ? scratch : new Tape();
    tape.pos = 0;
    if (scheme.character) this.withCharacters(tape, units, count);
    else this.inBlock(tape, units, count);
    return tape;
  }

  private width(units: Uint8Array, at: number, end: number): number {
    if (units[at] < this.singleBelow) return 1;
    return this.scheme.settings.coding.charset.unitsAt(units, at, end) || end - at;
  }

  /** The first character from `start` on that may need escaping, or else a place at or past `end`. */
  private nextSuspect(units: Uint8Array, start: number, end: number): number {
    const { starts } = this.suspects;
    let at = start;
    while (at < end && starts[units[at]] === 0) at += this.width(units, at, end);
    return at;
  }

  private isSpecial(units: Uint8Array, at: number, end: number): boolean {
    return (
      matchLongest(this.delimiters, units, at, end, true, this.runs) > 0 ||
      this.overlaps.isAt(units, at, end) ||
      this.extras.some((extra) => stands(extra, units, at, end))
    );
  }

  private needsBlock(units: Uint8Array, end: number): boolean {
    const { blockStart, blockEnd, escapeEscape } = this.scheme;
    for (let at = 0; (at = this.nextSuspect(units, at, end)) < end; at += this.width(units, at, end)) {
      if (this.isSpecial(units, at, end)) return true;
      // As Daffodil does, and as readers of CSV expect, a value that holds either mark anywhere is put in a block too.
      if (escapeEscape && (stands(blockStart!, units, at, end) || stands(blockEnd!, units, at, end))) return true;
    }
    return stands(blockStart!, units, 0, end);
  }

  private escapeEscape(escaped: string): Uint8Array {
    if (this.scheme.escapeEscape) return this.scheme.escapeEscape;
    throw new ProcessingFault(`the value holds the ${escaped}, and there is no escapeEscapeCharacter to escape it`);
  }

  /** §13.2.1.1: what is inserted at `at` must not follow an escapeEscapeCharacter, which nothing can escape. */
  private checkBefore(inserted: Uint8Array, units: Uint8Array, at: number): void {
    const { escapeEscape } = this.scheme;
    if (!escapeEscape || at < escapeEscape.length || !stands(escapeEscape, units, at - escapeEscape.length, at)) return;
    if (inserted.length === escapeEscape.length && stands(escapeEscape, inserted, 0, inserted.length)) return;
    throw new ProcessingFault("the value has an escapeEscapeCharacter where it would undo the escaping");
  }

  private withCharacters(tape: Tape, units: Uint8Array, end: number): void {
    const { escapeEscape, settings } = this.scheme;
    const character = this.scheme.character!;
    let copied = 0;
    for (let at = 0; (at = this.nextSuspect(units, at, end)) < end; at += this.width(units, at, end)) {
      let escape;
      if (!stands(character, units, at, end)) escape = this.isSpecial(units, at, end) ? character : undefined;
      else {
        const precedesDelimiter = at + character.length === end && this.delimiters.length > 0;
        const isKept = settings.escapeCharacterPolicy === "delimiters" && !precedesDelimiter;
        escape = isKept ? escapeEscape : this.escapeEscape("escapeCharacter");
      }
      if (escape === character) this.checkBefore(character, units, at);
      if (escape === undefined) continue;
      tape.part(units, copied, at);
      tape.units(escape, escape.length);
      copied = at;
    }
    tape.part(units, copied, end);
  }

  private inBlock(tape: Tape, units: Uint8Array, end: number): void {
    const blockStart = this.scheme.blockStart!;
    const blockEnd = this.scheme.blockEnd!;
    tape.units(blockStart, blockStart.length);
    let copied = 0;
    for (let at = 0; (at = this.nextSuspect(units, at, end)) < end;) {
      if (stands(blockEnd, units, at, end)) {
        const escape = this.escapeEscape("escapeBlockEnd");
        tape.part(units, copied, at);
        tape.units(escape, escape.length);
        copied = at;
        at += blockEnd.length;
      } else at += this.width(units, at, end);
    }
    tape.part(units, copied, end);
    this.checkBefore(blockEnd, units, end);
    tape.units(blockEnd, blockEnd.length);
  }
}
