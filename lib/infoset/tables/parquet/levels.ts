// Parquet stores nesting as two numbers beside each value or null: how much of its path is defined, and which list of
// its path repeats there. These are worked out from the top of a batch down, so that columns share their ancestors'.
import { bitAt } from "../bits.js";
import { viewOf, type ColumnData } from "../column-buffer.js";

/** The levels of the path to some column: an entry for each of its slots, and for each null or empty list above. */
export class Levels {
  /** What `optional` gives for a member that is null only where its parent is, as most are. */
  private neverNull: Levels | undefined = undefined;

  private constructor(
    readonly definition: Uint16Array,
    readonly maxDefinition: number,
    readonly repetition: Uint16Array,
    readonly maxRepetition: number,
    /** The entries whose whole path is defined, and the column's slot for each of them. */
    private readonly entries: Int32Array,
    readonly slots: Int32Array,
  ) {}

  static ofRows(rows: number): Levels {
    const zeros = new Uint16Array(rows);
    const all = new Int32Array(rows);
    for (let row = 0; row < rows; row++) all[row] = row;
    return new Levels(zeros, 0, zeros, 0, all, all);
  }

  /** One step down, to a column that may be null. */
  optional({ length, nullCount, validity }: ColumnData): Levels {
    const count = length - nullCount;
    if (count === this.slots.length) return (this.neverNull ??= this.defining(this.entries, this.slots));
    const [entries, slots] = [new Int32Array(count), new Int32Array(count)];
    for (let from = 0, to = 0; to < count; from++) {
      if (bitAt(validity, this.slots[from]) === 0) continue;
      entries[to] = this.entries[from];
      slots[to++] = this.slots[from];
    }
    return this.defining(entries, slots);
  }

  private defining(entries: Int32Array, slots: Int32Array): Levels {
    const level = this.maxDefinition + 1;
    const definition = this.definition.slice();
    for (let at = 0; at < entries.length; at++) definition[entries[at]] = level;
    return new Levels(definition, level, this.repetition, this.maxRepetition, entries, slots);
  }

  /** One step down, from a list to its items. */
  repeated(list: ColumnData): Levels {
    const offsets = viewOf(list.offsets);
    const items = list.children[0].length;
    const [defined, repeats] = [this.maxDefinition + 1, this.maxRepetition + 1];
    const most = this.definition.length + items;
    const [definition, repetition] = [new Uint16Array(most), new Uint16Array(most)];
    const [entries, slots] = [new Int32Array(items), new Int32Array(items)];
    let to = 0;
    for (let from = 0, lists = 0; from < this.definition.length; from++) {
      const first = to;
      if (this.definition[from] === this.maxDefinition) {
        const slot = this.slots[lists++];
        const end = offsets.getInt32(4 * slot + 4, true);
        for (let item = offsets.getInt32(4 * slot, true); item < end; item++, to++) {
          definition[to] = defined;
          repetition[to] = repeats;
          entries[item] = to;
          slots[item] = item;
        }
      }
      if (to === first) definition[to++] = this.definition[from];
      repetition[first] = this.repetition[from];
    }
    return new Levels(definition.subarray(0, to), defined, repetition.subarray(0, to), repeats, entries, slots);
  }
}
