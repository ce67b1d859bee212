// The infoset on its way to the unparser: readers push entries, and generated code takes them from the head.
import { LimitError } from "../diagnostics/errors.js";
import { AsciiText, type AsciiSource } from "../values/ascii-text.js";
import { END, LEAF, START } from "./event-kinds.js";

// The queue has two more kinds of entry. Here a LEAF can also be an empty complex element, whose value is blank.
/** The queue is empty, and more may come. */
export const NONE = -1;
/** Nothing more will come. */
export const END_OF_DOCUMENT = 3;

export type EntryKind = typeof NONE | typeof START | typeof END | typeof LEAF | typeof END_OF_DOCUMENT;

/** An entry's slots: kind, name, namespace, value, line, and the start and end of a value that is `ascii`. */
const WIDTH = 7;
/** Entries at which a reader that can pause should do so. */
const HIGH_WATER = 1024;
const COUNTS = 2 ** 30 - 1;
const NO_SOURCE: AsciiSource = { bytes: new Uint8Array(0), view: new DataView(new ArrayBuffer(0)), cut: () => "" };

/** The fields describe the head entry. Only the queue writes them. */
export class InfosetQueue {
  kind: EntryKind = NONE;
  /** The local name of a START or LEAF; otherwise "". */
  name = "";
  /** "" where there is none; undefined where the form of the infoset does not say. */
  namespace: string | undefined = undefined;
  /** A LEAF's value as the user gave it, not yet converted to the element's type. It may be `ascii`. */
  value: unknown = undefined;
  /** Stands for each value that is still in the reader's bytes. It has the text of the head's. */
  ascii = new AsciiText(NO_SOURCE);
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
    this.push(START, name, namespace, undefined, line, 0, 0);
  }

  end(line?: number): void {
    this.depth--;
    this.push(END, "", undefined, undefined, line, 0, 0);
  }

  leaf(name: string, namespace: string | undefined, value: unknown, line?: number): void {
    if (this.depth >= this.infosetDepth) this.refuseDepth(line);
    this.push(LEAF, name, namespace, value, line, 0, 0);
  }

  takeAsciiFrom(source: AsciiSource): void {
    this.ascii = new AsciiText(source);
  }

  /** A leaf whose value is some of the bytes of that source. */
  asciiLeaf(name: string, namespace: string, start: number, end: number, line: number): void {
    if (this.depth >= this.infosetDepth) this.refuseDepth(line);
    this.push(LEAF, name, namespace, this.ascii, line, start, end);
  }

  /** To be called before those bytes change. */
  makeStrings(): void {
    const { ascii, slots } = this;
    if (this.value === ascii) this.value = ascii.toString();
    for (let at = this.first; at < this.last; at += WIDTH) {
      if (slots[at + 3] === ascii) slots[at + 3] = ascii.source.cut(slots[at + 5] as number, slots[at + 6] as number);
    }
  }

  endOfDocument(line?: number): void {
    this.push(END_OF_DOCUMENT, "", undefined, undefined, line, 0, 0);
  }

  /** As `value`, with a string in place of `ascii`. */
  get givenValue(): unknown {
    const { value, ascii } = this;
    return value === ascii ? ascii.toString() : value;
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
    this.ascii.start = slots[first + 5] as number;
    this.ascii.end = slots[first + 6] as number;
    slots[first + 3] = undefined;
    this.first = first + WIDTH;
  }

  /** Puts an END before the head, for a complex element that has no entries of its own. */
  interposeEnd(): void {
    const { kind, name, namespace, value, line, ascii, slots } = this;
    if (kind !== NONE) {
      if (this.first === 0) {
        slots.unshift(...new Array(WIDTH));
        this.last += WIDTH;
      } else this.first -= WIDTH;
      [kind, name, namespace, value, line, ascii.start, ascii.end].forEach((field, index) => (slots[this.first + index] = field));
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

  private push(kind: EntryKind, name: string, namespace: string | undefined, value: unknown, line: number | undefined, start: number, end: number): void {
    this.count = (this.count + 1) & COUNTS;
    if (this.kind === NONE) {
      this.kind = kind;
      this.name = name;
      this.namespace = namespace;
      this.value = value;
      this.line = line;
      this.ascii.start = start;
      this.ascii.end = end;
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
    slots[last + 5] = start;
    slots[last + 6] = end;
    this.last = last + WIDTH;
  }
}
