// A deterministic automaton for a pattern, whose states are made as the data calls for them. It takes one look-up for
// each character, and can stop at the end of a chunk and go on with the next.
import { withoutAnchors } from "./anchors.js";
import { canFollow, type Character, Paths, TooManyPaths } from "./paths.js";
import { Program } from "./program.js";
import type { CharacterTest, Dialect } from "./sets.js";
import type { Node } from "./tree.js";

/** A state is the offset of its row, which has an entry for each kind of character. */
const ROW_BITS = 6;
const ROW = 2 ** ROW_BITS;
/** As a kind, a state or an entry: not worked out yet; or, from a method, more than the automaton has room for. */
export const UNKNOWN = 0;
/** The kind that stands for the end of the text. */
export const END_OF_TEXT = 1;
/** Two more entries of a row: the state's `Paths.matched`, and 1 if no path is open. */
export const MATCHED = ROW - 1;
export const DECIDED = ROW - 2;

const MOST_STATES = 2048;
const MOST_WORK = 100_000;

export class Automaton {
  rows = new Int32Array(4 * ROW);
  /** Whether it has run out of room, after which the pattern is better matched in another way. */
  abandoned = false;
  private first = UNKNOWN;
  private work = 0;
  private readonly sets: CharacterTest[];
  /** By kind. Characters of one kind are in the same sets. */
  private readonly characters: (Character | undefined)[] = [undefined, undefined];
  private readonly kinds = new Map<string, number>();
  /** By row. */
  private readonly paths: (Paths | undefined)[] = [undefined];
  private readonly states = new Map<string, number>();

  private constructor(private readonly program: Program) {
    this.sets = program.instructions.flatMap(({ characters }) => characters ?? []);
  }

  /** Undefined if the pattern needs backtracking. */
  static of(tree: Node, dialect: Dialect): Automaton | undefined {
    const program = new Program(withoutAnchors(tree), dialect);
    return program.instructions.every(canFollow) ? new Automaton(program) : undefined;
  }

  start(): number {
    return (this.first ||= this.stateOf(() => Paths.from(this.program.start)));
  }

  /** Slow: the caller keeps the answer. */
  kindOf(code: number, width: number): number {
    const text = String.fromCodePoint(code);
    const holds = this.sets.map((set) => Number(set.endAt(text, 0) > 0));
    const key = `${width} ${holds.join("")}`;
    const known = this.kinds.get(key);
    if (known !== undefined) return known;
    const kind = this.characters.length;
    if (kind === DECIDED) return this.abandon();
    this.characters.push({ sets: new Set(this.sets.filter((_, at) => holds[at])), width });
    this.kinds.set(key, kind);
    return kind;
  }

  next(state: number, kind: number): number {
    if (kind === UNKNOWN) return UNKNOWN;
    return this.rows[state + kind] || this.addEntry(state, kind);
  }

  private addEntry(state: number, kind: number): number {
    const next = this.stateOf(() => this.paths[state >> ROW_BITS]!.after(this.characters[kind]));
    return (this.rows[state + kind] = next);
  }

  private stateOf(find: () => Paths): number {
    if (this.work > MOST_WORK || this.paths.length === MOST_STATES) return this.abandon();
    try {
      const paths = find();
      this.work += paths.work;
      return this.states.get(paths.key) ?? this.addState(paths);
    } catch (error) {
      if (error instanceof TooManyPaths || error instanceof RangeError) return this.abandon();
      throw error;
    }
  }

  private addState(paths: Paths): number {
    const { rows } = this;
    const state = this.paths.length * ROW;
    if (state === rows.length) (this.rows = new Int32Array(2 * state)).set(rows);
    this.rows[state + MATCHED] = paths.matched;
    this.rows[state + DECIDED] = Number(paths.open.length === 0);
    this.paths.push(paths);
    this.states.set(paths.key, state);
    return state;
  }

  private abandon(): number {
    this.abandoned = true;
    return UNKNOWN;
  }
}
