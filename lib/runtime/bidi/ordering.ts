// GFD.207 §13.3: between logical order and visual order, which is that of display from left to right.
import { directionOf, levelsOf, mirrored, reordered, typeOf, type Direction } from "./levels.js";

export type Orientation = "LTR" | "RTL" | "contextual_LTR" | "contextual_RTL";

/** A way to guess the levels of visual text, by resolving it as if it were logical. */
interface Guess {
  /** Whether it is read from its right end. */
  readonly backward: boolean;
  /** Whether brackets pair up, or count as any other neutral. */
  readonly pairsBrackets: boolean;
  /** Directional marks to suppose before some characters, by their index. */
  readonly marks: ReadonlyMap<number, string>;
}

/** It gives what ICU's BidiTransform does. */
const likeIcu = (direction: Direction): Guess => ({
  backward: direction === "rtl",
  pairsBrackets: false,
  marks: new Map(),
});

/** LRM, RLM and ALM. */
const MARKS = ["\u200e", "\u200f", "\u061c"];

/** The search for other readings of one value resolves no more characters than this. */
const SEARCH_LIMIT = 50_000;

/** Nothing below U+0590 makes text run from right to left. */
const mayRunLeftward = /[\u0590-\uffff]/;

export class VisualOrder {
  private readonly isContextual: boolean;
  /** For a contextual orientation, that of text which does not tell. */
  private readonly direction: Direction;

  constructor(
    orientation: Orientation,
    private readonly symmetric: boolean,
  ) {
    this.isContextual = orientation.startsWith("contextual");
    this.direction = orientation.endsWith("RTL") ? "rtl" : "ltr";
  }

  toVisual(text: string): string {
    return this.isUnchanged(text) ? text : this.displayed([...text]).join("");
  }

  /**
   * Several logical texts can look alike. This gives those that look like `text`, with ICU's choice first. If it finds
   * none, it gives ICU's choice all the same.
   */
  *readings(text: string): Generator<string> {
    if (this.isUnchanged(text)) return yield text;
    const visual = [...text];
    const directions = this.directionsOfVisual(visual);
    const found = new Set<string>();
    for (const direction of directions) {
      for (const reading of this.search(visual, direction)) {
        if (!found.has(reading)) yield reading;
        found.add(reading);
      }
    }
    if (found.size === 0) yield this.read(visual, directions[0], likeIcu(directions[0])).join("");
  }

  private isUnchanged(text: string): boolean {
    return this.direction === "ltr" && !mayRunLeftward.test(text);
  }

  private displayed(logical: readonly string[]): string[] {
    const firstStrong = this.isContextual ? logical.find(directionOf) : undefined;
    const direction = firstStrong === undefined ? this.direction : directionOf(firstStrong)!;
    return reordered(logical, levelsOf(logical, direction), this.symmetric);
  }

  /** Those that it may have, the likelier first. The first strong character is shown outermost, at one end or the other. */
  private directionsOfVisual(visual: readonly string[]): Direction[] {
    if (!this.isContextual) return [this.direction];
    const strong = visual.flatMap((character) => directionOf(character) ?? []);
    if (strong[0] === strong.at(-1)) return [strong[0] ?? this.direction];
    return this.direction === "ltr" ? ["ltr", "rtl"] : ["rtl", "ltr"];
  }

  /** Tries each way of reading, and then adds one mark at a time to the best, while that brings it nearer. */
  private *search(visual: readonly string[], direction: Direction): Generator<string> {
    let guesses: Iterable<Guess> = waysOfReading(likeIcu(direction));
    let tries = Math.max(4, SEARCH_LIMIT / visual.length);
    for (let fewest = Infinity, isFirstRound = true; ; isFirstRound = false) {
      let best: Guess | undefined;
      for (const guess of guesses) {
        if (tries-- < 1) return;
        const logical = this.read(visual, direction, guess);
        const misplaced = this.displayed(logical).filter((character, at) => character !== visual[at]).length;
        if (misplaced === 0) yield logical.join("");
        if (misplaced < fewest) [best, fewest] = [guess, misplaced];
      }
      if (!best) return;
      guesses = withOneMoreMark(isFirstRound ? waysOfReading(best) : [best], visual);
    }
  }

  private read(visual: readonly string[], direction: Direction, guess: Guess): string[] {
    const supposed: string[] = [];
    const places = standIns(visual, guess).map((character, at) => {
      if (guess.marks.has(at)) supposed.push(guess.marks.get(at)!);
      return supposed.push(character) - 1;
    });
    if (guess.marks.has(visual.length)) supposed.push(guess.marks.get(visual.length)!);
    const levels = guess.backward ? levelsOf(supposed.reverse(), direction).reverse() : levelsOf(supposed, direction);
    return reordered(
      visual,
      Uint8Array.from(places, (place) => levels[place]),
      this.symmetric,
    );
  }
}

/** What to resolve in place of each character. Without pairs of brackets, a combining mark goes with what is on its left. */
function standIns(visual: readonly string[], { backward, pairsBrackets }: Guess): string[] {
  if (pairsBrackets) return visual.map((character) => (backward ? mirrored(character) : character));
  let previous = "!";
  return visual.map((character) => {
    const type = typeOf(character);
    if (type !== "NSM") previous = type === "ON" ? "!" : character;
    return previous;
  });
}

function waysOfReading(first: Guess): Guess[] {
  return [first.backward, !first.backward].flatMap((backward) =>
    [first.pairsBrackets, !first.pairsBrackets].map((pairsBrackets) => ({ ...first, backward, pairsBrackets })),
  );
}

function* withOneMoreMark(guesses: readonly Guess[], visual: readonly string[]): Generator<Guess> {
  for (let at = 0; at <= visual.length; at++) {
    const isWithinWord = at > 0 && at < visual.length && typeOf(visual[at - 1]) === typeOf(visual[at]);
    if (isWithinWord && typeOf(visual[at]) !== "ON") continue;
    for (const guess of guesses)
      for (const mark of MARKS) yield { ...guess, marks: new Map(guess.marks).set(at, mark) };
  }
}
