import sax from "sax";
import { quote } from "../diagnostics/errors.js";
import { interned } from "../runtime/elements.js";
import type { InfosetQueue } from "../runtime/infoset-queue.js";
import { xmlNamespace, type Namespaces } from "../xml/index.js";
import type { Envelope } from "./envelope.js";
import { PlainMarkup, type MarkupHandler } from "./plain-markup.js";
import { shapeError, syntaxError } from "./reader.js";
import { TagName } from "./tag-names.js";
import { checkValueLength, type TextParser } from "./text-reader.js";
import { literalMark, restoreText, xsiNamespace } from "./xml-text.js";

const outermost: Namespaces = new Map([["xml", xmlNamespace]]);
const notBlank = /[^ \t\r\n]/;

/** Reads XML documents or fragments, with white space or NULs between them. */
export class XmlInfosetParser implements TextParser, MarkupHandler {
  private readonly parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  private readonly plain: PlainMarkup = new PlainMarkup(this);
  /** Whether the last thing that sax has read is the end of a tag. */
  private afterTag = false;
  /** Whether sax is being told of elements that have already been opened. */
  private catchingUp = false;
  /** The namespaces in scope in each open element. */
  private readonly scopes: Namespaces[] = [];
  /** The local names of the open elements that have children. */
  private readonly ancestors: string[] = [];
  private attributes: { name: string; value: string }[] = [];

  // An element is held until its first child or its end tag shows whether it is a leaf.
  private held = false;
  private name = "";
  private namespace = "";
  private heldLine = 0;
  private nilled = false;
  private text = "";
  /** Whether the next character follows a `literalMark`. */
  private literal = false;

  constructor(
    private readonly queue: InfosetQueue,
    private readonly envelope: Envelope,
    private readonly valueBytes: number,
  ) {
    const { parser } = this;
    parser.onerror = (error) => this.fail(`the XML is not well-formed: ${error.message.split("\n")[0]}`);
    parser.ondoctype = () => this.fail("a DOCTYPE is not allowed");
    parser.onattribute = (attribute) => this.attributes.push(attribute);
    parser.onopentag = (tag) => {
      this.afterTag = true;
      if (!this.catchingUp) this.openElement(new TagName(tag.name));
    };
    parser.onclosetag = () => {
      this.afterTag = true;
      this.closeElement();
    };
    parser.ontext = parser.oncdata = (text) => this.addText(text);
    parser.onprocessinginstruction = ({ name }) => (this.literal ||= name === literalMark);
  }

  get line(): number {
    return this.parser.line + this.plain.lines + 1;
  }

  write(text: string): void {
    let start = 0;
    for (let nul; (nul = text.indexOf("\0", start)) >= 0; start = nul + 1) {
      this.read(text.slice(start, nul));
      if (this.scopes.length > 0)
        this.fail("the XML is not well-formed: it holds a NUL, which an infoset writes as &#xE000;");
    }
    this.read(start === 0 ? text : text.slice(start));
    // sax would keep a comment, and refuse a long one.
    (this.parser as { comment?: string }).comment = "";
  }

  end(): void {
    if (this.scopes.length > 0) this.fail("the XML ends before its elements do");
    this.parser.close();
  }

  /** sax reads up to each ">" that the plain reader stops before, so that it is known when a tag has just ended. */
  private read(xml: string): void {
    const { parser, plain } = this;
    plain.load(xml);
    for (let at = 0; at < xml.length;) {
      if (this.afterTag && this.scopes.length > 0) {
        at = plain.read(at);
        this.catchingUp = true;
        parser.write(plain.handOver());
        this.catchingUp = false;
      }
      const end = xml.indexOf(">", at) + 1 || xml.length;
      this.afterTag &&= at === end;
      parser.write(xml.slice(at, end));
      at = end;
    }
  }

  private fail(detail: string): never {
    throw syntaxError(detail, this.line);
  }

  addText(text: string): void {
    if (!this.held) {
      if (notBlank.test(text)) this.fail("there is text between elements");
      return;
    }
    checkValueLength(this.text.length + text.length, this.valueBytes, this.heldLine);
    this.text += this.literal ? text.slice(0, 1) + restoreText(text.slice(1)) : restoreText(text);
    this.literal = false;
  }

  openElement(name: TagName): void {
    const { scopes } = this;
    if (scopes.length === 0) {
      // sax knows of one root only, and would take the text in the next one to be outside it.
      Object.assign(this.parser, { closedRoot: false });
      this.envelope.beforeTop(this.line);
    }
    if (this.held) this.startHeld();
    this.name = name.local;
    let scope = scopes.length === 0 ? outermost : scopes[scopes.length - 1];
    this.nilled = false;
    if (this.attributes.length > 0) scope = this.readAttributes(scope);
    scopes.push(scope);
    this.namespace = this.namespaceOf(name, scope);
    this.held = true;
    this.heldLine = this.line;
    this.text = "";
    this.literal = false;
  }

  closeElement(): void {
    if (!this.held) {
      this.queue.end(this.line);
      this.ancestors.pop();
    } else if (this.nilled && notBlank.test(this.text)) this.fail(`the nilled element ${quote(this.name)} has a value`);
    else this.queue.leaf(this.name, this.namespace, this.nilled ? null : this.text, this.heldLine);
    this.held = false;
    this.scopes.pop();
    if (this.scopes.length === 0) this.envelope.afterTop();
  }

  leaf(name: TagName, text: string): void {
    const { scopes, line } = this;
    if (this.held) this.startHeld();
    const namespace = this.namespaceOf(name, scopes[scopes.length - 1]);
    checkValueLength(text.length, this.valueBytes, line);
    this.queue.leaf(name.local, namespace, text, line);
  }

  /** The element that is held has a child. */
  private startHeld(): void {
    const { name, text } = this;
    if (this.nilled) this.fail(`the nilled element ${quote(name)} has children`);
    if (text !== "" && notBlank.test(text)) this.fail(`the element ${quote(name)} has both text and children`);
    this.queue.start(name, this.namespace, this.heldLine);
    this.ancestors.push(name);
    this.held = false;
  }

  private namespaceOf(name: TagName, scope: Namespaces): string {
    if (name.scope !== scope) {
      name.namespace = name.prefix === undefined ? (scope.get("") ?? "") : this.resolve(name.prefix, scope);
      name.scope = scope;
    }
    return name.namespace;
  }

  /** Notes `xsi:nil`, and gives the element's namespaces. Other attributes are no part of a DFDL infoset. */
  private readAttributes(inherited: Namespaces): Namespaces {
    const { attributes } = this;
    this.attributes = [];
    const bindings = attributes.filter(({ name }) => name === "xmlns" || name.startsWith("xmlns:"));
    const scope =
      bindings.length === 0
        ? inherited
        : new Map([...inherited, ...bindings.map(({ name, value }) => [name.slice(6), interned(value)] as const)]);
    for (const { name, value } of attributes) {
      if (!name.endsWith(":nil") || name === "xmlns:nil" || this.resolve(name.slice(0, -4), scope) !== xsiNamespace)
        continue;
      const flag = value.trim();
      if (!/^(true|false|1|0)$/.test(flag)) this.fail(`${name} must be true or false, not ${quote(value)}`);
      this.nilled = flag === "true" || flag === "1";
      if (!this.nilled) this.checkNillable(name);
    }
    return scope;
  }

  /** XSD allows xsi:nil only on a nillable element. The unparser sees it when it is true, but not when it is false. */
  private checkNillable(attribute: string): void {
    let candidates = [this.envelope.top.element];
    for (const step of [...this.ancestors, this.name].slice(1)) {
      candidates = candidates.flatMap(({ children }) => children.filter(({ name }) => name === step));
    }
    if (candidates.length === 0 || candidates.some(({ row }) => row.nillable)) return;
    throw shapeError(`the element has ${attribute}, but is not nillable`, candidates[0].path, this.line);
  }

  private resolve(prefix: string, scope: Namespaces): string {
    return scope.get(prefix) || this.fail(`the prefix ${quote(prefix)} is not declared`);
  }
}
