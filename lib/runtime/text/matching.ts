// §6.3.1, Appendix C: DFDL string literals, encoded once and matched on code units.
import type { Charset } from "../../encodings/index.js";
import { separated } from "../../encodings/shifts.js";
import { newlines, whitespace, type LiteralPart } from "../../values/string-literal.js";
import type { WhitespaceRuns } from "./whitespace-runs.js";

export const NO_MATCH = -1;
/** More data may come, and could change the result. Wait for it, and ask again. */
export const MORE = -2;

/** One of several sequences of units, longest first; with `repeats`, any number of them. */
interface Atom {
  readonly options: readonly Uint8Array[];
  readonly repeats: boolean;
  /** The length of the shortest. */
  readonly width: number;
  /** What each unit can be the start of. */
  readonly byUnit: Uint8Array;
}

const NONE = 0;
/** The only option that starts with the unit is that unit alone. */
const ITSELF = 1;
const SOME = 2;

function atomOf(options: readonly Uint8Array[], repeats: boolean): Atom {
  const byUnit = new Uint8Array(256);
  for (const option of options) byUnit[option[0]] = option.length === 1 && byUnit[option[0]] === NONE ? ITSELF : SOME;
  return { options, repeats, width: Math.min(...options.map(({ length }) => length)), byUnit };
}

/** The length of `expected` if it stands at `at`; otherwise NO_MATCH or MORE. */
export function matchUnits(expected: Uint8Array, units: Uint8Array, at: number, end: number, final: boolean): number {
  for (let i = 0; i < expected.length; i++) {
    if (at + i >= end) return final ? NO_MATCH : MORE;
    if (units[at + i] !== expected[i]) return NO_MATCH;
  }
  return expected.length;
}

function matchOption(atom: Atom, units: Uint8Array, at: number, end: number, final: boolean): number {
  const found = at < end ? atom.byUnit[units[at]] : SOME;
  return found === ITSELF ? 1 : found === NONE ? NO_MATCH : matchEachOption(atom, units, at, end, final);
}

function matchEachOption({ options }: Atom, units: Uint8Array, at: number, end: number, final: boolean): number {
  for (let i = 0; i < options.length; i++) {
    const length = matchUnits(options[i], units, at, end, final);
    if (length !== NO_MATCH) return length;
  }
  return NO_MATCH;
}

/** With shift codes, it may stand in separated text, or in the bytes of other content. */
function formsOf(text: string, charset: Charset): Uint8Array[] {
  const units = charset.encode(text, true);
  if (units === undefined) return [];
  const apart = charset.singleByte ? separated(units) : units;
  return apart.length === units.length ? [units] : [apart, units];
}

function atomsOf(part: LiteralPart, charset: Charset, ignoreCase: boolean): Atom[] {
  const anyOf = (texts: Iterable<string>, repeats = false): Atom =>
    atomOf(
      [...new Set(texts)].flatMap((text) => formsOf(text, charset)),
      repeats,
    );
  if (part.kind === "byte") return [atomOf([Uint8Array.of(part.byte)], false)];
  if (part.kind === "text") {
    if (!ignoreCase) return [anyOf([part.text])];
    const cases = (character: string): string[] =>
      [character, character.toUpperCase(), character.toLowerCase()].filter(
        (other) => other.length === character.length,
      );
    return [...part.text].map((character) => anyOf(cases(character)));
  }
  if (part.name === "ES") return [];
  if (part.name === "NL") return [anyOf(newlines)];
  return [
    ...(part.name === "WSP*" ? [] : [anyOf(whitespace)]),
    ...(part.name === "WSP" ? [] : [anyOf(whitespace, true)]),
  ];
}

/** One string literal. A character that the encoding lacks never matches. */
export class Literal {
  private readonly atoms: readonly Atom[];
  readonly mayBeEmpty: boolean;
  /** Its units, if it is one fixed sequence of them. */
  readonly exact: Uint8Array | undefined;

  constructor(
    parts: readonly LiteralPart[],
    private readonly charset: Charset,
    ignoreCase: boolean,
  ) {
    this.atoms = parts.flatMap((part) => atomsOf(part, charset, ignoreCase));
    const [first, second] = this.atoms;
    this.exact = first && !second && !first.repeats && first.options.length === 1 ? first.options[0] : undefined;
    this.mayBeEmpty = this.atoms.every((atom) => atom.repeats);
  }

  /** The units that a match can start with, and for each whether it is then the whole match. */
  starts(): [unit: number, whole: boolean][] {
    const first = this.atoms.findIndex((atom) => !atom.repeats);
    return this.atoms
      .slice(0, first < 0 ? undefined : first + 1)
      .flatMap(({ options, repeats }) =>
        options.map((option): [number, boolean] => [
          option[0],
          option.length === 1 && !repeats && this.atoms.length === 1,
        ]),
      );
  }

  /** The units that can come second in a match; undefined if that could be any. */
  secondUnits(): number[] | undefined {
    const first = this.atoms.findIndex((atom) => !atom.repeats);
    const options = this.atoms.slice(0, first < 0 ? undefined : first + 1).flatMap((atom) => atom.options);
    return options.every(({ length }) => length > 1) ? options.map((option) => option[1]) : undefined;
  }

  startsWith(units: Uint8Array): boolean {
    return this.atoms[0]?.options.some((option) => matchUnits(units, option, 0, option.length, true) > 0) ?? false;
  }

  /** The length of the longest match at `start`; otherwise NO_MATCH or MORE. */
  match(units: Uint8Array, start: number, end: number, final: boolean, runs?: WhitespaceRuns): number {
    const { atoms } = this;
    let at = start;
    for (let i = 0; i < atoms.length; i++) {
      const atom = atoms[i];
      let length = matchOption(atom, units, at, end, final);
      // Appendix C: %WSP*; and %WSP+; take all the whitespace that there is, and give none of it back.
      if (atom.repeats && length > 0) {
        const from = at;
        if (runs !== undefined) at = runs.skip(units, this.charset, at, end, atom.width);
        while ((length = matchOption(atom, units, at, end, final)) > 0) at += length;
        runs?.note(units, this.charset, from, at, atom.width);
      }
      if (length === MORE || (length === NO_MATCH && !atom.repeats)) return length;
      if (length > 0) at += length;
    }
    return at - start;
  }
}

/** The longest match of any of them; otherwise NO_MATCH or MORE. */
export function matchLongest(
  literals: readonly Literal[],
  units: Uint8Array,
  at: number,
  end: number,
  final: boolean,
  runs?: WhitespaceRuns,
): number {
  let best = NO_MATCH;
  for (let i = 0; i < literals.length; i++) {
    const length = literals[i].match(units, at, end, final, runs);
    if (length === MORE) return MORE;
    if (length > best) best = length;
  }
  return best;
}
