import { quote } from "../../diagnostics/errors.js";
import { SchemaFault } from "../../diagnostics/faults.js";
import type { Charset } from "../../encodings/index.js";
import { SHIFT_IN, SHIFT_OUT } from "../../encodings/shifts.js";
import { parseLiteralList, type LiteralPart } from "../../values/string-literal.js";
import type { Reader } from "../parse/reader.js";
import type { Coding } from "./coding.js";
import { MatchMemo } from "./match-memo.js";
import { Literal, matchLongest, matchUnits, MORE } from "./matching.js";

export interface DelimiterSettings {
  readonly kind: "initiator" | "terminator" | "separator";
  readonly literals: string;
  readonly coding: Coding;
  readonly ignoreCase: boolean;
  /** §12.2: for an initiator under initiatedContent, and for a terminator that is scanned for. */
  readonly mustHaveLength: boolean;
}

const isShiftCode = (part: LiteralPart): boolean =>
  part.kind === "byte" && (part.byte === SHIFT_OUT || part.byte === SHIFT_IN);

/** §12.2, §14.2: the alternatives of one initiator, terminator or separator. */
export class Delimiters {
  readonly kind: DelimiterSettings["kind"];
  /** The property's value. */
  readonly source: string;
  readonly coding: Coding;
  readonly ignoreCase: boolean;
  /** The first is the one to write. */
  readonly alternatives: readonly (readonly LiteralPart[])[];
  readonly literals: readonly Literal[];
  readonly mayBeEmpty: boolean;
  /** Whether its units are the data's own bytes. */
  readonly isBytewise: boolean;
  /** Its bytes, if it is one fixed sequence of them. */
  readonly exact: Uint8Array | undefined;
  private memo: MatchMemo | undefined = undefined;
  /** For `Scope.with`: the scope that it last opened. */
  lastScope: object | undefined = undefined;

  constructor({ kind, literals: source, coding, ignoreCase, mustHaveLength }: DelimiterSettings) {
    this.kind = kind;
    this.source = source;
    this.coding = coding;
    this.ignoreCase = ignoreCase;
    this.alternatives = parseLiteralList(source);
    if (this.alternatives.length === 0) {
      throw new SchemaFault(`the expression for the ${kind} must not give an empty string or only whitespace`);
    }
    if (kind === "separator" && source.includes("%ES;")) throw new SchemaFault("a separator cannot hold %ES;");
    if (coding.shifts && this.alternatives.flat().some(isShiftCode)) {
      const problem = `holds a shift code of ${coding.charset.name}, which reads and writes those itself`;
      throw new SchemaFault(`the ${kind} ${quote(source)} ${problem}`);
    }
    this.literals = this.encodedIn(coding.charset);
    this.mayBeEmpty = this.literals.some((literal) => literal.mayBeEmpty);
    this.isBytewise = coding.unitBits === 8 && !coding.shifts;
    this.exact = this.isBytewise && this.literals.length === 1 ? this.literals[0].exact : undefined;
    if (this.mayBeEmpty && mustHaveLength) {
      const reason = kind === "initiator" ? 'its group has initiatedContent="yes"' : 'lengthKind is "delimited"';
      throw new SchemaFault(`the ${kind} ${quote(source)} can match nothing, which is not allowed where ${reason}`);
    }
  }

  encodedIn(charset: Charset): Literal[] {
    return this.alternatives.map((parts) => new Literal(parts, charset, this.ignoreCase));
  }

  /** Moves past the longest match, and gives its length in units; otherwise NO_MATCH or MORE. */
  take(reader: Reader): number {
    const { pos } = reader;
    const length =
      (pos & 7) === 0 && this.isBytewise ? this.matchBytes(reader.bytes, pos >>> 3, reader.end >>> 3) : MORE;
    if (length === MORE) return this.takeInWindow(reader);
    if (length > 0) reader.pos = pos + length * 8;
    return length;
  }

  /** MORE for whatever it cannot tell at once. */
  private matchBytes(bytes: Uint8Array, start: number, end: number): number {
    if (this.exact !== undefined) return matchUnits(this.exact, bytes, start, end, false);
    return (this.memo ??= MatchMemo.ofLongest(this.literals)).at(bytes, start, end);
  }

  private takeInWindow({ window }: Reader): number {
    for (window.open(this.coding); ;) {
      const length = matchLongest(this.literals, window.units, window.start, window.end, window.final, window.runs);
      if (length >= 0) window.consume(length);
      if (length !== MORE || !window.extend()) return length;
    }
  }
}
