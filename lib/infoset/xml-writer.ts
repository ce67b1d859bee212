import type { ElementInfo } from "../runtime/elements.js";
import { EMPTY_ARRAY, END, KINDS, LEAF, START } from "../runtime/parse/events.js";
import type { InfosetSink } from "../runtime/sink.js";
import type { Value } from "../values/types.js";
import { ByteOutput, type TakeText } from "./byte-output.js";
import { Fragment, writeFragment } from "./fragment.js";
import { SHORT_VALUE, writeShortValue, writeValue } from "./value-forms.js";
import { TagTable, type Tags } from "./written-tags.js";

const declaration = new Fragment('<?xml version="1.0" encoding="UTF-8"?>\n');
const newLine = new Fragment("\n");

/**
 * Writes the infoset as XML. Each root element is a document, with a NUL between documents as Daffodil has it.
 * Other top-level elements (records) are bare fragments, one after another.
 */
export class XmlWriter implements InfosetSink {
  private readonly output: ByteOutput;
  /** For the element at the top. */
  private table = new TagTable();
  private top: ElementInfo | undefined = undefined;
  private depth = 0;
  /** Whether the last thing written was a start tag. */
  private childless = false;
  private documents = 0;

  constructor(takeText?: TakeText) {
    this.output = new ByteOutput(takeText);
  }

  /** How much there is to take. */
  get length(): number {
    return this.output.length;
  }

  /** Takes the usual events. */
  deliver(slots: readonly unknown[], from: number, to: number): number {
    if (this.depth === 0) return from;
    const { output } = this;
    const known = this.table.byId;
    let { depth } = this;
    let childless = this.childless ? 1 : 0;
    const limit = output.limit - SHORT_VALUE;
    let { at } = output;
    let slot = from;
    for (; slot < to; slot += 2) {
      const code = slots[slot] as number;
      const kind = code & (KINDS - 1);
      if (kind === EMPTY_ARRAY) continue;
      const tags = known[code >> 3];
      if (tags === undefined || at + tags.room > limit) break;
      let last = tags.close;
      if (kind === LEAF) {
        const end = writeShortValue(writeFragment(at, tags.open), tags.form, slots[slot + 1] as Value | null);
        if (end < 0) break;
        at = end;
      } else if (kind === START) {
        last = tags.open;
        depth++;
      } else if (kind === END && depth > 1) {
        if (childless === 0) last = tags.closeOnOwnLine;
        depth--;
      } else break;
      at = writeFragment(at, last);
      childless = kind === START ? 1 : 0;
    }
    output.at = at;
    this.depth = depth;
    this.childless = childless === 1;
    return slot;
  }

  start(element: ElementInfo): void {
    this.output.fragment(this.begin(element).open);
    this.depth++;
    this.childless = true;
  }

  end(element: ElementInfo): void {
    const tags = this.table.byId[element.id]!;
    this.output.fragment(this.childless ? tags.close : tags.closeOnOwnLine);
    this.childless = false;
    if (--this.depth === 0) this.output.fragment(newLine);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    const { output } = this;
    const tags = this.begin(element);
    if (value === null) output.fragment(tags.nilled());
    else {
      output.fragment(tags.open);
      writeValue(output, tags.form, value);
      output.fragment(tags.close);
    }
    this.childless = false;
    if (this.depth === 0) output.fragment(newLine);
  }

  emptyArray(): void {}

  /** The UTF-8 written since the last call. */
  take(): Uint8Array {
    return this.output.take();
  }

  /** Writes what goes before an element, and gives its tags. */
  private begin(element: ElementInfo): Tags {
    if (this.depth === 0) this.startTop(element);
    return this.table.byId[element.id] ?? this.table.add(element, this.depth);
  }

  private startTop(element: ElementInfo): void {
    if (element !== this.top) this.table = TagTable.under((this.top = element));
    if (element.parent !== undefined) return;
    if (this.documents++ > 0) this.output.text("\0");
    this.output.fragment(declaration);
  }
}
