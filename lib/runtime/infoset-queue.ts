// The infoset on its way to the unparser: readers push entries, and generated code takes them from the head.
import { LimitError } from "../diagnostics/errors.js";
import { Utf8Text, type TextSource } from "../values/utf8-text.js";
import { END, LEAF, START } from "./event-kinds.js";

// The queue has two more kinds of entry. Here a LEAF can also be an empty complex element, whose value is blank.
/** The queue is empty, and more may come. */
export const NONE = -1;
/** Nothing more will come. */
export const END_OF_DOCUMENT = 3;

export type EntryKind = typeof NONE | typeof START | typeof END | typeof LEAF | typeof END_OF_DOCUMENT;

/** Entries at which a reader that can pause should do so. */
const HIGH_WATER = 1024;
const COUNTS = 2 ** 30 - 1;
const NO_SOURCE: TextSource = { bytes: new Uint8Array(0), view: new DataView(new ArrayBuffer(0)), stringOf: () => "" };

/** Only the queue writes its fields. It is used again once it has been dropped. */
export class Entry {
  kind: EntryKind = NONE;
  /** The local name of a START or LEAF; otherwise "". */
  name = "";
  /** "" where there is none; undefined where the form of the infoset does not say. */
  namespace: string | undefined = undefined;
  /** A LEAF's value as the user gave it, not yet converted to the element's type. It may be `inPlace`. */
  value: unknown = undefined;
  /** The line of the infoset's text; undefined where there is no text. */
  line: number | undefined = undefined;
  /** For a value that is still in the reader's bytes. */
  readonly inPlace: Utf8Text;
  previous: Entry = this;
  next: Entry = this;

  constructor(source: TextSource) {
    this.inPlace = new Utf8Text(source);
  }

  /** As `value`, with a string instead of `inPlace`. */
  get givenValue(): unknown {
    const { value, inPlace } = this;
    return value === inPlace ? inPlace.toString() : value;
  }
}

/** The entries form a ring, which grows as it must. Those from `tail` round to `head` are spare, and of the kind NONE. */
export class InfosetQueue {
  head: Entry;
  /** The entries waiting, the head included. */
  length = 0;
  /** The line of the latest entry that the unparser waited for, which sets it. Whether later ones have come is chance. */
  seenLine: number | undefined = undefined;
  /** Whether the reader has paused with input in hand, and will go on when the unparser yields. */
  hasMore = false;

  private tail: Entry;
  /** Of the ring, which always has a spare entry. */
  private size = 1;
  private source = NO_SOURCE;
  /** The entries pushed so far, modulo 2^30. */
  private count = 0;
  /** The elements that have been pushed and are still open, and the `count` at the START of each. */
  private depth = 0;
  private readonly starts: number[] = [];

  constructor(private readonly infosetDepth = Infinity) {
    this.head = this.tail = new Entry(NO_SOURCE);
  }

  // Compiled modules up to version 3 read the head through these.

  get kind(): EntryKind {
    return this.head.kind;
  }

  get name(): string {
    return this.head.name;
  }

  get namespace(): string | undefined {
    return this.head.namespace;
  }

  get value(): unknown {
    return this.head.value;
  }

  get line(): number | undefined {
    return this.head.line;
  }

  /** Whether a reader should pause until the unparser has had its turn. */
  get full(): boolean {
    return this.length > HIGH_WATER;
  }

  /** Whether all that lies within the head entry is in the queue. */
  isWhole(): boolean {
    if (this.head.kind !== START) return true;
    const { length } = this;
    for (let at = this.depth - 1; at >= 0; at--) {
      const since = (this.count - this.starts[at]) & COUNTS;
      if (since >= length) return since > length;
    }
    return true;
  }

  /** Whether the reader could well make the head whole if it had a turn. */
  wantsTurn(): boolean {
    return this.hasMore && this.length <= HIGH_WATER / 2;
  }

  start(name: string, namespace: string | undefined, line?: number): void {
    if (this.depth >= this.infosetDepth) this.refuseDepth(line);
    this.starts[this.depth++] = this.count;
    const entry = this.push(START, line);
    entry.name = name;
    entry.namespace = namespace;
  }

  end(line?: number): void {
    this.depth--;
    this.push(END, line);
  }

  leaf(name: string, namespace: string | undefined, value: unknown, line?: number): void {
    if (this.depth >= this.infosetDepth) this.refuseDepth(line);
    const entry = this.push(LEAF, line);
    entry.name = name;
    entry.namespace = namespace;
    entry.value = value;
  }

  /** For a queue that has had no entry yet. */
  takeTextFrom(source: TextSource): void {
    this.head = this.tail = new Entry((this.source = source));
  }

  /** A leaf whose value is some of the bytes of that source. */
  textLeaf(name: string, namespace: string, start: number, end: number, isAscii: boolean, line: number): void {
    const text = this.tail.inPlace;
    text.start = start;
    text.end = end;
    text.isAscii = isAscii;
    this.leaf(name, namespace, text, line);
  }

  /** To be called before those bytes change. */
  makeStrings(): void {
    for (let entry = this.head; entry !== this.tail; entry = entry.next) entry.value = entry.givenValue;
  }

  endOfDocument(line?: number): void {
    this.push(END_OF_DOCUMENT, line);
  }

  /** Drops the head entry. */
  shift(): void {
    const { head } = this;
    head.kind = NONE;
    head.name = "";
    head.value = head.line = undefined;
    this.head = head.next;
    this.length--;
  }

  /** Puts an END before the head, for a complex element that has no entries of its own. */
  interposeEnd(): void {
    const { head } = this;
    if (++this.length === this.size) this.addAfter(head.previous);
    this.head = head.previous;
    this.head.kind = END;
    this.head.line = head.line;
  }

  /** Takes a LEAF at the head as a START that has been dropped, and its END. */
  becomeEnd(): void {
    const { head } = this;
    head.kind = END;
    head.name = "";
    head.value = undefined;
  }

  private refuseDepth(infosetLine: number | undefined): never {
    const detail = `the infoset nests beyond the limit infosetDepth, ${this.infosetDepth}`;
    throw new LimitError(detail, { infosetLine });
  }

  private push(kind: EntryKind, line: number | undefined): Entry {
    const { tail } = this;
    tail.kind = kind;
    tail.line = line;
    this.count = (this.count + 1) & COUNTS;
    if (++this.length === this.size) this.addAfter(tail);
    this.tail = tail.next;
    return tail;
  }

  private addAfter(entry: Entry): void {
    const added = new Entry(this.source);
    added.next = entry.next;
    added.previous = entry;
    this.size++;
    entry.next.previous = added;
    entry.next = added;
  }
}
