import type { ElementInfo } from "../runtime/elements.js";
import { EMPTY_ARRAY, END, KINDS, LEAF, START } from "../runtime/parse/events.js";
import type { InfosetSink } from "../runtime/sink.js";
import { toLexical } from "../values/lexical.js";
import type { FloatType, Value } from "../values/types.js";
import { ByteOutput, Fragment } from "./byte-output.js";
import { Escapes } from "./escapes.js";
import { BIG_INTEGER, BOOLEAN, booleanTexts, HEX, INTEGER, lexicalStyle, valueKindOf } from "./value-kinds.js";
import { escapeAttribute, escapeText, xsiNamespace } from "./xml-text.js";

const declaration = new Fragment('<?xml version="1.0" encoding="UTF-8"?>\n');
const newLine = new Fragment("\n");
const escapes = new Escapes(escapeText);

/** The text around one element. An element always has the same ancestors, so this is worked out once. */
interface Tags {
  /** Indented, and after a line break unless the element is at the top. */
  readonly open: Fragment;
  readonly close: Fragment;
  readonly closeOnOwnLine: Fragment;
  readonly nilled: string;
  readonly type: ElementInfo["type"];
  readonly kind: number;
  /** The namespace of each prefix inside the element. */
  readonly scope: ReadonlyMap<string, string>;
}

/**
 * Writes the infoset as XML. Each root element is a document, with a NUL between documents as Daffodil has it.
 * Other top-level elements (records) are bare fragments, one after another.
 */
export class XmlWriter implements InfosetSink {
  private readonly output = new ByteOutput();
  private readonly tags: (Tags | undefined)[] = [];
  private depth = 0;
  /** Whether the last thing written was a start tag. */
  private childless = false;
  private documents = 0;

  /** How much there is to take. */
  get length(): number {
    return this.output.length;
  }

  /** Takes the usual events from `from`, and gives the slot at which it stopped: `to`, or an event for another method. */
  deliver(slots: readonly unknown[], from: number, to: number): number {
    const { output, tags: known } = this;
    let { depth, childless } = this;
    let at = from;
    for (; at < to && depth > 0; at += 2) {
      const code = slots[at] as number;
      const kind = code & (KINDS - 1);
      const tags = known[code >> 3];
      if (kind === EMPTY_ARRAY) continue;
      if (tags === undefined) break;
      if (kind === LEAF) {
        const value = slots[at + 1];
        if (value === null) break;
        output.fragment(tags.open);
        this.value(tags, value as Value);
        output.fragment(tags.close);
      } else if (kind === START) {
        output.fragment(tags.open);
        depth++;
      } else if (kind === END && depth > 1) {
        output.fragment(childless ? tags.close : tags.closeOnOwnLine);
        depth--;
      } else break;
      childless = kind === START;
    }
    this.depth = depth;
    this.childless = childless;
    return at;
  }

  start(element: ElementInfo): void {
    const tags = this.tags[element.id] ?? this.describe(element);
    if (this.depth++ === 0) this.startTop(element);
    this.output.fragment(tags.open);
    this.childless = true;
  }

  end(element: ElementInfo): void {
    const tags = this.tags[element.id]!;
    this.output.fragment(this.childless ? tags.close : tags.closeOnOwnLine);
    this.childless = false;
    if (--this.depth === 0) this.output.fragment(newLine);
  }

  leaf(element: ElementInfo, value: Value | null): void {
    const { output } = this;
    const tags = this.tags[element.id] ?? this.describe(element);
    if (this.depth === 0) this.startTop(element);
    if (value === null) output.text(tags.nilled);
    else {
      output.fragment(tags.open);
      this.value(tags, value);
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

  private value({ kind, type }: Tags, value: Value): void {
    const { output } = this;
    if (kind === INTEGER) output.integer(value as number);
    else if (typeof value === "string") output.escaped(value, escapes);
    else if (kind === BIG_INTEGER) output.bigInteger(value as bigint);
    else if (kind === HEX) output.hex(value as Uint8Array);
    else if (kind === BOOLEAN) output.fragment(booleanTexts[Number(value)]);
    else if (!output.float(type as FloatType, value as number, lexicalStyle)) {
      output.text(toLexical(type as FloatType, value));
    }
  }

  private startTop(element: ElementInfo): void {
    if (element.parent !== undefined) return;
    if (this.documents++ > 0) this.output.text("\0");
    this.output.fragment(declaration);
  }

  private describe(element: ElementInfo): Tags {
    const { namespace } = element;
    const prefix = namespace === "" ? "" : element.row.prefix;
    const name = prefix === "" ? element.name : `${prefix}:${element.name}`;
    let scope = this.depth === 0 ? new Map<string, string>() : this.tags[element.parent!.id]!.scope;
    let binding = "";
    if ((scope.get(prefix) ?? "") !== namespace) {
      scope = new Map(scope).set(prefix, namespace);
      binding = ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(namespace)}"`;
    }
    const xsi = prefix === "xsi" ? "xsi1" : "xsi";
    const indented = `\n${"  ".repeat(this.depth)}`;
    const lead = this.depth === 0 ? "" : indented;
    return (this.tags[element.id] = {
      open: new Fragment(`${lead}<${name}${binding}>`),
      close: new Fragment(`</${name}>`),
      closeOnOwnLine: new Fragment(`${indented}</${name}>`),
      nilled: `${lead}<${name}${binding} xmlns:${xsi}="${xsiNamespace}" ${xsi}:nil="true"></${name}>`,
      type: element.type,
      kind: valueKindOf(element.type),
      scope,
    });
  }
}
