// The infoset on its way to the unparser: readers push entries, and generated code takes them from the head.
import { LimitError } from "../diagnostics/errors.js";
import { END, LEAF, START } from "./event-kinds.js";

// The queue has two more kinds of entry. Here a LEAF can also be an empty complex element, whose value is blank.
/** The queue is empty, and more may come. */
export const NONE = -1;
/** Nothing more will come. */
export const END_OF_DOCUMENT = 3;

export type EntryKind = typeof NONE | typeof START | typeof END | typeof LEAF | typeof END_OF_DOCUMENT;

/** An entry's slots: kind, name, namespace, value, line. */
const WIDTH = 5;
/** Entries at which a reader that can pause should do so. */
const HIGH_WATER = 1024;
const COUNTS = 2 ** 30 - 1;

/** The fields describe the head entry. Only the queue writes them. */
export class InfosetQueue {
  kind: EntryKind = NONE;
  /** The local name of a START or LEAF; otherwise "". */
  name = "";
  /** "" where there is none; undefined where the form of the infoset does not say. */
  namespace: string | undefined = undefined;
  /** A LEAF's value as the user gave it, not yet converted to the element's type. */
  value: unknown = undefined;
  /** The line of the infoset's text; undefined where there is no text. */
  line: number | undefined = undefined;
  /** The line of the latest entry that the unparser waited for, which sets it. Whether later ones have come is chance. */
  seenLine: number | undefined = undefined;
  /** Whether the reader has paused with input in hand, and will go on when the unparser yields. */
  hasMore = false;

  /** The entries behind the head lie from `first` to `last`. Slots are reused. */
  private readonly slots: unknown[] = [];
  private first = 0;
  private last = 0;
  /** The entries pushed so far, modulo 2^30. */
  private count = 0;
  /** The elements that have been pushed and are still open, and the `count` at the START of each. */
  private depth = 0;
  private readonly starts: number[] = [];

  constructor(private readonly infosetDepth = Infinity) {}

  /** The entries waiting, the head included. */
  get length(): number {
    return this.kind === NONE ? 0 : 1 + (this.last - this.first) / WIDTH;
  }

  /** Whether a reader should pause until the unparser has had its turn. */
  get full(): boolean {
    return this.last - this.first >= HIGH_WATER * WIDTH;
  }

  /** Whether all that lies within the head entry is in the queue. */
  isWhole(): boolean {
    if (this.kind !== START) return true;
    const waiting = (this.last - this.first) / WIDTH + 1;
    for (let at = this.depth - 1; at >= 0; at--) {
      const since = (this.count - this.starts[at]) & COUNTS;
      if (since >= waiting) return since > waiting;
    }
    return true;
  }

  /** Whether the reader could well make the head whole if it had a turn. */
  wantsTurn(): boolean {
    return this.hasMore && this.last - this.first < (HIGH_WATER / 2) * WIDTH;
  }

  start(name: string, namespace: string | undefined, line?: number): void {
    if (this.depth >= this.infosetDepth) this.refuseDepth(line);
    this.starts[this.depth++] = this.count;
    this.push(START, name, namespace, undefined, line);
  }

  end(line?: number): void {
    this.depth--;
    this.push(END, "", undefined, undefined, line);
  }

  leaf(name: string, namespace: string | undefined, value: unknown, line?: number): void {
    if (this.depth >= this.infosetDepth) this.refuseDepth(line);
    this.push(LEAF, name, namespace, value, line);
  }

  endOfDocument(line?: number): void {
    this.push(END_OF_DOCUMENT, "", undefined, undefined, line);
  }

  /** Drops the head entry. */
  shift(): void {
    const { slots, first } = this;
    if (first === this.last) {
      this.kind = NONE;
      this.name = "";
      this.value = undefined;
      this.first = this.last = 0;
      return;
    }
    this.kind = slots[first] as EntryKind;
    this.name = slots[first + 1] as string;
    this.namespace = slots[first + 2] as string | undefined;
    this.value = slots[first + 3];
    this.line = slots[first + 4] as number | undefined;
    slots[first + 3] = undefined;
    this.first = first + WIDTH;
  }

  /** Puts an END before the head, for a complex element that has no entries of its own. */
  interposeEnd(): void {
    const { kind, name, namespace, value, line, slots } = this;
    if (kind !== NONE) {
      if (this.first === 0) {
        slots.unshift(...new Array(WIDTH));
        this.last += WIDTH;
      } else this.first -= WIDTH;
      [kind, name, namespace, value, line].forEach((field, index) => (slots[this.first + index] = field));
    }
    this.becomeEnd();
  }

  /** Takes a LEAF at the head as a START that has been dropped, and its END. */
  becomeEnd(): void {
    this.kind = END;
    this.name = "";
    this.value = undefined;
  }

  private refuseDepth(infosetLine: number | undefined): never {
    const detail = `the infoset nests beyond the limit infosetDepth, ${this.infosetDepth}`;
    throw new LimitError(detail, { infosetLine });
  }

  private push(kind: EntryKind, name: string, namespace: string | undefined, value: unknown, line?: number): void {
    this.count = (this.count + 1) & COUNTS;
    if (this.kind === NONE) {
      this.kind = kind;
      this.name = name;
      this.namespace = namespace;
      this.value = value;
      this.line = line;
      return;
    }
    const { slots } = this;
    // A queue that never quite drains would otherwise creep along its slots for ever.
    if (this.first >= HIGH_WATER * WIDTH && this.first * 2 >= this.last) {
      slots.copyWithin(0, this.first, this.last);
      this.last -= this.first;
      this.first = 0;
    }
    const { last } = this;
    slots[last] = kind;
    slots[last + 1] = name;
    slots[last + 2] = namespace;
    slots[last + 3] = value;
    slots[last + 4] = line;
    this.last = last + WIDTH;
  }
}
