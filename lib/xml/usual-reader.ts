// Reads a well-formed document whose names are ASCII, a tag at a time. sax goes a character at a time, which in a new
// process takes twice as long. This finds no fault: it gives up, and sax then reads the document from its start.
import { isXmlCharacter } from "./characters.js";
import type { XmlElement } from "./tree.js";
import type { TreeBuilder, WrittenAttribute } from "./tree-builder.js";

const NAME = String.raw`[A-Za-z_][\w.:-]*`;
const SPACE = String.raw`[ \t\n]`;

const startTagHead = new RegExp(`<(${NAME})`, "y");
const attribute = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"([^"<]*)"|'([^'<]*)')`, "y");
const startTagTail = new RegExp(`${SPACE}*(/?)>`, "y");
const endTag = new RegExp(`</(${NAME})${SPACE}*>`, "y");
const instruction = new RegExp(String.raw`<\?${NAME}(?:${SPACE}[^?]*)?\?>`, "y");
const blank = new RegExp(`^${SPACE}*$`);

const entities: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const reference = /&(?:(lt|gt|amp|quot|apos);|#(\d+|x[\dA-Fa-f]+);)?/g;

/** Undefined if a reference is not sound. */
function expanded(written: string): string | undefined {
  if (!written.includes("&")) return written;
  let isSound = true;
  const text = written.replace(reference, (_, name: string | undefined, number: string | undefined) => {
    if (name) return entities[name];
    const code = Number(`0${number}`);
    isSound &&= isXmlCharacter(code);
    return isSound ? String.fromCodePoint(code) : "";
  });
  return isSound ? text : undefined;
}

export class UsualReader {
  private readonly text: string;
  private readonly openNames: string[] = [];
  private at = 0;
  /** The latest line that was asked for, and the offset of its line feed. */
  private line = 0;
  private lineEnd = -1;

  constructor(private readonly tree: TreeBuilder) {
    this.text = tree.document.text;
  }

  /** Undefined if it gives up. */
  read(): XmlElement | undefined {
    while (this.readText()) {
      if (this.at === this.text.length) return this.tree.isComplete ? this.tree.root : undefined;
      if (!this.readMarkup()) break;
    }
    return undefined;
  }

  private readText(): boolean {
    const end = this.offsetOf("<", this.at);
    const written = this.text.slice(this.at, end);
    this.at = end;
    if (this.openNames.length === 0) return blank.test(written);
    const text = expanded(written);
    if (text) this.tree.addText(text);
    return text !== undefined;
  }

  private readMarkup(): boolean {
    const kind = this.text[this.at + 1];
    if (kind === "/") return this.readEndTag();
    if (kind === "?") return this.take(instruction) !== null;
    if (kind === "!") return this.readComment() || this.readCdata();
    return this.readStartTag();
  }

  private readStartTag(): boolean {
    const start = this.at;
    const line = this.lineAt(start);
    const name = this.take(startTagHead)?.[1];
    if (!name || this.tree.isComplete) return false;
    const attributes = this.readAttributes();
    const tail = attributes && this.take(startTagTail);
    if (!tail) return false;
    this.tree.openElement({ name, attributes, line, start, end: this.at });
    if (tail[1] === "/") this.tree.closeElement(start, this.at);
    else this.openNames.push(name);
    return true;
  }

  private readAttributes(): WrittenAttribute[] | undefined {
    const attributes: WrittenAttribute[] = [];
    const names = new Set<string>();
    for (let match; (match = this.take(attribute));) {
      const name = match[1];
      const written = match[2] ?? match[3];
      // XML 1.0 §3.3.3
      const value = expanded(written.replace(/[\t\n]/g, " "));
      if (value === undefined || names.has(name)) return undefined;
      names.add(name);
      attributes.push({ name, value, line: this.lineAt(this.at - written.length - 1) });
    }
    return attributes;
  }

  private readEndTag(): boolean {
    const start = this.at;
    const name = this.take(endTag)?.[1];
    if (!name || name !== this.openNames.pop()) return false;
    this.tree.closeElement(start, this.at);
    return true;
  }

  private readComment(): boolean {
    if (!this.text.startsWith("<!--", this.at)) return false;
    const end = this.offsetOf("--", this.at + "<!--".length);
    if (!this.text.startsWith("-->", end)) return false;
    this.at = end + "-->".length;
    return true;
  }

  private readCdata(): boolean {
    if (!this.text.startsWith("<![CDATA[", this.at) || this.openNames.length === 0) return false;
    const start = this.at + "<![CDATA[".length;
    const end = this.offsetOf("]]>", start);
    if (end === this.text.length) return false;
    this.tree.addText(this.text.slice(start, end));
    this.at = end + "]]>".length;
    return true;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** The end of the text, if it is not there. */
  private offsetOf(wanted: string, from: number): number {
    const offset = this.text.indexOf(wanted, from);
    return offset < 0 ? this.text.length : offset;
  }

  /** @param offset no lower than the last */
  private lineAt(offset: number): number {
    for (; this.lineEnd < offset; this.line++) this.lineEnd = this.offsetOf("\n", this.lineEnd + 1);
    return this.line;
  }
}
