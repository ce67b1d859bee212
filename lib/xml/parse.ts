import sax from "sax";
import { LimitError, quote } from "../diagnostics/errors.js";
import { decodeXml, XmlDecoder } from "./decoder.js";
import { XmlError } from "./errors.js";
import { xmlNamespace } from "./tree.js";
import type { Namespaces, XmlAttribute, XmlDocument, XmlElement, XmlName } from "./tree.js";

/** How deep elements may nest, and the name of that limit. It keeps recursive walks over a tree within the stack. */
export interface DepthLimit {
  readonly depth: number;
  readonly name: string;
}

const defaultDepthLimit: DepthLimit = { depth: 1000, name: "of 1000 elements" };

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
type OpenElement = Writable<XmlElement> & { children: XmlElement[] };

interface WrittenAttribute {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

const none: never[] = [];
const outermostNamespaces: Namespaces = new Map([["xml", xmlNamespace]]);

/** XML 1.0 §3.3.3: a literal tab or line feed becomes a space, while one written as a reference stays. */
function normalizeAttribute(written: string, expanded: string): string {
  if (!written.includes("&")) return written.replace(/[\t\n]/g, " ");
  const isLiteral = [...written.matchAll(/[\t\n]|&#(?:0*(?:9|10)|x0*[9a]);/gi)].map(([match]) => match.length === 1);
  let index = 0;
  return expanded.replace(/[\t\n]/g, (character) => (isLiteral[index++] ? " " : character));
}

/** Builds the tree from the events of sax, and adds the well-formedness checks that sax leaves out. */
class TreeBuilder {
  private readonly parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  private readonly open: OpenElement[] = [];
  private root: XmlElement | undefined = undefined;
  private attributes: WrittenAttribute[] = [];
  /** A big schema has the same few names and stretches of white space many thousand times. */
  private readonly names = new Map<string, readonly [prefix: string, name: string]>();
  private readonly texts = new Map<string, string>();
  private tagLine = 0;
  /** The offset up to which the current start tag is accounted for. */
  private tagOffset = 0;

  constructor(
    private readonly document: XmlDocument,
    private readonly limit: DepthLimit,
  ) {}

  build(): XmlElement {
    const { parser } = this;
    parser.onerror = (error) => this.fail(`the XML is not well-formed: ${error.message.split("\n")[0]}`);
    parser.ondoctype = () => this.fail("a DOCTYPE is not allowed");
    parser.onopentagstart = (tag) => this.startTag(tag.name);
    parser.onattribute = ({ name, value }) => this.attribute(name, value);
    parser.onopentag = (tag) => this.openElement(tag.name);
    parser.onclosetag = () => this.closeElement();
    parser.ontext = parser.oncdata = (text) => {
      const element = this.open.at(-1);
      if (element) element.text += text;
    };
    parser.write(this.document.text).close();
    return this.root ?? this.fail("the XML has no root element");
  }

  private fail(detail: string, line = this.parser.line + 1): never {
    throw new XmlError(detail, { file: this.document.file, line });
  }

  private startTag(name: string): void {
    const { line, position, startTagPosition } = this.parser;
    this.tagLine = this.document.text[position - 1] === "\n" ? line : line + 1;
    this.tagOffset = startTagPosition + name.length;
    this.attributes = [];
  }

  private attribute(name: string, expanded: string): void {
    const { text } = this.document;
    const end = this.parser.position - 1;
    const start = text.lastIndexOf(text[end], end - 1) + 1;
    this.refuseSkippedAttribute(start - 1);
    this.tagOffset = end + 1;
    const written = text.slice(start, end);
    let line = this.parser.line + 1;
    let value = expanded;
    if (/[\t\n<]/.test(written)) {
      if (written.includes("<")) this.fail(`the XML is not well-formed: "<" in the attribute ${name} must be "&lt;"`);
      line -= written.split("\n").length - 1;
      value = normalizeAttribute(written, expanded);
    }
    this.attributes.push({ name, value, line });
  }

  /** sax drops a repeated attribute without a word, so its quotes are the only trace of it. */
  private refuseSkippedAttribute(upTo: number): void {
    if (upTo - this.tagOffset < ' a=""'.length) return;
    const skipped = /\s([^\s=]+)\s*=\s*["']/.exec(this.document.text.slice(this.tagOffset, upTo));
    if (skipped) this.fail(`the XML is not well-formed: the attribute ${skipped[1]} appears twice`);
  }

  private openElement(tagName: string): void {
    const { position, startTagPosition } = this.parser;
    this.refuseSkippedAttribute(position);
    const parent = this.open.at(-1);
    if (!parent && this.root) this.fail("the XML has more than one root element");
    if (this.open.length >= this.limit.depth) {
      const location = { file: this.document.file, line: this.tagLine };
      throw new LimitError(`the XML nests beyond the limit ${this.limit.name}`, { location });
    }
    const inherited = parent?.namespaces ?? outermostNamespaces;
    let declared: Map<string, string> | undefined;
    const plain: WrittenAttribute[] = [];
    for (const attribute of this.attributes) {
      if (attribute.name !== "xmlns" && !attribute.name.startsWith("xmlns:")) {
        plain.push(attribute);
        continue;
      }
      declared ??= new Map(inherited);
      if (attribute.value === "") declared.delete(attribute.name.slice(6));
      else declared.set(attribute.name.slice(6), attribute.value);
    }
    const namespaces = declared ?? inherited;
    const { name, namespace, prefix } = this.resolve(tagName, namespaces, namespaces.get("") ?? "");
    const element: OpenElement = {
      name,
      namespace,
      prefix,
      document: this.document,
      line: this.tagLine,
      attributes: plain.length === 0 ? none : plain.map((attribute) => this.resolveAttribute(attribute, namespaces)),
      namespaces,
      children: [],
      text: "",
      start: startTagPosition - 1,
      contentStart: position,
      contentEnd: position,
      end: position,
    };
    if (parent) parent.children.push(element);
    else this.root = element;
    this.open.push(element);
  }

  private closeElement(): void {
    const element = this.open.pop()!;
    element.end = this.parser.position;
    element.text = this.shared(element.text);
    // An array that was pushed to has spare room.
    element.children = element.children.length === 0 ? none : element.children.slice();
    if (element.end > element.contentStart) element.contentEnd = this.parser.startTagPosition - 1;
  }

  private shared(text: string): string {
    const known = this.texts.get(text);
    if (known === undefined) this.texts.set(text, text);
    return known ?? text;
  }

  private resolveAttribute({ name: written, value, line }: WrittenAttribute, namespaces: Namespaces): XmlAttribute {
    const { name, namespace, prefix } = this.resolve(written, namespaces, "");
    return { name, namespace, prefix, value: this.shared(value), line };
  }

  private resolve(written: string, namespaces: Namespaces, defaultNamespace: string): XmlName {
    let parts = this.names.get(written);
    if (parts === undefined) {
      const colon = written.indexOf(":");
      this.names.set(written, (parts = [written.slice(0, Math.max(colon, 0)), written.slice(colon + 1)]));
    }
    const prefix = parts[0];
    const name = parts[1];
    if (name.length === written.length) return { name, namespace: defaultNamespace, prefix };
    const namespace = namespaces.get(prefix);
    if (namespace === undefined) this.fail(`the prefix ${quote(prefix)} of ${written} is not declared`, this.tagLine);
    return { name, namespace, prefix };
  }
}

/** The line of the first bytes that cannot be decoded. In UTF-16 and UTF-32, it is near enough. */
function undecodableLine(bytes: Uint8Array): number {
  const decoder = new XmlDecoder();
  let line = 1;
  try {
    for (let start = 0, end; start < bytes.length; start = end) {
      end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
      line += decoder.write(bytes.subarray(start, end)).split("\n").length - 1;
    }
  } catch {
    return line;
  }
  return line;
}

/** As `decodeXml`, with the file and line in its errors. */
export function decodeXmlFile(source: Uint8Array | string, file: string): string {
  try {
    return decodeXml(source);
  } catch (error) {
    if (!(error instanceof XmlError) || typeof source === "string") throw error;
    throw new XmlError(error.detail, { file, line: undecodableLine(source) });
  }
}

/** Parses a whole document and gives its root element. Throws an `XmlError` or `LimitError` with the file and line. */
export function parseXml(source: Uint8Array | string, file: string, limit = defaultDepthLimit): XmlElement {
  return new TreeBuilder({ file, text: decodeXmlFile(source, file) }, limit).build();
}
