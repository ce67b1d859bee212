import { quote } from "../diagnostics/errors.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { ByteWindow } from "./byte-window.js";
import type { Envelope } from "./envelope.js";
import type { Member } from "./members.js";
import { shapeError, syntaxError } from "./reader.js";
import { checkValueLength } from "./utf8-reader.js";
import { openAfter, XmlElement, XmlParent } from "./xml-elements.js";
import { meaningOf, outermostScope, type TagMeaning } from "./xml-namespaces.js";
import type { StartTag } from "./xml-tags.js";
import type { XmlHandler } from "./xml-tokenizer.js";
import { UsualXml } from "./xml-usual.js";

const notBlank = /[^ \t\r\n]/;

/** For each element that an input can be a series of, those that have been met. */
const inputs = new WeakMap<Member, XmlParent>();

/** Turns the elements of XML documents or fragments into the entries of the queue. */
export class XmlInfosetHandler implements XmlHandler {
  readonly input = new ByteWindow();
  private readonly usual: UsualXml;
  private readonly outermost: XmlParent;
  /** The text since the latest tag: itself, if it is held and within the limit; its length; and whether it is blank. */
  private text = "";
  private length = 0;
  private blank = true;

  constructor(
    private readonly queue: InfosetQueue,
    private readonly envelope: Envelope,
    private readonly valueBytes: number,
  ) {
    if (!inputs.has(envelope.top)) inputs.set(envelope.top, new XmlParent(outermostScope));
    this.outermost = inputs.get(envelope.top)!;
    this.usual = new UsualXml(this.input, queue, 2 * valueBytes, this.addText.bind(this));
  }

  get openTag(): StartTag | undefined {
    return this.open?.tag;
  }

  get isFull(): boolean {
    return this.queue.full;
  }

  append(bytes: Uint8Array): void {
    this.usual.append(bytes);
  }

  readUsual(): boolean {
    return this.length > 0 || !this.blank || this.usual.read();
  }

  addText(text: string): void {
    this.blank &&= !notBlank.test(text);
    if (!this.usual.latest!.isStart) return;
    this.length += text.length;
    // White space is too long only if it proves to be a value.
    if (this.length <= 2 * this.valueBytes) this.text += text;
    else if (!this.blank) checkValueLength(this.length, this.valueBytes, this.usual.heldLine);
  }

  openElement(tag: StartTag, line: number): void {
    const { open } = this;
    if (open === undefined) this.envelope.beforeTop(line);
    else if (this.usual.latest!.isStart) this.sendStart(open, line);
    else this.refuseText(line);
    const parent = open ?? this.outermost;
    this.usual.latest = (parent.child(tag) ?? parent.add(this.newElement(parent, tag, line))).start;
    this.usual.heldLine = line;
  }

  closeElement(line: number): void {
    const open = this.open!;
    if (this.usual.latest!.isStart) this.sendLeaf(open, line);
    else {
      this.refuseText(line);
      this.queue.end(line);
    }
    this.usual.latest = open.end;
    if (open.outer === undefined) this.envelope.afterTop();
  }

  private get open(): XmlElement | undefined {
    return this.usual.latest && openAfter(this.usual.latest);
  }

  private sendLeaf({ local, namespace, nilled }: XmlElement, endLine: number): void {
    checkValueLength(this.length, this.valueBytes, this.usual.heldLine);
    if (nilled && !this.blank) throw syntaxError(`the nilled element ${quote(local)} has a value`, endLine);
    this.queue.leaf(local, namespace, nilled ? null : this.text, this.usual.heldLine);
    this.dropText();
  }

  private sendStart({ local, namespace, nilled }: XmlElement, childLine: number): void {
    if (nilled) throw syntaxError(`the nilled element ${quote(local)} has children`, childLine);
    if (!this.blank) throw syntaxError(`the element ${quote(local)} has both text and children`, childLine);
    this.queue.start(local, namespace, this.usual.heldLine);
    this.dropText();
  }

  private dropText(): void {
    this.text = "";
    this.length = 0;
    this.blank = true;
  }

  private refuseText(line: number): void {
    if (!this.blank) throw syntaxError("there is text between elements", line);
  }

  private newElement(parent: XmlParent, tag: StartTag, line: number): XmlElement {
    const meaning = meaningOf(tag, parent.scope, line);
    const element = new XmlElement(parent, tag, meaning);
    if (meaning.nil !== undefined && !meaning.nilled) this.checkNotNilled(element, meaning, line);
    return element;
  }

  /** XSD allows xsi:nil only on a nillable element. The unparser sees it when it is true, but not when it is false. */
  private checkNotNilled(element: XmlElement, meaning: TagMeaning, line: number): void {
    const { written, value } = meaning.nil!;
    if (meaning.nilled === undefined) throw syntaxError(`${written} must be true or false, not ${quote(value)}`, line);
    const path: string[] = [];
    for (let step = element; step.outer !== undefined; step = step.outer) path.push(step.local);
    let candidates = [this.envelope.top.element];
    for (const local of path.reverse()) {
      candidates = candidates.flatMap(({ children }) => children.filter(({ name }) => name === local));
    }
    if (candidates.length === 0 || candidates.some(({ row }) => row.nillable)) return;
    throw shapeError(`the element has ${written}, but is not nillable`, candidates[0].path, line);
  }
}
