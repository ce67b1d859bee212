// Builds a document's tree from its tags and text, and resolves their names.
import { LimitError, quote } from "../diagnostics/errors.js";
import { XmlError } from "./errors.js";
import { xmlNamespace } from "./tree.js";
import type { Namespaces, XmlAttribute, XmlDocument, XmlElement, XmlName } from "./tree.js";

/** How deep elements may nest, and the name of that limit. It keeps recursive walks over a tree within the stack. */
export interface DepthLimit {
  readonly depth: number;
  readonly name: string;
}

export interface WrittenAttribute {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

export interface StartTag {
  readonly name: string;
  readonly attributes: readonly WrittenAttribute[];
  readonly line: number;
  /** The offset of its `<`, and that after its `>`. */
  readonly start: number;
  readonly end: number;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
type OpenElement = Writable<XmlElement> & { children: XmlElement[] };

const none: never[] = [];
const outermostNamespaces: Namespaces = new Map([["xml", xmlNamespace]]);

export class TreeBuilder {
  root: XmlElement | undefined = undefined;
  private readonly open: OpenElement[] = [];
  /** A big schema has the same few names and stretches of white space many thousand times. */
  private readonly names = new Map<string, readonly [prefix: string, name: string]>();
  private readonly texts = new Map<string, string>();

  constructor(
    readonly document: XmlDocument,
    private readonly limit: DepthLimit,
  ) {}

  /** Whether the root element has ended. */
  get isComplete(): boolean {
    return this.root !== undefined && this.open.length === 0;
  }

  /** Of those that are open. */
  get innermost(): XmlElement | undefined {
    return this.open.at(-1);
  }

  openElement({ name: tagName, attributes, line, start, end }: StartTag): void {
    const { document, open } = this;
    if (open.length >= this.limit.depth) {
      const location = { file: document.file, line };
      throw new LimitError(`the XML nests beyond the limit ${this.limit.name}`, { location });
    }
    const parent = open.at(-1);
    const inherited = parent?.namespaces ?? outermostNamespaces;
    let declared: Map<string, string> | undefined;
    const plain: WrittenAttribute[] = [];
    for (const attribute of attributes) {
      if (attribute.name !== "xmlns" && !attribute.name.startsWith("xmlns:")) {
        plain.push(attribute);
        continue;
      }
      declared ??= new Map(inherited);
      if (attribute.value === "") declared.delete(attribute.name.slice(6));
      else declared.set(attribute.name.slice(6), attribute.value);
    }
    const namespaces = declared ?? inherited;
    const { name, namespace, prefix } = this.resolve(tagName, namespaces, namespaces.get("") ?? "", line);
    const element: OpenElement = {
      name,
      namespace,
      prefix,
      document,
      line,
      attributes: plain.length === 0 ? none : plain.map((each) => this.resolveAttribute(each, namespaces, line)),
      namespaces,
      children: [],
      text: "",
      start,
      contentStart: end,
      contentEnd: end,
      end,
    };
    if (parent) parent.children.push(element);
    else this.root = element;
    open.push(element);
  }

  /** Text outside the root element is dropped. */
  addText(text: string): void {
    const element = this.open.at(-1);
    if (element) element.text += text;
  }

  /** Takes the offsets of the end tag, or those of an empty element's only tag. */
  closeElement(start: number, end: number): void {
    const element = this.open.pop()!;
    element.end = end;
    element.text = this.shared(element.text);
    // An array that was pushed to has spare room.
    element.children = element.children.length === 0 ? none : element.children.slice();
    if (end > element.contentStart) element.contentEnd = start;
  }

  private shared(text: string): string {
    const known = this.texts.get(text);
    if (known === undefined) this.texts.set(text, text);
    return known ?? text;
  }

  private resolveAttribute(written: WrittenAttribute, namespaces: Namespaces, tagLine: number): XmlAttribute {
    const { name, namespace, prefix } = this.resolve(written.name, namespaces, "", tagLine);
    return { name, namespace, prefix, value: this.shared(written.value), line: written.line };
  }

  private resolve(written: string, namespaces: Namespaces, defaultNamespace: string, line: number): XmlName {
    let parts = this.names.get(written);
    if (parts === undefined) {
      const colon = written.indexOf(":");
      this.names.set(written, (parts = [written.slice(0, Math.max(colon, 0)), written.slice(colon + 1)]));
    }
    const prefix = parts[0];
    const name = parts[1];
    if (name.length === written.length) return { name, namespace: defaultNamespace, prefix };
    const namespace = namespaces.get(prefix);
    if (namespace !== undefined) return { name, namespace, prefix };
    throw new XmlError(`the prefix ${quote(prefix)} of ${written} is not declared`, { file: this.document.file, line });
  }
}
