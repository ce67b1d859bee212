// §7.7: the variable memory.
import { SchemaFault } from "../diagnostics/faults.js";
import type { PrimitiveType, Value } from "../values/types.js";

export interface VariableRow {
  readonly name: string;
  readonly namespace: string;
  readonly type: PrimitiveType;
  readonly external: boolean;
}

const SET = 1;
const READ = 2;

/** The current instance of each variable, and a trail of changes for backtracking. */
export class Variables {
  readonly values: (Value | undefined)[];
  readonly states: number[];
  /** Triples: the variable, and its value and state before a change. */
  private trail: unknown[] = [];
  /** The slots that have been dropped from the front of the trail. */
  private dropped = 0;
  /** The length of the trail, counted from the start of the data. */
  changes = 0;
  private defaults: (Value | undefined)[] = [];

  /** @param external the user's values, by index, which take the place of defaults */
  constructor(
    private readonly rows: readonly VariableRow[],
    external: readonly (Value | undefined)[],
  ) {
    this.values = rows.map((_, index) => external[index]);
    this.states = rows.map(() => 0);
  }

  /** Takes the present values as the defaults. That one default has read another does not count as a read. */
  start(): void {
    this.defaults = this.values.slice();
    this.restart();
  }

  /** For the next message. */
  restart(): void {
    const { values, states, defaults } = this;
    for (let index = 0; index < values.length; index++) {
      values[index] = defaults[index];
      states[index] = 0;
    }
  }

  /** For a variable that nothing sets. */
  constant(index: number): Value {
    return this.values[index] ?? this.unset(index);
  }

  read(index: number): Value {
    const value = this.values[index] ?? this.unset(index);
    if (this.states[index] < READ) this.replace(index, value, this.states[index] | READ);
    return value;
  }

  /** If its default has been read, lets it be set all the same, and gives its name. */
  forgetRead(index: number): string | undefined {
    if (this.states[index] !== READ) return undefined;
    this.replace(index, this.values[index], 0);
    return this.rows[index].name;
  }

  /** §7.7.3 */
  set(index: number, value: Value): void {
    const state = this.states[index];
    if (state !== 0) {
      const problem = state & SET ? "twice" : "after its default value has been read";
      throw new SchemaFault(`the variable ${this.rows[index].name} cannot be set ${problem}`);
    }
    this.replace(index, value, SET);
  }

  /** §7.7.2. The caller keeps the old instance's value and state, and puts them back with `replace`. */
  newInstance(index: number, value = this.defaults[index]): void {
    this.replace(index, value, 0);
  }

  replace(index: number, value: Value | undefined, state: number): void {
    this.trail.push(index, this.values[index], this.states[index]);
    this.changes += 3;
    this.values[index] = value;
    this.states[index] = state;
  }

  /** Undoes changes until `changes` has this value again. */
  rewind(changes: number): void {
    const { trail } = this;
    for (; this.changes > changes; this.changes -= 3) {
      const state = trail.pop() as number;
      const value = trail.pop() as Value | undefined;
      const index = trail.pop() as number;
      this.values[index] = value;
      this.states[index] = state;
    }
  }

  /** Nothing will rewind to before this count of changes. */
  release(changes: number): void {
    if (changes === this.dropped) return;
    this.trail = this.trail.slice(changes - this.dropped);
    this.dropped = changes;
  }

  private unset(index: number): never {
    throw new SchemaFault(`the variable ${this.rows[index].name} has no value: it is not set, and has no default`);
  }
}
