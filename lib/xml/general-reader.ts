// Reads any document with sax, and adds the checks of well-formedness that sax leaves out.
import sax from "sax";
import { XmlError } from "./errors.js";
import { writtenName, type XmlElement } from "./tree.js";
import type { TreeBuilder, WrittenAttribute } from "./tree-builder.js";

/** XML 1.0 §3.3.3: a literal tab or line feed becomes a space, while one written as a reference stays. */
function normalizeAttribute(written: string, expanded: string): string {
  if (!written.includes("&")) return written.replace(/[\t\n]/g, " ");
  const isLiteral = [...written.matchAll(/[\t\n]|&#(?:0*(?:9|10)|x0*[9a]);/gi)].map(([match]) => match.length === 1);
  let index = 0;
  return expanded.replace(/[\t\n]/g, (character) => (isLiteral[index++] ? " " : character));
}

const sections = [
  ["comment", "<!--", "-->"],
  ["CDATA section", "<![CDATA[", "]]>"],
  ["processing instruction", "<?", "?>"],
];

/** The kind of section that starts at an offset, if nothing ends it. */
function unendedAt(text: string, at: number): string | undefined {
  return sections.find(([, start, end]) => text.startsWith(start, at) && !text.includes(end, at + start.length))?.[0];
}

export class GeneralReader {
  private readonly parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions);
  private attributes: WrittenAttribute[] = [];
  private tagLine = 0;
  /** The offset up to which the current start tag is accounted for. */
  private tagOffset = 0;

  constructor(private readonly tree: TreeBuilder) {}

  read(): XmlElement {
    const { parser, tree } = this;
    parser.onerror = (error) => this.refuse(error.message.split("\n")[0]);
    parser.ondoctype = () => this.fail("a DOCTYPE is not allowed");
    parser.onopentagstart = (tag) => this.startTag(tag.name);
    parser.onattribute = ({ name, value }) => this.attribute(name, value);
    parser.onopentag = (tag) => this.openElement(tag.name);
    parser.onclosetag = () => tree.closeElement(parser.startTagPosition - 1, parser.position);
    parser.ontext = parser.oncdata = (text) => tree.addText(text);
    parser.write(tree.document.text).close();
    return tree.root ?? this.fail("the XML has no root element");
  }

  private fail(detail: string, line = this.parser.line + 1): never {
    throw new XmlError(detail, { file: this.tree.document.file, line });
  }

  /** Where something is left open, sax tells only of the place at which that shows. */
  private refuse(problem: string): never {
    const lead = "the XML is not well-formed:";
    const { document, innermost } = this.tree;
    const start = this.parser.startTagPosition - 1;
    const unended = problem === "Unclosed root tag" && unendedAt(document.text, start);
    if (unended) this.fail(`${lead} this ${unended} does not end`, document.text.slice(0, start).split("\n").length);
    if (!innermost || !/^(Unclosed root|Unexpected close) tag$/.test(problem)) this.fail(`${lead} ${problem}`);
    this.fail(`${lead} ${problem}, while <${writtenName(innermost)}> of line ${innermost.line} is open`);
  }

  private startTag(name: string): void {
    const { line, position, startTagPosition } = this.parser;
    this.tagLine = this.tree.document.text[position - 1] === "\n" ? line : line + 1;
    this.tagOffset = startTagPosition + name.length;
    this.attributes = [];
  }

  private attribute(name: string, expanded: string): void {
    const { text } = this.tree.document;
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
    const skipped = /\s([^\s=]+)\s*=\s*["']/.exec(this.tree.document.text.slice(this.tagOffset, upTo));
    if (skipped) this.fail(`the XML is not well-formed: the attribute ${skipped[1]} appears twice`);
  }

  private openElement(name: string): void {
    const { position: end, startTagPosition } = this.parser;
    this.refuseSkippedAttribute(end);
    if (this.tree.isComplete) this.fail("the XML has more than one root element");
    this.tree.openElement({ name, attributes: this.attributes, line: this.tagLine, start: startTagPosition - 1, end });
  }
}
