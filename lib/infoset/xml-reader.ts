import { quote } from "../diagnostics/errors.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import type { Envelope } from "./envelope.js";
import { shapeError, syntaxError } from "./reader.js";
import { checkValueLength } from "./utf8-reader.js";
import { meaningOf, outermostScope, type Scope, type TagMeaning } from "./xml-namespaces.js";
import type { StartTag } from "./xml-tags.js";
import type { XmlHandler } from "./xml-tokenizer.js";

const notBlank = /[^ \t\r\n]/;

/** Turns the elements of XML documents or fragments into the entries of the queue. */
export class XmlInfosetHandler implements XmlHandler {
  /** The open elements that have children. */
  private readonly ancestors: TagMeaning[] = [];
  /** The namespaces within the last of them. */
  private scope: Scope = outermostScope;

  /** An element is held until its first child or its end tag shows whether it is a leaf. */
  private held: TagMeaning | undefined = undefined;
  private heldLine = 0;
  /** The text since the latest tag: itself, if it is held and within the limit; its length; and whether it is blank. */
  private text = "";
  private length = 0;
  private blank = true;

  constructor(
    private readonly queue: InfosetQueue,
    private readonly envelope: Envelope,
    private readonly valueBytes: number,
  ) {}

  addText(text: string): void {
    this.blank &&= !notBlank.test(text);
    if (this.held === undefined) return;
    this.length += text.length;
    // White space is too long only if it proves to be a value.
    if (this.length <= 2 * this.valueBytes) this.text += text;
    else if (!this.blank) checkValueLength(this.length, this.valueBytes, this.heldLine);
  }

  openElement(tag: StartTag, line: number): void {
    if (this.held !== undefined || !this.blank) this.beforeChild(line);
    if (this.ancestors.length === 0) this.envelope.beforeTop(line);
    this.held = this.meaningOf(tag, line);
    this.heldLine = line;
  }

  closeElement(line: number): void {
    const { held, ancestors, text } = this;
    if (held === undefined) {
      this.refuseText(line);
      this.queue.end(line);
      this.scope = ancestors.pop()!.inherited;
    } else {
      checkValueLength(this.length, this.valueBytes, this.heldLine);
      this.release();
      this.send(held, text, this.heldLine, line);
    }
    if (ancestors.length === 0) this.envelope.afterTop();
  }

  leaf(tag: StartTag, text: string, line: number, endLine: number): void {
    if (this.held !== undefined || !this.blank) this.beforeChild(line);
    const meaning = this.meaningOf(tag, line);
    checkValueLength(text.length, this.valueBytes, line);
    this.send(meaning, text, line, endLine);
  }

  private send({ local, namespace, nilled }: TagMeaning, text: string, line: number, endLine: number): void {
    if (nilled && notBlank.test(text)) throw syntaxError(`the nilled element ${quote(local)} has a value`, endLine);
    this.queue.leaf(local, namespace, nilled ? null : text, line);
  }

  private beforeChild(line: number): void {
    const { held } = this;
    if (held === undefined) return this.refuseText(line);
    if (held.nilled) throw syntaxError(`the nilled element ${quote(held.local)} has children`, line);
    if (!this.blank) throw syntaxError(`the element ${quote(held.local)} has both text and children`, line);
    this.queue.start(held.local, held.namespace, this.heldLine);
    this.ancestors.push(held);
    this.scope = held.scope;
    this.release();
  }

  private release(): void {
    this.held = undefined;
    this.text = "";
    this.length = 0;
    this.blank = true;
  }

  private refuseText(line: number): void {
    if (!this.blank) throw syntaxError("there is text between elements", line);
  }

  private meaningOf(tag: StartTag, line: number): TagMeaning {
    const meaning = meaningOf(tag, this.scope, line);
    if (meaning.nil !== undefined && !meaning.nilled) this.checkNotNilled(meaning, line);
    return meaning;
  }

  /** XSD allows xsi:nil only on a nillable element. The unparser sees it when it is true, but not when it is false. */
  private checkNotNilled(meaning: TagMeaning, line: number): void {
    const { written, value } = meaning.nil!;
    if (meaning.nilled === undefined) throw syntaxError(`${written} must be true or false, not ${quote(value)}`, line);
    let candidates = [this.envelope.top.element];
    for (const { local } of [...this.ancestors, meaning].slice(1)) {
      candidates = candidates.flatMap(({ children }) => children.filter(({ name }) => name === local));
    }
    if (candidates.length === 0 || candidates.some(({ row }) => row.nillable)) return;
    throw shapeError(`the element has ${written}, but is not nillable`, candidates[0].path, line);
  }
}
